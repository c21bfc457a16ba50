import { useMemo, useState } from 'react';
import type { Edit } from '../../edit/snapshot';
import type { ObjectId } from '../../model/objects';
import type { Picture } from '../../model/picture';
import { commit } from '../../store/history';
import { select, selectAnywhere } from '../../store/selection';
import { run } from '../editor';
import { pickObjects } from '../picking';
import { useResting } from '../resting';
import { matcherFor } from './naming';
import { indexOf, listRows, rangeOf, type Row } from './rows';

export type RowField = 'description' | 'tags';

/** How a row is picked: alone, as one more or one fewer, as the end of a range, or only as the keys' place. */
export type Picking = 'alone' | 'toggle' | 'range' | 'cursor';

/** The list's state, and what can be done to it. Rows are named by their index. */
export interface Tree {
  readonly picture: Picture;
  readonly rows: readonly Row[];
  readonly selected: ReadonlySet<ObjectId>;
  /** The row that the keys act on, or -1. */
  readonly cursor: number;
  readonly editing: { readonly id: ObjectId; readonly field: RowField } | null;
  pick(index: number, how: Picking): void;
  setOpen(index: number, isOpen: boolean): void;
  setEditing(editing: Tree['editing']): void;
}

export const rearrange = (edit: Edit): void => run({ label: 'Reorder', run: (editor) => commit(editor, edit) });

/** The groups that are open. Entering a group on the canvas opens it, and so does moving something into it. */
function useOpenGroups(): [ReadonlySet<ObjectId>, (open: ReadonlySet<ObjectId>) => void] {
  const scope = useResting((resting) => resting.scope);
  const [state, setState] = useState({ scope, open: new Set(scope) as ReadonlySet<ObjectId> });
  if (state.scope !== scope) {
    const isShown = scope.every((id) => state.open.has(id));
    setState({ scope, open: isShown ? state.open : new Set([...state.open, ...scope]) });
  }
  return [state.open, (open) => setState({ scope, open })];
}

export function useTree(query: string): Tree {
  const { picture, scope, selection } = useResting();
  const [open, setOpenGroups] = useOpenGroups();
  /** A group that holds a match is open, unless it was closed during this search. */
  const [closed, setClosed] = useState<{ query: string; ids: readonly ObjectId[] }>();
  const [editing, setEditing] = useState<Tree['editing']>(null);
  /** Where the keys are and where a range starts. It holds until something else changes the selection. */
  const [place, setPlace] = useState<{ selection: typeof selection; cursor: ObjectId; anchor: ObjectId }>();

  const rows = useMemo(() => {
    const matches = query.trim() ? matcherFor(query, picture) : undefined;
    const isOpen = (id: ObjectId, holdsMatch: boolean): boolean =>
      open.has(id) || (holdsMatch && !(closed?.query === query && closed.ids.includes(id)));
    return listRows({ root: picture.root, isOpen, matches });
  }, [picture, open, closed, query]);
  const selected = useMemo(() => new Set(selection), [selection]);
  const own = place?.selection === selection ? place : undefined;
  const cursor = useMemo(() => {
    const index = indexOf(rows, own?.cursor);
    return index >= 0 || selected.size === 0 ? index : rows.findIndex(({ object }) => selected.has(object.id));
  }, [rows, own, selected]);

  function pick(index: number, how: Picking): void {
    const row = rows[index];
    if (!row) return;
    const { id } = row.object;
    const start = own ? indexOf(rows, own.anchor) : cursor;
    // Only members of one group can be selected together.
    const isInScope = (other: Row | undefined): boolean => other !== undefined && other.scope.at(-1) === scope.at(-1);
    const isRange = how === 'range' && isInScope(rows[start]);
    pickObjects((editor) => {
      if (isRange) select(editor, rangeOf(rows, start, index));
      else if (how === 'toggle' && isInScope(row))
        select(editor, selected.has(id) ? selection.filter((other) => other !== id) : [...selection, id]);
      else if (how !== 'cursor') selectAnywhere(editor, id);
      setPlace({ selection: editor.getState().selection, cursor: id, anchor: isRange ? rows[start]!.object.id : id });
    });
  }

  function setOpen(index: number, isOpen: boolean): void {
    const { id } = rows[index]!.object;
    setOpenGroups(new Set(isOpen ? [...open, id] : [...open].filter((other) => other !== id)));
    if (!isOpen) setClosed({ query, ids: [...(closed?.query === query ? closed.ids : []), id] });
    // What is selected must not go out of sight.
    if (!isOpen && scope.includes(id)) pick(index, 'alone');
  }

  return { picture, rows, selected, cursor, editing, pick, setOpen, setEditing };
}
