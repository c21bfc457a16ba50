export const LINE_WIDTH = 120;
export const INDENT = '  ';

/** Fills lines with words, which stay whole. Lines after the first are indented further. */
export function wrap(
  words: readonly string[],
  indent = '',
  hanging = indent + INDENT + INDENT,
  width = LINE_WIDTH,
): string[] {
  const lines: string[] = [];
  let line = [indent + (words[0] ?? '')];
  let length = line[0]!.length;
  for (const word of words.slice(1)) {
    length += 1 + word.length;
    if (length <= width) {
      line.push(word);
    } else {
      lines.push(line.join(' '));
      [line, length] = [[hanging + word], hanging.length + word.length];
    }
  }
  lines.push(line.join(' '));
  return lines;
}

/** Leaves room for a picture and a `\tikzset` to indent the lines, and for a comma after them. */
export const DEFINITION_WIDTH = LINE_WIDTH - 2 * INDENT.length - 1;

/** The lines of a definition's body. */
export const wrapBody = (words: readonly string[]): string[] => wrap(words, INDENT, INDENT, DEFINITION_WIDTH);

/** LaTeX code, cut at the spaces where a line break would mean the same. */
export const wordsOf = (code: string): string[] => code.split(/(?<!\\) +/);

/** The words with something before the first and after the last. */
export const enclosed = (opening: string, words: readonly string[], closing: string): string[] =>
  words.map((word, i) => `${i === 0 ? opening : ''}${word}${i === words.length - 1 ? closing : ''}`);

/** A user's text on one line, with no control character, at which an engine might end a comment or complain. */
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
