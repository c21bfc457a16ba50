import { describe, expect, it } from 'vitest';
import { apply } from '../../src/geometry/matrix';
import { point } from '../../src/geometry/point';
import { bp, degrees } from '../../src/geometry/units';
import { createPath, newIdentity, type Pattern, type Shape, type Symmetric } from '../../src/model/objects';
import { createMarker } from '../../src/model/stroke';
import { basePath } from '../../src/model/tree';
import { geometryOf, patternMatrices } from '../../src/scene/constructions';
import { path, spell, square, stroked } from '../support/objects';
import { look } from '../support/painting';
import { replicating, rounded, shapeOf, sidesOf } from './support';

const spelt = (shape: Shape) => spell(createPath(geometryOf(shape), basePath(shape)));
const marked = stroked({ startMarker: createMarker(2), midMarker: createMarker(9), endMarker: createMarker(2) });

describe('symmetry in the y axis', () => {
  const mirrored = (shape: Shape, fields: Partial<Symmetric>): Symmetric => ({
    kind: 'symmetric',
    ...newIdentity(),
    shape,
    axisStart: point(0, 0),
    axisEnd: point(0, 1),
    join: { kind: 'line' },
    close: null,
    single: true,
    ...fields,
  });

  it.each<[Partial<Symmetric>, string]>([
    [{ join: { kind: 'gap' } }, '1,0 L3,5 M-3,5 L-1,0'],
    [{ close: { kind: 'line' } }, '1,0 L3,5 L-3,5 L-1,0 L1,0 closed'],
    [{ join: { kind: 'curve', control: point(2, 8) } }, '1,0 L3,5 C2,8 -2,8 -3,5 L-1,0'],
    [{ close: { kind: 'curve', control: point(-2, -4) } }, '1,0 L3,5 L-3,5 L-1,0 C-2,-4 2,-4 1,0 closed'],
  ])('links the halves by %j', (fields, expected) => {
    expect(spelt(mirrored(path('1,0 L3,5'), fields))).toBe(expected);
  });

  it('has no piece at an anchored join', () => {
    expect(spelt(mirrored(path('4,0 L0,5'), { join: { kind: 'anchored' } }))).toBe('4,0 L0,5 L-4,0');
  });

  it('as one path, ends on the image of its start', async () => {
    const { tips } = await shapeOf(mirrored(path('1,0 L3,5', marked), {}));
    expect(tips.map(({ slot }) => slot)).toEqual(['startMarker', 'midMarker', 'midMarker', 'endMarker']);
    expect(rounded(tips.at(-1)!.matrix.slice(4))).toEqual([-1, 0]);
  });

  it('as separate halves, closes with a line if an anchored start is off the axis', async () => {
    const fields = { single: false, join: { kind: 'anchored' }, close: { kind: 'anchored' } } as const;
    expect((await look(mirrored(path('0,0 L3,5'), fields))).primitives).toHaveLength(2);
    const { primitives } = await look(mirrored(path('1,0 L3,5'), fields));
    expect(primitives[2]).toMatchObject({ outline: [{ start: { x: -1 }, pieces: [{ to: { x: 1 } }] }] });
  });

  it('as separate halves, mirrors the finished half and gives the links no markers', async () => {
    const { primitives } = await look(mirrored(path('1,0 L3,5', marked), { single: false, close: { kind: 'line' } }));
    expect(primitives).toMatchObject([{ tips: [{}, {}] }, { tips: [] }, { primitives: [primitives[0]] }, { tips: [] }]);
  });
});

describe('patterns', () => {
  const dash = path('12,10 L14,10');
  const about = { ...replicating(dash, 2), anchor: point(10, 10) };
  const imagesOf = (pattern: Pattern, x: number, y: number) =>
    patternMatrices(pattern).map((matrix) => rounded(Object.values(apply(matrix, point(x, y)))));

  it('turn clockwise', () => {
    expect(imagesOf({ kind: 'rotational', ...about, angle: degrees(90) }, 14, 10)).toEqual([
      [14, 10],
      [10, 14],
      [6, 10],
    ]);
  });

  it('grow linearly, and step by what the adjust point adds', () => {
    // The first copy starts at (16, 10), so the step is (4, 5).
    const scaled: Pattern = { kind: 'scaled', ...about, adjust: point(20, 15), scaleX: 3, scaleY: 2 };
    expect(imagesOf(scaled, 14, 11)).toEqual([
      [14, 11],
      [22, 12],
      [38, 19],
    ]);
  });

  it('widen by the distance in each turn of a spiral', () => {
    // The arm is 5 long and starts at 90°, so the copies lie at 180° and 270°, at radii 9 and 11.
    const spiral: Pattern = { kind: 'spiral', ...about, adjust: point(10, 5), angle: degrees(90), distance: 8 };
    expect(imagesOf(spiral, 12, 10)).toEqual([
      [12, 10],
      [-1, 10],
      [10, -3],
    ]);
  });

  it('as one path, mark a hidden original too', async () => {
    const { outline, tips } = await shapeOf({
      kind: 'rotational',
      ...replicating(path('2,0 L4,0', marked), 1),
      angle: degrees(90),
      showOriginal: false,
    });
    expect(outline).toHaveLength(1);
    expect(tips.map(({ slot }) => slot)).toEqual(['startMarker', 'midMarker', 'midMarker', 'endMarker']);
  });

  it('as one path, close every copy of a closed shape', async () => {
    const { outline } = await shapeOf({ kind: 'rotational', ...replicating(square(5, 5, 5), 2), angle: degrees(90) });
    expect(outline.map(({ closed }) => closed)).toEqual([true, true, true]);
  });

  it.each([
    [true, 31],
    [false, 33],
  ])('scale the pen only as separate copies (single: %s)', async (single, edge) => {
    const copies = replicating(square(0, 0, 10, stroked({ width: bp(2) })), 1, single);
    const { box } = await look({ kind: 'scaled', ...copies, adjust: point(0, 0), scaleX: 3, scaleY: 3 });
    expect(sidesOf(box).slice(2)).toEqual([edge, edge]);
  });
});
