import { isUnit, toBp } from '../../geometry/units';
import type { Paper } from '../../model/paper';
import type { Features } from '../features';
import type { FieldReader } from '../fields/reader';
import { MAX_MAGNITUDE } from '../limits';
import { atLeast, notInVersion, type Reading, type Writing } from './context';

const CUSTOM = 'user';

const series = (letter: string, first: number, last: number): string[] =>
  Array.from({ length: last - first + 1 }, (_, i) => `${letter}${first + i}`);
const bothWays = (names: string[]): string[] => [...names, ...names.map((name) => `${name}r`)];

// In the order of their codes. A final r means landscape.
const EARLY_NAMES = [...bothWays([...series('a', 0, 5), 'letter', 'legal', 'executive']), CUSTOM];
const ALL_NAMES = [...EARLY_NAMES, ...bothWays([...series('a', 6, 10), ...series('b', 0, 10), ...series('c', 0, 10)])];

const namesIn = (has: Features): string[] => (has.allPapers ? ALL_NAMES : EARLY_NAMES);

const nameOf = (paper: Paper): string => (paper.kind === 'custom' ? CUSTOM : paper.name + (paper.landscape ? 'r' : ''));

export const canStorePaper = (has: Features, paper: Paper): boolean => namesIn(has).includes(nameOf(paper));

function readName({ fields, has }: Reading): string {
  const name = fields.peekWord().toLowerCase();
  if (!ALL_NAMES.includes(name)) return fields.choice(namesIn(has), 'a paper size');
  fields.skipWord();
  return name;
}

/** A number of bp, or in AJR a number with the name of a unit, such as `3in`. */
function readSide(fields: FieldReader, what: string): number {
  const [, number, unit = ''] =
    /^(\+?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?)([a-z]{2})$/.exec(fields.peekWord().toLowerCase()) ?? [];
  if (isUnit(unit)) fields.skipWord();
  const side = isUnit(unit) ? toBp({ value: Number(number), unit }) : fields.double(what);
  return side >= 0 && side <= MAX_MAGNITUDE ? side : fields.reject(what, 'it is out of range');
}

export function readPaper(reading: Reading): Paper {
  const { fields, has, encoding } = reading;
  const name = readName(reading);
  if (name !== CUSTOM) {
    const landscape = name.endsWith('r') && name !== 'letter';
    return { kind: 'standard', name: landscape ? name.slice(0, -1) : name, landscape };
  }
  const width = readSide(fields, 'the width of the paper');
  const height = readSide(fields, 'the height of the paper');
  if (has.allPapers) return { kind: 'custom', width, height };
  // The Jpgfdraw manual gives this flag the opposite meaning, so in a file that may be handwritten it means nothing.
  const isPortrait = fields.bool('whether the paper is portrait');
  const isTurned = encoding === 'jdr' && isPortrait !== width < height;
  return isTurned ? { kind: 'custom', width: height, height: width } : { kind: 'custom', width, height };
}

export function writePaper(writing: Writing, paper: Paper): void {
  const { fields, has } = writing;
  if (!canStorePaper(has, paper)) notInVersion(writing, `paper called ${nameOf(paper)}`);
  fields.choice(ALL_NAMES, nameOf(paper));
  if (paper.kind !== 'custom') return;
  fields.double(atLeast(0, paper.width, 'the width of the paper'));
  fields.double(atLeast(0, paper.height, 'the height of the paper'));
  if (!has.allPapers) fields.bool(paper.width < paper.height);
}
