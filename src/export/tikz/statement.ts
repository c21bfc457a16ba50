import { commentLines, enclosed, INDENT, LINE_WIDTH, oneLine, wordsOf, wrap } from '../tex/lines';

/** Options that say how something looks, and so may become a style. */
export interface Look {
  readonly options: readonly string[];
  /** What to call the style, such as `red dashed line`. */
  readonly name: string;
}

/** `command[look, options] body end` */
export interface Statement {
  /** Empty for a comment that stands alone. */
  readonly command: string;
  readonly look?: Look;
  /** Those that belong to this statement alone. */
  readonly options?: readonly string[];
  /** Code, cut where a line may break. */
  readonly body?: readonly string[];
  /** A semicolon, unless it is given. */
  readonly end?: string;
  /** How many scopes and loops are open round it, counted from its object's. */
  readonly depth?: number;
  readonly comment?: string;
}

export const nested = (statements: readonly Statement[]): Statement[] =>
  statements.map((statement) => ({ ...statement, depth: (statement.depth ?? 0) + 1 }));

export const beginScope = (options: readonly string[] = []): Statement => ({
  command: '\\begin{scope}',
  options,
  end: '',
});
export const END_SCOPE: Statement = { command: '\\end{scope}', end: '' };

export const bracketed = (options: readonly string[]): string => (options.length > 0 ? `[${options.join(', ')}]` : '');

const LONGEST_WORD = 90;

/** A list of options, cut after its commas, and at spaces only where that is not enough. */
export const optionWords = (options: readonly string[]): string[] =>
  options
    .join(', ')
    .split(/(?<=[^\\],) | (?=at \()/)
    .flatMap((word) => (word.length > LONGEST_WORD ? wordsOf(word) : [word]));

/** The statement's code, cut where a line may break. `look` is its look's options, or their style. */
export function wordsOfStatement(statement: Statement, look = statement.look?.options ?? []): string[] {
  const { command, options = [], body = [], end = ';' } = statement;
  const all = [...look, ...options];
  const head = all.length > 0 ? enclosed(`${command}[`, optionWords(all), ']') : [command];
  return enclosed('', [...head, ...body], end);
}

/** A short comment follows a statement of one line. Any other stands above. */
export function linesOfStatement(statement: Statement, look: readonly string[] | undefined, depth: number): string[] {
  const { command, comment = '' } = statement;
  const indent = INDENT.repeat(depth + (statement.depth ?? 0));
  const lines = command ? wrap(wordsOfStatement(statement, look), indent) : [];
  const remark = oneLine(comment);
  if (!remark) return lines;
  const joined = `${lines[0]} % ${remark}`;
  const fits = lines.length === 1 && joined.length <= LINE_WIDTH && !/[\r\n]/.test(comment.trim());
  return fits ? [joined] : [...commentLines(comment, indent), ...lines];
}
