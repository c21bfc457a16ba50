import { apply, compose, determinant, meanScale, offsetOf, translation, type Matrix } from '../geometry/matrix';
import { subtract, type Point } from '../geometry/point';
import { diagramOf } from '../model/diagram';
import type { DrawingObject, Link, Shape, TextArea } from '../model/objects';
import { transformGeometry } from '../model/pathGeometry';
import { transformPreset } from './diagram/presets';
import { anchorOf } from './labels';
import { mapSelected, selectedObjects, type Edit, type Snapshot } from './snapshot';

/** Moves a shape's points. Pens, tips and text on a path keep their size, and a construction stays what it is. */
export function transformShape(m: Matrix, shape: Shape): Shape {
  if (shape.kind === 'path') return { ...shape, ...(transformPreset(m, shape) ?? transformGeometry(m, shape)) };

  const at = (p: Point): Point => apply(m, p);
  const inner = { shape: transformShape(m, shape.shape) };
  const handedness = determinant(m) < 0 ? -1 : 1;
  switch (shape.kind) {
    case 'text-path':
      return { ...shape, ...inner };
    case 'symmetric': {
      const link = (tie: Link): Link => (tie.kind === 'curve' ? { ...tie, control: at(tie.control) } : tie);
      const axis = { axisStart: at(shape.axisStart), axisEnd: at(shape.axisEnd) };
      return { ...shape, ...inner, ...axis, join: link(shape.join), close: shape.close && link(shape.close) };
    }
    case 'scaled':
      return { ...shape, ...inner, anchor: at(shape.anchor), adjust: at(shape.adjust) };
    case 'rotational':
      return {
        ...shape,
        ...inner,
        anchor: at(shape.anchor),
        angle: { ...shape.angle, value: shape.angle.value * handedness },
      };
    case 'spiral':
      return {
        ...shape,
        ...inner,
        anchor: at(shape.anchor),
        adjust: at(shape.adjust),
        distance: shape.distance * meanScale(m),
      };
  }
}

/** For a label that is only to be moved, and neither turned nor scaled: the point by which it is carried. */
type Carrier = (label: TextArea) => Point | undefined;

export function transformObject(m: Matrix, object: DrawingObject, carrier?: Carrier): DrawingObject {
  if (object.kind === 'group')
    return { ...object, children: object.children.map((child) => transformObject(m, child, carrier)) };
  if (object.kind !== 'text' && object.kind !== 'bitmap') return transformShape(m, object);
  const held = object.kind === 'text' && carrier?.(object);
  const motion = held ? translation(subtract(apply(m, held), held)) : m;
  return { ...object, transform: compose(motion, object.transform) };
}

/** Transforms each selected object by its own matrix. A tied label keeps its size unless it alone is selected. */
export function transformEach(snapshot: Snapshot, matrixFor: (object: DrawingObject) => Matrix | null): Snapshot {
  const upright = new Set(diagramOf(snapshot.picture.root).labels.keys());
  if (snapshot.selection.length === 1) upright.delete(snapshot.selection[0]!);
  const carrier: Carrier = ({ id, transform }) => (upright.has(id) ? offsetOf(transform) : undefined);
  return mapSelected(snapshot, (object) => {
    const m = matrixFor(object);
    return m?.every(Number.isFinite) ? transformObject(m, object, carrier) : object;
  });
}

export const transformSelection = (snapshot: Snapshot, m: Matrix): Snapshot => transformEach(snapshot, () => m);

/** Scales without keeping proportions. Labels among other objects go with their anchors, so no letter is distorted. */
export const stretchSelection =
  (m: Matrix): Edit =>
  (snapshot, { sources }) => {
    if (selectedObjects(snapshot).every(({ kind }) => kind === 'text') || !m.every(Number.isFinite))
      return transformSelection(snapshot, m);
    const carrier: Carrier = (label) => anchorOf(label, sources.typesetter) ?? offsetOf(label.transform);
    return mapSelected(snapshot, (object) => transformObject(m, object, carrier));
  };
