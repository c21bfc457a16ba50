const MEGABYTE = 1024 * 1024;

export const MAX_FILE_BYTES = 200 * MEGABYTE;

/** Of groups inside the picture, and of markers attached to one another. */
export const MAX_NESTING = 200;

/** Once patterns and symmetry are expanded. Each marker, and each character on a path, counts as one too. */
export const MAX_SEGMENTS = 10_000_000;

/** The most that the byte which holds it can say. */
export const MAX_MARKER_REPEAT = 127;

/** Of any number, so that it stays finite in every unit and in single precision. */
export const MAX_MAGNITUDE = 1e30;

/** How each limit is named when a drawing goes beyond it. */
export const BEYOND_LIMIT = {
  size: `the file is larger than the limit of ${MAX_FILE_BYTES / MEGABYTE} MB`,
  groups: `groups are nested deeper than the limit of ${MAX_NESTING}`,
  markers: `markers are nested deeper than the limit of ${MAX_NESTING}`,
  segments: `the drawing, with its patterns and markers expanded, is beyond the limit of ${MAX_SEGMENTS / 1e6} million segments`,
} as const;
