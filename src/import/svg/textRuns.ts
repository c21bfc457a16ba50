import { follow, lengthIn, spend, type Context } from './context';
import { fontSizeOf, isSet } from './style';
import { fractionFrom, lengthFrom, lookUp, numbersIn, quantitiesIn } from './values';
import type { SvgElement } from './xml';

/** Characters in one style that follow one another. Positions are in user units and apply to the first. */
export interface Run {
  text: string;
  readonly context: Context;
  /** How far the baseline is lowered. */
  readonly drop: number;
  /** The textPath element that it lies in. */
  readonly track: SvgElement | null;
  x?: number;
  y?: number;
  dx?: number;
  dy?: number;
  /** In degrees. */
  rotate?: number;
}

const SPANS = ['tspan', 'a', 'textPath'];

/** In em, for fonts of ordinary proportions. */
// prettier-ignore
const BASELINE_DROPS = {
  middle: 0.26, central: 0.35, mathematical: 0.45, hanging: 0.72, 'text-before-edge': 0.9, 'text-top': 0.9,
  'text-after-edge': -0.21, 'text-bottom': -0.21, ideographic: -0.21,
};
const SHIFTS = { sub: '-20%', super: '40%' };

function place(characters: readonly Run[], { attributes }: SvgElement, context: Context): void {
  for (const [name, axis] of [
    ['x', 'x'],
    ['y', 'y'],
    ['dx', 'x'],
    ['dy', 'y'],
  ] as const) {
    quantitiesIn(attributes[name]).forEach((text, i) => {
      if (characters[i]) characters[i][name] ??= lengthIn(context, text, axis);
    });
  }
  const angles = numbersIn(attributes.rotate);
  if (angles.length > 0) characters.forEach((character, i) => (character.rotate ??= angles[i] ?? angles.at(-1)));
}

function hasLostLettering({ attributes }: SvgElement, { style }: Context): boolean {
  const isSpaced = [style['letter-spacing'], style['word-spacing']].some((space) => lengthFrom(space, 1));
  const isTurned = /^(tb|vertical)/.test(style['writing-mode'] ?? '') || style.direction === 'rtl';
  return isSpaced || isTurned || isSet(style['text-decoration']) || 'textLength' in attributes;
}

/** The characters of a text element, with white space collapsed, joined into runs. */
export function runsOf(text: SvgElement, outer: Context): Run[] {
  const { reading } = outer;
  const characters: Run[] = [];
  let isLossy = false;

  function collect(element: SvgElement, context: Context, raised: number, track: SvgElement | null): void {
    const { style } = context;
    const [first, size] = [characters.length, fontSizeOf(style)];
    const drop =
      size * (lookUp(BASELINE_DROPS, style['alignment-baseline'] ?? style['dominant-baseline'] ?? '') ?? 0) - raised;
    const keepsSpaces = /^(pre$|pre-wrap|break-spaces)/.test(style['white-space'] ?? '');
    isLossy ||= hasLostLettering(element, context);
    for (const part of element.content) {
      if (typeof part === 'string') {
        spend(reading, part.length);
        for (const character of part.replace(/[\t\r\n]/g, ' ')) {
          const isSpare = character === ' ' && !keepsSpaces && (characters.at(-1)?.text ?? ' ') === ' ';
          if (!isSpare) characters.push({ text: character, context, drop, track });
        }
      } else if (SPANS.includes(part.name)) {
        const inner = reading.styles.under(style, part);
        if (inner.display === 'none') continue;
        const shift =
          lengthFrom(lookUp(SHIFTS, inner['baseline-shift'] ?? '') ?? inner['baseline-shift'], size, size) ?? 0;
        const within = { ...context, style: inner, opacity: context.opacity * fractionFrom(inner.opacity) };
        collect(part, within, raised + shift, part.name === 'textPath' ? part : track);
      } else if (part.name === 'tref' && follow(reading, part.attributes.href ?? '')) reading.losses.add('foreign');
    }
    place(characters.slice(first), element, context);
  }
  collect(text, outer, 0, null);
  if (isLossy) reading.losses.add('lettering');

  const runs: Run[] = [];
  for (const character of characters) {
    const last = runs.at(-1);
    const isPlaced =
      character.x !== undefined || character.y !== undefined || character.dx || character.dy || character.rotate;
    if (last?.context === character.context && !isPlaced && !last.rotate) last.text += character.text;
    else runs.push(character);
  }
  return runs;
}
