import { endOf, reverseSubpath, type Subpath } from '../geometry/outline';
import { startDirection } from '../geometry/piece';
import { add, ORIGIN, point, times, type Point } from '../geometry/point';
import { BP_PER_UNIT } from '../geometry/units';
import type { LatexText } from '../model/text';
import { LABEL_PADDING } from './terminals';

// Connectors and their labels follow TikZ's rules, so that they can be exported as `to[bend left]` or `node[above]`.

export const HANDLE_PER_CHORD = 0.3915;
export const LOOP = { halfAngle: Math.PI / 12, looseness: 8, shortestHandle: 5 * BP_PER_UNIT.mm };

/** A number for the start of a line and one for its end. */
export type Ends = readonly [start: number, end: number];

/** The way that a line sets off. */
export const inwards = ({ start, pieces }: Subpath): Point => (pieces[0] && startDirection(start, pieces[0])) ?? ORIGIN;

/** As TikZ does it, each end moves along its tangent and the handles stay. A negative length makes the line longer. */
export function shortened(line: Subpath, [atStart, atEnd]: Ends): Subpath {
  const end = add(endOf(line), times(inwards(reverseSubpath(line)), atEnd));
  const pieces = line.pieces.map((piece, i) => (i === line.pieces.length - 1 ? { ...piece, to: end } : piece));
  return { ...line, start: add(line.start, times(inwards(line), atStart)), pieces };
}

/** From a line's middle to a label that rides on it, along each axis on which the label is off the line. */
export const labelGap = (lineWidth: number): number => LABEL_PADDING + lineWidth / 2;

/** On which side of its anchor a label lies: -1, 0 or 1 along each axis. */
export const labelSide = ({ hAlign, vAlign }: Pick<LatexText, 'hAlign' | 'vAlign'>): Point =>
  point({ left: 1, centre: 0, right: -1 }[hAlign], { top: 1, middle: 0, baseline: 0, bottom: -1 }[vAlign]);
