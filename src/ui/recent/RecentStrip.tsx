import type { ReactElement } from 'react';
import { focusCanvas } from '../../canvas/Canvas';
import { showRecent } from '../../commands/file';
import { openKept } from '../../commands/recovery';
import { autosaveOf } from '../../commands/autosave';
import { listRecords } from '../../storage/database';
import { latestState, type DrawingRecord } from '../../storage/records';
import { useAsync } from '../controls/useAsync';
import { editor, run } from '../editor';
import { Thumbnail } from './Thumbnail';

const MOST_SHOWN = 4;

async function latestRecords(): Promise<DrawingRecord[]> {
  await autosaveOf(editor).flush();
  return (await listRecords()).filter((record) => latestState(record).objectCount > 0).slice(0, MOST_SHOWN);
}

function openRecord(record: DrawingRecord): void {
  focusCanvas();
  run({ ...showRecent, run: () => openKept(editor, record) });
}

/** The latest drawings, for the empty page. */
export default function RecentStrip(): ReactElement | null {
  const { value: records } = useAsync(latestRecords);
  if (!records?.length) return null;
  return (
    <>
      <p className="welcome-recent">
        Or go on with a recent drawing:
        <button type="button" onClick={() => run(showRecent)}>
          All recent drawings…
        </button>
      </p>
      <ul className="welcome-examples" aria-label="Recent drawings">
        {records.map((record) => (
          <li key={record.id}>
            <button type="button" aria-label={`Open ${record.file.name}`} onClick={() => openRecord(record)}>
              <Thumbnail id={record.id} state={latestState(record)} />
              <span>{record.file.name}</span>
            </button>
          </li>
        ))}
      </ul>
    </>
  );
}
