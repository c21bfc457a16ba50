import { InvalidArgumentError } from 'commander';
import { boxAt, type Box } from '../geometry/box';

// Each function reads the value of a flag, or says what it should have been.

const toNumber = (text: string): number => (/^\s*[+-]?(\d+\.?\d*|\.\d+)\s*$/.test(text) ? Number(text) : NaN);

function numberThat(accepts: (value: number) => boolean, expected: string): (text: string) => number {
  return (text) => {
    if (!accepts(toNumber(text))) throw new InvalidArgumentError(`Expected ${expected}.`);
    return toNumber(text);
  };
}

export const port = numberThat((n) => Number.isInteger(n) && n >= 0 && n <= 65_535, 'a port from 0 to 65535');
export const resolution = numberThat((n) => n > 0 && n < Infinity, 'a number above 0');
export const margin = numberThat((n) => n >= 0 && n < Infinity, 'a number of bp, 0 or more');

const wholePoints = numberThat(
  (n) => Number.isInteger(n) && n > 0 && n < 2 ** 31,
  'a whole number of points, such as 11',
);
export const fontSize = (text: string): number => wholePoints(text.replace(/pt$/, ''));

export function area(text: string): Box {
  const [x = NaN, y = NaN, width = NaN, height = NaN, ...rest] = text.split(',').map(toNumber);
  if (rest.length > 0 || !Number.isFinite(x + y + width + height) || width <= 0 || height <= 0) {
    throw new InvalidArgumentError('Expected X,Y,W,H in bp, with a width and height above 0.');
  }
  return boxAt(x, y, width, height);
}

/** One of a list of words, in any case. */
export function oneOf<Word extends string>(words: readonly Word[]): (text: string) => Word {
  return (text) => {
    const word = words.find((known) => known === text.toLowerCase());
    if (!word) throw new InvalidArgumentError(`Expected one of ${words.join(', ')}.`);
    return word;
  };
}

export function charset(text: string): string {
  try {
    new TextDecoder(text);
    return text;
  } catch {
    throw new InvalidArgumentError('Expected the name of a character set, such as UTF-8 or windows-1252.');
  }
}
