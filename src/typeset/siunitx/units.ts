import type { Input } from '../tex/input';
import { fail } from '../tex/problem';
import { codeOf, type Token } from '../tex/tokens';
import type { Options } from './options';

const table = (pairs: string): Map<Token, string> =>
  new Map([...pairs.matchAll(/(\S+) (\S+)/g)].map(([, name, symbol]) => [`\\${name}`, symbol!]));

const PREFIXES = table(`
  yocto y  zepto z  atto a  femto f  pico p  nano n  micro µ  milli m  centi c  deci d  deca da  deka da  hecto h
  kilo k  mega M  giga G  tera T  peta P  exa E  zetta Z  yotta Y  kibi Ki  mebi Mi  gibi Gi  tebi Ti`);

/** Those whose command is their symbol, with u for micro. */
const ABBREVIATED = `fg pg ng ug mg g kg pm nm um mm cm dm m km as fs ps ns us ms s fmol pmol nmol umol mmol mol kmol
  pA nA uA mA A kA uL mL L hL mHz Hz kHz MHz GHz THz mN N kN MN Pa kPa MPa GPa pV nV uV mV V kV nW uW mW W kW MW GW
  uJ mJ J kJ eV meV keV MeV GeV TeV fF pF nF uF mF F fH pH nH uH mH H nC uC mC C uT mT T K dB`;

const UNITS = new Map([
  ...table(`
    ampere A  candela cd  kelvin K  kilogram kg  gram g  metre m  meter m  mole mol  second s  becquerel Bq
    degreeCelsius °C  celsius °C  coulomb C  farad F  gray Gy  hertz Hz  henry H  joule J  katal kat  lumen lm  lux lx
    newton N  ohm Ω  pascal Pa  radian rad  siemens S  sievert Sv  steradian sr  tesla T  volt V  watt W  weber Wb
    astronomicalunit au  bel B  dalton Da  day d  decibel dB  degree °  electronvolt eV  hectare ha  hour h  litre L
    liter L  arcminute ′  arcsecond ″  minute min  neper Np  tonne t  percent %  bit bit  byte B  bar bar  barn b
    angstrom Å  mohm mΩ  kohm kΩ  Mohm MΩ  ul µL  ml mL  l L  hl hL`),
  ...ABBREVIATED.split(/\s+/).map((name) => [`\\${name}`, name.replace(/^u/, 'µ')] as const),
]);

const POWERS_BEFORE = table('square 2  cubic 3');
const POWERS_AFTER = table('squared 2  cubed 3');
const STRUCTURE = /^\\(per|tothe|raiseto|of)$/;

const [MICRO, OHM] = ['\\text{\\normalfont\\textmu}', '\\Omega '];

// prettier-ignore
const SIGNS: Readonly<Record<string, string>> = {
  µ: MICRO, μ: MICRO, Ω: OHM, '\u2126': OHM, '°': '{}^{\\circ}', '′': "{}'", '″': "{}''", '%': '\\%', Å: '\\text{Å}',
};

const upright = (code: string): string =>
  `\\mathrm{${code.replace(/(?<!\\)%|[^ -~]/gu, (sign) => SIGNS[sign] ?? sign)}}`;

/** The name under which a `\DeclareSIUnit` is kept, as a macro. */
export const declaredUnit = (command: Token): Token => `\\unit ${command}`;

const isUnitCommand = (token: Token): boolean =>
  STRUCTURE.test(token) || [PREFIXES, UNITS, POWERS_BEFORE, POWERS_AFTER].some((known) => known.has(token));

interface Factor {
  symbol: string;
  power: string;
  qualifier: string;
  isInverse: boolean;
}

/** The next token, with macros expanded unless siunitx has a meaning of its own for them. */
function nextToken(input: Input): Token | undefined {
  for (;;) {
    const token = input.peekRaw() ?? '';
    const declared = input.definitions.meaning(declaredUnit(token));
    if (typeof declared !== 'object') return isUnitCommand(token) ? input.nextRaw() : input.next();
    input.nextRaw();
    // One that is spelled out stays a single unit, so that it can take a prefix or a power.
    const isSpelled = !declared.body.some(isUnitCommand);
    input.insert(isSpelled ? ['\\@unit', '{', ...declared.body, '}'] : declared.body);
  }
}

/** The unit as factors, which are null if any of it is typed as it is to be printed, and as that literal code. */
function readUnit(input: Input, product: string): { factors: Factor[] | null; literal: string } {
  const blank = (): Factor => ({ symbol: '', power: '', qualifier: '', isInverse: false });
  const factors: Factor[] = [];
  let [next, literal, isLiteral] = [blank(), '', false];
  const last = (): Factor => factors.at(-1) ?? blank();
  for (let token = nextToken(input); token !== undefined; token = nextToken(input)) {
    const symbol = token === '\\@unit' ? codeOf(input.argument()) : UNITS.get(token);
    if (symbol !== undefined) {
      factors.push({ ...next, symbol: next.symbol + symbol });
      literal += next.power ? `${symbol}^{${next.power}}` : symbol;
      next = blank();
    } else if (PREFIXES.has(token)) literal += next.symbol = PREFIXES.get(token)!;
    else if (POWERS_BEFORE.has(token) || token === '\\raiseto') next.power = POWERS_BEFORE.get(token) ?? input.word();
    else if (POWERS_AFTER.has(token) || token === '\\tothe') {
      literal += `^{${(last().power = POWERS_AFTER.get(token) ?? input.word())}}`;
    } else if (token === '\\of') literal += `_{${(last().qualifier = input.word())}}`;
    else if (token === '\\per') [next.isInverse, literal] = [true, `${literal}/`];
    else if (token === '^' || token === '_')
      [isLiteral, literal] = [true, `${literal}${token}{${codeOf(input.argument())}}`];
    else if (token !== ' ') [isLiteral, literal] = [true, literal + (/^[.~]$/.test(token) ? product : codeOf([token]))];
  }
  return { factors: isLiteral ? null : next.symbol ? [...factors, next] : factors, literal };
}

/** The code of a formula for all that `input` holds, such as `\kilo\metre\per\hour` or `kg.m/s^2`. */
export function formatUnit(input: Input, options: Options): string {
  const [mode, product] = [options['per-mode'], `${options['inter-unit-product']} `];
  const { factors, literal } = readUnit(input, product);
  if (!factors) return upright(literal);

  const spell = (some: readonly Factor[], signed = false): string =>
    some
      .map(({ symbol, power, qualifier, isInverse }) => {
        const exponent = signed && isInverse ? `-${power || 1}`.replace('--', '') : power;
        return `${upright(symbol)}${qualifier && `_{${upright(qualifier)}}`}${exponent && `^{${exponent}}`}`;
      })
      .join(product);
  const [above, below] = [factors.filter((one) => !one.isInverse), factors.filter((one) => one.isInverse)];
  if (below.length === 0 || mode === 'power' || mode === 'reciprocal') return spell(factors, true);
  if (mode === 'fraction') return `\\frac{${spell(above) || 1}}{${spell(below)}}`;
  if (mode !== 'symbol') fail(`Ajar does not know siunitx's per-mode ${mode}`);
  return `${spell(above) || 1}/${below.length > 1 ? `(${spell(below)})` : spell(below)}`;
}
