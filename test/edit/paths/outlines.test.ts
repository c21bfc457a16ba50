import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { addPattern, addSymmetry, putTextOnPath } from '../../../src/edit/paths/constructions';
import { combine, strokeToPath, textToPath } from '../../../src/edit/paths/outlines';
import { mergePaths } from '../../../src/edit/paths/topology';
import { boxAt } from '../../../src/geometry/box';
import { bp } from '../../../src/geometry/units';
import { createPath, identityOf, type Group, type Path } from '../../../src/model/objects';
import { BLACK, NO_PAINT, rgb } from '../../../src/model/paint';
import { fromOutline, toOutline } from '../../../src/model/pathGeometry';
import { createMarker } from '../../../src/model/stroke';
import { DEFAULT_LATEX } from '../../../src/model/text';
import { subpaths } from '../../geometry/arbitraries';
import { anyMarker, anyStroke } from '../../support/arbitraries';
import { circle, label, path, square, stroked } from '../../support/objects';
import { changedPixels, context } from '../../support/painting';
import { areaOf, expectSound } from './support';

const RED = rgb(1, 0, 0);
const OPERATIONS = ['union', 'intersect', 'subtract', 'exclude'] as const;
const areas = (shapes: Path[]) =>
  Promise.all(OPERATIONS.map(async (operation) => areaOf(await combine(shapes, operation))));

describe('combining', () => {
  it('gives the four areas of two squares', async () => {
    expect(await areas([square(0, 0, 10), square(5, 5, 10)])).toEqual([175, 25, 75, 150]);
  });

  it('takes all the upper shapes from the bottom one, whose identity and style stay', async () => {
    const body = { ...square(0, 0, 100, { fill: RED }), description: 'bus' };
    const bus = (await combine([body, circle(25, 100, 10), square(10, 10, 20)], 'subtract'))!;
    expect(bus).toMatchObject({ ...identityOf(body), fill: RED });
    expect(areaOf(bus)).toBeCloseTo(10_000 - 50 * Math.PI - 400, 0);
    expect(bus.segments.filter(({ kind }) => kind === 'curve')).toHaveLength(2);
    expect(bus.anchors).toHaveLength(1);
    expectSound(bus);
  });

  it('is null when nothing is left', async () => {
    expect(await combine([square(0, 0, 5), square(9, 9, 5)], 'intersect')).toBeNull();
    expect(await combine([circle(0, 0, 5), circle(0, 0, 5)], 'subtract')).toBeNull();
  });

  it.each([
    ['evenodd', 84],
    ['nonzero', 100],
  ] as const)('honours the %s rule', async (fillRule, area) => {
    const nested = mergePaths([square(0, 0, 10, stroked({ fillRule })), square(3, 3, 4)]);
    expect(areaOf(await combine([square(-5, -5, 20), nested], 'intersect'))).toBe(area);
  });

  it('counts every copy of a pattern', async () => {
    expect(areaOf(await combine([addPattern(square(0, 0, 10), 'rotational')], 'union'))).toBeCloseTo(600);
  });

  const onGrid = fc.integer({ min: 0, max: 4 }).map((n) => 10 * n);
  const snapped = fc
    .tuple(fc.constantFrom(square, circle), onGrid, onGrid, onGrid)
    .map(([make, x, y, size]) => make(x, y, size + 10));
  const scribbles = fc
    .tuple(subpaths, fc.constantFrom('evenodd', 'nonzero'))
    .map(([subpath, fillRule]) =>
      createPath(fromOutline([subpath])!, { line: NO_PAINT, fill: BLACK, ...stroked({ fillRule }) }),
    );

  it.each([
    ['that share edges', snapped],
    ['that cross themselves', scribbles],
  ])('areas add up for shapes %s', async (_, shapes) => {
    await fc.assert(
      fc.asyncProperty(shapes, shapes, async (a, b) => {
        const [either, both, onlyA, justOne] = await areas([a, b]);
        const [areaA, areaB] = [areaOf(await combine([a], 'union')), areaOf(await combine([b], 'union'))];
        for (const miss of [either! + both! - areaA - areaB, onlyA! + both! - areaA, justOne! + both! - either!]) {
          expect(Math.abs(miss)).toBeLessThan(1);
        }
      }),
      { seed: 1, numRuns: 40, endOnFailure: true },
    );
  });
});

describe('stroke to path', () => {
  it('makes one outline of a line and its arrow', async () => {
    const arrow = path('0,0 L50,0 L50,50', { line: RED, ...stroked({ width: bp(4), endMarker: createMarker(2) }) });
    const outlined = (await strokeToPath(arrow, context)) as Path;
    expect(outlined).toMatchObject({ id: arrow.id, fill: RED, line: NO_PAINT, stroke: { endMarker: null } });
    expect(toOutline(outlined)).toHaveLength(1);
  });

  it('keeps the fill beneath', async () => {
    const { children } = (await strokeToPath(square(0, 0, 10, { fill: RED }), context)) as Group;
    expect(children).toMatchObject([{ fill: RED, line: NO_PAINT }, { fill: BLACK }]);
    expect(areaOf(children[1] as Path)).toBeCloseTo(11 ** 2 - 9 ** 2);
    expect(toOutline(children[1] as Path).map(({ pieces }) => pieces.length)).toEqual([4, 4]);
  });

  it('makes an outline of each dash along a curve', async () => {
    const dash = { lengths: [6 * Math.PI, 4 * Math.PI], offset: -1 };
    const outlined = (await strokeToPath(
      circle(0, 0, 50, stroked({ width: bp(4), cap: 'butt', dash })),
      context,
    )) as Path;
    expect(toOutline(outlined)).toHaveLength(10);
    expect(areaOf(outlined)).toBeCloseTo(10 * 6 * Math.PI * 4, 0);
  });

  it('is null without a line', async () => {
    expect(await strokeToPath(square(0, 0, 10, { line: NO_PAINT, fill: RED }), context)).toBeNull();
  });

  it('keeps the look of any line, under either fill rule', async () => {
    const area = boxAt(-80, -80, 160, 160);
    await fc.assert(
      fc.asyncProperty(
        subpaths,
        anyStroke,
        anyMarker,
        fc.integer({ min: 1, max: 12 }),
        async (subpath, stroke, marker, width) => {
          const endMarker = { ...marker, paint: NO_PAINT, composite: null };
          // The rasteriser measures curves only roughly, so its dashes drift along them.
          const dash = subpath.pieces.every(({ kind }) => kind === 'line') ? stroke.dash : null;
          const pen = stroked({ ...stroke, dash, width: bp(width), startMarker: null, midMarker: null, endMarker });
          const line = createPath(fromOutline([subpath])!, { line: BLACK, fill: NO_PAINT, ...pen });
          const outlined = (await strokeToPath(line, context)) as Path;
          expectSound(outlined);
          expect(await changedPixels(line, outlined, area, 2)).toBeLessThan(20);
          expect(
            await changedPixels(outlined, { ...outlined, ...stroked({ fillRule: 'evenodd' }) }, area, 2),
          ).toBeLessThan(5);
        },
      ),
      { seed: 1, numRuns: 40, endOnFailure: true },
    );
  });
});

describe('text to path', () => {
  const large = { latex: { ...DEFAULT_LATEX, size: '\\Huge' } };
  const arch = path('10,80 C40,20 100,20 130,80');

  it.each([
    ['a label', label('Bézier $x^2$', large), 'path'],
    ['two colours', label('a \\textcolor{red}{b}', large), 'group'],
    ['outline text', label('Ab', { ...large, outline: { fill: RED } }), 'path'],
    ['text on a path', putTextOnPath(label('Arch', large), arch), 'path'],
    ['mirrored text', addSymmetry(putTextOnPath(label('Arch', large), arch)), 'group'],
  ])('keeps the look of %s', async (_, object, kind) => {
    const outlined = (await textToPath(object, context))!;
    expect(outlined).toMatchObject({ id: object.id, kind });
    expect(await changedPixels(object, outlined, boxAt(0, 0, 320, 100), 2)).toBe(0);
  });

  it('is null without glyphs', async () => {
    expect(await textToPath(label(' '), context)).toBeNull();
    expect(await textToPath(arch, context)).toBeNull();
  });
});
