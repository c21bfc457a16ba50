import type { ExportHost } from '../export/types';
import type { Picture } from '../model/picture';
import { sceneContext } from '../scene/context';
import { buildScene } from '../storage/jobs/buildScene';
import { unlessAborted, type Control } from '../storage/jobs/control';
import type { Editor, ImageFiles } from '../store/state';
import { isAtRisk, makeSafe } from './autosave';
import { withProgress } from './progress';

// A drawing is read and laid out behind the current one, which stays in use until the new one can be shown at once.

const arrivals = new WeakMap<Editor, AbortController>();

export const isArriving = (editor: Editor): boolean => arrivals.has(editor);

function gestureEnded(editor: Editor): Promise<void> {
  return new Promise((resolve) => {
    const stopWatching = editor.subscribe(({ before }) => {
      if (before) return;
      stopWatching();
      resolve();
    });
  });
}

/**
 * Runs the slow part of opening `name`, and then lets any edit that was begun meanwhile be finished and stored.
 * Null if it was cancelled, by the user or by the opening of something else.
 */
export async function whileArriving<Value>(
  editor: Editor,
  name: string,
  work: (control: Control) => Promise<Value>,
): Promise<Value | null> {
  const [stopper, start] = [new AbortController(), editor.getState()];
  arrivals.get(editor)?.abort();
  arrivals.set(editor, stopper);

  async function arrive(control: Control): Promise<Value> {
    const value = await work(control);
    const { before } = editor.getState();
    if (before && before !== start.before) {
      control.report({ step: 'Waiting for your edit to end', fraction: null });
      await unlessAborted(gestureEnded(editor), control.signal);
    }
    control.report({ step: 'Storing the current drawing', fraction: null });
    if (isAtRisk(editor.getState())) await makeSafe(editor);
    return value;
  }

  try {
    return await withProgress(`Opening ${name}`, arrive, stopper);
  } finally {
    if (arrivals.get(editor) === stopper) arrivals.delete(editor);
  }
}

/** The host to show a drawing with, under which its scene has been built if that is slow. */
export async function readyHost(
  editor: Editor,
  { picture, images }: { picture: Picture; images: ImageFiles },
  control: Control,
): Promise<ExportHost> {
  const { createHost, labelView } = editor.getState();
  const host = createHost(images);
  await buildScene(picture.root, sceneContext(picture, host, labelView), control);
  return host;
}
