import type { ReactElement } from 'react';
import { isUnsaved } from '../../store/derived';
import { useEditor } from '../editor';

/** The drawing's name, and whether its file is up to date. */
export function FileState(): ReactElement {
  const { name, saved } = useEditor((state) => state.file);
  const unsaved = useEditor(isUnsaved);
  return (
    <div className="file-state">
      <title>{`${unsaved ? '• ' : ''}${name} – Ajar`}</title>
      <span className="file-name">{name}</span>
      <span className="muted" role="status">
        {unsaved ? 'Not saved' : saved && 'Saved'}
      </span>
    </div>
  );
}
