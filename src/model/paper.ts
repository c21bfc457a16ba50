import { BP_PER_UNIT } from '../geometry/units';

export interface Size {
  readonly width: number;
  readonly height: number;
}

export type Paper =
  | { readonly kind: 'standard'; readonly name: string; readonly landscape: boolean }
  | ({ readonly kind: 'custom' } & Size);

type Millimetres = readonly [width: number, height: number];

/** Each ISO size is the one before cut in half, rounded down to a whole millimetre. */
function isoSeries(letter: string, width: number, height: number, index = 0): [string, Millimetres][] {
  if (index > 10) return [];
  return [[`${letter}${index}`, [width, height]], ...isoSeries(letter, Math.floor(height / 2), width, index + 1)];
}

/** Portrait sizes. The format rounds the US sizes to whole millimetres too. */
export const PAPER_MILLIMETRES: ReadonlyMap<string, Millimetres> = new Map([
  ...isoSeries('a', 841, 1189),
  ...isoSeries('b', 1000, 1414),
  ...isoSeries('c', 917, 1297),
  ['letter', [216, 279]],
  ['legal', [216, 356]],
  ['executive', [184, 267]],
]);

export const A4: Paper = { kind: 'standard', name: 'a4', landscape: false };

/** In bp, as the sheet is shown. */
export function paperSize(paper: Paper): Size {
  if (paper.kind === 'custom') return { width: paper.width, height: paper.height };
  const millimetres = PAPER_MILLIMETRES.get(paper.name);
  if (!millimetres) throw new Error(`There is no paper called "${paper.name}".`);
  const [short, long] = [millimetres[0] * BP_PER_UNIT.mm, millimetres[1] * BP_PER_UNIT.mm];
  return paper.landscape ? { width: long, height: short } : { width: short, height: long };
}

export const paperTitle = (name: string): string => name.charAt(0).toUpperCase() + name.slice(1);
