import type { Outline, Subpath } from '../../geometry/outline';
import type { Piece } from '../../geometry/piece';
import { add, angleOf, coincide, cross, magnitude, type Point } from '../../geometry/point';
import { degreesUp, type Space } from '../tex/space';
import { arcWords } from './arcs';
import { ellipseOf, rectangleCorners, type Ellipse } from '../tex/recognise';

export const coordinate = (p: Point, space: Space, morePlaces = 0): string =>
  `(${space.coordinates(p, morePlaces).join(',')})`;

/** Something that sits on a vertex, such as `pic {dot}`. */
export interface Mark {
  readonly at: Point;
  /** Its code, given the `at (x,y) ` that it needs when it does not follow its vertex. */
  readonly code: (place: string) => string;
}

export interface PathNeeds {
  /** Whether it shows where each subpath starts and which way it runs, as it does in dashes and windings. */
  readonly keepsCourse: boolean;
  /** In the order of the path. */
  readonly marks?: readonly Mark[];
}

/** How far from a rectangle or an ellipse a path may be, in bp of the output. */
const TOLERANCE = 0.01;

/** TikZ's `rectangle` sets off up or down. */
function rectangleWords(
  [start, next, opposite]: readonly [Point, Point, Point, Point],
  keepsCourse: boolean,
  space: Space,
): string[] | null {
  if (keepsCourse) {
    const setsOffSideways = Math.abs(next.x - start.x) > Math.abs(next.y - start.y);
    return setsOffSideways ? null : [coordinate(start, space), `rectangle ${coordinate(opposite, space)}`];
  }
  const bottomLeft = { x: Math.min(start.x, opposite.x), y: Math.max(start.y, opposite.y) };
  const topRight = { x: Math.max(start.x, opposite.x), y: Math.min(start.y, opposite.y) };
  return [coordinate(bottomLeft, space), `rectangle ${coordinate(topRight, space)}`];
}

/** TikZ's `circle` starts on the right and runs anticlockwise. Any other course takes an `arc`. */
function ellipseWords({ centre, first, second }: Ellipse, keepsCourse: boolean, space: Space): string[] | null {
  const [across, up] = Math.abs(first.x) >= Math.abs(first.y) ? [first, second] : [second, first];
  const [rx, ry] = [space.number(magnitude(across)), space.number(magnitude(up))];
  const isRound = rx === ry;
  const isUpright = Math.abs(across.y) * space.scale < TOLERANCE;
  const radii = isRound ? `radius=${rx}` : `x radius=${rx}, y radius=${ry}`;
  const startAngle = degreesUp(angleOf(first));
  const isClockwise = cross(first, second) > 0;
  if (keepsCourse && (isClockwise || startAngle !== '0')) {
    // From any other angle, the arc would just miss its start.
    if (Number(startAngle) % 90 !== 0) return null;
    const arc = `arc[start angle=${startAngle}, delta angle=${isClockwise ? -360 : 360}, ${radii}]`;
    return [coordinate(add(centre, first), space), arc, '-- cycle'];
  }
  const tilt = isRound || isUpright ? '' : `, rotate=${degreesUp(Math.atan(across.y / across.x))}`;
  return [coordinate(centre, space), `${isRound ? 'circle' : 'ellipse'}[${radii}${tilt}]`];
}

function namedShape(subpath: Subpath, keepsCourse: boolean, space: Space): string[] | null {
  const tolerance = Math.min(TOLERANCE / space.scale, space.step);
  const corners = rectangleCorners(subpath, tolerance);
  if (corners) return rectangleWords(corners, keepsCourse, space);
  const ellipse = ellipseOf(subpath, tolerance);
  return ellipse && ellipseWords(ellipse, keepsCourse, space);
}

/** `cycle` draws the line back to the start. */
function withoutClosingLines({ start, pieces }: Subpath, space: Space): readonly Piece[] {
  const returns = (piece?: Piece): boolean => piece?.kind === 'line' && coincide(piece.to, start, space.step / 2);
  let count = pieces.length;
  while (returns(pieces[count - 1])) count--;
  return pieces.slice(0, count);
}

/** An `arc` just misses its end. That turns a very short piece after it, or adds one before `cycle`, and spoils a join. */
function needsExactEnd({ start, pieces, closed }: Subpath, index: number): boolean {
  const next = pieces[index + 1]?.to ?? (closed ? start : null);
  return next !== null && coincide(next, pieces[index]!.to, 1);
}

/** A path's operations. Each mark follows its vertex, so that it moves when a person edits that. */
export function pathWords(outline: Outline, { keepsCourse, marks = [] }: PathNeeds, space: Space): string[] {
  const words: string[] = [];
  const at = (p: Point): string => coordinate(p, space);
  let marked = 0;
  const addMarks = (vertex: Point, place = ''): void => {
    while (marks[marked] && coincide(marks[marked]!.at, vertex)) words.push(marks[marked++]!.code(place));
  };

  for (const subpath of outline) {
    const { start, pieces, closed } = subpath;
    if (pieces.length === 0) {
      addMarks(start, `at ${at(start)} `);
      continue;
    }
    const named = marks[marked] ? null : namedShape(subpath, keepsCourse, space);
    if (named) {
      words.push(...named);
      continue;
    }
    words.push(at(start));
    addMarks(start);
    const drawn = closed ? withoutClosingLines(subpath, space) : pieces;
    for (let i = 0; i < drawn.length; i++) {
      const piece = drawn[i]!;
      const arc = marks.length === 0 && arcWords(drawn[i - 1]?.to ?? start, drawn, i, space);
      if (arc && !needsExactEnd(subpath, i + arc.count - 1)) {
        words.push(arc.word);
        i += arc.count - 1;
        continue;
      }
      // A curve that ends in `cycle` just misses its start under a rotation, and so loses its mitre.
      if (piece.kind === 'curve') words.push(`.. controls ${at(piece.c1)} and ${at(piece.c2)} .. ${at(piece.to)}`);
      else words.push(`-- ${at(piece.to)}`);
      addMarks(piece.to);
    }
    if (closed) {
      words.push('-- cycle');
      addMarks(start, `at ${at(start)} `);
    }
  }
  return words.concat(looseMarks(marks.slice(marked), space));
}

export const looseMarks = (marks: readonly Mark[], space: Space): string[] =>
  marks.map(({ at, code }) => code(`at ${coordinate(at, space)} `));
