/** The pages from `first` to `last`, or every second one of them. */
interface PageRange {
  readonly first: number;
  readonly last: number;
  readonly step: 1 | 2;
}

/** Where flowfram ends a range that has no end. */
export const LAST_PAGE = 100_000;

const WORDS: ReadonlyMap<string, readonly PageRange[]> = new Map([
  ['all', [{ first: 1, last: Infinity, step: 1 }]],
  ['odd', [{ first: 1, last: Infinity, step: 2 }]],
  ['even', [{ first: 2, last: Infinity, step: 2 }]],
  ['none', []],
]);

/** The list as flowfram reads it: in lower case, with no spaces round its signs. */
export const tidyPageList = (list: string): string =>
  list
    .toLowerCase()
    .split(/([,<>-])/)
    .map((part) => part.trim())
    .join('');

function rangeOf(item: string): PageRange | null {
  const [, sign, number, end] = /^(?:([<>])(?=\d+$))?(\d+)(?:-(\d+))?$/.exec(item) ?? [];
  if (number === undefined) return null;
  if (sign === '<') return { first: 0, last: Number(number) - 1, step: 1 };
  if (sign === '>') return { first: Number(number) + 1, last: Infinity, step: 1 };
  return { first: Number(number), last: Number(end ?? number), step: 1 };
}

function itemProblem(item: string): string | null {
  const range = rangeOf(item);
  if (WORDS.has(item)) return `“${item}” has to stand alone, not in a list.`;
  if (!range) return 'Give all, odd, even, none, or a list such as 1,3-5,>7.';
  if (item.split(/\D/).some((number) => Number(number) >= LAST_PAGE)) return `Give page numbers below ${LAST_PAGE}.`;
  return item.includes('-') && range.last < range.first ? `Write ${item} as ${range.last}-${range.first}.` : null;
}

/** What is wrong with a page list, as a sentence that says what to do. Null if nothing is. */
export function pageListProblem(list: string): string | null {
  const tidy = tidyPageList(list);
  return WORDS.has(tidy) ? null : (tidy.split(',').map(itemProblem).find(Boolean) ?? null);
}

function rangesOf(list: string): readonly PageRange[] {
  const tidy = tidyPageList(list);
  return WORDS.get(tidy) ?? tidy.split(',').flatMap((item) => rangeOf(item) ?? []);
}

export const listsPage = (list: string, page: number): boolean =>
  rangesOf(list).some(({ first, last, step }) => page >= first && page <= last && (page - first) % step === 0);

/** How many pages it takes to reach every item of the list. */
export const pagesToReach = (list: string): number =>
  rangesOf(list).reduce((most, { first, last }) => Math.max(most, last === Infinity ? first : last), 1);
