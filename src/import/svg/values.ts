import { parse, rgb as inRgb } from 'culori';
import { heightOf, widthOf, type Box } from '../../geometry/box';
import { compose, IDENTITY, rotation, scaling, translation, type Matrix } from '../../geometry/matrix';
import { clamp, point } from '../../geometry/point';
import { rgb, type Rgb } from '../../model/paint';
import type { Size } from '../../model/paper';

export const BP_PER_PX = 0.75;

/** Far beyond any paper, and small enough that sums and products of such numbers can still be saved. */
const LARGEST = 1e12;
export const inRange = (value: number): boolean => Math.abs(value) <= LARGEST;

const NUMBER = String.raw`[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?`;
const NUMBERS = new RegExp(NUMBER, 'gi');
const QUANTITY = new RegExp(`^(${NUMBER})([a-z%]*)$`, 'i');
const QUANTITIES = new RegExp(`${NUMBER}[a-z%]*`, 'gi');

export const numbersIn = (text = ''): number[] => (text.match(NUMBERS) ?? []).map(Number);
export const quantitiesIn = (text = ''): string[] => text.match(QUANTITIES) ?? [];

type Units = Readonly<Record<string, number>>;

const PX_PER_UNIT: Units = { px: 1, pt: 4 / 3, pc: 16, in: 96, cm: 96 / 2.54, mm: 96 / 25.4, q: 24 / 25.4, rem: 16 };
const DEGREES_PER_UNIT: Units = { deg: 1, rad: 180 / Math.PI, grad: 0.9, turn: 360 };

/** A table's own entry, never one that every object inherits. */
export const lookUp = <T>(table: Readonly<Record<string, T>>, key: string): T | undefined =>
  Object.hasOwn(table, key) ? table[key] : undefined;

function quantity(text: string | undefined, unitSize: (unit: string) => number | undefined): number | undefined {
  const [, number, unit] = QUANTITY.exec(text?.trim() ?? '') ?? [];
  const value = Number(number) * (unit ? (unitSize(unit.toLowerCase()) ?? NaN) : 1);
  return Number.isFinite(value) ? value : undefined;
}

/** In user units. `whole` is what 100% stands for. */
export const lengthFrom = (text: string | undefined, whole: number, em = 16): number | undefined =>
  quantity(text, (unit) => lookUp(PX_PER_UNIT, unit) ?? lookUp({ '%': whole / 100, em, ex: em / 2, ch: em / 2 }, unit));

/** In radians. */
export const angleFrom = (text: string | undefined): number =>
  ((quantity(text, (unit) => lookUp(DEGREES_PER_UNIT, unit)) ?? 0) * Math.PI) / 180;

export const fractionFrom = (text: string | undefined, otherwise = 1): number =>
  clamp(lengthFrom(text, 1) ?? otherwise, 0, 1);

export function colourFrom(text: string): Rgb | undefined {
  // An ICC colour comes after the sRGB colour that stands in for it.
  const css = text.toLowerCase().split('icc-color')[0]!.trim();
  try {
    const colour = inRgb(parse(css));
    const channel = (value = 0): number => clamp(value, 0, 1) || 0;
    return colour && rgb(channel(colour.r), channel(colour.g), channel(colour.b), channel(colour.alpha ?? 1));
  } catch {
    // The parser throws at some malformed functions, where it gives undefined for others.
    return undefined;
  }
}

/** What is inside `url(…)`, and what follows it. */
export function urlFrom(text = ''): { link: string; rest: string } | undefined {
  const [, link, rest = ''] = /^url\(([^)]*)\)(.*)$/is.exec(text) ?? [];
  return link === undefined ? undefined : { link: link.trim().replace(/^["']|["']$/g, ''), rest: rest.trim() };
}

const skew = (x?: string, y?: string): Matrix => [1, Math.tan(angleFrom(y)), Math.tan(angleFrom(x)), 1, 0, 0];

function transformStep(name: string, values: string[], { width, height }: Size): Matrix | undefined {
  const [x, y] = [(text?: string) => lengthFrom(text, width) ?? 0, (text?: string) => lengthFrom(text, height) ?? 0];
  const [first, second, third] = values;
  const factor = (text?: string): number => lengthFrom(text, 1) ?? 1;
  const steps: Readonly<Record<string, () => Matrix | undefined>> = {
    matrix: () => (values.length === 6 ? (values.map(factor) as unknown as Matrix) : undefined),
    translate: () => translation(point(x(first), y(second))),
    translatex: () => translation(point(x(first), 0)),
    translatey: () => translation(point(0, y(first))),
    scale: () => scaling(factor(first), factor(second ?? first)),
    scalex: () => scaling(factor(first), 1),
    scaley: () => scaling(1, factor(first)),
    rotate: () => rotation(angleFrom(first), point(x(second), y(third))),
    skew: () => skew(first, second),
    skewx: () => skew(first),
    skewy: () => skew(undefined, first),
  };
  return lookUp(steps, name.trim().toLowerCase())?.();
}

/** A transform list, as an attribute or as CSS spells it. Undefined if it cannot be read. */
export function transformFrom(text: string | undefined, viewport: Size): Matrix | undefined {
  if (!text || text === 'none') return IDENTITY;
  let matrix = IDENTITY;
  for (const call of text.split(')').filter((part) => part.trim())) {
    const [name = '', values] = call.replace(/^\s*,/, '').split('(');
    const step = transformStep(name, quantitiesIn(values), viewport);
    if (!step) return undefined;
    matrix = compose(matrix, step);
  }
  return matrix;
}

export function viewBoxFrom(text: string | undefined): Box | undefined {
  const [x = 0, y = 0, width = 0, height = 0] = numbersIn(text);
  return width > 0 && height > 0 ? { minX: x, minY: y, maxX: x + width, maxY: y + height } : undefined;
}

export const sizeOf = (box: Box): Size => ({ width: widthOf(box), height: heightOf(box) });

/** Puts `view` into `port`, as the value of a preserveAspectRatio attribute asks. */
export function fitting(view: Box, port: Box, aspect = ''): Matrix {
  let [sx, sy] = [widthOf(port) / widthOf(view), heightOf(port) / heightOf(view)];
  if (!aspect.includes('none')) sx = sy = aspect.includes('slice') ? Math.max(sx, sy) : Math.min(sx, sy);
  const share = (axis: string): number => (aspect.includes(`${axis}Min`) ? 0 : aspect.includes(`${axis}Max`) ? 1 : 0.5);
  const x = port.minX - view.minX * sx + share('x') * (widthOf(port) - widthOf(view) * sx);
  const y = port.minY - view.minY * sy + share('Y') * (heightOf(port) - heightOf(view) * sy);
  return [sx, 0, 0, sy, x, y];
}
