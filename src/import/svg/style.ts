import type { Cascade } from './cascade';
import type { Losses } from './losses';
import { colourFrom, lengthFrom, lookUp, urlFrom } from './values';
import type { SvgElement } from './xml';

// prettier-ignore
const INHERITED = [
  'color', 'fill', 'fill-opacity', 'fill-rule', 'clip-rule', 'stroke', 'stroke-opacity', 'stroke-width',
  'stroke-linecap', 'stroke-linejoin', 'stroke-miterlimit', 'stroke-dasharray', 'stroke-dashoffset', 'paint-order',
  'marker-start', 'marker-mid', 'marker-end', 'visibility', 'image-rendering', 'font-family', 'font-size',
  'font-weight', 'font-style', 'font-variant', 'text-anchor', 'dominant-baseline', 'letter-spacing', 'word-spacing',
  'text-decoration', 'writing-mode', 'direction', 'white-space',
] as const;
// prettier-ignore
const NOT_INHERITED = [
  'display', 'opacity', 'overflow', 'clip-path', 'mask', 'filter', 'mix-blend-mode', 'transform', 'transform-origin',
  'transform-box', 'vector-effect', 'stop-color', 'stop-opacity', 'baseline-shift', 'alignment-baseline',
] as const;

type Property = (typeof INHERITED)[number] | (typeof NOT_INHERITED)[number] | `--${string}`;

/** Computed values, as text. One that is absent has its initial value. The font size is a number of user units. */
export type Style = Readonly<Partial<Record<Property, string>>>;

const PROPERTIES = new Set<string>([...INHERITED, ...NOT_INHERITED]);
const OWN_ONLY = new Set<string>(NOT_INHERITED);
const KEEPS_CASE = /^(--|font-family|font$)/;

const MEDIUM = 16;
// prettier-ignore
const FONT_SIZES = {
  'xx-small': '9', 'x-small': '10', small: '13', medium: '16', large: '18', 'x-large': '24', 'xx-large': '32',
  smaller: '83.3%', larger: '120%',
};

export const fontSizeOf = (style: Style): number => Number(style['font-size'] ?? MEDIUM);

/** Whether the property asks for anything. */
export const isSet = (value: string | undefined): boolean => !!value && value !== 'none' && value !== 'normal';

const isColour = (value: string): boolean => value === 'currentcolor' || !!colourFrom(value);
const isPaint = (value: string): boolean =>
  /^(none|context-(fill|stroke))$/.test(value) || !!urlFrom(value) || isColour(value);
const isSize = (value: string): boolean => (lengthFrom(value, 1) ?? -1) >= 0;

/** An invalid value gives way to the one that it would have overridden. */
const CHECKS: Readonly<Record<string, (value: string) => boolean>> = {
  color: isColour,
  'stop-color': isColour,
  fill: isPaint,
  stroke: isPaint,
  'stroke-width': isSize,
  'font-size': (value) => isSize(lookUp(FONT_SIZES, value) ?? value),
};

function fontLonghands(value: string): [string, string][] {
  const words = value.replace(/ ?\/ ?/, '/').split(/\s+/);
  const sizeIn = (word: string): string => word.split('/')[0]!.toLowerCase();
  const at = words.findIndex((word) => !/^[1-9]00$/.test(word) && CHECKS['font-size']!(sizeIn(word)));
  if (at < 0) return [];
  const before = (pattern: RegExp): string => words.slice(0, at).find((word) => pattern.test(word)) ?? 'normal';
  return [
    ['font-style', before(/^(italic|oblique)$/)],
    ['font-variant', before(/^small-caps$/)],
    ['font-weight', before(/^(bold|bolder|lighter|\d+)$/)],
    ['font-size', sizeIn(words[at]!)],
    ['font-family', words.slice(at + 1).join(' ')],
  ];
}

function longhands(property: string, value: string): [string, string][] {
  if (property === 'font') return fontLonghands(value);
  if (property === 'marker') return ['start', 'mid', 'end'].map((slot) => [`marker-${slot}`, value]);
  return PROPERTIES.has(property) || property.startsWith('--') ? [[property, value]] : [];
}

/** Variables that double one another would otherwise grow without end. */
const LONGEST_VARIABLE = 1000;

function withVariables(value: string, style: Readonly<Record<string, string | undefined>>): string {
  return value.replace(/var\(\s*(--[\w-]+)\s*(?:,((?:[^()]|\([^()]*\))*))?\)/g, (_, name: string, fallback = '') =>
    (style[name] ?? fallback.trim()).slice(0, LONGEST_VARIABLE),
  );
}

/** draw.io gives every colour for both themes. Paper is light. */
const inLightTheme = (value: string): string =>
  /^light-dark\(((?:[^(),]|\([^()]*\))*),/i.exec(value)?.[1]?.trim() ?? value;

/** Works out the style of each element. */
export class Styles {
  private readonly specified = new Map<SvgElement, Map<string, string>>();
  private readonly inPlace = new Map<SvgElement, Style>();

  constructor(
    private readonly cascade: Cascade,
    private readonly losses: Losses,
  ) {}

  /** The style of an element that inherits from `parent`, which under a `use` is not its parent in the file. */
  under(parent: Style, element: SvgElement): Style {
    const inherited: Readonly<Record<string, string | undefined>> = parent;
    const style: Record<string, string | undefined> = {};
    for (const property in inherited) if (!OWN_ONLY.has(property)) style[property] = inherited[property];

    const specified = this.specifiedFor(element);
    for (const [property, value] of specified)
      if (property.startsWith('--')) style[property] = withVariables(value, style);
    for (const [property, given] of specified) {
      const value = given.includes('var(') ? inLightTheme(withVariables(given, style)) || 'unset' : given;
      const inherits = value === 'inherit' || (value === 'unset' && !OWN_ONLY.has(property));
      if (inherits || (property === 'color' && value === 'currentcolor')) style[property] = inherited[property];
      else if (value === 'initial' || value === 'unset') style[property] = undefined;
      else if (property !== 'font-size') style[property] = value;
      else
        style[property] = String(
          lengthFrom(lookUp(FONT_SIZES, value) ?? value, fontSizeOf(parent), fontSizeOf(parent)) ?? MEDIUM,
        );
    }
    return style;
  }

  /** The style of an element where it stands in the file, which is what markers, clips and gradients have. */
  of(element: SvgElement): Style {
    const style = this.inPlace.get(element) ?? this.under(element.parent ? this.of(element.parent) : {}, element);
    this.inPlace.set(element, style);
    return style;
  }

  private specifiedFor(element: SvgElement): Map<string, string> {
    let values = this.specified.get(element);
    if (values) return values;
    this.specified.set(element, (values = new Map()));
    const { attributes } = element;
    const given = Object.entries(attributes).filter(([name]) => PROPERTIES.has(name)) as [string, string][];
    if (attributes['xml:space']) given.push(['white-space', attributes['xml:space'] === 'preserve' ? 'pre' : 'normal']);
    for (const { property, value } of this.cascade.declarationsFor(element)) given.push(...longhands(property, value));

    for (const [property, written] of given) {
      const text = inLightTheme(written.trim());
      const value = KEEPS_CASE.test(property) || /(url|var)\(/i.test(text) ? text : text.toLowerCase();
      const isValid = /^(inherit|initial|unset)$|var\(/.test(value) || (lookUp(CHECKS, property)?.(value) ?? true);
      if (isValid) values.set(property, value);
      else this.losses.add('value');
    }
    return values;
  }
}
