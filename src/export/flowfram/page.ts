import { heightOf, widthOf } from '../../geometry/box';
import { decimal } from '../../geometry/decimal';
import { BP_PER_UNIT } from '../../geometry/units';
import { typeblockOf } from '../../model/layout';
import { paperSize, type Paper } from '../../model/paper';
import { length, withSettings } from './code';
import type { Layout } from './layout';
import { hasEvenRunningFrames } from './runningHeads';

/** A drawing has these rounded to millimetres, but a printer wants the real sheet. */
const US_PAPERS: Readonly<Record<string, readonly [short: string, long: string]>> = {
  letter: ['8.5in', '11in'],
  legal: ['8.5in', '14in'],
  executive: ['7.25in', '10.5in'],
};

function sidesOf(paper: Paper): readonly string[] {
  const { width, height } = paperSize(paper);
  if (paper.kind === 'custom') return [width, height].map(length);
  const inches = US_PAPERS[paper.name];
  if (inches) return paper.landscape ? inches.toReversed() : inches;
  return [width, height].map((side) => `${decimal(side / BP_PER_UNIT.mm, 0)}mm`);
}

/** The paper and the typeblock, whatever the class and its options made of them. */
export function geometryLines({ picture, typeblock }: Layout): string[] {
  const [width, height] = sidesOf(picture.settings.paper);
  const shift = typeblockOf(picture)?.evenXShift ?? 0;
  return [
    ...withSettings('\\geometry', [
      `paperwidth=${width},paperheight=${height},ignoreall`,
      `left=${length(typeblock.minX)},top=${length(typeblock.minY)}`,
      `textwidth=${length(widthOf(typeblock))},textheight=${length(heightOf(typeblock))}`,
    ]),
    '\\setlength{\\evensidemargin}{\\oddsidemargin}',
    ...(shift === 0 ? [] : [`\\addtolength{\\evensidemargin}{${length(shift)}}`]),
    '\\setlength{\\maxdepth}{0pt}% keeps the descenders of a last line inside its frame',
    '\\setlength{\\emergencystretch}{3em}% and words that are hard to break',
  ];
}

/** Whether the layout has something that LaTeX does only with the option `twoside`. */
export const needsTwoSides = (layout: Layout): boolean =>
  typeblockOf(layout.picture)?.evenXShift !== 0 ||
  layout.frames.some(({ frame: { evenShift } }) => evenShift.x !== 0 || evenShift.y !== 0) ||
  hasEvenRunningFrames(layout);
