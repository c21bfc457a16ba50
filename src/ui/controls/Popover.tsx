import { X } from 'lucide-react';
import { Popover as Radix } from 'radix-ui';
import { useRef, type ReactElement, type ReactNode } from 'react';
import { returnFocus } from './MenuEntries';
import './fields.css';

interface Props {
  readonly title: string;
  /** The button that opens it. */
  readonly trigger: ReactElement;
  readonly children: ReactNode;
}

/** Escape in a field that is being typed in takes back the typing, and no more. */
function spareTyping(event: KeyboardEvent): void {
  if ((event.target as Element).closest('[data-typing]')) event.preventDefault();
}

/** A small panel beside the one that its button is in. The drawing stays in reach while it is open. */
export function Popover({ title, trigger, children }: Props): ReactElement {
  const isByPointer = useRef(false);
  const content = useRef<HTMLDivElement>(null);
  return (
    <Radix.Root>
      <div className="popover-holder">
        <Radix.Anchor className="popover-anchor" />
        <Radix.Trigger asChild onClick={({ detail }) => (isByPointer.current = detail > 0)}>
          {trigger}
        </Radix.Trigger>
      </div>
      <Radix.Portal>
        <Radix.Content
          ref={content}
          className="floating popover"
          aria-label={title}
          side="left"
          align="start"
          sideOffset={20}
          collisionPadding={8}
          onEscapeKeyDown={spareTyping}
          onOpenAutoFocus={(event) => {
            event.preventDefault();
            content.current?.focus();
          }}
          onCloseAutoFocus={(event) => isByPointer.current && returnFocus(event)}
        >
          <div className="section-head">
            <h2>{title}</h2>
            <Radix.Close className="icon-button" aria-label="Close">
              <X size={15} />
            </Radix.Close>
          </div>
          {children}
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  );
}
