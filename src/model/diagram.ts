import {
  isShape,
  type DrawingObject,
  type Group,
  type ObjectId,
  type Path,
  type Shape,
  type TextArea,
} from './objects';
import { mayHaveTies, tiesOf, type End, type LabelTie, type Route, type Side } from './ties';

export interface Attachment {
  readonly target: DrawingObject;
  readonly side: Side | null;
}

export interface Connector {
  readonly path: Path;
  readonly route: Route;
  /** Null for an end that lies free on the page. */
  readonly from: Attachment | null;
  readonly to: Attachment | null;
}

export interface TiedLabel extends Omit<LabelTie, 'host'> {
  readonly label: TextArea;
  readonly host: Shape;
}

/**
 * The ties of a picture that hold. A label hangs on a shape, and a connector on anything but a connector, a tied label
 * or a group, so no cycle can form. A tie that breaks this rule, or whose name is missing or used twice, is void.
 */
export interface Diagram {
  /** The objects whose name is theirs alone. */
  readonly named: ReadonlyMap<string, DrawingObject>;
  /** Every name that is given or referred to. */
  readonly namesInUse: ReadonlySet<string>;
  readonly connectors: ReadonlyMap<ObjectId, Connector>;
  /** By the label's id. */
  readonly labels: ReadonlyMap<ObjectId, TiedLabel>;
  /** By the host's id. */
  readonly labelsOn: ReadonlyMap<ObjectId, readonly TiedLabel[]>;
}

const taggedMembers = new WeakMap<Group, DrawingObject[]>();

function taggedIn(group: Group): DrawingObject[] {
  let tagged = taggedMembers.get(group);
  if (tagged) return tagged;
  tagged = [];
  for (const child of group.children) {
    if (child.kind === 'group') for (const member of taggedIn(child)) tagged.push(member);
    else if (mayHaveTies(child)) tagged.push(child);
  }
  taggedMembers.set(group, tagged);
  return tagged;
}

export const isConnector = (object: DrawingObject): boolean =>
  object.kind === 'path' && !object.closed && tiesOf(object).route !== null;

export const canBeTarget = (object: DrawingObject, { labels }: Pick<Diagram, 'labels'>): boolean =>
  object.kind !== 'group' && !isConnector(object) && !labels.has(object.id);

function readDiagram(root: Group): Diagram {
  const tagged = taggedIn(root);
  const named = new Map<string, DrawingObject>();
  const given = new Set<string>();
  for (const object of tagged) {
    const { name } = tiesOf(object);
    if (name === null) continue;
    if (given.has(name)) named.delete(name);
    else named.set(name, object);
    given.add(name);
  }

  const labels = new Map<ObjectId, TiedLabel>();
  const labelsOn = new Map<ObjectId, TiedLabel[]>();
  for (const label of tagged) {
    const tie = tiesOf(label).label;
    const host = tie && named.get(tie.host);
    if (!tie || !host || label.kind !== 'text' || !isShape(host)) continue;
    const tied = { ...tie, label, host };
    labels.set(label.id, tied);
    labelsOn.set(host.id, [...(labelsOn.get(host.id) ?? []), tied]);
  }

  const attach = (end: End | null): Attachment | null => {
    const target = end && named.get(end.name);
    return target && canBeTarget(target, { labels }) ? { target, side: end.side } : null;
  };
  const connectors = new Map<ObjectId, Connector>();
  for (const path of tagged) {
    const { route, from, to } = tiesOf(path);
    if (route && path.kind === 'path' && isConnector(path))
      connectors.set(path.id, { path, route, from: attach(from), to: attach(to) });
  }

  const referred = tagged.map(tiesOf).flatMap(({ label, from, to }) => [label?.host, from?.name, to?.name]);
  const namesInUse = new Set([...given, ...referred.filter((name) => name !== undefined)]);
  return { named, namesInUse, connectors, labels, labelsOn };
}

const diagrams = new WeakMap<Group, Diagram>();

export function diagramOf(root: Group): Diagram {
  const diagram = diagrams.get(root) ?? readDiagram(root);
  diagrams.set(root, diagram);
  return diagram;
}

/** a to z, then a1 to z1 and so on, leaving out those in use: the names that a person gives TikZ nodes. */
export function* freshNames({ namesInUse }: Diagram): Generator<string, never> {
  for (let i = 0; ; i++) {
    const name = String.fromCharCode(97 + (i % 26)) + (Math.floor(i / 26) || '');
    if (!namesInUse.has(name)) yield name;
  }
}
