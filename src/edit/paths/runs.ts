import type { Edge } from '../../geometry/outline';
import { curveTo, lineTo } from '../../geometry/piece';
import { coincide } from '../../geometry/point';
import { newIdentity, type Path, type Segment } from '../../model/objects';
import { areInLine, SAME_PLACE, spansOf, verticesOf, withVertices, type Vertex } from './vertices';

/** A vertex that remembers its number in the path, which is also that of the segment that leaves it. */
export interface Joint extends Vertex {
  readonly index: number;
}

/** A subpath in the form that is easiest to cut and splice: a closed one lists its start once. */
export interface Run {
  readonly joints: readonly Joint[];
  readonly closed: boolean;
}

export const firstOf = ({ joints }: Run): Joint => joints[0]!;
export const lastOf = ({ joints }: Run): Joint => joints.at(-1)!;

export const isLonePoint = (run: Run): boolean => run.joints.length === 1 && !firstOf(run).handleOut;

export const edgeBetween = (from: Vertex, to: Vertex): Edge => ({
  from: from.point,
  piece: from.handleOut && to.handleIn ? curveTo(from.handleOut, to.handleIn, to.point) : lineTo(to.point),
});

/** An open run, with no handles sticking out of its ends. */
export function openRun(joints: readonly Joint[]): Run {
  const trimmed = joints.map((joint, i) => ({
    ...joint,
    ...(i === 0 && { handleIn: null, smooth: false }),
    ...(i === joints.length - 1 && { handleOut: null, smooth: false }),
  }));
  return { joints: trimmed, closed: false };
}

/** One joint in place of two that lie on each other. */
export function weld({ handleIn }: Joint, leaving: Joint): Joint {
  return { ...leaving, handleIn, smooth: areInLine(handleIn, leaving.point, leaving.handleOut) };
}

export function closeRun(run: Run): Run {
  if (run.closed || run.joints.length < 2) return run;
  const [first, last] = [firstOf(run), lastOf(run)];
  const meet = coincide(first.point, last.point, SAME_PLACE) && (run.joints.length > 2 || last.handleIn);
  return { joints: meet ? [weld(last, first), ...run.joints.slice(1, -1)] : run.joints, closed: true };
}

/** The joints of a closed run, once round from the one at `position` and back to it. */
export const onceRound = ({ joints }: Run, position: number): Joint[] => [
  ...joints.slice(position),
  ...joints.slice(0, position + 1),
];

/** A closed run keeps its start. */
export function reverseRun(run: Run): Run {
  const joints = run.closed ? onceRound(run, 0).slice(1) : run.joints;
  const turned = joints.map((joint) => ({ ...joint, handleIn: joint.handleOut, handleOut: joint.handleIn }));
  return { joints: turned.reverse(), closed: run.closed };
}

export function runsOf(path: Path): Run[] {
  const joints = verticesOf(path).map((vertex, index) => ({ ...vertex, index }));
  if (path.closed) joints.push(joints[0]!);
  return spansOf(path).map(({ first, last, closed }) => {
    if (path.closed && first === 0 && last === path.segments.length) return { joints: joints.slice(0, -1), closed };
    const run = openRun(joints.slice(first, last + 1));
    return closed ? closeRun(run) : run;
  });
}

/** `path` redrawn along `runs`, which must make at least one segment. */
export function withRuns(path: Path, runs: readonly Run[]): Path {
  const vertices: Vertex[] = [];
  const kinds: Segment['kind'][] = [];
  for (const run of runs) {
    const joints = run.closed ? onceRound(run, 0) : run.joints;
    joints.forEach((joint, i) => {
      const next = joints[i + 1];
      vertices.push(joint);
      kinds.push(next ? edgeBetween(joint, next).piece.kind : run.closed ? 'closing-move' : 'gap');
    });
  }
  const last = runs.at(-1)!;
  if (!last.closed) return withVertices(path, vertices, kinds.slice(0, -1));
  const isOneLoop = runs.length === 1 && last.joints.length > 1;
  return isOneLoop ? withVertices(path, last.joints, kinds.slice(0, -1)) : withVertices(path, vertices, kinds);
}

/** One path for each list of runs. The first keeps the identity. */
export const pathsFrom = (path: Path, parts: readonly (readonly Run[])[]): Path[] =>
  parts.map((runs, i) => withRuns(i === 0 ? path : { ...path, ...newIdentity() }, runs));
