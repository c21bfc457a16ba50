import { Search, X } from 'lucide-react';
import { useDeferredValue, useRef, useState, type KeyboardEvent, type ReactElement } from 'react';
import { focusCanvas } from '../../canvas/Canvas';
import { showObjects } from '../../commands/viewing';
import { Tip } from '../controls/Tip';
import { run } from '../editor';
import { matcherFor } from './naming';
import { ObjectTree } from './ObjectTree';
import { useTree } from './useTree';
import '../controls/fields.css';
import './objects.css';

function close(): void {
  focusCanvas();
  run(showObjects);
}

/** The panel that lists the drawing's objects, front to back. */
export default function ObjectList(): ReactElement {
  const [query, setQuery] = useState('');
  const sought = useDeferredValue(query);
  const tree = useTree(sought);
  const scroller = useRef<HTMLDivElement>(null);

  function onFindKey(event: KeyboardEvent): void {
    if (event.nativeEvent.isComposing) return;
    if (event.key === 'Escape' && query) setQuery('');
    else if (event.key === 'Escape') focusCanvas();
    else if (event.key === 'ArrowDown' || event.key === 'Enter') {
      const matches = matcherFor(query, tree.picture);
      scroller.current?.focus();
      tree.pick(
        tree.rows.findIndex(({ object }) => matches(object)),
        'alone',
      );
    } else return;
    event.preventDefault();
  }

  return (
    <aside className="objects" aria-label="Objects">
      <div className="section-head">
        <h2>Objects</h2>
        <Tip {...showObjects} label="Close the list">
          <button type="button" className="icon-button" aria-label="Close the list" onClick={close}>
            <X size={15} />
          </button>
        </Tip>
      </div>
      <label className="field objects-find">
        <Search size={14} />
        <input
          type="search"
          aria-label="Find objects"
          placeholder="Name, text, tag or kind"
          value={query}
          autoComplete="off"
          spellCheck={false}
          onChange={({ target }) => setQuery(target.value)}
          onKeyDown={onFindKey}
        />
      </label>
      <p className="objects-empty muted" role="status">
        {tree.rows.length === 0 && (sought.trim() ? 'No object matches.' : 'What you draw is listed here.')}
      </p>
      {tree.rows.length > 0 && <ObjectTree tree={tree} scroller={scroller} />}
    </aside>
  );
}
