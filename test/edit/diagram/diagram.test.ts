import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { alignTop, group, turnRight } from '../../../src/commands/arranging';
import { pasteText, selectionAsText } from '../../../src/commands/clipboard';
import { CONNECTED_COPIES, detach, routeBent, routeElbow } from '../../../src/commands/connecting';
import { duplicate, editLabel, remove, selectEverything, undo } from '../../../src/commands/editing';
import { reverse } from '../../../src/commands/paths';
import { moveBy } from '../../../src/edit/arrange';
import { elbowRoute } from '../../../src/edit/diagram/elbow';
import { anchorOf } from '../../../src/edit/labels';
import { changeTex } from '../../../src/edit/settings';
import { drawingFile } from '../../../src/export/drawingFile';
import { boxAt, containsPoint, grow, pointIn } from '../../../src/geometry/box';
import { outlineBox } from '../../../src/geometry/outline';
import { distance, lerp, point } from '../../../src/geometry/point';
import { diagramOf } from '../../../src/model/diagram';
import type { Path, TextArea } from '../../../src/model/objects';
import { lastPoint } from '../../../src/model/pathGeometry';
import { tiesOf } from '../../../src/model/ties';
import { nodeOf } from '../../../src/scene/scene';
import type { ShapePrimitive } from '../../../src/scene/types';
import { contextOf, currentDiagram } from '../../../src/store/derived';
import { commit } from '../../../src/store/history';
import { loaded } from '../../../src/store/loading';
import { reopen } from '../../support/drawings';
import { rounded, startEditing, type Hand } from '../../support/editing';
import { circle, label, path, spell, square } from '../../support/objects';

const connectors = (hand: Hand) => [...currentDiagram(hand.state).connectors.values()];
const arrow = (hand: Hand) => connectors(hand)[0]!.path;
const tipBox = (hand: Hand) =>
  outlineBox((nodeOf(arrow(hand), contextOf(hand.state)).primitives[0] as ShapePrimitive).tips[0]!.outline)!;
const anchor = (hand: Hand) => {
  const { x, y } = anchorOf(hand.objects.find(({ kind }) => kind === 'text') as TextArea, hand.state.host.typesetter)!;
  return [rounded(x), rounded(y)];
};

/** A square and a circle, each with a pen of 1 bp, and an arrow between their centres. */
function joined() {
  const hand = startEditing(square(0, 0, 100), circle(300, 50, 50));
  hand.draw('arrow', [40, 40], [310, 60]);
  return hand;
}

async function labelled(
  tool: 'rectangle' | 'ellipse' | 'rounded',
  source: string,
  corner = [100, 40] as readonly [number, number],
) {
  const hand = startEditing();
  hand.draw(tool, [0, 0], corner);
  await hand.run(editLabel);
  await hand.write(source);
  return hand;
}

describe('a connector', () => {
  it('runs from outline to outline, with its tip touching', () => {
    const hand = joined();
    expect(arrow(hand).start).toEqual({ x: expect.closeTo(100.5), y: expect.closeTo(50) });
    expect(tipBox(hand).maxX).toBeCloseTo(249.5, 1);
  });

  it('follows a move, an alignment, a turn and undo', async () => {
    const hand = joined();
    const first = arrow(hand);
    hand.drag([300, 0], [50, 300], { mod: true });
    expect(tipBox(hand).maxY).toBeCloseTo(299.5, 1);
    await hand.run(undo);
    expect(arrow(hand)).toBe(first);

    hand.drag([300, 0], [300, 200], { mod: true });
    await hand.run(selectEverything);
    await hand.run(alignTop);
    expect(spell(arrow(hand))).toBe(spell(first));
    await hand.run(turnRight);
    expect(arrow(hand).start.x).toBeCloseTo(lastPoint(arrow(hand)).x);
  });

  it('sticks to the side that it was drawn from', () => {
    const hand = startEditing(square(0, 0, 100), circle(300, 50, 50));
    hand.draw('arrow', [51, 99], [300, 50]);
    hand.drag([300, 0], [300, -150], { mod: true });
    expect(arrow(hand).start).toEqual({ x: expect.closeTo(50), y: expect.closeTo(100.5) });
  });

  it('bends to its left, keeps its curve when reversed, and loops', async () => {
    const hand = joined();
    await hand.run(routeBent);
    expect(hand.frame(arrow(hand))[1]).toBeLessThan(10);
    await hand.run(reverse);
    expect(hand.frame(arrow(hand))[1]).toBeLessThan(10);
    expect(arrow(hand).start.x).toBeGreaterThan(240);

    hand.draw('arrow', [300, 50], [300, 80]);
    const loop = connectors(hand)[1]!;
    expect(loop.route).toEqual({ kind: 'loop', angle: 90 });
    expect(distance(loop.path.start, point(300, 50))).toBeCloseTo(50.5, 1);
  });

  it('may point at something inside a large backdrop, which still takes it at its edge', () => {
    const hand = startEditing(square(0, 0, 400));
    hand.draw('arrow', [500, 60], [300, 90]);
    hand.draw('arrow', [500, 60], [395, 90]);
    expect(connectors(hand).map(({ to }) => to?.target.id)).toEqual([undefined, hand.objects[0]!.id]);
  });

  it('turns at right angles', async () => {
    const hand = startEditing(square(0, 0, 100), square(300, 200, 100));
    hand.draw('arrow', [100, 50], [300, 250]);
    await hand.run(routeElbow);
    expect(spell(arrow(hand))).toMatch(/^100.5,50 L200,50 L200,250 L29\d\.\d+,250$/);
  });

  it('at right angles has a middle leg that slides, is kept in its tag and follows the shapes', async () => {
    const hand = startEditing(square(0, 0, 100), square(300, 200, 100));
    const lane = (connector = arrow(hand)) => connector.segments.slice(0, 2).map(({ to }) => rounded(to.x));
    hand.draw('arrow', [100, 50], [300, 250]);
    await hand.run(routeElbow);
    hand.draw('select', [200, 150], [260, 130]);
    expect(spell(arrow(hand))).toMatch(/^100.5,50 L260,50 L260,250 L29\d\.\d+,250$/);
    expect(arrow(hand).tag).toContain('ajar1|route|elbow|60');
    await hand.run(reverse);
    expect(lane()).toEqual([260, 260]);

    // It stops short of the shape, and goes back to the middle from near it.
    hand.draw('select', [260, 150], [380, 150]);
    expect(lane()).toEqual([293.5, 293.5]);
    hand.draw('select', [293.5, 150], [203, 150]);
    expect([lane(), tiesOf(arrow(hand)).route]).toEqual([[200, 200], { kind: 'elbow', angle: 0 }]);

    hand.draw('select', [200, 150], [150, 150]);
    hand.select(hand.objects[1]!);
    commit(hand.editor, moveBy(point(40, 0)));
    expect(lane()).toEqual([170, 170]);
  });

  it('at right angles goes round both of its shapes, from any side to any side', () => {
    const side = fc.constantFrom([0.5, 0], [1, 0.5], [0.5, 1], [0, 0.5]);
    const place = fc.integer({ min: -200, max: 200 });
    const port = (box: ReturnType<typeof boxAt>, [u, v]: readonly number[]) => ({
      at: pointIn(box, u!, v!),
      outwards: point(2 * u! - 1, 2 * v! - 1),
    });
    fc.assert(
      fc.property(place, place, side, side, (x, y, from, to) => {
        fc.pre(Math.abs(x) > 90 || Math.abs(y) > 70);
        const [a, b] = [boxAt(0, 0, 60, 40), boxAt(x, y, 60, 40)];
        const corners = elbowRoute([port(a, from)], [port(b, to)], [a, b]);
        corners.slice(1).forEach((end, i) => {
          const start = corners[i]!;
          expect(start.x === end.x || start.y === end.y).toBe(true);
          const samples = Array.from({ length: 50 }, (_, k) => lerp(start, end, k / 49));
          expect(samples.filter((p) => [a, b].some((box) => containsPoint(grow(box, -0.01), p)))).toEqual([]);
        });
      }),
      { seed: 6, numRuns: 400 },
    );
  });

  it('carries a label beside its middle, which can be slid along it', async () => {
    const hand = startEditing();
    hand.draw('arrow', [0, 100], [200, 100]);
    await hand.run(editLabel);
    await hand.write('$f$');
    expect(anchor(hand)).toEqual([100, 96.28]);
    hand.drag([100, 90], [150, 115], { mod: true });
    expect(anchor(hand)).toEqual([150, 103.72]);
    hand.drag([30, 100], [30, 300], { mod: true });
    expect(anchor(hand)).toEqual([150, 303.72]);
  });
});

describe('a labelled shape', () => {
  it('keeps its label centred and upright, and at its size', async () => {
    const hand = await labelled('rectangle', 'Start');
    expect(anchor(hand)).toEqual([50, 20]);
    hand.drag([100, 40], [200, 100], { mod: true });
    await hand.run(turnRight);
    expect(anchor(hand)).toEqual([100, 50]);
    expect((hand.objects[1] as TextArea).transform.slice(0, 4)).toEqual([1, 0, 0, 1]);
  });

  it('grows to hold several lines, and again at a larger font size; a circle stays round', async () => {
    const hand = await labelled('ellipse', 'First line\nand $x^2$', [20, 20]);
    expect((hand.objects[1] as TextArea).latex.text).toBe('First line\\\\ and $x^2$');
    const [, , width, height] = hand.frame(hand.objects[0]!);
    expect(width).toBe(height);
    expect(width).toBeGreaterThan(Math.hypot(...hand.frame(hand.objects[1]!).slice(2)));
    commit(hand.editor, changeTex({ normalSize: 20 }));
    await loaded(hand.editor);
    expect(hand.frame(hand.objects[0]!)[2]).toBeGreaterThan(1.5 * width!);
  });

  it('is selected alone when it has been duplicated, so that Enter edits its label', async () => {
    const hand = await labelled('rectangle', 'A');
    await hand.run(duplicate);
    expect([hand.objects.length, hand.state.selection]).toEqual([4, [hand.objects[2]!.id]]);
  });

  it('keeps the radius of its corners when it is resized', () => {
    const hand = startEditing();
    hand.draw('rounded', [0, 0], [100, 40]);
    hand.drag([100, 40], [300, 200], { mod: true });
    expect(spell(hand.objects[0] as Path)).toMatch(/^296.01,0 C\S+ \S+ 300,3.99 L300,196.01 /);
  });

  it('gets a connected copy, beside any that is there, which grows away from it', async () => {
    const hand = await labelled('rectangle', 'A');
    const [source] = hand.objects;
    await hand.run(CONNECTED_COPIES[1]!);
    await hand.run(editLabel);
    await hand.write('A label that is far too long for a box of this size to hold');
    expect(hand.frame(hand.objects[2]!)[0]).toBe(120);
    hand.select(source!);
    await hand.run(CONNECTED_COPIES[1]!);
    expect(hand.frame(connectors(hand)[1]!.to!.target)).toEqual([128.35, 68.35, 100, 40]);
    expect(connectors(hand).map(({ from }) => from!.target.id)).toEqual([source!.id, source!.id]);
  });
});

describe('ties', () => {
  const ends = (hand: Hand) =>
    connectors(hand).map(({ from, to }) => [from, to].map((end) => (end ? hand.objects.indexOf(end.target) : null)));

  it('lead to the copies when all is duplicated or pasted, and are cut when the shapes stay behind', async () => {
    const hand = joined();
    await hand.run(selectEverything);
    const text = selectionAsText(hand.state);
    await hand.run(duplicate);
    await pasteText(hand.editor, text);
    hand.select(arrow(hand));
    await hand.run(duplicate);
    expect(ends(hand)).toEqual([
      [0, 1],
      [3, 4],
      [6, 7],
      [null, null],
    ]);
  });

  it('hold across groups', async () => {
    const hand = joined();
    hand.select(hand.objects[1]!);
    await hand.run(group);
    hand.drag([300, 50], [500, 50], { mod: true });
    expect(tipBox(hand).maxX).toBeCloseTo(449.5, 1);
  });

  it('go with a deleted shape: its label too, while its arrow stays where it is', async () => {
    const hand = joined();
    const course = spell(arrow(hand));
    hand.select(hand.objects[0]!);
    await hand.run(editLabel);
    await hand.write('Gone');
    await hand.run(remove);
    expect(hand.objects.map(({ kind }) => kind)).toEqual(['path', 'path']);
    expect([spell(arrow(hand)), tiesOf(arrow(hand)).from]).toEqual([course, null]);
    hand.select(arrow(hand));
    await hand.run(detach);
    expect(hand.objects[1]!.tag).toBe('');
  });

  it('survive a file, in the characters that FlowframTk allows, and are reported as lost below 2.1', async () => {
    const hand = joined();
    const { root } = reopen(hand.state.picture, { encoding: 'jdr', version: '2.1' });
    expect(root.children.map(({ tag }) => tag)).toEqual([
      'ajar1|name|a',
      'ajar1|name|b',
      'ajar1|route|straight ajar1|from|a ajar1|to|b',
    ]);
    expect([...diagramOf(root).connectors.values()][0]!.to!.target).toBe(root.children[1]);
    const { warnings } = await drawingFile(hand.state.picture, { encoding: 'ajr', version: '2.0' }, hand.state.host);
    expect(warnings.join(' ')).toMatch(/connector.*no longer follow/i);
  });

  it.each([
    ['points at nothing', 'ajar1|name|c', 'ajar1|name|d'],
    ['is given twice', 'ajar1|name|a', 'ajar1|name|a'],
    ['is of a later version', 'ajar2|name|a', 'ajar1|name'],
  ])('leave plain geometry when a name %s', (_, first, second) => {
    const line = { ...path('110,40 L240,60'), tag: 'ajar1|route|straight ajar1|from|a ajar1|to|a' };
    const text = label('x', { tag: 'ajar1|label|a' });
    const hand = startEditing(
      { ...square(0, 0, 100), tag: first },
      { ...square(250, 0, 100), tag: second },
      line,
      text,
    );
    hand.drag([50, 100], [50, 300], { mod: true });
    expect(hand.objects.slice(2)).toEqual([line, text]);
  });

  it('leave plain geometry when they form a cycle', () => {
    const one = { ...path('0,0 L100,0'), tag: 'ajar1|name|a ajar1|route|straight ajar1|to|b' };
    const other = { ...path('0,50 L100,50'), tag: 'ajar1|name|b ajar1|route|straight ajar1|to|a' };
    const hand = startEditing(one, other, label('x', { tag: 'ajar1|name|c ajar1|label|c' }));
    hand.drag([30, 0], [30, -50], { mod: true });
    expect(hand.objects.slice(0, 2).map((line) => spell(line as Path))).toEqual(['0,-50 L100,-50', '0,50 L100,50']);
    expect(currentDiagram(hand.state).labels.size).toBe(0);
  });

  it('leave what another program has moved until it is edited', () => {
    const line = { ...path('110,10 L200,90'), tag: 'ajar1|route|straight ajar1|from|a' };
    const hand = startEditing({ ...square(0, 0, 100), tag: 'ajar1|name|a' }, line, square(400, 400, 50));
    hand.drag([410, 400], [410, 300], { mod: true });
    expect(hand.objects[1]).toBe(line);
    hand.drag([20, 0], [20, 40], { mod: true });
    expect(spell(arrow(hand))).toBe('100.5,90 L200,90');
  });
});
