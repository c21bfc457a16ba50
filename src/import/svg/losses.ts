/** What SVG can say and a drawing cannot, each with what was done instead. */
const REMARKS = {
  script: 'Scripts and animations were left out',
  entity: 'Entities were not expanded',
  outside: 'References to other files were not followed',
  link: 'Hyperlinks were dropped, and what they hold was kept',
  dangling: 'References to missing elements were ignored',
  cycle: 'Elements that refer to themselves were drawn only once',
  foreign: 'Foreign objects, flowed text and unknown elements were left out',
  html: 'HTML became plain labels, centred in its box',
  rule: 'Conditional, nested or unreadable style rules were ignored',
  value: 'Unreadable values were ignored',
  pathData: 'Paths with an error in their data were drawn up to the error',
  vast: 'Objects with numbers out of range were left out',
  filter: 'Filters and blend modes were not applied',
  mask: 'Masks were not applied',
  pattern: 'Pattern paints were replaced by their fallback colour, or by none',
  gradient: 'Gradients were replaced by the nearest that the format has',
  opacity: 'Opacity was given to each part of an object or group, so overlaps show through',
  stretched: 'Stretched strokes were given one even width',
  clip: 'Objects that a clip cuts were kept whole',
  overhang: 'Lines at the edge of a clip keep their full width',
  image: 'Images that are damaged, or not PNG, JPEG or GIF, were left out',
  imageOpacity: 'Translucent images were made opaque',
  pixelated: 'Images that ask for sharp pixels are smoothed',
  webFont: 'Fonts in style sheets were replaced by the nearest that Ajar has',
  glyphs: 'Texts in a font that the file defines became shapes',
  lettering: 'Texts lost their spacing, decoration, direction or outline width',
} as const;

export type Loss = keyof typeof REMARKS;

export class Losses {
  private readonly counts = new Map<Loss, number>();

  add(loss: Loss): void {
    this.counts.set(loss, (this.counts.get(loss) ?? 0) + 1);
  }

  sentences(): string[] {
    return [...this.counts].map(([loss, count]) => `${REMARKS[loss]} (${count}).`);
  }
}
