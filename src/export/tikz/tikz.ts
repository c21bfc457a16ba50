import { point } from '../../geometry/point';
import { diagramOf } from '../../model/diagram';
import type { ObjectId } from '../../model/objects';
import type { Picture } from '../../model/picture';
import { primitivesOf } from '../../scene/leaves';
import { bottomLeft, codeOf, declarationsOf, finishJob, loadTexFigure, type TexFigure, type TexJob } from '../tex/job';
import { enclosed, indented, LINE_WIDTH } from '../tex/lines';
import { wrappingOf } from '../tex/wrapping';
import { DEFAULT_EXPORT_OPTIONS, type Exporter, type ExportHost, type ExportOptions } from '../types';
import { Definitions } from './definitions';
import { findsItsOwnBox, skeletonCorner } from './extent';
import { NODE_SETTINGS } from './nodes';
import { bodyOf, type Body } from './objects';
import { coordinate } from './paths';
import { changedSettings, TIKZ_PEN, usualPen } from './pens';
import { linesOfStatement, spelledOut } from './statement';
import { stealthHeads } from './stealth';
import { Styles } from './styles';
import { touchingHeads, usualHead } from './tips';
import type { Writing } from './writing';

/** Counted from 0. */
export interface LineRange {
  readonly first: number;
  readonly last: number;
}

export interface TikzListing {
  readonly code: string;
  /** The lines of each object, at any depth. One that writes nothing has no entry. */
  readonly lines: ReadonlyMap<ObjectId, LineRange>;
  readonly warnings: readonly string[];
}

/** `black` keeps the figure's colours in a document whose text has another. */
function pictureOptions({ space, pen }: Writing, { statements }: Body): string[] {
  const hasNodes = statements.some(
    ({ command, body }) =>
      command === '\\node' || body?.some((word) => typeof word !== 'string' || word.includes(' node')),
  );
  return [
    ...(space.unit === 'cm' ? [] : [`x=1${space.unit}`, `y=1${space.unit}`]),
    'black',
    ...changedSettings(pen, TIKZ_PEN),
    ...(hasNodes ? NODE_SETTINGS : []),
  ];
}

/** All that the picture defines. It stands inside the picture, which keeps it from the document round it. */
function definitionLines(writing: Writing, styles: Styles): string[] {
  const { arrowTips, usualTip, hasLoops, pics } = writing.definitions;
  const keys = [
    ...(usualTip ? [[`>=${usualTip}`]] : []),
    ...(hasLoops ? [['every loop/.style={}']] : []),
    ...styles.definitions,
    ...pics,
  ];
  const listed = keys.flatMap((lines) => enclosed('', lines, ','));
  const short = `\\tikzset{${keys[0]?.[0]}}`;
  const tikzset =
    listed.length === 1 && short.length < LINE_WIDTH - 1 ? [short] : ['\\tikzset{', ...indented(listed), '}'];
  return [...declarationsOf(writing), ...arrowTips, ...(keys.length > 0 ? tikzset : [])];
}

function boundingLines({ root, area, needsClip, job }: TexFigure, options: ExportOptions): string[] {
  if (!options.document && options.bounds === 'image' && options.margin === 0 && findsItsOwnBox(root, area)) return [];
  const corners = [bottomLeft(area), point(area.maxX, area.minY)].map((corner) => coordinate(corner, job.space));
  return [`${needsClip ? '\\clip' : '\\useasboundingbox'} ${corners.join(' rectangle ')};`];
}

async function writeTikz(
  picture: Picture,
  options: ExportOptions,
  host: ExportHost,
): Promise<{ lines: string[]; ranges: Map<ObjectId, LineRange>; job: TexJob }> {
  const figure = await loadTexFigure(picture, options, host, options.bounds === 'image' ? skeletonCorner : undefined);
  const { root, job } = figure;
  const primitives = primitivesOf(root);
  const diagram = diagramOf(picture.root);
  const writing: Writing = {
    ...job,
    pen: usualPen(primitives, job.space),
    usualHead: usualHead(primitives),
    touchingHeads: touchingHeads(root, diagram),
    stealthHeads: stealthHeads(job.space.scale === 1 ? primitives : []),
    definitions: new Definitions(),
    inCopy: false,
  };
  const body = bodyOf(root, diagram, writing);
  const styles = new Styles(body.statements);
  const { head, foot } = wrappingOf('tikz', picture, job, options.document);
  const lines = [
    ...head,
    ...linesOfStatement(
      { command: '\\begin{tikzpicture}', options: pictureOptions(writing, body), end: '' },
      spelledOut,
      0,
    ),
    ...indented([...definitionLines(writing, styles), ...boundingLines(figure, options)]),
  ];

  const starts = body.statements.map((statement) => {
    const start = lines.length;
    for (const line of linesOfStatement(statement, styles.optionsFor, 1)) lines.push(line);
    return start;
  });
  starts.push(lines.length);
  const ranges = new Map<ObjectId, LineRange>();
  for (const [id, [from, to]] of body.spans) {
    if (starts[to]! > starts[from]!) ranges.set(id, { first: starts[from]!, last: starts[to]! - 1 });
  }
  lines.push('\\end{tikzpicture}%', ...foot);
  return { lines, ranges, job };
}

export const exportTikz: Exporter = async (picture, options, host) => {
  const { lines, job } = await writeTikz(picture, options, host);
  return finishJob(lines, job);
};

/** The same code as `exportTikz`, for showing beside the drawing. */
export async function tikzListing(
  picture: Picture,
  options: Partial<ExportOptions>,
  host: ExportHost,
): Promise<TikzListing> {
  const { lines, ranges, job } = await writeTikz(picture, { ...DEFAULT_EXPORT_OPTIONS, ...options }, host);
  return { code: codeOf(lines), lines: ranges, warnings: [...job.warnings] };
}
