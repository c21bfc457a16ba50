/** A number with at most `places` decimals: no exponent, no trailing zeros and no minus zero. */
export function decimal(value: number, places: number): string {
  if (Math.abs(value) >= 1e21 && Number.isFinite(value)) return BigInt(value).toString();
  const fixed = value.toFixed(places);
  const short = places > 0 ? fixed.replace(/\.?0+$/, '') : fixed;
  return short === '-0' ? '0' : short;
}
