import { boxAt, type Box } from '../geometry/box';
import { ORIGIN, type Point } from '../geometry/point';
import { bp, type Length, type Unit } from '../geometry/units';
import type { Margins } from './frame';
import { squareGrid, type Grid } from './grid';
import { createGroup, type DrawingObject, type Group } from './objects';
import { A4, paperSize, type Paper } from './paper';

/** The tools that a file can name, in the order of their codes. */
export const STORED_TOOLS = [
  'select',
  'open-line',
  'closed-line',
  'open-curve',
  'closed-curve',
  'rectangle',
  'ellipse',
  'text',
  'maths',
] as const;
export type StoredTool = (typeof STORED_TOOLS)[number];

/** Which settings a file holds, in the order of their codes. */
export const SETTINGS_MODES = ['none', 'all', 'paper'] as const;
export type SettingsMode = (typeof SETTINGS_MODES)[number];

export interface Settings {
  readonly showGrid: boolean;
  readonly lockGrid: boolean;
  readonly showRulers: boolean;
  readonly tool: StoredTool;
  readonly paper: Paper;
  readonly grid: Grid;
  /** The size of FlowframTk's handles, and whether they grow with the zoom. */
  readonly pointSize: Length;
  readonly scalePoints: boolean;
}

export interface TexSettings {
  /** LaTeX's base font size, in pt. */
  readonly normalSize: number;
  readonly preamble: string;
  readonly midPreamble: string;
  readonly endPreamble: string;
  readonly documentBody: string;
  readonly magicComments: string;
  /** Empty means the default class. */
  readonly documentClass: string;
  readonly absolutePages: boolean;
}

/** A whole drawing: plain, immutable data. Every bare length in it is in bp, with y downwards. */
export interface Picture {
  /** The unit in which a file spells bare lengths. It has no bearing on the look. */
  readonly storageUnit: Unit;
  /** How far FlowframTk scrolls its canvas to show negative coordinates. It moves no object. */
  readonly origin: Point;
  readonly settingsMode: SettingsMode;
  /** Complete in any mode: what a file does not hold has its default. */
  readonly settings: Settings;
  readonly tex: TexSettings;
  /** A path with this tag clips all that lies above it. Empty means that none does. */
  readonly clipTag: string;
  /** Its frame is the typeblock, and its description is the picture's. */
  readonly root: Group;
}

export const DEFAULT_SETTINGS: Settings = {
  showGrid: false,
  lockGrid: false,
  showRulers: true,
  tool: 'select',
  paper: A4,
  grid: squareGrid('bp', 100, 10),
  pointSize: bp(10),
  scalePoints: true,
};

export const DEFAULT_TEX: TexSettings = {
  normalSize: 10,
  preamble: '',
  midPreamble: '',
  endPreamble: '',
  documentBody: '',
  magicComments: '',
  documentClass: '',
  absolutePages: false,
};

export function createPicture(objects: readonly DrawingObject[] = []): Picture {
  return {
    storageUnit: 'bp',
    origin: ORIGIN,
    settingsMode: 'all',
    settings: DEFAULT_SETTINGS,
    tex: DEFAULT_TEX,
    clipTag: '',
    root: createGroup(objects),
  };
}

export function paperBox(picture: Picture): Box {
  const { width, height } = paperSize(picture.settings.paper);
  return boxAt(0, 0, width, height);
}

export const inset = (box: Box, { top, bottom, left, right }: Margins): Box => ({
  minX: box.minX + left,
  minY: box.minY + top,
  maxX: box.maxX - right,
  maxY: box.maxY - bottom,
});

export function typeblockBox(picture: Picture): Box | null {
  const { frame } = picture.root;
  return frame?.kind === 'typeblock' ? inset(paperBox(picture), frame.margins) : null;
}
