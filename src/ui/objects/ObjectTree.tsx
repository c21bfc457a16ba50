import { useEffect, useLayoutEffect, useState, type KeyboardEvent, type ReactElement, type RefObject } from 'react';
import { ObjectRow, rowElementId, showOnCanvas } from './ObjectRow';
import { indexOf, ROW_HEIGHT } from './rows';
import { answerKey } from './treeKeys';
import { useRowDrag } from './useRowDrag';
import type { Tree } from './useTree';

interface Props {
  readonly tree: Tree;
  readonly scroller: RefObject<HTMLDivElement | null>;
}

/** Rows beyond each edge of the view, so that a quick scroll shows no gap. */
const SPARE_ROWS = 8;

function reveal(list: HTMLElement, index: number): void {
  const top = index * ROW_HEIGHT;
  list.scrollTop = Math.min(top, Math.max(list.scrollTop, top + ROW_HEIGHT - list.clientHeight));
}

/** Only the rows in view are in the page, so the number of objects does not matter. */
export function ObjectTree({ tree, scroller }: Props): ReactElement {
  const { rows, cursor, editing } = tree;
  const [firstInView, setFirstInView] = useState(0);
  const [rowsInView, setRowsInView] = useState(0);
  const drag = useRowDrag(tree, scroller);

  useEffect(() => {
    const observer = new ResizeObserver(([list]) => setRowsInView(Math.floor(list!.contentRect.height / ROW_HEIGHT)));
    observer.observe(scroller.current!);
    return () => {
      observer.disconnect();
      showOnCanvas(undefined);
    };
  }, [scroller]);

  const cursorId = rows[cursor]?.object.id;
  useEffect(() => {
    if (cursor >= 0) reveal(scroller.current!, cursor);
  }, [scroller, cursor, cursorId]);

  // A press elsewhere may change the rows before the browser moves the focus, so a field is left first.
  useLayoutEffect(() => {
    if (!editing) return;
    const leave = ({ target }: PointerEvent): void => {
      const field = scroller.current?.querySelector('input');
      if (target !== field) field?.blur();
    };
    window.addEventListener('pointerdown', leave, true);
    return () => window.removeEventListener('pointerdown', leave, true);
  }, [scroller, editing]);

  function onKeyDown(event: KeyboardEvent): void {
    if (event.target === event.currentTarget && answerKey(tree, event, rowsInView)) event.preventDefault();
  }

  const near = Array.from({ length: rowsInView + 2 * SPARE_ROWS }, (_, i) => firstInView - SPARE_ROWS + i);
  // A screen reader needs the cursor's row, and a field must keep its text, however far the list is scrolled.
  const shown = [...new Set([...near, cursor, indexOf(rows, editing?.id)])].filter((index) => rows[index]);

  return (
    <div
      ref={scroller}
      className="object-tree"
      role="tree"
      aria-label="Objects, front to back"
      aria-multiselectable
      aria-activedescendant={cursorId === undefined ? undefined : rowElementId(cursorId)}
      tabIndex={0}
      onKeyDown={onKeyDown}
      onScroll={({ currentTarget }) => setFirstInView(Math.floor(currentTarget.scrollTop / ROW_HEIGHT))}
      onPointerLeave={() => showOnCanvas(undefined)}
    >
      <div className="object-rows" role="presentation" style={{ height: rows.length * ROW_HEIGHT }}>
        {shown
          .sort((a, b) => a - b)
          .map((index) => (
            <ObjectRow
              key={rows[index]!.object.id}
              tree={tree}
              index={index}
              drag={drag}
              refocus={() => scroller.current?.focus()}
            />
          ))}
      </div>
    </div>
  );
}
