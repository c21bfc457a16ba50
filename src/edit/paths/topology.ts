import { flatten } from '../../geometry/outline';
import { lineTo } from '../../geometry/piece';
import { coincide, distance } from '../../geometry/point';
import type { Path, Segment } from '../../model/objects';
import { startOfSegment } from '../../model/pathGeometry';
import {
  closeRun,
  firstOf,
  isLonePoint,
  lastOf,
  onceRound,
  openRun,
  pathsFrom,
  reverseRun,
  runsOf,
  weld,
  withRuns,
  type Run,
} from './runs';
import { SAME_PLACE, withTwins } from './vertices';

/** Closes every open subpath, with a line unless its ends meet already. */
export function closePath(path: Path): Path {
  const runs = runsOf(path);
  const closed = runs.map(closeRun);
  return closed.some((run, i) => run !== runs[i]) ? withRuns(path, closed) : path;
}

/** Opens every closed subpath. A straight closing edge is removed, and a curved one kept. */
export function openPath(path: Path): Path {
  const runs = runsOf(path);
  if (!path.closed && !runs.some(({ closed }) => closed)) return path;
  const open = (run: Run): Run => openRun(run.closed && lastOf(run).handleOut ? onceRound(run, 0) : run.joints);
  return withRuns(path, runs.map(open));
}

export const reversePath = (path: Path): Path => withRuns(path, runsOf(path).map(reverseRun).reverse());

/** The stretches of a run between the chosen vertices. */
function cutRun(run: Run, cuts: ReadonlySet<number>): Run[] {
  const firstCut = run.joints.findIndex(({ index }) => cuts.has(index));
  if (firstCut < 0 || isLonePoint(run)) return [run];
  const joints = run.closed ? onceRound(run, firstCut) : run.joints;
  const ends = [...joints.keys()].filter((i) => i === joints.length - 1 || (i > 0 && cuts.has(joints[i]!.index)));
  if (!run.closed && ends.length === 1) return [run];
  return ends.map((end, i) => openRun(joints.slice(ends[i - 1] ?? 0, end + 1)));
}

/** Cuts the path at the vertices. A loop opens at its first cut, and each further cut begins a new path. */
export function breakAt(path: Path, indices: readonly number[]): Path[] {
  const cuts = withTwins(path, indices);
  const parts: Run[][] = [[]];
  let isCut = false;
  for (const run of runsOf(path)) {
    const [first, ...rest] = cutRun(run, cuts);
    isCut ||= first !== run;
    parts.at(-1)!.push(first!);
    parts.push(...rest.map((stretch) => [stretch]));
  }
  return isCut ? pathsFrom(path, parts) : [path];
}

const reverseRuns = (runs: readonly Run[]): Run[] => runs.map(reverseRun).reverse();

/** `head` and then `tail`, with a line between them unless they touch. */
function splice(head: readonly Run[], tail: readonly Run[]): Run[] {
  const [before, after] = [head.at(-1)!, tail[0]!];
  if (before.closed || after.closed) return [...head, ...tail];
  const [end, start] = [lastOf(before), firstOf(after)];
  const seam = coincide(end.point, start.point, SAME_PLACE) ? [weld(end, start)] : [end, start];
  const joints = [...before.joints.slice(0, -1), ...seam, ...after.joints.slice(1)];
  return [...head.slice(0, -1), { joints, closed: false }, ...tail.slice(1)];
}

/**
 * Ties open paths together at their nearest ends. The first of at least one path gives the identity, the style and
 * the direction. A closed path has no end to tie, and comes along as a subpath of its own.
 */
export function joinPaths(paths: readonly Path[]): Path {
  if (paths.length === 1) return paths[0]!;
  const isOpen = (runs: readonly Run[]): boolean => !runs[0]!.closed && !runs.at(-1)!.closed;
  const all = paths.map(runsOf);
  const waiting = new Set(all.filter(isOpen).map((runs) => [runs, reverseRuns(runs)]));
  let chain: Run[] = [];
  while (waiting.size > 0) {
    const [next] = waiting;
    let best = { ways: next!, head: chain, tail: next![0]!, apart: Infinity };
    for (const ways of chain.length > 0 ? waiting : []) {
      for (const [head, tail] of ways.flatMap((runs) => [[chain, runs] as const, [runs, chain] as const])) {
        const apart = distance(lastOf(head.at(-1)!).point, firstOf(tail[0]!).point);
        if (apart < best.apart) best = { ways, head, tail, apart };
      }
    }
    chain = chain.length > 0 ? splice(best.head, best.tail) : best.tail;
    waiting.delete(best.ways);
  }
  return withRuns(paths[0]!, [...chain, ...all.filter((runs) => !isOpen(runs)).flat()]);
}

/** One compound path, with the identity and style of the first of at least one path. */
export const mergePaths = (paths: readonly Path[]): Path =>
  paths.length === 1 ? paths[0]! : withRuns(paths[0]!, paths.flatMap(runsOf));

/** One path for each subpath that draws something. */
export function separatePath(path: Path): Path[] {
  const runs = runsOf(path).filter((run) => !isLonePoint(run));
  return runs.length < 2
    ? [path]
    : pathsFrom(
        path,
        runs.map((run) => [run]),
      );
}

/** Replaces each curve by lines that stay within `tolerance` of it. */
export function toPolygon(path: Path, tolerance: number): Path {
  if (!(tolerance > 0) || !path.segments.some(({ kind }) => kind === 'curve')) return path;
  const segments = path.segments.flatMap((segment, i): Segment[] => {
    if (segment.kind !== 'curve') return [segment];
    return flatten({ start: startOfSegment(path, i), pieces: [segment], closed: false }, tolerance)
      .slice(1)
      .map(lineTo);
  });
  return { ...path, segments, anchors: [] };
}
