import { T1, TS1 } from '../fonts/encodings';
import { EMPTY_FRAME } from '../fonts/library';
import { faceStyleOf, type TexFont } from '../fonts/texFonts';
import { shapeBox } from '../ink';
import { fontDimension, glyphPart, italicCorrection, row, type TexBox } from './boxes';
import { glue, glyphsIn, isKind, NO_BREAK, penalty, type Glue, type LineItem, type Word } from './items';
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

export function wordSpace(setting: Setting, factor = NORMAL_FACTOR): Glue {
  const font = textFont(setting);
  const width = fontDimension(font, 2) + (factor >= SENTENCE_FACTOR ? fontDimension(font, 7) : 0);
  const ease = factor / NORMAL_FACTOR;
  return glue(width, fontDimension(font, 3) * ease, fontDimension(font, 4) / ease);
}

/** Text that is being gathered, for one line or for paragraphs, with TeX's spaces. */
export class Line {
  readonly items: LineItem[] = [];
  /** The last word, if nothing but a space has come since. */
  private last: Word | null = null;
  private isInWord = false;
  private spaceFactor = NORMAL_FACTOR;

  get endsInSpace(): boolean {
    return isKind(this.items.at(-1), 'glue');
  }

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

  private letter(font: TexFont, slot: number, { colour }: Setting): void {
    if (this.isInWord && this.last) this.last.slots.push(slot);
    else this.items.push((this.last = { kind: 'word', font, slots: [slot], colour }));
    this.isInWord = true;
  }

  /** Keeps the next character from kerning or joining with the last. */
  endWord(): void {
    this.isInWord = false;
  }

  /** An ordinary space, which is wider and stretches more after punctuation. */
  space(setting: Setting): void {
    const factor = setting.frenchSpacing ? Math.min(this.spaceFactor, NORMAL_FACTOR) : this.spaceFactor;
    this.glue({ ...wordSpace(setting, factor), origin: 'space' });
  }

  glue(space: Glue): void {
    const last = this.endsInSpace ? null : this.last;
    this.add(space);
    this.last = last;
  }

  add(item: LineItem): void {
    this.items.push(item);
    this.last = null;
    this.isInWord = false;
  }

  /** An italic correction still finds the word before it. */
  forbidBreak(): void {
    if (this.endsInSpace) this.last = null;
    this.items.push(penalty(NO_BREAK));
    this.endWord();
  }

  box(box: TexBox): void {
    this.add(box);
    this.resetSpaceFactor();
  }

  /** `\vspace`, which leaves the line's last space free to be taken off. */
  skip(height: number): void {
    this.items.splice(this.endsInSpace ? -1 : this.items.length, 0, { kind: 'skip', height });
  }

  endParagraph({ alignment, baselineSkip }: Setting): void {
    this.add({ kind: 'end', alignment, baselineSkip });
    this.resetSpaceFactor();
  }

  resetSpaceFactor(): void {
    this.spaceFactor = NORMAL_FACTOR;
  }

  unskip(): void {
    if (this.endsInSpace) this.items.pop();
  }

  /** `\/`. LaTeX's font commands also put one in before a space. */
  correctItalic(evenBeforeSpace: boolean): void {
    if (!this.last || (this.endsInSpace && !evenBeforeSpace)) return;
    const correction = italicCorrection(this.last.font, glyphsIn(this.last).at(-1)!.slot);
    this.items.splice(this.items.lastIndexOf(this.last) + 1, 0, correction);
    this.last = null;
  }
}
