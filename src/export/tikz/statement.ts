import { commentLines, enclosed, INDENT, LINE_WIDTH, oneLine, wordsOf, wrap } from '../tex/lines';

/** Options that say how something looks, and so may become a style. */
export interface Look {
  readonly options: readonly string[];
  /** What to call the style, such as `red dashed line`. */
  readonly name: string;
  /** Those that go into the style only if all its users have them, such as a node's size. */
  readonly details?: readonly string[];
  /** Whether even one short option should become a style, to be changed in one place. */
  readonly isWorthNaming?: boolean;
}

/** `command[look, options] body end` */
export interface Statement {
  /** Empty for a comment that stands alone. */
  readonly command: string;
  readonly look?: Look;
  /** Those that belong to this statement alone. */
  readonly options?: readonly string[];
  /** Code, cut where a line may break, and the nodes on a path. */
  readonly body?: readonly (string | Statement)[];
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

/** Gives a look's options, or their style. */
export type LookWriter = (look: Look) => readonly string[];

export const spelledOut: LookWriter = ({ options, details }) => (details ? [...options, ...details] : options);

/** The statement's code, cut where a line may break. */
export function wordsOfStatement(statement: Statement, writeLook = spelledOut): string[] {
  const { command, look, options = [], body = [], end = ';' } = statement;
  const all = [...(look ? writeLook(look) : []), ...options];
  const words = body.flatMap((part) => (typeof part === 'string' ? part : wordsOfStatement(part, writeLook)));
  const head = all.length > 0 ? enclosed(`${command}[`, optionWords(all), ']') : [command];
  return enclosed('', [...head, ...words], end);
}

/** A short comment follows a statement of one line. Any other stands above. */
export function linesOfStatement(statement: Statement, writeLook: LookWriter, depth: number): string[] {
  const { command, comment = '' } = statement;
  const indent = INDENT.repeat(depth + (statement.depth ?? 0));
  const lines = command ? wrap(wordsOfStatement(statement, writeLook), indent) : [];
  const remark = oneLine(comment);
  if (!remark) return lines;
  const joined = `${lines[0]} % ${remark}`;
  const fits = lines.length === 1 && joined.length <= LINE_WIDTH && !/[\r\n]/.test(comment.trim());
  return fits ? [joined] : [...commentLines(comment, indent), ...lines];
}
