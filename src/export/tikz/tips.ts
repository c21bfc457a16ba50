import { compose, frameAt, invert } from '../../geometry/matrix';
import { edgesOf, endOf, transformOutline, type Outline } from '../../geometry/outline';
import { reversePiece, type Piece } from '../../geometry/piece';
import { angleOf, coincide, direction, distance, magnitude, ORIGIN, subtract, type Point } from '../../geometry/point';
import { markerType } from '../../model/markerTypes';
import type { Colour } from '../../model/paint';
import { isGradientInk } from '../../scene/ink';
import type { MarkerPart } from '../../scene/markers/types';
import type { ShapePrimitive, Tip, Vertex } from '../../scene/types';
import { isOpaque, opacityOf } from '../tex/palette';
import { pgfPath, pgfPen } from '../tex/pgfPaths';
import { degreesUp } from '../tex/space';
import { pathWords, type Mark } from './paths';
import { penOptions } from './pens';
import { ellipseOf } from './recognise';
import { bracketed, wordsOfStatement } from './statement';
import type { Writing } from './writing';

/** All the copies of all the markers on one vertex. Each has a plain colour. */
interface Head {
  readonly vertex: Vertex;
  readonly tips: Tip[];
}

function headsOf(tips: readonly Tip[]): Head[] {
  const heads: Head[] = [];
  for (const tip of tips) {
    if (heads.at(-1)?.vertex !== tip.vertex) heads.push({ vertex: tip.vertex, tips: [] });
    heads.at(-1)!.tips.push(tip);
  }
  return heads;
}

/** In the frame at the vertex whose x axis is `along`. */
function partsOf({ vertex, tips }: Head, along: Point): { part: MarkerPart; colour: Colour }[] {
  const fromPage = invert(frameAt(vertex.at, along))!;
  return tips.flatMap(({ shape, matrix, ink }) =>
    shape.parts.map((part) => ({
      part: { ...part, outline: transformOutline(compose(fromPage, matrix), part.outline) },
      colour: ink as Colour,
    })),
  );
}

/** A hyphen in a tip's name would part it into a start and an end. */
const nameOf = ({ tips }: Head): string =>
  markerType(tips[0]!.marker.type).name.toLowerCase().replace(' filled', '').replaceAll('-', ' ');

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
  if (!colours.every(isAlike) || tips.some(({ marker, shape }) => marker.angle || shape.parts.length === 0))
    return false;
  if (vertex.slot === 'startMarker') {
    const [first] = subpath.pieces;
    return outline.length === 1 && arrivesAs(vertex, first.to, reversePiece(subpath.start, first), space.step);
  }
  const last = edgesOf(subpath).at(-1)!;
  return coincide(endOf(subpath), vertex.at) && arrivesAs(vertex, last.from, last.piece, space.step);
}

/** The tip has no length for PGF, so the line is not shortened for it. */
function arrowTip(head: Head, line: Colour, { space, palette, definitions }: Writing): string {
  const local = space.from(ORIGIN);
  const commands = partsOf(head, head.vertex.along).flatMap(({ part }) => {
    const path = pgfPath(part.outline, local);
    if (part.kind === 'stroke') return [...Object.values(pgfPen(part.pen, local)), ...path, '\\pgfusepathqstroke'];
    return [part.rule === 'evenodd' ? '\\pgfseteorule' : '\\pgfsetnonzerorule', ...path, '\\pgfusepathqfill'];
  });
  const name = definitions.arrowTip(nameOf(head), commands);
  const colour = palette.name(head.tips[0]!.ink as Colour);
  if (colour !== palette.name(line)) return `{${name}[${colour}]}`;
  definitions.usualTip ??= name;
  return name !== definitions.usualTip ? `{${name}}` : head.vertex.slot === 'startMarker' ? '<' : '>';
}

function isRound({ outline }: MarkerPart): boolean {
  const ellipses = outline.map((subpath) => ellipseOf(subpath, 1e-4));
  return ellipses.every(
    (one) => one && coincide(one.centre, ORIGIN, 1e-4) && Math.abs(magnitude(one.first) - magnitude(one.second)) < 1e-4,
  );
}

const RIGHTWARDS: Point = { x: 1, y: 0 };

/** A pic takes on the settings of the path that carries it, so it states all that it depends on. */
function markOf(head: Head, carrier: ShapePrimitive, { space, palette, definitions }: Writing): Mark {
  const isUnturned =
    head.tips.every(({ marker }) => marker.angle) || partsOf(head, RIGHTWARDS).every(({ part }) => isRound(part));
  const along = isUnturned ? RIGHTWARDS : head.vertex.along;
  const local = space.from(ORIGIN);
  const isCarrierOpaque = [carrier.fill, carrier.line].every((ink) => !ink || isGradientInk(ink) || isOpaque(ink));
  const words = partsOf(head, along).flatMap(({ part, colour }) => {
    const opacity = isCarrierOpaque && isOpaque(colour) ? [] : [`opacity=${opacityOf(colour)}`];
    const manner =
      part.kind === 'fill'
        ? part.rule === 'evenodd'
          ? ['even odd rule']
          : []
        : [...(carrier.pen.dash ? ['solid'] : []), ...penOptions(part.pen, part.outline, {}, local)];
    return wordsOfStatement({
      command: part.kind === 'fill' ? '\\fill' : '\\draw',
      options: [palette.name(colour), ...opacity, ...manner],
      body: pathWords(part.outline, { keepsCourse: part.outline.length > 1 }, local),
    });
  });
  const name = definitions.pic(`${nameOf(head)} mark`, words);
  const turn = degreesUp(angleOf(along), 1);
  return {
    at: head.vertex.at,
    code: (place) => `pic${bracketed(turn === '0' ? [] : [`rotate=${turn}`])} ${place}{${name}}`,
  };
}

export interface Tipping {
  /** Such as `->`, or null. */
  readonly arrows: string | null;
  /** The markers that TikZ cannot draw as arrow tips. */
  readonly marks: readonly Mark[];
}

/** For a shape whose tips have plain colours. */
export function tippingOf(shape: ShapePrimitive, writing: Writing): Tipping {
  const { outline, fill, line } = shape;
  const heads = headsOf(shape.tips.filter((tip) => tip.shape.parts.length > 0));
  // A filled tip shares its opacity with the path's fill.
  const pen =
    line && !isGradientInk(line) && (!fill || (isOpaque(line) && !isGradientInk(fill) && isOpaque(fill))) ? line : null;
  const asArrow = (head: Head | undefined): string =>
    head && pen && canBeArrow(head, outline, pen, writing) ? arrowTip(head, pen, writing) : '';

  const start = heads[0]?.vertex.slot === 'startMarker' ? asArrow(heads[0]) : '';
  const rest = heads.slice(start ? 1 : 0);
  // Pics are painted after arrow tips, which shows if they overlap in different colours.
  const last = rest.at(-1);
  const staysOnTop = rest.length === 1 || rest.every(({ tips }) => tips.every(({ ink }) => ink === line));
  const end = last?.vertex.slot === 'endMarker' && staysOnTop ? asArrow(last) : '';
  return {
    arrows: start || end ? `${start}-${end}` : null,
    marks: (end ? rest.slice(0, -1) : rest).map((head) => markOf(head, shape, writing)),
  };
}
