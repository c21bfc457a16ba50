import { toRgb } from '../../model/colour';
import { COMPASS, isGradient, type Gradient, type Paint, type Stop } from '../../model/paint';
import { applyRules, withFields, type Fitting, type Rule } from './rule';

/** A linear gradient is named for where it ends and a radial one for where it starts, hence the half turn. */
function asLinear(gradient: Gradient): Gradient {
  if (gradient.kind === 'linear') return gradient;
  const { start, mid, end, from } = gradient;
  const towards = from === 'centre' ? 'n' : COMPASS[(COMPASS.indexOf(from) + COMPASS.length / 2) % COMPASS.length]!;
  return { kind: 'linear', start, mid, end, towards };
}

function withoutMidStop(gradient: Gradient, fitting: Fitting): Gradient {
  if (gradient.mid && gradient.mid.kind !== 'none') fitting.note('midStops');
  return withFields(gradient, { mid: null });
}

const GRADIENT_RULES: readonly Rule<Gradient>[] = [
  { without: 'midStops', fit: withoutMidStop },
  { without: 'radialGradients', change: 'radialGradients', fit: asLinear },
];

const COLOUR_RULES: readonly Rule<Stop>[] = [
  {
    without: 'greyAndHsb',
    change: 'colourModels',
    fit: (colour) => (colour.kind === 'grey' || colour.kind === 'hsb' ? toRgb(colour) : colour),
  },
];

export function fitPaint(paint: Paint, fitting: Fitting): Paint {
  if (!isGradient(paint)) return applyRules(COLOUR_RULES, paint, fitting);
  const gradient = applyRules(GRADIENT_RULES, paint, fitting);
  return withFields(gradient, {
    start: applyRules(COLOUR_RULES, gradient.start, fitting),
    end: applyRules(COLOUR_RULES, gradient.end, fitting),
  });
}
