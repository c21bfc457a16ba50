import { boxAt, centreOf, heightOf, widthOf } from '../../geometry/box';
import {
  apply,
  compose,
  determinant,
  IDENTITY,
  meanScale,
  rotation,
  scaling,
  translation,
  type Matrix,
} from '../../geometry/matrix';
import { edgesOf, outlineBox, transformOutline, type Outline } from '../../geometry/outline';
import { endDirection, pointAt, startDirection, type Piece } from '../../geometry/piece';
import { add, angleOf, direction, ORIGIN, point, polar, subtract, times, type Point } from '../../geometry/point';
import { distanceTo } from '../../geometry/proximity';
import { bp, radians } from '../../geometry/units';
import type { DrawingObject } from '../../model/objects';
import { toOutline } from '../../model/pathGeometry';
import { createMarker, MARKER_SLOTS, type Marker, type MarkerSlot } from '../../model/stroke';
import { shapeOf } from '../../scene/markers/markerShape';
import { follow, lengthIn, type Context } from './context';
import { Losses } from './losses';
import { hostOf, isStretching, penWidthOf } from './paints';
import { angleFrom, urlFrom } from './values';
import { clippedTo, inViewport, transformed, viewMatrix } from './viewports';
import type { SvgElement } from './xml';

const PROPERTIES = { startMarker: 'marker-start', midMarker: 'marker-mid', endMarker: 'marker-end' } as const;

/** The format's triangle, rectangle, ellipse and diamond of any proportions, each with where its origin lies along it. */
const OWN_MARKERS = [
  { type: 91, origin: 0 },
  { type: 97, origin: 0.5 },
  { type: 99, origin: 0.5 },
  { type: 101, origin: 0.5 },
];

interface Vertex {
  readonly at: Point;
  /** The bisector of the path's directions there. */
  readonly angle: number;
}

function verticesOf(outline: Outline, joints: ReadonlySet<Piece>): Vertex[] {
  return outline.flatMap((subpath) => {
    const edges = edgesOf(subpath);
    const points = [subpath.start, ...edges.map(({ piece }) => piece.to)];
    return points.flatMap((at, i) => {
      if (i > 0 && joints.has(edges[i - 1]!.piece)) return [];
      const before = edges[i - 1] ?? (subpath.closed ? edges.at(-1) : undefined);
      const after = edges[i] ?? (subpath.closed ? edges[0] : undefined);
      const arriving = (before && endDirection(before.from, before.piece)) ?? ORIGIN;
      const leaving = (after && startDirection(after.from, after.piece)) ?? ORIGIN;
      return [{ at, angle: angleOf(direction(add(arriving, leaving)) ?? arriving) }];
    });
  });
}

/** Draws a marker with its reference point at the origin of `context`. */
function drawMarker(marker: SvgElement, context: Context): DrawingObject[] {
  const { reading } = context;
  const { attributes } = marker;
  const port = boxAt(
    0,
    0,
    lengthIn(context, attributes.markerWidth, 'x') ?? 3,
    lengthIn(context, attributes.markerHeight, 'y') ?? 3,
  );
  const reference = point(lengthIn(context, attributes.refX, 'x') ?? 0, lengthIn(context, attributes.refY, 'y') ?? 0);
  const scale = attributes.markerUnits === 'userSpaceOnUse' ? 1 : penWidthOf(context);
  const placing = compose(scaling(scale), translation(times(apply(viewMatrix(attributes, port), reference), -1)));
  const placed = { ...transformed(context, placing), style: reading.styles.of(marker) };
  const inner = inViewport(attributes, port, clippedTo(port, placed));
  return marker.children.flatMap((child) => reading.draw(child, inner));
}

const liesOn = (one: Outline, other: Outline, slack: number): boolean =>
  one
    .flatMap(edgesOf)
    .every(({ from, piece }) => [0, 0.5].every((t) => distanceTo(other, pointAt(from, piece, t)) <= slack));

/** The format's marker that looks the same as these objects, which are drawn for a path that points along x. */
function lookalike([only, ...others]: readonly DrawingObject[]): Marker | null {
  if (only?.kind !== 'path' || others.length > 0 || only.line.kind !== 'none' || only.fill.kind !== 'rgb') return null;
  const outline = toOutline(only).map((subpath) => ({ ...subpath, closed: true }));
  const box = outlineBox(outline);
  if (!box || outline.length > 1 || only.segments.length > 12) return null;
  const [size, width] = [widthOf(box), heightOf(box)];
  const slack = Math.min(size, width) / 100;
  for (const { type, origin } of OWN_MARKERS) {
    for (const facing of [1, -1]) {
      const x = centreOf(box).x + facing * (origin - 0.5) * size;
      const offset = Math.abs(x) < slack ? null : bp(-x);
      const marker = createMarker(type, {
        size: bp(size),
        width: bp(width),
        reversed: facing < 0,
        offset,
        paint: only.fill,
      });
      const shape = transformOutline([facing, 0, 0, 1, x, 0], shapeOf(marker, 0).outline);
      if (liesOn(shape, outline, slack) && liesOn(outline, shape, slack)) return marker;
    }
  }
  return null;
}

/** Null where the format would place or turn its marker differently, or has none that looks the same. */
function asOwnMarker(marker: SvgElement, slot: MarkerSlot, outline: Outline, context: Context): Marker | null {
  const { matrix, reading } = context;
  const { orient = '0' } = marker.attributes;
  const isAuto = orient.startsWith('auto');
  if (isStretching(matrix) || (isAuto && (slot === 'midMarker' || outline.some(({ closed }) => closed)))) return null;
  // The format's start marker points backwards.
  const turn = slot === 'startMarker' && orient === 'auto' ? Math.PI : 0;
  const scale = meanScale(matrix);
  const frame: Matrix = compose(
    scaling(scale, Math.sign(determinant(matrix)) * scale),
    turn ? rotation(turn) : IDENTITY,
  );
  const trial = { ...context, matrix: frame, clips: [], reading: { ...reading, losses: new Losses() } };
  const own = lookalike(drawMarker(marker, trial));
  reading.spent = trial.reading.spent;
  if (!own || trial.reading.losses.sentences().length > 0) return null;
  const along = subtract(apply(matrix, polar(1, angleFrom(orient))), apply(matrix, ORIGIN));
  return isAuto ? own : { ...own, angle: radians(angleOf(along)) };
}

export interface Markers {
  readonly own: Partial<Record<MarkerSlot, Marker>>;
  readonly shapes: DrawingObject[];
}

/** The markers of an outline in user units. With `isWhole`, the outline becomes one path, which can carry its own. */
export function markersOf(outline: Outline, joints: ReadonlySet<Piece>, isWhole: boolean, outer: Context): Markers {
  const { style, reading } = outer;
  const markers: Markers = { own: {}, shapes: [] };
  for (const slot of MARKER_SLOTS) {
    const url = urlFrom(style[PROPERTIES[slot]]);
    const marker = url && follow(reading, url.link, 'marker');
    if (!marker) continue;
    const context = { ...outer, host: hostOf(outer, outlineBox(outline) ?? boxAt(0, 0, 0, 0)) };
    const hasSameVertices = outline.length === 1 && (slot !== 'midMarker' || joints.size === 0);
    const own =
      isWhole && hasSameVertices && markers.shapes.length === 0 && asOwnMarker(marker, slot, outline, context);
    if (own) {
      markers.own[slot] = own;
      continue;
    }
    const { orient = '0' } = marker.attributes;
    const all = verticesOf(outline, joints);
    const vertices = { startMarker: all.slice(0, 1), midMarker: all.slice(1, -1), endMarker: all.slice(-1) }[slot];
    const turn = slot === 'startMarker' && orient === 'auto-start-reverse' ? Math.PI : 0;
    for (const { at, angle } of vertices) {
      const frame = compose(translation(at), rotation(orient.startsWith('auto') ? angle + turn : angleFrom(orient)));
      for (const shape of drawMarker(marker, transformed(context, frame))) markers.shapes.push(shape);
    }
  }
  return markers;
}
