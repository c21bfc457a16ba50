import fc from 'fast-check';
import type { Matrix } from '../../src/geometry/matrix';
import type { Point } from '../../src/geometry/point';
import { UNITS, type Angle, type Length } from '../../src/geometry/units';
import { FRAME_ALIGNS, FRAME_SHAPES, MARGIN_POSITIONS, type Frame } from '../../src/model/frame';
import type { Grid, GridCommand } from '../../src/model/grid';
import { MARKER_TYPES, markerType } from '../../src/model/markerTypes';
import {
  newId,
  type Bitmap,
  type Construction,
  type DrawingObject,
  type Group,
  type Link,
  type Path,
  type PathGeometry,
  type Segment,
  type Shape,
  type TextArea,
} from '../../src/model/objects';
import { COMPASS, NO_PAINT, type Colour, type Paint, type Stop } from '../../src/model/paint';
import { PAPER_MILLIMETRES, type Paper } from '../../src/model/paper';
import { DEFAULT_SETTINGS, SETTINGS_MODES, STORED_TOOLS, type Picture, type Settings } from '../../src/model/picture';
import type { Marker, Stroke } from '../../src/model/stroke';
import { FONT_SHAPES, FONT_WEIGHTS, H_ALIGNS, V_ALIGNS } from '../../src/model/text';

// Every value made here is one that the newest version of the format stores as it is, give or take rounding.

const plain = { noNullPrototype: true };
const record: typeof fc.record = (fields: never) => fc.record(fields, plain);
const oneOf = fc.constantFrom;
const is = <const T>(value: T) => fc.constant(value);
const sometimes = <T>(value: fc.Arbitrary<T>) => fc.oneof(is(null), value);
const between = (min: number, max: number) => fc.integer({ min, max });

/** Round numbers, as people type them, and long ones, as the mouse gives them. */
const number = (min: number, max: number) =>
  fc.oneof(
    between(min * 100, max * 100).map((hundredths) => hundredths / 100),
    between(min * 9973, max * 9973).map((steps) => steps / 9973),
  );

const fraction = number(0, 1).map(Math.fround);
const unit = oneOf(...UNITS.filter((name) => name !== 'cc'));
const length = (min: number, max: number): fc.Arbitrary<Length> =>
  record({ value: number(min, max), unit: oneOf('bp', 'pt', 'mm', 'dd') });
const angle: fc.Arbitrary<Angle> = fc.oneof(
  record({ value: number(-360, 360), unit: is('deg') }),
  record({ value: number(-6, 6), unit: is('rad') }),
);

const characters = [...'abcXYZ 019.,-$\\{}%&#_^<>"|é€中😀'];
const line = (minLength = 0) => fc.string({ unit: oneOf(...characters), minLength, maxLength: 8 });
const lines = fc.string({ unit: oneOf(...characters, '\n', '\r\n', '\r', '\t'), maxLength: 8 });

export const anyPoint: fc.Arbitrary<Point> = record({ x: number(-100, 500), y: number(-100, 500) });
const factor = number(-2, 2);
const matrix: fc.Arbitrary<Matrix> = fc.tuple(factor, factor, factor, factor, number(-50, 300), number(-50, 300));

export const anyColour: fc.Arbitrary<Colour> = fc.oneof(
  record({ kind: is('rgb'), red: fraction, green: fraction, blue: fraction, alpha: fraction }),
  record({ kind: is('cmyk'), cyan: fraction, magenta: fraction, yellow: fraction, black: fraction, alpha: fraction }),
  record({ kind: is('grey'), grey: fraction, alpha: fraction }),
  record({ kind: is('hsb'), hue: between(0, 359), saturation: fraction, brightness: fraction, alpha: fraction }),
);
const flatPaint: fc.Arbitrary<Stop> = fc.oneof(is(NO_PAINT), anyColour, anyColour);
const stops = { start: flatPaint, mid: sometimes(flatPaint), end: flatPaint };

export const anyPaint: fc.Arbitrary<Paint> = fc.oneof(
  { arbitrary: flatPaint, weight: 4 },
  record({ kind: is('linear'), ...stops, towards: oneOf(...COMPASS) }),
  record({ kind: is('radial'), ...stops, from: oneOf(...COMPASS, 'centre') }),
);

const markerOn = (composite: fc.Arbitrary<Marker | null>): fc.Arbitrary<Marker> =>
  record({
    type: between(1, MARKER_TYPES.length),
    size: length(1, 10),
    width: sometimes(length(1, 10)),
    repeat: between(1, 3),
    reversed: fc.boolean(),
    angle: sometimes(angle),
    paint: flatPaint,
    overlay: fc.boolean(),
    offset: sometimes(length(-10, 10)),
    repeatOffset: sometimes(length(-10, 10)),
    composite,
  }).map((marker) => ({
    ...marker,
    ...(!markerType(marker.type).usesWidth && { width: null }),
    ...(marker.overlay && { offset: null, repeatOffset: null }),
  }));

export const anyMarker = markerOn(sometimes(markerOn(is(null))));
const markerSlot = fc.oneof({ arbitrary: is(null), weight: 3 }, anyMarker);
const dashPairs = fc.array(fc.tuple(number(1, 10), number(1, 10)), { minLength: 1, maxLength: 2 });

export const anyStroke: fc.Arbitrary<Stroke> = record({
  width: length(0, 5),
  dash: sometimes(record({ lengths: dashPairs.map((pairs) => pairs.flat()), offset: number(0, 10) })),
  cap: oneOf('butt', 'round', 'square'),
  join: oneOf('mitre', 'round', 'bevel'),
  mitreLimit: between(1, 20),
  fillRule: oneOf('evenodd', 'nonzero'),
  startMarker: markerSlot,
  midMarker: markerSlot,
  endMarker: markerSlot,
}).map((stroke) => (stroke.join === 'mitre' ? stroke : { ...stroke, mitreLimit: 10 }));

const segment: fc.Arbitrary<Segment> = fc.oneof(
  { arbitrary: record({ kind: is('line'), to: anyPoint }), weight: 3 },
  { arbitrary: record({ kind: is('curve'), c1: anyPoint, c2: anyPoint, to: anyPoint }), weight: 3 },
  record({ kind: oneOf('gap', 'closing-move'), to: anyPoint }),
);

export const anyGeometry: fc.Arbitrary<PathGeometry> = record({
  start: anyPoint,
  segments: fc.array(segment, { minLength: 1, maxLength: 5 }),
  closed: fc.boolean(),
}).map((path) => (path.closed ? { ...path, segments: [...path.segments, { kind: 'line', to: path.start }] } : path));

const margin = number(-20, 20);
const margins = record({ top: margin, bottom: margin, left: margin, right: margin });
const region = {
  margins,
  border: fc.boolean(),
  label: line(),
  pages: oneOf('all', 'odd', 'even', 'none', '1,3-5,>7'),
  evenShift: anyPoint,
  textColour: sometimes(fc.integer()),
};
const filling = { shape: oneOf(...FRAME_SHAPES), vAlign: oneOf(...FRAME_ALIGNS), contents: lines, clear: fc.boolean() };
const frame: fc.Arbitrary<Frame> = fc.oneof(
  record({ kind: is('flow'), ...region, marginPosition: oneOf(...MARGIN_POSITIONS) }),
  record({ kind: is('static'), ...region, ...filling }),
  record({ kind: is('dynamic'), ...region, ...filling, style: line() }),
);
const typeblock: fc.Arbitrary<Frame> = record({ kind: is('typeblock'), margins, evenXShift: margin });

const id = is(null).map(newId);
const identity = {
  id,
  frame: fc.oneof({ arbitrary: is(null), weight: 3 }, frame),
  description: lines,
  tag: oneOf('', '', 'clip', 'one two'),
};

export const anyPath: fc.Arbitrary<Path> = fc
  .tuple(
    record({ kind: is('path'), ...identity, line: anyPaint, fill: anyPaint, stroke: anyStroke }),
    anyGeometry,
    fc.subarray([0, 1]),
  )
  .map(([path, geometry, anchors]) => ({ ...path, ...geometry, anchors }));

const lettering = {
  text: line(1),
  font: record({
    family: oneOf('Serif', 'SansSerif', 'Monospaced', 'Lucida Sans'),
    shape: oneOf(...FONT_SHAPES),
    weight: oneOf(...FONT_WEIGHTS),
    size: length(4, 20),
  }),
  latex: record({
    family: oneOf('\\rmfamily', '\\sffamily', '\\ttfamily', ''),
    series: oneOf('\\mdseries', '\\bfseries'),
    shape: oneOf('\\upshape', '\\itshape'),
    size: oneOf('\\normalsize', '\\Large'),
    hAlign: oneOf(...H_ALIGNS),
    vAlign: oneOf(...V_ALIGNS),
    text: line(),
  }),
  transform: matrix,
  paint: anyPaint,
  outline: sometimes(record({ fill: anyPaint })),
};

export const anyLabel: fc.Arbitrary<TextArea> = record({ kind: is('text'), ...identity, ...lettering });

const bitmap: fc.Arbitrary<Bitmap> = record({
  kind: is('bitmap'),
  ...identity,
  filename: oneOf('photo.png', 'my images/é.jpg', 'C:\\Users\\me\\a.gif'),
  latexPath: line(),
  latexCommand: oneOf('\\pgfimage', '\\includegraphics'),
  transform: matrix,
});

const link: fc.Arbitrary<Link> = fc.oneof(
  record({ kind: oneOf('anchored', 'gap', 'line') }),
  record({ kind: is('curve'), control: anyPoint }),
);
const delimiter = oneOf('|', '|', '[', ' ', '😀');
const scale = factor.filter((value) => value !== 0);
const replication = {
  ...identity,
  anchor: anyPoint,
  replicas: between(1, 3),
  single: fc.boolean(),
  showOriginal: fc.boolean(),
};

type Wrapper = Construction extends infer T ? (T extends Construction ? Omit<T, 'shape'> : never) : never;

const textPath: fc.Arbitrary<Wrapper> = record({
  kind: is('text-path'),
  ...identity,
  ...lettering,
  showPath: fc.boolean(),
  delimiters: fc.tuple(delimiter, delimiter),
});
const symmetric: fc.Arbitrary<Wrapper> = record({
  kind: is('symmetric'),
  ...identity,
  axisStart: anyPoint,
  axisEnd: anyPoint,
  join: link,
  close: sometimes(link),
  single: fc.boolean(),
});
const pattern: fc.Arbitrary<Wrapper> = fc.oneof(
  record({ kind: is('rotational'), ...replication, angle }),
  record({ kind: is('scaled'), ...replication, adjust: anyPoint, scaleX: scale, scaleY: scale }),
  record({ kind: is('spiral'), ...replication, adjust: anyPoint, angle, distance: number(-50, 50) }),
);

/** A path inside any of the three kinds of construction, in any order. */
export const anyShape: fc.Arbitrary<Shape> = fc
  .tuple(anyPath, fc.tuple(textPath, symmetric, pattern), fc.shuffledSubarray([0, 1, 2]))
  .map(([path, wrappers, order]) => order.reduce<Shape>((shape, i) => ({ ...wrappers[i]!, shape }), path));

const groupOf = (child: fc.Arbitrary<DrawingObject>, maxLength: number): fc.Arbitrary<Group> =>
  record({ kind: is('group'), ...identity, children: fc.array(child, { maxLength }) });
const leaf = fc.oneof(anyPath, anyShape, anyShape, anyLabel, bitmap);

export const anyObject: fc.Arbitrary<DrawingObject> = fc.oneof(
  { arbitrary: leaf, weight: 4 },
  groupOf(fc.oneof(leaf, groupOf(leaf, 2)), 3),
);

const paper: fc.Arbitrary<Paper> = fc.oneof(
  record({ kind: is('standard'), name: oneOf(...PAPER_MILLIMETRES.keys()), landscape: fc.boolean() }),
  record({ kind: is('custom'), width: number(10, 1000), height: number(10, 1000) }),
);

const major = number(0, 100).filter((value) => value > 0);
const spacing = { unit, major, minor: between(0, 10) };
const gridCommand = (op: GridCommand['op'], count: number): fc.Arbitrary<GridCommand> =>
  record({ op: is(op), points: fc.array(anyPoint, { minLength: count, maxLength: count }) });
const gridOutline = fc
  .tuple(
    gridCommand('move', 1),
    fc.array(
      fc.oneof(gridCommand('line', 1), gridCommand('quadratic', 2), gridCommand('cubic', 3), gridCommand('close', 0)),
      { maxLength: 3 },
    ),
  )
  .map(([move, rest]) => [move, ...rest]);
const grid: fc.Arbitrary<Grid> = fc.oneof(
  record({ kind: is('rectangular'), ...spacing, majorY: major, minorY: between(0, 10) }),
  record({ kind: is('radial'), ...spacing, spokes: between(0, 24), pageCentred: fc.boolean() }),
  record({ kind: oneOf('isometric', 'tschichold'), ...spacing }),
  record({ kind: is('path'), ...spacing, outline: gridOutline }),
);

const settings: fc.Arbitrary<Settings> = record({
  showGrid: fc.boolean(),
  lockGrid: fc.boolean(),
  showRulers: fc.boolean(),
  tool: oneOf(...STORED_TOOLS),
  paper,
  grid,
  pointSize: length(1, 20),
  scalePoints: fc.boolean(),
});

const storedSettings = ({ settingsMode, settings }: Picture): Settings =>
  ({ none: DEFAULT_SETTINGS, paper: { ...DEFAULT_SETTINGS, paper: settings.paper }, all: settings })[settingsMode];

export const anyPicture: fc.Arbitrary<Picture> = record({
  storageUnit: fc.oneof(is('bp'), unit),
  origin: anyPoint,
  settingsMode: oneOf(...SETTINGS_MODES),
  settings,
  tex: record({
    normalSize: oneOf(10, 11, 12, 25),
    preamble: lines,
    midPreamble: lines,
    endPreamble: lines,
    documentBody: lines,
    magicComments: lines,
    documentClass: line(),
    absolutePages: fc.boolean(),
  }),
  clipTag: oneOf('', '', 'clip'),
  root: record({
    kind: is('group'),
    ...identity,
    frame: sometimes(typeblock),
    children: fc.array(anyObject, { maxLength: 5 }),
  }),
}).map((picture) => ({ ...picture, settings: storedSettings(picture) }));
