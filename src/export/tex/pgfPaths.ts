import { offsetOf, type Matrix } from '../../geometry/matrix';
import type { Outline } from '../../geometry/outline';
import { coincide, type Point } from '../../geometry/point';
import type { Pen } from '../../geometry/stroke';
import { CAP_NAMES, dashOf, JOIN_NAMES, mitreLimitOf } from './pens';
import { factor, linearUp, type Space } from './space';

export function pgfPoint(p: Point, space: Space): string {
  const [x, y] = space.coordinates(p);
  return `\\pgfqpoint{${x}${space.unit}}{${y}${space.unit}}`;
}

/** One command a piece. */
export function pgfPath(outline: Outline, space: Space): string[] {
  const at = (...points: Point[]): string => points.map((p) => `{${pgfPoint(p, space)}}`).join('');
  const commands: string[] = [];
  for (const { start, pieces, closed } of outline) {
    if (pieces.length === 0) continue;
    commands.push(`\\pgfpathmoveto${at(start)}`);
    pieces.forEach((piece, i) => {
      const isClosingLine = closed && i > 0 && i === pieces.length - 1 && coincide(piece.to, start);
      if (piece.kind === 'curve') commands.push(`\\pgfpathcurveto${at(piece.c1, piece.c2, piece.to)}`);
      else if (!isClosingLine) commands.push(`\\pgfpathlineto${at(piece.to)}`);
    });
    if (closed) commands.push('\\pgfpathclose');
  }
  return commands;
}

/** Makes a frame of the page the current one. */
export function pgfTransform(frame: Matrix, space: Space): string {
  const linear = linearUp(frame).map((entry) => `{${factor(entry)}}`);
  return `\\pgftransformcm${linear.join('')}{${pgfPoint(offsetOf(frame), space)}}`;
}

/** The command for each of a pen's settings. */
export function pgfPen(pen: Pen, outline: Outline, space: Space): Record<keyof Pen, string> {
  const dash = dashOf(pen, outline, space);
  return {
    width: `\\pgfsetlinewidth{${space.dimension(pen.width)}}`,
    cap: `\\pgfset${CAP_NAMES[pen.cap]}cap`,
    join: `\\pgfset${JOIN_NAMES[pen.join]}join`,
    mitreLimit: `\\pgfsetmiterlimit{${mitreLimitOf(pen)}}`,
    dash: `\\pgfsetdash{${dash?.lengths.map((length) => `{${length}}`).join('') ?? ''}}{${dash?.phase ?? '0bp'}}`,
  };
}
