import { primitivesOf } from '../../scene/leaves';
import { shortfalls } from '../figure';
import { pgfDrawing, type PgfDrawing } from '../pgf/pgf';
import { bottomLeft } from '../tex/job';
import { packagesFor } from '../tex/packages';
import { passedOptions, preambleLines, runnablePreamble } from '../tex/preamble';
import { FONT_SETUP, laterLines } from '../tex/wrapping';
import type { Companion, ExportHost } from '../types';
import { linesOf, paragraphs } from './code';
import { frameLines } from './frames';
import type { Layout, PlacedFrame } from './layout';
import { geometryLines } from './page';
import { runningHeadLines } from './runningHeads';
import { missingIndexFrames, thumbTabLines } from './thumbTabs';

export type LayoutFile = 'package' | 'class' | 'document';

/** What a package, a class and a document have in common. */
export interface Definitions {
  /** They go before the class, which may load the packages that they are for. */
  readonly options: readonly string[];
  readonly lines: readonly string[];
  readonly packages: readonly string[];
  readonly companions: readonly Companion[];
}

const NORMAL_FONT = [
  '% Borders and dynamic frames would otherwise take the font in which the page happens to end.',
  '\\pretocmd{\\@ff@do@allframes}{\\normalfont\\normalsize}{}{}',
];

const FLUSH_LEFT = [
  '% flowfram centres text that is narrower than its frame, which would move shaped text out of its shape.',
  '\\patchcmd{\\@ff@box}{\\hss}{}{}{}',
];

async function borderOf(placed: PlacedFrame, layout: Layout, host: ExportHost): Promise<PgfDrawing | null> {
  const { frame, node, rectangle } = placed;
  const primitives = primitivesOf(node);
  // A missing bitmap gives even a frame with no border the wrong size.
  const telling = primitives.filter(({ kind }) => frame.border || kind === 'image');
  for (const warning of telling.flatMap((primitive) => shortfalls(primitive, true))) layout.warnings.add(warning);
  if (!frame.border) return null;
  const drawing = await pgfDrawing(node, bottomLeft(rectangle), layout.picture, host);
  for (const warning of drawing.warnings) layout.warnings.add(warning);
  return drawing;
}

const hasLabels = ({ frame, node }: PlacedFrame): boolean =>
  frame.border && primitivesOf(node).some(({ kind }) => kind === 'text');

export async function definitionsOf(layout: Layout, file: LayoutFile, host: ExportHost): Promise<Definitions> {
  const { picture, warnings } = layout;
  const { tex } = picture;
  const frames = [...layout.frames, ...missingIndexFrames(layout)];
  const borders: (PgfDrawing | null)[] = [];
  for (const frame of frames) borders.push(await borderOf(frame, layout, host));

  const isDocument = file === 'document';
  const loading = (line: string): string => (isDocument ? line : line.replace(/\\usepackage\b/g, '\\RequirePackage'));
  const load = (...names: string[]): string[] => [loading(`\\usepackage{${names.join(',')}}`)];
  const preamble = (code: string): string[] => {
    const lines = runnablePreamble(linesOf(code), warnings, true).map(loading);
    // In a package or class, what follows counts on @ being a letter still.
    return !isDocument && lines.some((line) => line.includes('\\makeatother')) ? [...lines, '\\makeatletter'] : lines;
  };

  const forLabels = packagesFor(new Set(borders.flatMap((border) => border?.names ?? [])), tex);
  const forBorders = ['pgf', ...forLabels.first];
  const forFrames = ['flowfram', ...(frames.some(({ shape }) => shape?.command === 'shapepar') ? ['shapepar'] : [])];
  // A package leaves the choice of fonts to its document.
  const fonts = file !== 'package' && frames.some(hasLabels) ? FONT_SETUP.map(loading) : [];
  const internals = paragraphs(
    NORMAL_FONT,
    frames.some(({ shape }) => shape) ? FLUSH_LEFT : [],
    runningHeadLines(layout),
  );
  const packages = [...forBorders, 'geometry', ...forFrames];
  const companions = new Map(borders.flatMap((border) => border?.companions ?? []).map((it) => [it.name, it]));

  return {
    options: [
      `\\PassOptionsToPackage{pages=${tex.absolutePages ? 'absolute' : 'relative'}}{flowfram}`,
      ...passedOptions(preambleLines(tex), [...packages, 'amsmath', 'amssymb', 'lmodern']),
    ],
    lines: paragraphs(
      [...fonts, ...load(...forBorders)],
      preamble(tex.preamble),
      [...load('geometry'), ...geometryLines(layout), ...load(...forFrames)],
      [...preamble(tex.midPreamble), ...laterLines(forLabels).map(loading)],
      ...frames.map((frame, i) => frameLines(frame, i, borders[i] ?? null, layout)),
      isDocument && !frames.some(({ frame }) => frame.kind === 'flow') ? ['\\onecolumn'] : [],
      isDocument ? ['\\makeatletter', ...internals, '\\makeatother'] : internals,
      thumbTabLines(layout),
      preamble(tex.endPreamble),
    ),
    packages,
    companions: [...companions.values()],
  };
}
