import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { createNodeHost } from '../../../src/cli/nodeHost';
import { downgrade } from '../../../src/export/downgrade/downgrade';
import { IDENTITY } from '../../../src/geometry/matrix';
import { lineTo } from '../../../src/geometry/piece';
import { ORIGIN, point } from '../../../src/geometry/point';
import { bp, degrees, pt } from '../../../src/geometry/units';
import type { DynamicFrame } from '../../../src/model/frame';
import { squareGrid, type Grid } from '../../../src/model/grid';
import {
  createPath,
  newIdentity,
  type DrawingObject,
  type Path,
  type RotationalPattern,
  type Symmetric,
  type TextArea,
  type TextPath,
} from '../../../src/model/objects';
import { BLACK, NO_PAINT, WHITE } from '../../../src/model/paint';
import { createPicture, DEFAULT_SETTINGS, DEFAULT_TEX, type Picture, type Settings } from '../../../src/model/picture';
import { createMarker, DEFAULT_STROKE, type Stroke } from '../../../src/model/stroke';
import { DEFAULT_LATEX } from '../../../src/model/text';
import { descendants } from '../../../src/model/tree';
import { VERSIONS, type Version } from '../../../src/model/version';
import { primitivesOf } from '../../../src/scene/leaves';
import { loadScene } from '../../../src/scene/scene';
import type { SceneSources } from '../../../src/scene/types';
import { anyPicture } from '../../support/arbitraries';
import { differences, ENCODINGS, reopen } from '../../support/drawings';

const host = createNodeHost();

const line = createPath(
  { start: point(10, 10), segments: [lineTo(point(200, 50))], closed: false },
  { line: BLACK, fill: NO_PAINT, stroke: DEFAULT_STROKE },
);
const stroked = (fields: Partial<Stroke>): Path => ({ ...line, stroke: { ...DEFAULT_STROKE, ...fields } });
const label: TextArea = {
  kind: 'text',
  ...newIdentity(),
  text: 'a%',
  font: { family: 'Serif', shape: 'upright', weight: 'medium', size: bp(10) },
  latex: DEFAULT_LATEX,
  transform: IDENTITY,
  paint: BLACK,
  outline: null,
};
const textPath: TextPath = { ...label, kind: 'text-path', shape: line, showPath: false, delimiters: ['|', '|'] };
const pattern: RotationalPattern = {
  kind: 'rotational',
  ...newIdentity(),
  shape: line,
  anchor: ORIGIN,
  angle: degrees(90),
  replicas: 2,
  single: false,
  showOriginal: true,
};
const symmetric: Symmetric = {
  kind: 'symmetric',
  ...newIdentity(),
  shape: line,
  axisStart: ORIGIN,
  axisEnd: point(0, 1),
  join: { kind: 'line' },
  close: null,
  single: true,
};
const frame: DynamicFrame = {
  kind: 'dynamic',
  margins: { top: 0, bottom: 0, left: 0, right: 0 },
  border: false,
  label: 'side',
  pages: 'all',
  evenShift: ORIGIN,
  textColour: null,
  shape: 'rectangle',
  vAlign: 'top',
  contents: '',
  clear: false,
  style: '',
};

const of = (...objects: DrawingObject[]) => createPicture(objects);
const framed = (fields: Partial<DynamicFrame>) => of({ ...line, frame: { ...frame, ...fields } });
const withSettings = (fields: Partial<Settings>): Picture => ({
  ...of(),
  settings: { ...DEFAULT_SETTINGS, ...fields },
});
const withGrid = (grid: Grid) => withSettings({ grid });
const withTex = (fields: Partial<Picture['tex']>): Picture => ({ ...of(), tex: { ...DEFAULT_TEX, ...fields } });
const spacing = { unit: 'bp', major: 10, minor: 2 } as const;
const stops = { start: BLACK, mid: null, end: WHITE };

const fit = async (picture: Picture, version: Version) => (await downgrade(picture, version, host)).picture;
const kindsIn = (picture: Picture) => [...descendants(picture.root)].slice(1).map(({ kind }) => kind);

describe('each feature is kept from its own version on, and reported in the one before', () => {
  // prettier-ignore
  it.each<[Version, Picture, string]>([
    ['2.2', { ...of({ ...line, tag: 'cut' }), clipTag: 'cut' }, 'Clipping is lost, and 1 clipping path will be drawn like any other.'],
    ['2.2', { ...of(), clipTag: 'cut' }, 'The clip tag is lost.'],
    ['2.2', of({ ...line, fill: { kind: 'linear', ...stops, mid: BLACK, towards: 'n' } }), 'The middle colour of 1 gradient is lost.'],
    ['2.2', of({ ...symmetric, single: false }), 'Fixed paths replace 1 symmetric shape.'],
    ['2.2', of({ ...textPath, shape: { ...symmetric, single: false } }), 'Whether the halves form one path is not stored for 1 symmetric shape.'],
    ['2.2', withGrid({ kind: 'rectangular', ...spacing, majorY: 5, minorY: 2 }), 'The grid takes its vertical spacing from the horizontal.'],
    ['2.2', of({ ...textPath, showPath: true }), 'The path is separated from the text in 1 text path.'],
    ['2.2', of({ ...textPath, shape: { ...line, fill: WHITE } }), 'The line and fill of the hidden path in 1 text path are lost.'],
    ['2.2', of(stroked({ endMarker: createMarker(1, { composite: createMarker(95) }) })), 'Drawn shapes replace markers on 1 path.'],
    ['2.1', { ...of(), origin: point(1, 0) }, 'The origin of the canvas is lost.'],
    ['2.1', withTex({ documentBody: 'x' }), 'The document body is lost.'],
    ['2.1', withTex({ magicComments: 'x' }), 'The magic comments are lost.'],
    ['2.1', of({ ...line, tag: 'a' }, { ...label, tag: 'b' }), 'The tags of 2 objects are lost.'],
    ['2.1', withGrid({ kind: 'radial', ...spacing, spokes: 8, pageCentred: false }), 'The grid is centred on the page.'],
    ['2.1', framed({ style: 'bfseries' }), 'The style, text colour, margin position or clearing of 1 frame is lost.'],
    ['2.1', of({ ...line, segments: [...line.segments, { kind: 'closing-move', to: ORIGIN }] }), 'Closed subpaths are redrawn as open ones in 1 path.'],
    ['2.1', of({ ...textPath, delimiters: [' ', '😀'] }), 'Vertical bars replace the delimiters of 1 text path.'],
    ['2.0', withGrid({ kind: 'path', ...spacing, outline: [] }), 'The grid becomes rectangular.'],
    ['1.9', withTex({ endPreamble: 'x' }), 'The mid and end preambles are joined to the early one.'],
    ['1.8', { ...of(), storageUnit: 'cm' }, 'Coordinates are stored in another unit.'],
    ['1.8', of({ ...label, font: { ...label.font, size: pt(10) } }), 'The screen font size of 1 label is rounded to a whole number of bp.'],
    ['1.8', { ...withTex({ normalSize: 12 }), settingsMode: 'none' }, 'The normal font size is lost, because no settings are saved.'],
    ['1.8', { ...withTex({ normalSize: 12 }), settingsMode: 'paper' }, 'All settings are saved, because the normal font size is stored with them.'],
    ['1.8', withTex({ preamble: 'x' }), 'The preamble is lost.'],
    ['1.8', withTex({ documentClass: 'book' }), 'The document class is lost.'],
    ['1.8', withTex({ absolutePages: true }), 'Page numbers become relative.'],
    ['1.8', withSettings({ pointSize: bp(5) }), 'The size and scaling of the handles are lost.'],
    ['1.8', of({ ...label, outline: { fill: WHITE } }), 'Paths replace the characters of 1 label, which can no longer be edited as text.'],
    ['1.8', of({ ...textPath, delimiters: ['[', ']'] }), 'Vertical bars replace the delimiters of 1 text path.'],
    ['1.8', framed({ contents: 'x' }), 'The contents of 1 frame are lost.'],
    ['1.8', framed({ evenShift: point(0, 1) }), 'The even-page shift of 1 frame is lost.'],
    ['1.8', withGrid({ kind: 'isometric', ...spacing }), 'The grid becomes rectangular.'],
    ['1.8', withGrid(squareGrid('mm', 5, 1)), 'The grid keeps its spacing, in another unit.'],
    ['1.7', of({ ...line, anchors: [0] }), 'The smooth joins of 1 path will no longer stay smooth when edited.'],
    ['1.7', of({ ...label, font: { ...label.font, shape: 'slanted' } }), 'The screen font shape of 1 label becomes upright or emphasised.'],
    ['1.6', withGrid({ kind: 'radial', ...spacing, spokes: 8, pageCentred: true }), 'The grid becomes rectangular.'],
    ['1.6', withGrid(squareGrid('in', 0.25, 1)), 'The grid keeps its spacing, in another unit.'],
    ['1.6', withGrid(squareGrid('bp', 0.25, 1)), 'The spacing of the grid is rounded to a whole number of bp.'],
    ['1.6', of(pattern, pattern), 'Fixed copies replace 2 patterns.'],
    ['1.6', of(symmetric), 'Fixed paths replace 1 symmetric shape.'],
    ['1.6', of({ ...textPath, shape: pattern }), 'Fixed copies replace 1 pattern.'],
    ['1.5', of(textPath), 'Separately placed characters replace 1 text path.'],
    ['1.4', of({ ...line, line: { kind: 'grey', grey: 0.5, alpha: 1 } }), 'RGB replaces 1 grey or HSB colour.'],
    ['1.4', of(stroked({ endMarker: createMarker(1, { offset: bp(3) }) })), 'Drawn shapes replace markers on 1 path.'],
    ['1.3', of({ ...line, fill: { kind: 'radial', ...stops, from: 'n' } }), 'Linear gradients replace 1 radial gradient.'],
    ['1.3', withSettings({ paper: { kind: 'standard', name: 'b5', landscape: true } }), 'The paper keeps its size, but becomes a custom one.'],
    ['1.3', framed({ vAlign: 'bottom' }), 'The vertical alignment of 1 frame is lost.'],
    ['1.2', of({ ...line, description: 'x' }), 'The text of 1 description is lost.'],
    ['1.2', framed({ shape: 'parshape' }), 'The paragraph shape of 1 frame is lost.'],
    ['1.1', of(stroked({ midMarker: createMarker(1) })), 'Drawn shapes replace markers on 1 path.'],
    ['1.1', of(stroked({ endMarker: createMarker(1, { repeat: 3 }) })), 'Drawn shapes replace markers on 1 path.'],
  ])('%s, case %#', async (since, picture, sentence) => {
    const kept = await downgrade(picture, since, host);
    expect(kept.changes).toEqual([]);
    expect(kept.picture).toBe(picture);
    expect((await downgrade(picture, VERSIONS[VERSIONS.indexOf(since) - 1]!, host)).changes).toEqual([sentence]);
  });
});

describe('what stands in', () => {
  it('is a group of copies for a pattern, with its frame and description', async () => {
    const picture = await fit(of({ ...pattern, frame, description: 'rose' }), '1.5');
    expect(kindsIn(picture)).toEqual(['group', 'path', 'path', 'path']);
    expect(picture.root.children[0]).toMatchObject({ frame, description: 'rose' });
  });

  it('is one path for a construction in single mode', async () => {
    expect(kindsIn(await fit(of({ ...pattern, single: true }, symmetric), '1.5'))).toEqual(['path', 'path']);
  });

  it('keeps the markers that the version has, and the construction', async () => {
    const shape = stroked({ startMarker: createMarker(1), endMarker: createMarker(94) });
    const [, , kept, tip] = descendants((await fit(of({ ...symmetric, shape }), '2.0')).root);
    expect(kept).toMatchObject({ kind: 'symmetric', shape: { stroke: { startMarker: { type: 1 }, endMarker: null } } });
    expect(tip).toMatchObject({ kind: 'path', line: NO_PAINT, fill: BLACK });
  });

  it('is not needed for a marker when the storage unit changes', async () => {
    const picture = of(stroked({ endMarker: createMarker(2) }));
    expect(kindsIn(await fit(picture, '1.7'))).toEqual(['path']);
    expect(kindsIn(await fit({ ...picture, storageUnit: 'cm' }, '1.7'))).toEqual(['path']);
    expect(kindsIn(await fit({ ...picture, storageUnit: 'cc' }, '2.2'))).toEqual(['path']);
  });

  it('is a label for each character of a text path, safe to give to LaTeX', async () => {
    expect((await fit(of(textPath), '1.4')).root.children[0]).toMatchObject({
      children: [{ text: 'a' }, { text: '%', latex: { text: '\\%' } }],
    });
  });

  it('is a whole font size, with the label pinned where it was', async () => {
    const latex = { ...DEFAULT_LATEX, hAlign: 'right', vAlign: 'top' } as const;
    const before = of({ ...label, latex, font: { ...label.font, size: pt(10) } });
    const after = await fit(before, '1.7');
    const anchorIn = async (picture: Picture) =>
      primitivesOf(await loadScene(picture, host)).map((primitive) => 'pin' in primitive && primitive.pin?.anchor);
    expect(after.root.children[0]).toMatchObject({ font: { size: bp(10) } });
    expect(differences(await anchorIn(after), await anchorIn(before))).toEqual([]);
  });

  it('is a pair of bars round each format that other delimiters fenced', async () => {
    const latex = { ...DEFAULT_LATEX, text: '[\\bfseries]a[+\\itshape]b[] [c]' };
    expect((await fit(of({ ...textPath, latex, delimiters: ['[', ']'] }), '1.7')).root.children[0]).toMatchObject({
      latex: { text: '|\\bfseries|a|+\\itshape|b|| [c]' },
    });
  });

  it('is a linear gradient that starts on the side where a radial one did', async () => {
    const [path] = (await fit(of({ ...line, fill: { kind: 'radial', ...stops, from: 'nw' } }), '1.2')).root.children;
    expect(path).toMatchObject({ fill: { kind: 'linear', ...stops, towards: 'se' } });
  });

  it('is all the settings for the paper alone', async () => {
    const { picture, changes } = await downgrade({ ...of(), settingsMode: 'paper' }, '1.2', host);
    expect([picture.settingsMode, changes]).toEqual(['all', []]);
  });
});

it('loads no font for text that stays text', async () => {
  const noSources = {} as SceneSources;
  const { changes } = await downgrade(of(label, textPath, pattern), '1.5', noSources);
  expect(changes).toEqual(['Fixed copies replace 1 pattern.']);
});

it.each(VERSIONS)('any picture can be saved as %s, and then needs no more change', async (version) => {
  await fc.assert(
    fc.asyncProperty(anyPicture, fc.constantFrom(...ENCODINGS), async (picture, encoding) => {
      const fitted = await fit(picture, version);
      const ids = [...descendants(fitted.root)].map(({ id }) => id);
      expect(new Set(ids).size).toBe(ids.length);
      const opened = reopen(fitted, { encoding, version });
      expect(kindsIn(opened)).toEqual(kindsIn(fitted));
      const again = await downgrade(opened, version, host);
      expect(again.changes).toEqual([]);
      expect(again.picture === opened).toBe(true);
    }),
    { seed: VERSIONS.indexOf(version), numRuns: 20, endOnFailure: true },
  );
});
