import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import * as arranging from '../../src/commands/arranging';
import { pasteText, selectionAsText } from '../../src/commands/clipboard';
import {
  copyStyle,
  duplicateInPlace,
  pasteStyle,
  selectEverything,
  selectNext,
  selectNextToo,
  undo,
} from '../../src/commands/editing';
import { chordsOf, describeKeys } from '../../src/commands/keys';
import { intersect } from '../../src/commands/outlines';
import { ALL_COMMANDS, commandFor } from '../../src/commands/registry';
import { showGrid } from '../../src/commands/viewing';
import { BLACK } from '../../src/model/paint';
import { pictureToSave } from '../../src/store/document';
import { startEditing } from '../support/editing';
import { circle, square } from '../support/objects';

describe('shortcuts', () => {
  const press = (key: string, code: string, held = '') => ({
    key,
    code,
    mod: held.includes('Mod'),
    shift: held.includes('Shift'),
    alt: held.includes('Alt'),
    altGraph: held.includes('Gr'),
  });

  it.each([
    ['AZERTY', press('z', 'KeyW', 'Mod'), 'Undo'],
    ['AZERTY', press('a', 'KeyQ'), 'Arrow'],
    ['AZERTY', press('?', 'KeyM', 'Shift'), 'Keyboard shortcuts'],
    ['AZERTY', press('à', 'Digit0', 'Mod'), 'Actual size'],
    ['AZERTY', press('-', 'Digit6', 'Mod'), 'Zoom out'],
    ['AZERTY', press('1', 'Digit1', 'Shift'), 'Fit drawing'],
    ['AZERTY', press(',', 'KeyM'), undefined],
    ['Dvorak', press('s', 'Semicolon', 'Mod'), 'Save'],
    ['Dvorak', press('r', 'KeyO'), 'Rectangle'],
    ['Dvorak', press('}', 'Equal', 'Mod Shift'), 'Bring to front'],
    ['Cyrillic', press('я', 'KeyZ', 'Mod'), 'Undo'],
    ['Cyrillic', press('к', 'KeyR'), 'Rectangle'],
    ['Cyrillic', press('ъ', 'BracketRight', 'Mod'), 'Bring forward'],
    ['a Mac', press('å', 'KeyA', 'Alt'), 'Align left'],
    ['US', press('!', 'Digit1', 'Shift'), 'Fit drawing'],
    ['US', press('+', 'Equal', 'Mod Shift'), 'Zoom in'],
    ['US', press('R', 'KeyR'), 'Rectangle'],
  ])('on %s, %j is %s', (_, keys, label) => {
    expect(commandFor(keys, startEditing().state)?.label).toBe(label);
  });

  it('take no AltGr for Ctrl and Alt', () => {
    expect(chordsOf(press('?', 'KeyW', 'Mod Alt Gr'))).toEqual(['?']);
  });

  it('are printed for the keyboard at hand', () => {
    expect([describeKeys('Mod+Shift+ArrowUp', true), describeKeys('Mod++', false)]).toEqual(['⌘⇧↑', 'Ctrl++']);
  });

  it('belong to one command each, apart from Enter, and names are not shared', () => {
    const repeated = (words: string[]) => words.filter((word, i) => words.indexOf(word) !== i);
    expect(repeated(ALL_COMMANDS.flatMap(({ keys = [] }) => keys))).toEqual(['Enter']);
    expect(repeated(ALL_COMMANDS.map(({ label }) => label))).toEqual([]);
  });
});

describe('arranging', () => {
  it.each([
    [arranging.bringToFront, 'bdac'],
    [arranging.bringForward, 'badc'],
    [arranging.sendBackward, 'acbd'],
    [arranging.sendToBack, 'acbd'],
  ])('$label', async (command, order) => {
    const hand = startEditing(...[...'abcd'].map((description) => ({ ...square(0, 0, 10), description })));
    hand.select(hand.objects[0]!, hand.objects[2]!);
    await hand.run(command);
    expect(hand.objects.map(({ description }) => description).join('')).toBe(order);
  });

  it('aligns, and distributes to equal gaps', async () => {
    const hand = startEditing(square(0, 0, 10), square(200, 50, 40), square(30, 90, 20));
    await hand.run(selectEverything);
    await hand.run(arranging.alignBottom);
    await hand.run(arranging.distributeAcross);
    expect(hand.objects.map(hand.frame)).toEqual([
      [0, 100, 10, 10],
      [200, 70, 40, 40],
      [95, 90, 20, 20],
    ]);
  });

  it('groups and ungroups without moving anything', async () => {
    const hand = startEditing(square(0, 0, 10), square(20, 0, 10), square(40, 0, 10));
    const { objects } = hand;
    await hand.run(selectNext);
    await hand.run(selectNextToo);
    await hand.run(arranging.group);
    expect(hand.objects.map(({ kind }) => kind)).toEqual(['group', 'path']);
    await hand.run(arranging.ungroup);
    expect(hand.objects).toEqual(objects);
  });

  it('makes one undo step of a run of nudges', () =>
    fc.assert(
      fc.asyncProperty(fc.array(fc.constantFrom(...arranging.NUDGES), { minLength: 1 }), async (nudges) => {
        const hand = startEditing(square(0, 0, 10));
        const { picture } = hand.state;
        await hand.run(selectEverything);
        for (const nudge of nudges) await hand.run(nudge);
        await hand.run(undo);
        expect(hand.state.picture).toBe(picture);
      }),
      { seed: 5, numRuns: 20 },
    ));
});

it('pastes objects beside their originals, other text as a label, and a style on another object', async () => {
  const hand = startEditing(square(0, 0, 50, { fill: BLACK }), square(100, 0, 50));
  hand.select(hand.objects[0]!);
  await hand.run(copyStyle);
  await pasteText(hand.editor, selectionAsText(hand.state));
  await pasteText(hand.editor, '50% of\n$x$');
  hand.select(hand.objects[1]!);
  await hand.run(pasteStyle);
  expect(hand.frame(hand.objects[2]!)).toEqual([10, 10, 50, 50]);
  expect(hand.objects).toMatchObject([{}, { fill: BLACK }, { fill: BLACK }, { latex: { text: '50% of\\\\ $x$' } }]);
});

it('stores the settings and the tool once they are changed, and not before', async () => {
  const hand = startEditing();
  hand.editor.setState(({ picture }) => ({ picture: { ...picture, settingsMode: 'none' } }));
  expect(pictureToSave(hand.state).settingsMode).toBe('none');
  await hand.run(showGrid);
  hand.use('ellipse');
  expect(pictureToSave(hand.state)).toMatchObject({
    settingsMode: 'all',
    settings: { showGrid: true, tool: 'ellipse' },
  });
});

it('shades the overlap of two circles from copies in place, and keeps the circles', async () => {
  const circles = [circle(0, 0, 50), circle(60, 0, 50)];
  const hand = startEditing(...circles);
  hand.select(...circles);
  await hand.run(duplicateInPlace);
  await hand.run(intersect);
  expect(hand.objects.slice(0, -1)).toEqual(circles);
  expect(hand.frame(hand.objects[2]!)).toEqual([10, -40, 40, 80].map((value) => expect.closeTo(value, 1)));
});
