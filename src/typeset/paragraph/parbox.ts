import { centredOn, column, totalHeight, type TexBox } from '../tex/boxes';
import type { Input } from '../tex/input';
import { lengthOf } from '../tex/lengths';
import { fail } from '../tex/problem';
import { axisOf, type Setting } from '../tex/setting';
import type { Token } from '../tex/tokens';

type Stack = readonly (TexBox | number)[];

/** `\vtop`: on the baseline of the first line, or hanging from its top if it begins with a space. */
export const hanging = (stack: Stack): TexBox => column(typeof stack[0] === 'number' ? [0, ...stack] : stack, 0);

function inHeight(stack: Stack, height: number, position: string): Stack {
  const natural = column(stack);
  if (position === 'b') return [height - natural.height, ...stack];
  const spare = height - totalHeight(natural);
  return position === 'c' ? [spare / 2, ...stack, spare / 2] : [...stack, spare];
}

/** The arguments that `\parbox` and `minipage` share, and then the text. */
function setBox(input: Input, setting: Setting, readText: () => readonly Token[]): TexBox {
  const position = input.optionalWord() ?? 'c';
  const [height, inner] = [input.option(), input.optionalWord()];
  const width = lengthOf(input.argument(), setting);
  const lines = setting.job.setLines(readText(), width, setting);
  const stack = height ? inHeight(lines, lengthOf(height, setting, column(lines)), inner ?? position) : lines;
  if (position === 't') return { ...hanging(stack), width };
  return { ...(position === 'b' ? column(stack) : centredOn(column(stack), axisOf(setting))), width };
}

export const setParbox = (input: Input, setting: Setting): TexBox => setBox(input, setting, () => input.argument());

/** What follows `\begin{minipage}`. */
export function setMinipage(input: Input, setting: Setting): TexBox {
  return setBox(input, setting, () => {
    const tokens: Token[] = [];
    for (let depth = 0; ;) {
      const token = input.nextRaw();
      depth += Number(token === '\\begin') - Number(token === '\\end');
      if (token !== undefined && depth >= 0) tokens.push(token);
      else return token && input.word() === 'minipage' ? tokens : fail('\\begin{minipage} has no \\end');
    }
  });
}
