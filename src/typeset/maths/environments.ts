import { blank, centredOn, column, raised, row, widened, type TexBox } from '../tex/boxes';
import { beginOwnEnvironment } from '../tex/common';
import { lengthOf } from '../tex/lengths';
import { fail } from '../tex/problem';
import { columnWidths, readRows, stackLines, type Leading, type Row } from '../tex/rows';
import { arrayStretch, setTable, setTabular } from '../tex/tables';
import { tokenise, type Token } from '../tex/tokens';
import { delimiterFor } from './characters';
import { fieldOf, setList } from './layout';
import { atom, muSpace, type Atom, type Item } from './list';
import type { MathsCommand, Reader } from './reader';
import { DISPLAY, SCRIPT, Style, TEXT } from './style';

type Environment = (reader: Reader, name: string) => Item | Item[];

const MAX_MATRIX_COLUMNS = 10;
/** In pt, between one pair of columns of `aligned` and the next. */
const PAIR_GAP = 10;

/** Each cell is a formula of its own, whatever the style around the table. */
const setCell = ({ formula, setting }: Reader, tokens: readonly Token[], level: Style['level']): TexBox =>
  setList(formula(tokens), new Style(setting, level));

/** On the first line's baseline for `t`, on the last's for `b`, and otherwise centred. */
function positioned(box: TexBox, firstLine: TexBox | undefined, position: string | null): Atom {
  return atom('ord', (style) => {
    if (position === 't') return raised(box, (firstLine?.height ?? 0) - box.height);
    return position === 'b' ? box : centredOn(box, style.parameter('axis'));
  });
}

interface ArrayOptions {
  readonly position?: string | null;
  readonly level?: Style['level'];
}

function array(reader: Reader, name: string, columns: readonly Token[], options: ArrayOptions = {}): Atom {
  const { input, setting } = reader;
  const { position = null, level = TEXT } = options;
  const padding = lengthOf(['\\arraycolsep'], setting);
  const style = {
    setCell: (tokens: readonly Token[]) => setCell(reader, tokens, level),
    padding,
    stretch: arrayStretch(input),
  };
  const lines = setTable(readRows(input, name), columns, style, setting);
  return positioned(column(lines), lines[0], position);
}

function fenced({ setting }: Reader, left: Token, items: readonly Item[], right: Token): Atom {
  const open: Item = { kind: 'fence', side: 'open', delimiter: delimiterFor(left, setting) };
  const close: Item = { kind: 'fence', side: 'close', delimiter: delimiterFor(right, setting) };
  return atom('inner', fieldOf([open, ...items, close]));
}

function matrix(reader: Reader, name: string): Item[] {
  const trim: Item = { kind: 'space', width: -lengthOf(['\\arraycolsep'], reader.setting), unit: 'pt' };
  return [trim, array(reader, name, tokenise('c'.repeat(MAX_MATRIX_COLUMNS))), trim];
}

const fencedMatrix =
  (left: Token, right: Token): Environment =>
  (reader, name) =>
    fenced(reader, left, matrix(reader, name), right);

const cases =
  (left: Token, right: Token, level: Style['level']): Environment =>
  (reader, name) => {
    // The rows are spread by a definition, which a table within them inherits.
    const { definitions } = reader.input;
    const outer = definitions.meaning('\\arraystretch')!;
    definitions.commands.set('\\arraystretch', { parameters: [], body: tokenise('1.2') });
    const table = array(reader, name, tokenise('@{}l@{\\quad}l@{}'), { level });
    definitions.commands.set('\\arraystretch', outer);
    return fenced(reader, left, [table], right);
  };

interface Alignment {
  readonly leading: Leading;
  readonly setCell: (tokens: readonly Token[], column: number) => TexBox;
  readonly share: (column: number) => number;
  readonly gapBefore?: (column: number) => number;
  readonly position?: string | null;
}

/** The tables of amsmath that are set on a grid of baselines, not with struts that touch. */
function aligned({ input, setting }: Reader, name: string, alignment: Alignment): Atom {
  const rows = readRows(input, name).filter(({ cells }) => cells.length > 0);
  const cells = rows.map((line) => line.cells.map(alignment.setCell));
  const widths = columnWidths(cells);
  const lines = cells.map((boxes) =>
    row(
      widths.flatMap((width, i) => [
        i > 0 ? (alignment.gapBefore?.(i) ?? 0) : 0,
        widened(boxes[i] ?? blank(0), width, alignment.share(i)),
      ]),
    ),
  );
  const gapOf = ({ gap }: Row): number => (gap ? lengthOf(gap, setting) : 0);
  return positioned(stackLines(lines, alignment.leading, rows.map(gapOf)), lines[0], alignment.position ?? null);
}

/** What `aligned` and `gathered` share. A bracket that opens the first row is not their option. */
function displayedRows(reader: Reader): Pick<Alignment, 'leading' | 'setCell' | 'position'> {
  const { input, setting } = reader;
  const jot = lengthOf(['\\jot'], setting);
  const strut = blank(0, 0.7 * setting.baselineSkip, 0.3 * setting.baselineSkip);
  return {
    position: input.match(/^ ?\[([tbc])\]/)?.[1],
    leading: { baselines: setting.baselineSkip + jot, clearance: 1 + jot, limit: jot },
    setCell: (tokens, index) =>
      row([strut, setCell(reader, index % 2 === 0 ? tokens : ['{', '}', ...tokens], DISPLAY)]),
  };
}

const alignedPairs: Environment = (reader, name) => {
  const rows = displayedRows(reader);
  if (name === 'alignedat') reader.input.argument();
  const gapBefore = (index: number): number => (index % 2 === 0 && name !== 'alignedat' ? PAIR_GAP : 0);
  return aligned(reader, name, { ...rows, share: (index) => 1 - (index % 2), gapBefore });
};

const ENVIRONMENTS = new Map(
  Object.entries<Environment>({
    array(reader, name) {
      const position = reader.input.optionalWord();
      return array(reader, name, reader.input.argument(), { position });
    },
    tabular({ input, setting }) {
      const box = setTabular(input, setting);
      return atom('ord', () => box);
    },
    matrix,
    pmatrix: fencedMatrix('(', ')'),
    bmatrix: fencedMatrix('[', ']'),
    Bmatrix: fencedMatrix('\\{', '\\}'),
    vmatrix: fencedMatrix('|', '|'),
    Vmatrix: fencedMatrix('\\|', '\\|'),
    cases: cases('\\{', '.', TEXT),
    dcases: cases('\\{', '.', DISPLAY),
    rcases: cases('.', '\\}', TEXT),
    aligned: alignedPairs,
    alignedat: alignedPairs,
    gathered: (reader, name) => aligned(reader, name, { ...displayedRows(reader), share: () => 0.5 }),
    smallmatrix(reader, name) {
      const unit = new Style(reader.setting, TEXT).amsUnit;
      const table = aligned(reader, name, {
        leading: { baselines: 6 * unit, clearance: 1.5 * unit, limit: 1.5 * unit },
        setCell: (tokens) => setCell(reader, tokens, SCRIPT),
        share: () => 0.5,
        gapBefore: () => lengthOf(tokenise('.2777em'), reader.setting),
      });
      return [atom('ord', null), muSpace(3), table, muSpace(3)];
    },
    subarray(reader, name) {
      const share = reader.input.word() === 'c' ? 0.5 : 0;
      const script = new Style(reader.setting, SCRIPT);
      const clearance = 3 * script.largeParameter('rule');
      return aligned(reader, name, {
        leading: { baselines: script.parameter('num3') + script.parameter('denom2'), clearance, limit: clearance },
        setCell: (tokens) => setCell(reader, tokens, SCRIPT),
        share: () => share,
      });
    },
  }),
);

/** `\begin`. */
export const beginEnvironment: MathsCommand = (reader) => {
  const name = reader.input.word();
  if (beginOwnEnvironment(name, reader.input)) return [];
  return (ENVIRONMENTS.get(name) ?? fail(`Ajar does not know the environment ${name} in maths`))(reader, name);
};
