import { isDashed } from '../geometry/dash';
import { compose, type Matrix } from '../geometry/matrix';
import { trace, type Outline } from '../geometry/outline';
import { toCss } from '../model/colour';
import type { Colour } from '../model/paint';
import { isGradientInk } from './ink';
import type { Painter } from './painter';
import type { Ink } from './types';
import { withoutVastCurves } from './vastCurves';

/** The part of a 2D context that the painter uses, which the browser's canvases and Node's all have. */
export type Context2D = Omit<OffscreenCanvasRenderingContext2D, 'canvas'>;

/** An outline of up to this many pieces is traced each time, which costs less than to make a `Path2D` and keep it. */
const MOST_TO_TRACE = 8;
const isShort = (outline: Outline): boolean => outline.length === 1 && outline[0]!.pieces.length <= MOST_TO_TRACE;

const paths = new WeakMap<Outline, Path2D>();
const styles = new WeakMap<Colour, string>();

function cssOf(colour: Colour): string {
  const css = styles.get(colour) ?? toCss(colour);
  styles.set(colour, css);
  return css;
}

/** Paints the screen and PNG files. `createPath` makes the host's own `Path2D`. */
export function canvasPainter(context: Context2D, createPath: () => Path2D): Painter {
  function pathOf(outline: Outline): Path2D {
    let path = paths.get(outline);
    if (!path) {
      paths.set(outline, (path = createPath()));
      trace(withoutVastCurves(outline), path);
    }
    return path;
  }

  /** What the context's own path holds, from a fill until the stroke that may follow it. */
  let filled: Outline | null = null;

  function makeCurrent(outline: Outline): void {
    context.beginPath();
    trace(withoutVastCurves(outline), context);
  }

  function styleOf(ink: Ink): string | CanvasGradient {
    if (!isGradientInk(ink)) return cssOf(ink);
    const gradient =
      ink.kind === 'linear'
        ? context.createLinearGradient(ink.from.x, ink.from.y, ink.to.x, ink.to.y)
        : context.createRadialGradient(ink.centre.x, ink.centre.y, 0, ink.centre.x, ink.centre.y, ink.radius);
    for (const { offset, colour } of ink.stops) gradient.addColorStop(offset, cssOf(colour));
    return gradient;
  }

  function transformed(matrix: Matrix, paint: () => void): void {
    context.save();
    filled = null;
    try {
      context.transform(...matrix);
      paint();
    } finally {
      context.restore();
      filled = null;
    }
  }

  return {
    transformed,
    fill(outline, rule, ink) {
      context.fillStyle = styleOf(ink);
      if (!isShort(outline)) return context.fill(pathOf(outline), rule);
      makeCurrent((filled = outline));
      context.fill(rule);
    },
    stroke(outline, { width, cap, join, mitreLimit, dash }, ink) {
      context.strokeStyle = styleOf(ink);
      context.lineWidth = width;
      context.lineCap = cap;
      context.lineJoin = join === 'mitre' ? 'miter' : join;
      context.miterLimit = mitreLimit;
      const dashed = dash !== null && isDashed(dash);
      if (dashed) {
        context.setLineDash([...dash.lengths]);
        context.lineDashOffset = dash.offset;
      }
      if (isShort(outline)) {
        if (outline !== filled) makeCurrent(outline);
        context.stroke();
      } else context.stroke(pathOf(outline));
      filled = null;
      if (dashed) context.setLineDash([]);
    },
    glyphs(glyphs, matrix, colour) {
      for (const glyph of glyphs) {
        if (glyph.shape.outline.length === 0) continue;
        context.fillStyle = cssOf(glyph.colour ? { ...glyph.colour, alpha: colour.alpha } : colour);
        transformed(compose(matrix, glyph.matrix), () => context.fill(pathOf(glyph.shape.outline)));
      }
    },
    image(image, matrix) {
      transformed(matrix, () => context.drawImage(image.drawable, 0, 0));
    },
    clip(outline, rule) {
      context.clip(pathOf(outline), rule);
    },
  };
}
