import { lazy, type ReactElement } from 'react';
import { notifyFailure } from '../../store/notices';
import type { Dialog } from '../../store/state';
import { Boundary } from '../crashes/Boundary';
import { editor, useEditor } from '../editor';
import './dialogs.css';

const ExportDialog = lazy(() => import('../export/ExportDialog'));
const RecentDialog = lazy(() => import('../recent/RecentDialog'));
const SaveAs = lazy(() => import('./SaveAs'));
const Shortcuts = lazy(() => import('./Shortcuts'));
const Question = lazy(() => import('./Questions'));
const Palette = lazy(() => import('./Palette'));

function dialogFor(dialog: Dialog): ReactElement {
  switch (dialog.kind) {
    case 'save-as':
      return <SaveAs />;
    case 'outgrown':
    case 'discard':
    case 'changed-on-disk':
    case 'which-drawing':
      return <Question {...dialog} />;
    case 'recent':
      return <RecentDialog />;
    case 'palette':
      return <Palette />;
    case 'shortcuts':
      return <Shortcuts />;
    case 'export':
      return <ExportDialog />;
  }
}

function abandon(error: unknown): void {
  editor.setState({ dialog: null });
  notifyFailure(editor, 'show the dialog', error);
}

export function Dialogs(): ReactElement | null {
  const dialog = useEditor((state) => state.dialog);
  return (
    dialog && (
      <Boundary name="The dialog" onCrash={abandon}>
        {dialogFor(dialog)}
      </Boundary>
    )
  );
}
