import { ChevronRight } from 'lucide-react';
import { useState, type ReactElement, type ReactNode } from 'react';
import { releaseKeys } from './Choices';
import './fields.css';

interface Props {
  readonly title: string;
  readonly children: ReactNode;
}

/** A titled part of a panel. `actions` stand at the end of the title's line. */
export function Section({ title, actions, children }: Props & { actions?: ReactNode }): ReactElement {
  return (
    <section className="section" aria-label={title}>
      <div className="section-head">
        <h2>{title}</h2>
        {actions}
      </div>
      {children}
    </section>
  );
}

/** A fold stays as it was left, whatever is selected next. */
const openFolds = new Map<string, boolean>();

/** What is seldom needed: within a section or, with `isSection`, a whole one. */
export function Fold({
  title,
  isSection,
  startsOpen = false,
  children,
}: Props & { isSection?: boolean; startsOpen?: boolean }): ReactElement {
  const [isOpen, setOpen] = useState(openFolds.get(title) ?? startsOpen);
  return (
    <details className={isSection ? 'fold section' : 'fold'} open={isOpen}>
      <summary
        onClick={(event) => {
          event.preventDefault();
          releaseKeys(event);
          openFolds.set(title, !isOpen);
          setOpen(!isOpen);
        }}
      >
        {title}
        <ChevronRight size={14} />
      </summary>
      {isOpen && <div className="fold-body">{children}</div>}
    </details>
  );
}

/** Controls side by side, after a caption if there is one. Each control has its own accessible name. */
export function Row({ label, children }: { label?: string; children: ReactNode }): ReactElement {
  return (
    <div className="row">
      {label !== undefined && <span className="row-label">{label}</span>}
      {children}
    </div>
  );
}
