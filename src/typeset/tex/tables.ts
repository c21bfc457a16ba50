import { hanging } from '../paragraph/parbox';
import { ALIGNMENTS, blank, centredOn, column, row, rule, widened, type TexBox } from './boxes';
import type { Input } from './input';
import { lengthOf, numberOf } from './lengths';
import { fail } from './problem';
import { columnWidths, readRows, stackLines, type Row } from './rows';
import { axisOf, inputOf, type Setting } from './setting';
import { tokenise, type Token } from './tokens';

/** What stands beside a cell: a space, a vertical rule, or the text of an `@{…}`. */
type Edge = number | '|' | TexBox;

interface Column {
  readonly before: Edge[];
  readonly alignment: number;
  /** Of a column of paragraphs. */
  readonly width?: number;
  readonly after: Edge[];
}

export interface TableStyle {
  readonly setCell: (tokens: readonly Token[]) => TexBox;
  /** The space on either side of a column. */
  readonly padding: number;
  readonly stretch: number;
}

interface Cell {
  readonly box: TexBox;
  readonly column: Column;
  readonly start: number;
  readonly end: number;
}

function readColumns(specification: readonly Token[], { setCell, padding }: TableStyle, setting: Setting): Column[] {
  const input = inputOf(specification, setting);
  const columns: Column[] = [];
  const leftEdge: Edge[] = [];
  let previous = '';
  for (let token = input.next(); token !== undefined; token = input.next()) {
    if (token === ' ') continue;
    if (token === '*') {
      const [times, repeated] = [numberOf(input.word()), input.argument()];
      for (let i = 0; i < times; i++) input.insert(repeated);
      continue;
    }
    const edge = columns.at(-1)?.after ?? leftEdge;
    if (token === '|') edge.push(...(previous === '|' ? [lengthOf(['\\doublerulesep'], setting)] : []), '|');
    else if (token === '@') {
      if (/^[lcrp]$/.test(previous)) edge.pop();
      edge.push(setCell(input.argument()));
    } else {
      const width = token === 'p' ? lengthOf(input.argument(), setting) : undefined;
      const alignment =
        token === 'p'
          ? 0
          : (ALIGNMENTS[token] ?? fail(`Ajar knows columns of the kinds l, c, r and p, but not ${token}`));
      const before = [...leftEdge.splice(0), ...(previous === '@' ? [] : [padding])];
      columns.push({ before, alignment, width, after: [padding] });
    }
    previous = token;
  }
  return columns;
}

const strutOf = ({ stretch }: TableStyle, { baselineSkip }: Setting): TexBox =>
  blank(0, 0.7 * stretch * baselineSkip, 0.3 * stretch * baselineSkip);

/** Its last line is as deep as a row is. */
function setParagraphCell(tokens: readonly Token[], width: number, style: TableStyle, setting: Setting): TexBox {
  const depth = strutOf(style, setting).depth.toFixed(5);
  const strut = tokenise(`\\unskip\\nobreak\\rule[-${depth}pt]{0pt}{${depth}pt}`);
  return { ...hanging(setting.job.setLines([...tokens, ...strut], width, setting)), width };
}

function setCells({ cells }: Row, columns: readonly Column[], style: TableStyle, setting: Setting): Cell[] {
  let end = 0;
  return cells.map((tokens) => {
    const start = end;
    const input = inputOf(tokens, setting);
    const spans = input.accept('\\multicolumn');
    input.command = '\\multicolumn';
    end += spans ? Math.max(1, Math.floor(numberOf(input.word()))) : 1;
    const column = spans ? readColumns(input.argument(), style, setting)[0] : columns[start];
    if (!column || end > columns.length) fail('A row has more cells than there are columns');
    const text = spans ? input.argument() : tokens;
    const box = column.width === undefined ? style.setCell(text) : setParagraphCell(text, column.width, style, setting);
    return { box, column, start, end };
  });
}

/** `tabular` and `array`, as their lines and rules from top to bottom. */
export function setTable(
  rows: readonly Row[],
  specification: readonly Token[],
  style: TableStyle,
  setting: Setting,
): TexBox[] {
  const columns = readColumns(specification, style, setting);
  const thickness = lengthOf(['\\arrayrulewidth'], setting);
  const strut = strutOf(style, setting);

  const edgeBox = (edges: readonly Edge[], { height, depth } = strut): TexBox =>
    row(edges.map((edge) => (edge === '|' ? widened(rule(thickness, height, depth, setting.colour), 0) : edge)));
  const edgesWidth = ({ before, after }: Column): number => edgeBox(before).width + edgeBox(after).width;

  // A cell that spans columns widens only the last of them, as in TeX.
  const cells = rows.map((line) => setCells(line, columns, style, setting));
  const stops = [0, ...columns.map(() => 0)];
  for (const { box, column, start, end } of cells.flat().sort((a, b) => a.end - b.end)) {
    const reach = stops[start]! + box.width + edgesWidth(column);
    for (let i = end; i < stops.length; i++) stops[i] = Math.max(stops[i]!, reach);
  }
  const width = stops.at(-1)!;

  return rows.flatMap(({ rules, gap }, index) => {
    const lines = Array.from({ length: rules }, (_, nth) => {
      const above = nth === 0 ? 0 : lengthOf(['\\doublerulesep'], setting) - thickness;
      return column([above, rule(width, thickness, 0, setting.colour)]);
    });
    if (cells[index]!.length === 0) return lines;
    const extra = gap ? lengthOf(gap, setting) : 0;
    const extent = row([
      blank(0, strut.height, strut.depth + Math.max(0, extra)),
      ...cells[index]!.map(({ box }) => box),
    ]);
    const line = cells[index]!.flatMap(({ box, column, start, end }) => [
      edgeBox(column.before, extent),
      widened(box, stops[end]! - stops[start]! - edgesWidth(column), column.alignment),
      edgeBox(column.after, extent),
    ]);
    return [...lines, { ...row(line), width, height: extent.height, depth: extent.depth + Math.min(0, extra) }];
  });
}

export const arrayStretch = (input: Input): number => numberOf(input.spell(['\\arraystretch']));

/** What follows `\begin{tabular}`. */
export function setTabular(input: Input, setting: Setting): TexBox {
  const position = input.optionalWord();
  const specification = input.argument();
  const style: TableStyle = {
    setCell: (tokens) => setting.job.setText(tokens, setting),
    padding: lengthOf(['\\tabcolsep'], setting),
    stretch: arrayStretch(input),
  };
  const lines = setTable(readRows(input, 'tabular'), specification, style, setting);
  if (position === 't') return column(lines, 0);
  return position === 'b' ? column(lines) : centredOn(column(lines), axisOf(setting));
}

export function setShortStack(input: Input, setting: Setting): TexBox {
  const alignment = ALIGNMENTS[input.optionalWord()?.[0] ?? 'c'];
  const rows = readRows(inputOf(input.argument(), setting), null).filter(({ cells }) => cells.length > 0);
  const lines = rows.map(({ cells }) => setting.job.setText(cells.flat(), setting));
  const [width = 0] = columnWidths(lines.map((line) => [line]));
  return stackLines(
    lines.map((line) => widened(line, width, alignment)),
    { baselines: -1, clearance: 3, limit: 0 },
    rows.map(({ gap }) => lengthOf(gap ?? tokenise('0pt'), setting)),
  );
}
