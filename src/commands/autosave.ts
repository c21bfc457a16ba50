import type { Picture } from '../model/picture';
import { loadNode } from '../scene/scene';
import { storageProblem, writeThumbnail } from '../storage/database';
import { KeptDrawing, makeRoom, type Work } from '../storage/keptDrawing';
import type { Release } from '../storage/locks';
import { latestState, type DrawingRecord } from '../storage/records';
import { thumbnailOf } from '../storage/thumbnails';
import { noteShown } from '../storage/visits';
import { contextOf, isUnsaved } from '../store/derived';
import { gestureBase } from '../store/history';
import { notify, withdraw } from '../store/notices';
import type { Editor, EditorState, ToolName } from '../store/state';
import { downloadAction } from './saving';

/** In ms: from an edit or a key to the start of its write, between tries after a failure, and before a large thumbnail. */
const DELAY = 120;
const DELAY_WHILE_TYPING = 600;
const RETRY = 3000;
const REST = 3000;

/** In ms. Some browsers neither finish a write nor fail it. */
const PATIENCE = 20_000;

/** The thumbnail of more objects waits for a rest, or it would be painted after every few keys of a label. */
const MOST_TO_PAINT_AT_ONCE = 200;

const NOT_KEPT = 'This drawing is not being kept in the browser.';
const PEN_TOOLS: readonly ToolName[] = ['open-line', 'closed-line', 'open-curve', 'closed-curve'];

/** A drag is stored when it ends. A label or a path of many clicks can take minutes, so it is stored as it grows. */
function pictureToKeep(state: EditorState): Picture {
  const isSlowGesture = state.labelEdit ? state.labelEdit.source !== '' : PEN_TOOLS.includes(state.tool);
  return isSlowGesture ? state.picture : gestureBase(state).picture;
}

function workIn(state: EditorState): Work {
  const picture = pictureToKeep(state);
  const { saved, ...file } = state.file;
  const standing = saved === picture ? 'current' : saved ? 'behind' : 'none';
  return { picture, images: state.imageFiles, file: { ...file, standing } };
}

const differ = (a: EditorState, b: EditorState): boolean =>
  pictureToKeep(a) !== pictureToKeep(b) || a.imageFiles !== b.imageFiles || a.file !== b.file;

/** The drawing in the editor, from its opening until another takes its place. */
interface Sitting {
  readonly kept: KeptDrawing;
  /** The editor as it was at the latest change that has yet to be stored. */
  waiting: EditorState | null;
  /** Counts the changes. */
  changes: number;
}

const sittingFor = (kept = new KeptDrawing()): Sitting => ({ kept, waiting: null, changes: 0 });

/** Stores each change to the editor's drawing in the browser, and says in the state how that is going. */
class Autosave {
  private sitting = sittingFor();
  private incoming: KeptDrawing | undefined;
  private writes = Promise.resolve();
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly editor: Editor) {
    let seen = editor.getState();
    // Listeners may set the state themselves, so the state that they are given can be out of date.
    editor.subscribe(() => {
      const [previous, state] = [seen, editor.getState()];
      seen = state;
      if (state.opening !== previous.opening) this.changeDrawing(state);
      else if (differ(state, previous)) this.noteChange(state);
    });
  }

  /** The id of the drawing's record, once it has one. */
  get id(): string | undefined {
    return this.sitting.kept.record?.id;
  }

  /** Resolves when every change so far has been stored, or has failed to be. */
  flush(): Promise<void> {
    const { sitting } = this;
    clearTimeout(this.timer);
    this.timer = undefined;
    this.writes = this.writes.then(() => this.write(sitting));
    return new Promise((resolve) => {
      const watchdog = setTimeout(() => {
        if (sitting === this.sitting && sitting.waiting) this.fail(new Error('The browser’s storage does not answer.'));
        resolve();
      }, PATIENCE);
      void this.writes.then(() => resolve(clearTimeout(watchdog)));
    });
  }

  /** Writes the record again, changed or not. */
  touch(): void {
    if (this.id) this.sitting.waiting ??= this.editor.getState();
    void this.flush();
  }

  /** `show` puts the drawing that `kept` holds in the editor. */
  resume(kept: KeptDrawing, show: () => void): void {
    this.incoming = kept;
    show();
  }

  /** For going back to an earlier state, during which no other tab may take the drawing. */
  handOverClaim(): Release | null {
    const { kept } = this.sitting;
    const { claim } = kept;
    kept.claim = null;
    return claim;
  }

  private changeDrawing(state: EditorState): void {
    const left = this.sitting;
    void this.flush();
    this.writes = this.writes.then(() => left.kept.close());
    this.sitting = sittingFor(this.incoming);
    this.incoming = undefined;
    noteShown(this.id ?? '');
    const isBlank = !this.id && !state.file.saved && state.picture.root.children.length === 0;
    if (isBlank) withdraw(this.editor, NOT_KEPT);
    else this.noteChange(state);
  }

  private noteChange(state: EditorState): void {
    this.sitting.waiting = state;
    this.sitting.changes++;
    this.flushIn(state.labelEdit ? DELAY_WHILE_TYPING : DELAY);
    if (state.keeping !== 'failed' && state.keeping !== 'storing') this.editor.setState({ keeping: 'storing' });
  }

  private flushIn(delay: number): void {
    this.timer ??= setTimeout(() => void this.flush(), delay);
  }

  private async write(sitting: Sitting): Promise<void> {
    const { waiting: state, changes } = sitting;
    if (!state) return;
    try {
      const record = await sitting.kept.store(workIn(state));
      if (sitting.changes === changes) sitting.waiting = null;
      if (sitting === this.sitting) this.succeed(record);
      // No work is at stake in these two, and a fault in the storage or in an object is reported where it matters.
      this.illustrate(record, state, () => sitting.changes === changes).catch(() => undefined);
      if (record.revision === 1) makeRoom(record).catch(() => undefined);
    } catch (error) {
      if (sitting === this.sitting) this.fail(error);
    }
  }

  private succeed({ id }: DrawingRecord): void {
    noteShown(id);
    this.editor.setState({ keeping: this.sitting.waiting ? 'storing' : 'kept' });
    withdraw(this.editor, NOT_KEPT);
  }

  private fail(error: unknown): void {
    const { editor } = this;
    if (editor.getState().keeping !== 'failed') {
      editor.setState({ keeping: 'failed' });
      notify(editor, { kind: 'error', text: `${NOT_KEPT} ${storageProblem(error)}`, action: downloadAction(editor) });
    }
    // Not through `flushIn`, or the next edit would wait as long.
    const { sitting } = this;
    const { changes } = sitting;
    setTimeout(() => sitting === this.sitting && sitting.changes === changes && this.flushIn(0), RETRY);
  }

  private async illustrate(record: DrawingRecord, state: EditorState, isLatest: () => boolean): Promise<void> {
    const { thumbnail, objectCount } = latestState(record);
    const isLarge = objectCount > MOST_TO_PAINT_AT_ONCE;
    if (isLarge) await new Promise((resolve) => setTimeout(resolve, REST));
    const isWanted = (): boolean => !isLarge || (isLatest() && this.editor.getState().opening === state.opening);
    if (!isWanted()) return;
    const root = await loadNode(pictureToKeep(state).root, contextOf(state));
    const png = await thumbnailOf(root, isWanted);
    if (png) await writeThumbnail(record.id, thumbnail, png);
  }
}

const autosaves = new WeakMap<Editor, Autosave>();

/** The first call starts it. */
export function autosaveOf(editor: Editor): Autosave {
  const autosave = autosaves.get(editor) ?? new Autosave(editor);
  autosaves.set(editor, autosave);
  return autosave;
}

/** Whether there is work that neither a file nor the browser holds. */
export const isAtRisk = (state: EditorState): boolean => isUnsaved(state) && state.keeping !== 'kept';

/** Stores what is waiting, and says whether the drawing can then be left with nothing lost. */
export async function makeSafe(editor: Editor): Promise<boolean> {
  const autosave = autosaves.get(editor);
  do await autosave?.flush();
  while (autosave && editor.getState().keeping === 'storing');
  return !isAtRisk(editor.getState());
}
