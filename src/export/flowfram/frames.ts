import { heightOf, widthOf, type Box } from '../../geometry/box';
import { decimal } from '../../geometry/decimal';
import type { TextFrame } from '../../model/layout';
import type { PgfDrawing } from '../pgf/pgf';
import { commentLines, indented } from '../tex/lines';
import { inMacro, length, linesOf, withSettings } from './code';
import { nameOf, type Layout, type PlacedFrame } from './layout';
import { runningText } from './runningHeads';
import { shapeLines } from './shapeCode';

/** A name for the macros of frame number `index`, in letters: A, B, … Z, AA and so on. */
const lettersFor = (index: number): string =>
  (index >= 26 ? lettersFor(Math.floor(index / 26) - 1) : '') + String.fromCharCode(65 + (index % 26));

/** The picture takes no room, so the contents, which are the argument, start at its origin and get none of its state. */
function borderMacro(name: string, { declarations, lines }: PgfDrawing): string[] {
  return [
    `\\newcommand{\\${name}}[1]{\\begin{pgfpicture}`,
    ...indented([
      '\\pgfpathrectangle{\\pgfpointorigin}{\\pgfpointorigin}\\pgfusepath{use as bounding box}',
      ...[...declarations, ...lines].map(inMacro),
    ]),
    '\\end{pgfpicture}#1}',
  ];
}

/** flowfram 1.17 takes only the name of a command as a style, so the commands get a name. */
function styleMacro(name: string, style: string): string[] {
  const commands = linesOf(style.includes('\\') ? style : `\\${style.trim()}`).map(inMacro);
  return [`\\newcommand{\\${name}}[1]{%`, ...indented(commands).join('\n').concat('%').split('\n'), '  {#1}}'];
}

function colourSetting(frame: TextFrame, warnings: Set<string>): string[] {
  const { textColour } = frame;
  if (textColour === null) return [];
  if (textColour >>> 24 !== 255) warnings.add(`${nameOf(frame)} gets opaque text: flowfram has no transparency.`);
  const channels = [16, 8, 0].map((shift) => decimal(((textColour >> shift) & 255) / 255, 3));
  return [`textcolor=[rgb]{${channels.join(',')}}`];
}

function settingsOf({ frame, shape }: PlacedFrame, x: number, y: number, warnings: Set<string>): string[] {
  const { evenShift } = frame;
  const isShifted = evenShift.x !== 0 || evenShift.y !== 0;
  return [
    // The shift is the canvas's, on which y runs down.
    ...(isShifted ? [`evenx=${length(x + evenShift.x)}`, `eveny=${length(y - evenShift.y)}`] : []),
    ...colourSetting(frame, warnings),
    ...(frame.kind === 'flow' ? [`margin=${frame.marginPosition}`] : [`valign=${frame.vAlign[0]}`]),
    ...(frame.kind !== 'flow' && frame.clear ? ['clear'] : []),
    ...(shape ? [`shape={${shapeLines(shape).join('\n')}}`] : []),
  ];
}

function contentsOf(frame: TextFrame): string[] {
  if (frame.kind === 'flow') return [];
  const stored = linesOf(frame.contents);
  const lines = runningText(frame, stored) ?? stored;
  if (lines.length === 0) return [];
  return [`\\set${frame.kind}contents*{${frame.label}}{%`, ...lines.slice(0, -1), `${lines.at(-1)}%`, '}'];
}

/** A shape's text starts at its first line. */
const textBox = ({ rectangle, shape }: PlacedFrame): Box => ({ ...rectangle, minY: shape?.top ?? rectangle.minY });

/** All that declares frame number `index`. Its border is drawn about the bottom left corner of its rectangle. */
export function frameLines(placed: PlacedFrame, index: number, border: PgfDrawing | null, layout: Layout): string[] {
  const { frame, node } = placed;
  const { kind, label, pages } = frame;
  const box = textBox(placed);
  const [x, y] = [box.minX - layout.typeblock.minX, layout.typeblock.maxY - box.maxY];
  const dimensions = [widthOf(box), heightOf(box), x, y].map((value) => `{${length(value)}}`).join('');
  const [borderName, styleName] = [`ajarBorder${lettersFor(index)}`, `ajarStyle${lettersFor(index)}`];
  const style = frame.kind === 'dynamic' ? frame.style.trim() : '';
  return [
    ...commentLines(node.object.description),
    `\\new${kind}frame[${pages}]${dimensions}[${label}]`,
    ...(border ? borderMacro(borderName, border) : []),
    ...(style ? styleMacro(styleName, style) : []),
    ...withSettings(`\\set${kind}frame*{${label}}`, [
      ...(border ? ['offset=0pt', `border=${borderName}`] : []),
      ...(style ? [`style=${styleName}`] : []),
      ...settingsOf(placed, x, y, layout.warnings),
    ]),
    ...contentsOf(frame),
  ];
}
