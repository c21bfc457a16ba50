import type { FaceStyle } from '../host';
import { eachOnDemand } from '../loading';
import type { GlyphShape } from '../types';
import { OT1, type Encoding } from './encodings';
import type { FontLibrary } from './library';
import { readMetrics, type FontMetrics } from './metrics';
import FACES from './texFaces.json';

/** A typeface in its optical sizes. Each but the last serves sizes below its limit, in pt. */
interface Typeface {
  readonly metrics: string;
  readonly file: string;
  readonly sizes: readonly number[];
  readonly limits: readonly number[];
}

const TEXT_FACES: Readonly<Record<string, Typeface>> = FACES.text;
const MATHS_FACES: Readonly<Record<string, Typeface>> = FACES.maths;

/** What LaTeX's declarations choose. */
export interface TextFace {
  readonly family: 'rm' | 'sf' | 'tt';
  readonly bold: boolean;
  readonly slope: 'upright' | 'italic' | 'slanted';
  readonly smallCaps: boolean;
}

/** The families of a formula that are text faces. `\boldmath` does not reach the typewriter one. */
const TEXT_FAMILIES: Readonly<Record<string, (bold: boolean) => string>> = {
  operators: (bold) => `rm ${bold ? 'bold' : 'medium'} upright`,
  bold: () => 'rm bold upright',
  italic: (bold) => `rm ${bold ? 'bold' : 'medium'} italic`,
  sans: (bold) => `sf ${bold ? 'bold' : 'medium'} upright`,
  typewriter: () => 'tt medium upright',
};

/** One font at one size, in pt. */
export interface TexFont {
  readonly size: number;
  readonly metrics: FontMetrics;
  /** Needs the outlines, which may load later than the metrics. A maths font does not know what its slots mean. */
  shape(slot: number, meaning: string): GlyphShape;
}

export const faceStyleOf = ({ family, bold, slope }: TextFace): FaceStyle => ({
  family: ({ rm: 'serif', sf: 'sans', tt: 'mono' } as const)[family],
  bold,
  italic: slope !== 'upright',
});

/** Latin Modern lacks some combinations. These are the substitutions that LaTeX makes. */
function typefaceFor({ family, bold, slope, smallCaps }: TextFace): Typeface {
  const weight = bold ? 'bold' : 'medium';
  const capitals =
    slope === 'upright'
      ? `${family === 'sf' && !bold ? 'rm' : family} ${weight} caps`
      : `${family} ${weight} slanted-caps`;
  const wanted = [...(smallCaps ? [capitals] : []), `${family} ${weight} ${slope}`, `${family} ${weight} slanted`];
  return TEXT_FACES[wanted.find((name) => name in TEXT_FACES)!]!;
}

function opticalSize({ sizes, limits }: Typeface, size: number): number {
  return sizes[limits.filter((limit) => size >= limit).length]!;
}

/** The fonts that pdflatex uses with the lmodern and AMS packages: their own metrics, and the same outlines. */
export class TexFonts {
  constructor(readonly library: FontLibrary) {}

  private readonly metrics = eachOnDemand(
    (name) => `The font ${name}`,
    async (name) => readMetrics(await this.library.bytes(`${name}.tfm`)),
  );

  text(face: TextFace, size: number, encoding: Encoding): TexFont {
    return this.encoded(typefaceFor(face), size, encoding, faceStyleOf(face));
  }

  maths(family: string, bold: boolean, size: number): TexFont {
    const textFace = TEXT_FAMILIES[family]?.(bold);
    if (textFace) return this.encoded(TEXT_FACES[textFace]!, size, OT1, { family: 'serif', bold, italic: false });
    const typeface = (bold ? MATHS_FACES[`${family} bold`] : undefined) ?? MATHS_FACES[family]!;
    const optical = opticalSize(typeface, size);
    const file = `${typeface.file.replace('#', `${optical}`)}.otf`;
    return {
      size,
      metrics: this.metrics(typeface.metrics + optical),
      shape: (slot, meaning) => this.library.face(file).shapeById(slot + 1, meaning),
    };
  }

  private encoded(
    typeface: Typeface,
    size: number,
    { prefix, characters, variants }: Encoding,
    style: FaceStyle,
  ): TexFont {
    const optical = opticalSize(typeface, size);
    const file = `${typeface.file.replace('#', `${optical}`)}.otf`;
    return {
      size,
      metrics: this.metrics(`${prefix}-${typeface.metrics}${optical}`),
      shape: (slot) => {
        const [face, character] = [this.library.face(file), characters[slot]!];
        const variant = variants?.[character];
        return (
          (variant ? face.shapeNamed(variant, character) : face.shapeOf(character)) ??
          this.library.anyShape(character, style)
        );
      },
    };
  }
}
