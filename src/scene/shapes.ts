import { union, unionOf, type Box } from '../geometry/box';
import { controlBox, outlineBox } from '../geometry/outline';
import { strokeBox } from '../geometry/strokeBox';
import { isPattern, type PathGeometry, type PathStyle, type Shape, type Symmetric } from '../model/objects';
import { toOutline } from '../model/pathGeometry';
import { hasMarkers, penOf } from '../model/stroke';
import { basePath, letteringOf } from '../model/tree';
import { drawnLinks, geometryOf, markerTrack, mirrorOf, patternMatrices } from './constructions';
import type { SceneContext } from './context';
import { inkOf } from './ink';
import { textAlong } from './textPaths';
import { placeTips, type UnpaintedTip } from './tips';
import type { Primitive, ShapePrimitive, Tip } from './types';

/** The primitives of a path or a construction, or undefined while its text is loading. */
export function drawShape(shape: Shape, context: SceneContext): Primitive[] | undefined {
  if (shape.kind === 'symmetric' && !shape.single) return drawHalves(shape, context);
  if (isPattern(shape) && !shape.single) {
    const primitives = drawShape(shape.shape, context);
    return primitives && [{ kind: 'copies', construction: shape, matrices: patternMatrices(shape), primitives }];
  }

  const lettering = letteringOf(shape);
  if (lettering?.kind !== 'text-path') return [drawAsOnePath(shape)];
  const text = textAlong(toOutline(geometryOf(shape)), lettering, context);
  if (!text || !lettering.showPath) return text && [text];
  const path = shape === lettering ? drawShape(lettering.shape, context) : [drawAsOnePath(shape)];
  return path && [...path, text];
}

function drawHalves(symmetric: Symmetric, context: SceneContext): Primitive[] | undefined {
  const half = drawShape(symmetric.shape, context);
  if (!half) return undefined;
  const lettering = letteringOf(symmetric);
  const showsPath = lettering?.kind !== 'text-path' || lettering.showPath;
  const drawLink = (link: PathGeometry | null): Primitive[] =>
    link && showsPath ? [drawPath(link, basePath(symmetric), [])] : [];
  const { join, close } = drawnLinks(symmetric);
  return [
    ...half,
    ...drawLink(join),
    { kind: 'copies', construction: symmetric, matrices: [mirrorOf(symmetric)], primitives: half },
    ...drawLink(close),
  ];
}

function drawAsOnePath(shape: Shape): ShapePrimitive {
  const style = basePath(shape);
  const tips = hasMarkers(style.stroke) ? placeTips(markerTrack(shape), style.stroke) : [];
  return drawPath(geometryOf(shape), style, tips);
}

function drawPath(geometry: PathGeometry, style: PathStyle, tips: readonly UnpaintedTip[]): ShapePrimitive {
  const outline = toOutline(geometry);
  const pen = penOf(style.stroke);

  // Gradients span FlowframTk's box of the shape, which for a bare path takes in the handles.
  let box: Box | null = null;
  const referenceBox = (): Box | null =>
    (box ??=
      style.line.kind === 'none' && tips.length === 0
        ? controlBox(outline)
        : union(strokeBox(outline, pen), unionOf(tips.map((tip) => outlineBox(tip.outline)))));

  const line = inkOf(style.line, referenceBox);
  return {
    kind: 'shape',
    outline,
    fillRule: style.stroke.fillRule,
    fill: inkOf(style.fill, referenceBox),
    line: pen.width > 0 ? line : null,
    pen,
    tips: tips.flatMap((tip): Tip[] => {
      const ink = inkOf(tip.marker.paint, referenceBox) ?? line;
      return ink ? [{ ...tip, ink }] : [];
    }),
  };
}
