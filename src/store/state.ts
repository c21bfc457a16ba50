import type { StoreApi } from 'zustand/vanilla';
import type { Snapshot } from '../edit/snapshot';
import type { Styles } from '../edit/style';
import type { ExportHost } from '../export/types';
import type { Box } from '../geometry/box';
import type { Point } from '../geometry/point';
import type { ObjectId } from '../model/objects';
import type { Picture, StoredTool } from '../model/picture';
import type { Route } from '../model/ties';
import type { FileFormat } from '../model/version';
import type { ShapeCommand } from '../scene/paragraphShape';
import type { LabelView } from '../scene/types';
import type { Steps } from './steps';
import type { View } from './view';

export type ToolName =
  | StoredTool
  | 'pencil'
  | 'arc'
  | 'polygon'
  | 'rounded'
  | 'diamond'
  | 'triangle'
  | 'parallelogram'
  | 'cylinder'
  | 'brace'
  | 'arrow'
  | 'typeblock'
  | 'hand';

/** What snapping caught, for the canvas to mark. */
export type SnapKind =
  'grid' | 'vertex' | 'midpoint' | 'centre' | 'path' | 'intersection' | 'perpendicular' | 'tangent' | 'guide' | 'angle';

export type SnapMark =
  | { readonly kind: SnapKind; readonly at: Point }
  /** A line of alignment, or one of several equal gaps. */
  | { readonly kind: 'line' | 'gap'; readonly from: Point; readonly to: Point };

/** What the current tool shows on top of the picture. */
export interface Feedback {
  readonly hover?: ObjectId;
  readonly marquee?: Box;
  readonly snaps?: readonly SnapMark[];
  /** A measurement to show beside the pointer. */
  readonly readout?: string;
  /** The handles of the curve being drawn. */
  readonly handles?: readonly (readonly [vertex: Point, handle: Point])[];
  /** Where a connector can stick, and which of those places it is on. */
  readonly ports?: { readonly points: readonly Point[]; readonly active: Point | null };
  /** What typed lengths are measured from, and whether they are a length and angle or a width and height. */
  readonly measuredFrom?: { readonly point: Point; readonly as: 'polar' | 'size' };
  readonly cursor?: string;
}

/** A label that is being typed. */
export interface LabelEdit {
  readonly id: ObjectId;
  /** The picture with the label as it was; a new one is in it, blank. */
  readonly base: Snapshot;
  readonly source: string;
  /** What is selected in the field when it opens. */
  readonly range: readonly [start: number, end: number];
}

export interface DrawingFile {
  /** With its extension. */
  readonly name: string;
  readonly format: FileFormat;
  /** Lets Save write in place, in browsers that can. */
  readonly handle: FileSystemFileHandle | null;
  /** The file's time when it was last read or written here, by which a change from elsewhere is noticed. */
  readonly lastModified: number | null;
  /** The links whose images are known to be on the disk, and so need not be saved with the drawing. */
  readonly imagesBeside: readonly string[];
  /** The picture as it was last opened from or saved to the file. Null if it has no file. */
  readonly saved: Picture | null;
}

export interface Notice {
  readonly id: number;
  /** An error or a warning stays until it is dismissed. */
  readonly kind: 'error' | 'warning' | 'info';
  readonly text: string;
  readonly details?: readonly string[];
  readonly action?: { readonly label: string; readonly run: () => void };
}

/** What opening or saving has to ask. */
export type Question =
  /** Save found that the file's version cannot hold the drawing. */
  | { readonly kind: 'outgrown'; readonly changes: readonly string[] }
  | { readonly kind: 'changed-on-disk'; readonly overwrite: () => Promise<void> }
  /** A folder has several drawings among its files. */
  | { readonly kind: 'which-drawing'; readonly drawings: readonly File[]; readonly files: readonly File[] }
  | { readonly kind: 'discard'; readonly proceed: () => void };

export type Dialog = { readonly kind: 'save-as' | 'recent' | 'export' | 'palette' | 'shortcuts' } | Question;

export type Theme = 'system' | 'light' | 'dark';

/** The panels that can be docked below the canvas, one at a time. */
export type Dock = 'code' | 'preamble' | LayoutDock;
export type LayoutDock = 'midPreamble' | 'endPreamble' | 'documentBody' | 'contents' | 'magicComments';

export interface Preferences {
  readonly theme: Theme;
  readonly showObjects: boolean;
  readonly showInspector: boolean;
  readonly dock: Dock | null;
  readonly labelView: LabelView;
  readonly snapToObjects: boolean;
  /** Whether a tool stays chosen after it has drawn something. */
  readonly keepTool: boolean;
}

/** The bytes of linked bitmaps, by link. */
export type ImageFiles = ReadonlyMap<string, Uint8Array>;

/** The part of the state that starts afresh with each drawing. */
export interface DocumentState extends Snapshot {
  /** Counts the drawings that the editor has shown. */
  readonly opening: number;
  readonly file: DrawingFile;
  /** How storing the drawing in the browser is going. It is idle while there has been nothing to store. */
  readonly keeping: 'idle' | 'storing' | 'kept' | 'failed';
  readonly past: Steps;
  readonly future: Steps;
  /** While a gesture lasts, what it started from. */
  readonly before: Snapshot | null;
  /** Consecutive edits with the same key, such as nudges, make one undo step. */
  readonly mergeKey: string | null;
  /** The pictures from before edits that could not be settled yet, because a font or formula was loading. */
  readonly unsettled: readonly Picture[];

  readonly tool: ToolName;
  /** While the points of the one selected shape are edited: those that are selected. */
  readonly points: readonly number[] | null;
  readonly labelEdit: LabelEdit | null;
  /** In a large picture, how far the selection has been dragged. The picture itself changes when it is dropped. */
  readonly lift: Point | null;
  readonly feedback: Feedback;
  /** While a point is being typed in: the text that the field starts with. */
  readonly typedEntry: string | null;

  /** Whether the controls for page layouts show. Null leaves it to whether the drawing has frames. */
  readonly layoutMode: boolean | null;
  /** The page whose frames are shown. Null shows all. */
  readonly layoutPage: number | null;
  /** The command for which the selected path is shown filled with lines. */
  readonly shapePreview: ShapeCommand | null;
}

export interface EditorState extends DocumentState, Preferences {
  /** On the page. */
  readonly pointer: Point | null;
  /** Whether the pointer is being moved by keys, and so has to be drawn. */
  readonly pointerByKeys: boolean;
  /** While Space is down, a drag moves the view. */
  readonly isSpaceDown: boolean;
  readonly view: View;

  readonly styles: Styles;
  readonly copiedStyles: Partial<Styles> | null;
  /** For the next connector. */
  readonly route: Route;
  readonly polygonSides: number;

  readonly imageFiles: ImageFiles;
  /** Fonts, and the images in `imageFiles`. */
  readonly host: ExportHost;
  readonly createHost: (imageFiles: ImageFiles) => ExportHost;
  /** Counts the times that fonts, formulas or images have arrived, so that what shows them is drawn again. */
  readonly arrivals: number;

  /** While the last visit's drawing is being looked for. */
  readonly isRestoring: boolean;
  readonly dialog: Dialog | null;
  readonly notices: readonly Notice[];
}

export type Editor = StoreApi<EditorState>;
