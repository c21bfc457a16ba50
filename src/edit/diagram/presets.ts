import { boxAt, heightOf, widthOf } from '../../geometry/box';
import { apply, compose, frameAt, invert, linearPart, scaling, translation, type Matrix } from '../../geometry/matrix';
import { outlineBox, transformOutline, type Outline } from '../../geometry/outline';
import { curveTo, lineTo, startDirection, type Piece } from '../../geometry/piece';
import { coincide, dot, lerp, magnitude, ORIGIN, perpendicular, point, times, type Point } from '../../geometry/point';
import { ellipseIn, KAPPA, polygon, rectangle } from '../../geometry/shapes';
import type { Path, PathGeometry } from '../../model/objects';
import { fromOutline, isDrawn, toOutline, transformGeometry } from '../../model/pathGeometry';
import { tiesOf, type Preset } from '../../model/ties';

/** Draws a shape in the box from the origin to (`w`, `h`). */
type Drawer = (w: number, h: number, size: number) => Outline;

/** A quarter of an ellipse, round the inside of `corner`. */
const quarter = (from: Point, corner: Point, to: Point): Piece =>
  curveTo(lerp(from, corner, KAPPA), lerp(to, corner, KAPPA), to);

/** A run of quarter ellipses, each given by its start, corner and end, with lines across any gaps between them. */
function bends(
  closed: boolean,
  ...turns: (readonly [number, number, number, number, number, number])[]
): Outline[number] {
  const start = point(turns[0]![0], turns[0]![1]);
  const pieces: Piece[] = [];
  for (const [x0, y0, x1, y1, x2, y2] of turns) {
    if (!coincide(pieces.at(-1)?.to ?? start, point(x0, y0), 1e-7)) pieces.push(lineTo(point(x0, y0)));
    pieces.push(quarter(point(x0, y0), point(x1, y1), point(x2, y2)));
  }
  return { start, pieces, closed };
}

const rounded: Drawer = (w, h, size) => {
  const r = Math.min(size, w / 2, h / 2);
  return [bends(true, [w - r, 0, w, 0, w, r], [w, h - r, w, h, w - r, h], [r, h, 0, h, 0, h - r], [0, r, 0, 0, r, 0])];
};

/** The front of the lid runs the same way round as the body, so that the non-zero rule fills it. */
const cylinder: Drawer = (w, h, size) => {
  const [r, middle] = [Math.min(size, h / 4), w / 2];
  return [
    bends(
      true,
      [0, r, 0, 0, middle, 0],
      [middle, 0, w, 0, w, r],
      [w, h - r, w, h, middle, h],
      [middle, h, 0, h, 0, h - r],
    ),
    bends(false, [w, r, w, 2 * r, middle, 2 * r], [middle, 2 * r, 0, 2 * r, 0, r]),
  ];
};

/** Its point is at the middle of the top edge. */
const brace: Drawer = (w, h) => {
  const [r, middle, waist] = [Math.min(h / 2, w / 4), w / 2, h / 2];
  return [
    bends(
      false,
      [0, h, 0, waist, r, waist],
      [middle - r, waist, middle, waist, middle, 0],
      [middle, 0, middle, waist, middle + r, waist],
      [w - r, waist, w, waist, w, h],
    ),
  ];
};

const DRAWERS = {
  rectangle: (w, h) => [rectangle(boxAt(0, 0, w, h))],
  ellipse: (w, h) => [ellipseIn(boxAt(0, 0, w, h))],
  diamond: (w, h) => [polygon([point(w / 2, 0), point(w, h / 2), point(w / 2, h), point(0, h / 2)])],
  triangle: (w, h) => [polygon([point(w / 2, 0), point(w, h), point(0, h)])],
  parallelogram: (w, h) => {
    const lean = Math.min(h * Math.tan(Math.PI / 9), w / 2);
    return [polygon([point(lean, 0), point(w, 0), point(w - lean, h), point(0, h)])];
  },
  rounded,
  cylinder,
  brace,
} satisfies Record<string, Drawer>;

export type BoxShape = keyof typeof DRAWERS;

/** A box that may be turned or mirrored: `matrix` keeps lengths, and takes its top left corner to the page. */
export interface Placement {
  readonly matrix: Matrix;
  readonly width: number;
  readonly height: number;
}

export function boxShape(kind: BoxShape, { matrix, width, height }: Placement, size = 0): PathGeometry {
  return fromOutline(transformOutline(matrix, DRAWERS[kind](width, height, size)))!;
}

const looksLike = (a: PathGeometry, b: PathGeometry): boolean =>
  a.segments.length === b.segments.length &&
  a.segments.every(
    (segment, i) => segment.kind === b.segments[i]!.kind && coincide(segment.to, b.segments[i]!.to, 1e-4),
  );

/** Finds the box that a preset was drawn in. Null if its points have been changed since, here or elsewhere. */
export function placementOf(path: Path, { kind, size }: Preset): Placement | null {
  // A corner with no radius has no direction, so the side after it gives one.
  const [along] = path.segments
    .slice(0, 2)
    .flatMap((first) => (isDrawn(first) && startDirection(path.start, first)) || []);
  if (!along) return null;
  // Every preset sets off along one of its box's axes, so eight frames are possible.
  const axes = [along, perpendicular(along), times(along, -1), times(perpendicular(along), -1)];
  for (const frame of axes.flatMap((axis) => [1, -1].map((hand) => compose(frameAt(ORIGIN, axis), scaling(1, hand))))) {
    const box = outlineBox(toOutline(transformGeometry(invert(frame)!, path)));
    if (!box) return null;
    const placement = {
      matrix: compose(frame, translation(point(box.minX, box.minY))),
      width: widthOf(box),
      height: heightOf(box),
    };
    if (looksLike(boxShape(kind, placement, size), path)) return placement;
  }
  return null;
}

/** A preset, drawn afresh in its transformed box. Null if the path is none, or if `m` would shear the box. */
export function transformPreset(m: Matrix, path: Path): PathGeometry | null {
  const { preset } = tiesOf(path);
  const placement = preset && placementOf(path, preset);
  if (!placement) return null;
  const moved = compose(m, placement.matrix);
  const [across, down] = [apply(linearPart(moved), point(1, 0)), apply(linearPart(moved), point(0, 1))];
  const [sx, sy] = [magnitude(across), magnitude(down)];
  if (!(sx * sy > 1e-9) || Math.abs(dot(across, down)) > 1e-6 * sx * sy) return null;
  const matrix = compose(moved, scaling(1 / sx, 1 / sy));
  return boxShape(preset.kind, { matrix, width: placement.width * sx, height: placement.height * sy }, preset.size);
}
