import type { ExportHost } from '../export/types';
import { deleteRecord, listRecords, readRecord, storageProblem } from '../storage/database';
import { KeptDrawing, type Work } from '../storage/keptDrawing';
import { claimDrawing } from '../storage/locks';
import type { DrawingRecord, PartKey } from '../storage/records';
import { beginTrial, failedTrial, lastShown, noteShown } from '../storage/visits';
import { blankPicture, showDocument, UNTITLED } from '../store/document';
import { notify, notifyFailure } from '../store/notices';
import type { Editor, Notice } from '../store/state';
import { isArriving, readyHost, whileArriving } from './arriving';
import { autosaveOf } from './autosave';
import { reportMissing } from './bitmaps';
import { mayReplaceDrawing } from './leaving';

/** In ms: how long a page that is being replaced may take to let go of its drawing, and how long a trial lasts. */
const HANDOVER = 1000;
const TRIAL = 5000;

const showRecent = (editor: Editor): Notice['action'] => ({
  label: 'Recent drawings…',
  run: () => editor.setState({ dialog: { kind: 'recent' } }),
});

interface Fetched {
  readonly kept: KeptDrawing;
  readonly work: Work;
  readonly host: ExportHost;
}

/** Reads a kept drawing and lays it out. Null if that was cancelled. */
function fetchKept(
  editor: Editor,
  { id, file }: DrawingRecord,
  options: { state?: PartKey; isCopy?: boolean } = {},
): Promise<Fetched | null> {
  return whileArriving(editor, file.name, async (control) => {
    const { kept, work } = await KeptDrawing.open(id, { ...options, control });
    const endTrial = kept.record && beginTrial(kept.record);
    return { kept, work, host: await readyHost(editor, work, control).finally(endTrial) };
  });
}

function show(editor: Editor, { kept, work, host }: Fetched): void {
  const { standing, ...file } = work.file;
  const { picture, images } = work;
  // What a file that is behind holds is not known. It is enough that it is not this picture.
  const saved = { current: picture, behind: blankPicture(), none: null }[standing];
  autosaveOf(editor).resume(kept, () => showDocument(editor, picture, { ...file, saved }, images, host));
  reportMissing(editor);
}

/** If the drawing hangs or kills the page before the trial is over, the next visit does not bring it back unasked. */
function showOnTrial(editor: Editor, fetched: Fetched): void {
  const { record } = fetched.kept;
  const endTrial = record && beginTrial(record);
  show(editor, fetched);
  setTimeout(() => {
    endTrial?.();
    autosaveOf(editor).touch();
  }, TRIAL);
}

async function restore(
  editor: Editor,
  record: DrawingRecord,
  patience: number,
  hasBegun: () => boolean,
): Promise<void> {
  const { id, file } = record;
  const release = await claimDrawing(id, patience);
  if (!release) return;
  const holdBack = (kind: Notice['kind'], text: string): void => {
    release();
    notify(editor, { kind, text, action: showRecent(editor) });
  };
  if (failedTrial(record)) {
    const text = `Ajar stopped just after it last opened ${file.name}, so it has not opened it again. The drawing and its earlier states are kept.`;
    return holdBack('warning', text);
  }
  try {
    const fetched = hasBegun() ? null : await fetchKept(editor, record);
    if (!fetched || hasBegun()) return holdBack('info', `${file.name} is kept among your recent drawings.`);
    fetched.kept.claim = release;
    showOnTrial(editor, fetched);
  } catch (error) {
    holdBack('error', `Could not bring back ${file.name}. ${storageProblem(error)}`);
  }
}

/** Brings back what this tab showed, or in a new tab the latest drawing, unless the user gets going first. */
export async function restoreLastDrawing(editor: Editor): Promise<void> {
  const [id, start] = [lastShown(), editor.getState()];
  if (id === '') return;
  function hasBegun(): boolean {
    const { picture, before, dialog } = editor.getState();
    if (isArriving(editor)) return true;
    return picture !== start.picture || start.keeping !== 'idle' || before !== null || dialog?.kind === 'recent';
  }
  // Storage that cannot be read is reported at the first edit, when there is something to lose.
  const record = await (id ? readRecord(id) : listRecords().then(([latest]) => latest)).catch(() => undefined);
  if (record) await restore(editor, record, id ? HANDOVER : 0, hasBegun);
  noteShown(autosaveOf(editor).id ?? '');
}

/** Opens a kept drawing, or an earlier state of it. One that another tab has opens as a copy. */
export async function openKept(editor: Editor, record: DrawingRecord, state?: PartKey): Promise<void> {
  const { id, file } = record;
  const autosave = autosaveOf(editor);
  await autosave.flush();
  const isOwn = autosave.id === id;
  const release = isOwn ? null : await claimDrawing(id);
  const isCopy = !isOwn && !release;
  try {
    const fetched = await fetchKept(editor, record, { state, isCopy });
    if (!fetched || !(await mayReplaceDrawing(editor))) return release?.();
    fetched.kept.claim = isOwn ? autosave.handOverClaim() : release;
    editor.setState({ notices: [] });
    showOnTrial(editor, fetched);
    if (isCopy) notify(editor, { kind: 'info', text: `${file.name} is open in another tab, so this is a copy.` });
  } catch (error) {
    release?.();
    notifyFailure(editor, `open ${file.name}`, error);
  }
}

/** Deletes a drawing and its earlier states from the browser. If it is the one in the editor, the page is left blank. */
export async function deleteKept(editor: Editor, { id, file }: DrawingRecord): Promise<void> {
  const autosave = autosaveOf(editor);
  const isOwn = autosave.id === id;
  if (isOwn) showDocument(editor, blankPicture(), UNTITLED);
  await autosave.flush();
  const release = await claimDrawing(id, isOwn ? HANDOVER : 0);
  if (!release) throw new Error(`${file.name} is open in another tab.`);
  await deleteRecord(id).finally(release);
  // There may now be room for a drawing that could not be stored.
  await autosave.flush();
}
