import { ChevronRight, Tag } from 'lucide-react';
import type { ReactElement, SyntheticEvent } from 'react';
import type { ObjectId } from '../../model/objects';
import { ownTags } from '../../model/ties';
import { editor } from '../editor';
import { isInGesture } from '../resting';
import { FORM_ICONS } from './icons';
import { FORM_NAMES, formOf } from './forms';
import { givenName, nameOf } from './naming';
import { RowEditor } from './RowEditor';
import { ROW_HEIGHT } from './rows';
import type { RowDrag } from './useRowDrag';
import type { Tree } from './useTree';

interface Props {
  readonly tree: Tree;
  readonly index: number;
  readonly drag: RowDrag;
  /** Gives the keys back to the list. */
  readonly refocus: () => void;
}

const INDENT = 14;
/** Deeper groups are indented no further, or their names would have no room. */
const DEEPEST_INDENT = 7;

export const rowElementId = (id: ObjectId): string => `object-${id}`;

/** Outlines an object on the canvas. */
export function showOnCanvas(hover: ObjectId | undefined): void {
  const state = editor.getState();
  if (state.feedback.hover !== hover && !isInGesture(state)) editor.setState({ feedback: { hover } });
}

const keepFromRow = (event: SyntheticEvent): void => event.stopPropagation();
const NOT_THE_ROW = { onPointerDown: keepFromRow, onDoubleClick: keepFromRow };

export function ObjectRow({ tree, index, drag, refocus }: Props): ReactElement {
  const { picture, rows, selected, cursor, editing, setOpen, setEditing } = tree;
  const { object, scope, position, siblings, isOpen } = rows[index]!;
  const { id } = object;
  const [form, name, tags] = [formOf(object, picture), nameOf(object, picture), ownTags(object).join(' ')];
  const FormIcon = FORM_ICONS[form];
  const canOpen = object.kind === 'group' && object.children.length > 0;

  function onDone(byKey: boolean): void {
    if (byKey) refocus();
    setEditing(null);
  }

  return (
    <div
      id={rowElementId(id)}
      className="object-row"
      role="treeitem"
      aria-label={name}
      aria-description={[FORM_NAMES[form], tags].filter(Boolean).join(', tagged ')}
      aria-level={scope.length + 1}
      aria-posinset={position}
      aria-setsize={siblings}
      aria-expanded={canOpen ? isOpen : undefined}
      aria-selected={selected.has(id)}
      data-cursor={index === cursor || undefined}
      data-drop={drag.place?.target === id ? drag.place.side : undefined}
      style={{ top: index * ROW_HEIGHT, height: ROW_HEIGHT }}
      onPointerDown={(event) => drag.onPress(event, index)}
      onPointerEnter={() => showOnCanvas(id)}
      onDoubleClick={() => setEditing({ id, field: 'description' })}
    >
      <div className="object-line" style={{ marginLeft: Math.min(scope.length, DEEPEST_INDENT) * INDENT }}>
        <span className="object-fold" {...(canOpen && { ...NOT_THE_ROW, onClick: () => setOpen(index, !isOpen) })}>
          {canOpen && <ChevronRight size={13} />}
        </span>
        <span className="object-icon">
          {editing?.id === id && editing.field === 'tags' ? <Tag size={14} /> : <FormIcon size={14} />}
        </span>
        {editing?.id === id ? (
          <RowEditor
            key={editing.field}
            object={object}
            field={editing.field}
            placeholder={editing.field === 'tags' ? 'Tags, with spaces between' : givenName(object, picture)}
            onDone={onDone}
          />
        ) : (
          <>
            <span className="object-name" title={name}>
              {name}
            </span>
            {tags && <span className="object-tags">{tags}</span>}
            <button
              type="button"
              className="icon-button"
              aria-label="Edit tags"
              title="Edit tags (Shift+F2)"
              tabIndex={-1}
              {...NOT_THE_ROW}
              onClick={() => setEditing({ id, field: 'tags' })}
            >
              <Tag size={13} />
            </button>
          </>
        )}
      </div>
    </div>
  );
}
