import { boxAt, grow } from '../geometry/box';
import { apply, compose, translation } from '../geometry/matrix';
import { ORIGIN, point, subtract, type Point } from '../geometry/point';
import type { TextArea } from '../model/objects';
import { labelSource, type LatexText, type Lettering, type ScreenFont } from '../model/text';
import type { TextLayout, Typesetter } from '../typeset/types';
import type { SceneContext } from './context';
import { paintedText, shownText, TEXT_OUTLINE_PEN } from './lettering';
import type { TextPrimitive } from './types';

/** Not a literal, whose Unicode properties would be looked up at every start. */
const WIDE = String.raw`[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{Emoji_Presentation}\u3000-\u303f\uff00-\uff60]`;

/**
 * The screen text as it is measured. A space at either end counts as an underscore. A character that no bundled font
 * has counts as one digit, or two if it is wide, so that a label lies in the same place whatever fonts are installed.
 */
function measured(text: string, font: ScreenFont, typesetter: Typesetter): TextLayout | undefined {
  const characters = [...text.replace(/^ | $/g, '_')];
  const layout = typesetter.plain(characters.join(''), font);
  const isForeign = (i: number): boolean =>
    layout?.glyphs[i]?.shape.font === null && layout.glyphs[i].shape.advance > 0;
  if (!characters.some((_, i) => isForeign(i))) return layout;
  const wide = new RegExp(WIDE, 'u');
  const standIns = characters.map((character, i) => (!isForeign(i) ? character : wide.test(character) ? '88' : '8'));
  return typesetter.plain(standIns.join(''), font);
}

/**
 * The point of a label's own frame at which LaTeX's version is pinned, or undefined while its font loads.
 * The format derives it from the ink of the screen text, so it moves when that text or its font changes.
 */
export function localAnchor({ text, font, latex, outline }: Lettering, typesetter: Typesetter): Point | undefined {
  if (latex.hAlign === 'left' && latex.vAlign === 'baseline') return ORIGIN;
  const layout = measured(text, font, typesetter);
  if (!layout) return undefined;
  const ink = grow(layout.ink ?? boxAt(0, 0, 0, 0), outline ? TEXT_OUTLINE_PEN.width / 2 : 0);
  const right = ink.minX + ink.maxX + 1;
  return point(
    { left: 0, centre: right / 2, right }[latex.hAlign],
    { top: ink.minY, middle: (ink.minY + ink.maxY) / 2, baseline: 0, bottom: ink.maxY }[latex.vAlign],
  );
}

/** The point of TeX's box that the alignment names. */
function pinOf({ width, height, depth }: TextLayout, { hAlign, vAlign }: LatexText): Point {
  return point(
    { left: 0, centre: width / 2, right: width }[hAlign],
    { top: -height, middle: (depth - height) / 2, baseline: 0, bottom: depth }[vAlign],
  );
}

/** Undefined while fonts or formulas load. */
export function drawLabel(label: TextArea, context: SceneContext): TextPrimitive | undefined {
  const anchor = localAnchor(label, context.sources.typesetter);
  const shown = shownText(label, labelSource(label), context);
  if (!anchor || !shown) return undefined;
  const { layout } = shown;
  const shift = shown.isTypeset ? subtract(anchor, pinOf(layout, label.latex)) : ORIGIN;
  return {
    ...paintedText(label, shown, layout.glyphs, compose(label.transform, translation(shift))),
    pin: { anchor: apply(label.transform, anchor), layout },
  };
}
