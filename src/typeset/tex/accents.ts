import { T1 } from '../fonts/encodings';
import { isAccentBelow, TEXT_ACCENTS } from '../source/symbols';
import { characterBox, column, fontDimension, overlaid, raised, row, widened, type TexBox } from './boxes';
import type { Line } from './line';
import { scriptSize, textFont, type Setting } from './setting';
import { tokenise, trimmed, type Token } from './tokens';

/** The character that draws each accent. */
// prettier-ignore
const MARKS: Readonly<Record<string, string>> = {
  '`': '`', "'": '´', '^': 'ˆ', '~': '˜', '=': '¯', u: '˘', '.': '˙', '"': '¨', r: '˚', H: '˝', v: 'ˇ', d: '.', c: '¸',
  k: '˛', b: '¯',
};

function withAccent(name: string, base: TexBox, setting: Setting): TexBox {
  const font = textFont(setting);
  const mark = characterBox(font, T1.slots.get(MARKS[name]!)!, '', setting.colour);
  const [slant, xHeight] = [font.metrics.parameter(1), fontDimension(font, 5)];
  const centred = widened(mark, base.width);
  const shifted = (box: TexBox, by: number): TexBox => row([by, box, -by]);
  switch (name) {
    case 'c':
      return overlaid(base, centred);
    case 'k':
      return overlaid(base, widened(mark, base.width, 1));
    case 'd':
      return column([base, 0.25 * xHeight, shifted(centred, -slant * xHeight)], 0);
    case 'b':
      return column(
        [base, 0.25 * xHeight, { ...shifted(centred, -3 * slant * xHeight), depth: 0.2 * xHeight - mark.height }],
        0,
      );
    default: {
      const lift = base.height - xHeight;
      return overlaid(base, raised(shifted(centred, slant * lift), lift));
    }
  }
}

/** As in Romanian and Latvian. */
function withCommaBelow(base: TexBox, setting: Setting): TexBox {
  const comma = setting.job.setText([','], { ...setting, size: scriptSize(setting, 2) });
  return overlaid(base, raised(widened(comma, base.width), -0.31 * fontDimension(textFont(setting), 5)));
}

/** Adds an accented letter: the font's own if it has one, else one put together as TeX does it. */
export function addAccented(name: string, argument: readonly Token[], line: Line, setting: Setting): void {
  const letter = trimmed(argument).join('').replace(/^\\i$/, 'i');
  const composed = (letter + TEXT_ACCENTS.get(name)!).normalize('NFC');
  if (T1.slots.has(composed)) line.character(composed, setting);
  else if (name === 'textcommabelow' || (name === 'c' && /^[GKkLlNnRr]$/.test(letter)))
    line.box(withCommaBelow(setting.job.setText(argument, setting), setting));
  else if (letter === '' && !isAccentBelow(name))
    line.box(characterBox(textFont(setting), T1.slots.get(MARKS[name]!)!, '', setting.colour));
  else line.box(withAccent(name, setting.job.setText(argument, setting), setting));
}

/** The command and argument for an accented letter that the font lacks. Null for any other character. */
export function accentCommandFor(character: string): Token[] | null {
  if (T1.slots.has(character)) return null;
  const [base = '', mark, ...others] = character.normalize('NFD');
  const name = [...TEXT_ACCENTS].find(([, combining]) => combining === mark)?.[0];
  if (!name || others.length > 0 || !/[a-z]/i.test(base)) return null;
  return tokenise(`\\${name}{${/[ij]/.test(base) && !isAccentBelow(name) ? `\\${base}` : base}}`);
}
