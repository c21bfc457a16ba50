/** A line of the table. */
export interface Row {
  readonly measure: string;
  /** What was measured, in words. */
  readonly figures: string;
  /** What is held against the target. */
  readonly value: number;
  readonly target: Target;
}

interface Target {
  readonly words: string;
  readonly unit: string;
  isMetBy(value: number): boolean;
}

export const atLeast = (times: number): Target => ({
  words: `at least ${times}`,
  unit: '×',
  isMetBy: (value) => value >= times,
});

export const atMost = (times: number): Target => ({
  words: `at most ${times}`,
  unit: '×',
  isMetBy: (value) => value <= times,
});

export const under = (limit: number, unit = '×'): Target => ({
  words: `under ${limit}`,
  unit,
  isMetBy: (value) => value < limit,
});

/** To three significant figures. */
export const amount = (value: number, unit: string): string =>
  `${value.toLocaleString('en-GB', { maximumSignificantDigits: 3 })} ${unit}`;

/** A row whose value is `first` divided by `second`. */
export function ratioRow(measure: string, first: number, second: number, unit: string, target: Target): Row {
  return { measure, figures: `${amount(first, unit)} / ${amount(second, unit)}`, value: first / second, target };
}

export const median = (values: readonly number[]): number =>
  values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)]!;

export const TABLE_HEAD = '| Measure | Figures | Result | Target | Verdict |\n| --- | --- | --- | --- | --- |';

export function tableLine({ measure, figures, value, target }: Row): string {
  const verdict = target.isMetBy(value) ? 'met' : 'missed';
  return `| ${[measure, figures, amount(value, target.unit), `${target.words} ${target.unit}`, verdict].join(' | ')} |`;
}
