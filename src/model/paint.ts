/** Channels and alpha run from 0 to 1, except hue, which is in degrees. A colour stays in its own model. */
export type Colour =
  | {
      readonly kind: 'rgb';
      readonly red: number;
      readonly green: number;
      readonly blue: number;
      readonly alpha: number;
    }
  | {
      readonly kind: 'cmyk';
      readonly cyan: number;
      readonly magenta: number;
      readonly yellow: number;
      readonly black: number;
      readonly alpha: number;
    }
  | { readonly kind: 'grey'; readonly grey: number; readonly alpha: number }
  | {
      readonly kind: 'hsb';
      readonly hue: number;
      readonly saturation: number;
      readonly brightness: number;
      readonly alpha: number;
    };

export type Rgb = Extract<Colour, { kind: 'rgb' }>;

export interface NoPaint {
  readonly kind: 'none';
}

/** In the order of their codes in a file. */
export const COMPASS = ['n', 'ne', 'e', 'se', 's', 'sw', 'w', 'nw'] as const;
export type Compass = (typeof COMPASS)[number];

export type Stop = Colour | NoPaint;

interface Stops {
  readonly start: Stop;
  /** Half way. One that is `none` is stored, but counts as absent. */
  readonly mid: Stop | null;
  readonly end: Stop;
}

export interface LinearGradient extends Stops {
  readonly kind: 'linear';
  readonly towards: Compass;
}

export interface RadialGradient extends Stops {
  readonly kind: 'radial';
  readonly from: Compass | 'centre';
}

export type Gradient = LinearGradient | RadialGradient;
export type Paint = NoPaint | Colour | Gradient;

export const rgb = (red: number, green: number, blue: number, alpha = 1): Rgb => ({
  kind: 'rgb',
  red,
  green,
  blue,
  alpha,
});

export const NO_PAINT: NoPaint = { kind: 'none' };
export const BLACK = rgb(0, 0, 0);
export const WHITE = rgb(1, 1, 1);

export const isGradient = (paint: Paint): paint is Gradient => paint.kind === 'linear' || paint.kind === 'radial';
