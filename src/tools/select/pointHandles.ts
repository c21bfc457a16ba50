import { moveHandle, moveVertices, verticesOf } from '../../edit/paths/points';
import { withBasePath } from '../../edit/points';
import { coincide, subtract } from '../../geometry/point';
import type { Shape } from '../../model/objects';
import { basePath } from '../../model/tree';
import type { Handle } from './handle';
import { pointDrag } from './pointDrag';

/** A path with more vertices than this shows the Bézier handles of the selected ones only. */
const MOST_WITH_ALL_HANDLES = 12;

/** The handles of a shape's vertices, of which `selected` move together, and of its curves. */
export function pointHandles(shape: Shape, selected: readonly number[]): Handle[] {
  const path = basePath(shape);
  const vertices = verticesOf(path);
  const chosen = new Set(selected);

  const controls = vertices.flatMap((vertex, index) => {
    if (vertices.length > MOST_WITH_ALL_HANDLES && !chosen.has(index)) return [];
    return (['handleIn', 'handleOut'] as const).flatMap((side): Handle[] => {
      const at = vertex[side];
      if (!at || coincide(at, vertex.point)) return [];
      const drag = pointDrag(at, (to, { alt }) => withBasePath(shape, moveHandle(path, index, side, to, alt)), {
        from: vertex.point,
      });
      return [{ at, look: 'control', tether: vertex.point, cursor: 'move', drag }];
    });
  });

  const corners = vertices.map(({ point: at, smooth }, index): Handle => ({
    at,
    look: smooth ? 'smooth' : 'vertex',
    vertex: index,
    isSelected: chosen.has(index),
    cursor: 'move',
    drag(editor, press) {
      const moved = editor.getState().points ?? [];
      const still = vertices.filter((_, i) => !moved.includes(i)).map(({ point }) => point);
      return pointDrag(at, (to) => withBasePath(shape, moveVertices(path, moved, subtract(to, at))), {
        vertices: still,
      })(editor, press);
    },
  }));
  return [...controls, ...corners];
}

/** A lone straight line has a handle at each end instead of a frame. */
export function lineHandles(shape: Shape): Handle[] {
  if (shape.kind !== 'path' || shape.segments.length !== 1 || shape.segments[0]?.kind !== 'line') return [];
  const ends = [shape.start, shape.segments[0].to];
  return ends.map((at, index) => {
    const other = ends[1 - index]!;
    const drag = pointDrag(at, (to) => moveVertices(shape, [index], subtract(to, at)), {
      from: other,
      vertices: [other],
    });
    return { at, look: 'vertex', cursor: 'move', drag };
  });
}
