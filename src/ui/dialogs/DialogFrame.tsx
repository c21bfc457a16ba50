import { X } from 'lucide-react';
import { Dialog } from 'radix-ui';
import type { ReactElement, ReactNode } from 'react';
import { returnFocus } from '../controls/MenuEntries';
import { editor } from '../editor';

interface Props {
  readonly title: string;
  readonly description?: string;
  /** For a dialog that sets its own size or layout. */
  readonly className?: string;
  readonly children: ReactNode;
}

export const closeDialog = (): void => editor.setState({ dialog: null });

export function DialogFrame({ title, description, className = '', children }: Props): ReactElement {
  return (
    <Dialog.Root open onOpenChange={closeDialog}>
      <Dialog.Portal>
        <Dialog.Overlay className="dialog-overlay" />
        <Dialog.Content
          className={`dialog ${className}`}
          onCloseAutoFocus={returnFocus}
          {...(!description && { 'aria-describedby': undefined })}
        >
          <Dialog.Title className="dialog-title">{title}</Dialog.Title>
          {description && <Dialog.Description className="muted">{description}</Dialog.Description>}
          {children}
          <Dialog.Close className="icon-button dialog-close" aria-label="Close">
            <X size={16} />
          </Dialog.Close>
        </Dialog.Content>
      </Dialog.Portal>
    </Dialog.Root>
  );
}
