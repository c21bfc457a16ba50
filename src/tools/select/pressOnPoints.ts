import { bendSegment, insertVertex, nearestSegment, setSmooth, verticesOf } from '../../edit/paths/points';
import { editPaths } from '../../edit/points';
import { containsPoint } from '../../geometry/box';
import type { Shape } from '../../model/objects';
import { basePath } from '../../model/tree';
import { commit, preview } from '../../store/history';
import type { Editor } from '../../store/state';
import type { Pointer } from '../tool';
import type { Handle } from './handle';
import { marqueeDrag, toggled, type Press } from './press';

/** A click selects a vertex, and a double click turns it from corner to smooth or back. */
export function pressOnVertex(editor: Editor, pointer: Pointer, handle: Handle, vertex: number): Press {
  const selected = editor.getState().points ?? [];
  return {
    click() {
      editor.setState({ points: pointer.shift ? toggled(selected, vertex) : [vertex] });
      if (pointer.clicks > 1)
        commit(
          editor,
          editPaths((path) => setSmooth(path, [vertex], handle.look !== 'smooth')),
        );
    },
    drag() {
      if (!selected.includes(vertex)) editor.setState({ points: pointer.shift ? [...selected, vertex] : [vertex] });
      return handle.drag(editor, pointer);
    },
  };
}

/** On the path, a click selects a segment's ends, a double click adds a vertex and a drag bends it. */
export function pressOnPoints(editor: Editor, pointer: Pointer, shape: Shape): Press {
  const [path, kept] = [basePath(shape), pointer.shift ? (editor.getState().points ?? []) : []];
  const vertices = verticesOf(path);
  const selectToo = (indices: readonly number[]): void =>
    editor.setState({ points: [...new Set([...kept, ...indices])] });
  const { index, t, distance } = nearestSegment(path, pointer.point);

  if (distance > pointer.reach) {
    return {
      click: () => editor.setState(({ points }) => ({ points: points?.length && pointer.clicks === 1 ? [] : null })),
      drag: () =>
        marqueeDrag(editor, pointer, (marquee) =>
          selectToo(vertices.flatMap(({ point }, i) => (containsPoint(marquee, point) ? [i] : []))),
        ),
    };
  }
  return {
    click() {
      if (pointer.clicks === 1) return selectToo([index, (index + 1) % vertices.length]);
      commit(
        editor,
        editPaths((edited) => insertVertex(edited, index, t)),
      );
      editor.setState({ points: [index + 1] });
    },
    drag: () => ({
      move: ({ point }) =>
        preview(
          editor,
          editPaths((edited) => bendSegment(edited, index, t, point)),
        ),
    }),
  };
}
