import type { FillRule, Outline } from '../../geometry/outline';
import type { Pen } from '../../geometry/stroke';

/** What a marker's shape may depend on, all in bp. */
export interface MarkerMetrics {
  readonly size: number;
  readonly width: number;
  readonly pen: number;
}

/** An area to fill, or line work to stroke. */
export type MarkerPart =
  | { readonly kind: 'fill'; readonly outline: Outline; readonly rule: FillRule }
  | { readonly kind: 'stroke'; readonly outline: Outline; readonly pen: Pen };

/** A marker in its own frame: the origin is the vertex, +x is the way the arrow points, and y is down. */
export interface MarkerShape {
  /** The marker as a person would draw it. */
  readonly parts: readonly MarkerPart[];
  /** The same ink as one area, which is what painters fill. */
  readonly outline: Outline;
  readonly rule: FillRule;
}
