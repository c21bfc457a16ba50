import { convertColour, toRgb } from '../model/colour';
import { isGradient, NO_PAINT, WHITE, type Colour, type Gradient, type Paint } from '../model/paint';

export type PaintKind = 'none' | 'colour' | Gradient['kind'];

export const isColour = (paint: Paint): paint is Colour => paint.kind !== 'none' && !isGradient(paint);
export const paintKindOf = (paint: Paint): PaintKind => (isColour(paint) ? 'colour' : paint.kind);

export const coloursIn = (paint: Paint): Colour[] =>
  (isGradient(paint) ? [paint.start, paint.mid ?? NO_PAINT, paint.end] : [paint]).filter(isColour);

/** A paint of another kind, with the colours of this one or, if it has none, with `fallback`. */
export function convertPaint(paint: Paint, kind: PaintKind, fallback: Colour): Paint {
  if (kind === paintKindOf(paint)) return paint;
  const [colour = fallback] = coloursIn(paint);
  if (kind === 'none') return NO_PAINT;
  if (kind === 'colour') return colour;
  const { start, mid, end } = isGradient(paint)
    ? paint
    : { start: colour, mid: null, end: convertColour(WHITE, colour.kind) };
  return kind === 'linear' ? { kind, start, mid, end, towards: 's' } : { kind, start, mid, end, from: 'centre' };
}

/** A picked colour, with the model and alpha of the one that it replaces. Only grey gives way, to what it cannot hold. */
export function inPlaceOf(old: Colour, picked: Colour): Colour {
  const { red, green, blue } = toRgb(picked);
  const kind = old.kind === 'grey' && (red !== green || green !== blue) ? 'rgb' : old.kind;
  return { ...convertColour(picked, kind), alpha: old.alpha };
}
