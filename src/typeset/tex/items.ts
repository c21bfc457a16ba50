import type { Colour } from '../../model/paint';
import type { TexFont } from '../fonts/texFonts';
import { characterBox, row, type TexBox } from './boxes';

/** Characters that kern and join with each other. */
export interface Word {
  readonly kind: 'word';
  readonly font: TexFont;
  readonly slots: number[];
  readonly colour: Colour | null;
}

export interface Glue {
  readonly kind: 'glue';
  readonly width: number;
  readonly stretch: number;
  readonly shrink: number;
  /** 1 for `\hfil` and 2 for `\hfill`. Only the glue of the highest order in a line stretches. */
  readonly order: number;
  /** A paragraph does not begin with a typed space, and a line does not end at the spacing of a formula. */
  readonly origin?: 'space' | 'formula';
}

/** A place where a line may end. */
export interface Penalty {
  readonly kind: 'penalty';
  readonly cost: number;
  /** Within a word: what the line would end with. */
  readonly hyphen?: TexBox;
}

/** Space below the line in which it stands. */
export interface Skip {
  readonly kind: 'skip';
  readonly height: number;
}

export type Alignment = 'justified' | 'left' | 'centre' | 'right';

/** What holds at the end of a paragraph, holds for all of it. */
export interface ParagraphEnd {
  readonly kind: 'end';
  readonly alignment: Alignment;
  readonly baselineSkip: number;
}

/** What a line of text is made of. A number is a kern. */
export type LineItem = number | (TexBox & { readonly kind?: undefined }) | Word | Glue | Penalty | Skip | ParagraphEnd;

export const [NO_BREAK, FORCED_BREAK] = [10_000, -10_000];

export const glue = (width: number, stretch = 0, shrink = 0, order = 0): Glue => ({
  kind: 'glue',
  width,
  stretch,
  shrink,
  order,
});

export const penalty = (cost: number): Penalty => ({ kind: 'penalty', cost });

export const isKind = <Kind extends string>(
  item: LineItem | undefined,
  kind: Kind,
): item is Extract<LineItem, { kind: Kind }> => typeof item === 'object' && item.kind === kind;

/** A word's glyphs after its ligatures have formed, each with the kern before it. */
export function glyphsIn({ font, slots }: Word): { kern: number; slot: number }[] {
  const glyphs: { kern: number; slot: number }[] = [];
  for (const slot of slots) {
    const last = glyphs.at(-1);
    const junction = last && font.metrics.junction(last.slot, slot);
    if (junction && 'ligature' in junction) last.slot = junction.ligature;
    else glyphs.push({ kern: junction ? junction.kern * font.size : 0, slot });
  }
  return glyphs;
}

export const setWord = (word: Word): TexBox =>
  row(glyphsIn(word).flatMap(({ kern, slot }) => [kern, characterBox(word.font, slot, '', word.colour)]));

/** What an item is in a line that is neither broken nor stretched. */
export function natural(item: LineItem): TexBox | number {
  if (typeof item === 'number' || item.kind === undefined) return item;
  return item.kind === 'word' ? setWord(item) : item.kind === 'glue' ? item.width : 0;
}

/** `\hbox to`. Glue stretches without limit, and shrinks no further than it may. */
export function packed(items: readonly LineItem[], width: number): TexBox {
  const boxes = items.map(natural);
  const spare = width - row(boxes).width;
  const order = Math.max(...items.map((item) => (isKind(item, 'glue') ? item.order : 0)));
  const shares = items.map((item) =>
    !isKind(item, 'glue') ? 0 : spare < 0 ? item.shrink : item.order === order ? item.stretch : 0,
  );
  const total = shares.reduce((sum, share) => sum + share, 0);
  const ratio = total > 0 ? Math.max(-1, spare / total) : 0;
  return { ...row(boxes.flatMap((box, index) => [box, ratio * shares[index]!])), width };
}
