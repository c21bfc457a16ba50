import { column, type TexBox } from './boxes';
import type { Input } from './input';
import { fail } from './problem';
import { trimmed, type Token } from './tokens';

export interface Row {
  /** The number of `\hline`s above it. */
  rules: number;
  /** None in a last row that only holds rules. */
  readonly cells: Token[][];
  /** The option of the `\\` that ends it. */
  gap: Token[] | null;
}

/** Splits at `\\` and `&`, up to the `\end` of the environment, or to the end of the input if there is no name. */
export function readRows(input: Input, environment: string | null): Row[] {
  const rows: Row[] = [{ rules: 0, cells: [[]], gap: null }];
  for (let depth = 0; ;) {
    const row = rows.at(-1)!;
    const token = input.nextRaw();
    if (token === undefined || (token === '\\end' && depth === 0)) {
      const closed = token ? input.word() : null;
      if (closed !== environment)
        fail(environment ? `\\begin{${environment}} has no \\end` : `\\end{${closed}} has no \\begin`);
      break;
    }
    depth += Number(token === '{' || token === '\\begin') - Number(token === '}' || token === '\\end');
    if (depth === 0 && token === '&') row.cells.push([]);
    else if (depth === 0 && token === '\\hline') row.rules++;
    else if (depth === 0 && (token === '\\\\' || token === '\\tabularnewline' || token === '\\cr')) {
      if (input.peekRaw() === '*') input.nextRaw();
      row.gap = input.peekRaw() === '[' ? input.option() : null;
      rows.push({ rules: 0, cells: [[]], gap: null });
    } else row.cells.at(-1)!.push(token);
  }
  return rows.map(({ rules, cells, gap }, index) => {
    const isEmptyEnd = index === rows.length - 1 && cells.length === 1 && trimmed(cells[0]!).length === 0;
    // Dots look at what follows them, and in the last cell they do not see the end of their formula.
    const contents = cells.map((cell, i) => [...trimmed(cell), ...(i === cells.length - 1 ? ['\\relax'] : [])]);
    return { rules, gap, cells: isEmptyEnd ? [] : contents };
  });
}

/** The width of the widest cell in each column. */
export function columnWidths(rows: readonly (readonly TexBox[])[]): number[] {
  const widths: number[] = [];
  for (const cells of rows) cells.forEach(({ width }, index) => (widths[index] = Math.max(widths[index] ?? 0, width)));
  return widths;
}

/** TeX's `\baselineskip`, `\lineskip` and `\lineskiplimit`. */
export interface Leading {
  readonly baselines: number;
  readonly clearance: number;
  readonly limit: number;
}

export function interlineSpace(above: TexBox, below: TexBox, { baselines, clearance, limit }: Leading): number {
  const space = baselines - above.depth - below.height;
  return space < limit ? clearance : space;
}

/** Lines one below the other, on the baseline of the last. `gaps` holds any extra space below each. */
export function stackLines(lines: readonly TexBox[], leading: Leading, gaps: readonly number[] = []): TexBox {
  return column(
    lines.flatMap((line, i) =>
      i === 0 ? [line] : [interlineSpace(lines[i - 1]!, line, leading) + (gaps[i - 1] ?? 0), line],
    ),
  );
}
