import type { Construction, DrawingObject, Shape } from '../../model/objects';
import type { Marker } from '../../model/stroke';

export const OBJECT_LETTERS = {
  group: 'G',
  path: 'P',
  text: 'T',
  bitmap: 'I',
  'text-path': 'X',
  symmetric: 'S',
  rotational: 'R',
  scaled: 'C',
  spiral: 'L',
} as const satisfies Record<DrawingObject['kind'], string>;

/** A chain of wrapped shapes has at most one construction in each role. */
export const ROLES = {
  'text-path': 'text path',
  symmetric: 'symmetric shape',
  rotational: 'pattern',
  scaled: 'pattern',
  spiral: 'pattern',
} as const satisfies Record<Construction['kind'], string>;

const copiesOf = (marker: Marker | null): number => (marker ? marker.repeat + copiesOf(marker.composite) : 0);

/** What a shape counts for against `MAX_SEGMENTS`. */
export function expandedSize(shape: Shape): number {
  switch (shape.kind) {
    case 'path': {
      const { startMarker, midMarker, endMarker } = shape.stroke;
      return shape.segments.length * (1 + copiesOf(midMarker)) + copiesOf(startMarker) + copiesOf(endMarker);
    }
    case 'text-path':
      return expandedSize(shape.shape) + shape.text.length;
    case 'symmetric':
      return 2 * expandedSize(shape.shape);
    default:
      return (shape.replicas + 1) * expandedSize(shape.shape);
  }
}
