import { containsBox, cornersOf, grow, heightOf, overlap, widthOf, type Box } from '../../geometry/box';
import { intersections } from '../../geometry/intersections';
import { measure } from '../../geometry/measure';
import {
  controlBox,
  edgesOf,
  flatten,
  outlineBox,
  type Edge,
  type FillRule,
  type Outline,
  type Subpath,
} from '../../geometry/outline';
import { lineTo, pointAt, slicePiece, type Piece } from '../../geometry/piece';
import {
  add,
  angleOf,
  coincide,
  cross,
  direction,
  distance,
  dot,
  point,
  subtract,
  times,
  type Point,
} from '../../geometry/point';
import { covers, distanceTo } from '../../geometry/proximity';

export interface Region {
  readonly outline: Outline;
  readonly rule: FillRule;
}

/** A side of a convex region, which lies to the right of it. */
interface Side {
  readonly from: Point;
  readonly along: Point;
}

/** What any of its regions covers, on the page. */
export interface Clip {
  readonly regions: readonly Region[];
  readonly edges: readonly Edge[];
  readonly box: Box | null;
  /** Null unless the clip is one convex shape. */
  readonly sides: readonly Side[] | null;
}

/** In bp. What sticks out by less is not cut. */
const SLACK = 0.02;
/** In bp. What cannot be cut may stick out this far without a remark, as lines and images do at a plot's axes. */
export const OVERHANG = 1;

function convexSides(outline: Outline): Side[] | null {
  const subpaths = outline.filter(({ pieces }) => pieces.length > 0);
  if (subpaths.length !== 1) return null;
  const corners = flatten({ ...subpaths[0]!, closed: true }, SLACK);
  const sides = corners.slice(1).flatMap((to, i) => {
    const from = corners[i]!;
    return coincide(from, to, 1e-4) ? [] : [{ from, along: direction(subtract(to, from))! }];
  });
  const turns = sides.map(({ along }, i) => {
    const before = sides.at(i - 1)!.along;
    return angleOf(point(dot(before, along), cross(before, along)));
  });
  const total = turns.reduce((sum, turn) => sum + turn, 0);
  const isConvex = Math.abs(Math.abs(total) - 2 * Math.PI) < 0.1 && turns.every((turn) => turn * total > -0.01);
  return isConvex ? sides.map(({ from, along }) => ({ from, along: times(along, Math.sign(total)) })) : null;
}

export function createClip(regions: readonly Region[]): Clip {
  const outline = regions.flatMap((region) => region.outline).map((subpath) => ({ ...subpath, closed: true }));
  return { regions, edges: outline.flatMap(edgesOf), box: outlineBox(outline), sides: convexSides(outline) };
}

const isWithin = ({ from, along }: Side, p: Point): boolean => cross(along, subtract(p, from)) >= -SLACK;

const shows = ({ sides, regions }: Clip, p: Point): boolean =>
  sides
    ? sides.every((side) => isWithin(side, p))
    : regions.some(({ outline, rule }) => covers(outline, rule, p) || distanceTo(outline, p) <= SLACK);

const boxOfEdge = ({ from, piece }: Edge): Box => controlBox([{ start: from, pieces: [piece], closed: false }])!;

/** The edge, divided wherever one of the others crosses it. */
function divided(edge: Edge, others: readonly Edge[]): Edge[] {
  const box = boxOfEdge(edge);
  const crossings = others.flatMap((other) => (overlap(box, boxOfEdge(other)) ? intersections(edge, other) : []));
  const cuts = [...new Set(crossings.map(({ ta }) => ta).filter((t) => t > 1e-9 && t < 1 - 1e-9))].sort(
    (a, b) => a - b,
  );
  if (cuts.length === 0) return [edge];
  const { from, piece } = edge;
  return [0, ...cuts].map((t, i) => ({
    from: pointAt(from, piece, t),
    piece: slicePiece(from, piece, t, cuts[i] ?? 1),
  }));
}

const middleOf = ({ from, piece }: Edge): Point => pointAt(from, piece, 0.5);

/** Whether a clip shows all, none or a part of what the outline encloses. */
export function shareShown(clip: Clip, outline: Outline): 'all' | 'none' | 'part' {
  const box = outlineBox(outline);
  if (!box || !clip.box || !overlap(box, grow(clip.box, SLACK))) return 'none';
  if (!containsBox(grow(clip.box, SLACK), box)) return 'part';
  if (clip.sides && cornersOf(box).every((corner) => shows(clip, corner))) return 'all';
  const isInside = outline
    .flatMap(edgesOf)
    .every((edge) => divided(edge, clip.edges).every((part) => shows(clip, middleOf(part))));
  const hasHole =
    !clip.sides && clip.edges.some(({ from }) => covers(outline, 'nonzero', from) && distanceTo(outline, from) > SLACK);
  return isInside && !hasHole ? 'all' : 'part';
}

/** A part of a line, and how far along the whole line it starts, which keeps its dashes in place. */
export interface Stretch {
  readonly subpath: Subpath;
  readonly startsAt: number;
}

export function cutLine(whole: Stretch, clip: Clip): Stretch[] {
  const stretches: { subpath: Subpath & { pieces: Piece[] }; startsAt: number }[] = [];
  let [travelled, isDrawing, isWhole] = [whole.startsAt, false, true];
  for (const edge of edgesOf(whole.subpath).flatMap((each) => divided(each, clip.edges))) {
    const { from: start, piece } = edge;
    const isShown = shows(clip, middleOf(edge));
    if (isShown && !isDrawing) stretches.push({ subpath: { start, pieces: [], closed: false }, startsAt: travelled });
    if (isShown) stretches.at(-1)!.subpath.pieces.push(piece);
    else isWhole = false;
    isDrawing = isShown;
    travelled +=
      piece.kind === 'line' ? distance(start, piece.to) : measure({ start, pieces: [piece], closed: false }).length;
  }
  return isWhole ? [whole] : stretches;
}

/** Sutherland and Hodgman's step, for curves too: what lies beyond the side gives way to a line along it. */
function cutAtSide(subpath: Subpath, side: Side): Subpath[] {
  const box = controlBox([subpath]);
  if (!box || cornersOf(box).every((corner) => isWithin(side, corner))) return [subpath];
  const reach = times(side.along, distance(side.from, subpath.start) + widthOf(box) + heightOf(box));
  const knife = { from: subtract(side.from, reach), piece: lineTo(add(side.from, reach)) };
  const kept = edgesOf({ ...subpath, closed: true })
    .flatMap((edge) => divided(edge, [knife]))
    .filter((edge) => isWithin(side, middleOf(edge)));
  const pieces = kept.flatMap(({ from, piece }, i) =>
    i === 0 || coincide(from, kept[i - 1]!.piece.to, 1e-6) ? [piece] : [lineTo(from), piece],
  );
  return kept[0] ? [{ start: kept[0].from, pieces, closed: true }] : [];
}

const cutAtSides = (outline: Outline, sides: readonly Side[]): Outline =>
  sides.reduce((rest, side) => rest.flatMap((subpath) => cutAtSide(subpath, side)), outline);

/** What the clip shows of a filled area. Null if neither of the two is convex. */
export function cutArea(area: Region, clip: Clip): Region[] | null {
  if (clip.sides) return [{ ...area, outline: cutAtSides(area.outline, clip.sides) }];
  const sides = convexSides(area.outline);
  return sides && clip.regions.map(({ outline, rule }) => ({ outline: cutAtSides(outline, sides), rule }));
}
