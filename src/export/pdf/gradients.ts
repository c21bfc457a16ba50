import type { Box } from '../../geometry/box';
import type { Matrix } from '../../geometry/matrix';
import { convertColour, toRgb } from '../../model/colour';
import type { Colour } from '../../model/paint';
import type { GradientInk, InkStop } from '../../scene/types';
import { channelsOf, DEVICE_SPACES } from './colour';
import type { PdfFile } from './file';

interface Step {
  readonly offset: number;
  readonly channels: readonly number[];
}

const CMYK_STEPS = 8;

/** The model that holds every stop unchanged, or else RGB. */
function sharedModel(stops: readonly InkStop[]): Colour['kind'] {
  if (stops.every(({ colour }) => colour.kind === 'grey')) return 'grey';
  return stops.every(({ colour }) => colour.kind === 'grey' || colour.kind === 'cmyk') ? 'cmyk' : 'rgb';
}

/** Black ink multiplies the others, so where it varies, a straight blend in CMYK is not the one that the canvas shows. */
function stepsBetween(from: InkStop, to: InkStop): Step[] {
  if (from.colour.kind !== 'cmyk' || to.colour.kind !== 'cmyk' || from.colour.black === to.colour.black) return [];
  const blacks = [from.colour.black, to.colour.black] as const;
  const [first, last] = [channelsOf(toRgb(from.colour)), channelsOf(toRgb(to.colour))];
  return Array.from({ length: CMYK_STEPS - 1 }, (_, i) => {
    const mix = (a: number, b: number): number => a + ((b - a) * (i + 1)) / CMYK_STEPS;
    const black = mix(...blacks);
    const inks = first.map((light, channel) => 1 - mix(light, last[channel]!) / (1 - black));
    return { offset: mix(from.offset, to.offset), channels: [...inks, black] };
  });
}

function colourSteps({ stops }: GradientInk): Step[] {
  const model = sharedModel(stops);
  const converted = stops.map(({ offset, colour }) => ({ offset, colour: convertColour(colour, model) }));
  return converted.flatMap((stop, i) => [
    ...(i > 0 ? stepsBetween(converted[i - 1]!, stop) : []),
    { offset: stop.offset, channels: channelsOf(stop.colour) },
  ]);
}

function blendFunction(steps: readonly Step[]): object {
  const blends = steps
    .slice(1)
    .map((step, i) => ({ FunctionType: 2, Domain: [0, 1], C0: steps[i]!.channels, C1: step.channels, N: 1 }));
  if (blends.length === 1) return blends[0]!;
  const Bounds = steps.slice(1, -1).map(({ offset }) => offset);
  return { FunctionType: 3, Domain: [0, 1], Functions: blends, Bounds, Encode: blends.flatMap(() => [0, 1]) };
}

function shading(ink: GradientInk, steps: readonly Step[]): object {
  const place =
    ink.kind === 'linear'
      ? { ShadingType: 2, Coords: [ink.from.x, ink.from.y, ink.to.x, ink.to.y] }
      : { ShadingType: 3, Coords: [ink.centre.x, ink.centre.y, 0, ink.centre.x, ink.centre.y, ink.radius] };
  const ColorSpace = DEVICE_SPACES[steps[0]!.channels.length];
  return { ...place, ColorSpace, Function: blendFunction(steps), Extend: [true, true] };
}

/** A pattern ignores the current transform, so it is given `toPaper`: from the ink's frame to PDF's own. */
export const gradientPattern = (file: PdfFile, ink: GradientInk, toPaper: Matrix): string =>
  file.resource('Pattern', JSON.stringify([ink, toPaper]), () =>
    file.add({ PatternType: 2, Shading: shading(ink, colourSteps(ink)), Matrix: toPaper }),
  );

/** A graphics state that gives all that is painted inside `box` the gradient's alpha. */
export function gradientMask(file: PdfFile, ink: GradientInk, box: Box): string {
  return file.resource('ExtGState', JSON.stringify([ink, box]), () => {
    const alphas = ink.stops.map(({ offset, colour }) => ({ offset, channels: [colour.alpha] }));
    const form = {
      Subtype: 'Form',
      BBox: [box.minX, box.minY, box.maxX, box.maxY],
      Group: { S: 'Transparency', CS: 'DeviceGray' },
      Resources: { Shading: { Alpha: shading(ink, alphas) } },
    };
    return file.add({ SMask: { S: 'Luminosity', G: file.add(form, '/Alpha sh') } });
  });
}
