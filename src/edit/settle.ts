import { centreOf, type Box } from '../geometry/box';
import { changesBetween, type Change } from '../model/changes';
import { diagramOf, type Connector, type TiedLabel } from '../model/diagram';
import type { DrawingObject, Group, ObjectId, TextArea } from '../model/objects';
import type { Picture } from '../model/picture';
import { tiesOf, withTies } from '../model/ties';
import type { SceneContext } from '../scene/context';
import { nodeOf } from '../scene/scene';
import { frameOf } from '../scene/silhouette';
import { routed } from './diagram/route';
import { clearOfNeighbours, grownToHold, isRidden, seatOf, stationNear } from './diagram/tiedLabels';
import { anchorOf, centred, pinnedAt, toEditable } from './labels';
import { replaceAnywhere } from './snapshot';

/** What one step of settling may know and say. */
interface Settling {
  readonly root: Group;
  readonly earlier: Group;
  readonly changes: ReadonlyMap<ObjectId, Change>;
  readonly context: SceneContext;
  /** A font or formula is still loading, so the step could not be done for some object. */
  postpone(): void;
}

/** Gives the objects that have to change. */
type Step = (settling: Settling) => DrawingObject[];

/** A label whose words, font or alignment changed, but which was not moved, keeps its anchor where it was. */
const keepAnchors: Step = ({ changes, context: { sources }, postpone }) =>
  [...changes.values()].flatMap(({ was, now }) => {
    if (was?.kind !== 'text' || now.kind !== 'text' || was.transform !== now.transform) return [];
    const anchor = anchorOf(was, sources.typesetter);
    const pinned = anchor && pinnedAt(now, anchor, sources.typesetter);
    if (!pinned) postpone();
    return pinned ?? [];
  });

const touched = ({ root, changes }: Settling): TiedLabel[] =>
  [...diagramOf(root).labels.values()].filter(({ label, host }) => changes.has(label.id) || changes.has(host.id));

const targetsOf = ({ from, to }: Connector): DrawingObject[] =>
  [from?.target, to?.target].filter((target) => target !== undefined);

const hasDefaultAnchor = ({ latex }: TextArea): boolean => latex.hAlign === 'left' && latex.vAlign === 'baseline';

/**
 * A label that an arrow comes to is a node, which should stay in line with the others when it is reworded. So it is
 * anchored at its middle, unless its anchor was chosen or aligns several lines.
 */
const centreNodes: Step = ({ root, earlier, changes, context, postpone }) => {
  const before = diagramOf(earlier).connectors;
  return [...diagramOf(root).connectors.values()].flatMap((connector) => {
    if (!changes.has(connector.path.id)) return [];
    const old = before.get(connector.path.id);
    return targetsOf(connector).flatMap((target) => {
      if (target.kind !== 'text' || target.id === old?.from?.target.id || target.id === old?.to?.target.id) return [];
      if (!hasDefaultAnchor(target) || toEditable(target.latex.text).includes('\n')) return [];
      const node = centred(target, context);
      if (!node) postpone();
      return node ?? [];
    });
  });
};

/** The frames of the objects that connectors join to `shape`. */
function neighboursOf(shape: DrawingObject, { root, context }: Settling): Box[] {
  const joined = [...diagramOf(root).connectors.values()].map(targetsOf).filter((targets) => targets.includes(shape));
  return joined.flat().flatMap((target) => (target === shape ? [] : (frameOf(nodeOf(target, context)) ?? [])));
}

const growShapes: Step = (settling) =>
  touched(settling).flatMap((tied) => {
    if (!tiesOf(tied.host).fits || isRidden(tied.host)) return [];
    const node = nodeOf(tied.label, settling.context);
    if (node.pending) settling.postpone();
    const [frame, seat] = [frameOf(node), seatOf(tied, settling.context)];
    if (!frame || !seat || node.pending) return [];
    const grown = grownToHold(tied.host, seat.anchor, frame);
    return grown === tied.host ? [] : clearOfNeighbours(grown, tied.host, neighboursOf(tied.host, settling));
  });

const reroute: Step = ({ root, changes, context, postpone }) => {
  return [...diagramOf(root).connectors.values()].flatMap((connector) => {
    const targets = targetsOf(connector);
    if (![connector.path, ...targets].some(({ id }) => changes.has(id))) return [];
    if (!targets.some((target) => nodeOf(target, context).pending)) return routed(connector, context);
    postpone();
    return [];
  });
};

/** A riding label that was moved while its host stayed takes the nearest place along it. */
function withNewStation(tied: TiedLabel, { changes, context }: Settling): TiedLabel {
  const was = changes.get(tied.label.id)?.was;
  const wasMoved =
    was?.kind === 'text' &&
    was.latex === tied.label.latex &&
    was.text === tied.label.text &&
    was.transform !== tied.label.transform;
  if (!wasMoved || changes.has(tied.host.id) || !isRidden(tied.host)) return tied;
  const frame = frameOf(nodeOf(tied.label, context));
  const [station, tie] = [frame && stationNear(tied.host, centreOf(frame)), tiesOf(tied.label).label];
  return station && tie
    ? { ...tied, ...station, label: withTies(tied.label, { label: { ...tie, ...station } }) }
    : tied;
}

const seatLabels: Step = (settling) =>
  touched(settling).flatMap((untouched) => {
    const tied = withNewStation(untouched, settling);
    const seat = seatOf(tied, settling.context);
    if (!seat) return [];
    const { label } = tied;
    const { anchor, hAlign, vAlign } = seat;
    const isAligned = label.latex.hAlign === hAlign && label.latex.vAlign === vAlign;
    const aligned: TextArea = isAligned ? label : { ...label, latex: { ...label.latex, hAlign, vAlign } };
    const pinned = pinnedAt(aligned, anchor, settling.context.sources.typesetter);
    if (!pinned) settling.postpone();
    return pinned ?? label;
  });

/** A tie whose other end has gone is cut, so that a later object of that name is not caught by it. */
const cutLooseTies: Step = ({ root, earlier }) => {
  const [was, now] = [diagramOf(earlier), diagramOf(root)];
  return [...now.connectors.values()].flatMap(({ path, from, to }) => {
    const old = was.connectors.get(path.id);
    const cut = { ...(old?.from && !from && { from: null }), ...(old?.to && !to && { to: null }) };
    return Object.keys(cut).length > 0 ? withTies(path, cut) : [];
  });
};

const STEPS = [cutLooseTies, keepAnchors, centreNodes, growShapes, reroute, seatLabels];

/**
 * Completes an edit: whatever depends on the objects that changed since `before` follows them. Nothing else is
 * touched, so geometry that another program has moved stays as stored until the next edit of it.
 * `complete` is false if something had to wait for a font or a formula; settle again when that has loaded.
 */
export function settle(
  before: Picture,
  after: Picture,
  context: SceneContext,
): { picture: Picture; complete: boolean } {
  if (before.root === after.root && before.tex === after.tex) return { picture: after, complete: true };
  let [root, complete] = [after.root, true];
  const changes = changesBetween(before.root, root);
  // Another font size or macro changes the size of every label.
  if (before.tex.normalSize !== after.tex.normalSize || before.tex.preamble !== after.tex.preamble) {
    const { labels, named } = diagramOf(root);
    for (const now of [...[...labels.values()].map(({ label }) => label), ...named.values()]) {
      if (now.kind === 'text' && !changes.has(now.id)) changes.set(now.id, { was: now, now });
    }
  }
  for (const step of STEPS) {
    const changed = step({ root, earlier: before.root, changes, context, postpone: () => void (complete = false) });
    const next = replaceAnywhere(root, new Map(changed.map((object) => [object.id, object])));
    for (const [id, { was, now }] of changesBetween(root, next))
      changes.set(id, { was: changes.has(id) ? changes.get(id)?.was : was, now });
    root = next;
  }
  return { picture: root === after.root ? after : { ...after, root }, complete };
}
