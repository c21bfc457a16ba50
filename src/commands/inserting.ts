import { insertCopies } from '../edit/copies';
import { frameAround } from '../edit/snapshot';
import { centreOf } from '../geometry/box';
import { subtract, type Point } from '../geometry/point';
import type { Opened } from '../import/types';
import { createGroup } from '../model/objects';
import { loadNode } from '../scene/scene';
import { contextOf } from '../store/derived';
import { addImageFiles } from '../store/document';
import { commit } from '../store/history';
import { notify } from '../store/notices';
import type { Editor } from '../store/state';
import { visibleArea } from '../store/view';

/** Inserts a plain SVG as one object, centred on `at` or in the view. `source` is what messages call it. */
export async function insertSvg(editor: Editor, source: string, opened: Opened, at?: Point): Promise<void> {
  const { children, description } = opened.picture.root;
  if (children.length === 0)
    return notify(editor, { kind: 'warning', text: `${source} has nothing to insert.`, details: opened.warnings });
  if (opened.images?.size) addImageFiles(editor, opened.images);
  const object = children.length === 1 ? children[0]! : { ...createGroup(children), description };
  await loadNode(object, contextOf(editor.getState()));

  const state = editor.getState();
  const target = at ?? centreOf(visibleArea(state.view));
  const frame = frameAround([object], contextOf(state));
  commit(editor, insertCopies([object], subtract(target, frame ? centreOf(frame) : target)));
  editor.setState({ tool: 'select' });
  if (opened.warnings.length > 0)
    notify(editor, { kind: 'warning', text: `${source} was inserted, with these remarks:`, details: opened.warnings });
}
