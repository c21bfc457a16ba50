import fc from 'fast-check';
import { expect, it } from 'vitest';
import { intersections } from '../../src/geometry/intersections';
import type { Edge } from '../../src/geometry/outline';
import { curveTo, lineTo, mapPiece, pointAt, reversePiece, slicePiece } from '../../src/geometry/piece';
import { add, point, subtract, type Point } from '../../src/geometry/point';
import { between, check, expectNear, pieces, points } from './arbitraries';

const line = (x0: number, y0: number, x1: number, y1: number): Edge => ({
  from: point(x0, y0),
  piece: lineTo(point(x1, y1)),
});
const arch: Edge = { from: point(0, 0), piece: curveTo(point(0, 100), point(100, 100), point(100, 0)) };
const edges = fc.record({ from: points, piece: pieces });
const mapEdge = ({ from, piece }: Edge, move: (p: Point) => Point): Edge => ({
  from: move(from),
  piece: mapPiece(piece, move),
});

it('finds where lines cross or touch', () => {
  expect(intersections(line(0, 0, 10, 0), line(2, -1, 2, 3))).toEqual([{ point: point(2, 0), ta: 0.2, tb: 0.25 }]);
  expect(intersections(line(0, 0, 10, 0), line(10, 0, 20, 0))).toEqual([{ point: point(10, 0), ta: 1, tb: 0 }]);
  expect(intersections(line(0, 0, 10, 10), line(0, 1, 10, 11))).toEqual([]);
  expect(intersections(line(5, 0, 5, 0), line(0, 0, 10, 0))).toHaveLength(1);
});

it('tells a tangent from a near miss and from two close crossings', () => {
  const at = (y: number) => intersections(arch, line(-10, y, 110, y));
  expect([75.0001, 75, 74.9999].map((y) => at(y).length)).toEqual([0, 1, 2]);
  expectNear(at(75)[0]!.point, point(50, 75), 0.01);
});

it('finds all nine crossings of two cubics', () => {
  const snake: Edge = { from: point(0, 40), piece: curveTo(point(400, 45), point(-300, 55), point(100, 60)) };
  expect(
    intersections(
      snake,
      mapEdge(snake, ({ x, y }) => point(y, x)),
    ),
  ).toHaveLength(9);
});

it('gives a shared stretch by its ends', () => {
  const parameters = (a: Edge, b: Edge) => intersections(a, b).map(({ ta, tb }) => [+ta.toFixed(6), +tb.toFixed(6)]);
  const middle = { from: pointAt(arch.from, arch.piece, 0.2), piece: slicePiece(arch.from, arch.piece, 0.2, 0.7) };
  expect(parameters(line(0, 0, 10, 0), line(5, 0, 15, 0))).toEqual([
    [0.5, 0],
    [1, 0.5],
  ]);
  expect(parameters(arch, arch)).toEqual([
    [0, 0],
    [1, 1],
  ]);
  expect(parameters(arch, { from: arch.piece.to, piece: reversePiece(arch.from, arch.piece) })).toEqual([
    [0, 1],
    [1, 0],
  ]);
  expect(parameters(arch, middle)).toEqual([
    [0.2, 0],
    [0.7, 1],
  ]);
});

it.each([1e-7, 2e-6, 1e-5, 1e-3])('copes with a copy that is %d away', (shift) => {
  expect(
    intersections(
      arch,
      mapEdge(arch, (p) => add(p, point(shift, 0))),
    ).length,
  ).toBeLessThanOrEqual(3);
});

it('finds a planted crossing, and reports only points that lie on both edges', () => {
  check(
    fc.property(edges, edges, between(0, 1), between(0, 1), (a, other, ta, tb) => {
      const planted = pointAt(a.from, a.piece, ta);
      const b = mapEdge(other, (p) => add(p, subtract(planted, pointAt(other.from, other.piece, tb))));
      const found = intersections(a, b);
      expect(found.filter((hit) => Math.abs(hit.ta - ta) + Math.abs(hit.tb - tb) < 1e-6)).toHaveLength(1);
      for (const hit of found) expectNear(pointAt(b.from, b.piece, hit.tb), hit.point);
      expect(intersections(b, a)).toHaveLength(found.length);
    }),
    500,
  );
});
