import { CircleAlert } from 'lucide-react';
import type { ReactElement } from 'react';
import { downloadAction } from '../../commands/saving';
import { isUnsaved } from '../../store/derived';
import type { EditorState } from '../../store/state';
import { editor, useEditor } from '../editor';

const STANDINGS = {
  blank: { text: 'Nothing to save', help: 'What you draw is kept in this browser as you go.' },
  saved: { text: 'Saved to file', help: 'The file holds the drawing as it is now.' },
  keeping: { text: 'Keeping…', help: 'The drawing is being stored in this browser.' },
  kept: { text: 'Kept in browser only', help: 'The drawing comes back after a reload. Save it to have it in a file.' },
  lost: { text: 'Not kept', help: 'Neither a file nor this browser holds the latest changes.' },
} as const;

function standingOf(state: EditorState): keyof typeof STANDINGS {
  if (state.file.saved === state.picture) return 'saved';
  if (state.keeping === 'idle') return 'blank';
  return ({ storing: 'keeping', kept: 'kept', failed: 'lost' } as const)[state.keeping];
}

/** The drawing's name, and where it is safe. */
export function FileState(): ReactElement {
  const name = useEditor(({ file }) => file.name);
  const [unsaved, standing] = [useEditor(isUnsaved), useEditor(standingOf)];
  const { text, help } = STANDINGS[standing];
  return (
    <div className="file-state">
      <title>{`${unsaved ? '• ' : ''}${name} – Ajar`}</title>
      <span className="file-name">{name}</span>
      {/* Not a live region: it changes with every edit, and a failure has a notice of its own. */}
      <span className={`file-standing ${standing}`} title={help}>
        {standing === 'lost' && <CircleAlert size={14} />}
        {text}
        {standing === 'lost' && (
          <button type="button" className="button" onClick={downloadAction(editor).run}>
            Download
          </button>
        )}
      </span>
    </div>
  );
}
