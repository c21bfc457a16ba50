import type { Version } from '../model/version';

/** The version in which each feature entered the format. Marker types have theirs in the model. */
const SINCE = {
  midMarkers: '1.1',
  markerOptions: '1.1',
  descriptions: '1.2',
  frameShapes: '1.2',
  frameAlignment: '1.3',
  paperOnlySettings: '1.3',
  allPapers: '1.3',
  radialGradients: '1.3',
  startPoints: '1.3',
  greyAndHsb: '1.4',
  markerOffsets: '1.4',
  textPaths: '1.5',
  constructions: '1.6',
  gridKinds: '1.6',
  anchors: '1.7',
  allFontShapes: '1.7',
  units: '1.8',
  texSettings: '1.8',
  handleSettings: '1.8',
  mathsTool: '1.8',
  layoutGrids: '1.8',
  outlineText: '1.8',
  delimiters: '1.8',
  frameContents: '1.8',
  evenPageShifts: '1.8',
  splitPreamble: '1.9',
  pathGrids: '2.0',
  origin: '2.1',
  documentBody: '2.1',
  tags: '2.1',
  gridCentring: '2.1',
  frameStyles: '2.1',
  closingMoves: '2.1',
  markerWidths: '2.1',
  anyDelimiter: '2.1',
  charsetName: '2.2',
  clipping: '2.2',
  midStops: '2.2',
  symmetryModes: '2.2',
  oblongGrids: '2.2',
  shownTextPaths: '2.2',
} as const satisfies Record<string, Version>;

export type Feature = keyof typeof SINCE;
export type Features = Readonly<Record<Feature, boolean>>;

export const featuresOf = (version: Version): Features =>
  Object.fromEntries(Object.entries(SINCE).map(([feature, since]) => [feature, version >= since])) as Features;

/** Whether any picture can be written in this version as it is. */
export const holdsEverything = (version: Version): boolean => Object.values(featuresOf(version)).every(Boolean);
