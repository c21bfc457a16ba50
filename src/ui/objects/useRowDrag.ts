import { useEffect, useEffectEvent, useState, type PointerEvent as ReactPointerEvent, type RefObject } from 'react';
import { shallow } from 'zustand/shallow';
import { moveToPlace, type Place } from '../../edit/regroup';
import { indexOf, placeAt, ROW_HEIGHT } from './rows';
import { hasMod } from './treeKeys';
import { rearrange, type Tree } from './useTree';

const DRAG_THRESHOLD = 4;
const SCROLL_EVERY_MS = 30;

interface Press {
  readonly index: number;
  readonly y: number;
}

export interface RowDrag {
  /** Where the selection would go if it were dropped now. */
  readonly place: Place | null;
  onPress(event: ReactPointerEvent, index: number): void;
}

/** A press selects a row. If it then moves, it drags the selection, until it is let go or Escape is pressed. */
export function useRowDrag(tree: Tree, scroller: RefObject<HTMLElement | null>): RowDrag {
  const [press, setPress] = useState<Press | null>(null);
  const [place, setPlace] = useState<Place | null>(null);

  function onPress(event: ReactPointerEvent, index: number): void {
    if (event.button !== 0) return;
    if (event.shiftKey || hasMod(event)) return tree.pick(index, event.shiftKey ? 'range' : 'toggle');
    // A press on one of several selected rows may be the start of dragging them all.
    if (!tree.selected.has(tree.rows[index]!.object.id)) tree.pick(index, 'alone');
    setPress({ index, y: event.clientY });
  }

  const placeUnder = useEffectEvent(({ clientX, clientY }: PointerEvent): Place | null => {
    const { left, right, top } = scroller.current!.getBoundingClientRect();
    const found =
      clientX >= left && clientX <= right && placeAt(tree.rows, clientY - top + scroller.current!.scrollTop);
    if (!found) return null;
    const { scope } = tree.rows[indexOf(tree.rows, found.target)]!;
    return [...scope, found.target].some((id) => tree.selected.has(id)) ? null : found;
  });
  const pickAlone = useEffectEvent((index: number) => tree.pick(index, 'alone'));

  useEffect(() => {
    if (!press) return;
    const list = scroller.current!;
    /** The latest move, once the press has become a drag. */
    let dragged: PointerEvent | null = null;

    function aim(event: PointerEvent): void {
      dragged = event;
      const next = placeUnder(event);
      setPlace((last) => (shallow(last, next) ? last : next));
    }
    function scrollAtEdges(): void {
      if (!dragged) return;
      const { top, bottom } = list.getBoundingClientRect();
      const beyond =
        Math.min(0, dragged.clientY - top - ROW_HEIGHT) + Math.max(0, dragged.clientY - bottom + ROW_HEIGHT);
      if (beyond === 0) return;
      list.scrollTop += beyond / 2;
      aim(dragged);
    }
    function end(): void {
      setPress(null);
      setPlace(null);
    }
    function drop(event: PointerEvent): void {
      const to = dragged && placeUnder(event);
      if (to) rearrange(moveToPlace(to));
      else if (!dragged) pickAlone(press!.index);
      end();
    }
    function cancelOnEscape(event: KeyboardEvent): void {
      if (event.key !== 'Escape') return;
      event.preventDefault();
      end();
    }

    const listening = new AbortController();
    const options = { signal: listening.signal, capture: true };
    const onMove = (event: PointerEvent): void => {
      if (dragged || Math.abs(event.clientY - press.y) > DRAG_THRESHOLD) aim(event);
    };
    window.addEventListener('pointermove', onMove, options);
    window.addEventListener('pointerup', drop, options);
    window.addEventListener('pointercancel', end, options);
    window.addEventListener('keydown', cancelOnEscape, options);
    const timer = setInterval(scrollAtEdges, SCROLL_EVERY_MS);
    return () => {
      listening.abort();
      clearInterval(timer);
    };
  }, [press, scroller]);

  return { place, onPress };
}
