import { point, type Point } from '../../geometry/point';
import type { Picture } from '../../model/picture';
import type { SceneNode } from '../../scene/types';
import { bottomLeft, declarationsOf, finishJob, loadTexFigure, startJob, type TexJob } from '../tex/job';
import { pgfPoint } from '../tex/pgfPaths';
import { Space } from '../tex/space';
import { wrappingOf } from '../tex/wrapping';
import type { Companion, Exporter, ExportHost } from '../types';
import { PgfPainter } from './painter';

function paint(nodes: readonly SceneNode[], job: TexJob): string[] {
  const painter = new PgfPainter(job);
  for (const node of nodes) painter.node(node);
  return painter.lines;
}

export const exportPgf: Exporter = async (picture, options, host) => {
  const { root, area, needsClip, job } = await loadTexFigure(picture, options, host);
  const body = paint(root.children, job);
  const corners = [bottomLeft(area), point(area.maxX, area.minY)].map((corner) => `{${pgfPoint(corner, job.space)}}`);
  const { head, foot } = wrappingOf('pgf', picture, job, options.document);
  const lines = [
    ...head,
    '\\begin{pgfpicture}',
    `\\pgfpathrectanglecorners${corners.join('')}`,
    `\\pgfusepath{${needsClip ? 'clip' : 'use as bounding box'}}`,
    ...declarationsOf(job),
    ...body,
    '\\end{pgfpicture}%',
    ...foot,
  ];
  return finishJob(lines, job);
};

/** One object as PGF, for a `pgfpicture` of the caller's. It has no `#` and no blank line, unless a label does. */
export interface PgfDrawing {
  /** They go inside the picture, before the lines. */
  readonly declarations: readonly string[];
  readonly lines: readonly string[];
  /** The names of its labels' commands and environments. */
  readonly names: readonly string[];
  readonly warnings: readonly string[];
  readonly companions: readonly Companion[];
}

/** `node` belongs to the picture's typeset scene, and `origin` is the point of the page that becomes (0, 0). */
export async function pgfDrawing(
  node: SceneNode,
  origin: Point,
  picture: Picture,
  host: ExportHost,
): Promise<PgfDrawing> {
  const job = await startJob(node, new Space(origin, picture.storageUnit), picture, host);
  const lines = paint([node], job);
  return {
    declarations: declarationsOf(job),
    lines,
    names: [...(job.labels?.names ?? [])],
    warnings: [...job.warnings],
    companions: await job.bitmaps.companions(),
  };
}
