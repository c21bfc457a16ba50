export const LINE_WIDTH = 120;
export const INDENT = '  ';

/** Fills lines with words, which stay whole. Lines after the first are indented further. */
export function wrap(words: readonly string[], indent = '', hanging = indent + INDENT + INDENT): string[] {
  const lines: string[] = [];
  let line = indent + (words[0] ?? '');
  for (const word of words.slice(1)) {
    if (line.length + 1 + word.length <= LINE_WIDTH) {
      line += ` ${word}`;
    } else {
      lines.push(line);
      line = hanging + word;
    }
  }
  lines.push(line);
  return lines;
}

/** LaTeX code, cut at the spaces where a line break would mean the same. */
export const wordsOf = (code: string): string[] => (/\\verb|\\lstinline/.test(code) ? [code] : code.split(/(?<!\\) +/));

/** A user's text on one line. TeX ends a comment at a control character, and at `^^M`'s likes it may complain. */
export const oneLine = (text: string): string => text.replace(/[\s\p{Cc}\p{Cs}\uFFFD]+/gu, ' ').trim();

/** A word that is longer than this is cut, since TeX's line buffer has an end. */
const LONG_WORDS = /\S{1,100}/gu;

/** Any text as comment lines, with its own line breaks kept. */
export function commentLines(text: string, indent = ''): string[] {
  return text
    .split(/[\n\r\u2028\u2029]+/)
    .map((paragraph) => oneLine(paragraph).match(LONG_WORDS))
    .flatMap((words) => (words ? wrap(words, `${indent}% `, `${indent}% `) : []));
}

export const indented = (lines: readonly string[], indent = INDENT): string[] => lines.map((line) => indent + line);
