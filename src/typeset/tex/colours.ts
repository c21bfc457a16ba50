import { convertColour, fromHex, toRgb } from '../../model/colour';
import { rgb, type Colour } from '../../model/paint';
import FURTHER_NAMES from './colourNames.json';
import type { Definitions, Input } from './input';
import { fail } from './problem';

/** One channel is grey, three are RGB and four CMYK. */
export function fromChannels([a = 0, b, c = 0, d]: readonly number[]): Colour {
  if (b === undefined) return { kind: 'grey', grey: a, alpha: 1 };
  return d === undefined ? rgb(a, b, c) : { kind: 'cmyk', cyan: a, magenta: b, yellow: c, black: d, alpha: 1 };
}

function channelsOf(colour: Colour): number[] {
  if (colour.kind === 'grey') return [colour.grey];
  if (colour.kind === 'cmyk') return [colour.cyan, colour.magenta, colour.yellow, colour.black];
  const { red, green, blue } = toRgb(colour);
  return [red, green, blue];
}

// prettier-ignore
const BASE_NAMES = {
  red: [1, 0, 0], green: [0, 1, 0], blue: [0, 0, 1], brown: [0.75, 0.5, 0.25], lime: [0.75, 1, 0], orange: [1, 0.5, 0],
  pink: [1, 0.75, 0.75], purple: [0.75, 0, 0.25], teal: [0, 0.5, 0.5], violet: [0.5, 0, 0.5], cyan: [1, 0, 0, 0],
  magenta: [0, 1, 0, 0], yellow: [0, 0, 1, 0], olive: [0, 0, 1, 0.5], black: [0], darkgray: [0.25], gray: [0.5],
  lightgray: [0.75], white: [1],
};

export const COLOUR_SETS = { ...FURTHER_NAMES, base: BASE_NAMES };

/** The names that xcolor has only with an option. Where two sets have one name, the preamble decides. */
export function furtherColours(preamble: string): Record<string, number[]> {
  const { dvipsnames, svgnames, x11names } = FURTHER_NAMES;
  return { ...x11names, ...svgnames, ...dvipsnames, ...(preamble.includes('svgnames') && svgnames) };
}

export function defineColours(definitions: Definitions, names: Readonly<Record<string, number[]>>): void {
  for (const [name, channels] of Object.entries(names)) definitions.colours.set(name, fromChannels(channels));
}

/** The greatest value of each channel in each of xcolor's models. */
const MODELS = new Map(
  Object.entries({
    rgb: [1, 1, 1],
    RGB: [255, 255, 255],
    cmy: [1, 1, 1],
    cmyk: [1, 1, 1, 1],
    gray: [1],
    Gray: [15],
    hsb: [1, 1, 1],
    Hsb: [360, 1, 1],
    HSB: [240, 240, 240],
  }),
);

export function colourInModel(models: string, specifications: string): Colour {
  const [model, values] = [models.split('/')[0]!, specifications.split('/')[0]!];
  const complaint = `“${values}” is not a colour in the model ${model}`;
  if (model === 'HTML') return fromHex(values) ?? fail(complaint);
  const ranges = MODELS.get(model) ?? fail(`Ajar does not know the colour model ${model}`);
  const channels = values.split(/[\s,]+/).map((value, index) => Number(value) / ranges[index]!);
  if (channels.length !== ranges.length || !channels.every((value) => value >= 0 && value <= 1)) fail(complaint);
  if (model === 'cmy') return fromChannels([...channels, 0]);
  if (model.toLowerCase() !== 'hsb') return fromChannels(channels);
  return toRgb({ kind: 'hsb', hue: 360 * channels[0]!, saturation: channels[1]!, brightness: channels[2]!, alpha: 1 });
}

/** In the model of the first colour, unless that is a grey. */
function mix(first: Colour, share: number, second: Colour): Colour {
  const model = first.kind === 'grey' ? second.kind : first.kind;
  const others = channelsOf(convertColour(second, model));
  return fromChannels(
    channelsOf(convertColour(first, model)).map((value, i) => share * value + (1 - share) * others[i]!),
  );
}

/** Reads one of xcolor's expressions, such as `red`, `-blue` or `red!30!black`. A full stop is the current colour. */
export function namedColour(expression: string, definitions: Definitions, current: Colour | null): Colour {
  const named = (name: string): Colour =>
    (name === '.' ? (current ?? fromChannels([0])) : definitions.colour(name)) ??
    fail(`The colour “${name}” is not defined`);
  const negations = /^-*/.exec(expression)![0].length;
  const [first, ...steps] = expression.slice(negations).split(/\s*!\s*/);
  let colour = named(first!);
  for (let i = 0; i < steps.length; i += 2) {
    const share = Number(steps[i] || 100) / 100;
    if (!(share >= 0 && share <= 1)) fail(`“${steps[i]}” is not a percentage, in the colour “${expression}”`);
    colour = mix(colour, share, named(steps[i + 1] || 'white'));
  }
  return negations % 2 === 0 ? colour : fromChannels(channelsOf(toRgb(colour)).map((value) => 1 - value));
}

/** The arguments of `\color`. */
export function readColour(input: Input, current: Colour | null): Colour {
  const model = input.optionalWord();
  const text = input.word();
  return model && model !== 'named' ? colourInModel(model, text) : namedColour(text, input.definitions, current);
}
