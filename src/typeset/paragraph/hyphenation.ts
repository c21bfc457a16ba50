/** Gives the number of letters before each place where a word, in lower case, may be divided. */
export type Hyphenator = (word: string) => number[];

/** The fewest letters before and after a hyphen. */
const [LEFT_MIN, RIGHT_MIN] = [2, 3];

/** Liang's method, from the text of a file of TeX's patterns. */
export function readHyphenation(file: string): Hyphenator {
  const code = file.replace(/%.*/g, '');
  const entries = (command: string): string[] => code.split(`\\${command}{`)[1]!.split('}')[0]!.trim().split(/\s+/);
  const exceptions = new Map(entries('hyphenation').map((entry) => [entry.replaceAll('-', ''), entry]));
  const patterns = new Map(entries('patterns').map((entry) => [entry.replace(/\d/g, ''), entry]));
  const longest = Math.max(...[...patterns.keys()].map(({ length }) => length));

  /** For the gap before each letter. An odd value allows a hyphen. */
  function valuesOf(word: string): number[] {
    const exception = exceptions.get(word);
    if (exception) return exception.split(/[^-]/).map(({ length }) => length);
    const dotted = `.${word}.`;
    const values = Array.from({ length: dotted.length + 1 }, () => 0);
    for (let start = 0; start < dotted.length; start++) {
      for (let end = start + 1; end <= Math.min(dotted.length, start + longest); end++) {
        const digits = patterns.get(dotted.slice(start, end))?.split(/\D/);
        digits?.forEach((digit, i) => (values[start + i] = Math.max(values[start + i]!, Number(digit))));
      }
    }
    return values.slice(1);
  }

  return (word) =>
    valuesOf(word).flatMap((value, at) =>
      value % 2 === 1 && at >= LEFT_MIN && at <= word.length - RIGHT_MIN ? [at] : [],
    );
}
