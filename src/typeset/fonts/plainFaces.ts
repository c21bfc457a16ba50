import type { ScreenFont } from '../../model/text';
import type { FaceStyle } from '../host';

/** These have the metrics of Liberation Serif, Sans and Mono. Ascent and descent are in em. */
export const PLAIN_FAMILIES = {
  serif: { name: 'tinos', ascent: 1825 / 2048, descent: 443 / 2048 },
  sans: { name: 'arimo', ascent: 1854 / 2048, descent: 434 / 2048 },
  mono: { name: 'cousine', ascent: 1705 / 2048, descent: 615 / 2048 },
} as const;

/** Each face comes in these files. A character may be in any whose range holds it. */
const SUBSETS = {
  latin: /[\0-\xffıŒœʻʼˆ˚˜\u2000-\u206f€™↑↓−∕\ufffd]|\u0304|\u0308|\u0329/,
  'latin-ext': /[\u0100-\u02ff\u1d00-\u1dbf\u1e00-\u1eff†\u20a0-\u20c0ℓ\u2c60-\u2c7f\ua720-\ua7ff]/,
  greek: /[\u0370-\u03ff]/,
  'greek-ext': /[\u1f00-\u1fff]/,
  cyrillic: /[\u0400-\u045fҐґҰұ№]/,
  'cyrillic-ext': /[\u0460-\u052f\u1c80-\u1c8a₴\ua640-\ua69f]|[\u2de0-\u2dff]/,
  vietnamese: /[\u0300-\u0329]|[ƠơƯư\u1ea0-\u1ef9₫]/,
  hebrew: /[\u0590-\u05ff\u2010₪◌\ufb1d-\ufb4f]|\u0307/,
};

/** The first match decides. Java draws a name that it does not know in Dialog, which has no serifs. */
const FAMILY_NAMES: readonly (readonly [RegExp, FaceStyle['family']])[] = [
  [/mono(?!type)|courier|cousine|typewriter|dialoginput|consol|menlo|monaco|\bcode\b|^cmtt/i, 'mono'],
  [/sans|gothic/i, 'sans'],
  [/serif|times|tinos|roman|georgia|garamond|palatino|palladio|cambria|book|century|charter|utopia/i, 'serif'],
  [/baskerville|bodoni|caslon|libertin|minion|stix|termes|pagella|schola|bonum|math|^cmr|mincho|song/i, 'serif'],
];

export const familyNamed = (name: string): FaceStyle['family'] =>
  FAMILY_NAMES.find(([pattern]) => pattern.test(name))?.[1] ?? 'sans';

export const faceStyleOf = ({ family, weight, shape }: ScreenFont): FaceStyle => ({
  family: familyNamed(family),
  bold: weight === 'bold',
  italic: shape !== 'upright' && shape !== 'small-caps',
});

/** The files that may hold a character, as @fontsource names them. */
export function plainFilesFor(character: string, { family, bold, italic }: FaceStyle): string[] {
  const variant = `${bold ? 700 : 400}-${italic ? 'italic' : 'normal'}`;
  return Object.entries(SUBSETS)
    .filter(([, range]) => range.test(character))
    .map(([subset]) => `${PLAIN_FAMILIES[family].name}-${subset}-${variant}.woff`);
}
