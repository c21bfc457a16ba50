/** More code than this would make a code view stall the page. */
const MOST_SHOWN_CHARACTERS = 1_000_000;

/** As much of some code as is shown. */
export interface Excerpt {
  readonly code: string;
  /** How many lines it has, if the code has more. */
  readonly cutAfter: number | null;
}

export function excerptOf(code: string): Excerpt {
  if (code.length <= MOST_SHOWN_CHARACTERS) return { code, cutAfter: null };
  const lines = code.slice(0, MOST_SHOWN_CHARACTERS).split('\n').slice(0, -1);
  return { code: lines.join('\n'), cutAfter: lines.length };
}

export const cutNote = (lines: number): string => `Only the first ${lines.toLocaleString('en-GB')} lines are shown.`;
