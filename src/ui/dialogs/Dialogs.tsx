import { lazy, Suspense, type ReactElement } from 'react';
import type { Dialog } from '../../store/state';
import { useEditor } from '../editor';
import { Discard, Outgrown } from './Questions';
import { SaveAs } from './SaveAs';
import { Shortcuts } from './Shortcuts';
import './dialogs.css';

const ExportDialog = lazy(() => import('../export/ExportDialog'));
const Palette = lazy(() => import('./Palette'));

function dialogFor(dialog: Dialog): ReactElement {
  switch (dialog.kind) {
    case 'save-as':
      return <SaveAs />;
    case 'outgrown':
      return <Outgrown changes={dialog.changes} />;
    case 'discard':
      return <Discard proceed={dialog.proceed} />;
    case 'palette':
      return <Palette />;
    case 'shortcuts':
      return <Shortcuts />;
    case 'export':
      return <ExportDialog />;
  }
}

export function Dialogs(): ReactElement {
  const dialog = useEditor((state) => state.dialog);
  return <Suspense>{dialog && dialogFor(dialog)}</Suspense>;
}
