import { describe, expect, it } from 'vitest';
import { boxAround, boxAt, grow } from '../../src/geometry/box';
import { compose, rotation, translation } from '../../src/geometry/matrix';
import { point, type Point } from '../../src/geometry/point';
import { bp, degrees } from '../../src/geometry/units';
import { createGroup, type DrawingObject } from '../../src/model/objects';
import { BLACK, NO_PAINT } from '../../src/model/paint';
import { createMarker } from '../../src/model/stroke';
import { visibleBox } from '../../src/scene/bounds';
import { leavesOf } from '../../src/scene/leaves';
import { circle, label, path, square, stroked } from '../support/objects';
import { colourAt, look, rasterise } from '../support/painting';
import { replicating, sidesOf, textPath } from './support';

const SCALE = 4;
const wide = { width: bp(8) };
const bend = '0,0 L40,10 C60,40 10,50 5,30';
const tilted = compose(translation(point(10, 20)), rotation(0.7));

it.each<[string, DrawingObject]>([
  ['mitres and square caps', path('0,0 L40,10 L5,35', stroked(wide))],
  ['bevels and butt caps', path(bend, stroked({ ...wide, cap: 'butt', join: 'bevel' }))],
  ['round joins and caps', path(bend, stroked({ ...wide, cap: 'round', join: 'round' }))],
  ['dashes', path(bend, stroked({ ...wide, dash: { lengths: [9, 30], offset: 12 } }))],
  [
    'a fill that sticks out of its dashes',
    circle(0, 0, 20, { fill: BLACK, ...stroked({ ...wide, dash: { lengths: [5, 200], offset: 0 } }) }),
  ],
  ['a bare curve', path('0,0 C0,40 40,40 40,0', { line: NO_PAINT, fill: BLACK })],
  ['markers', path(bend, stroked({ startMarker: createMarker(9), endMarker: createMarker(11, { offset: bp(-20) }) }))],
  ['a tilted label', label('Hg', { transform: tilted })],
  ['outline text', label('Hg', { transform: tilted, outline: { fill: NO_PAINT } })],
  ['text on a path', textPath('OHIO OHIO', circle(0, 0, 20))],
  [
    'turned copies',
    { kind: 'rotational', ...replicating(square(9, 9, 9, stroked(wide)), 2, false), angle: degrees(50) },
  ],
  [
    'stretched copies',
    {
      kind: 'scaled',
      ...replicating(circle(9, 9, 6, stroked(wide)), 1, false),
      adjust: point(0, 0),
      scaleX: 3,
      scaleY: 1.5,
    },
  ],
  ['a group', createGroup([square(0, 0, 9), circle(30, 30, 9)])],
])('the box of %s is that of the painted pixels', async (_, object) => {
  const node = await look(object);
  const area = grow(node.box!, 10);
  const { data, width } = rasterise(node, area, SCALE);
  const inked: Point[] = [];
  for (let i = 0; i < data.length / 4; i++) {
    if (data[4 * i]! < 240)
      inked.push(point(area.minX + ((i % width) + 0.5) / SCALE, area.minY + (Math.floor(i / width) + 0.5) / SCALE));
  }
  const painted = sidesOf(boxAround(inked));
  sidesOf(node.box).forEach((side, i) => expect(Math.abs(side - painted[i]!)).toBeLessThan(1.5 / SCALE));
});

it('an empty group has no box', async () => {
  expect((await look(createGroup([]))).box).toBeNull();
});

describe('a clip', () => {
  const solid = (x: number, y: number, side: number) => square(x, y, side, { line: NO_PAINT, fill: BLACK });
  const mask = (x: number, y: number, side: number) => ({ ...solid(x, y, side), tag: 'other mask' });
  const picture = createGroup([solid(0, 0, 5), createGroup([mask(10, 10, 20)]), mask(20, 20, 20), solid(0, 0, 50)]);

  it('holds for all that follows, beyond its group, together with later clips', async () => {
    const node = await look(picture);
    expect(leavesOf(node).map(({ clips }) => clips.length)).toEqual([0, 0, 1, 2]);
    const pixels = rasterise(node, boxAt(0, 0, 50, 50));
    expect([2, 7, 15, 25, 35].map((at) => colourAt(pixels, at, at)[0])).toEqual([0, 255, 255, 0, 255]);
  });

  it('narrows what an export shows, but not the box', async () => {
    const node = await look(picture);
    expect([sidesOf(node.box), sidesOf(visibleBox(node))]).toEqual([
      [0, 0, 50, 50],
      [0, 0, 30, 30],
    ]);
  });

  it('uses its own fill rule', async () => {
    const ring = { ...path('0,0 L30,0 L30,30 L0,30 Z10,10 L20,10 L20,20 L10,20 Z0,0 closed'), tag: 'mask' };
    const centre = async (clip: DrawingObject) =>
      colourAt(rasterise(await look(createGroup([clip, solid(0, 0, 30)])), boxAt(0, 0, 30, 30)), 15, 15)[0];
    expect([await centre(ring), await centre({ ...ring, ...stroked({ fillRule: 'nonzero' }) })]).toEqual([255, 0]);
  });

  it('needs the whole tag, on a shape', async () => {
    const others = [
      { ...solid(0, 0, 5), tag: 'masked' },
      { ...createGroup([solid(0, 0, 5)]), tag: 'mask' },
      solid(0, 0, 9),
    ];
    expect(leavesOf(await look(createGroup(others))).at(-1)!.clips).toEqual([]);
  });
});
