import { diagramOf } from '../../model/diagram';
import { selectedObjects, type Snapshot } from '../snapshot';

/** The selection, with the labels of its shapes, which go wherever their shapes go. */
export function withFollowers(snapshot: Snapshot): Snapshot {
  const { labelsOn } = diagramOf(snapshot.picture.root);
  if (labelsOn.size === 0) return snapshot;
  const labels = selectedObjects(snapshot).flatMap(({ id }) => labelsOn.get(id) ?? []);
  const selection = [...new Set([...snapshot.selection, ...labels.map(({ label }) => label.id)])];
  return { picture: snapshot.picture, scope: snapshot.scope, selection };
}
