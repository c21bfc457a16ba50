import type { ReactElement } from 'react';
import { hasSelection } from '../../store/derived';
import { useEditor } from '../editor';
import { DocumentSections } from './DocumentSections';

/** The selection's properties or, if nothing is selected, those of the next object or of the document. */
export default function Inspector(): ReactElement | null {
  const subject = useEditor((state) => {
    if (hasSelection(state)) return 'selection';
    return state.tool === 'select' || state.tool === 'hand' ? 'document' : 'tool';
  });
  return subject === 'document' ? <DocumentSections /> : null;
}
