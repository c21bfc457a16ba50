import {
  createPath,
  newIdentity,
  type Bitmap,
  type Construction,
  type DrawingObject,
  type Group,
  type Identity,
  type Path,
  type PathStyle,
  type Shape,
  type TextPath,
} from '../../model/objects';
import { BLACK, NO_PAINT } from '../../model/paint';
import { DEFAULT_STROKE } from '../../model/stroke';
import { mapBasePath } from '../../model/tree';
import { BEYOND_LIMIT, MAX_NESTING, MAX_SEGMENTS } from '../limits';
import { readPattern, readSymmetric, type Body } from './constructions';
import type { Reading } from './context';
import { readAnchors, readGeometry } from './geometry';
import { readMatrix } from './measures';
import { expandedSize, OBJECT_LETTERS, ROLES } from './shapes';
import { readPathStyle } from './style';
import { readOutline, readPathText, readTextArea, type PathText } from './text';
import { readTrailer } from './trailer';

/** The style of a text path's path, in the versions that store none. */
export const HIDDEN_PATH_STYLE: PathStyle = { line: BLACK, fill: NO_PAINT, stroke: DEFAULT_STROKE };

const KINDS = new Map(
  Object.entries(OBJECT_LETTERS).map(([kind, letter]) => [letter as string, kind as DrawingObject['kind']]),
);

/** The constructions round the shape that is being read. */
interface Chain {
  readonly roles: Set<string>;
  /** Found on the path at the bottom, for the text path above it. */
  text?: PathText;
}

const isLetter = (word: string): boolean => /^[a-z]/i.test(word);

function readKind({ fields, has }: Reading, what: string): DrawingObject['kind'] {
  const kind = KINDS.get(fields.char(what)) ?? fields.reject(what);
  if (has.constructions || !(kind in ROLES) || (kind === 'text-path' && has.textPaths)) return kind;
  return fields.reject(what, `a ${ROLES[kind as Construction['kind']]} needs a later version of the format`);
}

function readShapeTrailer(reading: Reading, isWrapped: boolean): Identity {
  return isWrapped && reading.omission === 'inner-trailers' ? newIdentity() : readTrailer(reading);
}

function readStyleOrText(reading: Reading, chain: Chain | null): PathStyle {
  const { fields, has, version } = reading;
  const carriesText = chain !== null && chain.roles.has(ROLES['text-path']);
  // The Jpgfdraw manual describes version 1.6 without this field.
  if (has.constructions && !(version === '1.6' && isLetter(fields.peekWord()))) {
    const what = carriesText ? 'path style 1, which carries text' : 'path style 0';
    if (fields.byte(what) !== (carriesText ? 1 : 0)) fields.reject(what);
  }
  if (!carriesText) return readPathStyle(reading);
  chain.text = readPathText(reading);
  return HIDDEN_PATH_STYLE;
}

function readPath(reading: Reading, chain: Chain | null): Path {
  const { line, fill, stroke } = readStyleOrText(reading, chain);
  const { start, segments, closed } = readGeometry(reading);
  const anchors = readAnchors(reading);
  const { id, frame, description, tag } = readShapeTrailer(reading, chain !== null);
  return { kind: 'path', id, frame, description, tag, start, segments, closed, line, fill, stroke, anchors };
}

/** Version 1.5 stores text and geometry side by side, and the Jpgfdraw manual says the same of 1.6. */
function wrapsShape({ fields, has, version, encoding }: Reading): boolean {
  if (version !== '1.6' || encoding === 'jdr') return has.constructions;
  // R, C and S are paints too, but then a number follows. After the letter of a shape comes another letter.
  const next = fields.peekWord();
  return /^[PLX]/.test(next) || (/^[RCS]$/.test(next) && isLetter(fields.peekWord(1)));
}

function readTextPath(reading: Reading, chain: Chain): Body<TextPath> {
  const kind = 'text-path';
  if (!wrapsShape(reading)) {
    const text = readPathText(reading);
    return {
      kind,
      ...text,
      outline: null,
      showPath: false,
      shape: createPath(readGeometry(reading), HIDDEN_PATH_STYLE),
    };
  }
  const outline = readOutline(reading);
  const shape = readWrappedShape(reading, chain);
  const text = chain.text!;
  if (!reading.has.shownTextPaths) return { kind, ...text, outline, showPath: false, shape };
  const showPath = reading.fields.bool('whether the path of a text path is shown');
  const style = readPathStyle(reading);
  return { kind, ...text, outline, showPath, shape: mapBasePath(shape, (path) => ({ ...path, ...style })) };
}

function readConstruction(reading: Reading, kind: Construction['kind'], chain: Chain): Body<Construction> {
  const role = ROLES[kind];
  if (chain.roles.has(role)) reading.fields.reject('a shape', `a ${role} cannot hold another ${role}`);
  chain.roles.add(role);
  if (kind === 'text-path') return readTextPath(reading, chain);
  const shape = readWrappedShape(reading, chain);
  return kind === 'symmetric' ? readSymmetric(reading, shape) : readPattern(reading, kind, shape);
}

function readShape(reading: Reading, kind: Shape['kind'], chain: Chain | null): Shape {
  if (kind === 'path') return readPath(reading, chain);
  const body = readConstruction(reading, kind, chain ?? { roles: new Set() });
  return { ...body, ...readShapeTrailer(reading, chain !== null) };
}

function readWrappedShape(reading: Reading, chain: Chain): Shape {
  const what = 'a shape (P, X, S, R, C or L)';
  const kind = readKind(reading, what);
  if (kind === 'group' || kind === 'text' || kind === 'bitmap') return reading.fields.reject(what);
  return readShape(reading, kind, chain);
}

function readBitmap(reading: Reading): Bitmap {
  const { fields } = reading;
  const filename = fields.string('the file name of a bitmap');
  const hasLatex = fields.bool('whether LaTeX settings follow');
  const latexPath = hasLatex ? fields.string('the LaTeX path of a bitmap') : '';
  const latexCommand = hasLatex ? fields.string('the LaTeX command of a bitmap') : '\\pgfimage';
  const transform = readMatrix(reading);
  return { kind: 'bitmap', ...readTrailer(reading), filename, latexPath, latexCommand, transform };
}

function readGroup(reading: Reading, depth: number): Group {
  const { fields } = reading;
  if (depth > MAX_NESTING) fields.fail(BEYOND_LIMIT.groups);
  const count = fields.count(0, 'the number of objects in a group');
  const children: DrawingObject[] = [];
  while (children.length < count) children.push(readObject(reading, depth + 1));
  const { id, frame, description, tag } = readTrailer(reading);
  return { kind: 'group', id, frame, description, tag, children };
}

function readObject(reading: Reading, depth: number): DrawingObject {
  const kind = readKind(reading, 'an object (G, P, T, I, X, S, R, C or L)');
  if (kind === 'group') return readGroup(reading, depth);
  if (kind === 'text') return readTextArea(reading);
  if (kind === 'bitmap') return readBitmap(reading);
  const shape = readShape(reading, kind, null);
  reading.segmentCount += expandedSize(shape);
  if (reading.segmentCount > MAX_SEGMENTS) reading.fields.fail(BEYOND_LIMIT.segments);
  return shape;
}

export function readRoot(reading: Reading): Group {
  const what = 'G, the group that holds the picture';
  if (reading.fields.char(what) !== OBJECT_LETTERS.group) reading.fields.reject(what);
  return readGroup(reading, 0);
}
