import { History, Trash2 } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { autosaveOf } from '../../commands/autosave';
import { showRecent } from '../../commands/file';
import { deleteKept, openKept } from '../../commands/recovery';
import { listRecords, storageProblem } from '../../storage/database';
import { claimedDrawings } from '../../storage/locks';
import { isInFiles, latestState, type DrawingRecord, type StoredState } from '../../storage/records';
import { useAsync } from '../controls/useAsync';
import { closeDialog, DialogFrame } from '../dialogs/DialogFrame';
import { editor, run } from '../editor';
import { Thumbnail } from './Thumbnail';
import './recent.css';

interface Entry {
  readonly record: DrawingRecord;
  readonly openIn: 'this tab' | 'another tab' | null;
}

async function listEntries(): Promise<Entry[]> {
  const autosave = autosaveOf(editor);
  await autosave.flush();
  const claimed = await claimedDrawings();
  const records = await listRecords().catch((error: unknown) => {
    throw new Error(storageProblem(error), { cause: error });
  });
  return records.map((record) => ({
    record,
    openIn: record.id === autosave.id ? 'this tab' : claimed.has(record.id) ? 'another tab' : null,
  }));
}

function when({ time }: StoredState): string {
  const date = new Date(time);
  const isToday = date.toDateString() === new Date().toDateString();
  return isToday
    ? `Today, ${date.toLocaleTimeString([], { timeStyle: 'short' })}`
    : date.toLocaleString([], { dateStyle: 'medium', timeStyle: 'short' });
}

const size = ({ objectCount }: StoredState): string =>
  `${objectCount.toLocaleString()} ${objectCount === 1 ? 'object' : 'objects'}`;

function open(record: DrawingRecord, state?: StoredState): void {
  closeDialog();
  run({ ...showRecent, run: () => openKept(editor, record, state?.thumbnail) });
}

function EarlierStates({ record }: { record: DrawingRecord }): ReactElement {
  return (
    <ul className="recent-states" aria-label={`Earlier states of ${record.file.name}`}>
      {record.states
        .slice(0, -1)
        .toReversed()
        .map((state) => (
          <li key={state.thumbnail}>
            <button
              type="button"
              aria-label={`Go back to ${when(state)}, ${size(state)}`}
              onClick={() => open(record, state)}
            >
              <Thumbnail id={record.id} state={state} />
              {when(state)}
              <span className="muted">{size(state)}</span>
            </button>
          </li>
        ))}
    </ul>
  );
}

function Row({ record, openIn, onDelete }: Entry & { onDelete: () => void }): ReactElement {
  const [more, setMore] = useState<'states' | 'deletion' | null>(null);
  const toggle = (wanted: typeof more) => (): void => setMore(more === wanted ? null : wanted);
  const [{ name }, state, isSaved] = [record.file, latestState(record), isInFiles(record)];
  return (
    <li>
      <div className="recent-row">
        <button
          type="button"
          className="recent-drawing"
          aria-label={`Open ${name}`}
          onClick={() => (openIn === 'this tab' ? closeDialog() : open(record))}
        >
          <Thumbnail id={record.id} state={state} />
          <span>
            <strong>{name}</strong>
            <span className="muted">
              {when(state)} · {size(state)}
            </span>
            <span className="muted">
              {isSaved ? 'Saved to file' : 'Kept in browser only'}
              {openIn && ` · Open in ${openIn}`}
            </span>
          </span>
        </button>
        {record.states.length > 1 && (
          <button type="button" className="button" aria-expanded={more === 'states'} onClick={toggle('states')}>
            <History size={15} /> Earlier states
          </button>
        )}
        <button
          type="button"
          className="icon-button"
          aria-label={`Delete ${name}`}
          title="Delete"
          aria-expanded={more === 'deletion'}
          disabled={openIn === 'another tab'}
          onClick={toggle('deletion')}
        >
          <Trash2 size={16} />
        </button>
      </div>
      {more === 'states' && <EarlierStates record={record} />}
      {more === 'deletion' && (
        <div className="recent-row recent-question">
          <p className="problem" role="status">
            {isSaved
              ? 'Its earlier states go too. The file stays.'
              : 'No file holds all of this. It cannot be brought back.'}
          </p>
          <button type="button" className="button" onClick={() => setMore(null)}>
            Keep
          </button>
          <button type="button" className="button" onClick={onDelete}>
            Delete for good
          </button>
        </div>
      )}
    </li>
  );
}

export default function RecentDialog(): ReactElement {
  const [listing, setListing] = useState(() => listEntries);
  const { value: entries, error } = useAsync(listing);
  const remove = (record: DrawingRecord): void =>
    run({
      label: 'Delete',
      run: () => deleteKept(editor, record).finally(() => setListing(() => () => listEntries())),
    });
  return (
    <DialogFrame
      title="Recent drawings"
      description="These are kept in this browser. Clearing its data for this site deletes them, so save what matters."
      className="recent"
    >
      {error && (
        <p className="problem" role="alert">
          {error}
        </p>
      )}
      {entries?.length === 0 && <p>No drawing is kept yet.</p>}
      <ul className="recent-list">
        {entries?.map((entry) => (
          <Row key={entry.record.id} {...entry} onDelete={() => remove(entry.record)} />
        ))}
      </ul>
    </DialogFrame>
  );
}
