import { describe, expect, it } from 'vitest';
import { copyStyle, pasteStyle, selectEverything } from '../../src/commands/editing';
import { partsOf } from '../../src/edit/parts';
import { bp } from '../../src/geometry/units';
import type { Path } from '../../src/model/objects';
import { BLACK, NO_PAINT } from '../../src/model/paint';
import { createMarker } from '../../src/model/stroke';
import { setPathStyle } from '../../src/store/styling';
import { startEditing, type Hand } from '../support/editing';

const looks = (hand: Hand) =>
  (hand.objects as Path[]).map(({ line, fill, stroke }) =>
    [line.kind !== 'none' && 'line', fill.kind !== 'none' && 'fill', stroke.endMarker && 'tip']
      .filter(Boolean)
      .join(' '),
  );
const widths = (hand: Hand) => (hand.objects as Path[]).map(({ stroke }) => stroke.width.value);
const addTip = (hand: Hand) =>
  setPathStyle(hand.editor, ({ stroke }) => ({ stroke: { ...stroke, width: bp(2), endMarker: createMarker(1) } }));

function boxAndArrow() {
  const hand = startEditing();
  hand.draw('rectangle', [0, 0], [60, 40]);
  hand.draw('arrow', [30, 20], [200, 20]);
  return hand;
}

describe('the next object', () => {
  it('has the pen of the last line, and its tip only if it is a line too', () => {
    const hand = startEditing();
    hand.draw('open-line', [0, 0], [100, 0]);
    addTip(hand);
    for (const tool of ['rectangle', 'cylinder', 'brace', 'open-line'] as const) hand.draw(tool, [0, 50], [90, 90]);
    expect(looks(hand)).toEqual(['line tip', 'line', 'line', 'line', 'line tip']);
    expect(widths(hand)).toEqual([2, 2, 2, 2, 2]);
  });

  it('is a line that shows, after an area without one; and the next area is still like that area', () => {
    const hand = startEditing();
    hand.draw('ellipse', [0, 0], [60, 40]);
    setPathStyle(hand.editor, () => ({ fill: BLACK, line: NO_PAINT }));
    hand.draw('open-line', [0, 100], [100, 100]);
    hand.draw('ellipse', [0, 200], [60, 240]);
    hand.use('open-line');
    for (const x of [0, 50, 100, 0]) hand.click([x, x === 50 ? 300 : 400]);
    expect(looks(hand)).toEqual(['fill', 'line', 'fill', 'line fill']);
  });
});

describe('boxes and arrows together', () => {
  it('give a fill to the boxes and a tip to the arrows, now and afterwards', async () => {
    const hand = boxAndArrow();
    await hand.run(selectEverything);
    setPathStyle(hand.editor, () => ({ fill: BLACK }));
    addTip(hand);
    expect(partsOf(hand.state)).toMatchObject({ fillable: [hand.objects[0]], markable: [hand.objects[1]] });
    hand.draw('rectangle', [0, 100], [60, 140]);
    hand.draw('arrow', [30, 120], [200, 120]);
    expect(looks(hand)).toEqual(['line fill', 'line tip', 'line fill', 'line tip']);
    expect(widths(hand)).toEqual([2, 2, 2, 2]);
  });

  it.each([0, 1])('keep their own fill and tips when the style of number %i is pasted on both', async (source) => {
    const hand = boxAndArrow();
    hand.select(hand.objects[0]!);
    setPathStyle(hand.editor, () => ({ fill: BLACK }));
    hand.select(hand.objects[source]!);
    setPathStyle(hand.editor, ({ stroke }) => ({ stroke: { ...stroke, width: bp(3) } }));
    await hand.run(copyStyle);
    await hand.run(selectEverything);
    await hand.run(pasteStyle);
    expect(looks(hand)).toEqual(['line fill', 'line tip']);
    expect(widths(hand)).toEqual([3, 3]);
  });
});
