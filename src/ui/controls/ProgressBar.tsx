import type { ReactElement } from 'react';
import type { Progress } from '../../storage/jobs/control';
import './progress.css';

interface Props {
  readonly title: string;
  readonly progress: Progress;
  /** Left out where a Cancel button is already at hand. */
  readonly onCancel?: () => void;
}

export function ProgressBar({ title, progress: { step, fraction }, onCancel }: Props): ReactElement {
  const percent = fraction === null ? undefined : Math.floor(100 * fraction);
  return (
    <div className="progress" role="group" aria-label={title}>
      <div className="progress-body">
        <div className="progress-words" role="status">
          <span className="progress-title">{title}</span> <span className="muted">{step}…</span>
        </div>
        <div className="progress-track" role="progressbar" aria-label={title} aria-valuenow={percent}>
          <div key={step} style={percent === undefined ? undefined : { width: `${percent}%` }} />
        </div>
      </div>
      {onCancel && (
        <button type="button" className="button" onClick={onCancel}>
          Cancel
        </button>
      )}
    </div>
  );
}
