import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { MAX_MAGNITUDE } from '../../src/codec/limits';
import { exportPng } from '../../src/export/png';
import { DEFAULT_EXPORT_OPTIONS } from '../../src/export/types';
import { boxAt, centreOf } from '../../src/geometry/box';
import { controlBox } from '../../src/geometry/outline';
import { curveTo, lineTo, pointAt } from '../../src/geometry/piece';
import { ORIGIN, point } from '../../src/geometry/point';
import { distanceTo } from '../../src/geometry/proximity';
import { degrees } from '../../src/geometry/units';
import { createGroup, createPath, newIdentity, type DrawingObject, type Path } from '../../src/model/objects';
import { BLACK, NO_PAINT } from '../../src/model/paint';
import { createPicture, paperBox, type Picture } from '../../src/model/picture';
import { createMarker, DEFAULT_STROKE, type Stroke } from '../../src/model/stroke';
import { visibleBox } from '../../src/scene/bounds';
import { gridMarks, snapToGrid } from '../../src/scene/grid';
import { hits } from '../../src/scene/hit';
import { drawnReplicas, isAbridged } from '../../src/scene/limits';
import { loadScene } from '../../src/scene/scene';
import { frameOf } from '../../src/scene/silhouette';
import { placeTips } from '../../src/scene/tips';
import { withoutVastCurves } from '../../src/scene/vastCurves';
import { anyObject, anyPicture, anyPoint } from '../support/arbitraries';
import { host } from '../support/painting';

const VIEW = boxAt(0, 0, 200, 200);
const PNG = { ...DEFAULT_EXPORT_OPTIONS, bounds: VIEW, dpi: 18, labels: 'plain' } as const;

const pictureOf = (object: DrawingObject): Picture => ({ ...createPicture(), root: createGroup([object]) });

const EXTREMES = [
  0,
  0,
  -1,
  5e-324,
  1e-300,
  1e-13,
  -1e-7,
  1e5,
  1e7,
  1e9,
  1e12,
  -1e12,
  -1e20,
  MAX_MAGNITUDE,
  -MAX_MAGNITUDE,
];
/** Counts, ids and colours, whose range the format fixes. */
const BOUNDED =
  /^(id|type|repeat|replicas|minorY?|spokes|anchors|red|green|blue|cyan|magenta|yellow|black|grey|hue|saturation|brightness|alpha)$/;

/** The data with some of its numbers, or all of them, swapped for a few extreme ones. */
function withExtremes<T>(data: fc.Arbitrary<T>): fc.Arbitrary<T> {
  const extremes = fc.array(fc.constantFrom(...EXTREMES), { minLength: 1, maxLength: 7 });
  return fc.tuple(data, extremes, fc.constantFrom(1, 2, 3, 7)).map(([given, values, every]) => {
    let seen = 0;
    const swap = (part: unknown): unknown => {
      if (typeof part === 'number') return ++seen % every === 0 ? values[(seen / every) % values.length] : part;
      if (Array.isArray(part)) return part.map(swap);
      if (typeof part !== 'object' || !part) return part;
      return Object.fromEntries(Object.entries(part).map(([key, of]) => [key, BOUNDED.test(key) ? of : swap(of)]));
    };
    return swap(given) as T;
  });
}

function isAllFinite(data: unknown): boolean {
  if (typeof data === 'number') return Number.isFinite(data);
  return typeof data !== 'object' || !data || Object.values(data).every(isAllFinite);
}

describe('extreme numbers', () => {
  test('any object has a finite scene and boxes, can be picked, and can be painted', async () => {
    const property = fc.asyncProperty(withExtremes(anyObject), anyPoint, async (object, p) => {
      const picture = pictureOf(object);
      for (const view of ['plain', 'typeset'] as const) {
        const root = await loadScene(picture, host, view);
        expect(isAllFinite([root, visibleBox(root), frameOf(root)])).toBe(true);
        if (hits(root, p, 2, true)) expect(root.box).not.toBeNull();
        if (root.box) expect(hits(root, centreOf(root.box), 2)).toBeTypeOf('boolean');
      }
      expect((await exportPng(picture, PNG, host)).bytes.length).toBeGreaterThan(0);
    });
    await fc.assert(property, { seed: 1, numRuns: 100, endOnFailure: true });
  }, 120_000);

  test('any grid has finite marks and snaps to a finite point', () => {
    const settings = anyPicture.filter(({ settingsMode }) => settingsMode === 'all').map((picture) => picture.settings);
    const property = fc.property(withExtremes(settings), withExtremes(anyPoint), (given, p) => {
      const paper = paperBox({ ...createPicture(), settings: given });
      const marks = gridMarks(given.grid, paper, { area: VIEW, finest: 4 });
      expect(isAllFinite([marks, snapToGrid(given.grid, paper, p)])).toBe(true);
    });
    fc.assert(property, { seed: 1, numRuns: 200, endOnFailure: true });
  }, 120_000);

  test('a vast curve keeps its shape near the page, and is straight elsewhere', () => {
    const curve = curveTo(point(1e6, 0), point(1e12, 1e12), point(0, 1e12));
    const outline = withoutVastCurves([{ start: ORIGIN, pieces: [curve], closed: false }]);
    expect(distanceTo(outline, pointAt(ORIGIN, curve, 1e-5))).toBeLessThan(0.01);
    const curved = outline.map((subpath) => ({
      ...subpath,
      pieces: subpath.pieces.filter(({ kind }) => kind === 'curve'),
    }));
    expect(controlBox(curved)!.maxY).toBeLessThan(1e7);
  });

  test('a vast isometric grid with two billion divisions shows only its lines', () => {
    const grid = { kind: 'isometric', unit: 'in', major: 1e12, minor: 2e9 } as const;
    expect(gridMarks(grid, VIEW, { area: VIEW, finest: 4 }).points).toEqual([]);
  });
});

describe('extreme counts', () => {
  function zigzag(vertices: number, stroke: Partial<Stroke> = {}): Path {
    const segments = Array.from({ length: vertices - 1 }, (_, i) => lineTo(point(i + 1, i % 2)));
    const style = { line: BLACK, fill: NO_PAINT, stroke: { ...DEFAULT_STROKE, ...stroke } };
    return createPath({ start: ORIGIN, segments, closed: false }, style);
  }

  const turned = (shape: Path, replicas: number) =>
    ({
      kind: 'rotational',
      ...newIdentity(),
      shape,
      anchor: ORIGIN,
      angle: degrees(1),
      replicas,
      single: false,
      showOriginal: true,
    }) as const;

  test('127 repeats on 100,000 vertices stop early, and the end marker stays', () => {
    const path = zigzag(100_000, { midMarker: createMarker(9, { repeat: 127 }), endMarker: createMarker(2) });
    const tips = placeTips(path, path.stroke);
    expect(tips.length).toBeLessThan(250_000);
    expect(tips.at(-1)?.slot).toBe('endMarker');
    expect(isAbridged(path)).toBe(true);
  }, 120_000);

  test('large plots and patterns are whole', () => {
    expect(isAbridged(zigzag(100_000, { midMarker: createMarker(9) }))).toBe(false);
    expect(drawnReplicas(turned(zigzag(200), 3600))).toBe(3600);
  });

  test('three million replicas stop early, and an export says so', async () => {
    const pattern = turned(zigzag(2, { dash: { lengths: [1e-9, 1e-9], offset: 0 } }), 3e6);
    const { warnings } = await exportPng(pictureOf(pattern), PNG, host);
    expect(warnings).toEqual([expect.stringContaining('too many replicas or markers')]);
  }, 120_000);
});
