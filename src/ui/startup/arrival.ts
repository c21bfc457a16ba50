import { autosaveOf, isAtRisk } from '../../commands/autosave';
import { open } from '../../commands/file';
import { holdsDrawing, openLink } from '../../commands/links';
import { takeFiles } from '../../commands/opening';
import { restoreLastDrawing } from '../../commands/recovery';
import { editor, run } from '../editor';

interface LaunchQueue {
  setConsumer(consumer: (launch: { files: readonly FileSystemFileHandle[] }) => void): void;
}

/** Files that the system opens with the installed app. */
function listenToLaunches(): void {
  (window as { launchQueue?: LaunchQueue }).launchQueue?.setConsumer(({ files }) => {
    const given = files.map(async (handle) => Object.assign(await handle.getFile(), { handle }));
    run({ ...open, run: async () => takeFiles(editor, await Promise.all(given)) });
  });
}

async function followLink(): Promise<boolean> {
  const { hash, pathname, search } = location;
  if (!holdsDrawing(hash)) return false;
  // A reload must bring back the drawing as it has been edited, and must not try a harmful link again.
  history.replaceState(null, '', pathname + search);
  return openLink(editor, hash);
}

function guardLeaving(): void {
  const autosave = autosaveOf(editor);
  document.addEventListener('visibilitychange', () => void autosave.flush());
  window.addEventListener('beforeunload', (event) => {
    void autosave.flush();
    if (isAtRisk(editor.getState())) event.preventDefault();
  });
}

/** Starts to keep work, and shows the drawing that this visit is for: a link's, a file's, or the last one. */
export async function arrive(): Promise<void> {
  guardLeaving();
  listenToLaunches();
  window.addEventListener('hashchange', () => run({ ...open, run: async () => void (await followLink()) }));
  editor.setState({ isRestoring: true });
  if (!(await followLink())) await restoreLastDrawing(editor);
  editor.setState({ isRestoring: false });
}
