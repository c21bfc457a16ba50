import { downloadAction } from '../../commands/saving';
import { sceneOf } from '../../store/derived';
import { onFault, reportFault, type Fault } from '../../store/faults';
import { messageOf, notify } from '../../store/notices';
import { selectAnywhere } from '../../store/selection';
import { editor } from '../editor';

const said = new Set<string>();

/** A fault in drawing comes back with every frame, so each is told once for each drawing. */
function tell({ doing, error, object }: Fault): void {
  const text = `Could not ${doing}: ${messageOf(error).replace(/\.$/, '')}. The drawing is intact, and can be saved.`;
  const key = `${editor.getState().opening} ${text}`;
  if (said.has(key)) return;
  said.add(key);
  console.error(error);
  const action = object ? { label: 'Find it', run: () => selectAnywhere(editor, object.id) } : downloadAction(editor);
  // The state must not change in the middle of a render.
  queueMicrotask(() => notify(editor, { kind: 'error', text, action }));
}

export function listenToFaults(): void {
  onFault(tell);
  editor.subscribe((state, previous) => {
    if (state.picture === previous.picture && state.arrivals === previous.arrivals) return;
    const { failure } = sceneOf(state);
    if (failure) reportFault({ doing: 'draw one object', ...failure });
  });
  // An error event with no error is the browser's own remark, such as that on a loop of resizes.
  window.addEventListener('error', ({ error }) => error && tell({ doing: 'finish that', error }));
  window.addEventListener('unhandledrejection', ({ reason }) => tell({ doing: 'finish that', error: reason }));
}
