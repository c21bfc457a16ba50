import { centreOf, heightOf, widthOf, type Box } from '../../../geometry/box';
import { decimal } from '../../../geometry/decimal';
import { edgesOf, outlineBox, type Subpath } from '../../../geometry/outline';
import { add, coincide, magnitude, point, times, type Point } from '../../../geometry/point';
import type { ShapePrimitive } from '../../../scene/types';
import type { Space } from '../../tex/space';
import { cornerRadius, ellipseOf, rectangleCorners } from '../../tex/recognise';
import { isWithin, type NamedNode, type NodeShape } from './borders';

/** The outline of a node. */
export interface Form extends Omit<NamedNode, 'name'> {
  /** What a person would call it, such as `rounded box`. */
  readonly noun: string;
  readonly options: readonly string[];
  readonly sizes: readonly string[];
  /** The options that leave it at its size round a text that reaches this far from its centre. Null if it would grow. */
  readonly toHold: (text: Point) => string[] | null;
}

/** How far from its ideal form a shape may be, in bp. */
const EXACT = 0.02;

/** TikZ's borders lose their precision below this half-size, in bp, and overflow above that. */
const [SMALLEST, LARGEST] = [0.5, 2000];

/** How far a line may go past a border, or stop short, at a mitre or at a glyph that sticks out of its box. */
export const USUAL_SLACK = 2;

export function sizeOptions(half: Point, space: Space): string[] {
  const [width, height] = [half.x, half.y].map((length) => space.number(2 * length) + space.unit);
  return width === height ? [`minimum size=${width}`] : [`minimum width=${width}`, `minimum height=${height}`];
}

function isDiamond(subpath: Subpath, box: Box): boolean {
  const corners = edgesOf(subpath).flatMap(({ from, piece }) => (coincide(from, piece.to, EXACT) ? [] : [from]));
  const { x, y } = centreOf(box);
  const tips = [point(x, box.minY), point(box.maxX, y), point(x, box.maxY), point(box.minX, y)];
  const order = corners.map((corner) => tips.findIndex((tip) => coincide(tip, corner, EXACT)));
  const goesRound = order.every((tip, i) => tip >= 0 && Math.abs(tip - order[(i + 1) % 4]!) % 2 === 1);
  return (
    subpath.pieces.every(({ kind }) => kind === 'line') &&
    new Set(order).size === 4 &&
    corners.length === 4 &&
    goesRound
  );
}

/** TikZ draws a diamond √2 outer seps inside its anchors. These sizes put the anchors on the points of the mitres. */
function diamond(centre: Point, half: Point, halfPen: number, space: Space): Form {
  const mitre = times(point(1 / half.y, 1 / half.x), halfPen * magnitude(half));
  const outer = times(mitre, Math.SQRT1_2);
  const least = add(half, times(outer, Math.SQRT2 - 1));
  const seps = halfPen > 0 ? [`outer xsep=${decimal(outer.x, 2)}bp`, `outer ysep=${decimal(outer.y, 2)}bp`] : [];
  const holdsAt = (text: Point, aspect: number): boolean =>
    text.x + aspect * text.y <= least.x && text.x / aspect + text.y <= least.y;
  return {
    shape: 'diamond',
    noun: 'diamond',
    centre,
    half: add(half, mitre),
    slack: USUAL_SLACK + Math.max(mitre.x, mitre.y),
    options: ['diamond'],
    sizes: [...sizeOptions(least, space), ...seps],
    toHold: (text) => {
      const aspects = [1, ...[0, 1, 2].map((places) => Number(decimal(least.x / least.y, places)))];
      const aspect = aspects.find((one) => one > 0 && holdsAt(text, one));
      if (aspect === undefined) return null;
      return aspect === 1 ? [] : [`aspect=${aspect}`];
    },
  };
}

/** Null unless the shape is one of TikZ's, and upright. */
export function formOf({ outline, line, pen }: ShapePrimitive, space: Space): Form | null {
  const [subpath] = outline;
  const box = outlineBox(outline);
  if (!subpath?.closed || outline.length > 1 || !box) return null;
  const [centre, half] = [centreOf(box), point(widthOf(box) / 2, heightOf(box) / 2)];
  if (Math.min(half.x, half.y) < SMALLEST || Math.max(half.x, half.y) > LARGEST) return null;
  const halfPen = line ? pen.width / 2 : 0;
  const form = (shape: NodeShape, noun: string, options: string[], radius = 0): Form => ({
    shape,
    noun,
    centre,
    half: add(half, point(halfPen, halfPen)),
    slack: USUAL_SLACK + radius,
    options,
    sizes: [...sizeOptions(half, space), ...(line ? ['outer sep=auto'] : [])],
    toHold: (text) => {
      // TikZ's ellipse round a text has the proportions of that text.
      const fits =
        shape === 'ellipse' ? isWithin('rectangle', half, times(text, Math.SQRT2)) : isWithin(shape, half, text);
      return fits ? [] : null;
    },
  });

  if (rectangleCorners(subpath, EXACT)) return form('rectangle', 'box', []);
  const radius = cornerRadius(subpath, EXACT);
  if (radius) return form('rectangle', 'rounded box', [`rounded corners=${space.dimension(radius)}`], radius);
  if (isDiamond(subpath, box)) return diamond(centre, half, halfPen, space);
  const ellipse = ellipseOf(subpath, EXACT);
  if (!ellipse) return null;
  const { first, second } = ellipse;
  if (Math.abs(magnitude(first) - magnitude(second)) < EXACT) return form('circle', 'circle', ['circle']);
  return Math.min(Math.abs(first.x), Math.abs(first.y)) < EXACT ? form('ellipse', 'ellipse', ['ellipse']) : null;
}
