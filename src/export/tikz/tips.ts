import { intersection, unionOf, type Box } from '../../geometry/box';
import { decimal } from '../../geometry/decimal';
import { frameAt, invert } from '../../geometry/matrix';
import { edgesOf, mapOutline, outlineBox, transformOutline, type Outline } from '../../geometry/outline';
import { reversePiece, type Piece } from '../../geometry/piece';
import { coincide, direction, distance, ORIGIN, subtract, type Point } from '../../geometry/point';
import type { Diagram } from '../../model/diagram';
import type { Colour } from '../../model/paint';
import type { MarkerSlot } from '../../model/stroke';
import { isGradientInk } from '../../scene/ink';
import { leavesOf } from '../../scene/leaves';
import type { MarkerShape } from '../../scene/markers/types';
import type { Ink, Primitive, SceneNode, ShapePrimitive, Tip, Vertex } from '../../scene/types';
import { isOpaque, opacityOf } from '../tex/palette';
import { pgfPath, pgfPen } from '../tex/pgfPaths';
import { headsOf, nameOf, partsOf, steadied, type Head } from './heads';
import { markOf } from './marks';
import type { Mark } from './paths';
import { bracketed } from './statement';
import type { Stealth } from './stealth';
import type { Writing } from './writing';

/** A shorter handle would lose its direction in rounding, in steps of the coordinates. */
const SHORTEST_HANDLE = 100;

/** Whether TikZ would point an arrow at the end of this piece the way that the vertex does. */
function arrivesAs({ at, along }: Vertex, from: Point, piece: Piece, step: number): boolean {
  const behind = (piece.kind === 'curve' ? [piece.c2, piece.c1, from] : [from]).find((p) => !coincide(p, piece.to));
  if (!behind || !coincide(piece.to, at) || distance(behind, at) < SHORTEST_HANDLE * step) return false;
  return coincide(direction(subtract(at, behind))!, along, 1e-3);
}

/** TikZ tips only the last subpath, and only if none is closed. A tip has one colour, and the line's opacity. */
function canBeArrow({ vertex, tips }: Head, outline: Outline, line: Colour, { space, palette }: Writing): boolean {
  const subpath = outline.at(-1);
  if (!subpath?.pieces[0] || vertex.slot === 'midMarker' || outline.some(({ closed }) => closed)) return false;
  const colours = tips.map(({ ink }) => ink as Colour);
  const isAlike = (colour: Colour): boolean =>
    opacityOf(colour) === opacityOf(line) && palette.name(colour) === palette.name(colours[0]!);
  if (!colours.every(isAlike) || tips.some(({ marker }) => marker.angle)) return false;
  if (vertex.slot === 'startMarker') {
    const [first] = subpath.pieces;
    return outline.length === 1 && arrivesAs(vertex, first.to, reversePiece(subpath.start, first), space.step);
  }
  const last = edgesOf(subpath).at(-1)!;
  return arrivesAs(vertex, last.from, last.piece, space.step);
}

/** The marker that most lines end in, which `>` is to stand for. */
export function usualHead(primitives: readonly Primitive[]): MarkerShape | undefined {
  const counts = new Map<MarkerShape | undefined, number>();
  let usual: MarkerShape | undefined;
  for (const primitive of primitives) {
    if (primitive.kind !== 'shape') continue;
    const inSlot = (slot: MarkerSlot): Tip | undefined => primitive.tips.find((tip) => tip.slot === slot);
    const shape = (inSlot('endMarker') ?? inSlot('startMarker'))?.shape;
    if (!shape) continue;
    counts.set(shape, (counts.get(shape) ?? 0) + 1);
    if (counts.get(shape)! > (counts.get(usual) ?? 0)) usual = shape;
  }
  return usual;
}

/** The markers at the attached ends of connectors. */
export function touchingHeads(root: SceneNode, { connectors }: Diagram): Set<MarkerShape> {
  const shapes = new Set<MarkerShape>();
  for (const { node } of connectors.size > 0 ? leavesOf(root) : []) {
    const [connector, [shape]] = [connectors.get(node.object.id), node.primitives];
    if (!connector || shape?.kind !== 'shape') continue;
    const ends = { startMarker: connector.from, midMarker: null, endMarker: connector.to };
    for (const { vertex, tips } of headsOf(shape.tips)) if (ends[vertex.slot]) shapes.add(tips[0]!.shape);
  }
  return shapes;
}

/** Where a tip starts and ends, along its line from the vertex. Null if PGF is to take it as having no length. */
function extentOf({ vertex, tips }: Head, { touchingHeads, space }: Writing): { back: number; front: number } | null {
  if (!touchingHeads.has(tips[0]!.shape) || space.scale !== 1) return null;
  const fromPage = invert(frameAt(vertex.at, vertex.along))!;
  const box = unionOf(tips.map(({ outline }) => outlineBox(mapOutline(transformOutline(fromPage, outline), steadied))));
  return box && { back: box.minX, front: Math.max(0, box.maxX) };
}

const inBp = (length: number): string => `${decimal(length, 2)}bp`;

export const shortenOptions = ([atStart, atEnd]: readonly [number, number]): string[] =>
  [`shorten <=${inBp(atStart)}`, `shorten >=${inBp(atEnd)}`].filter((option) => !option.endsWith('=0bp'));

/** A tip's name, with the options that give it its shape. */
type TipName = readonly [name: string, ...options: string[]];

function stealthTip({ back, notch, front, width }: Stealth, head: Head, writing: Writing): TipName {
  writing.libraries.add('arrows.meta');
  const sizes = [`length=${inBp(front - back)}`, `width=${inBp(width)}`, `inset=${inBp(notch - back)}`];
  return ['Stealth', ...sizes, 'line width=0pt', ...(extentOf(head, writing) ? [] : [`sep=${inBp(-front)}`])];
}

function declaredTip(head: Head, writing: Writing): TipName {
  const { space, definitions } = writing;
  const extent = extentOf(head, writing);
  const setup = extent
    ? [`\\pgfarrowssettipend{${inBp(extent.front)}}`, `\\pgfarrowssetbackend{${inBp(extent.back)}}`]
    : [];
  const local = space.from(ORIGIN);
  const commands = partsOf(head, head.vertex.along).flatMap(({ part }) => {
    const path = pgfPath(part.outline, local);
    if (part.kind === 'stroke')
      return [...Object.values(pgfPen(part.pen, part.outline, local)), ...path, '\\pgfusepathqstroke'];
    return [part.rule === 'evenodd' ? '\\pgfseteorule' : '\\pgfsetnonzerorule', ...path, '\\pgfusepathqfill'];
  });
  return [definitions.arrowTip(nameOf(head), setup, commands)];
}

function arrowTip(head: Head, line: Colour, writing: Writing): string {
  const { palette, definitions, usualHead, stealthHeads } = writing;
  const { shape, ink } = head.tips[0]!;
  const stealth = stealthHeads.get(shape);
  const [name, ...options] = stealth ? stealthTip(stealth, head, writing) : declaredTip(head, writing);
  const colour = palette.name(ink as Colour);
  if (colour !== palette.name(line)) return `{${name}${bracketed([...options, colour])}}`;
  const tip = options.length > 0 ? `{${name}${bracketed(options)}}` : name;
  if (shape === usualHead) definitions.usualTip ??= tip;
  return tip !== definitions.usualTip ? tip : head.vertex.slot === 'startMarker' ? '<' : '>';
}

/** Pics are painted after arrow tips, which shows if one lies on a tip of another colour. */
function staysOnTop(head: Head, earlier: readonly Head[]): boolean {
  const boxOf = ({ tips }: Head): Box | null => unionOf(tips.map(({ outline }) => outlineBox(outline)));
  const [box, { ink }] = [boxOf(head), head.tips[0]!];
  return earlier.every((other) => other.tips.every((tip) => tip.ink === ink) || !intersection(box, boxOf(other)));
}

export interface Tipping {
  /** Such as `->`, or null. */
  readonly arrows: string | null;
  /** By how much TikZ shortens the line for the tip at its start, and for that at its end. */
  readonly reach: readonly [number, number];
  /** The markers that TikZ cannot draw as arrow tips. */
  readonly marks: readonly Mark[];
}

const isTranslucent = (ink: Ink | null): boolean => ink !== null && !isGradientInk(ink) && !isOpaque(ink);

/** For a shape whose tips have plain colours. */
export function tippingOf({ outline, fill, line, pen, tips }: ShapePrimitive, writing: Writing): Tipping {
  const heads = headsOf(tips.filter((tip) => tip.shape.parts.length > 0));
  const hasOpacity = isTranslucent(fill) || isTranslucent(line);
  const asArrow = (head: Head): string => {
    // A filled tip would take its opacity from the path's fill.
    if (!line || isGradientInk(line) || (fill && hasOpacity)) return '';
    return canBeArrow(head, outline, line, writing) ? arrowTip(head, line, writing) : '';
  };

  const reachOf = (head: Head | undefined): number => (head && extentOf(head, writing)?.front) ?? 0;

  const start = heads[0]?.vertex.slot === 'startMarker' ? asArrow(heads[0]) : '';
  const atStart = start ? reachOf(heads.shift()) : 0;
  const last = heads.at(-1);
  const end = last?.vertex.slot === 'endMarker' && staysOnTop(last, heads.slice(0, -1)) ? asArrow(last) : '';
  const atEnd = end ? reachOf(heads.pop()) : 0;

  const arrows = start || end ? `${start}-${end}` : null;
  const unshortened = atStart > 0 || atEnd > 0 ? ['shorten <=0pt', 'shorten >=0pt'] : [];
  const resets = {
    opacity: hasOpacity,
    strokes: [...(arrows ? ['-'] : []), ...unshortened, ...(pen.dash ? ['solid'] : [])],
  };
  return { arrows, reach: [atStart, atEnd], marks: heads.map((head) => markOf(head, resets, writing)) };
}
