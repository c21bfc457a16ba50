import type { Outline } from '../../geometry/outline';
import { add, magnitude, type Point } from '../../geometry/point';
import { pgfPoint } from '../tex/pgfPaths';
import { ellipseOf, rectangleCorners } from '../tex/recognise';
import type { Space } from '../tex/space';

/** One command for a lone rectangle or ellipse. It may start elsewhere than the outline, which shows in dashes. */
export function namedPath(outline: Outline, space: Space): string[] | null {
  const [subpath] = outline;
  if (!subpath || outline.length > 1) return null;
  const at = (p: Point): string => `{${pgfPoint(p, space)}}`;
  const corners = rectangleCorners(subpath, space.step / 2);
  if (corners) return [`\\pgfpathrectanglecorners${at(corners[0])}${at(corners[2])}`];

  const ellipse = ellipseOf(subpath, space.step / 2);
  if (!ellipse) return null;
  const { centre, first, second } = ellipse;
  const radius = space.number(magnitude(first));
  if (radius === space.number(magnitude(second))) return [`\\pgfpathcircle${at(centre)}{${radius}${space.unit}}`];
  return [`\\pgfpathellipse${at(centre)}${at(add(space.origin, first))}${at(add(space.origin, second))}`];
}
