import type { Dash } from '../geometry/dash';
import type { FillRule } from '../geometry/outline';
import type { Cap, Join, Pen } from '../geometry/stroke';
import { bp, toBp, type Angle, type Length } from '../geometry/units';
import { NO_PAINT, type Paint } from './paint';

/** An arrow tip, cap or plot mark on a path's vertices. */
export interface Marker {
  /** 1 to 106; see `markerTypes.ts`. */
  readonly type: number;
  readonly size: Length;
  /** Across the line, for types 91 and up. Null means equal to `size`. */
  readonly width: Length | null;
  readonly repeat: number;
  readonly reversed: boolean;
  /** A fixed direction. Null follows the path. */
  readonly angle: Angle | null;
  /** `none` means the path's line paint. */
  readonly paint: Paint;
  /** Whether the composite lies on top of this marker instead of behind it on the line. */
  readonly overlay: boolean;
  /** Back from the vertex. Null is automatic, as it always is with `overlay`. */
  readonly offset: Length | null;
  /** Between repeats. Null is automatic, as it always is with `overlay`. */
  readonly repeatOffset: Length | null;
  readonly composite: Marker | null;
}

export interface Stroke {
  readonly width: Length;
  readonly dash: Dash | null;
  readonly cap: Cap;
  readonly join: Join;
  /** Stored only with a mitre join. */
  readonly mitreLimit: number;
  readonly fillRule: FillRule;
  readonly startMarker: Marker | null;
  readonly midMarker: Marker | null;
  readonly endMarker: Marker | null;
}

export const MARKER_SLOTS = ['startMarker', 'midMarker', 'endMarker'] as const;
export type MarkerSlot = (typeof MARKER_SLOTS)[number];

/** What a file means when it stores no stroke. */
export const DEFAULT_STROKE: Stroke = {
  width: bp(1),
  dash: null,
  cap: 'square',
  join: 'mitre',
  mitreLimit: 10,
  fillRule: 'evenodd',
  startMarker: null,
  midMarker: null,
  endMarker: null,
};

export function createMarker(type: number, options: Partial<Marker> = {}): Marker {
  return {
    type,
    size: bp(5),
    width: null,
    repeat: 1,
    reversed: false,
    angle: null,
    paint: NO_PAINT,
    overlay: false,
    offset: null,
    repeatOffset: null,
    composite: null,
    ...options,
  };
}

export const hasMarkers = (stroke: Stroke): boolean => MARKER_SLOTS.some((slot) => stroke[slot]);

export function penOf({ width, cap, join, mitreLimit, dash }: Stroke): Pen {
  return { width: toBp(width), cap, join, mitreLimit, dash };
}
