import { containsBox, grow, type Box } from '../../geometry/box';
import { point, type Point } from '../../geometry/point';
import type { Picture } from '../../model/picture';
import { labelSource } from '../../model/text';
import { visibleBox } from '../../scene/bounds';
import { sceneContext } from '../../scene/context';
import { primitivesOf } from '../../scene/leaves';
import type { SceneNode, TextPrimitive } from '../../scene/types';
import { loadFigure, type Figure } from '../figure';
import type { Exported, ExportHost, ExportOptions } from '../types';
import { Bitmaps } from './bitmaps';
import type { Labels, SetText } from './labels';
import { memoryWarnings } from './memory';
import { Palette } from './palette';
import { fitToRange } from './range';
import { Shadings } from './shadings';
import { RESOLUTION, type Space } from './space';

/** What the writers of one TeX picture share. Its parts gather declarations and warnings as they are used. */
export interface TexJob {
  readonly space: Space;
  readonly palette: Palette;
  readonly shadings: Shadings;
  /** Null with no text and no preamble, which saves loading all that Ajar knows of LaTeX. */
  readonly labels: Labels | null;
  readonly bitmaps: Bitmaps;
  /** TikZ's libraries. */
  readonly libraries: Set<string>;
  readonly warnings: Set<string>;
}

const wordsOf = (code: string): string[] => code.match(/[a-zA-Z\d]+/g) ?? [];

/** The canvas knows names such as ForestGreen, which a document has only if it gives xcolor an option. */
async function provideColours(palette: Palette, usersCode: readonly string[], preamble: string): Promise<void> {
  const uses = usersCode.flatMap(
    (code) => code.match(/\\(textcolor|color|colorbox)\{[^}]*|\\fcolorbox(\{[^}]*\}){2}/g) ?? [],
  );
  const names = new Set(uses.flatMap(wordsOf).filter((word) => /^[A-Z]/.test(word)));
  if (names.size === 0) return;
  const { fromChannels, furtherColours } = await import('../../typeset/tex/colours');
  const known = furtherColours(preamble);
  for (const name of names) if (known[name]) palette.provide(name, fromChannels(known[name]));
}

/** For drawing `node`, which belongs to the picture's typeset scene. */
export async function startJob(node: SceneNode, space: Space, picture: Picture, host: ExportHost): Promise<TexJob> {
  const context = sceneContext(picture, host);
  const texts = primitivesOf(node).filter((primitive) => primitive.kind === 'text');
  const writer = texts.length > 0 || context.tex.preamble !== '' ? await import('./labels') : null;
  await writer?.loadLetters(texts, context);
  const usersCode = [context.tex.preamble, ...texts.map(({ lettering }) => labelSource(lettering))];
  const palette = new Palette(usersCode.flatMap(wordsOf));
  await provideColours(palette, usersCode, context.tex.preamble);
  const warnings = new Set<string>();
  return {
    space,
    palette,
    shadings: new Shadings(palette),
    labels: writer && new writer.Labels(context, space, warnings),
    bitmaps: new Bitmaps(host, space, warnings),
    libraries: new Set(),
    warnings,
  };
}

/** `text` is part of what the job was started for. */
export const setText = ({ labels }: TexJob, text: TextPrimitive): SetText => labels!.set(text);

/** The colours and shadings that the code written so far uses. They go inside the picture, which keeps them local. */
export const declarationsOf = ({ palette, shadings }: TexJob): string[] => [
  ...palette.definitions,
  ...shadings.declarations,
];

/** A figure that is within TeX's range. */
export interface TexFigure {
  readonly root: SceneNode;
  readonly area: Box;
  /** Whether something sticks out of the area. */
  readonly needsClip: boolean;
  readonly job: TexJob;
}

export const bottomLeft = (box: Box): Point => point(box.minX, box.maxY);

export async function loadTexFigure(
  picture: Picture,
  options: ExportOptions,
  host: ExportHost,
  originOf: (figure: Figure) => Point = ({ area }) => bottomLeft(area),
): Promise<TexFigure> {
  const figure = await loadFigure(picture, options, host, true);
  const { area } = figure;
  const { root, space, warnings } = fitToRange(figure.root, area, originOf(figure), picture.storageUnit);
  const job = await startJob(root, space, picture, host);
  for (const warning of [...figure.warnings, ...warnings, ...memoryWarnings(root)]) job.warnings.add(warning);
  const shown = options.bounds === 'image' && options.margin >= 0 ? null : visibleBox(root);
  return { root, area, job, needsClip: shown !== null && !containsBox(grow(area, RESOLUTION), shown) };
}

export const codeOf = (lines: readonly string[]): string => `${lines.join('\n')}\n`;

export async function finishJob(lines: readonly string[], { bitmaps, warnings }: TexJob): Promise<Exported> {
  return {
    bytes: new TextEncoder().encode(codeOf(lines)),
    warnings: [...warnings],
    companions: await bitmaps.companions(),
  };
}
