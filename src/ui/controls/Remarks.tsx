import type { ReactElement } from 'react';

/** A list of warnings. It scrolls when it is long, so it takes the focus. */
export function Remarks({ items }: { items: readonly string[] }): ReactElement {
  return (
    <ul className="remarks" tabIndex={0}>
      {items.map((item, i) => (
        <li key={i}>{item}</li>
      ))}
    </ul>
  );
}
