// What `import … from 'ajar'` gives. Every later release has to keep all of it.
import { FormatError } from '../codec/errors';
import { ExportError } from '../export/errors';
import { EXPORT_FORMATS, isExportFormat } from '../export/formats';
import { exportPicture } from '../export/exportPicture';
import type { Box } from '../geometry/box';
import { openFile } from '../import/open';
import type { Picture } from '../model/picture';
import { DEFAULT_FORMAT, isVersion, type FileFormat } from '../model/version';
import { createNodeHost } from './nodeHost';

export { ExportError, FormatError };
export type { Box, FileFormat, Picture };
export type { Matrix } from '../geometry/matrix';
export type { Point } from '../geometry/point';
export type { Angle, Length } from '../geometry/units';
export type { Frame } from '../model/frame';
export type {
  Bitmap,
  DrawingObject,
  Group,
  Path,
  Pattern,
  Segment,
  Shape,
  Symmetric,
  TextArea,
  TextPath,
} from '../model/objects';
export type { Colour, Gradient, Paint } from '../model/paint';
export type { Marker, Stroke } from '../model/stroke';
export type { Version } from '../model/version';

export type ExportFormat = 'tikz' | 'pgf' | 'pdf' | 'svg' | 'png' | 'sty' | 'cls' | 'flow';

export interface ExportOptions {
  /** What part of the page to show; the image by default. A box is in bp from the paper's top left. */
  readonly bounds?: 'image' | 'paper' | 'typeblock' | Box;
  /** Added on every side, in bp. A box gets none. */
  readonly margin?: number;
  /** For PNG, SVG and PDF. The default is typeset. */
  readonly labels?: 'typeset' | 'plain';
  /** For PNG. The default is 300. */
  readonly dpi?: number;
  /** For PNG: a transparent background instead of a white one. */
  readonly alpha?: boolean;
  /** For TikZ and PGF: a one-page document instead of a fragment. */
  readonly document?: boolean;
  /** Whether the output carries the drawing, so that it opens again. It does by default. */
  readonly source?: boolean;
  /** The output's file name without its extension, which a package or class has to know. */
  readonly name?: string;
}

/** The contents of files, by name. */
export type Files = ReadonlyMap<string, Uint8Array>;

/** Where the files of linked bitmaps are found. */
export interface Links {
  /** Looked in first. */
  readonly images?: Files;
  /** What relative links start from. The default is the working folder. */
  readonly folder?: string;
}

export interface Drawing {
  readonly picture: Picture;
  /** Null unless the file is AJR or JDR. */
  readonly format: FileFormat | null;
  /** The images that an SVG embeds, by the names under which the picture links them. */
  readonly images: Files;
  readonly warnings: readonly string[];
}

export interface Written {
  readonly bytes: Uint8Array;
  /** What the version could not hold as it was, each as a sentence. */
  readonly changes: readonly string[];
}

export interface Output {
  readonly bytes: Uint8Array;
  /** Files that have to lie beside the output, such as a GIF that TeX needs as a PNG. */
  readonly companions: Files;
  /** What the output could not hold, each as a sentence. */
  readonly warnings: readonly string[];
}

/** Reads AJR, JDR, SVG or an export that carries its drawing. `name` is for messages, and `charset` for AJR. */
export async function readDrawing(
  bytes: Uint8Array,
  { name = 'The file', charset }: { readonly name?: string; readonly charset?: string } = {},
): Promise<Drawing> {
  const { typesetter } = createNodeHost();
  const { picture, format, images = new Map(), warnings } = await openFile(bytes, { name, charset, typesetter });
  return { picture, format, images, warnings };
}

/** Writes a drawing file. The default is the latest version of AJR. */
export async function writeDrawing(picture: Picture, options: Partial<FileFormat> & Links = {}): Promise<Written> {
  const { encoding = DEFAULT_FORMAT.encoding, version = DEFAULT_FORMAT.version, folder, images } = options;
  if (!isVersion(version) || (encoding !== 'ajr' && encoding !== 'jdr'))
    throw new FormatError(`There is no format "${encoding} ${version}".`);
  const { drawingFile } = await import('../export/drawingFile');
  const { bytes, warnings } = await drawingFile(picture, { encoding, version }, createNodeHost(folder, folder, images));
  return { bytes, changes: warnings };
}

export async function exportDrawing(
  picture: Picture,
  format: ExportFormat,
  { folder, images, ...options }: ExportOptions & Links = {},
): Promise<Output> {
  if (!isExportFormat(format))
    throw new ExportError(`There is no format "${format}"; use ${Object.keys(EXPORT_FORMATS).join(', ')}.`);
  const given = Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined));
  const {
    bytes,
    warnings,
    companions = [],
  } = await exportPicture(picture, format, given, createNodeHost(folder, folder, images));
  return { bytes, warnings, companions: new Map(companions.map(({ name, bytes }) => [name, bytes])) };
}
