import { describe, expect, it } from 'vitest';
import { lockGrid, snapToObjects } from '../../src/commands/viewing';
import { withGuides } from '../../src/edit/settings';
import type { Path } from '../../src/model/objects';
import { BLACK } from '../../src/model/paint';
import { commit } from '../../src/store/history';
import { rounded, startEditing, type Hand, type Spot } from '../support/editing';
import { circle, path, spell, square } from '../support/objects';

function caught(hand: Hand, spot: Spot, held = {}) {
  hand.use('open-line');
  hand.hover(spot, held);
  return hand.state.feedback.snaps?.map((mark) =>
    'at' in mark ? `${mark.kind} ${rounded(mark.at.x)},${rounded(mark.at.y)}` : mark.kind,
  );
}

describe('a point', () => {
  const scenery = () => startEditing(square(0, 0, 100), circle(300, 50, 50), path('200,80 L500,80'));

  it.each([
    [[102, 97], 'vertex 100,100'],
    [[52, 2], 'midpoint 50,0'],
    [[298, 52], 'centre 300,50'],
    [[102, 23], 'path 100,23'],
    [[261, 78], 'intersection 260,80'],
  ] as const)('near %j is caught as %s', (spot, expected) => {
    expect(caught(scenery(), spot)).toEqual([expected]);
  });

  it('ends a line at the foot of a perpendicular, or where it touches a curve', () => {
    const hand = startEditing(path('0,0 L300,300'), circle(600, 0, 60));
    hand.draw('open-line', [0, 200], [103, 102]);
    hand.draw('open-line', [500, 0], [567, 50]);
    const [altitude, tangent] = hand.objects.slice(2) as Path[];
    expect(spell(altitude!)).toBe('0,200 L100,100');
    expect(tangent!.segments[0]!.to).toEqual({ x: expect.closeTo(564, 0), y: expect.closeTo(48, 0) });
  });

  it('goes to the centre of a dot, not to its edge', () => {
    expect(caught(startEditing(circle(50, 50, 2)), [53, 50])).toEqual(['centre 50,50']);
  });

  it('is left alone with Mod, or when snapping is off', async () => {
    const hand = scenery();
    expect(caught(hand, [102, 97], { mod: true })).toEqual([]);
    await hand.run(snapToObjects);
    expect(caught(hand, [102, 97])).toEqual([]);
  });

  it('goes to the locked grid, unless a vertex or a guide is near', async () => {
    const hand = startEditing(path('33,33 L77,12'));
    await hand.run(lockGrid);
    commit(hand.editor, withGuides([{ axis: 'x', at: 204 }]));
    expect(
      [
        [146, 153],
        [35, 31],
        [202, 153],
      ].flatMap((spot) => caught(hand, spot as [number, number])),
    ).toEqual(['grid 150,150', 'vertex 33,33', 'guide 204,150']);
  });

  it('steps by 15 degrees with Shift, and stops where that ray meets a path', () => {
    const hand = startEditing(path('200,-100 L200,300'));
    hand.draw('open-line', [0, 0], [100, 96], { shift: true });
    hand.draw('open-line', [0, 200], [198, 207], { shift: true });
    expect(hand.objects.slice(1).map((line) => spell(line as Path))).toEqual(['0,0 L98,98', '0,200 L200,200']);
  });
});

describe('a dragged object', () => {
  const box = (x: number, y: number) => square(x, y, 40, { fill: BLACK });

  it('lines up with the edge of another, along a guide line', () => {
    const hand = startEditing(square(0, 0, 100), box(300, 300));
    hand.pull([320, 320], [250, 83]);
    expect(hand.frame(hand.objects[1]!)).toEqual([230, 60, 40, 40]);
    expect(hand.state.feedback.snaps).toEqual([{ kind: 'line', from: { x: 0, y: 100 }, to: { x: 270, y: 100 } }]);
  });

  it.each([
    ['continues a row with the same gap', 100, 223, 200],
    ['halves the gap between two others', 200, 117, 100],
  ])('%s', (_, second, dropAt, expected) => {
    const hand = startEditing(box(0, 0), box(second, 0), box(400, 400));
    hand.pull([420, 420], [dropAt, 30]);
    expect(hand.frame(hand.objects[2]!)).toEqual([expected, 10, 40, 40]);
    expect(hand.state.feedback.snaps?.map(({ kind }) => kind)).toEqual(['gap', 'gap']);
  });

  it('puts the corner that it is held by on a vertex', () => {
    const hand = startEditing(path('0,0 L133,177'), box(300, 300));
    hand.drag([305, 305], [140, 180]);
    expect(hand.frame(hand.objects[1]!)).toEqual([133, 177, 40, 40]);
  });
});
