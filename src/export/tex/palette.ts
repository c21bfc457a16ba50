import { decimal } from '../../geometry/decimal';
import { clamp } from '../../geometry/point';
import { convertColour, toRgb } from '../../model/colour';
import type { Colour } from '../../model/paint';
import { Names } from './names';

/** The colours that xcolor knows, by their definitions. Its cyan, magenta, yellow and olive are CMYK. */
const XCOLOR_NAMES: ReadonlyMap<string, string> = new Map([
  ['{RGB}{255,0,0}', 'red'],
  ['{RGB}{0,255,0}', 'green'],
  ['{RGB}{0,0,255}', 'blue'],
  ['{rgb}{0.75,0.5,0.25}', 'brown'],
  ['{rgb}{0.75,1,0}', 'lime'],
  ['{rgb}{1,0.5,0}', 'orange'],
  ['{RGB}{255,128,0}', 'orange'],
  ['{rgb}{1,0.75,0.75}', 'pink'],
  ['{rgb}{0.75,0,0.25}', 'purple'],
  ['{rgb}{0,0.5,0.5}', 'teal'],
  ['{RGB}{0,128,128}', 'teal'],
  ['{rgb}{0.5,0,0.5}', 'violet'],
  ['{RGB}{128,0,128}', 'violet'],
  ['{cmyk}{1,0,0,0}', 'cyan'],
  ['{cmyk}{0,1,0,0}', 'magenta'],
  ['{cmyk}{0,0,1,0}', 'yellow'],
  ['{cmyk}{0,0,1,0.5}', 'olive'],
]);

/** xcolor's greys, by how many per cent of black they have. */
const GREY_NAMES: Readonly<Record<number, string>> = {
  0: 'white',
  25: 'lightgray',
  50: 'gray',
  75: 'darkgray',
  100: 'black',
};

/** Screen colours that a viewer shows far brighter than xcolor's inks. A figure takes over the names for itself. */
const SCREEN_TWINS: ReadonlyMap<string, string> = new Map([
  ['{RGB}{0,255,255}', 'cyan'],
  ['{RGB}{255,0,255}', 'magenta'],
  ['{RGB}{255,255,0}', 'yellow'],
]);

/** Each word holds up to its hue, in degrees. */
// prettier-ignore
const HUE_WORDS: readonly (readonly [number, string])[] = [
  [15, 'Red'], [45, 'Orange'], [70, 'Yellow'], [160, 'Green'], [195, 'Cyan'], [255, 'Blue'], [285, 'Violet'],
  [340, 'Magenta'], [360, 'Red'],
];

/** What a person might call the colour, such as `paleBlue`. */
function describe(colour: Colour): string {
  const hsb = convertColour(colour, 'hsb');
  const { hue, saturation, brightness } = hsb as Extract<Colour, { kind: 'hsb' }>;
  if (brightness < 0.1) return 'inkBlack';
  if (saturation < 0.06) return `${brightness < 0.35 ? 'dark' : brightness > 0.7 ? 'pale' : 'mid'}Grey`;
  const word = HUE_WORDS.find(([upTo]) => hue <= upTo)?.[1] ?? 'Red';
  if (brightness < 0.65) return word === 'Orange' ? 'darkBrown' : `dark${word}`;
  if (saturation < 0.45) return `pale${word}`;
  return `${brightness > 0.85 ? 'bright' : 'mid'}${word}`;
}

const channels = (values: readonly number[]): string => values.map((value) => decimal(clamp(value, 0, 1), 3)).join(',');

/** The model and the values, as `\definecolor` takes them. xcolor's HSB cannot go into a PDF, so it becomes RGB. */
function definitionOf(colour: Colour): string {
  if (colour.kind === 'cmyk') return `{cmyk}{${channels([colour.cyan, colour.magenta, colour.yellow, colour.black])}}`;
  if (colour.kind === 'grey') return `{gray}{${channels([colour.grey])}}`;
  const { red, green, blue } = toRgb(colour);
  const bytes = [red, green, blue].map((value) => 255 * clamp(value, 0, 1));
  const areWhole = bytes.every((byte) => Math.abs(byte - Math.round(byte)) < 0.01);
  return areWhole ? `{RGB}{${bytes.map(Math.round).join(',')}}` : `{rgb}{${channels([red, green, blue])}}`;
}

/** A grey as xcolor writes it, if that is right to within a screen's step. */
function greyName(colour: Colour): string | undefined {
  const { red, green, blue } = toRgb(colour);
  const black = 100 * (1 - clamp(red, 0, 1));
  const perCent = Math.round(black);
  if (colour.kind === 'cmyk' || red !== green || red !== blue || Math.abs(black - perCent) > 0.2) return undefined;
  return GREY_NAMES[perCent] ?? `black!${perCent}`;
}

/** Names each colour of a figure once. Opacity is no part of a colour in TeX. */
export class Palette {
  readonly definitions: string[] = [];
  private readonly known = new Map<string, string>();
  private readonly ownNames = new Set<string>();
  private readonly names: Names;

  /** `reserved` are the words of the user's own LaTeX, any of which may be a colour of theirs. */
  constructor(reserved: Iterable<string>) {
    this.names = new Names('', reserved);
  }

  name(colour: Colour): string {
    return greyName(colour) ?? this.define(colour);
  }

  /** Defines a colour that a label names, unless the document has it. */
  provide(name: string, colour: Colour): void {
    this.definitions.push(`\\providecolor{${name}}${definitionOf(colour)}`);
  }

  /** A word or two for the colour, to go into other names. */
  words(colour: Colour): string {
    const name = this.name(colour).replace(/^black!\d+/, 'grey');
    return name
      .replace(/\d+$/, '')
      .replace(/\B[A-Z]/g, ' $&')
      .toLowerCase();
  }

  private define(colour: Colour): string {
    const definition = definitionOf(colour);
    const known = this.known.get(definition);
    if (known) return known;
    const standard = XCOLOR_NAMES.get(definition);
    const isStandard = standard !== undefined && !this.ownNames.has(standard);
    const name = isStandard
      ? this.names.reserve(standard)
      : this.names.take(SCREEN_TWINS.get(definition) ?? describe(colour));
    this.known.set(definition, name);
    if (!isStandard) {
      this.ownNames.add(name);
      this.definitions.push(`\\definecolor{${name}}${definition}`);
    }
    return name;
  }
}

export const opacityOf = ({ alpha }: Colour): string => decimal(clamp(alpha, 0, 1), 3);
export const isOpaque = (colour: Colour): boolean => opacityOf(colour) === '1';
