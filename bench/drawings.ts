import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { writeDrawing } from '../src/codec/write';
import { blankLabel, withSource } from '../src/edit/labels';
import { DEFAULT_STYLES } from '../src/edit/style';
import { boxAt, centreOf, heightOf, pointIn, widthOf, type Box } from '../src/geometry/box';
import { mapOutline, type Subpath } from '../src/geometry/outline';
import { point } from '../src/geometry/point';
import { ellipseIn, polygon, rectangle } from '../src/geometry/shapes';
import { bp } from '../src/geometry/units';
import { toCss } from '../src/model/colour';
import { createGroup, createPath, type DrawingObject } from '../src/model/objects';
import { BLACK, type Colour } from '../src/model/paint';
import { fromOutline } from '../src/model/pathGeometry';
import { createPicture, type Picture } from '../src/model/picture';
import { DEFAULT_STROKE } from '../src/model/stroke';
import { DEFAULT_FORMAT } from '../src/model/version';
import { blankPicture } from '../src/store/document';

/** Every drawing of shapes fills this square, however many they are. In bp, and in Excalidraw's units. */
export const SHEET = boxAt(0, 0, 3000, 3000);

const rgb = (red: number, green: number, blue: number): Colour => ({ kind: 'rgb', red, green, blue, alpha: 1 });
const FILLS = [rgb(1, 0.8, 0.8), rgb(0.6, 0.8, 1), rgb(1, 0.8, 0.4), rgb(0.8, 0.6, 1)];

/** The one green object lies on top, in the middle. Gestures take hold of it, and their effect is read from it. */
const GREEN = rgb(0, 0.8, 0);

const OUTLINES = {
  rectangle,
  ellipse: ellipseIn,
  diamond: (box: Box): Subpath =>
    polygon([pointIn(box, 0.5, 0), pointIn(box, 1, 0.5), pointIn(box, 0.5, 1), pointIn(box, 0, 0.5)]),
};
const KINDS = ['rectangle', 'ellipse', 'diamond'] as const;

interface Shape {
  readonly kind: keyof typeof OUTLINES;
  readonly box: Box;
  readonly fill: Colour;
  readonly penWidth: number;
}

function shapes(count: number): Shape[] {
  const columns = Math.ceil(Math.sqrt(count));
  const pitch = widthOf(SHEET) / columns;
  const penWidth = pitch / 15;
  const small = Array.from({ length: count - 1 }, (_, i): Shape => {
    const size = (seed: number): number => pitch * (0.6 + 0.03 * ((i * seed) % 11));
    const box = boxAt((i % columns) * pitch, Math.floor(i / columns) * pitch, size(3), size(7));
    return { kind: KINDS[i % KINDS.length]!, box, fill: FILLS[i % FILLS.length]!, penWidth };
  });
  const { x, y } = centreOf(SHEET);
  return [...small, { kind: 'rectangle', box: boxAt(x - 120, y - 120, 240, 240), fill: GREEN, penWidth }];
}

const toHundredths = (value: number): number => Math.round(100 * value) / 100;

function asPath({ kind, box, fill, penWidth }: Shape): DrawingObject {
  const outline = mapOutline([OUTLINES[kind](box)], ({ x, y }) => point(toHundredths(x), toHundredths(y)));
  const stroke = { ...DEFAULT_STROKE, width: bp(toHundredths(penWidth)) };
  return createPath(fromOutline(outline)!, { line: BLACK, fill, stroke });
}

function asElement({ kind, box, fill, penWidth }: Shape, index: number): object {
  return {
    type: kind,
    id: `shape-${index}`,
    x: box.minX,
    y: box.minY,
    width: toHundredths(widthOf(box)),
    height: toHundredths(heightOf(box)),
    strokeColor: '#000000',
    strokeWidth: penWidth,
    backgroundColor: toCss(fill),
    fillStyle: 'solid',
    roughness: 0,
    roundness: null,
    seed: index + 1,
    // The key of its place in the stack, which a file saved by Excalidraw has: "c" says that three digits follow.
    index: `c${index.toString(36).padStart(3, '0')}`,
  };
}

/** With the grid showing, as in a new drawing. */
const pictureOf = (objects: readonly DrawingObject[]): Picture => ({
  ...createPicture(),
  settings: blankPicture().settings,
  root: createGroup(objects),
});

function formulas(count: number): DrawingObject[] {
  const label = (x: number, y: number, source: string): DrawingObject =>
    withSource(blankLabel(point(x, y), DEFAULT_STYLES.label), source);
  const small = Array.from({ length: count - 1 }, (_, i) =>
    label((i % 25) * 50, Math.floor(i / 25) * 25, `$\\frac{x_{${i}}}{2}+\\sqrt{\\alpha}$`),
  );
  const green = blankLabel(point(590, 515), { ...DEFAULT_STYLES.label, paint: GREEN });
  return [...small, withSource(green, '$\\rule{60pt}{60pt}$')];
}

/** A folder for the drawings and whatever is made of them. It goes when the run ends. */
export const SCRATCH = mkdtempSync(join(tmpdir(), 'ajar-bench-'));
process.on('exit', () => rmSync(SCRATCH, { recursive: true, force: true }));

function fileOf(name: string, content: () => Uint8Array | string): string {
  const path = join(SCRATCH, name);
  if (!existsSync(path)) writeFileSync(path, content());
  return path;
}

export const shapesFile = (count: number): string =>
  fileOf(`shapes-${count}.ajr`, () => writeDrawing(pictureOf(shapes(count).map(asPath)), DEFAULT_FORMAT));

export const formulasFile = (count: number): string =>
  fileOf(`formulas-${count}.ajr`, () => writeDrawing(pictureOf(formulas(count)), DEFAULT_FORMAT));

export const excalidrawFile = (count: number): string =>
  fileOf(`shapes-${count}.excalidraw`, () =>
    JSON.stringify({ type: 'excalidraw', version: 2, elements: shapes(count).map(asElement) }),
  );
