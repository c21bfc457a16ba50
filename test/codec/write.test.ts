import { expect, it } from 'vitest';
import { FormatError } from '../../src/codec/errors';
import { lineTo } from '../../src/geometry/piece';
import { ORIGIN, point } from '../../src/geometry/point';
import { degrees } from '../../src/geometry/units';
import { squareGrid } from '../../src/model/grid';
import {
  createGroup,
  createPath,
  newIdentity,
  type DrawingObject,
  type Path,
  type Shape,
} from '../../src/model/objects';
import { BLACK, NO_PAINT, rgb } from '../../src/model/paint';
import { createPicture, DEFAULT_SETTINGS, type Picture, type Settings } from '../../src/model/picture';
import { createMarker, DEFAULT_STROKE, type Stroke } from '../../src/model/stroke';
import type { Version } from '../../src/model/version';
import { readAjr, writeAjr } from '../support/drawings';
import { labelFile } from './samples';

const line = createPath(
  { start: point(10, 10), segments: [lineTo(point(90, 50))], closed: false },
  { line: BLACK, fill: NO_PAINT, stroke: DEFAULT_STROKE },
);
const withPath = (fields: Partial<Path>) => createPicture([{ ...line, ...fields }]);
const withStroke = (fields: Partial<Stroke>) => withPath({ stroke: { ...DEFAULT_STROKE, ...fields } });
const withSettings = (fields: Partial<Settings>) => ({
  ...createPicture(),
  settings: { ...DEFAULT_SETTINGS, ...fields },
});
const rotated = (shape: Shape, replicas = 3): Shape => ({
  kind: 'rotational',
  ...newIdentity(),
  shape,
  anchor: ORIGIN,
  angle: degrees(90),
  replicas,
  single: false,
  showOriginal: true,
});
const nested = (depth: number): DrawingObject => createGroup(depth > 1 ? [nested(depth - 1)] : []);

it('writes one object a line, and keeps empty groups', () => {
  const picture: Picture = {
    ...createPicture([line, createGroup([rotated(line), createGroup([])])]),
    settingsMode: 'paper',
  };
  expect(writeAjr(picture)).toBe(`AJR 2.2 UTF-8
3 0 0 2 4 10 0 0 0 0 0 0 0 0
G 2
P 0 R 0 0 0 1 T 1 3 0 2 0 10 0 0 0 0 O 1 10 10 L 90 50 -1 0 0 0
G 2
R P 0 R 0 0 0 1 T 1 3 0 2 0 10 0 0 0 0 O 1 10 10 L 90 50 -1 0 0 0 0 0 90 1 3 0 1 0 0 0
G 0
0 0 0
0 0 0
0 0 0
`);
});

it('writes didots for ciceros', () => {
  const picture: Picture = {
    ...withStroke({ width: { value: 0.5, unit: 'cc' } }),
    storageUnit: 'cc',
    settings: { ...DEFAULT_SETTINGS, grid: squareGrid('cc', 2, 4) },
  };
  const read = readAjr(writeAjr(picture)).picture;
  expect(read).toMatchObject({ storageUnit: 'dd', settings: { grid: squareGrid('dd', 24, 4) } });
  expect(read.root.children[0]).toMatchObject({
    start: { x: expect.closeTo(10) },
    stroke: { width: { value: 6, unit: 'dd' } },
  });
});

it('keeps values within what FlowframTk opens', () => {
  expect(writeAjr(withStroke({ dash: { lengths: [1, 2, 3], offset: 0 } }))).toContain(' 6 1 2 3 1 2 3 0 ');
  expect(writeAjr(withPath({ line: rgb(1.0001, -0.0001, 0.5) }))).toContain('R 1 0 0.5 1');
  const nearlyRed = { kind: 'hsb', hue: 359.9999999, saturation: 1, brightness: 1, alpha: 1 } as const;
  expect(writeAjr(withPath({ line: nearlyRed }))).toContain('S 0 1 1 1');
  const blank = writeAjr(readAjr(labelFile('').replace('5 Serif', '0')).picture);
  expect(readAjr(blank).picture.root.children[0]).toMatchObject({ text: ' ', font: { family: 'SansSerif' } });
});

it.each<[string, Picture, Version]>([
  ['the unusable number NaN', withPath({ start: point(NaN, 0) }), '2.2'],
  ['the unusable number Infinity', withStroke({ dash: { lengths: [1e39, 1], offset: 0 } }), '2.2'],
  ['the number of segments in a path is 0', withPath({ segments: [] }), '2.2'],
  ['the number of a smooth join is 1', withPath({ anchors: [3, 1] }), '2.2'],
  ['a pattern holds another pattern', createPicture([rotated(rotated(line))]), '2.2'],
  ['10 million segments', createPicture([rotated(line, 1e7)]), '2.2'],
  ['nested deeper', createPicture([nested(201)]), '2.2'],
  ['no "Stealth" marker', withStroke({ endMarker: createMarker(94) }), '2.0'],
  ['no closed subpaths', withPath({ segments: [{ kind: 'closing-move', to: ORIGIN }] }), '2.0'],
  ['no maths tool', withSettings({ tool: 'maths' }), '1.7'],
  ['no grid in mm', withSettings({ grid: squareGrid('mm', 5, 1) }), '1.7'],
  ['no patterns', createPicture([rotated(line)]), '1.5'],
  ['needs a whole number', withSettings({ grid: squareGrid('in', 0.5, 1) }), '1.5'],
  ['no grey or HSB colours', withPath({ line: { kind: 'grey', grey: 0, alpha: 1 } }), '1.3'],
  ['no paper called b5', withSettings({ paper: { kind: 'standard', name: 'b5', landscape: false } }), '1.2'],
  ['repeat more than twice', withStroke({ endMarker: createMarker(1, { repeat: 3 }) }), '1.0'],
])('refuses to write a bad file: %s', (problem, picture, version) => {
  expect(() => writeAjr(picture, version)).toThrow(FormatError);
  expect(() => writeAjr(picture, version)).toThrow(problem);
});
