import { curveTo, pointAt, velocityAt, type Curve } from '../../geometry/piece';
import { add, clamp, distance, dot, lerp, point, subtract, times, type Point } from '../../geometry/point';

/** The unit directions in which the two handles must point from their ends. Null leaves one free. */
export type Tangents = readonly [start: Point | null, end: Point | null];

export interface Fit {
  readonly curve: Curve;
  /** The parameter that stands for each sample. */
  readonly parameters: readonly number[];
}

const ANY_DIRECTION = [point(1, 0), point(0, 1)];

/** A slight pull towards handles of a third of the length, which decides when there are too few samples. */
const STIFFNESS = 1e-4;

/** The distance along the polygon to each of its corners. */
export function arcLengths(points: readonly Point[]): number[] {
  let length = 0;
  return points.map((p, i) => (length += distance(points[i - 1] ?? p, p)));
}

/** Solves a symmetric, positive definite system. Each row ends with its right-hand side. */
function solve(rows: number[][]): number[] {
  rows.forEach((pivot, i) => {
    for (const row of rows) {
      if (row === pivot) continue;
      const factor = row[i]! / pivot[i]!;
      pivot.forEach((value, j) => (row[j]! -= factor * value));
    }
  });
  return rows.map((row, i) => row.at(-1)! / row[i]!);
}

/** The handles that bring the curve nearest to the samples at the given parameters, by least squares. */
function bestCurve(
  samples: readonly Point[],
  parameters: readonly number[],
  tangents: Tangents,
  length: number,
): Curve {
  const ends = [samples[0]!, samples.at(-1)!] as const;
  const guess = (side: 0 | 1): Point => {
    const tangent = tangents[side];
    return tangent ? add(ends[side], times(tangent, length / 3)) : lerp(ends[0], ends[1], (side + 1) / 3);
  };
  const plain = curveTo(guess(0), guess(1), ends[1]);
  const unknowns = ([0, 1] as const).flatMap((side) => {
    const tangent = tangents[side];
    return (tangent ? [tangent] : ANY_DIRECTION).map((along) => ({ side, along }));
  });

  const products = [STIFFNESS, 0, STIFFNESS];
  const pulls = [point(0, 0), point(0, 0)];
  parameters.forEach((t, i) => {
    const [early, late] = [3 * t * (1 - t) ** 2, 3 * t * t * (1 - t)];
    const miss = subtract(samples[i]!, pointAt(ends[0], plain, t));
    products[0]! += early * early;
    products[1]! += early * late;
    products[2]! += late * late;
    pulls[0] = add(pulls[0]!, times(miss, early));
    pulls[1] = add(pulls[1]!, times(miss, late));
  });
  const shifts = solve(
    unknowns.map((row) => [
      ...unknowns.map((column) => products[row.side + column.side]! * dot(row.along, column.along)),
      dot(row.along, pulls[row.side]!),
    ]),
  );

  const handles = [plain.c1, plain.c2];
  unknowns.forEach(({ side, along }, i) => {
    // A handle that turned round would make a cusp, and a very long one a loop.
    const shift = clamp(shifts[i]!, tangents[side] ? -0.3 * length : -length, length);
    handles[side] = add(handles[side]!, times(along, shift));
  });
  return curveTo(handles[0]!, handles[1]!, ends[1]);
}

/** One cubic from the first sample to the last, refined `rounds` times by sliding the samples along it. */
export function fitCubic(samples: readonly Point[], tangents: Tangents, rounds: number): Fit {
  const from = samples[0]!;
  const lengths = arcLengths(samples);
  const length = lengths.at(-1)!;
  let parameters = lengths.map((along) => along / (length || 1));
  let curve = bestCurve(samples, parameters, tangents, length);
  const slide = (t: number, i: number): number => {
    const velocity = velocityAt(from, curve, t);
    const step = dot(subtract(samples[i]!, pointAt(from, curve, t)), velocity) / (dot(velocity, velocity) || 1);
    return clamp(t + clamp(step, -0.1, 0.1), 0, 1);
  };
  for (let round = 0; round < rounds; round++) {
    parameters = parameters.map(slide);
    curve = bestCurve(samples, parameters, tangents, length);
  }
  return { curve, parameters: parameters.map(slide) };
}
