import { isDashed } from '../../geometry/dash';
import { decimal } from '../../geometry/decimal';
import { edgesOf, type Outline } from '../../geometry/outline';
import { clamp, distance } from '../../geometry/point';
import type { Cap, Join, Pen } from '../../geometry/stroke';
import type { Space } from './space';

export const CAP_NAMES: Readonly<Record<Cap, string>> = { butt: 'butt', round: 'round', square: 'rect' };
export const JOIN_NAMES: Readonly<Record<Join, string>> = { mitre: 'miter', round: 'round', bevel: 'bevel' };

export const mitreLimitOf = ({ mitreLimit }: Pen): string => decimal(clamp(mitreLimit, 1, 10_000), 3);

/** Too little to see, in bp, and more than TeX's rounding adds up to. */
const HAIR = 0.02;

/** As on a grid they often do. The least rounding would then carry the dash round the corner, and give it a mitre. */
function dashEndsOnCorner(outline: Outline, lengths: readonly number[], phase: number): boolean {
  let period = 0;
  const dashEnds = lengths.map((length) => (period += length)).filter((_, i) => i % 2 === 0);
  return outline.some((subpath) => {
    let travelled = phase;
    for (const { from, piece } of edgesOf(subpath).slice(0, -1)) {
      if (piece.kind === 'curve') return false;
      travelled += distance(from, piece.to);
      if (dashEnds.some((end) => Math.abs((travelled % period) - end) < HAIR / 10)) return true;
    }
    return false;
  });
}

/** An even number of lengths, and a phase within their sum, as PDF wants them. Null for a solid line. */
export function dashOf({ dash }: Pen, outline: Outline, space: Space): { lengths: string[]; phase: string } | null {
  if (!dash || !isDashed(dash)) return null;
  const lengths = dash.lengths.length % 2 ? [...dash.lengths, ...dash.lengths] : dash.lengths;
  const period = lengths.reduce((sum, length) => sum + length);
  const phase = ((dash.offset % period) + period) % period;
  const trim = lengths.every((length) => length > 10 * HAIR) && dashEndsOnCorner(outline, lengths, phase) ? HAIR : 0;
  return {
    lengths: lengths.map((length, i) => space.dimension(i % 2 ? length + trim : length - trim)),
    phase: space.dimension(phase),
  };
}
