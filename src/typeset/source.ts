import type { HAlign } from '../model/text';
import { characterInMaths, characterInText } from './source/characters';
import { splitLines } from './source/lines';
import { endOfLoneMaths } from './source/loneMaths';
import { SUBSCRIPTS, SUPERSCRIPTS } from './source/symbols';
import { formulaAt, isCommand, parseSource, spell, type Piece } from './source/tree';

export interface LabelCode {
  /** To be written inside braces. */
  readonly latex: string;
  /** The characters that pdflatex cannot set. Each has become a question mark. */
  readonly unsupported: string[];
}

/** How to treat an argument: as text, as maths, as text in which `\\` and `&` are at home, or not at all. */
type Mode = 'text' | 'maths' | 'rows' | 'raw';

const commandsWith = (modes: Mode[], names: string): [string, Mode[]][] =>
  names.split(/\s+/).map((name) => [`\\${name}`, modes]);

/** The commands whose arguments are not in the mode of their surroundings. */
const ARGUMENT_MODES = new Map<string, Mode[]>([
  ...commandsWith(['maths'], 'ensuremath'),
  ...commandsWith(['rows'], 'substack makecell'),
  ...commandsWith(
    ['text'],
    'text mbox hbox fbox makebox framebox emph textrm textsf texttt textbf textmd textit textsl textsc textup textnormal',
  ),
  ...commandsWith(
    ['raw'],
    `includegraphics pgfimage input ref eqref pageref autoref cref Cref label cite citep citet gls url path href color
    textcolor begin end tikz ce si unit num ang lstinline`,
  ),
  ...commandsWith(['raw', 'text'], 'colorbox raisebox parbox'),
  ...commandsWith(['raw', 'raw'], 'SI qty numrange newcommand renewcommand providecommand multicolumn'),
  ...commandsWith(['raw', 'raw', 'raw'], 'SIrange qtyrange'),
]);

const WITH_COLUMNS = /^\{(tabular|array|longtable)/;
const PICTURES = /^\{(tikzpicture|pgfpicture|tikzcd|picture)\}/;

/** Joins code so that a command's name does not run into a letter after it. */
const append = (code: string, more: string): string =>
  /^\p{L}/u.test(more) && /(?<!\\)(\\\\)*\\[a-zA-Z]+$/.test(code.slice(-40)) ? `${code} ${more}` : code + more;

/** A `%` would hide the rest of the host's line. */
const raw = (pieces: readonly Piece[]): string =>
  pieces
    .map((piece) =>
      typeof piece !== 'string' ? `{${raw(piece)}}` : /^[%{}\\]$/.test(piece) ? characterInText(piece) : piece,
    )
    .join('');

/** A list of pieces that is being written. */
interface Run {
  readonly pieces: readonly Piece[];
  readonly inMaths: boolean;
  /** How many are open. Within one, `&` and `\\` keep their meaning. */
  environments: number;
  /** The modes of the arguments that the last command still expects. */
  pending: Mode[];
}

function argumentModes(pieces: readonly Piece[], at: number): Mode[] {
  const [before = '', command = '', after = ''] = [pieces[at - 1], pieces[at], pieces[at + 1]];
  if (command === '\\begin' && WITH_COLUMNS.test(spell(after))) return ['raw', 'raw'];
  if (/command$/.test(spell(before))) return ['raw'];
  return [...(ARGUMENT_MODES.get(spell(command)) ?? [])];
}

/** Where a command's option, a definition or a picture that starts here ends. Not beyond `at`, if none does. */
function endOfRawCode({ pieces, pending }: Run, at: number): number {
  if (pieces[at] === '[' && pending.length > 0) {
    const end = pieces.indexOf(']', at) + 1;
    return pieces.slice(at, end).includes('$') ? at : end;
  }
  if (pieces[at] === '\\def') return pieces.findIndex((piece, i) => i > at && typeof piece !== 'string') + 1;
  const isPicture = pieces[at] === '\\begin' && PICTURES.test(spell(pieces[at + 1] ?? ''));
  return isPicture && pieces.includes('\\end', at) ? pieces.lastIndexOf('\\end') + 2 : at;
}

class Writer {
  readonly unsupported = new Set<string>();

  constructor(private readonly standIn: (character: string, inMaths: boolean) => string) {}

  write(pieces: readonly Piece[], inMaths: boolean, inRows = false): string {
    const run: Run = { pieces, inMaths, environments: Number(inRows), pending: [] };
    let code = '';
    for (let at = 0; at < pieces.length;) {
      const [written, next] = this.step(run, at);
      code = append(code, written);
      at = next;
    }
    return code;
  }

  /** The code for what starts at an index, and the index after it. */
  private step(run: Run, at: number): [string, number] {
    const { pieces, inMaths } = run;
    const piece = pieces[at]!;
    const formula = inMaths ? null : formulaAt(pieces, at);
    if (formula) {
      // A label is a box, in which TeX allows no display.
      const body = this.write(formula.body, true).replace(/(?<=\\[a-zA-Z]+) $/, '') || ' ';
      return [`$${append(formula.display ? '\\displaystyle' : '', body)}$`, formula.end];
    }
    const mathsEnd = inMaths || /command$/.test(spell(pieces[at - 1] ?? '')) ? at : endOfLoneMaths(pieces, at);
    if (mathsEnd > at) return [`\\ensuremath{${this.write(pieces.slice(at, mathsEnd), true)}}`, mathsEnd];
    const rawEnd = endOfRawCode(run, at);
    if (rawEnd > at) return [raw(pieces.slice(at, rawEnd)), rawEnd];
    if (typeof piece !== 'string') {
      const mode = run.pending.shift();
      const isMaths = mode === 'maths' || (mode !== 'text' && inMaths);
      return [`{${mode === 'raw' ? raw(piece) : this.write(piece, isMaths, mode === 'rows')}}`, at + 1];
    }
    if (isCommand(piece)) {
      run.environments += Number(piece === '\\begin') - Number(piece === '\\end');
      run.pending = argumentModes(pieces, at);
      const isStrayBreak = piece === '\\\\' && inMaths && run.environments === 0;
      const isStrayBracket = /^\\[()[\]]$/.test(piece);
      return [isStrayBreak ? ' ' : isStrayBracket ? this.character('\\', inMaths) + piece[1] : piece, at + 1];
    }
    if (SUPERSCRIPTS.has(piece) || SUBSCRIPTS.has(piece)) return this.script(pieces, at, inMaths);

    if (piece !== ' ' && piece !== '*') run.pending = [];
    const code = piece === '&' && run.environments > 0 ? piece : this.character(piece, inMaths);
    const isScript = inMaths && code !== piece && (pieces[at - 1] === '^' || pieces[at - 1] === '_');
    return [isScript ? `{${code.replace(/^\{\}\^/, '')}}` : code, at + 1];
  }

  private character(character: string, inMaths: boolean): string {
    const code = inMaths ? characterInMaths(character) : characterInText(character);
    if (code !== null) return code;
    this.unsupported.add(character);
    return this.standIn(character, inMaths);
  }

  /** A run of raised or lowered characters, and the index after it. */
  private script(pieces: readonly Piece[], start: number, inMaths: boolean): [string, number] {
    const isRaised = SUPERSCRIPTS.has(spell(pieces[start]!));
    const table = isRaised ? SUPERSCRIPTS : SUBSCRIPTS;
    let end = start;
    while (table.has(spell(pieces[end] ?? ''))) end++;
    const ordinary = pieces.slice(start, end).map((piece) => table.get(spell(piece))!);
    const [inFormula, inText] = isRaised ? ['^', '\\textsuperscript'] : ['_', '\\textsubscript'];
    return [`${inMaths ? inFormula : inText}{${this.write(ordinary, inMaths)}}`, end];
  }
}

function writeLabel(source: string, hAlign: HAlign, writer: Writer): string {
  const lines = splitLines(parseSource(source.replace(/^ +|(?<![\\ ]) +$/g, '')));
  if (lines.length === 1) return writer.write(lines[0]!.pieces, false);
  const rows = lines.map(({ pieces, gap }, index) => {
    // The \\ before would take a bracket or a star for its own.
    const row = writer.write(pieces, false).replace(/^\s*(?=[[*])/, '{}');
    return index < lines.length - 1 ? `${row}\\\\${gap}` : row;
  });
  return `\\begin{tabular}[b]{@{}${hAlign[0]}@{}}${rows.join('')}\\end{tabular}`;
}

/**
 * The one rule for a label's source. `$…$` and `\commands` are LaTeX; outside maths, a bare % & # _ or ^ and an
 * unpaired $ or brace stand for themselves; Unicode symbols become commands; and `\\` breaks the line.
 */
export function toLatex(source: string, hAlign: HAlign = 'left'): LabelCode {
  const writer = new Writer(() => '?');
  const latex = writeLabel(source, hAlign, writer);
  return { latex, unsupported: [...writer.unsupported] };
}

/** As `toLatex`, but the characters that pdflatex cannot set stay, for the canvas and for engines that can. */
export function toUnicodeLatex(source: string, hAlign: HAlign = 'left'): string {
  return writeLabel(source, hAlign, new Writer((character, inMaths) => (inMaths ? `\\text{${character}}` : character)));
}
