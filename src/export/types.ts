import type { Box } from '../geometry/box';
import type { Picture } from '../model/picture';
import type { Context2D } from '../scene/canvasPainter';
import type { LabelView, SceneSources } from '../scene/types';

/** A blank, transparent 2D canvas of the host's. */
export interface Surface {
  readonly context: Context2D;
  createPath(): Path2D;
  toPng(): Promise<Uint8Array>;
}

/** What the browser or Node lends the exporters. */
export interface ExportHost extends SceneSources {
  createSurface(width: number, height: number): Promise<Surface>;
  /** The path, with forward slashes, by which a TeX file in the output's folder reaches a linked bitmap. */
  pathFromOutput(filename: string): string;
  /** Starts a thread with a host like this one, to which the editor hands large work. */
  readonly startWorker?: () => Worker;
}

export const BOUNDS = ['image', 'paper', 'typeblock'] as const;
export type Bounds = (typeof BOUNDS)[number];

export interface ExportOptions {
  /** What part of the page to show. A box is in bp from the paper's top left. */
  readonly bounds: Bounds | Box;
  /** Added on every side, in bp. A box gets none. */
  readonly margin: number;
  /** For PNG, SVG and PDF. TeX always typesets. */
  readonly labels: LabelView;
  /** For PNG. */
  readonly dpi: number;
  /** For PNG: a transparent background instead of a white one. */
  readonly alpha: boolean;
  /** For TikZ and PGF: a one-page document instead of a fragment. */
  readonly document: boolean;
  /** Whether the output carries the drawing, so that it opens again. */
  readonly source: boolean;
  /** The output's file name without its extension, which a package or class has to know. */
  readonly name: string;
}

export const DEFAULT_EXPORT_OPTIONS: ExportOptions = {
  bounds: 'image',
  margin: 0,
  labels: 'typeset',
  dpi: 300,
  alpha: false,
  document: false,
  source: true,
  name: 'figure',
};

/** A file that goes in the same folder as the output, such as a GIF that TeX needs as a PNG. */
export interface Companion {
  readonly name: string;
  readonly bytes: Uint8Array;
}

export interface Exported {
  readonly bytes: Uint8Array;
  /** What the output could not hold, each as a sentence. */
  readonly warnings: readonly string[];
  readonly companions?: readonly Companion[];
}

export type Exporter = (picture: Picture, options: ExportOptions, host: ExportHost) => Promise<Exported>;

export { ExportError } from './errors';
