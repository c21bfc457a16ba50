import { Input } from '../tex/input';
import { byCommand, tokenise, type Token } from '../tex/tokens';
import { formatNumber } from './numbers';
import { readOptions, type Options } from './options';
import { formatUnit } from './units';

const ANGLE_UNITS = ['\\degree', '\\arcminute', '\\arcsecond'];

const formula = (code: string): string => `\\ensuremath{${code}}`;

const unitOf = (tokens: readonly Token[], { definitions, budget }: Input, options: Options): string =>
  formula(formatUnit(new Input(tokens, definitions, budget), options));

/** The sign of an angle follows its number with no space. */
function quantity(number: string, unit: readonly Token[], input: Input, options: Options): string {
  const isAngle = unit.length === 1 && ANGLE_UNITS.includes(unit[0]!);
  const product = isAngle || !number ? '' : options['quantity-product'];
  return `${formula(formatNumber(number, options, true))}${product}${unitOf(unit, input, options)}`;
}

const WRITERS = byCommand<(input: Input, options: Options) => string>({
  num: (input, options) => formula(formatNumber(input.word(), options)),
  'si unit': (input, options) => unitOf(input.argument(), input, options),
  'SI qty': (input, options) => quantity(input.word(), input.argument(), input, options),
  ang: (input, options) =>
    input
      .word()
      .split(';', ANGLE_UNITS.length)
      .map((part, i) => part && quantity(part, [ANGLE_UNITS[i]!], input, options))
      .join(''),
  numrange: (input, options) =>
    [input.word(), input.word()].map((end) => formula(formatNumber(end, options))).join(`{${options['range-phrase']}}`),
  'SIrange qtyrange'(input, options) {
    const [from, to, unit] = [input.word(), input.word(), input.argument()];
    const first =
      options['range-units'] === 'single' ? formula(formatNumber(from, options)) : quantity(from, unit, input, options);
    return `${first}{${options['range-phrase']}}${quantity(to, unit, input, options)}`;
  },
});

/** The commands of siunitx 3. Each puts ordinary LaTeX in its place. */
export const SIUNITX_COMMANDS: ReadonlyMap<Token, (input: Input) => void> = new Map(
  [...WRITERS].map(([command, write]) => [
    command,
    (input) => input.insert(tokenise(write(input, readOptions(input)))),
  ]),
);
