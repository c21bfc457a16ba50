import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createNodeHost } from '../../src/cli/nodeHost';
import { point } from '../../src/geometry/point';
import { covers, distanceTo } from '../../src/geometry/proximity';
import { UNITS } from '../../src/geometry/units';
import type { DrawingObject } from '../../src/model/objects';
import { toOutline } from '../../src/model/pathGeometry';
import { createPicture } from '../../src/model/picture';
import { sceneContext } from '../../src/scene/context';
import { paragraphShape, type ParagraphShape, type ShapeCommand } from '../../src/scene/paragraphShape';
import { nodeOf } from '../../src/scene/scene';
import { reopen } from '../support/drawings';
import { label, path, square, stroked } from '../support/objects';

const context = sceneContext(createPicture(), createNodeHost());
const shapeOf = (object: DrawingObject, command: ShapeCommand = 'parshape') =>
  paragraphShape(nodeOf(object, context), command, 10);

test.each(UNITS)('a triangle stored in %s has lines of the exact length', (storageUnit) => {
  const picture = { ...createPicture([path('0,0 L200,0 L0,200 L0,0 closed')]), storageUnit };
  const [triangle] = reopen(picture, { encoding: 'ajr', version: '2.2' }).root.children;
  const { lines, lineHeight } = shapeOf(triangle!) as ParagraphShape;
  expect(lines).toHaveLength(13);
  lines.forEach(([run], i) => expect(run!.right - run!.left).toBeCloseTo(200 - (i + 1) * lineHeight, 2));
});

test('overlapping parts are one region under the non-zero rule', () => {
  const parts = '0,0 L99,0 L99,50 L0,50 Z60,0 L160,0 L160,50 L60,50 L60,0 M0,0 closed';
  const { lines } = shapeOf(path(parts, stroked({ fillRule: 'nonzero' }))) as ParagraphShape;
  expect(lines).toEqual(Array(4).fill([{ left: 0, right: 160 }]));
});

test('every line lies inside its polygon', () => {
  const corner = fc.tuple(fc.integer({ min: 0, max: 300 }), fc.integer({ min: 0, max: 300 }));
  fc.assert(
    fc.property(fc.array(corner, { minLength: 3, maxLength: 7 }), (corners) => {
      const polygon = path(`${[...corners, corners[0]].join(' L')} closed`);
      const [shape, outline] = [shapeOf(polygon, 'shapepar'), toOutline(polygon)];
      if ('problem' in shape) return;
      const probes = shape.lines.flatMap((runs, line) =>
        runs.flatMap(({ left, right }) =>
          [0, 0.37, 1].flatMap((down) =>
            [left, (left + right) / 2, right].map((x) => point(x, shape.top + (line + down) * shape.lineHeight)),
          ),
        ),
      );
      expect(probes.filter((p) => !covers(outline, 'evenodd', p) && distanceTo(outline, p) > 0.01)).toEqual([]);
    }),
    { seed: 7 },
  );
});

test.each([
  [path('0,0 L300,0 L300,200 L0,200 Z100,50 L200,50 L200,150 L100,150 L100,50 M0,0 closed'), /cuts line 5 in two/],
  [path('0,0 L99,0 L99,50 L0,50 Z0,80 L99,80 L99,130 L0,130 L0,80 M0,0 closed'), /no room at line 5/],
  [path('0,0 L300,0'), /no room for a line of 10 pt/],
  [square(0, 0, 11), /no room for a line/],
  [square(0, 0, 1e9), /too large/],
  [label('x'), /Only a path/],
])('a shape that \\parshape cannot hold says why', (object, problem) => {
  expect(shapeOf(object)).toEqual({ problem: expect.stringMatching(problem) });
});
