import { containsBox, grow, type Box } from '../../geometry/box';
import { measure } from '../../geometry/measure';
import { outlineBox, transformOutline, type Outline } from '../../geometry/outline';
import type { Piece } from '../../geometry/piece';
import type { Point } from '../../geometry/point';
import { strokeBox } from '../../geometry/strokeBox';
import { createPath, type DrawingObject, type Path, type PathStyle } from '../../model/objects';
import { NO_PAINT } from '../../model/paint';
import { fromOutline, toOutline } from '../../model/pathGeometry';
import { hasMarkers, penOf } from '../../model/stroke';
import { cutArea, cutLine, OVERHANG, shareShown, type Clip, type Region, type Stretch } from './clipping';
import { spend, type Context } from './context';
import { markersOf } from './markers';
import { isStretching, paintOf, scalesPen, strokeOf } from './paints';
import { inRange } from './values';
import type { SvgElement } from './xml';

const TAKE_MARKERS = ['path', 'line', 'polyline', 'polygon'];

const isNear = ({ x, y }: Point): boolean => inRange(x) && inRange(y);

export const isUsable = (outline: Outline): boolean =>
  outline.every(
    ({ start, pieces }) =>
      isNear(start) &&
      pieces.every((piece) => isNear(piece.to) && (piece.kind === 'line' || (isNear(piece.c1) && isNear(piece.c2)))),
  );

function pathOf(outline: Outline, style: PathStyle): Path[] {
  // The format has no closed path of one segment.
  const geometry = fromOutline(outline);
  return geometry ? [createPath({ ...geometry, closed: geometry.closed && geometry.segments.length > 1 }, style)] : [];
}

function clippedAreas(whole: Region, clips: readonly Clip[], { reading }: Context): Region[] {
  const cut = (area: Region, clip: Clip): Region[] => {
    const parts = cutArea(area, clip);
    if (!parts) reading.losses.add('clip');
    return parts ?? [area];
  };
  return clips.reduce((areas, clip) => areas.flatMap((area) => cut(area, clip)), [whole]);
}

function clippedLines(outline: Outline, clips: readonly Clip[], style: PathStyle): Path[] {
  const whole = outline.map((subpath): Stretch => ({ subpath, startsAt: 0 }));
  const stretches = clips.reduce((rest, clip) => rest.flatMap((stretch) => cutLine(stretch, clip)), whole);
  const { dash } = style.stroke;
  if (!dash)
    return pathOf(
      stretches.map(({ subpath }) => subpath),
      style,
    );
  return stretches.flatMap(({ subpath, startsAt }) =>
    pathOf([subpath], { ...style, stroke: { ...style.stroke, dash: { ...dash, offset: dash.offset + startsAt } } }),
  );
}

/** Clips cut the middle of a line, not its ink. */
function reportOverhang(paths: Path[], { clips, reading }: Context): Path[] {
  const overhangs = (path: Path): boolean => {
    const ink = path.line.kind !== 'none' && strokeBox(toOutline(path), { ...penOf(path.stroke), dash: null });
    return !!ink && clips.some(({ box }) => box && !containsBox(grow(box, OVERHANG), ink));
  };
  if (clips.length > 0 && paths.some(overhangs)) reading.losses.add('overhang');
  return paths;
}

function dashScaleOf(outline: Outline, element: SvgElement): number {
  const claimed = Number(element.attributes.pathLength);
  return claimed > 0 ? outline.reduce((sum, subpath) => sum + measure(subpath).length, 0) / claimed : 1;
}

/** Fills, strokes and marks an outline that is given in user units. */
export function drawShape(
  element: SvgElement,
  own: Outline,
  joints: ReadonlySet<Piece>,
  context: Context,
): DrawingObject[] {
  const { reading, style, matrix } = context;
  const segments = own.reduce((sum, { pieces }) => sum + pieces.length, 0);
  spend(reading, segments);
  const outline = transformOutline(matrix, own);
  const stroke = strokeOf(context, dashScaleOf(own, element));
  if (!isUsable(outline) || !inRange(stroke.width.value)) {
    reading.losses.add('vast');
    return [];
  }
  const [ownBox, box] = [outlineBox(own), outlineBox(outline)];
  if (!ownBox || !box) return [];

  const inkBox = (around: Box): Box => grow(around, (style.stroke ?? 'none') === 'none' ? 0 : stroke.width.value / 2);
  const line = stroke.width.value > 0 ? paintOf('stroke', context, ownBox, inkBox(box)) : NO_PAINT;
  if (line.kind !== 'none' && scalesPen(context) && isStretching(matrix)) reading.losses.add('stretched');

  const shares = context.clips.map((clip) => shareShown(clip, outline));
  const cutting = context.clips.filter((_, i) => shares[i] !== 'all');
  for (const clip of cutting) spend(reading, (segments * clip.edges.length) / 100);
  const isLineFirst = /^(markers\s+)?stroke/.test(style['paint-order'] ?? '');
  const isWhole = cutting.length === 0 && !isLineFirst;
  const markers = TAKE_MARKERS.includes(element.name)
    ? markersOf(own, joints, isWhole, context)
    : { own: {}, shapes: [] };
  if (shares.includes('none')) return markers.shapes;

  // A single straight line has no inside.
  const isFlat = segments === 1 && own.every(({ pieces }) => pieces.every(({ kind }) => kind === 'line'));
  if (isWhole) {
    const fill = isFlat ? NO_PAINT : paintOf('fill', context, ownBox, inkBox(box));
    const marked = { ...stroke };
    for (const [slot, marker] of Object.entries(markers.own)) {
      // A marker in the line's colour then follows it, when that is changed.
      const inherits = JSON.stringify(marker.paint) === JSON.stringify(line);
      Object.assign(marked, { [slot]: inherits ? { ...marker, paint: NO_PAINT } : marker });
    }
    const isSeen = line.kind !== 'none' || fill.kind !== 'none' || hasMarkers(marked);
    return [
      ...(isSeen ? reportOverhang(pathOf(outline, { line, fill, stroke: marked }), context) : []),
      ...markers.shapes,
    ];
  }

  const regions =
    isFlat || style.fill === 'none' ? [] : clippedAreas({ outline, rule: stroke.fillRule }, cutting, context);
  const areas = regions.flatMap(({ outline: part, rule }) => {
    const partBox = outlineBox(part);
    const fill = partBox ? paintOf('fill', context, ownBox, partBox) : NO_PAINT;
    return fill.kind === 'none' ? [] : pathOf(part, { line: NO_PAINT, fill, stroke: { ...stroke, fillRule: rule } });
  });
  const lines =
    line.kind === 'none'
      ? []
      : reportOverhang(clippedLines(outline, cutting, { line, fill: NO_PAINT, stroke }), context);
  return [...(isLineFirst ? [...lines, ...areas] : [...areas, ...lines]), ...markers.shapes];
}
