import { BP_PER_UNIT, isUnit } from '../../geometry/units';
import { fontDimension, totalHeight, type TexBox } from './boxes';
import type { Input } from './input';
import { fail } from './problem';
import { inputOf, textFont, type Setting } from './setting';
import type { Token } from './tokens';

const MAX_LENGTH = 16384;
const FACTOR = /^\s*([-+\s]*)(\d+[.,]?\d*|[.,]\d+)?\s*/;
const STRETCH = /^\s*(plus|minus)\s*-?[\d.]+\s*(fil+|[a-z]{2}) ?/;

export function readFactor(input: Input): number {
  input.peek();
  const [, signs, digits] = input.match(FACTOR)!;
  return (signs!.split('-').length % 2 === 0 ? -1 : 1) * Number(digits?.replace(',', '.') ?? 1);
}

/** Glue keeps its natural width in a label. */
export function skipStretch(input: Input): void {
  while (input.match(STRETCH));
}

function lengthCommand(command: Token, setting: Setting, box?: TexBox): number {
  const stored = setting.job.definitions.length(command);
  if (stored) return setting.job.budget.nested(() => lengthOf(stored, setting));
  const known = new Map([
    ['\\baselineskip', setting.baselineSkip],
    ['\\fill', 0],
    ['\\linewidth', setting.lineWidth],
    ['\\hsize', setting.lineWidth],
    ['\\width', box?.width],
    ['\\height', box?.height],
    ['\\depth', box?.depth],
    ['\\totalheight', box && totalHeight(box)],
  ]);
  return known.get(command) ?? fail(`Ajar does not know the length ${command}`);
}

function readUnit(input: Input, setting: Setting, box?: TexBox): number {
  if (input.peek()?.startsWith('\\')) return lengthCommand(input.next()!, setting, box);
  const unit = input.match(/^([a-z]{2}) ?/)?.[1] ?? '';
  if (isUnit(unit)) return BP_PER_UNIT[unit] / BP_PER_UNIT.pt;
  if (unit === 'em' || unit === 'ex') return fontDimension(textFont(setting), unit === 'em' ? 6 : 5);
  return unit === 'sp' ? 2 ** -16 : fail('A length needs a number and a unit, as in 2pt or 1.5em');
}

/** In pt. `\width` and its kin refer to `box`. */
export function readLength(input: Input, setting: Setting, box?: TexBox): number {
  const length = readFactor(input) * readUnit(input, setting, box);
  return Math.abs(length) < MAX_LENGTH ? length : fail('A length is too large for TeX');
}

/** An argument that is a length, or a sum of lengths. */
export function lengthOf(tokens: readonly Token[], setting: Setting, box?: TexBox): number {
  const input = inputOf(tokens, setting);
  let sum = 0;
  do {
    sum += readLength(input, setting, box);
    skipStretch(input);
    input.skipSpaces();
  } while (input.peek() !== undefined);
  return sum;
}

export function numberOf(text: string): number {
  return /^[-+]?(\d+\.?\d*|\.\d+)$/.test(text) ? Number(text) : fail(`“${text}” is not a number`);
}
