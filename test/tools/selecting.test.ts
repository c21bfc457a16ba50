import { describe, expect, it } from 'vitest';
import { addRotationalPattern, addSymmetry } from '../../src/commands/constructions';
import { deselect, remove, undo } from '../../src/commands/editing';
import { createGroup, type Group, type Path, type RotationalPattern, type Symmetric } from '../../src/model/objects';
import { BLACK } from '../../src/model/paint';
import { tiesOf } from '../../src/model/ties';
import { controlsOf } from '../../src/tools/select/handles';
import { startEditing, type Hand } from '../support/editing';
import { path, spell, square } from '../support/objects';

const solid = (x: number, y: number, side = 100) => square(x, y, side, { fill: BLACK });
const handle = (hand: Hand, look: string, index = 0) => {
  const { at } = controlsOf(hand.state).handles.filter((candidate) => candidate.look === look)[index]!;
  return [at.x, at.y] as const;
};

describe('an object that is smaller than its handles', () => {
  it('is moved by a drag, and still scaled by a handle', () => {
    const hand = startEditing(solid(0, 0, 6));
    hand.click([3, 3]);
    hand.drag([5, 5], [105, 55]);
    expect(hand.frame(hand.objects[0]!)).toEqual([100, 50, 6, 6]);
    const [x, y] = handle(hand, 'corner', 2);
    hand.drag([x, y], [x + 30, y + 10]);
    expect(hand.frame(hand.objects[0]!)).toEqual([100, 50, 36, 16]);
  });
});

describe('selecting', () => {
  it('takes the top object, the one behind with Alt, and more with Shift or a marquee', () => {
    const [back, front, far] = [solid(0, 0), solid(50, 50), solid(300, 0)];
    const hand = startEditing(back, front, far);
    hand.click([75, 75]);
    expect(hand.state.selection).toEqual([front.id]);
    hand.click([75, 75], { alt: true });
    expect(hand.state.selection).toEqual([back.id]);
    hand.click([350, 50], { shift: true });
    expect(hand.state.selection).toEqual([back.id, far.id]);
    hand.drag([-40, -40], [200, 200]);
    expect(hand.state.selection).toEqual([back.id, front.id]);
    expect(hand.state.past).toEqual([]);
  });

  it('prefers ink to the inside of an unfilled shape, where a drag is a marquee', () => {
    const [small, frame] = [solid(40, 40, 20), square(0, 0, 200)];
    const hand = startEditing(small, frame);
    hand.drag([20, 20], [90, 90]);
    expect(hand.state.selection).toEqual([small.id]);
    hand.click([150, 150]);
    expect(hand.state.selection).toEqual([frame.id]);
  });

  it('enters a group by a double click, edits inside it, and leaves it by Escape', async () => {
    const group = createGroup([solid(0, 0), solid(200, 0)]);
    const hand = startEditing(group);
    hand.doubleClick([50, 50]);
    hand.drag([50, 50], [50, 250]);
    expect((hand.objects[0] as Group).children.map(hand.frame)).toEqual([
      [0, 200, 100, 100],
      [200, 0, 100, 100],
    ]);
    await hand.run(deselect);
    expect(hand.state).toMatchObject({ scope: [], selection: [group.id] });
  });
});

describe('dragging', () => {
  it('keeps to an axis with Shift, copies with Alt, and is taken back by Escape', () => {
    const hand = startEditing(solid(0, 0));
    hand.drag([50, 50], [250, 80], { shift: true });
    hand.drag([250, 50], [280, 350], { alt: true });
    expect(hand.objects.map(hand.frame)).toEqual([
      [200, 0, 100, 100],
      [230, 300, 100, 100],
    ]);
    const { picture } = hand.state;
    hand.pull([280, 350], [500, 500]);
    hand.toolbox.cancel();
    expect(hand.state.picture).toBe(picture);
  });

  it('in a large picture edits only when the drag ends', async () => {
    const hand = startEditing(...Array.from({ length: 2000 }, (_, i) => solid(600, i, 2)), solid(0, 0));
    const { picture } = hand.state;
    hand.pull([50, 50], [80, 90], { mod: true });
    expect(hand.state).toMatchObject({ picture, lift: { x: 30, y: 40 } });
    hand.toolbox.cancel();
    hand.drag([50, 50], [80, 90], { mod: true });
    expect(hand.frame(hand.objects.at(-1)!)).toEqual([30, 40, 100, 100]);
    await hand.run(undo);
    expect(hand.state.picture).toBe(picture);
  });

  it.each([
    ['scales from the far corner', 'corner', 2, [200, 150], {}, '0,0 L200,0 L200,150 L0,150 L0,0 closed'],
    [
      'keeps proportions with Shift',
      'corner',
      2,
      [200, 150],
      { shift: true },
      '0,0 L200,0 L200,200 L0,200 L0,0 closed',
    ],
    [
      'scales about the centre with Alt',
      'side',
      1,
      [150, 50],
      { alt: true },
      '-50,0 L150,0 L150,100 L-50,100 L-50,0 closed',
    ],
    [
      'rotates in steps with Shift',
      'rotate',
      0,
      [200, 55],
      { shift: true },
      '100,0 L100,100 L0,100 L0,0 L100,0 closed',
    ],
    ['shears', 'shear-x', 0, [80, 114], {}, '0,0 L100,0 L130,100 L30,100 L0,0 closed'],
  ] as const)('%s', (_, look, index, to, held, expected) => {
    const hand = startEditing(solid(0, 0));
    hand.click([50, 50]);
    hand.drag(handle(hand, look, index), to, held);
    expect(spell(hand.objects[0] as Path)).toBe(expected);
  });

  it('makes a guide from a ruler, and removes it there', () => {
    const hand = startEditing();
    hand.drag([100, -195], [100, 120]);
    expect(tiesOf(hand.state.picture.root).guides).toEqual([{ axis: 'y', at: 120 }]);
    hand.drag([300, 121], [300, -195]);
    expect(hand.state.picture.root.tag).toBe('');
  });
});

describe('points', () => {
  it('are moved together, added on the path and deleted', async () => {
    const hand = startEditing(square(0, 0, 100));
    hand.doubleClick([30, 0]);
    hand.drag([80, -30], [130, 130]);
    expect(hand.state.points).toEqual([1, 2]);
    hand.drag([100, 0], [160, 20]);
    hand.doubleClick([0, 40]);
    expect(spell(hand.objects[0] as Path)).toBe('0,0 L160,20 L160,120 L0,100 L0,40 L0,0 closed');
    hand.click([160, 20]);
    await hand.run(remove);
    expect(spell(hand.objects[0] as Path)).toBe('0,0 L160,120 L0,100 L0,40 L0,0 closed');
  });
});

it('drags the axis of a symmetry and the anchor of a pattern', async () => {
  const hand = startEditing(path('100,100 L60,150 L100,200'));
  hand.select(hand.objects[0]!);
  await hand.run(addSymmetry);
  hand.drag(handle(hand, 'construction', 2), [140, 150], { mod: true });
  expect(hand.objects[0] as Symmetric).toMatchObject({
    axisStart: { x: 140 },
    axisEnd: { x: 140 },
    shape: { start: { x: 140 } },
  });
  await hand.run(addRotationalPattern);
  hand.drag(handle(hand, 'construction'), [300, 310], { mod: true });
  expect((hand.objects[0] as RotationalPattern).anchor).toEqual({ x: expect.closeTo(300), y: expect.closeTo(310) });
});
