import { point } from '../../geometry/point';
import { translation } from '../../geometry/matrix';
import { centreOf } from '../../geometry/box';
import type { DrawingObject } from '../../model/objects';
import type { Context } from './context';
import { fontSizeOf } from './style';
import { drawText } from './text';
import { portOf, transformed } from './viewports';
import type { SvgElement } from './xml';

const STARTS_LINE = /(^|:)(br|p|div|li|tr|h\d)$/;
const HOLDS_NO_TEXT = /(^|:)(script|style|title|annotation)$/;
/** In em, as Mermaid sets it. */
const LINE_HEIGHT = 1.5;

/** With a line end wherever HTML starts a line. */
function wordsIn({ name, content }: SvgElement): string {
  if (HOLDS_NO_TEXT.test(name)) return '';
  const words = content.map((part) => (typeof part === 'string' ? part.replace(/\s+/g, ' ') : wordsIn(part))).join('');
  return STARTS_LINE.test(name) ? `\n${words}\n` : words;
}

/** The words of the HTML in a foreignObject, as plain lines in the middle of its box. */
export function drawForeignText(element: SvgElement, outer: Context): DrawingObject[] {
  const lines = wordsIn(element)
    .split('\n')
    .filter((line) => line.trim());
  // Mermaid gives an arrow with no label an empty box of no size.
  if (lines.length === 0 && element.attributes.width === '0') return [];
  outer.reading.losses.add(lines.length > 0 ? 'html' : 'foreign');

  const { style } = outer;
  const centred = { 'text-anchor': 'middle', 'dominant-baseline': 'central', fill: 'currentcolor', stroke: 'none' };
  const { x, y } = centreOf(portOf(element.attributes, outer));
  return lines.flatMap((line, i) => {
    const drop = (i - (lines.length - 1) / 2) * LINE_HEIGHT * fontSizeOf(style);
    const context = transformed({ ...outer, style: { ...style, ...centred } }, translation(point(x, y + drop)));
    return drawText({ ...element, attributes: {}, children: [], content: [line] }, context);
  });
}
