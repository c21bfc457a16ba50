import { boxAt } from '../../src/geometry/box';
import { translation } from '../../src/geometry/matrix';
import { curveTo, lineTo } from '../../src/geometry/piece';
import { point } from '../../src/geometry/point';
import { ellipse, rectangle } from '../../src/geometry/shapes';
import { bp } from '../../src/geometry/units';
import {
  createPath,
  newIdentity,
  type Path,
  type PathStyle,
  type Segment,
  type TextArea,
} from '../../src/model/objects';
import { BLACK, NO_PAINT } from '../../src/model/paint';
import { fromOutline } from '../../src/model/pathGeometry';
import { DEFAULT_STROKE, type Stroke } from '../../src/model/stroke';
import { DEFAULT_LATEX } from '../../src/model/text';

const OUTLINED: PathStyle = { line: BLACK, fill: NO_PAINT, stroke: DEFAULT_STROKE };

/**
 * A path from a notation like SVG's: a start, then `L` line, `C` curve, `M` gap or `Z` closing move, each with its
 * points. A final `closed` closes it.
 */
export function path(notation: string, style: Partial<PathStyle> = {}): Path {
  const [first, ...rest] = notation.split(/(?=[LCMZ])/).map((part) => ({
    letter: part[0],
    points: [...part.matchAll(/(-?[\d.]+),(-?[\d.]+)/g)].map(([, x, y]) => point(Number(x), Number(y))),
  }));
  const segments = rest.map(({ letter, points: [a, b, c] }): Segment => {
    if (letter === 'C') return curveTo(a!, b!, c!);
    return letter === 'L' ? lineTo(a!) : { kind: letter === 'M' ? 'gap' : 'closing-move', to: a! };
  });
  return createPath(
    { start: first!.points[0]!, segments, closed: notation.endsWith('closed') },
    { ...OUTLINED, ...style },
  );
}

const LETTERS = { line: 'L', curve: 'C', gap: 'M', 'closing-move': 'Z' };

/** The notation that `path` reads, to two decimals. */
export function spell({ start, segments, closed }: Path): string {
  const pair = ({ x, y }: { x: number; y: number }) => `${+x.toFixed(2) + 0},${+y.toFixed(2) + 0}`;
  const parts = segments.map((segment) => {
    const points = segment.kind === 'curve' ? [segment.c1, segment.c2, segment.to] : [segment.to];
    return LETTERS[segment.kind] + points.map(pair).join(' ');
  });
  return [pair(start), ...parts, ...(closed ? ['closed'] : [])].join(' ');
}

export const square = (x: number, y: number, side: number, style: Partial<PathStyle> = {}): Path =>
  createPath(fromOutline([rectangle(boxAt(x, y, side, side))])!, { ...OUTLINED, ...style });

export const circle = (x: number, y: number, radius: number, style: Partial<PathStyle> = {}): Path =>
  createPath(fromOutline([ellipse(point(x, y), radius)])!, { ...OUTLINED, ...style });

export const stroked = (stroke: Partial<Stroke>): Pick<PathStyle, 'stroke'> => ({
  stroke: { ...DEFAULT_STROKE, ...stroke },
});

export const label = (text: string, fields: Partial<TextArea> = {}): TextArea => ({
  kind: 'text',
  ...newIdentity(),
  text,
  font: { family: 'Serif', shape: 'upright', weight: 'medium', size: bp(20) },
  latex: DEFAULT_LATEX,
  transform: translation(point(20, 50)),
  paint: BLACK,
  outline: null,
  ...fields,
});
