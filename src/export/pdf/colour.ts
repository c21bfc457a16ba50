import { toRgb } from '../../model/colour';
import type { Colour } from '../../model/paint';
import { numbersText } from '../numbers';

export type Use = 'fill' | 'stroke';

export const DEVICE_SPACES: Readonly<Record<number, string>> = { 1: 'DeviceGray', 3: 'DeviceRGB', 4: 'DeviceCMYK' };
const FILL_OPERATORS: Readonly<Record<number, string>> = { 1: 'g', 3: 'rg', 4: 'k' };

/** In the colour's own model, if PDF has it. */
export function channelsOf(colour: Colour): number[] {
  if (colour.kind === 'grey') return [colour.grey];
  if (colour.kind === 'cmyk') return [colour.cyan, colour.magenta, colour.yellow, colour.black];
  const { red, green, blue } = toRgb(colour);
  return [red, green, blue];
}

export const operatorFor = (use: Use, fillOperator: string): string =>
  use === 'fill' ? fillOperator : fillOperator.toUpperCase();

export function colourOperator(use: Use, colour: Colour): string {
  const channels = channelsOf(colour);
  return `${numbersText(channels, 4)} ${operatorFor(use, FILL_OPERATORS[channels.length]!)}`;
}
