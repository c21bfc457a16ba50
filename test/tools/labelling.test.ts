import { describe, expect, it } from 'vitest';
import { CONNECTED_COPIES } from '../../src/commands/connecting';
import { editLabel, redo, selectEverything } from '../../src/commands/editing';
import { anchorOf, scaledTo } from '../../src/edit/labels';
import { resizeTo } from '../../src/edit/placement';
import { compose, rotation, scaling } from '../../src/geometry/matrix';
import type { DrawingObject, TextArea } from '../../src/model/objects';
import { BLACK } from '../../src/model/paint';
import { currentDiagram, selectionFrame } from '../../src/store/derived';
import { commit } from '../../src/store/history';
import { abandonLabel, typeLabel } from '../../src/store/labelEditing';
import { loaded } from '../../src/store/loading';
import { startEditing, type Hand, type Spot } from '../support/editing';
import { circle, path, square } from '../support/objects';

const labels = (hand: Hand) => hand.objects.filter((object) => object.kind === 'text');
const near = (...values: number[]) => values.map((value) => expect.closeTo(value, 1));

function middle(hand: Hand, object: DrawingObject) {
  const [x, y, width, height] = hand.frame(object) as [number, number, number, number];
  return [x + width / 2, y + height / 2] as const;
}

const anchor = (hand: Hand, label: TextArea) => Object.values(anchorOf(label, hand.state.host.typesetter)!);

async function write(hand: Hand, at: Spot, source: string) {
  hand.use('text');
  hand.click(at);
  await hand.write(source);
}

async function relabel(hand: Hand, source: string) {
  await hand.run(editLabel);
  await hand.write(source);
}

describe('labels that arrows join', () => {
  it('stay where they are, and then keep their middles when they are reworded', async () => {
    const hand = startEditing();
    await write(hand, [0, 0], '$A_1$');
    await write(hand, [0, 100], '$g$');
    const before = labels(hand).map((label) => middle(hand, label));
    hand.draw('arrow', before[0]!, before[1]!);
    await loaded(hand.editor);
    const anchors = labels(hand).map((label) => anchor(hand, label));
    expect(labels(hand).map((label) => middle(hand, label))).toEqual(before.map((at) => near(...at)));
    hand.select(labels(hand)[1]!);
    await relabel(hand, '$X \\times_Z Y^2$');
    expect(anchor(hand, labels(hand)[1]!)).toEqual(near(...anchors[1]!));
    expect(middle(hand, labels(hand)[1]!)[0]).toBeCloseTo(before[1]![0], 0);
  });

  it('make a square as connected copies, whatever their sizes', async () => {
    const [, right, down] = CONNECTED_COPIES;
    const hand = startEditing();
    await write(hand, [0, 0], '$A$');
    await hand.run(right!);
    const [x, y] = anchor(hand, labels(hand)[0]!) as [number, number];
    await relabel(hand, '$\\frac{B}{C} \\otimes C$');
    await hand.run(down!);
    hand.select(hand.objects[0]!);
    await hand.run(down!);
    await relabel(hand, '$\\mathrm{Hom}(X,Y)$');
    expect(labels(hand).map((label) => anchor(hand, label))).toEqual([
      near(x, y),
      near(x + 85.04, y),
      near(x + 85.04, y + 56.69),
      near(x, y + 56.69),
    ]);
  });
});

describe('a new label', () => {
  it.each(['100,0 C120,20 120,60 100,80', '100,80 C120,60 120,20 100,0'])('lies outside the arc %s', async (arc) => {
    const hand = startEditing(path(arc));
    hand.select(hand.objects[0]!);
    await relabel(hand, '$\\alpha$');
    expect(hand.frame(labels(hand)[0]!)[0]).toBeGreaterThan(115);
  });

  it('lies beside a dot, which keeps its size', async () => {
    const dot = circle(50, 50, 2, { fill: BLACK });
    const hand = startEditing(dot);
    hand.select(dot);
    await relabel(hand, '$P$');
    expect(hand.objects[0]).toBe(dot);
    expect(hand.frame(labels(hand)[0]!)[0]).toBeGreaterThan(52);
  });

  it('belongs to the shape in whose middle the text tool clicks, and is free elsewhere in it', async () => {
    const hand = startEditing(square(0, 0, 100));
    await write(hand, [52, 49], 'Tied');
    await write(hand, [20, 85], 'Free');
    expect([...currentDiagram(hand.state).labels.values()].map(({ label }) => label.text)).toEqual(['Tied']);
    expect(middle(hand, labels(hand)[0]!)).toEqual(near(50, 50));
  });

  it('that Escape took back comes again with Redo', async () => {
    const hand = startEditing();
    hand.use('text');
    hand.click([0, 0]);
    typeLabel(hand.editor, 'A long formula');
    abandonLabel(hand.editor);
    expect([hand.objects, hand.state.labelEdit]).toEqual([[], null]);
    await hand.run(redo);
    expect(labels(hand).map(({ text }) => text)).toEqual(['A long formula']);
  });
});

it('a double click inside a labelled shape edits the label, and one on its outline the points', async () => {
  const hand = startEditing(square(0, 0, 100));
  await write(hand, [50, 50], 'Box');
  hand.doubleClick([20, 20]);
  expect(hand.state.labelEdit?.source).toBe('Box');
  abandonLabel(hand.editor);
  hand.doubleClick([20, 0]);
  expect(hand.state).toMatchObject({ labelEdit: null, points: [] });
});

it('a stretched label goes back to its font’s size, at the same anchor and angle', async () => {
  const hand = startEditing();
  await write(hand, [30, 40], 'Wide');
  const { typesetter } = hand.state.host;
  const [plain] = labels(hand) as [TextArea];
  const turned = compose(plain.transform, rotation(0.5));
  const restored = scaledTo({ ...plain, transform: compose(turned, scaling(3, 2)) }, 1, typesetter);
  expect(restored.transform).toEqual(near(...turned));
  expect(anchor(hand, restored)).toEqual(near(30, 40));
});

it('a figure that is stretched carries its labels undistorted, and with Shift scales them too', async () => {
  const hand = startEditing(square(0, 0, 100));
  await write(hand, [20, 30], 'Axis');
  await hand.run(selectEverything);
  hand.drag([100, 100], [300, 200], { mod: true });
  expect(labels(hand)[0]!.transform).toEqual(near(1, 0, 0, 1, 60, 60));
  hand.drag([300, 200], [600, 400], { mod: true, shift: true });
  expect(labels(hand)[0]!.transform).toEqual(near(2, 0, 0, 2, 120, 120));
});

it('a figure gets exactly the width that is typed, though the label at its edge keeps its size', async () => {
  const hand = startEditing(square(0, 0, 100));
  await write(hand, [110, 30], 'Axis');
  await hand.run(selectEverything);
  commit(hand.editor, resizeTo('x', 300, false));
  expect(selectionFrame(hand.state)).toMatchObject({ minX: 0, maxX: expect.closeTo(300, 3) });
  expect(labels(hand)[0]!.transform.slice(0, 4)).toEqual([1, 0, 0, 1]);
});
