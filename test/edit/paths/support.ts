import { expect } from 'vitest';
import { edgesOf, flatten } from '../../../src/geometry/outline';
import { pointAt } from '../../../src/geometry/piece';
import { cross } from '../../../src/geometry/point';
import { distanceTo } from '../../../src/geometry/proximity';
import type { Path, Shape } from '../../../src/model/objects';
import { isGradient, rgb, type Paint } from '../../../src/model/paint';
import { mapDeep } from '../../../src/model/tree';
import { toOutline } from '../../../src/model/pathGeometry';
import { createPicture } from '../../../src/model/picture';
import { withSmoothAnchors } from '../../../src/edit/paths/freehand';
import { anyPath } from '../../support/arbitraries';
import { differences, reopen } from '../../support/drawings';

export const paths = anyPath.map((path) => withSmoothAnchors({ ...path, anchors: [] }));

/** The path keeps the model's rules, and its geometry survives a file. */
export function expectSound(path: Path): void {
  const { start, segments, closed, anchors } = path;
  expect(segments.length).toBeGreaterThanOrEqual(closed ? 2 : 1);
  if (closed) expect(segments.at(-1)!.to).toEqual(start);
  let number = 0;
  const joins = segments.flatMap(({ kind }, i) => {
    const before = closed ? segments.at(i - 1) : segments[i - 1];
    const here = number;
    number += kind === 'curve' ? 3 : 1;
    return kind === 'curve' && before?.kind === 'curve' ? [here] : [];
  });
  expect(anchors).toEqual(joins.filter((join) => anchors.includes(join)));
  const saved = reopen(createPicture([path]), { encoding: 'jdr', version: '2.2' }).root.children[0] as Path;
  const geometry = { start: saved.start, segments: saved.segments, closed: saved.closed, anchors: saved.anchors };
  expect(differences(geometry, { start, segments, closed, anchors })).toEqual([]);
}

/** How far what one list of paths draws strays from what the other does, either way round. */
export function apart(one: readonly Path[], other: readonly Path[]): number {
  const stray = (from: readonly Path[], to: readonly Path[]) =>
    from
      .flatMap(toOutline)
      .flatMap(edgesOf)
      .flatMap(({ from: start, piece }) => [0, 0.2, 0.5, 0.8, 1].map((t) => pointAt(start, piece, t)))
      .map((p) => distanceTo(to.flatMap(toOutline), p));
  return Math.max(0, ...stray(one, other), ...stray(other, one));
}

/** Of a path whose holes run backwards. */
export function areaOf(path: Path | null): number {
  const doubled = (path ? toOutline(path) : []).flatMap((subpath) =>
    flatten(subpath, 0.001).map((p, i, corners) => cross(p, corners[i + 1] ?? subpath.start)),
  );
  return Math.abs(doubled.reduce((sum, part) => sum + part, 0)) / 2;
}

/** A gradient spans its own object's box and faces one of eight ways, so parts cannot always keep its look. */
export function inFlatColours(shape: Shape): Shape {
  const flat = (paint: Paint) => (isGradient(paint) ? rgb(0.2, 0.4, 0.8) : paint);
  return mapDeep(shape, (part) => {
    if (part.kind === 'path') return { ...part, line: flat(part.line), fill: flat(part.fill) };
    if (part.kind !== 'text-path') return part;
    return { ...part, paint: flat(part.paint), outline: part.outline && { fill: flat(part.outline.fill) } };
  }) as Shape;
}
