/** A command, a character with its combining marks, or a pair of braces with what is between them. */
export type Piece = string | readonly Piece[];

const TOKEN = /\\verb\*?([^a-zA-Z\s*])(.*?)\1|\\[a-zA-Z]+|\\[ -~]|\P{M}\p{M}*|\p{M}+/gsu;

/** Deeper than anyone writes. Beyond it braces stand for themselves, which keeps TeX's stack and ours safe. */
const MAX_DEPTH = 100;

const VERBATIM_CODE: Readonly<Record<string, string>> = { '~': '\\textasciitilde', ' ': '~', '\\': '\\textbackslash' };

/** `\verb` cannot stand inside another command's argument, which is where a label goes. */
function verbatim(text: string): Piece[] {
  const literal = (character: string): Piece[] => {
    if (/[${}]/.test(character)) return [`\\${character}`];
    return character in VERBATIM_CODE ? [VERBATIM_CODE[character]!, []] : [character];
  };
  return ['\\texttt', [...text].flatMap(literal)];
}

/** Pairs the braces. One without a partner stays in the list as a character. */
export function parseSource(source: string): Piece[] {
  const text = source
    .normalize('NFC')
    .replace(/\r\n|[\t-\r\u2028\u2029]/g, ' ')
    .replace(/\p{Default_Ignorable_Code_Point}|\p{Cc}/gu, '');
  const open: Piece[][] = [[]];
  for (const [token, , quoted] of text.matchAll(TOKEN)) {
    const current = open.at(-1)!;
    if (quoted !== undefined) current.push(...verbatim(quoted));
    else if (token === '{' && open.length < MAX_DEPTH) open.push([]);
    else if (token === '}' && open.length > 1) open.at(-2)!.push(open.pop()!);
    else current.push(token);
  }
  return open.flatMap((pieces, depth) => (depth === 0 ? pieces : ['{', ...pieces]));
}

/** The source just as it was. */
export const spell = (piece: Piece): string => (typeof piece === 'string' ? piece : `{${piece.map(spell).join('')}}`);

export const isCommand = (piece: Piece | undefined): piece is `\\${string}` =>
  typeof piece === 'string' && piece.length > 1 && piece.startsWith('\\');

export interface Formula {
  readonly body: readonly Piece[];
  readonly display: boolean;
  /** The index of the first piece after it. */
  readonly end: number;
}

/** What each displayed environment becomes within a line. */
const DISPLAYS: Readonly<Record<string, string>> = {
  equation: '',
  displaymath: '',
  align: 'aligned',
  gather: 'gathered',
  multline: 'gathered',
  flalign: 'aligned',
  alignat: 'alignedat',
  eqnarray: 'array',
};

function displayedEnvironment(pieces: readonly Piece[], start: number): Formula | null {
  const name = spell(pieces[start + 1] ?? '');
  const inline = DISPLAYS[/^\{([a-z]+)\*?\}$/.exec(name)?.[1] ?? ''];
  if (typeof inline !== 'string') return null;
  const close = pieces.findIndex((piece, i) => i > start && piece === '\\end' && spell(pieces[i + 1] ?? '') === name);
  if (close < 0) return null;
  const rows = [...(inline === 'array' ? [[...'rcl']] : []), ...pieces.slice(start + 2, close)];
  return {
    body: inline ? ['\\begin', [...inline], ...rows, '\\end', [...inline]] : rows,
    display: true,
    end: close + 2,
  };
}

function delimitedAt(pieces: readonly Piece[], start: number): Formula | null {
  const opener = pieces[start];
  if (opener === '\\begin') return displayedEnvironment(pieces, start);
  if (opener === '$' && pieces[start + 1] === '$') {
    const close = pieces.indexOf('$', start + 2);
    const isClosed = close > start + 2 && pieces[close + 1] === '$';
    return isClosed ? { body: pieces.slice(start + 2, close), display: true, end: close + 2 } : null;
  }
  const closer = opener === '$' ? '$' : opener === '\\(' ? '\\)' : opener === '\\[' ? '\\]' : null;
  const close = closer ? pieces.indexOf(closer, start + 1) : -1;
  return close < 0 ? null : { body: pieces.slice(start + 1, close), display: opener === '\\[', end: close + 1 };
}

/** A formula in a line can have no tag, and `aligned` does there what `split` does in a display. */
function withinLine(body: readonly Piece[]): Piece[] {
  return body.flatMap((piece, i): Piece[] => {
    const before = body[i - 1];
    if (piece === '\\tag') return ['\\qquad', '\\text'];
    if (before === '\\tag') return piece === '*' ? [] : [['(', piece, ')']];
    return (before === '\\begin' || before === '\\end') && spell(piece) === '{split}' ? [[...'aligned']] : [piece];
  });
}

/** The formula that opens at `start`, if one does and is closed again. */
export function formulaAt(pieces: readonly Piece[], start: number): Formula | null {
  const formula = delimitedAt(pieces, start);
  return formula && { ...formula, body: withinLine(formula.body) };
}
