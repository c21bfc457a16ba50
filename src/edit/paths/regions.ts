/// <reference types="paper" />
import { edgesOf, type FillRule, type Outline, type Subpath } from '../../geometry/outline';
import { curveTo, lineTo } from '../../geometry/piece';
import { add, point, type Point } from '../../geometry/point';

/** What filling an outline covers. Open subpaths count as closed. */
export interface Region {
  readonly outline: Outline;
  readonly rule: FillRule;
}

export type Operation = 'union' | 'intersect' | 'subtract' | 'exclude';

type Paper = typeof import('paper/dist/paper-core');

const METHODS = { union: 'unite', intersect: 'intersect', subtract: 'subtract', exclude: 'exclude' } as const;

/** In bp². Rounding leaves such slivers where edges lie on each other. */
const LEAST_AREA = 1e-6;

async function loadPaper(): Promise<Paper> {
  const { default: library } = await import('paper/dist/paper-core');
  if (!library.project) {
    library.settings.insertItems = false;
    new library.Project(new library.Size(1, 1));
  }
  return library;
}

function toItem(library: Paper, { outline, rule }: Region): paper.PathItem {
  const children = outline.map((subpath) => {
    const path = new library.Path();
    path.moveTo(subpath.start);
    for (const { piece } of edgesOf(subpath)) {
      if (piece.kind === 'line') path.lineTo(piece.to);
      else path.cubicCurveTo(piece.c1, piece.c2, piece.to);
    }
    path.closePath();
    return path;
  });
  return new library.CompoundPath({ children, fillRule: rule });
}

function toSubpath({ curves, firstSegment }: paper.Path): Subpath {
  const plain = ({ x, y }: Point): Point => point(x, y);
  const pieces = curves.map((curve) => {
    const to = plain(curve.point2);
    return curve.isStraight() ? lineTo(to) : curveTo(add(curve.point1, curve.handle1), add(to, curve.handle2), to);
  });
  return { start: plain(firstSegment.point), pieces, closed: true };
}

function fromItem(item: paper.PathItem): Outline {
  const paths = (item.children ?? [item]) as paper.Path[];
  return paths.filter(({ area }) => Math.abs(area) > LEAST_AREA).map(toSubpath);
}

/** Halves the list, so that a large result is not gone through again for each small part. */
function uniteAll(library: Paper, regions: readonly Region[]): paper.PathItem {
  if (regions.length < 2)
    return toItem(library, regions[0] ?? { outline: [], rule: 'nonzero' }).unite(new library.Path());
  const half = regions.length >> 1;
  return uniteAll(library, regions.slice(0, half)).unite(uniteAll(library, regions.slice(half)));
}

/**
 * Applies the operation to the operands in turn. Each operand is all that any of its regions covers.
 * No edges of the result cross, and its holes run backwards, so either fill rule gives the same area.
 */
export async function combineRegions(operands: readonly (readonly Region[])[], operation: Operation): Promise<Outline> {
  if (operands.length === 0) return [];
  const library = await loadPaper();
  const items = operands.map((regions) => uniteAll(library, regions));
  return fromItem(items.reduce((result, item) => result[METHODS[operation]](item)));
}
