import { CircleAlert, Info, TriangleAlert, X } from 'lucide-react';
import { useEffect, type ReactElement } from 'react';
import { dismiss } from '../../store/notices';
import type { Notice } from '../../store/state';
import { Remarks } from '../controls/Remarks';
import { editor, useEditor } from '../editor';
import { LongWorkCards } from './LongWorkCards';

const ICONS = { error: CircleAlert, warning: TriangleAlert, info: Info };
const INFO_LIFETIME_MS = 4000;

function NoticeCard({ notice: { id, kind, text, details = [], action } }: { notice: Notice }): ReactElement {
  const Icon = ICONS[kind];
  useEffect(() => {
    if (kind !== 'info') return;
    const timer = setTimeout(() => dismiss(editor, id), INFO_LIFETIME_MS);
    return () => clearTimeout(timer);
  }, [id, kind]);

  return (
    <div className={`notice ${kind}`} role={kind === 'error' ? 'alert' : 'status'}>
      <Icon size={18} />
      <div className="notice-text">
        {text}
        {details.length > 0 && <Remarks items={details} />}
      </div>
      {action && (
        <button type="button" className="button" onClick={action.run}>
          {action.label}
        </button>
      )}
      <button type="button" className="icon-button" aria-label="Dismiss" onClick={() => dismiss(editor, id)}>
        <X size={16} />
      </button>
    </div>
  );
}

export function Notices(): ReactElement {
  return (
    <section className="notices" aria-label="Messages">
      {useEditor(({ notices }) => notices).map((notice) => (
        <NoticeCard key={notice.id} notice={notice} />
      ))}
      <LongWorkCards />
    </section>
  );
}
