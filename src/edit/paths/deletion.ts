import { endDirection, pointAt, startDirection } from '../../geometry/piece';
import { times, type Point } from '../../geometry/point';
import type { Path } from '../../model/objects';
import { fitCubic } from './fitCubic';
import {
  closeRun,
  edgeBetween,
  firstOf,
  isLonePoint,
  onceRound,
  openRun,
  runsOf,
  withRuns,
  type Joint,
  type Run,
} from './runs';
import { seamsOf, withTwins } from './vertices';

const SAMPLES = Array.from({ length: 16 }, (_, i) => (i + 1) / 16);
const ROUNDS = 40;

/** The handles of one segment that stands in for all between the first joint and the last. Lines give a line. */
function bridge(joints: readonly Joint[]): [handleOut: Point | null, handleIn: Point | null] {
  const edges = joints.slice(1).map((joint, i) => edgeBetween(joints[i]!, joint));
  if (edges.length === 1 || edges.every(({ piece }) => piece.kind === 'line')) {
    return [joints[0]!.handleOut, joints.at(-1)!.handleIn];
  }
  const [first, last] = [edges[0]!, edges.at(-1)!];
  const samples = [first.from, ...edges.flatMap(({ from, piece }) => SAMPLES.map((t) => pointAt(from, piece, t)))];
  const arriving = endDirection(last.from, last.piece);
  const { curve } = fitCubic(
    samples,
    [startDirection(first.from, first.piece), arriving && times(arriving, -1)],
    ROUNDS,
  );
  return [curve.c1, curve.c2];
}

/** What is left of a run, or null if that draws nothing. */
function without(run: Run, doomed: ReadonlySet<number>): Run | null {
  const stays = ({ index }: Joint): boolean => !doomed.has(index);
  if (run.joints.every(stays)) return run;
  if (run.joints.filter(stays).length < 2) return null;

  const joints = run.closed ? onceRound(run, run.joints.findIndex(stays)) : run.joints;
  const positions = [...joints.keys()].filter((i) => stays(joints[i]!));
  const bridges = positions.slice(1).map((end, i) => bridge(joints.slice(positions[i], end + 1)));
  const kept = positions.map((position, i) => ({
    ...joints[position]!,
    handleIn: bridges.at(i - 1)![1],
    handleOut: bridges[i]?.[0] ?? null,
  }));
  if (!run.closed) return openRun(kept);
  const enclosesArea = bridges.length > 2 || bridges.some(([handle]) => handle);
  return { joints: kept.slice(0, -1), closed: enclosesArea };
}

/** The curve that replaces several stays near them. Null if too little remains to make a path. */
export function deleteVertices(path: Path, indices: readonly number[]): Path | null {
  const doomed = withTwins(path, indices);
  if (doomed.size === 0) return path;
  const loopStarts = new Set(seamsOf(path).map(([start]) => start));
  const losesItsSeam = (run: Run): boolean => loopStarts.has(firstOf(run).index) && doomed.has(firstOf(run).index);
  const runs = runsOf(path).flatMap((run) => without(losesItsSeam(run) ? closeRun(run) : run, doomed) ?? []);
  // Lone points are worth keeping only as places for markers.
  const isMarked = runs.length > 1 && path.stroke.midMarker !== null;
  return isMarked || !runs.every(isLonePoint) ? withRuns(path, runs) : null;
}
