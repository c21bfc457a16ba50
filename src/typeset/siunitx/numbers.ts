import { fail } from '../tex/problem';
import type { Options } from './options';

const COMPARATOR = String.raw`[<>=]|\\(?:approx|sim|ll|gg|[lg]eq?)`;
const NUMBER = new RegExp(
  String.raw`^(${COMPARATOR})?([-+]|\\pm|\\mp)?(\d*)(?:[.,](\d*))?(?:\((\d+)\)|(?:\\pm|\+-)(\d*)(?:[.,](\d*))?)?(?:[eEdD]([-+]?\d+))?$`,
);

function decimal(whole: string, fraction: string, options: Options): string {
  const grouped = (digits: string, gaps: RegExp): string =>
    digits.length < Number(options['group-minimum-digits'])
      ? digits
      : digits.split(gaps).join(`{${options['group-separator']}}`);
  const left = grouped(whole.replace(/^0+/, '') || '0', /\B(?=(?:\d{3})+$)/);
  return fraction ? `${left}{${options['output-decimal-marker']}}${grouped(fraction, /(?<=^(?:\d{3})+)\B/)}` : left;
}

/** The code of a formula for a number such as `-1.5e3` or `2.31(4)`. A sum is bracketed if a factor follows it. */
export function formatNumber(text: string, options: Options, hasUnit = false): string {
  const [, comparator = '', sign = '', whole = '', given = '', compact, plusWhole, plusFraction = '', exponent] =
    NUMBER.exec(text.replace(/\s/g, '')) ?? fail(`“${text}” is not a number that siunitx reads`);
  const fraction = given.padEnd(plusFraction.length, '0');
  // In units of the last digit.
  const error = compact ?? (plusWhole === undefined ? '' : plusWhole + plusFraction.padEnd(fraction.length, '0'));
  const power = Number(exponent) ? `10^{${Number(exponent)}}` : '';

  let digits = whole || fraction ? decimal(whole, fraction, options) : '';
  if (error && options['separate-uncertainty'] === 'true') {
    const padded = error.padStart(fraction.length + 1, '0');
    const split = padded.length - fraction.length;
    digits += `\\pm ${decimal(padded.slice(0, split), padded.slice(split), options)}`;
  } else if (Number(error)) digits += `(${error.replace(/^0+/, '')})`;

  const signed = `${sign.replace('+', '')} ${digits}`;
  const mantissa = digits.includes('\\pm') && (power || hasUnit) ? `(${signed})` : signed;
  return `${comparator && `{${comparator}}`} ${mantissa}${digits && power && options['exponent-product']} ${power}`;
}
