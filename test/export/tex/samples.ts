import { boxAt, type Box } from '../../../src/geometry/box';
import { compose, rotation, translation } from '../../../src/geometry/matrix';
import type { Subpath } from '../../../src/geometry/outline';
import { curveTo } from '../../../src/geometry/piece';
import { point } from '../../../src/geometry/point';
import { ellipse, polygon, polyline, rectangle } from '../../../src/geometry/shapes';
import type { Dash } from '../../../src/geometry/dash';
import { bp, degrees, pt } from '../../../src/geometry/units';
import { createGroup, createPath, newIdentity } from '../../../src/model/objects';
import type { DrawingObject, Path, RotationalPattern, Shape, TextArea, TextPath } from '../../../src/model/objects';
import { BLACK, NO_PAINT, rgb, type Colour, type Compass, type Paint } from '../../../src/model/paint';
import { fromOutline } from '../../../src/model/pathGeometry';
import { createPicture, type Picture } from '../../../src/model/picture';
import { createMarker, DEFAULT_STROKE, type Stroke } from '../../../src/model/stroke';
import { DEFAULT_LATEX, type LatexText } from '../../../src/model/text';

export const [RED, BLUE, GREEN] = [rgb(1, 0, 0), rgb(0, 0, 1), rgb(0.1, 0.6, 0.2)];

export const cmyk = (cyan: number, magenta: number, yellow: number, black: number): Colour => ({
  kind: 'cmyk',
  cyan,
  magenta,
  yellow,
  black,
  alpha: 1,
});
export const linear = (start: Colour, end: Colour, towards: Compass = 'e'): Paint => ({
  kind: 'linear',
  start,
  mid: null,
  end,
  towards,
});
export const radial = (start: Colour, end: Colour): Paint => ({ kind: 'radial', start, mid: null, end, from: 'nw' });
export const dashed = (...lengths: number[]): Dash => ({ lengths, offset: 0 });

type Style = { line?: Paint; fill?: Paint; description?: string; tag?: string } & Partial<Stroke>;

export function path(outline: Subpath | Subpath[], style: Style = {}): Path {
  const { line = BLACK, fill = NO_PAINT, description = '', tag = '', ...stroke } = style;
  const created = createPath(fromOutline([outline].flat())!, { line, fill, stroke: { ...DEFAULT_STROKE, ...stroke } });
  return { ...created, description, tag };
}

export const box = (x: number, y: number, width: number, height: number, style?: Style) =>
  path(rectangle(boxAt(x, y, width, height)), style);
export const disc = (x: number, y: number, radius: number, style?: Style) => path(ellipse(point(x, y), radius), style);

const pairs = (numbers: number[]) => numbers.flatMap((x, i) => (i % 2 ? [] : [point(x, numbers[i + 1]!)]));
export const line = (numbers: number[], style?: Style) => path(polyline(pairs(numbers)), style);

export function label(
  text: string,
  x: number,
  y: number,
  latex: Partial<LatexText> = {},
  more: Partial<TextArea> = {},
): TextArea {
  return {
    kind: 'text',
    ...newIdentity(),
    text,
    font: { family: 'Serif', shape: 'upright', weight: 'medium', size: pt(10) },
    latex: { ...DEFAULT_LATEX, ...latex },
    transform: translation(point(x, y)),
    paint: BLACK,
    outline: null,
    ...more,
  };
}

export function textOnArch(text: string, x: number, y: number): TextPath {
  const arch = {
    start: point(x, y),
    pieces: [curveTo(point(x + 30, y - 30), point(x + 90, y - 30), point(x + 120, y))],
    closed: false,
  };
  return { ...label(text, 0, 0), kind: 'text-path', shape: path(arch), showPath: false, delimiters: ['|', '|'] };
}

export const turned = (shape: Shape, x: number, y: number, single = false): RotationalPattern => ({
  kind: 'rotational',
  ...newIdentity(),
  shape,
  anchor: point(x, y),
  angle: degrees(72),
  replicas: 4,
  single,
  showOriginal: true,
});

export const HOSTILE_DESCRIPTION =
  '100% }{ #1\n\\undefined\r\\undefined\u2028\\undefined ^^M\\undefined \0\x7f\ud800 \\';

export const SHEET: Box = boxAt(0, 0, 400, 400);

/** A little of everything. Sheets of another `size` and `colour` give the same names to other things. */
export function sampler(size = 6, colour: Colour = GREEN): Picture {
  const faint = { ...colour, alpha: 0.5 };
  const arrow = createMarker(1, { size: bp(size) });
  const thick = { width: bp(5) };
  const objects: DrawingObject[] = [
    box(10, 10, 50, 40, { fill: colour, description: HOSTILE_DESCRIPTION }),
    disc(90, 30, 20, { line: faint, fill: { ...RED, alpha: 0.6 }, width: bp(8) }),
    disc(145, 30, 20, { dash: dashed(14, 9), width: bp(3), fill: rgb(0.8, 0.8, 0.8) }),
    box(180, 10, 50, 40, { dash: dashed(11, 6, 4), width: bp(3), cap: 'butt' }),
    box(240, 10, 40, 40, { fill: rgb(1, 1, 0), width: bp(0) }),
    line([300, 40, 380, 15], { startMarker: createMarker(33), endMarker: arrow, line: colour, width: bp(2) }),
    line([300, 60, 340, 50, 380, 65], {
      midMarker: arrow,
      endMarker: createMarker(2, { paint: RED }),
      dash: dashed(5, 5),
    }),

    box(10, 70, 50, 40, { fill: linear(colour, BLACK, 's') }),
    box(70, 70, 50, 40, { fill: linear(faint, { ...BLUE, alpha: 0.1 }, 'ne'), line: faint, ...thick }),
    box(130, 70, 70, 40, { fill: radial(RED, { ...colour, alpha: 0 }) }),
    box(210, 70, 50, 40, { fill: linear(faint, { ...RED, alpha: 0.5 }) }),
    line([280, 105, 320, 80, 370, 105], {
      line: linear(RED, colour),
      endMarker: createMarker(42, { size: bp(14) }),
      ...thick,
    }),
    path(polygon(pairs([20, 130, 60, 130, 40, 160])), { midMarker: createMarker(9), endMarker: arrow, fill: faint }),
    line([80, 160, 130, 130], { line: faint, endMarker: createMarker(7, { repeat: 2 }), width: bp(3) }),

    label('50% of x_1 & $\\frac{a}{b}$', 150, 145, { size: '\\large' }),
    label('Größe "é" α ≤ 1', 300, 145, { hAlign: 'right', vAlign: 'top', series: '\\bfseries' }, { paint: faint }),
    label('  spaced  ', 200, 165, { hAlign: 'right' }),
    label('two\\\\lines', 250, 170, { hAlign: 'centre', vAlign: 'middle' }),
    label(
      'Turned',
      0,
      0,
      { vAlign: 'bottom' },
      { transform: compose(translation(point(20, 215)), rotation(-0.4), [1.5, 0, 0.4, 1, 0, 0]) },
    ),
    label('Ramp', 80, 210, { size: '\\Huge' }, { paint: linear(RED, colour) }),
    label('Edge', 150, 210, { size: '\\Huge' }, { outline: { fill: colour } }),
    textOnArch('fine, 5% {x} $y^2$ \\textbf{b}', 250, 220),

    turned(box(55, 262, 25, 12, { fill: radial(RED, faint) }), 45, 268),
    turned(line([140, 268, 170, 268], { endMarker: arrow }), 135, 268),
    turned(disc(235, 268, 18, { fill: colour }), 220, 268, true),
    {
      ...turned(
        line([285, 250, 300, 255], { endMarker: createMarker(35), line: linear(RED, rgb(0.4, 0.4, 0.4)) }),
        280,
        245,
      ),
      kind: 'scaled',
      adjust: point(292, 260),
      scaleX: 1.2,
      scaleY: 0.8,
      replicas: 3,
    },
    {
      kind: 'symmetric',
      ...newIdentity(),
      shape: line([20, 370, 45, 330], { startMarker: createMarker(33, { size: bp(10) }), width: bp(2) }),
      axisStart: point(55, 320),
      axisEnd: point(55, 380),
      join: { kind: 'line' },
      close: null,
      single: false,
    },

    createGroup([createGroup([path([ellipse(point(200, 355), 35), ellipse(point(200, 355), 15)], { tag: 'clip' })])]),
    box(150, 330, 100, 40, { fill: colour }),
  ];
  return { ...createPicture(objects), clipTag: 'clip' };
}
