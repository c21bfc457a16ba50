import type { DrawingObject } from './objects';

/** What each kind of object is called, wherever a person reads it. */
export const KIND_NAMES: Readonly<Record<DrawingObject['kind'], string>> = {
  path: 'Path',
  text: 'Label',
  bitmap: 'Bitmap',
  group: 'Group',
  'text-path': 'Text path',
  symmetric: 'Symmetric shape',
  rotational: 'Rotational pattern',
  scaled: 'Scaled pattern',
  spiral: 'Spiral pattern',
};
