import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { withSmoothAnchors } from '../../../src/edit/paths/freehand';
import {
  bendSegment,
  convertSegments,
  deleteVertices,
  insertVertex,
  moveHandle,
  moveVertices,
  nearestSegment,
  setSmooth,
  verticesOf,
} from '../../../src/edit/paths/points';
import { mergePaths } from '../../../src/edit/paths/topology';
import { pointAt, type Piece } from '../../../src/geometry/piece';
import { point } from '../../../src/geometry/point';
import { identityOf, type Path } from '../../../src/model/objects';
import { isDrawn, startOfSegment, toOutline } from '../../../src/model/pathGeometry';
import { between, check, expectNear, fractions, points } from '../../geometry/arbitraries';
import { circle, path, spell, square } from '../../support/objects';
import { apart, expectSound, paths } from './support';

const wave = withSmoothAnchors(path('0,0 C0,10 10,10 20,10 C50,10 40,0 40,0 L60,0'));
const frame = path('0,0 L9,0 L9,9 L0,0 Z2,2 L4,2 L4,4 L2,2 Z0,0 closed');
const index = fc.nat(6);

describe('vertices', () => {
  it('lists the ends of an open path, and the start of a closed one once', () => {
    expect(verticesOf(wave).map(({ smooth }) => smooth)).toEqual([false, true, false, false]);
    expect(verticesOf(wave)[1]).toMatchObject({ handleIn: point(10, 10), handleOut: point(50, 10) });
    expect(verticesOf(circle(0, 0, 5))).toHaveLength(4);
    expect(withSmoothAnchors(circle(0, 0, 5)).anchors).toEqual([0, 3, 6, 9]);
  });

  it('move with their handles', () => {
    expect(spell(moveVertices(wave, [1], point(1, 2)))).toBe('0,0 C0,10 11,12 21,12 C51,12 40,0 40,0 L60,0');
    expect(spell(moveVertices(square(0, 0, 5), [0], point(-1, 0)))).toBe('-1,0 L5,0 L5,5 L0,5 L-1,0 closed');
  });

  it('keep a loop in a compound path whole', () => {
    expect(spell(moveVertices(frame, [7], point(1, 0)))).toBe('0,0 L9,0 L9,9 L0,0 Z3,2 L4,2 L4,4 L3,2 Z0,0 closed');
    expect(spell(moveVertices(frame, [0], point(1, 0)))).toBe('1,0 L9,0 L9,9 L1,0 Z2,2 L4,2 L4,4 L2,2 Z1,0 closed');
  });

  it('can part where the ends of an open path merely meet', () => {
    expect(spell(moveVertices(path('0,0 L5,0 L5,5 L0,0'), [3], point(0, 1)))).toBe('0,0 L5,0 L5,5 L0,1');
  });
});

describe('handles', () => {
  it('swing together at a smooth vertex, each with its own length', () => {
    expectNear(verticesOf(moveHandle(wave, 1, 'handleIn', point(20, 0), false))[1]!.handleOut!, point(20, 40));
  });

  it('part when moved independently', () => {
    const moved = moveHandle(wave, 1, 'handleIn', point(20, 0), true);
    expect(verticesOf(moved)[1]).toMatchObject({ handleOut: point(50, 10), smooth: false });
  });

  it('swing across the seam of a loop', () => {
    const rings = mergePaths([circle(0, 0, 10), circle(0, 0, 5)]);
    const { handleIn } = verticesOf(moveHandle(rings, 0, 'handleOut', point(15, 0), false))[4]!;
    expectNear(handleIn!, point(10 - 5.523, 0), 0.001);
  });
});

describe('segments', () => {
  it('are found by what they draw', () => {
    expect(nearestSegment(path('0,0 L10,0 M10,10 L0,10'), point(9, 4))).toEqual({
      index: 0,
      t: 0.9,
      point: point(9, 0),
      distance: 4,
    });
    const closedByMove = path('0,0 L10,0 L10,10 Z20,0 L30,0');
    expect(nearestSegment(closedByMove, point(5, 5))).toMatchObject({ index: 2, t: 0.5, distance: 0 });
    expect(spell(insertVertex(closedByMove, 2, 0.5))).toBe('0,0 L10,0 L10,10 L5,5 Z20,0 L30,0');
  });

  it('keep their shape when a vertex is inserted at the nearest place', () => {
    check(
      fc.property(paths, points, (before, p) => {
        const nearest = nearestSegment(before, p);
        fc.pre(toOutline(before).length > 0);
        const after = insertVertex(before, nearest.index, nearest.t);
        expectNear(verticesOf(after)[nearest.index + 1]!.point, nearest.point);
        const { index: split, t } = nearest;
        const whole = before.segments[split]!;
        expect(after.segments.toSpliced(split, 2, whole)).toEqual(before.segments);
        if (!isDrawn(whole)) return;
        const at = (on: Path, i: number, u: number) => pointAt(startOfSegment(on, i), on.segments[i] as Piece, u);
        for (const u of [0.3, 0.8]) {
          expectNear(at(after, split, u), at(before, split, u * t));
          expectNear(at(after, split + 1, u), at(before, split, t + u * (1 - t)));
        }
      }),
    );
  });

  it('shift later anchors along when one is split', () => {
    expect(insertVertex(wave, 0, 0.5).anchors).toEqual([3, 6]);
  });

  it('pass through the pointer when bent', () => {
    check(
      fc.property(fc.nat(2), between(0.05, 0.95), points, (segment, t, to) => {
        const bent = bendSegment(wave, segment, t, to);
        expectNear(verticesOf(insertVertex(bent, segment, t))[segment + 1]!.point, to);
        expect(verticesOf(bent).map((vertex) => vertex.point)).toEqual(verticesOf(wave).map((vertex) => vertex.point));
      }),
    );
  });

  it('change kind', () => {
    expect(spell(convertSegments(path('0,0 L9,0'), [0], 'curve'))).toBe('0,0 C3,0 6,0 9,0');
    expect(convertSegments(wave, [0], 'line').anchors).toEqual([]);
    expect(spell(convertSegments(wave, [1], 'gap'))).toBe('0,0 C0,10 10,10 20,10 M40,0 L60,0');
  });

  it('leave a real gap in a loop, which a line fills again', () => {
    const gapped = convertSegments(square(0, 0, 5), [1], 'gap');
    expect(spell(gapped)).toBe('5,5 L0,5 L0,0 L5,0 M5,5 closed');
    expect(spell(convertSegments(gapped, [3], 'line'))).toBe('5,5 L0,5 L0,0 L5,0 L5,5 closed');
    expect(toOutline(convertSegments(frame, [5], 'gap')).map(({ closed }) => closed)).toEqual([true, false]);
  });
});

describe('deleting', () => {
  it('joins the neighbours, and trims an end', () => {
    expect(spell(deleteVertices(square(0, 0, 5), [0])!)).toBe('5,0 L5,5 L0,5 L5,0 closed');
    expect(spell(deleteVertices(wave, [0, 1])!)).toBe('40,0 L60,0');
  });

  it('undoes an insertion', () => {
    const arch = path('0,0 C10,60 70,80 100,0');
    for (const t of [0.1, 0.5, 0.7])
      expect(apart([deleteVertices(insertVertex(arch, 0, t), [1])!], [arch])).toBeLessThan(0.2);
  });

  it('keeps a circle nearly round', () => {
    expect(apart([deleteVertices(circle(0, 0, 50), [2])!], [circle(0, 0, 50)])).toBeLessThan(1);
  });

  it('drops a loop that has too little left', () => {
    expect(spell(deleteVertices(frame, [4, 5])!)).toBe('0,0 L9,0 L9,9 L0,0 closed');
    expect(deleteVertices(path('0,0 L5,5'), [1])).toBeNull();
    expect(deleteVertices(square(0, 0, 5), [0, 1, 2])).toBeNull();
  });
});

describe('smoothing', () => {
  it('turns lines into curves with their handles in line', () => {
    const smooth = setSmooth(path('0,0 L30,40 L60,0'), [0, 1, 2], true);
    expect(spell(smooth)).toBe('0,0 C10,13.33 13.33,40 30,40 C46.67,40 50,13.33 60,0');
    expect(smooth.anchors).toEqual([3]);
    expect(setSmooth(smooth, [1], false)).toEqual({ ...smooth, anchors: [] });
  });

  it('works on the start of a closed path and on a seam', () => {
    expect(setSmooth(square(0, 0, 9), [0], true).anchors).toEqual([0]);
    expect(verticesOf(setSmooth(frame, [4], true))[7]!.smooth).toBe(true);
  });
});

it('an edit that does not apply gives back the same path', () => {
  const gapped = path('0,0 L5,0 M9,0');
  const results = [
    moveVertices(gapped, [7], point(1, 1)),
    moveHandle(gapped, 0, 'handleOut', point(1, 1), false),
    insertVertex(gapped, 2, 0.5),
    bendSegment(gapped, 1, 0.5, point(1, 1)),
    deleteVertices(gapped, []),
    setSmooth(gapped, [0, 1, 2], true),
    setSmooth(gapped, [1], false),
    convertSegments(gapped, [0], 'line'),
  ];
  for (const result of results) expect(result).toBe(gapped);
});

it('every edit gives a sound path with the same identity and style', () => {
  const kinds = fc.constantFrom('line', 'curve', 'gap');
  check(
    fc.property(
      paths,
      fc.array(index, { maxLength: 4 }),
      index,
      fractions,
      points,
      kinds,
      (before, some, one, t, p, kind) => {
        const smooth = setSmooth(before, some, true);
        const results = [
          smooth,
          moveVertices(smooth, some, p),
          moveHandle(smooth, one, 'handleIn', p, false),
          insertVertex(smooth, one, t),
          bendSegment(smooth, one, t, p),
          deleteVertices(smooth, some) ?? before,
          convertSegments(smooth, some, kind),
        ];
        for (const after of results) {
          expectSound(after);
          expect(after).toMatchObject({ ...identityOf(before), stroke: before.stroke });
        }
      },
    ),
    100,
  );
});
