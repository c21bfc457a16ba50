import { lazy, type ReactElement } from 'react';
import { notifyFailure } from '../../store/notices';
import type { Dialog } from '../../store/state';
import { Boundary } from '../crashes/Boundary';
import { editor, useEditor } from '../editor';
import { closeDialog } from './DialogFrame';
import { ChangedOnDisk, Discard, Outgrown, WhichDrawing } from './Questions';
import { SaveAs } from './SaveAs';
import { Shortcuts } from './Shortcuts';
import './dialogs.css';

const ExportDialog = lazy(() => import('../export/ExportDialog'));
const RecentDialog = lazy(() => import('../recent/RecentDialog'));
const Palette = lazy(() => import('./Palette'));

function dialogFor(dialog: Dialog): ReactElement {
  switch (dialog.kind) {
    case 'save-as':
      return <SaveAs />;
    case 'outgrown':
      return <Outgrown changes={dialog.changes} />;
    case 'discard':
      return <Discard proceed={dialog.proceed} />;
    case 'changed-on-disk':
      return <ChangedOnDisk overwrite={dialog.overwrite} />;
    case 'which-drawing':
      return <WhichDrawing {...dialog} />;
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
  closeDialog();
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
