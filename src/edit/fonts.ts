import type { LatexFont, Lettering, ScreenFont } from '../model/text';
import { screenFontFor } from '../typeset/declarations';

type Fonts = Pick<Lettering, 'font' | 'latex'>;

const SCREEN_PARTS = { family: 'family', series: 'weight', shape: 'shape', size: 'size' } as const;

/** Sets one declaration. The screen font follows in what that changes, and keeps the rest. */
export function withDeclaration(
  { font, latex }: Fonts,
  part: keyof LatexFont,
  code: string,
  normalSize: number,
): Fonts {
  const changed = { ...latex, [part]: code };
  const [was, now] = [screenFontFor(latex, normalSize), screenFontFor(changed, normalSize)];
  const follows = (key: keyof ScreenFont): boolean =>
    key === SCREEN_PARTS[part] || (key === 'size' ? was.size.value !== now.size.value : was[key] !== now[key]);
  const following = Object.values(SCREEN_PARTS)
    .filter(follows)
    .map((key) => [key, now[key]]);
  return { latex: changed, font: { ...font, ...Object.fromEntries(following) } };
}
