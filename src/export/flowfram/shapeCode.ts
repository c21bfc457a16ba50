import { widthOf } from '../../geometry/box';
import { decimal } from '../../geometry/decimal';
import { BP_PER_UNIT } from '../../geometry/units';
import type { ParagraphShape } from '../../scene/paragraphShape';
import type { Run } from '../../scene/runs';
import { INDENT, wrap } from '../tex/lines';

const points = (length: number): string => decimal(length / BP_PER_UNIT.pt, 3);

function parshape({ box, lines }: ParagraphShape): string[] {
  const pairs = lines.flat().map(({ left, right }) => `${points(left - box.minX)}pt ${points(right - left)}pt`);
  return [`\\parshape=${lines.length}`, ...wrap(pairs, INDENT, INDENT)];
}

/**
 * Each line is a block of its own, one baseline skip high. shapepar then samples the middle of each, and so sets just
 * the lines that the canvas shows, with no splits and joins to interpolate.
 */
function shapepar({ box, lines, lineHeight }: ParagraphShape): string[] {
  const mark = (letter: string) => (run: Run) => `${letter}{${points(run.left - box.minX)}}`;
  const text = (run: Run): string => `${mark('t')(run)}{${points(run.right - run.left)}}`;
  const row = (line: number, runs: readonly Run[], item: (run: Run) => string): string =>
    `{${points(line * lineHeight)}}${runs.map(item).join('')}`;

  const blocks = lines.flatMap((runs, line) => {
    if (runs.length === 0) return [];
    const opens = runs.length !== lines[line - 1]?.length;
    const closes = runs.length !== lines[line + 1]?.length;
    const rows = [
      ...(opens ? [row(line, runs, mark('b'))] : []),
      row(line, runs, text),
      row(line + 1, runs, text),
      ...(closes ? [row(line + 1, runs, mark('e'))] : []),
    ];
    return [rows.join('\\\\')];
  });
  return [
    `\\shapepar[1pt]{{${points(widthOf(box) / 2)}}%`,
    ...blocks.map((block, i) => `${INDENT}${block}${i < blocks.length - 1 ? '\\\\%' : '}'}`),
  ];
}

/** The command with its arguments. Its first line of text belongs at `shape.top`. */
export const shapeLines = (shape: ParagraphShape): string[] => ({ parshape, shapepar })[shape.command](shape);

/** What to put before a paragraph that starts at the top of the shape's box. */
export function shapeSnippet(shape: ParagraphShape): string {
  const drop = points(shape.top - shape.box.minY);
  return [
    ...(shape.command === 'shapepar' ? ['% Needs \\usepackage{shapepar}'] : []),
    ...(drop === '0' ? [] : [`\\vspace*{${drop}pt}% down to the first line that has room`]),
    ...shapeLines(shape),
    ...(shape.command === 'parshape' ? ['\\noindent'] : []),
    '',
  ].join('\n');
}
