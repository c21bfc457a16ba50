import { describe, expect, it } from 'vitest';
import { bp, degrees } from '../../src/geometry/units';
import { BLACK, NO_PAINT, rgb } from '../../src/model/paint';
import { createMarker, type Marker, type Stroke } from '../../src/model/stroke';
import { path, stroked } from '../support/objects';
import { rounded, shapeOf } from './support';

const arrow = (options: Partial<Marker> = {}) => createMarker(2, options);
const tipsOn = async (notation: string, stroke: Partial<Stroke>) =>
  (await shapeOf(path(notation, stroked({ width: bp(2), ...stroke })))).tips;

/** Each tip as its place and the way it points: x, y, dx, dy. */
const places = async (notation: string, stroke: Partial<Stroke>) =>
  (await tipsOn(notation, stroke)).map(({ matrix: [dx, dy, , , x, y] }) => rounded([x, y, dx, dy]));

const everywhere = { startMarker: arrow(), midMarker: arrow(), endMarker: arrow() };

describe('vertices and directions', () => {
  it('point backwards at the start, and the way the path arrives elsewhere', async () => {
    expect(await places('0,0 L10,0 C20,0 30,10 30,20', everywhere)).toEqual([
      [0, 0, -1, 0],
      [10, 0, 1, 0],
      [30, 20, 0, 1],
    ]);
  });

  it('count a gap as a straight segment', async () => {
    expect(await places('0,0 L10,0 M10,10 L0,10', { midMarker: arrow() })).toEqual([
      [10, 0, 1, 0],
      [10, 10, 0, 1],
    ]);
  });

  it('start and end on the same point of a closed path', async () => {
    const ends = { startMarker: arrow(), endMarker: arrow() };
    expect(await places('0,0 L10,0 L0,10 L0,0 closed', ends)).toEqual([
      [0, 0, -1, 0],
      [0, 0, 0, -1],
    ]);
  });

  it('follow the curve where a handle lies on its vertex, and point right on a mere point', async () => {
    expect(await places('0,0 C0,0 0,20 0,20', everywhere)).toEqual([
      [0, 0, 0, -1],
      [0, 20, 0, 1],
    ]);
    expect(await places('5,5 L5,5', everywhere)).toEqual([
      [5, 5, 1, 0],
      [5, 5, 1, 0],
    ]);
  });

  it('take a fixed angle as it is, at the start too', async () => {
    expect(await places('0,0 L10,0', { startMarker: arrow({ angle: degrees(90) }) })).toEqual([[0, 0, 0, 1]]);
  });
});

describe('along a line that ends at 100, with a pen of 2', () => {
  const dot = createMarker(9);
  it.each<[string, Partial<Marker>, number[]]>([
    ['repeats trail by seven pens', { repeat: 3 }, [100, 86, 72]],
    ['a repeat offset replaces that', { repeat: 2, repeatOffset: bp(5) }, [100, 95]],
    ['reversed repeats run beyond the vertex', { repeat: 2, reversed: true }, [100, 114]],
    ['an offset moves back, reversed or not', { offset: bp(4), reversed: true }, [96]],
    ['a composite follows the repeats', { repeat: 2, composite: dot }, [100, 86, 72]],
    ['an overlaid composite sits on the vertex', { overlay: true, composite: dot }, [100, 100]],
    [
      'a composite measures its own offset from the vertex',
      { offset: bp(4), composite: { ...dot, offset: bp(1) } },
      [96, 99],
    ],
    [
      'behind an offset, a composite is 7 bp back for each repeat',
      { offset: bp(1), repeat: 2, composite: dot },
      [99, 85, 86],
    ],
  ])('%s', async (_, options, expected) => {
    expect((await places('0,0 L100,0', { endMarker: arrow(options) })).map(([x]) => x)).toEqual(expected);
  });
});

it('a one-sided marker keeps to the same side at both ends', async () => {
  const sides = async (marker: Marker) =>
    (await tipsOn('0,0 L10,0', { startMarker: marker, endMarker: marker })).map(({ matrix }) => matrix[3]);
  expect(await sides(createMarker(33))).toEqual([1, 1]);
  expect(await sides(arrow())).toEqual([-1, 1]);
});

it('a marker with no paint takes the line’s, and not that of its primary', async () => {
  const red = rgb(1, 0, 0);
  const style = stroked({ endMarker: arrow({ paint: red, composite: arrow() }) });
  const inks = async (line: typeof BLACK | typeof NO_PAINT) =>
    (await shapeOf(path('0,0 L10,0', { ...style, line }))).tips.map(({ ink }) => ink);
  expect(await inks(BLACK)).toEqual([red, BLACK]);
  expect(await inks(NO_PAINT)).toEqual([red]);
});
