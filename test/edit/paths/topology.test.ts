import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { withSmoothAnchors } from '../../../src/edit/paths/freehand';
import {
  breakAt,
  closePath,
  joinPaths,
  mergePaths,
  openPath,
  reversePath,
  separatePath,
  toPolygon,
} from '../../../src/edit/paths/topology';
import type { Path } from '../../../src/model/objects';
import { check } from '../../geometry/arbitraries';
import { circle, path, spell, square } from '../../support/objects';
import { apart, expectSound, paths } from './support';

const ring = withSmoothAnchors(circle(0, 0, 10));

describe('closing and opening', () => {
  it('adds a line only where the ends are apart', () => {
    expect(spell(closePath(path('0,0 L5,0 L5,5')))).toBe('0,0 L5,0 L5,5 L0,0 closed');
    expect(spell(closePath(path('0,0 L5,0 L5,5 L0,0')))).toBe('0,0 L5,0 L5,5 L0,0 closed');
    expect(closePath(ring)).toBe(ring);
  });

  it('closes each subpath on itself', () => {
    expect(spell(closePath(path('0,0 L5,0 L5,5 M7,0 L9,0 L9,2')))).toBe(
      '0,0 L5,0 L5,5 L0,0 Z7,0 L9,0 L9,2 L7,0 Z0,0 closed',
    );
  });

  it('closes a loop of one curve', () => {
    expectSound(closePath(path('0,0 C20,20 -20,20 0,0')));
  });

  it('removes a straight closing edge and keeps a curved one', () => {
    expect(spell(openPath(square(0, 0, 5)))).toBe('0,0 L5,0 L5,5 L0,5');
    expect(openPath(ring)).toEqual({ ...ring, closed: false, anchors: [3, 6, 9] });
    expect(closePath(openPath(ring))).toEqual(ring);
  });
});

describe('reversing', () => {
  it('takes anchors along, and closes the same subpath', () => {
    expect(reversePath(withSmoothAnchors(path('0,0 C1,1 2,1 3,1 C4,1 5,1 6,0 L9,0'))).anchors).toEqual([4]);
    expect(spell(reversePath(path('0,0 L5,0 L5,5 L0,0 Z7,0 L9,0')))).toBe('9,0 L7,0 M0,0 L5,5 L5,0 L0,0 Z9,0 closed');
  });

  it('keeps what is drawn, and twice over changes nothing', () => {
    check(
      fc.property(paths, (before) => {
        const once = reversePath(before);
        expect(apart([once], [before])).toBeLessThan(1e-4);
        // The first reversal may spell out the line that a closing move implies.
        const isPlain = before.segments.every(
          ({ kind }) => kind !== 'closing-move' && !(before.closed && kind === 'gap'),
        );
        const subject = isPlain ? before : once;
        expect(reversePath(reversePath(subject))).toEqual(subject);
      }),
    );
  });
});

describe('breaking and joining', () => {
  it('opens a loop at one cut, and parts it at two', () => {
    expect(breakAt(square(0, 0, 5), [2]).map(spell)).toEqual(['5,5 L0,5 L0,0 L5,0 L5,5']);
    expect(breakAt(square(0, 0, 5), [1, 3]).map(spell)).toEqual(['5,0 L5,5 L0,5', '0,5 L0,0 L5,0']);
  });

  it('does nothing at the ends of an open path', () => {
    const line = path('0,0 L5,0');
    expect(breakAt(line, [0, 1])[0]).toBe(line);
  });

  it('ties the nearest ends, keeping the direction of the first path', () => {
    const parts = [path('10,0 L20,0'), path('50,0 L30,0'), path('10,0 L0,5')];
    expect(spell(joinPaths(parts))).toBe('0,5 L10,0 L20,0 L30,0 L50,0');
    expect(joinPaths(parts).id).toBe(parts[0]!.id);
  });

  it('mends a break, anchors and all', () => {
    const arc = openPath(ring);
    expect(joinPaths(breakAt(arc, [1, 3]))).toEqual(arc);
  });
});

it('separating undoes merging', () => {
  const parts = [square(0, 0, 5), path('7,0 L9,0'), ring];
  const separated = separatePath(mergePaths(parts));
  expect(separated.map(spell)).toEqual(parts.map(spell));
  expect(separated[2]!.anchors).toEqual(ring.anchors);
});

it('breaking, merging, separating and flattening keep what is drawn', () => {
  check(
    fc.property(paths, paths, fc.array(fc.nat(6), { maxLength: 3 }), (one, other, cuts) => {
      expect(apart(breakAt(one, cuts), [one])).toBeLessThan(1e-4);
      expect(apart(separatePath(mergePaths([one, other])), [one, other])).toBeLessThan(1e-4);
      const polygon = toPolygon(one, 2);
      expect(polygon.segments.some(({ kind }) => kind === 'curve')).toBe(false);
      expect(apart([polygon], [one])).toBeLessThanOrEqual(2);
    }),
    25,
  );
});

it('every edit gives sound paths, of which only the first keeps the id', () => {
  check(
    fc.property(paths, paths, fc.array(fc.nat(6), { maxLength: 3 }), (one, other, cuts) => {
      const single = [
        closePath(one),
        openPath(one),
        reversePath(one),
        joinPaths([one, other]),
        mergePaths([one, other]),
        toPolygon(one, 1),
      ];
      const results: Path[][] = [...single.map((result) => [result]), breakAt(one, cuts), separatePath(one)];
      for (const result of results) {
        result.forEach(expectSound);
        expect(result[0]!.id).toBe(one.id);
        expect(new Set(result.map(({ id }) => id)).size).toBe(result.length);
      }
    }),
    60,
  );
});
