import { cornersOf, heightOf, pointIn, widthOf, type Box } from '../../geometry/box';
import { apply, compose, IDENTITY, invert } from '../../geometry/matrix';
import { clamp, distance, dot, midpoint, point, projection, subtract, type Point } from '../../geometry/point';
import { BLACK, COMPASS, NO_PAINT, rgb, type Gradient, type Paint, type Rgb } from '../../model/paint';
import { inkOf, isGradientInk } from '../../scene/ink';
import { follow, lengthIn, spend, type Axis, type Context } from './context';
import { colourFrom, fitting, fractionFrom, lengthFrom, transformFrom } from './values';
import type { SvgElement } from './xml';

export const GRADIENTS = ['linearGradient', 'radialGradient'];
export const UNIT_BOX: Box = { minX: 0, minY: 0, maxX: 1, maxY: 1 };

interface Stop {
  readonly offset: number;
  readonly colour: Rgb;
}

const CHANNELS = ['red', 'green', 'blue', 'alpha'] as const;
/** A difference in a channel that is hardly seen. */
const FAINT = 0.03;
const FRACTIONS = [0.02, 0.26, 0.5, 0.74, 0.98];

const difference = (a: Rgb, b: Rgb): number => Math.max(...CHANNELS.map((name) => Math.abs(a[name] - b[name])));

function mix(a: Rgb, b: Rgb, t: number): Rgb {
  const channel = (name: (typeof CHANNELS)[number]): number => clamp(a[name] + (b[name] - a[name]) * t, 0, 1);
  return rgb(channel('red'), channel('green'), channel('blue'), channel('alpha'));
}

function colourAt(stops: readonly Stop[], t: number): Rgb {
  const next = stops.findIndex(({ offset }) => offset > t);
  if (next <= 0) return stops.at(next)!.colour;
  const [a, b] = [stops[next - 1]!, stops[next]!];
  return mix(a.colour, b.colour, (t - a.offset) / (b.offset - a.offset));
}

/** The gradient and those from which it takes what it does not say itself. */
function chainOf(gradient: SvgElement, { reading }: Context): SvgElement[] {
  const chain = new Set<SvgElement>();
  for (let next: SvgElement | undefined = gradient; next && !chain.has(next);) {
    chain.add(next);
    spend(reading, 1 + next.children.length);
    next = next.attributes.href ? follow(reading, next.attributes.href, ...GRADIENTS) : undefined;
  }
  return [...chain];
}

function stopsOf(chain: readonly SvgElement[], { reading }: Context, opacity: number): Stop[] {
  const lists = chain.map(({ children }) => children.filter(({ name }) => name === 'stop'));
  let offset = 0;
  return (lists.find((list) => list.length > 0) ?? []).map((stop) => {
    const style = reading.styles.of(stop);
    const colour =
      colourFrom((style['stop-color'] === 'currentcolor' ? style.color : style['stop-color']) ?? '') ?? BLACK;
    offset = Math.max(offset, fractionFrom(stop.attributes.offset, 0));
    return { offset, colour: { ...colour, alpha: colour.alpha * fractionFrom(style['stop-opacity']) * opacity } };
  });
}

/** Which of the circles that grow from the focus to the rim passes through `p`. */
function radialOffset(p: Point, focus: Point, inner: number, centre: Point, radius: number): number {
  const [drift, away, growth] = [subtract(centre, focus), subtract(p, focus), radius - inner];
  const a = dot(drift, drift) - growth ** 2;
  const b = dot(away, drift) + inner * growth;
  const c = dot(away, away) - inner ** 2;
  return Math.abs(a) < 1e-12 ? c / (2 * b) : (b - Math.sqrt(b * b - a * c)) / a;
}

/** The gradient's offset at each point of the page. */
function offsetField(chain: readonly SvgElement[], context: Context, ownBox: Box): (p: Point) => number {
  const given = (name: string): string | undefined =>
    chain.find(({ attributes }) => name in attributes)?.attributes[name];
  const inUserSpace = given('gradientUnits') === 'userSpaceOnUse';
  const length = (text: string, axis: Axis): number =>
    (inUserSpace ? lengthIn(context, text, axis) : lengthFrom(text, 1)) ?? 0;
  const at = (x: string, y: string): Point => point(length(x, 'x'), length(y, 'y'));
  const own = transformFrom(given('gradientTransform'), context.viewport) ?? IDENTITY;
  const fromPage = invert(compose(context.matrix, inUserSpace ? IDENTITY : fitting(UNIT_BOX, ownBox, 'none'), own));

  const [from, to] = [at(given('x1') ?? '0', given('y1') ?? '0'), at(given('x2') ?? '100%', given('y2') ?? '0')];
  const [cx, cy] = [given('cx') ?? '50%', given('cy') ?? '50%'];
  const [centre, focus] = [at(cx, cy), at(given('fx') ?? cx, given('fy') ?? cy)];
  const [inner, radius] = [length(given('fr') ?? '0', 'diagonal'), length(given('r') ?? '50%', 'diagonal')];
  const isLinear = chain[0]!.name === 'linearGradient';
  const spread = given('spreadMethod');
  if (!fromPage || (isLinear ? distance(from, to) : radius) <= 0) return () => 1;

  return (onPage) => {
    const p = apply(fromPage, onPage);
    const t = isLinear ? projection(p, from, to) : radialOffset(p, focus, inner, centre, radius);
    if (!Number.isFinite(t)) return 1;
    if (spread === 'repeat') return t - Math.floor(t);
    return spread === 'reflect' ? Math.abs(t - 2 * Math.round(t / 2)) : t;
  };
}

const BLANK = { start: BLACK, mid: null, end: BLACK };
const LINEAR = COMPASS.map((towards): Gradient => ({ kind: 'linear', towards, ...BLANK }));
const RADIAL = (['centre', ...COMPASS] as const).map((from): Gradient => ({ kind: 'radial', from, ...BLANK }));

/** Gives one of the format's gradients the colours that are wanted at its stops, and measures how far off it is. */
function fitted(gradient: Gradient, box: Box, wanted: (p: Point) => Rgb): { paint: Paint; errors: number[] } {
  const ink = inkOf(gradient, () => box);
  if (!ink || !isGradientInk(ink)) return { paint: wanted(pointIn(box, 0.5, 0.5)), errors: [0] };
  const from = ink.kind === 'linear' ? ink.from : ink.centre;
  const to = ink.kind === 'linear' ? ink.to : cornersOf(box).sort((a, b) => distance(b, from) - distance(a, from))[0]!;
  const [start, mid, end] = [wanted(from), wanted(midpoint(from, to)), wanted(to)];
  const stops = [start, mid, end].map((colour, i) => ({ offset: i / 2, colour }));
  const errors = FRACTIONS.flatMap((u) => FRACTIONS.map((v) => pointIn(box, u, v))).map((p) => {
    const t = ink.kind === 'linear' ? projection(p, from, to) : distance(p, from) / ink.radius;
    return difference(colourAt(stops, t), wanted(p));
  });
  return {
    paint: { ...gradient, start, mid: difference(mid, mix(start, end, 0.5)) < FAINT / 4 ? null : mid, end },
    errors,
  };
}

/** The format's nearest gradient across `pageBox`. `ownBox` is the element's box in user units. */
export function gradientPaint(
  gradient: SvgElement,
  context: Context,
  opacity: number,
  ownBox: Box,
  pageBox: Box,
): Paint {
  const chain = chainOf(gradient, context);
  const stops = stopsOf(chain, context, opacity);
  if (stops.length < 2) return stops[0]?.colour ?? NO_PAINT;
  const offsetAt = offsetField(chain, context, ownBox);
  const wanted = (p: Point): Rgb => colourAt(stops, offsetAt(p));
  if (widthOf(pageBox) + heightOf(pageBox) === 0) return stops[0]!.colour;

  const total = (errors: number[]): number => errors.reduce((sum, error) => sum + error ** 2, 0);
  const best = (gradient.name === 'linearGradient' ? LINEAR : RADIAL)
    .map((candidate) => fitted(candidate, pageBox, wanted))
    .map((fit) => ({
      ...fit,
      isFromStart: 'start' in fit.paint && difference(fit.paint.start as Rgb, stops[0]!.colour) < FAINT,
    }))
    // Of two that are each other's reverse, the one that runs as the SVG does.
    .sort(
      (a, b) => Math.round(1e6 * (total(a.errors) - total(b.errors))) || Number(b.isFromStart) - Number(a.isFromStart),
    )[0]!;
  if (Math.max(...best.errors) > FAINT) context.reading.losses.add('gradient');
  return best.paint;
}
