import { formulaAt, isCommand, spell, type Piece } from './tree';

export interface Line {
  readonly pieces: Piece[];
  /** The option of the `\\` that ends the line, such as `[2pt]`, or nothing. */
  gap: string;
}

/** Commands whose last argument can be closed at the end of one line and opened again on the next. */
const STYLE_COMMAND = /^\\(text(rm|sf|tt|bf|md|it|sl|sc|up|normal|color)|emph|underline)$/;
const DECLARATION =
  /^\\(\w\w(family|series|shape)|em|bf|it|sf|tt|sc|sl|rm|color|fontsize|selectfont|boldmath|normalfont|tiny|\w+size|small|large|huge)$/i;
const GAP = /^\[\s*[-+]?[\d.]+\s*([a-z]{2}|\\[a-z]+)\s*\]/;

/** The command and the arguments that lead up to the end of `pieces`; empty if it ends in none. */
function pendingCommand(pieces: readonly Piece[]): Piece[] {
  let start = pieces.length - 1;
  while (start >= 0 && !isCommand(pieces[start])) {
    if (pieces[start] === ']') start = pieces.lastIndexOf('[', start);
    else if (typeof pieces[start] === 'string') return [];
    start--;
  }
  return start < 0 ? [] : pieces.slice(start);
}

/** The font and colour declarations with which a group opens. */
function leadingDeclarations(pieces: readonly Piece[]): Piece[] {
  const end = pieces.findIndex((piece) => typeof piece === 'string' && piece !== ' ' && !DECLARATION.test(piece));
  const leading = pieces.slice(0, end < 0 ? pieces.length : end);
  return isCommand(leading.find((piece) => piece !== ' ')) ? [...leading, ' '] : [];
}

/** Splits at each `\\` that is not a formula's, an environment's or a box's. Styles carry on to the next line. */
export function splitLines(pieces: readonly Piece[]): Line[] {
  const lines: Line[] = [{ pieces: [], gap: '' }];
  let environments = 0;
  for (let i = 0; i < pieces.length; i++) {
    const [piece, line] = [pieces[i]!, lines.at(-1)!];
    const formula = formulaAt(pieces, i);
    if (formula) {
      line.pieces.push(...pieces.slice(i, formula.end));
      i = formula.end - 1;
    } else if (environments === 0 && (piece === '\\\\' || piece === '\\newline' || piece === '\\par')) {
      const close = pieces[i + 1] === '[' ? pieces.indexOf(']', i) : i;
      line.gap =
        GAP.exec(
          pieces
            .slice(i + 1, close + 1)
            .map(spell)
            .join(''),
        )?.[0] ?? '';
      if (line.gap) i = close;
      lines.push({ pieces: [], gap: '' });
    } else if (environments === 0 && typeof piece !== 'string') {
      const command = pendingCommand(line.pieces);
      const canSplit = command.length === 0 || STYLE_COMMAND.test(spell(command[0]!));
      const [first, ...rest] = canSplit ? splitLines(piece) : [{ pieces: [...piece], gap: '' }];
      line.pieces.push(first!.pieces);
      line.gap = first!.gap;
      const declarations = leadingDeclarations(first!.pieces);
      for (const next of rest) {
        const text = next.pieces.slice(next.pieces[0] === ' ' ? 1 : 0);
        lines.push({ pieces: [...command, [...declarations, ...text]], gap: next.gap });
      }
    } else {
      if (piece === '\\begin') environments++;
      if (piece === '\\end') environments--;
      line.pieces.push(piece);
    }
  }
  return lines;
}
