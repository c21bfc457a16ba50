import { expect } from 'vitest';
import type { Box } from '../../src/geometry/box';
import { IDENTITY } from '../../src/geometry/matrix';
import { newIdentity, type DrawingObject, type Shape, type TextPath } from '../../src/model/objects';
import { createPicture } from '../../src/model/picture';
import { sceneContext } from '../../src/scene/context';
import { loadNode } from '../../src/scene/scene';
import type { LabelView, ShapePrimitive, TextPrimitive } from '../../src/scene/types';
import { label } from '../support/objects';
import { host, look } from '../support/painting';

export async function shapeOf(object: DrawingObject): Promise<ShapePrimitive> {
  const { primitives } = await look(object);
  expect(primitives).toMatchObject([{ kind: 'shape' }]);
  return primitives[0] as ShapePrimitive;
}

export async function textOf(object: DrawingObject, view: LabelView): Promise<TextPrimitive> {
  const { primitives } = await loadNode(object, sceneContext(createPicture(), host, view));
  return primitives.find((primitive) => primitive.kind === 'text')!;
}

export const textPath = (text: string, shape: Shape, fields: Partial<TextPath> = {}): TextPath => ({
  ...label(text),
  kind: 'text-path',
  shape,
  transform: IDENTITY,
  showPath: false,
  delimiters: ['|', '|'],
  ...fields,
});

/** What all patterns have in common. */
export const replicating = (shape: Shape, replicas: number, single = true) => ({
  ...newIdentity(),
  shape,
  anchor: { x: 0, y: 0 },
  replicas,
  single,
  showOriginal: true,
});

/** To three decimals, and with no minus zero. */
export const rounded = (numbers: readonly number[]): number[] => numbers.map((value) => +value.toFixed(3) + 0);

export const sidesOf = (box: Box | null): number[] => (box ? rounded([box.minX, box.minY, box.maxX, box.maxY]) : []);
