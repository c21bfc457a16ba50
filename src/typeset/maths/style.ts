import type { Colour } from '../../model/paint';
import type { TexFont } from '../fonts/texFonts';
import { fontDimension } from '../tex/boxes';
import { scriptSize, type Setting } from '../tex/setting';

/** A slot in one of a formula's families of fonts. */
export interface MathsCharacter {
  readonly family: string;
  readonly slot: number;
  readonly bold: boolean;
  /** What a reader would copy. */
  readonly text: string;
  readonly colour: Colour | null;
}

export const [DISPLAY, TEXT, SCRIPT, SCRIPT_SCRIPT] = [0, 1, 2, 3] as const;

/** The numbers of the parameters in the font of symbols, as Appendix G of "The TeXbook" lists them. */
// prettier-ignore
const SYMBOL_PARAMETERS = {
  xHeight: 5, quad: 6, num1: 8, num2: 9, num3: 10, denom1: 11, denom2: 12, sup1: 13, sup2: 14, sup3: 15, sub1: 16,
  sub2: 17, supDrop: 18, subDrop: 19, delim1: 20, delim2: 21, axis: 22,
};

/** And of those in the font of large symbols. */
const LARGE_PARAMETERS = { rule: 8, bigOp1: 9, bigOp2: 10, bigOp3: 11, bigOp4: 12, bigOp5: 13 };

/** One of TeX's eight styles, in a formula that began under `setting`. */
export class Style {
  constructor(
    readonly setting: Setting,
    readonly level: 0 | 1 | 2 | 3,
    /** Superscripts are raised less where something lies above them. */
    readonly isCramped = false,
  ) {}

  get size(): number {
    return this.level < SCRIPT ? this.setting.size : scriptSize(this.setting, this.level === SCRIPT ? 1 : 2);
  }

  get mu(): number {
    return this.parameter('quad') / 18;
  }

  /** The unit of amsmath's vertical spaces: 1 pt at a size of 10 pt, and growing more slowly than the size. */
  get amsUnit(): number {
    const excess = this.setting.size - 10;
    return excess > 10 ? 1.5 : 1 + Math.sign(excess) * (1 - 0.97 ** Math.ceil(2 * Math.abs(excess)));
  }

  at(level: Style['level']): Style {
    return new Style(this.setting, level);
  }

  get cramped(): Style {
    return new Style(this.setting, this.level, true);
  }

  get superscript(): Style {
    return new Style(this.setting, this.level < SCRIPT ? SCRIPT : SCRIPT_SCRIPT, this.isCramped);
  }

  get subscript(): Style {
    return this.superscript.cramped;
  }

  get numerator(): Style {
    return this.level === DISPLAY ? new Style(this.setting, TEXT, this.isCramped) : this.superscript;
  }

  font({ family, bold }: Pick<MathsCharacter, 'family' | 'bold'>): TexFont {
    return this.setting.job.fonts.maths(family, bold, this.size);
  }

  /** In pt. */
  parameter(name: keyof typeof SYMBOL_PARAMETERS): number {
    return fontDimension(this.font({ family: 'symbols', bold: this.setting.boldMaths }), SYMBOL_PARAMETERS[name]);
  }

  largeParameter(name: keyof typeof LARGE_PARAMETERS): number {
    return fontDimension(this.font({ family: 'largesymbols', bold: false }), LARGE_PARAMETERS[name]);
  }
}
