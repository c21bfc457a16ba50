import { fromHex } from '../../model/colour';
import type { Colour } from '../../model/paint';
import { COLOUR_SETS, fromChannels } from '../../typeset/tex/colours';

export interface Swatch {
  readonly name: string;
  readonly colour: Colour;
}

// prettier-ignore
const XCOLOR_ORDER = [
  'black', 'darkgray', 'gray', 'lightgray', 'white', 'brown', 'olive', 'teal', 'violet', 'purple',
  'red', 'orange', 'yellow', 'lime', 'green', 'cyan', 'blue', 'magenta', 'pink',
] as const;

export const XCOLOR_SWATCHES: readonly Swatch[] = XCOLOR_ORDER.map((name) => ({
  name,
  colour: fromChannels(COLOUR_SETS.base[name]),
}));

/** A tint that black text reads well on, and a shade of it for lines. */
const QUIET_COLOURS = {
  slate: ['e8ebf0', '566173'],
  brick: ['f9dcda', 'b5403a'],
  amber: ['fce5cd', 'cf7522'],
  straw: ['fcf3c9', 'b39419'],
  moss: ['dfefd6', '4f8a3c'],
  sea: ['d3eeea', '23867c'],
  sky: ['d8e8f8', '2f6db3'],
  indigo: ['dfe0f7', '4c50ad'],
  plum: ['ecdcf2', '86499c'],
  rose: ['f9deea', 'b5477b'],
};

export const QUIET_SWATCHES: readonly Swatch[] = ['pale', 'deep'].flatMap((tone, i) =>
  Object.entries(QUIET_COLOURS).map(([hue, tones]) => ({ name: `${tone} ${hue}`, colour: fromHex(tones[i]!)! })),
);

/** What a shape with no fill gets when it is given one. */
export const FIRST_FILL = fromHex(QUIET_COLOURS.sky[0]!)!;
