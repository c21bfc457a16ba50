import { diagramOf } from '../../model/diagram';
import type { DrawingObject, Group } from '../../model/objects';
import type { SceneContext } from '../../scene/context';
import { nodeOf, sourcesSettled } from '../../scene/scene';
import { createPacer, nextTask } from '../slices';
import { unlessAborted, type Control } from './control';
import { isHeavierThan } from './weight';

/** Within both of these, a scene shows soonest if it is built in one go, and does not wait for its fonts. */
const LARGE_SCENE = 150_000;
const MANY_LABELS = 300;
const OBJECTS_BETWEEN_PAUSES = 16;

/** Each group comes after its members, so that building it only gathers their nodes. */
function insideOut(group: Group, found: DrawingObject[] = []): DrawingObject[] {
  for (const child of group.children) {
    if (child.kind === 'group') insideOut(child, found);
    else found.push(child);
  }
  found.push(group);
  return found;
}

/** Fills `context` with the nodes of a large drawing in slices of time, so that showing it finds them ready. */
export async function buildScene(root: Group, context: SceneContext, { signal, report }: Control): Promise<void> {
  let waiting = insideOut(root);
  if (!isHeavierThan(LARGE_SCENE, root) && waiting.filter(({ kind }) => kind === 'text').length < MANY_LABELS) return;
  const [pace, total] = [createPacer(), waiting.length];
  while (waiting.length > 0) {
    const pending: DrawingObject[] = [];
    for (const [i, object] of waiting.entries()) {
      if (i % OBJECTS_BETWEEN_PAUSES === 0 || object.kind === 'group') {
        await pace();
        signal.throwIfAborted();
        report({ step: 'Laying out the drawing', fraction: (total - waiting.length + i - pending.length) / total });
      }
      // A node that waits for a font is not kept, so its group would build it again.
      const mustWait = object.kind === 'group' && pending.length > 0;
      if (mustWait || nodeOf(object, context).pending) pending.push(object);
    }
    waiting = pending;
    if (waiting.length > 0) await unlessAborted(sourcesSettled(context.sources), signal);
  }
  await pace();
  diagramOf(root);
  await nextTask();
}
