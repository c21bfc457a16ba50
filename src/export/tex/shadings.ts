import { cornersOf, type Box } from '../../geometry/box';
import { decimal } from '../../geometry/decimal';
import { compose, frameAt, scaling, type Matrix } from '../../geometry/matrix';
import { cross, distance, midpoint, subtract, times } from '../../geometry/point';
import { toRgb } from '../../model/colour';
import type { Colour } from '../../model/paint';
import type { GradientInk, InkStop } from '../../scene/types';
import { wrapBody } from './lines';
import { Names } from './names';
import { isOpaque, opacityOf, type Palette } from './palette';

/** A gradient's colours as a square of 100 bp about the origin. The ramp takes its middle half, or half its radius. */
export interface Shading {
  readonly name: string;
  /** Paints the square, under the current transform. */
  readonly code: readonly string[];
}

const SIDE = 100;
const RAMP = { linear: { start: 25, length: 50, end: SIDE }, radial: { start: 0, length: 25, end: SIDE / 2 } };

/** The frame in which the square shows the gradient, and covers `box`. */
export function shadingFrame(ink: GradientInk, box: Box): Matrix {
  if (ink.kind === 'radial')
    return compose(frameAt(ink.centre, { x: 1, y: 0 }), scaling(ink.radius / RAMP.radial.length));
  const [middle, length] = [midpoint(ink.from, ink.to), distance(ink.from, ink.to)];
  const along = times(subtract(ink.to, ink.from), 1 / length);
  const reach = Math.max(...cornersOf(box).map((corner) => Math.abs(cross(along, subtract(corner, middle)))));
  const lengthways = length / RAMP.linear.length;
  return compose(frameAt(middle, along), scaling(lengthways, Math.max(lengthways, Math.ceil(reach / 4) / 10)));
}

type Cmyk = Extract<Colour, { kind: 'cmyk' }>;

const CMYK_STEPS = 8;

/** The ink that looks like the screen's mix of two inks, which is not their own mix when their blacks differ. */
function mixOnScreen(from: Cmyk, to: Cmyk, t: number): Cmyk {
  const mix = (a: number, b: number): number => a + (b - a) * t;
  const black = mix(from.black, to.black);
  const ink = (channel: 'red' | 'green' | 'blue'): number =>
    black < 1 ? 1 - mix(toRgb(from)[channel], toRgb(to)[channel]) / (1 - black) : 0;
  return { ...from, cyan: ink('red'), magenta: ink('green'), yellow: ink('blue'), black };
}

function cmykStops(stops: readonly InkStop[]): InkStop[] {
  return stops.flatMap((stop, i) => {
    const next = stops[i + 1];
    const [from, to] = [stop.colour as Cmyk, next?.colour as Cmyk];
    if (!next || from.black === to.black) return [stop];
    return Array.from({ length: CMYK_STEPS }, (_, step) => ({
      offset: stop.offset + ((next.offset - stop.offset) * step) / CMYK_STEPS,
      colour: step === 0 ? from : mixOnScreen(from, to, step / CMYK_STEPS),
    }));
  });
}

export const isCmykGradient = ({ stops }: GradientInk): boolean => stops.every(({ colour }) => colour.kind === 'cmyk');

interface StopColour {
  readonly model: 'color' | 'gray';
  readonly value: string;
}

/**
 * A shading that lists the colours it depends on is local to the picture, and is made only when it is used.
 * `\string` keeps French babel's semicolon out of PGF's parser.
 */
function declaration(
  kind: GradientInk['kind'],
  name: string,
  stops: readonly (readonly [offset: number, StopColour])[],
): string[] {
  const { start, length, end } = RAMP[kind];
  const placed = stops.map(([offset, colour]) => [start + offset * length, colour] as const);
  const padded = [...(start > 0 ? [[0, stops[0]![1]] as const] : []), ...placed, [end, stops.at(-1)![1]] as const];
  const command = kind === 'linear' ? 'horizontal' : 'radial';
  const shape = kind === 'linear' ? `${SIDE}bp` : '\\pgfpointorigin';
  const words = padded.map(
    ([at, { model, value }], i) =>
      `${model}(${decimal(at, 3)}bp)=(${value})${i < padded.length - 1 ? '\\string;' : '}'}`,
  );
  return [`\\pgfdeclare${command}shading[black]{${name}}{${shape}}{%`, ...wrapBody(words)];
}

/** Declares each gradient of a figure once, however often and wherever it is used. */
export class Shadings {
  readonly declarations: string[] = [];
  private readonly shadings = new Map<string, string>();
  private readonly fadings = new Set<string>();
  private readonly known = new Map<string, Shading>();
  private readonly names = new Names(' ');
  private readonly shadingNames = new Names(' ');

  constructor(private readonly palette: Palette) {}

  of(ink: GradientInk): Shading {
    const ends = [ink.stops[0]!, ink.stops.at(-1)!].map(({ colour }) => this.palette.words(colour));
    const wish = `${ink.kind === 'radial' ? 'radial ' : ''}${ends.join(' to ')}`;
    const model = isCmykGradient(ink) ? '\\selectcolormodel{cmyk}' : '';
    const code = [...this.transparency(ink), `\\pgftext{${model}\\pgfuseshading{${this.colours(ink, wish)}}}`];
    const key = code.join();
    if (!this.known.has(key)) this.known.set(key, { name: this.names.take(wish), code });
    return this.known.get(key)!;
  }

  private colours(ink: GradientInk, wish: string): string {
    // xcolor's way from CMYK to RGB is not the canvas's, so in mixed company an ink is converted here.
    const stops = isCmykGradient(ink)
      ? cmykStops(ink.stops)
      : ink.stops.map((stop) => ({ ...stop, colour: toRgb(stop.colour) }));
    const named = stops.map(({ offset, colour }) => [offset, this.stopColour(colour)] as const);
    const key = JSON.stringify([ink.kind, named]);
    if (!this.shadings.has(key)) {
      const name = this.shadingNames.take(`ajar ${wish}`);
      this.shadings.set(key, name);
      this.declarations.push(...declaration(ink.kind, name, named));
    }
    return this.shadings.get(key)!;
  }

  /** PGF's parser would trip over French babel's exclamation mark in `black!20`. */
  private stopColour(colour: Colour): StopColour {
    const name = this.palette.name(colour);
    return name.includes('!')
      ? { model: 'gray', value: decimal(toRgb(colour).red, 3) }
      : { model: 'color', value: name };
  }

  /** PGF has no local fadings, so a fading's name says all that is in it: figures that share one agree about it. */
  private transparency({ kind, stops }: GradientInk): string[] {
    const opacities = stops.map(({ colour }) => opacityOf(colour));
    if (stops.every(({ colour }) => isOpaque(colour))) return [];
    if (new Set(opacities).size === 1) return [`\\pgfsetfillopacity{${opacities[0]}}`];
    const perCents = opacities.map((opacity) => decimal(100 * Number(opacity), 1));
    const name = `ajar ${kind} fading ${perCents.join(' ')}`;
    if (!this.fadings.has(name)) {
      this.fadings.add(name);
      const greys = stops.map(({ offset }, i) => [offset, { model: 'gray', value: opacities[i]! }] as const);
      this.declarations.push(
        ...declaration(kind, name, greys),
        `\\pgfdeclarefading{${name}}{%`,
        ...wrapBody([`\\pgfinterruptpicture\\pgfuseshading{${name}}\\endpgfinterruptpicture}`]),
      );
    }
    return [`\\pgfsetfading{${name}}{}`];
  }
}
