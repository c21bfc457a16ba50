import { isDashed } from '../../geometry/dash';
import { decimal } from '../../geometry/decimal';
import { clamp } from '../../geometry/point';
import type { Cap, Join, Pen } from '../../geometry/stroke';
import type { Space } from './space';

export const CAP_NAMES: Readonly<Record<Cap, string>> = { butt: 'butt', round: 'round', square: 'rect' };
export const JOIN_NAMES: Readonly<Record<Join, string>> = { mitre: 'miter', round: 'round', bevel: 'bevel' };

export const mitreLimitOf = ({ mitreLimit }: Pen): string => decimal(clamp(mitreLimit, 1, 10_000), 3);

/** An even number of lengths, and a phase within their sum, as PDF wants them. Null for a solid line. */
export function dashOf({ dash }: Pen, space: Space): { lengths: string[]; phase: string } | null {
  if (!dash || !isDashed(dash)) return null;
  const lengths = dash.lengths.length % 2 ? [...dash.lengths, ...dash.lengths] : dash.lengths;
  const period = lengths.reduce((sum, length) => sum + length);
  return {
    lengths: lengths.map((length) => space.dimension(length)),
    phase: space.dimension(((dash.offset % period) + period) % period),
  };
}
