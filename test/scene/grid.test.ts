import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { boxAt } from '../../src/geometry/box';
import { distance, point } from '../../src/geometry/point';
import { distanceTo } from '../../src/geometry/proximity';
import { squareGrid, type Grid } from '../../src/model/grid';
import { gridMarks, snapToGrid } from '../../src/scene/grid';
import { check, expectNear, points } from '../geometry/arbitraries';
import { rounded } from './support';

const paper = boxAt(0, 0, 90, 180);
const spacing = { unit: 'bp', major: 20, minor: 4 } as const;
const GRIDS = {
  rectangular: { kind: 'rectangular', ...spacing, majorY: 30, minorY: 0 },
  radial: { kind: 'radial', ...spacing, spokes: 4, pageCentred: true },
  isometric: { kind: 'isometric', ...spacing },
  tschichold: { kind: 'tschichold', ...spacing },
  path: {
    kind: 'path',
    ...spacing,
    outline: [
      { op: 'move', points: [point(0, 0)] },
      { op: 'line', points: [point(40, 0)] },
      { op: 'move', points: [point(40, 40)] },
      { op: 'cubic', points: [point(40, 80), point(0, 80), point(0, 40)] },
    ],
  },
} satisfies Record<Grid['kind'], Grid>;
const COLUMN = 10 * Math.sqrt(3);

it.each<[string, Grid, number[], number[]]>([
  ['each axis has its own spacing, and no subdivision means one', GRIDS.rectangular, [-8, 44], [-10, 30]],
  ['the spacing is in the grid’s unit', squareGrid('in', 1, 2), [40, 60], [36, 72]],
  ['radius and angle are rounded apart, about the page’s centre', GRIDS.radial, [57, 99], [60, 90]],
  ['a radial grid can be centred on the origin', { ...GRIDS.radial, pageCentred: false }, [3, -9], [0, -10]],
  ['odd isometric columns are half a step lower', GRIDS.isometric, [17, 11], [COLUMN, 10]],
  ['the same holds left of the origin', GRIDS.isometric, [-17, -9], [-COLUMN, -10]],
  ['minor isometric points lie on the upright sides', GRIDS.isometric, [2, 6], [0, 5]],
  ['and on the slanting ones', GRIDS.isometric, [8, 6], [COLUMN / 2, 5]],
  ['a path grid has points along its segments', GRIDS.path, [12, 3], [10, 0]],
  ['along its gaps', GRIDS.path, [42, 21], [40, 20]],
  ['along its curves', GRIDS.path, [21, 69], [20, 70]],
  ['and on its handles', GRIDS.path, [41, 79], [40, 80]],
  ['it measures distance along the axes', GRIDS.path, [30, 14], [30, 0]],
])('snapping: %s', (_, grid, [x, y], expected) => {
  expect(rounded(Object.values(snapToGrid(grid, paper, point(x!, y!))))).toEqual(rounded(expected));
});

it('Tschichold’s grid has the fourteen points and five lines of the canon', () => {
  const { points: marks, major } = gridMarks(GRIDS.tschichold, paper, { area: paper, finest: 1 });
  const expected = '0,0 90,0 90,180 0,90 0,30 30,0 30,20 30,60 10,20 10,80 10,100 70,20 70,140 50,140'.split(' ');
  const name = ({ x, y }: { x: number; y: number }) => rounded([x, y]).join();
  expect(marks.map(name).sort()).toEqual(expected.sort());
  expect(major.map(({ start, pieces }) => `${name(start)} ${name(pieces[0]!.to)}`)).toEqual([
    '0,0 90,180',
    '0,90 90,180',
    '0,90 90,0',
    '30,0 30,60',
    '30,0 0,30',
  ]);
});

describe.each(Object.values(GRIDS))('the $kind grid', (grid) => {
  it('snaps to a place that it shows, and stays there', () => {
    const marks = gridMarks(grid, paper, { area: boxAt(-200, -200, 500, 500), finest: 1 });
    check(
      fc.property(points, (p) => {
        const snapped = snapToGrid(grid, paper, p);
        expectNear(snapToGrid(grid, paper, snapped), snapped);
        const isMarked = marks.points.some((mark) => distance(mark, snapped) < 1e-6);
        expect(isMarked || (marks.points.length === 0 && distanceTo(marks.minor, snapped) < 0.05)).toBe(true);
      }),
      20,
    );
  });
});

it.each([GRIDS.rectangular, GRIDS.radial, GRIDS.isometric])(
  'the $kind grid leaves out marks too fine to see',
  (grid) => {
    const marks = gridMarks({ ...grid, ...(grid.kind === 'rectangular' && { minorY: 6 }) }, paper, {
      area: paper,
      finest: 8,
    });
    expect(marks).toMatchObject({ minor: [], points: [] });
    expect(marks.major.length).toBeGreaterThan(4);
  },
);
