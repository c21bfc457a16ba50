import { expect, it } from 'vitest';
import { point } from '../../src/geometry/point';
import { bp, degrees } from '../../src/geometry/units';
import { createGroup, type DrawingObject } from '../../src/model/objects';
import { BLACK, NO_PAINT } from '../../src/model/paint';
import { createMarker } from '../../src/model/stroke';
import { hits } from '../../src/scene/hit';
import { label, path, square, stroked } from '../support/objects';
import { look } from '../support/painting';
import { replicating, textPath } from './support';

type Place = [x: number, y: number];
const line = '0,0 L100,0';
const ring = path('0,0 L60,0 L60,60 L0,60 Z20,20 L40,20 L40,40 L20,40 Z0,0 closed', { fill: BLACK });

it.each<[string, DrawingObject, hit: Place, missed: Place]>([
  ['a wide line', path(line, stroked({ width: bp(10) })), [50, 6.9], [50, 7.1]],
  ['the gap between dashes', path(line, stroked({ dash: { lengths: [10, 80], offset: 0 } })), [50, 0], [50, 3]],
  ['a path with no paint', path(line, { line: NO_PAINT }), [50, 1], [50, 3]],
  ['a path with a gap', path('0,0 L20,0 M80,0 L100,0'), [10, 0], [50, 0]],
  ['an unfilled shape', square(0, 0, 60), [59, 30], [30, 30]],
  ['a filled shape with a hole', ring, [10, 30], [30, 30]],
  ['a marker', path(line, stroked({ endMarker: createMarker(9, { size: bp(20) }) })), [100, 8], [50, 8]],
  ['a label, between its words', label('a\\qquad b'), [35, 48], [35, 35]],
  ['text on a hidden path', textPath('HH', path(line)), [4, -3], [80, 0]],
  ['a copy', { kind: 'rotational', ...replicating(path(line), 1, false), angle: degrees(90) }, [1, 50], [50, 50]],
  ['a clip', { ...square(0, 0, 60, { fill: BLACK }), tag: 'mask' }, [1, 30], [30, 30]],
  ['a group', createGroup([square(0, 0, 9), square(50, 50, 9)]), [50, 55], [30, 30]],
])('%s is hit within 2 bp of what it shows', async (_, object, hit, missed) => {
  const node = await look(object);
  expect([hit, missed].map((place) => hits(node, point(...place), 2))).toEqual([true, false]);
});

it('the tolerance does not grow with a scaled copy', async () => {
  const thin = path('0,1 L10,1', { line: NO_PAINT });
  const node = await look({
    kind: 'scaled',
    ...replicating(thin, 1, false),
    adjust: point(0, 10),
    scaleX: 10,
    scaleY: 10,
  });
  expect([8.5, 7].map((y) => hits(node, point(50, y), 2))).toEqual([true, false]);
});

it('the inside of an unfilled shape counts on request, if the shape is closed', async () => {
  const shapes = [await look(square(0, 0, 60)), await look(path('0,0 L60,0 L60,60 L0,60'))];
  expect(shapes.map((node) => hits(node, point(30, 30), 2, true))).toEqual([true, false]);
});
