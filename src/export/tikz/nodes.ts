import { offsetOf } from '../../geometry/matrix';
import type { Colour } from '../../model/paint';
import type { HAlign, VAlign } from '../../model/text';
import type { ImagePrimitive, TextPrimitive } from '../../scene/types';
import { setText } from '../tex/job';
import type { Label, SetText } from '../tex/labels';
import { enclosed, wordsOf } from '../tex/lines';
import { isOpaque, opacityOf } from '../tex/palette';
import { coordinate } from './paths';
import { shapeStatements } from './shapes';
import { bracketed, type Look, type Statement } from './statement';
import { lookName } from './styles';
import { linearOptions } from './transforms';
import type { Writing } from './writing';

/** With these, a node's anchors lie on TeX's own box. */
export const NODE_SETTINGS = ['inner sep=0pt', 'outer sep=0pt'];

const ROWS: Readonly<Record<VAlign, string>> = { top: 'north', middle: '', baseline: 'base', bottom: 'south' };
const COLUMNS: Readonly<Record<HAlign, string>> = { left: 'west', centre: '', right: 'east' };

export function anchorOption(hAlign: HAlign, vAlign: VAlign): string[] {
  const anchor = `${ROWS[vAlign]} ${COLUMNS[hAlign]}`.trim();
  return anchor ? [`anchor=${anchor}`] : [];
}

// prettier-ignore
const FONT_WORDS: Readonly<Record<string, string>> = {
  sffamily: 'sans', ttfamily: 'mono', bfseries: 'bold', itshape: 'italic', em: 'italic', slshape: 'slanted',
  scshape: 'caps', tiny: 'tiny', scriptsize: 'script', footnotesize: 'footnote', small: 'small', large: 'large',
  Large: 'Large', LARGE: 'LARGE', huge: 'huge', Huge: 'Huge',
};

/** The options for a text's font and colour, and words for them to go into the name of a style. */
export function typeOf(
  { font }: SetText,
  colour: Colour,
  { palette }: Writing,
): { options: string[]; adjectives: string[] } {
  const name = palette.name(colour);
  const fontWords = (font.match(/[a-zA-Z]+/g) ?? [])
    .filter((word) => Object.hasOwn(FONT_WORDS, word))
    .map((word) => FONT_WORDS[word]!);
  return {
    options: [
      ...(font ? [/[,=\]]/.test(font) ? `font={${font}}` : `font=${font}`] : []),
      ...(name === 'black' ? [] : [`text=${name}`]),
      ...(isOpaque(colour) ? [] : [`opacity=${opacityOf(colour)}`]),
    ],
    adjectives: name === 'black' ? fontWords : [...fontWords, palette.words(colour)],
  };
}

function textLook(set: SetText, colour: Colour, writing: Writing): Look {
  const { hAlign, vAlign } = set;
  const { options, adjectives } = typeOf(set, colour, writing);
  return {
    options: [...anchorOption(hAlign, vAlign), ...options],
    name: lookName([...adjectives, vAlign !== 'baseline' && vAlign, hAlign], 'text'),
  };
}

function labelStatement({ latex, frame, colour }: Label, set: SetText, writing: Writing, place?: string): Statement {
  return {
    command: '\\node',
    look: textLook(set, colour, writing),
    options: linearOptions(frame),
    body: [`at ${place ?? coordinate(offsetOf(frame), writing.space)}`, ...wordsOf(`{${latex}}`)],
  };
}

/** The letters of a text on a path, as the nodes of one statement. */
function lettersStatement(set: SetText, writing: Writing): Statement {
  const { labels } = set;
  const { palette, space } = writing;
  const usual = labels[0]!.colour;
  const body = labels.map(({ latex, frame, colour }) => {
    const ownColour = palette.name(colour) === palette.name(usual) ? [] : [`text=${palette.name(colour)}`];
    return `${coordinate(offsetOf(frame), space)} node${bracketed([...ownColour, ...linearOptions(frame)])} {${latex}}`;
  });
  return { command: '\\path', look: textLook(set, usual, writing), body };
}

/** `place` stands for the coordinates of a straight label's anchor. */
export function textStatements(text: TextPrimitive, writing: Writing, place?: string): Statement[] {
  const set = setText(writing, text);
  const outlines = set.outlines.flatMap((shape) => shapeStatements(shape, writing));
  if (!set.labels[0]) return outlines;
  return [text.pin ? labelStatement(set.labels[0], set, writing, place) : lettersStatement(set, writing), ...outlines];
}

export function imageStatement({ bitmap, image }: ImagePrimitive, { bitmaps, space }: Writing): Statement {
  const placed = image && bitmaps.place(bitmap, image);
  if (!placed) return { command: '', comment: `Left out: ${bitmap.filename}` };
  return {
    command: '\\node',
    options: [...anchorOption('left', 'top'), ...linearOptions(placed.frame)],
    body: [`at ${coordinate(offsetOf(placed.frame), space)}`, ...enclosed('{', placed.words, '}')],
  };
}
