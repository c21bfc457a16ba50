import { lazy, Suspense, type ReactElement } from 'react';
import { isLayingOut } from '../../store/layout';
import { styleSubject } from '../../store/styling';
import { IgnoresTyping, useEditor } from '../editor';
import { DocumentSections } from './DocumentSections';
import './inspector.css';

const LayoutPanel = lazy(() => import('../layout/LayoutPanel'));
const SelectionSections = lazy(() => import('./SelectionSections'));
const ToolSections = lazy(() => import('./ToolSections'));

/** The selection's properties or, if nothing is selected, those of the next object or of the document. */
export default function Inspector(): ReactElement {
  const subject = useEditor((state) => (state.tool === 'typeblock' ? null : styleSubject(state)));
  const showsLayout = useEditor((state) => isLayingOut(state) || state.shapePreview !== null);
  if (subject === 'tool') return <ToolSections />;
  return (
    <IgnoresTyping value>
      <Suspense>{showsLayout && <LayoutPanel />}</Suspense>
      {subject === 'selection' ? <SelectionSections /> : <DocumentSections />}
    </IgnoresTyping>
  );
}
