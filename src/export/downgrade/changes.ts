const some = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

/** All that saving to an older version can do to a drawing, in the order in which it is told. */
const SENTENCES = {
  patterns: (n) => `Fixed copies replace ${some(n, 'pattern')}.`,
  symmetry: (n) => `Fixed paths replace ${some(n, 'symmetric shape')}.`,
  textPaths: (n) => `Separately placed characters replace ${some(n, 'text path')}.`,
  shownPaths: (n) => `The path is separated from the text in ${some(n, 'text path')}.`,
  textAsPaths: (n) => `Paths replace the characters of ${some(n, 'label')}, which can no longer be edited as text.`,
  markers: (n) => `Drawn shapes replace markers on ${some(n, 'path')}.`,
  abridged: (n) => `Replicas or markers that are too many to draw may be lost from ${some(n, 'shape')}.`,
  lines: (n) => `Filled shapes replace ${some(n, 'stretched line')}.`,
  subpaths: (n) => `Closed subpaths are redrawn as open ones in ${some(n, 'path')}.`,
  movedGradients: (n) => `Gradients may lie differently in ${some(n, 'redrawn shape')}.`,
  midStops: (n) => `The middle colour of ${some(n, 'gradient')} is lost.`,
  radialGradients: (n) => `Linear gradients replace ${some(n, 'radial gradient')}.`,
  colourModels: (n) => `RGB replaces ${some(n, 'grey or HSB colour')}.`,
  clips: (n) => `Clipping is lost, and ${some(n, 'clipping path')} will be drawn like any other.`,
  clipTag: () => 'The clip tag is lost.',
  fontSizes: (n) => `The screen font size of ${some(n, 'label')} is rounded to a whole number of bp.`,
  fontShapes: (n) => `The screen font shape of ${some(n, 'label')} becomes upright or emphasised.`,
  delimiters: (n) => `Vertical bars replace the delimiters of ${some(n, 'text path')}.`,
  hiddenStyles: (n) => `The line and fill of the hidden path in ${some(n, 'text path')} are lost.`,
  symmetryModes: (n) => `Whether the halves form one path is not stored for ${some(n, 'symmetric shape')}.`,
  anchors: (n) => `The smooth joins of ${some(n, 'path')} will no longer stay smooth when edited.`,
  descriptions: (n) => `The text of ${some(n, 'description')} is lost.`,
  ties: (n) => `The ties of ${some(n, 'object')} are lost: connectors and labels will no longer follow their shapes.`,
  guides: () => 'The guides are lost.',
  tags: (n) => `The tags of ${some(n, 'object')} are lost.`,
  frameContents: (n) => `The contents of ${some(n, 'frame')} are lost.`,
  frameShapes: (n) => `The paragraph shape of ${some(n, 'frame')} is lost.`,
  frameAlignment: (n) => `The vertical alignment of ${some(n, 'frame')} is lost.`,
  frameStyles: (n) => `The style, text colour, margin position or clearing of ${some(n, 'frame')} is lost.`,
  evenPageShifts: (n) => `The even-page shift of ${some(n, 'frame')} is lost.`,
  preamble: () => 'The preamble is lost.',
  laterPreamble: () => 'The mid and end preambles are joined to the early one.',
  documentBody: () => 'The document body is lost.',
  magicComments: () => 'The magic comments are lost.',
  documentClass: () => 'The document class is lost.',
  absolutePages: () => 'Page numbers become relative.',
  normalSize: () => 'The normal font size is lost, because no settings are saved.',
  allSettings: () => 'All settings are saved, because the normal font size is stored with them.',
  paper: () => 'The paper keeps its size, but becomes a custom one.',
  gridKind: () => 'The grid becomes rectangular.',
  gridHeight: () => 'The grid takes its vertical spacing from the horizontal.',
  gridCentre: () => 'The grid is centred on the page.',
  gridUnit: () => 'The grid keeps its spacing, in another unit.',
  gridSpacing: () => 'The spacing of the grid is rounded to a whole number of bp.',
  handles: () => 'The size and scaling of the handles are lost.',
  storageUnit: () => 'Coordinates are stored in another unit.',
  origin: () => 'The origin of the canvas is lost.',
} as const satisfies Record<string, (count: number) => string>;

export type Change = keyof typeof SENTENCES;

export function describeChanges(counts: ReadonlyMap<Change, number>): string[] {
  return (Object.keys(SENTENCES) as Change[]).flatMap((change) => {
    const count = counts.get(change);
    return count ? [SENTENCES[change](count)] : [];
  });
}
