import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  addPattern,
  addSymmetry,
  canAddPattern,
  canAddSymmetry,
  expand,
  putTextOnPath,
  release,
  settleSymmetry,
} from '../../../src/edit/paths/constructions';
import { moveVertices } from '../../../src/edit/paths/points';
import { boxAt, overlap, transformBox } from '../../../src/geometry/box';
import { point } from '../../../src/geometry/point';
import {
  createGroup,
  identityOf,
  isConstruction,
  type Construction,
  type Path,
  type Pattern,
  type Symmetric,
} from '../../../src/model/objects';
import { createPicture } from '../../../src/model/picture';
import { createMarker } from '../../../src/model/stroke';
import { basePath, chainOf, descendants, mapBasePath } from '../../../src/model/tree';
import { patternMatrices } from '../../../src/scene/constructions';
import { check } from '../../geometry/arbitraries';
import { anyShape } from '../../support/arbitraries';
import { reopen } from '../../support/drawings';
import { label, path, spell, square, stroked } from '../../support/objects';
import { changedPixels, context } from '../../support/painting';
import { expectSound, inFlatColours } from './support';

const halfPetal = { ...path('100,100 C130,80 120,40 100,20'), description: 'petal', tag: 'rose' };
const KINDS = ['rotational', 'scaled', 'spiral'] as const;

describe('symmetry', () => {
  it('completes half a petal, and takes over its identity', () => {
    const petal = addSymmetry(halfPetal) as Symmetric;
    expect(petal).toMatchObject({ ...identityOf(halfPetal), join: { kind: 'anchored' }, close: { kind: 'anchored' } });
    expect([petal.axisStart.x, petal.axisEnd.x]).toEqual([100, 100]);
    expect(petal.shape).toMatchObject({ description: '', tag: '' });
    expect(petal.shape.id).not.toBe(petal.id);
  });

  it.each(['0,0 L40,10', '0,0 C20,30 20,-30 40,0', '0,0 L40,0 L40,40 L0,0 closed'])('stands beside %s', (notation) => {
    const mirrored = addSymmetry(path(notation)) as Symmetric;
    expect(mirrored).toMatchObject({ axisStart: { x: 48 }, axisEnd: { x: 48 }, join: { kind: 'gap' }, close: null });
    expect(basePath(mirrored).closed).toBe(false);
  });

  it('leaves the look of a closed shape as it was', async () => {
    const triangle = path(
      '10,10 L60,20 L60,50 L10,10 closed',
      stroked({ width: { value: 6, unit: 'bp' }, mitreLimit: 20 }),
    );
    expect(await changedPixels(triangle, addSymmetry(triangle), boxAt(-20, 0, 88, 70))).toBe(0);
  });

  it('keeps anchored ends on the axis', () => {
    const petal = addSymmetry(halfPetal);
    expect(settleSymmetry(petal)).toBe(petal);
    const dragged = mapBasePath(addPattern(petal, 'rotational'), (half) => moveVertices(half, [0, 1], point(7, 5)));
    expect(spell(basePath(settleSymmetry(dragged)))).toBe('100,105 C130,85 120,45 100,25');
  });
});

describe('patterns', () => {
  it('turn a petal about its foot', () => {
    expect(addPattern(addSymmetry(halfPetal), 'rotational')).toMatchObject({ anchor: point(100, 100) });
  });

  it.each(['rotational', 'spiral'] as const)('start with %s copies that are clear of the original', (kind) => {
    const box = boxAt(0, 0, 20, 20);
    const [, ...replicas] = patternMatrices(addPattern(square(0, 0, 20), kind) as Pattern);
    for (const matrix of replicas) expect(overlap(transformBox(matrix, boxAt(1, 1, 18, 18)), box)).toBe(false);
  });

  it('start with evenly nested scaled copies', () => {
    const matrices = patternMatrices(addPattern(square(0, 0, 80), 'scaled') as Pattern);
    expect(matrices.map((matrix) => transformBox(matrix, boxAt(0, 0, 80, 80)).minX)).toEqual([0, 30, 20, 10]);
  });
});

it('a chain takes one construction of each sort', () => {
  const full = putTextOnPath(label('a'), addPattern(addSymmetry(halfPetal), 'spiral'));
  expect(
    [full, label('a'), createGroup([])].flatMap((object) => [canAddSymmetry(object), canAddPattern(object)]),
  ).not.toContain(true);
  for (const again of [addSymmetry(full), addPattern(full, 'scaled'), putTextOnPath(label('b'), full)])
    expect(again).toBe(full);
});

it('whatever is added can be saved', () => {
  check(
    fc.property(anyShape, fc.constantFrom(...KINDS), (shape, kind) => {
      const full = putTextOnPath(label('a'), addPattern(addSymmetry(shape), kind));
      const [saved] = reopen(createPicture([full]), { encoding: 'ajr', version: '2.2' }).root.children;
      expect(chainOf(saved as Construction).map((link) => link.kind)).toEqual(chainOf(full).map((link) => link.kind));
      expect(full.id).toBe(shape.id);
    }),
  );
});

describe('releasing', () => {
  it.each([halfPetal, square(0, 0, 9)])('gives back the path that was wrapped', (original) => {
    for (const wrapped of [addSymmetry(original), ...KINDS.map((kind) => addPattern(original, kind))]) {
      expect(release(wrapped as Construction)).toEqual([original]);
    }
  });

  it('gives the path and a label for a text path', () => {
    const released = release(putTextOnPath(label('Rosa'), halfPetal) as Construction);
    expect(released).toMatchObject([halfPetal, { kind: 'text', text: 'Rosa', transform: [1, 0, 0, 1, 100, 100] }]);
  });
});

describe('expanding', () => {
  it('makes one clean path of a petal', async () => {
    const expanded = (await expand(addSymmetry(halfPetal) as Construction, context)) as Path;
    expect(spell(expanded)).toBe('100,100 C130,80 120,40 100,20 C80,40 70,80 100,100 closed');
    expect(expanded).toMatchObject(identityOf(halfPetal));
  });

  it('keeps arrow tips as markers on turned and mirrored copies', async () => {
    const arrow = path('0,0 L40,10', stroked({ endMarker: createMarker(2) }));
    const expanded = await expand(addPattern(addSymmetry(arrow), 'rotational') as Construction, context);
    expect(expanded).toMatchObject({ children: Array(12).fill({ stroke: { endMarker: { type: 2 } } }) });
  });

  it('leaves a clip one path', async () => {
    const clip = addPattern({ ...square(0, 0, 9), tag: 'mask' }, 'rotational') as Construction;
    expect(await expand(clip, context)).toMatchObject({ kind: 'path', tag: 'mask' });
  });

  it('keeps the look of any construction', async () => {
    await fc.assert(
      fc.asyncProperty(anyShape.map(inFlatColours).filter(isConstruction), async (construction) => {
        const expanded = await expand(construction, context);
        const parts = [...descendants(expanded)];
        for (const part of parts) if (part.kind !== 'group') expectSound(part as Path);
        expect(new Set(parts.map(({ id }) => id)).size).toBe(parts.length);
        expect(await changedPixels(construction, expanded, boxAt(-100, -100, 600, 600))).toBeLessThan(10);
      }),
      { seed: 1, numRuns: 40, endOnFailure: true },
    );
  });
});
