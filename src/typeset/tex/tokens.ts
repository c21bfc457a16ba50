/** A command with its backslash, or one character with its combining marks. */
export type Token = string;

const TOKEN = /%.*\n?[ \t]*|(\\[a-zA-Z]+)\s*|(\\[^]|\s+|\P{M}\p{M}*|\p{M})/gu;
const TOKEN_WITH_AT = new RegExp(TOKEN.source.replace('a-zA-Z', 'a-zA-Z@'), TOKEN.flags);

/** Reads as TeX does: comments go, as do spaces after a command's name, and a run of spaces is one. */
export function tokenise(code: string, atIsLetter = false): Token[] {
  const tokens: Token[] = [];
  for (const [, word, other] of code.matchAll(atIsLetter ? TOKEN_WITH_AT : TOKEN)) {
    const token = word ?? other?.replace(/[ \t\r\n]+/, ' ');
    if (token) tokens.push(token);
  }
  return tokens;
}

/** Stands after a whole formula, where the amsmath package's dots look for it. No source yields this token. */
export const FORMULA_END: Token = '\n';

export const isCommand = (token: Token): boolean => token.length > 1 && token.startsWith('\\');

/** Code that gives these tokens again. */
export const codeOf = (tokens: readonly Token[]): string =>
  tokens.map((token) => (/^\\[a-zA-Z]/.test(token) ? `${token} ` : token)).join('');

export function trimmed(tokens: readonly Token[]): Token[] {
  const start = tokens.findIndex((token) => token !== ' ');
  return start < 0 ? [] : tokens.slice(start, tokens.findLastIndex((token) => token !== ' ') + 1);
}

/** A table by command, in which one key may hold several names, as in `'frac dfrac'`. */
export const byCommand = <Value>(table: Readonly<Record<string, Value>>): ReadonlyMap<Token, Value> =>
  new Map(Object.entries(table).flatMap(([names, value]) => names.split(' ').map((name) => [`\\${name}`, value])));
