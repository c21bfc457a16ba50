import type { Point } from '../geometry/point';

// Each list is in the order of its codes in a file.
export const FRAME_KINDS = ['static', 'flow', 'dynamic', 'typeblock'] as const;
export const FRAME_SHAPES = ['rectangle', 'parshape', 'shapepar'] as const;
export const FRAME_ALIGNS = ['top', 'centre', 'bottom'] as const;
export const MARGIN_POSITIONS = ['outer', 'inner', 'left', 'right'] as const;

export interface Margins {
  readonly top: number;
  readonly bottom: number;
  readonly left: number;
  readonly right: number;
}

/** The frame of the root group. Its margins are measured in from the paper's edges. */
export interface Typeblock {
  readonly kind: 'typeblock';
  readonly margins: Margins;
  readonly evenXShift: number;
}

/** Margins are measured in from the box of the object that carries the frame. */
interface Region {
  readonly margins: Margins;
  /** Whether the object is drawn as the frame's border. */
  readonly border: boolean;
  readonly label: string;
  /** `all`, `odd`, `even`, `none`, or a list such as `1,3-5,>7`. */
  readonly pages: string;
  readonly evenShift: Point;
  /** 0xAARRGGBB as a signed 32-bit integer. */
  readonly textColour: number | null;
}

export interface FlowFrame extends Region {
  readonly kind: 'flow';
  readonly marginPosition: (typeof MARGIN_POSITIONS)[number];
}

interface FilledRegion extends Region {
  readonly shape: (typeof FRAME_SHAPES)[number];
  readonly vAlign: (typeof FRAME_ALIGNS)[number];
  /** LaTeX source. */
  readonly contents: string;
  readonly clear: boolean;
}

export interface StaticFrame extends FilledRegion {
  readonly kind: 'static';
}

export interface DynamicFrame extends FilledRegion {
  readonly kind: 'dynamic';
  /** Font commands, or the name of a command. */
  readonly style: string;
}

/** Marks an object as a region for LaTeX's flowfram package. */
export type Frame = Typeblock | FlowFrame | StaticFrame | DynamicFrame;
