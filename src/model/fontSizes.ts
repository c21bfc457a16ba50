/** LaTeX's size declarations, smallest first. Only the a0poster class has the last three. */
// prettier-ignore
export const SIZE_NAMES = [
  'tiny', 'scriptsize', 'footnotesize', 'small', 'normalsize', 'large', 'Large', 'LARGE', 'huge', 'Huge',
  'veryHuge', 'VeryHuge', 'VERYHuge',
] as const;

export interface SizeScale {
  /** The class option that gives this scale, in pt. */
  readonly option: number;
  /** The largest normal size that the scale serves. */
  readonly upTo: number;
  /** In pt, in the order of `SIZE_NAMES`. */
  readonly sizes: readonly number[];
  readonly baselineSkip: number;
}

const scale = (option: number, upTo: number, baselineSkip: number, sizes: number[]): SizeScale => ({
  option,
  upTo,
  baselineSkip,
  sizes,
});

/** The sizes that the standard classes, extsizes and a0poster really set: `\Large` at 10 pt is 14.4, not 14. */
export const SIZE_SCALES: readonly SizeScale[] = [
  scale(8, 8, 9.5, [5, 5, 6, 7, 8, 10, 10.95, 12, 14.4, 17.28]),
  scale(9, 9, 11, [5, 6, 7, 8, 9, 10, 10.95, 12, 14.4, 17.28]),
  scale(10, 10, 12, [5, 7, 8, 9, 10, 12, 14.4, 17.28, 20.74, 24.88]),
  scale(11, 11, 13.6, [6, 8, 9, 10, 10.95, 12, 14.4, 17.28, 20.74, 24.88]),
  scale(12, 12, 14.5, [6, 8, 10, 10.95, 12, 14.4, 17.28, 20.74, 24.88, 24.88]),
  scale(14, 15, 17, [6, 8, 10, 12, 14.4, 17.28, 20.74, 24.88, 29.86, 35.83]),
  scale(17, 18, 22, [8, 10, 12, 14.4, 17.28, 20.74, 24.88, 29.86, 35.83, 42.99]),
  scale(20, 23, 25, [10, 12, 14.4, 17.28, 20.74, 24.88, 29.86, 35.83, 42.99, 51.59]),
  scale(25, Infinity, 30, [12, 14.4, 17.28, 20.74, 24.88, 29.86, 35.83, 43, 51.6, 61.92, 74.3, 89.16, 107]),
];

export const sizeScale = (normalSize: number): SizeScale =>
  SIZE_SCALES.find(({ upTo }) => normalSize <= upTo) ?? SIZE_SCALES.at(-1)!;
