import { decimal } from '../../../geometry/decimal';
import { edgesOf, type Edge } from '../../../geometry/outline';
import { nearestParameter, pointAt } from '../../../geometry/piece';
import { distance, subtract, times, type Point } from '../../../geometry/point';
import type { Colour } from '../../../model/paint';
import type { HAlign, VAlign } from '../../../model/text';
import { labelGap, labelSide } from '../../../scene/connectorRules';
import type { TextPrimitive } from '../../../scene/types';
import { isOpaque } from '../../tex/palette';
import { coordinate } from '../paths';
import type { Statement } from '../statement';
import { lookName } from '../styles';
import type { Writing } from '../writing';
import { TOLERANCE } from './borders';
import type { Course } from './courses';
import { uprightText } from './uprightText';

/** A label as a `node` in one step of a connector's path. */
export interface Rider {
  readonly step: number;
  readonly statement: Statement;
}

const ROWS: Readonly<Record<VAlign, string>> = { top: 'below', middle: '', baseline: '', bottom: 'above' };
const COLUMNS: Readonly<Record<HAlign, string>> = { left: 'right', centre: '', right: 'left' };

const POSITIONS: Readonly<Record<string, string>> = {
  '0': 'at start',
  '0.25': 'near start',
  '0.5': 'midway',
  '0.75': 'near end',
  '1': 'at end',
};

/** A place on a course, as TikZ's `pos` counts it within a step. */
interface Place {
  readonly step: number;
  readonly pos: number;
  readonly at: Point;
}

function placeIn(edges: readonly Edge[], step: number, pos: number): Place {
  const index = Math.min(Math.floor(pos * edges.length), edges.length - 1);
  const { from, piece } = edges[index]!;
  return { step, pos, at: pointAt(from, piece, pos * edges.length - index) };
}

/** In parts of a step, from the roundest. */
const GRADUATIONS = [4, 20, 100, 1000];

/** The roundest place that is within the tolerance of `p`, or else a round one near it. */
function placeNear({ steps, line }: Course, p: Point): Place {
  const remaining = edgesOf(line);
  const nearest = steps.flatMap(({ pieces }, step) => {
    const edges = remaining.splice(0, pieces);
    return edges.map(({ from, piece }, i) => ({
      edges,
      ...placeIn(edges, step, (i + nearestParameter(from, piece, p)) / pieces),
    }));
  });
  const { edges, step, pos } = nearest.reduce((a, b) => (distance(b.at, p) < distance(a.at, p) ? b : a));
  const rounded = GRADUATIONS.map((parts) => placeIn(edges, step, Math.round(pos * parts) / parts));
  return rounded.find(({ at }) => distance(at, p) <= TOLERANCE) ?? rounded[1]!;
}

/** Null for a label that needs a statement of its own. A node takes on the colour and opacity of its path. */
export function riderOf(
  text: TextPrimitive,
  course: Course,
  line: Colour,
  lineWidth: number,
  writing: Writing,
): Rider | null {
  const upright = uprightText(text, writing);
  if (!upright || upright.set.vAlign === 'baseline' || !isOpaque(line)) return null;
  const { set, anchor, options, adjectives, body, isBlack } = upright;
  const gap = labelGap(lineWidth);
  const wanted = subtract(anchor, times(labelSide(set), gap));
  const { step, pos, at } = placeNear(course, wanted);
  const shift = distance(at, wanted) > TOLERANCE ? [`shift={${coordinate(wanted, writing.space.from(at))}}`] : [];
  const colour = isBlack && writing.palette.name(line) !== 'black' ? ['text=black'] : [];
  return {
    step,
    statement: {
      command: 'node',
      look: {
        options: [`inner sep=${decimal(gap, 2)}bp`, ...options, ...colour],
        name: lookName([...adjectives, 'arrow'], 'label'),
        isWorthNaming: true,
      },
      options: [
        POSITIONS[decimal(pos, 3)] ?? `pos=${decimal(pos, 3)}`,
        `${ROWS[set.vAlign]} ${COLUMNS[set.hAlign]}`.trim() || 'centered',
        ...shift,
      ],
      body,
      end: '',
    },
  };
}
