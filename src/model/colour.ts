import { clamp } from '../geometry/point';
import { rgb, type Colour, type Rgb } from './paint';

/** The colour as a screen shows it. There is no colour management. */
export function toRgb(colour: Colour): Rgb {
  switch (colour.kind) {
    case 'rgb':
      return colour;
    case 'grey':
      return rgb(colour.grey, colour.grey, colour.grey, colour.alpha);
    case 'cmyk': {
      const light = (ink: number): number => (1 - ink) * (1 - colour.black);
      return rgb(light(colour.cyan), light(colour.magenta), light(colour.yellow), colour.alpha);
    }
    case 'hsb': {
      const channel = (sextant: number): number => {
        const k = (sextant + colour.hue / 60) % 6;
        return colour.brightness * (1 - colour.saturation * clamp(Math.min(k, 4 - k), 0, 1));
      };
      return rgb(channel(5), channel(3), channel(1), colour.alpha);
    }
  }
}

/** The nearest colour in another model. */
export function convertColour(colour: Colour, kind: Colour['kind']): Colour {
  if (colour.kind === kind) return colour;
  const { red, green, blue, alpha } = toRgb(colour);
  const top = Math.max(red, green, blue);
  const spread = top - Math.min(red, green, blue);
  switch (kind) {
    case 'rgb':
      return rgb(red, green, blue, alpha);
    case 'grey':
      return { kind, grey: clamp(0.299 * red + 0.587 * green + 0.114 * blue, 0, 1), alpha };
    case 'cmyk': {
      const ink = (light: number): number => (top === 0 ? 0 : 1 - light / top);
      return { kind, cyan: ink(red), magenta: ink(green), yellow: ink(blue), black: 1 - top, alpha };
    }
    case 'hsb': {
      const [base, lean] = top === red ? [6, green - blue] : top === green ? [2, blue - red] : [4, red - green];
      const hue = spread === 0 ? 0 : (60 * (base + lean / spread)) % 360;
      return { kind, hue, saturation: top === 0 ? 0 : spread / top, brightness: top, alpha };
    }
  }
}

/** `#rrggbb`, without the alpha. */
export function toHex(colour: Colour): string {
  const { red, green, blue } = toRgb(colour);
  const digits = (channel: number): string =>
    Math.round(clamp(channel, 0, 1) * 255)
      .toString(16)
      .padStart(2, '0');
  return `#${digits(red)}${digits(green)}${digits(blue)}`;
}

/** Reads `#rrggbb` or `#rgb`; the `#` may be left out. */
export function fromHex(text: string): Rgb | null {
  const digits = /^#?([\da-f]{3}|[\da-f]{6})$/i.exec(text.trim())?.[1];
  if (!digits) return null;
  const value = parseInt(digits.length === 3 ? digits.replace(/./g, '$&$&') : digits, 16);
  return rgb((value >> 16) / 255, ((value >> 8) & 255) / 255, (value & 255) / 255);
}

export function toCss(colour: Colour): string {
  const { red, green, blue, alpha } = toRgb(colour);
  return `rgba(${Math.round(red * 255)},${Math.round(green * 255)},${Math.round(blue * 255)},${alpha})`;
}
