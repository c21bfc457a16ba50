import type { ReactElement } from 'react';
import { useStore } from 'zustand';
import { longWork } from '../../commands/progress';
import { ProgressBar } from '../controls/ProgressBar';

export function LongWorkCards(): ReactElement[] {
  return useStore(longWork).map(({ id, title, progress, cancel }) => (
    <div key={id} className="progress-card">
      <ProgressBar title={title} progress={progress} onCancel={cancel} />
    </div>
  ));
}
