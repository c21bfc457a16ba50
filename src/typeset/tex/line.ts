import { T1, TS1 } from '../fonts/encodings';
import { EMPTY_FRAME } from '../fonts/library';
import { faceStyleOf, type TexFont } from '../fonts/texFonts';
import { shapeBox } from '../ink';
import { characterBox, fontDimension, glyphPart, italicCorrection, row, type TexBox } from './boxes';
import { textFont, type Setting } from './setting';

/** TeX's `\sfcode`s. From 2000, a space is a sentence space; 0 leaves the factor as it was. */
// prettier-ignore
const SPACE_FACTORS: Readonly<Record<string, number>> = {
  '.': 3000, '?': 3000, '!': 3000, ':': 2000, ';': 1500, ',': 1250, ')': 0, ']': 0, '’': 0,
};
const [NORMAL_FACTOR, CAPITAL_FACTOR, SENTENCE_FACTOR] = [1000, 999, 2000];

/** Characters that T1 has, but that LaTeX takes from TS1. */
const FROM_TS1 = /[`´¨¯]/;

/** A character that pdflatex has no font for, so that the canvas shows it all the same. */
function foreignBox(character: string, setting: Setting): TexBox {
  const { job, size, colour } = setting;
  const shape = job.fonts.library.anyShape(character, faceStyleOf(setting));
  if (shape === EMPTY_FRAME) job.missing.add(character);
  const { minY = 0, maxY = 0 } = shapeBox(shape) ?? {};
  return {
    width: shape.advance * size,
    height: -minY * size,
    depth: maxY * size,
    parts: [glyphPart(() => shape, size, colour)],
  };
}

/** A line of text that is being built, with TeX's ligatures, kerns and spaces. */
export class Line {
  private readonly items: (TexBox | number)[] = [];
  /** The last character, if nothing but a space has come since. */
  private last: { font: TexFont; slot: number; index: number } | null = null;
  private isInWord = false;
  private endsInSpace = false;
  private spaceFactor = NORMAL_FACTOR;

  character(character: string, setting: Setting): void {
    const slot = FROM_TS1.test(character) ? undefined : T1.slots.get(character === 'Đ' ? 'Ð' : character);
    const symbolSlot = TS1.slots.get(character);
    if (slot !== undefined) this.letter(textFont(setting), slot, setting);
    else if (symbolSlot === undefined) this.box(row([...character].map((part) => foreignBox(part, setting))));
    else {
      this.endWord();
      this.letter(setting.job.fonts.text(setting, setting.size, TS1), symbolSlot, setting);
      this.endWord();
    }
    const factor = SPACE_FACTORS[character] ?? (/\p{Lu}/u.test(character) ? CAPITAL_FACTOR : NORMAL_FACTOR);
    if (factor > 0) this.spaceFactor = this.spaceFactor < NORMAL_FACTOR ? Math.min(factor, NORMAL_FACTOR) : factor;
  }

  private letter(font: TexFont, slot: number, setting: Setting): void {
    const junction = this.isInWord && this.last ? font.metrics.junction(this.last.slot, slot) : null;
    if (junction && 'ligature' in junction) {
      this.items.pop();
      slot = junction.ligature;
    } else if (junction) this.items.push(junction.kern * font.size);
    this.last = { font, slot, index: this.items.length };
    this.items.push(characterBox(font, slot, '', setting.colour));
    this.isInWord = true;
    this.endsInSpace = false;
  }

  /** Keeps the next character from kerning or joining with the last. */
  endWord(): void {
    this.isInWord = false;
  }

  /** An ordinary space, which is wider after a sentence. */
  space(setting: Setting): void {
    const endsSentence = this.spaceFactor >= SENTENCE_FACTOR && !setting.frenchSpacing;
    const font = textFont(setting);
    this.glue(fontDimension(font, 2) + (endsSentence ? fontDimension(font, 7) : 0));
  }

  glue(width: number): void {
    const last = this.endsInSpace ? null : this.last;
    this.kern(width);
    this.last = last;
    this.endsInSpace = true;
  }

  kern(width: number): void {
    this.items.push(width);
    this.last = null;
    this.isInWord = this.endsInSpace = false;
  }

  box(box: TexBox): void {
    this.kern(0);
    this.items.push(box);
    this.resetSpaceFactor();
  }

  resetSpaceFactor(): void {
    this.spaceFactor = NORMAL_FACTOR;
  }

  unskip(): void {
    if (this.endsInSpace) this.items.pop();
    this.endsInSpace = false;
  }

  /** `\/`. LaTeX's font commands also put one in before a space. */
  correctItalic(evenBeforeSpace: boolean): void {
    if (!this.last || (this.endsInSpace && !evenBeforeSpace)) return;
    this.items.splice(this.last.index + 1, 0, italicCorrection(this.last.font, this.last.slot));
    this.last = null;
  }

  finish(): TexBox {
    return row(this.items);
  }
}
