import { boxBetween, grow, transformBox, type Box } from '../../geometry/box';
import { translation } from '../../geometry/matrix';
import type { Edge } from '../../geometry/outline';
import { lineTo } from '../../geometry/piece';
import { add, angleOf, distance, dot, point, polar, subtract, type Point } from '../../geometry/point';
import { isConnector } from '../../model/diagram';
import type { ObjectId } from '../../model/objects';
import { paperBox, typeblockBox } from '../../model/picture';
import { tiesOf, type Guide } from '../../model/ties';
import { snapToGrid } from '../../scene/grid';
import { frameOf } from '../../scene/silhouette';
import { gestureBase } from '../../store/history';
import type { EditorState, SnapMark } from '../../store/state';
import { visibleArea } from '../../store/view';
import type { Pointer } from '../tool';
import { alignAlong } from './alignment';
import { crossingsOf, edgesNear, edgesOfNodes, landmarkNear, nearest, type Catch } from './features';
import { feetOn } from './feet';
import { NOTHING, sceneryIn } from './scenery';

export const ANGLE_STEP = Math.PI / 12;

/** How many objects are asked, so that a crowded picture snaps as quickly as a bare one. */
const MOST_UNDER_POINTER = 24;
const MOST_NEIGHBOURS = 60;

export interface Snapped {
  readonly point: Point;
  readonly marks: readonly SnapMark[];
}

export interface SnapOptions {
  /** With Shift, the point goes on a ray from here, at a multiple of 15 degrees. */
  readonly from?: Point;
  /** Objects that must not be snapped to. */
  readonly moving?: ReadonlySet<ObjectId>;
  /** More points to snap to, such as those of the path being drawn. If `from` is one, a line runs from it. */
  readonly vertices?: readonly Point[];
}

const caught = ({ kind, at }: Catch): Snapped => ({ point: at, marks: [{ kind, at }] });

const guidesOf = ({ picture }: EditorState): readonly Guide[] => tiesOf(picture.root).guides;

const gridPoint = ({ picture }: EditorState, p: Point): Point | null =>
  picture.settings.lockGrid ? snapToGrid(picture.settings.grid, paperBox(picture), p) : null;

/** The stretch of each guide that passes by `p`. */
function guideEdges(state: EditorState, p: Point, reach: number): Edge[] {
  return guidesOf(state).map(({ axis, at }) => {
    const [from, to] = [-2, 2].map((way) =>
      axis === 'x' ? point(at, p.y + way * reach) : point(p.x + way * reach, at),
    );
    return { from: from!, piece: lineTo(to!) };
  });
}

/** The frames of the objects in view round `box`, looking further afield while there are few. */
function neighbours(state: EditorState, box: Box, moving: ReadonlySet<ObjectId>): Box[] {
  if (!state.snapToObjects) return [];
  const inView = sceneryIn(state, visibleArea(state.view), moving, MOST_NEIGHBOURS);
  const nodes =
    inView.length < MOST_NEIGHBOURS
      ? inView
      : sceneryIn(state, grow(box, 120 / state.view.scale), moving, MOST_NEIGHBOURS);
  const frames = nodes.filter(({ object }) => !isConnector(object)).flatMap((node) => frameOf(node) ?? []);
  const typeblock = typeblockBox(gestureBase(state).picture);
  return typeblock ? [...frames, typeblock] : frames;
}

/** Lines a box up with its neighbours and the guides. An axis that finds nothing takes its shift from `fallback`. */
function aligned(state: EditorState, box: Box, others: readonly Box[], reach: number, fallback: Point): Snapped {
  const [x, y] = (['x', 'y'] as const).map((axis) => alignAlong(axis, box, others, guidesOf(state), reach));
  const shift = point(x?.shift ?? fallback.x, y?.shift ?? fallback.y);
  const placed = transformBox(translation(shift), box);
  return { point: shift, marks: [...(x?.marks(placed) ?? []), ...(y?.marks(placed) ?? [])] };
}

function onRay(from: Point, p: Point, edges: readonly Edge[], reach: number, grid: Point | null): Snapped {
  const along = polar(1, Math.round(angleOf(subtract(p, from)) / ANGLE_STEP) * ANGLE_STEP);
  const foot = (q: Point, beyond = 0): Point =>
    add(from, polar(dot(subtract(q, from), along) + beyond, angleOf(along)));
  const crossing = nearest(crossingsOf({ from, piece: lineTo(foot(p, 2 * reach)) }, edges), foot(p), reach);
  const at = crossing?.at ?? foot(grid ?? p);
  return {
    point: at,
    marks: [
      { kind: 'line', from, to: at },
      { kind: crossing ? 'intersection' : 'angle', at },
    ],
  };
}

/** Where the pointer means: exact points come first, then the grid, then paths, then alignment with other objects. */
export function snapPoint(
  state: EditorState,
  pointer: Pointer,
  { from, moving = NOTHING, vertices = [] }: SnapOptions = {},
): Snapped {
  const { point: p, reach } = pointer;
  if (pointer.exact) return { point: p, marks: [] };
  const ray = pointer.shift && from;
  if (pointer.mod) return ray ? onRay(ray, p, [], reach, null) : { point: p, marks: [] };

  const spot = boxBetween(p, p);
  const range = ray ? reach + distance(ray, p) * (ANGLE_STEP / 2) : reach;
  const nodes = state.snapToObjects ? sceneryIn(state, grow(spot, range), moving, MOST_UNDER_POINTER) : [];
  const near = edgesNear(edgesOfNodes(nodes, reach), p, range);
  const [edges, guides, grid] = [near.map(({ edge }) => edge), guideEdges(state, p, range), gridPoint(state, p)];
  if (ray) return onRay(ray, p, [...edges, ...guides], reach, grid);

  const landmark =
    nearest(
      vertices.map((at): Catch => ({ kind: 'vertex', at })),
      p,
      reach,
    ) ?? landmarkNear(nodes, edges, guides, p, reach);
  if (landmark) return caught(landmark);
  if (grid) {
    const { point: shift, marks } = aligned(state, spot, [], reach, subtract(grid, p));
    return marks.length > 0 ? { point: add(p, shift), marks } : caught({ kind: 'grid', at: grid });
  }
  if (near[0]) {
    const isLineEnd = from && vertices.includes(from) && distance(from, p) > 2 * reach;
    const feet = isLineEnd ? edges.flatMap((edge) => feetOn(edge, from)) : [];
    return caught(nearest(feet, p, reach) ?? { kind: 'path', at: near[0].at });
  }
  const own = state.snapToObjects ? vertices.slice(-MOST_NEIGHBOURS).map((vertex) => boxBetween(vertex, vertex)) : [];
  const { point: shift, marks } = aligned(
    state,
    spot,
    [...neighbours(state, spot, moving), ...own],
    0.6 * reach,
    point(0, 0),
  );
  return { point: add(p, shift), marks };
}

/** What is being dragged: its frame, and the vertex or centre of it that was nearest to the press. */
export interface Dragged {
  readonly frame: Box;
  readonly grip: Point;
  readonly moving: ReadonlySet<ObjectId>;
}

/** How far a drag by `by` really moves: its grip snaps to exact points and the grid, its frame to its neighbours. */
export function snapMove(state: EditorState, pointer: Pointer, { frame, grip, moving }: Dragged, by: Point): Snapped {
  const free = !pointer.shift ? null : Math.abs(by.x) > Math.abs(by.y) ? 'x' : 'y';
  const held = (p: Point): Point => point(free === 'y' ? 0 : p.x, free === 'x' ? 0 : p.y);
  if (pointer.mod) return { point: held(by), marks: [] };

  const { reach } = pointer;
  const at = add(grip, held(by));
  const nodes =
    state.snapToObjects && !free ? sceneryIn(state, grow(boxBetween(at, at), reach), moving, MOST_UNDER_POINTER) : [];
  const edges = edgesNear(edgesOfNodes(nodes, reach), at, reach).map(({ edge }) => edge);
  const landmark = landmarkNear(nodes, edges, [], at, reach);
  if (landmark) return { point: subtract(landmark.at, grip), marks: [landmark] };

  const grid = gridPoint(state, at);
  const box = transformBox(translation(held(by)), frame);
  const snapped = aligned(state, box, grid ? [] : neighbours(state, box, moving), reach, subtract(grid ?? at, at));
  const gridMark: SnapMark[] = grid && snapped.marks.length === 0 ? [{ kind: 'grid', at: grid }] : [];
  return { point: held(add(held(by), snapped.point)), marks: [...snapped.marks, ...gridMark] };
}
