import type { Input } from '../tex/input';
import { fail } from '../tex/problem';
import { codeOf, type Token } from '../tex/tokens';

/** The options that Ajar follows, with the package's defaults. */
const DEFAULTS = {
  'per-mode': 'power',
  'exponent-product': '\\times',
  'inter-unit-product': '\\,',
  'quantity-product': '\\,',
  'output-decimal-marker': '.',
  'group-separator': '\\,',
  'group-minimum-digits': '5',
  'separate-uncertainty': 'false',
  'range-phrase': '\\text{ to }',
  'range-units': 'repeat',
};

export type Options = Readonly<typeof DEFAULTS>;

const DECIMAL_COMMA = { 'output-decimal-marker': ',' };
const ABBREVIATIONS: ReadonlyMap<string, Partial<Options>> = new Map(
  Object.entries({
    'locale=DE': { ...DECIMAL_COMMA, 'exponent-product': '\\cdot' },
    'locale=FR': DECIMAL_COMMA,
    'locale=UK': {},
    'locale=US': {},
    'uncertainty-mode=separate': { 'separate-uncertainty': 'true' },
  }),
);

/** These make no difference in upright text. */
const FONT_OPTIONS = /^(detect-|mode$|binary-units$|(reset|propagate)-|text-\w+-to-math$)/;

/** The name under which the options of every `\sisetup` so far are kept, as a macro. */
const SETUP = '\\sisetup options';

function setupOf({ definitions }: Input): readonly Token[] {
  const setup = definitions.meaning(SETUP);
  return typeof setup === 'object' ? setup.body : [];
}

export function addSetup(input: Input, options: readonly Token[]): void {
  input.definitions.commands.set(SETUP, { parameters: [], body: [...setupOf(input), ',', ...options] });
}

/** Those of the setup, and then a command's own. */
export function readOptions(input: Input): Options {
  const list = codeOf([...setupOf(input), ',', ...(input.option() ?? [])]);
  let options = DEFAULTS;
  for (const [, name = '', given = 'true'] of list.matchAll(/([\w-]+)\s*(?:=((?:\\.|\{[^}]*\}|[^,])*))?/g)) {
    const value = given.trim().replace(/^\{(.*)\}$/, '$1');
    const change = Object.hasOwn(DEFAULTS, name) ? { [name]: value } : ABBREVIATIONS.get(`${name}=${value}`);
    if (!change && !FONT_OPTIONS.test(name)) fail(`Ajar does not know siunitx's option ${name}`);
    options = { ...options, ...change };
  }
  return options;
}
