import { bp, toBp } from '../../geometry/units';
import type { TextArea, TextPath } from '../../model/objects';
import {
  DEFAULT_LATEX,
  FONT_SHAPES,
  FONT_WEIGHTS,
  H_ALIGNS,
  V_ALIGNS,
  type LatexText,
  type Lettering,
  type ScreenFont,
} from '../../model/text';
import { quote } from '../errors';
import type { Features } from '../features';
import { isSpace } from '../fields/textReader';
import { atLeast, notInVersion, type Reading, type Writing } from './context';
import { readLength, readMatrix, writeLength, writeMatrix } from './measures';
import { readPaint, writePaint } from './paint';
import { readTrailer } from './trailer';

export const DEFAULT_DELIMITERS = ['|', '|'] as const;
const LAST_CODE_POINT = 0x10ffff;
const HAS_LATEX = 'whether LaTeX settings follow';

// FlowframTk cannot open an empty text or font family, so these are written instead.
const BLANK_TEXT = ' ';
const DEFAULT_FAMILY = 'SansSerif';

/** What a file stores on the path at the bottom of a text path. */
export type PathText = Pick<TextPath, 'paint' | 'font' | 'transform' | 'latex' | 'delimiters' | 'text'>;

export function readOutline(reading: Reading): Lettering['outline'] {
  const isOutlined = reading.has.outlineText && reading.fields.bool('whether text is outlined');
  return isOutlined ? { fill: readPaint(reading, 'the fill paint of outlined text') } : null;
}

export function writeOutline(writing: Writing, outline: Lettering['outline']): void {
  if (writing.has.outlineText && writing.fields.present(outline)) writePaint(writing, outline.fill);
}

function readFont(reading: Reading): ScreenFont {
  const { fields, has } = reading;
  return {
    family: fields.string('a font family'),
    shape: fields.choice(FONT_SHAPES, 'a font shape'),
    weight: fields.choice(FONT_WEIGHTS, 'a font weight'),
    size: has.units ? readLength(reading, 'a font size', 0) : bp(fields.intFrom(0, 'a font size')),
  };
}

function writeFont(writing: Writing, { family, shape, weight, size }: ScreenFont): void {
  const { fields, has } = writing;
  if (!has.allFontShapes && shape !== 'upright' && shape !== 'emphasised') notInVersion(writing, `${shape} fonts`);
  fields.string(family || DEFAULT_FAMILY);
  fields.choice(FONT_SHAPES, shape);
  fields.choice(FONT_WEIGHTS, weight);
  atLeast(0, size.value, 'a font size');
  if (has.units) writeLength(writing, size);
  else fields.int(Math.round(toBp(size)));
}

function readLatex({ fields }: Reading): LatexText {
  return {
    family: fields.string('a LaTeX font family'),
    series: fields.string('a LaTeX font series'),
    shape: fields.string('a LaTeX font shape'),
    size: fields.string('a LaTeX font size'),
    hAlign: fields.choice(H_ALIGNS, 'a horizontal alignment'),
    vAlign: fields.choice(V_ALIGNS, 'a vertical alignment'),
    text: fields.string('a LaTeX text'),
  };
}

function writeLatex({ fields }: Writing, latex: LatexText): void {
  fields.bool(true);
  for (const declaration of [latex.family, latex.series, latex.shape, latex.size]) fields.string(declaration);
  fields.choice(H_ALIGNS, latex.hAlign);
  fields.choice(V_ALIGNS, latex.vAlign);
  fields.string(latex.text);
}

const oneLine = (text: string): string => text.replace(/[\t\r\n]/g, ' ');

export function readTextArea(reading: Reading): TextArea {
  const { fields } = reading;
  const outline = readOutline(reading);
  const font = readFont(reading);
  const transform = readMatrix(reading);
  const stored = fields.bool(HAS_LATEX) ? readLatex(reading) : DEFAULT_LATEX;
  const latex = stored.text ? { ...stored, text: oneLine(stored.text) } : stored;
  const paint = readPaint(reading, 'a text paint');
  const text = oneLine(fields.string('a text'));
  const { id, frame, description, tag } = readTrailer(reading);
  return { kind: 'text', id, frame, description, tag, text, font, latex, transform, paint, outline };
}

export function writeTextArea(writing: Writing, { outline, font, transform, latex, paint, text }: TextArea): void {
  writeOutline(writing, outline);
  writeFont(writing, font);
  writeMatrix(writing, transform);
  writeLatex(writing, { ...latex, text: oneLine(latex.text) });
  writePaint(writing, paint);
  writing.fields.string(oneLine(text) || BLANK_TEXT);
}

/** Where a delimiter is stored as one UTF-16 unit, AJR has no way to spell white space or half a character. */
export function canStoreDelimiter(has: Features, delimiter: string): boolean {
  if (has.anyDelimiter) return [...delimiter].length === 1;
  return delimiter.length === 1 && !isSpace(delimiter.charCodeAt(0)) && !/\p{Cs}/u.test(delimiter);
}

function readDelimiter({ fields, has }: Reading): string {
  if (!has.anyDelimiter) return fields.char('a delimiter');
  const what = 'the code point of a delimiter';
  const code = fields.intFrom(0, what);
  return code <= LAST_CODE_POINT ? String.fromCodePoint(code) : fields.reject(what, 'it is out of range');
}

function writeDelimiter(writing: Writing, delimiter: string): void {
  const { fields, has } = writing;
  if (!canStoreDelimiter(has, delimiter)) notInVersion(writing, `delimiter ${quote(delimiter)}`);
  if (has.anyDelimiter) fields.int(delimiter.codePointAt(0)!);
  else fields.char(delimiter);
}

export function readPathText(reading: Reading): PathText {
  const { fields, has } = reading;
  const paint = readPaint(reading, 'a text paint');
  const font = readFont(reading);
  const transform = readMatrix(reading);
  const hasLatex = fields.bool(HAS_LATEX);
  return {
    paint,
    font,
    transform,
    latex: hasLatex ? readLatex(reading) : DEFAULT_LATEX,
    delimiters: hasLatex && has.delimiters ? [readDelimiter(reading), readDelimiter(reading)] : DEFAULT_DELIMITERS,
    text: fields.string('a text'),
  };
}

export function writePathText(writing: Writing, { paint, font, transform, latex, delimiters, text }: PathText): void {
  writePaint(writing, paint);
  writeFont(writing, font);
  writeMatrix(writing, transform);
  writeLatex(writing, latex);
  if (writing.has.delimiters) for (const delimiter of delimiters) writeDelimiter(writing, delimiter);
  writing.fields.string(text || BLANK_TEXT);
}
