import type { KeyboardEvent, MouseEvent } from 'react';
import { bringForward, sendBackward } from '../../edit/arrange';
import { withFollowers } from '../../edit/diagram/followers';
import { moveToPlace } from '../../edit/regroup';
import { membersOf, type Edit } from '../../edit/snapshot';
import { clamp } from '../../geometry/point';
import { indexOf, type Row } from './rows';
import { rearrange, type Tree } from './useTree';

export const hasMod = ({ ctrlKey, metaKey }: KeyboardEvent | MouseEvent): boolean => ctrlKey || metaKey;

const outOfGroup: Edit = (snapshot, context) => {
  const target = snapshot.scope.at(-1);
  return target === undefined ? snapshot : moveToPlace({ target, side: 'above' })(snapshot, context);
};

/** Into the group directly in front of the selection, or else the one directly behind it. */
const intoGroup: Edit = (snapshot, context) => {
  const [members, ids] = [membersOf(snapshot), new Set(withFollowers(snapshot).selection)];
  const inFront = members[members.findLastIndex(({ id }) => ids.has(id)) + 1];
  const behind = members[members.findIndex(({ id }) => ids.has(id)) - 1];
  const group = [inFront, behind].find((neighbour) => neighbour?.kind === 'group');
  return group ? moveToPlace({ target: group.id, side: 'inside' })(snapshot, context) : snapshot;
};

/** With Alt. */
const MOVES: Readonly<Record<string, Edit>> = {
  ArrowUp: bringForward,
  ArrowDown: sendBackward,
  ArrowLeft: outOfGroup,
  ArrowRight: intoGroup,
};

type RowAction = (tree: Tree, row: Row, event: KeyboardEvent) => void;

const edit: RowAction = ({ setEditing }, { object }, { shiftKey }) =>
  setEditing({ id: object.id, field: shiftKey ? 'tags' : 'description' });

const ON_ROW: Readonly<Record<string, RowAction>> = {
  F2: edit,
  Enter: edit,
  ' ': ({ pick, cursor }) => pick(cursor, 'toggle'),
  ArrowRight({ pick, setOpen, cursor }, { object, isOpen }) {
    if (isOpen) pick(cursor + 1, 'alone');
    else if (object.kind === 'group') setOpen(cursor, true);
  },
  ArrowLeft({ pick, setOpen, cursor, rows }, { scope, isOpen }) {
    if (isOpen) setOpen(cursor, false);
    else pick(indexOf(rows, scope.at(-1)), 'alone');
  },
};

/** Says whether the key was the list's. Any other goes on to the editor's commands. */
export function answerKey(tree: Tree, event: KeyboardEvent, rowsInView: number): boolean {
  const { rows, cursor } = tree;
  const { key } = event;
  if (event.altKey) {
    if (MOVES[key]) rearrange(MOVES[key]);
    return key in MOVES;
  }
  const steps = {
    ArrowUp: -1,
    ArrowDown: 1,
    PageUp: -rowsInView,
    PageDown: rowsInView,
    Home: -Infinity,
    End: Infinity,
  }[key];
  if (steps !== undefined) {
    tree.pick(clamp(cursor + steps, 0, rows.length - 1), event.shiftKey ? 'range' : hasMod(event) ? 'cursor' : 'alone');
    return true;
  }
  if (rows[cursor]) ON_ROW[key]?.(tree, rows[cursor], event);
  return key in ON_ROW;
}
