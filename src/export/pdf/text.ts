import { decimal } from '../../geometry/decimal';
import { apply, compose, invert, offsetOf, scaling, type Matrix } from '../../geometry/matrix';
import { point } from '../../geometry/point';
import type { Glyph } from '../../typeset/types';
import { matrixText } from '../numbers';
import { UNITS_PER_EM, type FontGlyphs } from './fonts';

/** Glyphs of one font, size and colour on one baseline, which one operator shows. */
interface Run {
  readonly first: Glyph;
  readonly font: string;
  /** From the layout's frame to the em square of the first glyph. */
  readonly toRun: Matrix;
  shown: string;
  /** Where the viewer's pen is, in em. */
  pen: number;
}

const NOISE = 1e-6;
/** In em: wider than a kern, and narrower than the space between words. */
const LEAST_SPACE = 0.2;

const hex = (unit: number): string => unit.toString(16).padStart(4, '0');

/** How far along the run's baseline the glyph stands, in em. Null if it does not belong there. */
function placeIn(run: Run, glyph: Glyph, font: string): number | null {
  const isAlike = [0, 1, 2, 3].every((i) => Math.abs(glyph.matrix[i]! - run.first.matrix[i]!) < NOISE);
  if (!isAlike || font !== run.font || glyph.colour !== run.first.colour) return null;
  const { x, y } = apply(run.toRun, offsetOf(glyph.matrix));
  return Math.abs(y) < NOISE ? x : null;
}

function runsOf(glyphs: readonly Glyph[], fonts: FontGlyphs): Run[] {
  const runs: Run[] = [];
  for (const glyph of glyphs) {
    const [inFont, toRun] = [fonts.get(glyph.shape), invert(glyph.matrix)];
    if (!inFont || !toRun) continue;
    const [{ font, advance }, code] = [inFont, hex(inFont.code)];
    const run = runs.at(-1);
    const place = run ? placeIn(run, glyph, font) : null;
    if (!run || place === null) {
      runs.push({ first: glyph, font, toRun, shown: code, pen: advance });
      continue;
    }
    const kern = decimal((run.pen - place) * UNITS_PER_EM, 1);
    run.shown += kern === '0' ? code : `>${kern}<${code}`;
    run.pen += advance - Number(kern) / UNITS_PER_EM;
  }
  return runs;
}

export interface TextRun {
  readonly colour: Glyph['colour'];
  /** For use inside a text object. */
  readonly operators: string;
}

/** Places those of the glyphs that are in a font. */
export const textRuns = (glyphs: readonly Glyph[], matrix: Matrix, fonts: FontGlyphs, places: number): TextRun[] =>
  runsOf(glyphs, fonts).map(({ first, font, shown }) => ({
    colour: first.colour,
    operators: `${font} 1 Tf ${matrixText(compose(matrix, first.matrix, scaling(1, -1)), places)} Tm [<${shown}>] TJ`,
  }));

function isSpaceBetween(before: Glyph, after: Glyph): boolean {
  const toAfter = invert(after.matrix);
  if (!toAfter || before.shape.text === ' ' || after.shape.text === ' ') return false;
  const end = apply(toAfter, apply(before.matrix, point(before.shape.advance, 0)));
  return end.x < -LEAST_SPACE || Math.abs(end.y) > 1;
}

/** The operator that opens a span with the glyphs' words. Viewers would take letters along a curve one by one. */
export function wordsSpan(glyphs: readonly Glyph[]): string {
  const words = glyphs.map(
    (glyph, i) => (i > 0 && isSpaceBetween(glyphs[i - 1]!, glyph) ? ' ' : '') + glyph.shape.text,
  );
  const utf16 = `\ufeff${words.join('')}`.replace(/[^]/g, (unit) => hex(unit.charCodeAt(0)));
  return `/Span << /ActualText <${utf16}> >> BDC`;
}
