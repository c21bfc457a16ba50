import { centreOf } from '../geometry/box';
import { apply, isSimilarity, linearPart, meanScale, type Matrix } from '../geometry/matrix';
import { outlineBox, transformOutline, type FillRule, type Outline } from '../geometry/outline';
import { angleOf, clamp, distance, point, polar, projection, type Point } from '../geometry/point';
import { strokeOutline } from '../geometry/stroke';
import { bp, radians, toRadians } from '../geometry/units';
import { toRgb } from '../model/colour';
import { createPath, newIdentity, type Path, type PathStyle } from '../model/objects';
import { COMPASS, isGradient, NO_PAINT, rgb, type Colour, type Compass, type Paint } from '../model/paint';
import { fromOutline, toOutline, transformGeometry } from '../model/pathGeometry';
import { DEFAULT_STROKE, penOf, type Marker, type Stroke } from '../model/stroke';
import type { Glyph } from '../typeset/types';
import { isGradientInk } from './ink';
import { glyphsOutline, TEXT_OUTLINE_PEN } from './lettering';
import type { Ink, TextPrimitive, Tip } from './types';

// The way back from the scene to the picture: ordinary paths that look like a tip, some glyphs or a copy.

export const filledWith = (fill: Paint, fillRule: FillRule): PathStyle => ({
  line: NO_PAINT,
  fill,
  stroke: { ...DEFAULT_STROKE, fillRule },
});

/** The path that draws an outline, or none if the outline is empty. */
export function pathsFor(outline: Outline, style: PathStyle): Path[] {
  const geometry = fromOutline(outline);
  return geometry ? [createPath(geometry, style)] : [];
}

function colourAt(ink: Ink, p: Point): Colour {
  if (!isGradientInk(ink)) return ink;
  const along = ink.kind === 'linear' ? projection(p, ink.from, ink.to) : distance(p, ink.centre) / ink.radius;
  const steps = clamp(along, 0, 1) * (ink.stops.length - 1);
  const index = Math.min(Math.floor(steps), ink.stops.length - 2);
  const [from, to] = [toRgb(ink.stops[index]!.colour), toRgb(ink.stops[index + 1]!.colour)];
  const mix = (channel: 'red' | 'green' | 'blue' | 'alpha'): number =>
    from[channel] + (to[channel] - from[channel]) * (steps - index);
  return rgb(mix('red'), mix('green'), mix('blue'), mix('alpha'));
}

/** A gradient of its own would span only the tip, so the tip takes the colour that the shape's gradient has there. */
export function tipAsPaths({ outline, shape, ink }: Tip): Path[] {
  const box = outlineBox(outline);
  return box ? pathsFor(outline, filledWith(colourAt(ink, centreOf(box)), shape.rule)) : [];
}

/** One path for each glyph, or one for all where a paint has to span them. */
export function glyphsAsPaths(glyphs: readonly Glyph[], { lettering, matrix }: TextPrimitive): Path[] {
  const { paint, outline } = lettering;
  if (outline) {
    const stroke: Stroke = {
      ...DEFAULT_STROKE,
      ...TEXT_OUTLINE_PEN,
      width: bp(TEXT_OUTLINE_PEN.width),
      fillRule: 'nonzero',
    };
    return pathsFor(glyphsOutline(glyphs, matrix), { line: paint, fill: outline.fill, stroke });
  }
  // A gradient overrules the colours that the source gives the glyphs.
  if (isGradient(paint)) return pathsFor(glyphsOutline(glyphs, matrix), filledWith(paint, 'nonzero'));
  return glyphs.flatMap((glyph) => {
    const fill = paint.kind !== 'none' && glyph.colour ? { ...glyph.colour, alpha: paint.alpha } : paint;
    return pathsFor(glyphsOutline([glyph], matrix), filledWith(fill, 'nonzero'));
  });
}

const turned = (m: Matrix, angle: number): number => angleOf(apply(linearPart(m), polar(1, angle)));

function turnedCompass(m: Matrix, compass: Compass): Compass {
  const [step, north] = [(2 * Math.PI) / COMPASS.length, angleOf(point(0, -1))];
  const steps = Math.round((turned(m, north + COMPASS.indexOf(compass) * step) - north) / step);
  return COMPASS[(steps + COMPASS.length) % COMPASS.length]!;
}

/** A gradient can face only eight ways, so it takes the nearest. */
export function turnedPaint(m: Matrix, paint: Paint): Paint {
  if (!isGradient(paint)) return paint;
  if (paint.kind === 'linear') return { ...paint, towards: turnedCompass(m, paint.towards) };
  return paint.from === 'centre' ? paint : { ...paint, from: turnedCompass(m, paint.from) };
}

function turnedMarker(m: Matrix, marker: Marker | null): Marker | null {
  if (!marker) return null;
  const angle = marker.angle && radians(turned(m, toRadians(marker.angle)));
  return { ...marker, angle, paint: turnedPaint(m, marker.paint), composite: turnedMarker(m, marker.composite) };
}

function copyStroke(m: Matrix, stroke: Stroke): Stroke {
  const scale = Number(meanScale(m).toPrecision(12));
  const { width, dash } = stroke;
  return {
    ...stroke,
    width: { ...width, value: width.value * scale },
    dash: dash && { lengths: dash.lengths.map((length) => length * scale), offset: dash.offset * scale },
    startMarker: turnedMarker(m, stroke.startMarker),
    midMarker: turnedMarker(m, stroke.midMarker),
    endMarker: turnedMarker(m, stroke.endMarker),
  };
}

/** New paths that look as `path` does under a matrix. Its markers come out true only if they are just moved and turned. */
export function pathUnder(m: Matrix, path: Path): Path[] {
  const [line, fill] = [turnedPaint(m, path.line), turnedPaint(m, path.fill)];
  const stroke = copyStroke(m, path.stroke);
  const copy = { ...path, ...newIdentity(), ...transformGeometry(m, path), line, fill, stroke };
  if (isSimilarity(m) || line.kind === 'none') return [copy];

  // No pen is wider in one direction than in another.
  const inked = transformOutline(m, strokeOutline(toOutline(path), penOf(path.stroke)));
  const inside = fill.kind === 'none' ? [] : [{ ...copy, line: NO_PAINT }];
  return [...inside, ...pathsFor(inked, filledWith(line, 'nonzero'))];
}
