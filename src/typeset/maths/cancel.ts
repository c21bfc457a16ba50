import { compose, rotation, translation } from '../../geometry/matrix';
import { point } from '../../geometry/point';
import type { Colour } from '../../model/paint';
import { rule, totalHeight, type Part, type TexBox } from '../tex/boxes';

/** The slopes of LaTeX's pictures that the cancel package chooses from, flattest first. */
const SLOPES = [1 / 6, 1 / 4, 1 / 2, 3 / 4, 1];
/** For a tall box: the line's width as a share of its height. The package rounds the first. */
const STEEP_SHARES = [0.16, 0.25, 0.5, 0.75, 1];
const THICKNESS = 0.4;

/** The width and height of the line through a box, in pt. */
function reachOf(box: TexBox): [number, number] {
  const [width, height] = [Math.max(box.width, 2), Math.max(totalHeight(box), 6)];
  const step = (short: number, long: number): number => Math.min(4, Math.floor((5 * short) / long));
  if (height < width) {
    const across = Math.max(width, 8);
    return [across + 2, (across + 2) * SLOPES[step(height, across)]!];
  }
  const up = Math.max(height, 8) + 2;
  const across = up * STEEP_SHARES[step(width, up)]!;
  return [across, across / SLOPES[step(width, up)]!];
}

/** Strikes a box through, with a line that rises for each 1 among the directions and falls for each -1. */
export function cancelled(box: TexBox, directions: readonly number[], axis: number, colour: Colour | null): TexBox {
  const [across, up] = reachOf(box);
  const [length, middle] = [Math.hypot(across, up), (box.height - box.depth) / 2];
  const lines = directions.map((direction): Part => ({
    matrix: compose(
      translation(point(box.width / 2, -middle)),
      rotation(-direction * Math.atan2(up, across)),
      translation(point(-length / 2, 0)),
    ),
    content: rule(length, THICKNESS / 2, THICKNESS / 2, colour),
  }));
  return {
    ...box,
    height: middle + up / 2,
    depth: Math.max(box.depth, axis - middle),
    parts: [...box.parts, ...lines],
  };
}
