import { describe, expect, it } from 'vitest';
import { editLabel, redo, undo } from '../../src/commands/editing';
import { anchorOf } from '../../src/edit/labels';
import type { Path, TextArea } from '../../src/model/objects';
import { typeLabel } from '../../src/store/labelEditing';
import { pointFields, typedPoint } from '../../src/tools/typedPoint';
import { rounded, startEditing, type Hand } from '../support/editing';
import { label, spell } from '../support/objects';
import { DEFAULT_LATEX } from '../../src/model/text';

const drawn = (hand: Hand) => hand.objects.map((object) => spell(object as Path));

describe('shapes in a box', () => {
  it('takes a drag or two clicks, selects the shape and goes back to Select', () => {
    const hand = startEditing();
    hand.draw('rectangle', [10, 20], [110, 70]);
    hand.use('ellipse');
    hand.click([300, 300]);
    hand.click([240, 200]);
    expect(hand.objects.map(hand.frame)).toEqual([
      [10, 20, 100, 50],
      [240, 200, 60, 100],
    ]);
    expect(hand.state).toMatchObject({ tool: 'select', selection: [hand.objects[1]!.id] });
    expect(hand.state.past).toHaveLength(2);
  });

  it('is square with Shift and centred with Alt', () => {
    const hand = startEditing();
    hand.draw('rectangle', [100, 100], [140, 120], { shift: true, alt: true });
    expect(hand.frame(hand.objects[0]!)).toEqual([60, 60, 80, 80]);
  });

  it('draws nothing flat, and nothing after Escape', () => {
    const hand = startEditing();
    hand.draw('rectangle', [10, 10], [90, 10]);
    hand.pull([10, 10], [90, 90]);
    expect(hand.objects).toHaveLength(1);
    hand.toolbox.cancel();
    hand.hover([120, 120]);
    expect([hand.objects, hand.state.past]).toEqual([[], []]);
  });
});

describe('the pen', () => {
  it('makes a line of one drag', () => {
    const hand = startEditing();
    hand.draw('open-line', [10, 10], [90, 50]);
    expect(drawn(hand)).toEqual(['10,10 L90,50']);
  });

  it('ends on Enter without the segment that follows the pointer, as one undo step', async () => {
    const hand = startEditing();
    hand.use('open-line');
    for (const spot of [
      [10, 10],
      [90, 50],
      [150, 120],
      [40, 200],
    ] as const)
      hand.click(spot);
    hand.toolbox.stepBack();
    hand.hover([300, 300]);
    hand.toolbox.finish();
    expect(drawn(hand)).toEqual(['10,10 L90,50 L150,120']);
    await hand.run(undo);
    expect(hand.objects).toEqual([]);
    await hand.run(redo);
    expect(hand.objects).toHaveLength(1);
  });

  it('closes on its start, and always with a closed tool', () => {
    const hand = startEditing();
    hand.use('open-line');
    for (const spot of [
      [10, 10],
      [90, 50],
      [40, 120],
      [12, 11],
    ] as const)
      hand.click(spot);
    hand.use('closed-line');
    hand.click([200, 200]);
    hand.click([290, 250]);
    hand.doubleClick([240, 320]);
    expect(drawn(hand)).toEqual(['10,10 L90,50 L40,120 L10,10 closed', '200,200 L290,250 L240,320 L200,200 closed']);
  });

  it('makes a corner of a click and a smooth point of a drag, and keeps the path when another tool is chosen', () => {
    const hand = startEditing();
    hand.use('open-curve');
    hand.click([10, 100]);
    hand.drag([100, 20], [140, 30]);
    hand.click([200, 150]);
    hand.use('rectangle');
    expect(drawn(hand)).toEqual(['10,100 C10,100 60,10 100,20 C140,30 200,150 200,150']);
    expect((hand.objects[0] as Path).anchors).toEqual([3]);
    expect(hand.state.tool).toBe('rectangle');
  });
});

it('draws an arc either way round, and past a half turn', () => {
  const hand = startEditing();
  hand.draw('arc', [100, 100], [150, 100]);
  for (const spot of [
    [100, 30],
    [30, 100],
  ] as const)
    hand.hover(spot);
  hand.click([100, 180]);
  expect(hand.frame(hand.objects[0]!)).toEqual([50, 50, 100, 100]);
  expect(drawn(hand)[0]).toMatch(/^150,100 C.* 100,50 C.* 50,100 C.* 100,150$/);
});

it('draws a regular polygon from its centre', () => {
  const hand = startEditing();
  hand.editor.setState({ polygonSides: 4 });
  hand.draw('polygon', [100, 100], [150, 100]);
  expect(drawn(hand)).toEqual(['150,100 L100,150 L50,100 L100,50 L150,100 closed']);
});

describe('labels', () => {
  it('stores the source, and a readable form of it', async () => {
    const hand = startEditing();
    hand.use('maths');
    hand.click([50, 60]);
    expect(hand.state.labelEdit).toMatchObject({ source: '$$', range: [1, 1] });
    await hand.write('$\\alpha^2$');
    expect(hand.objects).toMatchObject([
      { text: 'α²', latex: { text: '$\\alpha^2$' }, transform: [1, 0, 0, 1, 50, 60] },
    ]);
    expect(hand.state.past).toHaveLength(1);
  });

  it('keeps the anchor still when the words change', async () => {
    const hand = startEditing(label('x', { latex: { ...DEFAULT_LATEX, hAlign: 'right', vAlign: 'top' } }));
    hand.select(hand.objects[0]!);
    await hand.run(editLabel);
    const anchor = () => Object.values(anchorOf(hand.objects[0] as TextArea, hand.state.host.typesetter)!).map(rounded);
    const before = anchor();
    await hand.write('Much longer Ωμέγα');
    expect(anchor()).toEqual(before);
    expect((hand.objects[0] as TextArea).transform[4]).toBeLessThan(0);
  });

  it('leaves no blank label, and takes an edit back on Escape', async () => {
    const hand = startEditing(label('old'));
    const { picture } = hand.state;
    hand.use('text');
    hand.click([300, 300]);
    await hand.write('  ');
    hand.select(hand.objects[0]!);
    await hand.run(editLabel);
    typeLabel(hand.editor, 'new');
    hand.toolbox.cancel();
    expect(hand.state.picture).toBe(picture);

    await hand.run(editLabel);
    await hand.write('');
    expect(hand.objects).toEqual([]);
  });
});

it('reads a typed length and angle, in any unit and with a decimal comma', () => {
  const [length, angle, x] = pointFields({ point: { x: 10, y: 10 }, as: 'polar' });
  const typed = (...pairs: [typeof length, string][]) =>
    typedPoint({ x: 40, y: 50 }, new Map(pairs.map(([field, text]) => [field!, text])), 'bp');
  expect(typed([length, '100'])).toEqual({ x: expect.closeTo(70), y: expect.closeTo(90) });
  expect(typed([length, '0,5in'], [angle, '90°'])).toEqual({ x: expect.closeTo(10), y: expect.closeTo(-26) });
  expect(typed([x, '2.54cm'])).toEqual({ x: expect.closeTo(72), y: 50 });
  expect(typed([length, '3 parsecs'])).toBeNull();
});
