import { heightOf, widthOf } from '../geometry/box';
import { compose, frameAt, IDENTITY, linearPart, translation, type Matrix } from '../geometry/matrix';
import { measure, placeAt, type Measured } from '../geometry/measure';
import { edgesOf, type Outline, type Subpath } from '../geometry/outline';
import { lineTo, splitPiece, type Piece } from '../geometry/piece';
import { add, point, times, type Point } from '../geometry/point';
import { distanceTo } from '../geometry/proximity';
import { polyline } from '../geometry/shapes';
import type { TextPath } from '../model/objects';
import { labelSource } from '../model/text';
import type { Glyph, TextLayout } from '../typeset/types';
import type { SceneContext } from './context';
import { glyphsBox, paintedText, shownText } from './lettering';
import type { TextPrimitive } from './types';

/** Undefined while fonts or formulas load. */
export function textAlong(outline: Outline, textPath: TextPath, context: SceneContext): TextPrimitive | undefined {
  const shown = shownText(textPath, withoutDelimiters(textPath), context);
  if (!shown) return undefined;
  const tracks = outline.map((subpath) => measure(shown.isTypeset ? subpath : coarsePolygon(subpath)));
  const glyphs = placeGlyphs(shown.layout, tracks, textPath);
  const overflow = shown.layout.glyphs.slice(glyphs.length).filter(({ shape }) => shape.outline.length > 0).length;
  return { ...paintedText(textPath, shown, glyphs, IDENTITY), overflow };
}

/** Turns PGF's fenced formats (`|\bfseries|` sets, `|+\itshape|` adds, `||` resets) into ordinary groups. */
function withoutDelimiters(textPath: TextPath): string {
  const [left, right] = textPath.delimiters.map((mark) => `\\u{${(mark.codePointAt(0) ?? 0x7c).toString(16)}}`);
  const mathsOrFormat = new RegExp(`\\$[^$]*\\$|${left}(\\+?)((?:\\\\[^${right}]*)?)${right}`, 'gu');
  let depth = 0;
  const source = labelSource(textPath).replace(mathsOrFormat, (match, adds?: string, format?: string) => {
    if (format === undefined) return match;
    const closing = adds ? '' : '}'.repeat(depth);
    depth += 1 - closing.length;
    return `${closing}{${format}{}`;
  });
  return source + '}'.repeat(depth);
}

/** FlowframTk's canvas sets text on a polygon, made by halving curves until their handles are within 1 bp of it. */
function coarsePolygon(subpath: Subpath): Subpath {
  const halve = (from: Point, piece: Piece, depth: number): Piece[] => {
    const chord = [polyline([from, piece.to])];
    const isFlat = piece.kind === 'line' || Math.max(distanceTo(chord, piece.c1), distanceTo(chord, piece.c2)) < 1;
    if (isFlat || depth === 10) return [lineTo(piece.to)];
    const [head, tail] = splitPiece(from, piece, 0.5);
    return [...halve(from, head, depth + 1), ...halve(head.to, tail, depth + 1)];
  };
  return { ...subpath, pieces: edgesOf(subpath).flatMap(({ from, piece }) => halve(from, piece, 0)) };
}

/** How far along each subpath the text starts, and how far it is raised off it. */
function alignment(
  layout: TextLayout,
  length: number,
  { transform, latex }: TextPath,
): { start: number; raise: number } {
  const ink = glyphsBox(layout.glyphs, linearPart(transform));
  const [width, height] = ink ? [widthOf(ink), heightOf(ink)] : [0, 0];
  const [ascent, descent] = [layout.height * transform[3], layout.depth * transform[3]];
  return {
    start: transform[4] + { left: 0, centre: (length - width) / 2, right: length - width }[latex.hAlign],
    raise: transform[5] + { top: -ascent, middle: descent - height / 2, baseline: 0, bottom: descent }[latex.vAlign],
  };
}

/** The glyphs that fit, each turned to the path at the middle of its advance. */
function placeGlyphs(layout: TextLayout, tracks: readonly Measured[], textPath: TextPath): Glyph[] {
  const length = tracks.reduce((sum, track) => sum + track.length, 0);
  const { start, raise } = alignment(layout, length, textPath);
  const linear = linearPart(textPath.transform);
  const placed: Glyph[] = [];
  for (const track of tracks) {
    const firstX = placed.length > 0 ? (layout.glyphs[placed.length]?.matrix[4] ?? 0) : 0;
    for (let glyph; (glyph = layout.glyphs[placed.length]);) {
      const x = glyph.matrix[4];
      const halfAdvance = (glyph.shape.advance * glyph.matrix[0] * linear[0]) / 2;
      const middle = start + (x - firstX) * linear[0] + halfAdvance;
      if (middle > track.length) break;
      const onPath = compose(frameOn(track, middle), translation(point(-halfAdvance, -raise)), linear);
      placed.push({ ...glyph, matrix: compose(onPath, translation(point(-x, 0)), glyph.matrix) });
    }
  }
  return placed;
}

/** Before its start, a track runs on in a straight line. */
function frameOn(track: Measured, at: number): Matrix {
  const place = placeAt(track, at);
  return frameAt(add(place.point, times(place.along, Math.min(at, 0))), place.along);
}
