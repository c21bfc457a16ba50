import { T1 } from '../fonts/encodings';
import { FORCED_BREAK, isKind, natural, NO_BREAK, setWord, type LineItem, type Word } from '../tex/items';
import type { Hyphenator } from './hyphenation';

/** The sums over a stretch of a paragraph. `fills` counts the glue that stretches without limit. */
export interface Extent {
  readonly width: number;
  readonly stretch: number;
  readonly shrink: number;
  readonly fills: number;
}

/** Before an item, or before one of its letters if it is a word. */
interface Position {
  readonly item: number;
  readonly letter: number;
}

/** A place where a line may end. */
export interface Break {
  readonly cost: number;
  readonly isInWord: boolean;
  /** Where the line ends, what is added to it there, and where the next begins. */
  readonly end: Position;
  readonly added: 'hyphen' | LineItem;
  readonly next: Position;
  /** From the paragraph's start to those two places. A line's extent is the difference. */
  readonly toEnd: Extent;
  readonly toNext: Extent;
}

export const HYPHEN_COST = 50;
const HYPHEN_SLOT = T1.slots.get('-')!;
const LONGEST_WORD = 63;

const NOTHING: Extent = { width: 0, stretch: 0, shrink: 0, fills: 0 };
const widenedBy = (extent: Extent, width: number): Extent => ({ ...extent, width: extent.width + width });

function extended(extent: Extent, item: LineItem): Extent {
  const box = natural(item);
  if (!isKind(item, 'glue')) return widenedBy(extent, typeof box === 'number' ? box : box.width);
  return {
    width: extent.width + item.width,
    stretch: extent.stretch + item.stretch,
    shrink: extent.shrink + item.shrink,
    fills: extent.fills + item.order,
  };
}

const isDiscarded = (item: LineItem | undefined): boolean =>
  typeof item === 'number' || isKind(item, 'glue') || (isKind(item, 'penalty') && !item.hyphen);

const part = (word: Word, from: number, to: number, hyphen = false): Word => ({
  ...word,
  slots: [...word.slots.slice(from, to), ...(hyphen ? [HYPHEN_SLOT] : [])],
});

/** TeX divides only the first run of letters after a space, and none that runs into a box or has its own hyphen. */
function syllablesOf(items: readonly LineItem[], index: number, hyphenate: Hyphenator): number[] {
  const [word, after] = [items[index] as Word, items[index + 1]];
  let before = index - 1;
  while (items[before] === 0) before--;
  const text = word.slots.map((slot) => T1.characters[slot]).join('');
  const letters = /\p{L}+/u.exec(text);
  const isJoined = typeof after === 'object' && (after.kind === undefined || 'hyphen' in after);
  if (!letters || isJoined || text.includes('-') || !isKind(items[before], 'glue')) return [];
  return hyphenate(letters[0].slice(0, LONGEST_WORD).toLowerCase()).map((at) => letters.index + at);
}

/** The places in a paragraph where a line may end, after one that stands for its start. */
export function breaksOf(items: readonly LineItem[], hyphenate?: Hyphenator): Break[] {
  const sums = [NOTHING];
  for (const item of items) sums.push(extended(sums.at(-1)!, item));

  function between(item: number, cost: number, hyphen?: LineItem): Break {
    let next = item + Number(hyphen !== undefined);
    while (isDiscarded(items[next])) next++;
    return {
      cost,
      isInWord: hyphen !== undefined,
      end: { item, letter: 0 },
      added: hyphen ?? 0,
      next: { item: next, letter: 0 },
      toEnd: extended(sums[item]!, hyphen ?? 0),
      toNext: sums[next]!,
    };
  }

  function within(word: Word, item: number, letter: number, needsHyphen: boolean): Break {
    if (letter === word.slots.length) return { ...between(item + 1, HYPHEN_COST), isInWord: true };
    return {
      cost: HYPHEN_COST,
      isInWord: true,
      end: { item, letter },
      added: needsHyphen ? 'hyphen' : 0,
      next: { item, letter },
      toEnd: widenedBy(sums[item]!, setWord(part(word, 0, letter, needsHyphen)).width),
      toNext: widenedBy(sums[item + 1]!, -setWord(part(word, letter, Infinity)).width),
    };
  }

  const isSpace = (item: LineItem | undefined): boolean => isKind(item, 'glue') && item.origin !== 'formula';
  const breaks = items.flatMap((item, index): Break[] => {
    if (typeof item === 'number') return isSpace(items[index + 1]) ? [between(index, 0)] : [];
    if (item.kind === 'glue') return isSpace(item) && !isDiscarded(items[index - 1]) ? [between(index, 0)] : [];
    if (item.kind === 'penalty') return item.cost < NO_BREAK ? [between(index, item.cost, item.hyphen)] : [];
    if (item.kind !== 'word') return [];
    const dashes = item.slots.flatMap((slot, i) => (slot === HYPHEN_SLOT && item.slots[i + 1] !== slot ? [i + 1] : []));
    const syllables = hyphenate ? syllablesOf(items, index, hyphenate) : [];
    return [...dashes, ...syllables].map((letter) => within(item, index, letter, dashes.length === 0));
  });
  const start = { ...between(0, 0), next: { item: 0, letter: 0 }, toNext: NOTHING };
  return [start, ...breaks, between(items.length, FORCED_BREAK)];
}

/** The items of the line from one break to another. */
export function lineBetween(items: readonly LineItem[], { next }: Break, { end, added }: Break): LineItem[] {
  const line = items.slice(next.item, end.item + Math.sign(end.letter)).map((item, i) => {
    if (!isKind(item, 'word')) return item;
    const isLast = next.item + i === end.item;
    return part(item, i === 0 ? next.letter : 0, isLast ? end.letter : Infinity, isLast && added === 'hyphen');
  });
  return added === 'hyphen' ? line : [...line, added];
}
