import { centreOf, grow, heightOf, overlap, transformBox, widthOf, type Box } from '../../geometry/box';
import { translation } from '../../geometry/matrix';
import { lineTo } from '../../geometry/piece';
import { add, ORIGIN, perpendicular, point, times, type Point } from '../../geometry/point';
import { BP_PER_UNIT } from '../../geometry/units';
import { canBeTarget, diagramOf, freshNames, isConnector, type Attachment } from '../../model/diagram';
import {
  createPath,
  type DrawingObject,
  type Path,
  type PathStyle,
  type Shape,
  type TextArea,
} from '../../model/objects';
import { lastPoint } from '../../model/pathGeometry';
import { mayHaveTies, tiesOf, withTies, type Route, type Side } from '../../model/ties';
import { nodeOf } from '../../scene/scene';
import { frameOf } from '../../scene/silhouette';
import { SIDE_DIRECTIONS } from '../../scene/terminals';
import { duplicate } from '../copies';
import {
  insert,
  locate,
  mapSelected,
  membersOf,
  selectedObjects,
  soleSelected,
  withMembers,
  withObjects,
  withSelection,
  type Edit,
  type Snapshot,
} from '../snapshot';
import { bulgesLeft, isRidden } from './tiedLabels';

/** Where a connector ends: on an object, or free at `at`. */
export interface Landing {
  readonly at: Point;
  readonly attachment: Attachment | null;
}

export type ConnectorEnd = 'from' | 'to';

export const STRAIGHT: Route = { kind: 'straight', angle: 0 };

/** Makes sure that an object has a name of its own. */
function named(snapshot: Snapshot, { id }: DrawingObject): [Snapshot, string] {
  const diagram = diagramOf(snapshot.picture.root);
  const { object } = locate(snapshot.picture.root, id)!;
  const { name } = tiesOf(object);
  if (name !== null && diagram.named.get(name) === object) return [snapshot, name];
  const fresh = freshNames(diagram).next().value;
  return [withObjects(snapshot, [withTies(object, { name: fresh })]), fresh];
}

/** Puts one end of a connector somewhere else. Settling then routes it. */
export function landEnd(snapshot: Snapshot, connector: Path, end: ConnectorEnd, { at, attachment }: Landing): Snapshot {
  const [withName, name] = attachment ? named(snapshot, attachment.target) : [snapshot, null];
  const [start, to] = end === 'from' ? [at, lastPoint(connector)] : [connector.start, at];
  const moved = withTies(
    { ...connector, start, segments: [lineTo(to)] },
    { [end]: attachment && { name, side: attachment.side } },
  );
  const ties = tiesOf(moved);
  const isLoop = ties.from !== null && ties.from.name === ties.to?.name;
  return withObjects(withName, [!isLoop && ties.route?.kind === 'loop' ? withTies(moved, { route: STRAIGHT }) : moved]);
}

/** Adds a connector, and selects it. */
export const connect =
  (from: Landing, to: Landing, route: Route, style: PathStyle): Edit =>
  (snapshot) => {
    const path = withTies(createPath({ start: from.at, segments: [lineTo(to.at)], closed: false }, style), {
      route: STRAIGHT,
    });
    const started = landEnd(insert(snapshot, [path]), path, 'from', from);
    return reroute(route)(landEnd(started, soleSelected(started) as Path, 'to', to));
  };

export const reroute =
  (route: Route) =>
  (snapshot: Snapshot): Snapshot =>
    mapSelected(snapshot, (object) => (isConnector(object) ? withTies(object, { route }) : object));

/** Turns connectors and presets into ordinary paths, which point editing may then change freely. */
export const asPlainPath = <T extends DrawingObject>(object: T): T =>
  mayHaveTies(object) ? withTies(object, { route: null, from: null, to: null, preset: null }) : object;

/** Lets the selected connectors and labels lie where they are, tied to nothing. */
export const untie: Edit = (snapshot) => {
  const { labelsOn } = diagramOf(snapshot.picture.root);
  const labels = selectedObjects(snapshot)
    .flatMap(({ id }) => labelsOn.get(id) ?? [])
    .map(({ label }) => withTies(label, { label: null }));
  return mapSelected(withObjects(snapshot, labels), (object) =>
    mayHaveTies(object) ? withTies(object, { route: null, from: null, to: null, label: null }) : object,
  );
};

/** Ties a new label to a member of the current group, directly above it. A closed shape will grow to hold it. */
export function tieLabel(snapshot: Snapshot, host: Shape, label: TextArea): Snapshot {
  const [withName, name] = named(snapshot, host);
  const tied = withTies(label, { label: { host: name, at: 0.5, onLeft: bulgesLeft(host) } });
  const index = membersOf(withName).findIndex(({ id }) => id === host.id);
  const fitting = withTies(membersOf(withName)[index]!, { fits: !isRidden(host) });
  const members = membersOf(withName).toSpliced(index, 1, fitting, tied);
  return withMembers(withName, members);
}

const STEP_GAP = BP_PER_UNIT.cm;
const MOST_SIDESTEPS = 12;
const LABEL_LATTICE = times(point(3, 2), BP_PER_UNIT.cm);

/** From an object to its connected copy. Labels differ in size, so they keep to a lattice, on which squares close. */
function stepFor({ kind }: DrawingObject, frame: Box): Point {
  const least = point(widthOf(frame) + STEP_GAP, heightOf(frame) + STEP_GAP);
  const onLattice = (axis: 'x' | 'y'): number => Math.ceil(least[axis] / LABEL_LATTICE[axis]) * LABEL_LATTICE[axis];
  return kind === 'text' ? point(onLattice('x'), onLattice('y')) : least;
}

/** Adds a copy of the selected shape on one side of it, with a connector to it, and selects the copy. */
export const addConnectedCopy =
  (side: Side, route: Route, style: PathStyle): Edit =>
  (snapshot, context) => {
    const source = soleSelected(snapshot);
    const frame = source && frameOf(nodeOf(source, context));
    const diagram = diagramOf(snapshot.picture.root);
    if (!frame || !canBeTarget(source, diagram)) return snapshot;

    const [way, step] = [SIDE_DIRECTIONS[side], stepFor(source, frame)];
    const stride = (towards: Point): Point => point(towards.x * step.x, towards.y * step.y);
    // Where the place is taken, the copy goes beside it, to one side and then the other. A backdrop takes no place.
    const taken = membersOf(snapshot)
      .filter((object) => canBeTarget(object, diagram))
      .flatMap((object) => frameOf(nodeOf(object, context)) ?? [])
      .filter((box) => !overlap(box, grow(frame, -1)));
    const places = Array.from({ length: MOST_SIDESTEPS }, (_, i) =>
      add(stride(way), times(stride(perpendicular(way)), Math.ceil(i / 2) * (i % 2 ? 1 : -1))),
    );
    const by =
      places.find((place) => !taken.some((box) => overlap(box, transformBox(translation(place), frame)))) ??
      places[0] ??
      ORIGIN;

    const copied = duplicate(by)(snapshot, context);
    const copy = soleSelected(copied) ?? source;
    const landing = (target: DrawingObject): Landing => ({ at: centreOf(frame), attachment: { target, side: null } });
    return withSelection(connect(landing(source), landing(copy), route, style)(copied, context), [copy]);
  };
