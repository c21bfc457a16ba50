import { MATHS_ACCENTS, MATHS_SYMBOLS, OPERATORS, OPERATORS_WITH_LIMITS, TEXT_SYMBOLS } from './symbols';
import { isCommand, type Piece } from './tree';

const taking = (count: number, names: Iterable<string>): [string, number][] => [...names].map((name) => [name, count]);

/** The commands that LaTeX refuses outside maths, each with the number of its arguments. */
const ARGUMENT_COUNTS = new Map([
  ...taking(0, [...MATHS_SYMBOLS.keys(), ...OPERATORS, ...OPERATORS_WITH_LIMITS]),
  ...taking(1, MATHS_ACCENTS.keys()),
  ...taking(1, 'sqrt bm boldsymbol operatorname overrightarrow xrightarrow xleftarrow'.split(' ')),
  ...taking(1, 'mathrm mathbf mathit mathsf mathtt mathcal mathscr mathbb mathfrak'.split(' ')),
  ...taking(2, 'frac dfrac tfrac binom'.split(' ')),
]);

/** Where a command of maths that stands in text ends, with its arguments. Not beyond `at`, if none starts there. */
export function endOfLoneMaths(pieces: readonly Piece[], at: number): number {
  const piece = pieces[at];
  const name = isCommand(piece) ? piece.slice(1) : '';
  const count = TEXT_SYMBOLS.has(name) || name === 'checkmark' ? undefined : ARGUMENT_COUNTS.get(name);
  if (count === undefined) return at;
  let end = at + 1;
  if (count > 0 && pieces[end] === '[') end = Math.max(end, pieces.indexOf(']', end) + 1);
  for (let i = 0; i < count; i++) {
    while (pieces[end] === ' ') end++;
    end++;
  }
  return end <= pieces.length ? end : at;
}
