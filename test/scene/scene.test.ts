import fc from 'fast-check';
import { expect, it } from 'vitest';
import { createNodeTypesetter } from '../../src/cli/typesetHost';
import { createGroup } from '../../src/model/objects';
import { createPicture, DEFAULT_TEX } from '../../src/model/picture';
import { sceneContext } from '../../src/scene/context';
import { loadNode, nodeOf } from '../../src/scene/scene';
import { label, square } from '../support/objects';
import { context, host } from '../support/painting';

it('an edit rebuilds only what it touched', () => {
  const [kept, edited] = [createGroup([square(0, 0, 5)]), square(9, 9, 5)];
  const before = nodeOf(createGroup([kept, edited]), context);
  const after = nodeOf(createGroup([kept, { ...edited, description: 'new' }]), context);
  expect(nodeOf(before.object, context)).toBe(before);
  expect(after.children.map((child, i) => child === before.children[i])).toEqual([true, false]);
});

it('the cache outlives all but the settings that decide how objects look', () => {
  const picture = createPicture();
  const isKept = (change: Partial<typeof picture>) =>
    sceneContext(picture, host) === sceneContext({ ...picture, ...change }, host);
  expect(isKept({ root: createGroup([]), tex: { ...DEFAULT_TEX, documentBody: 'text' } })).toBe(true);
  expect(isKept({ clipTag: 'clip' })).toBe(false);
  expect(isKept({ tex: { ...DEFAULT_TEX, normalSize: 12 } })).toBe(false);
  expect(isKept({ tex: { ...DEFAULT_TEX, preamble: '\\usepackage{bm}' } })).toBe(false);
});

it('the two views of labels have a cache each', () => {
  const picture = createPicture();
  const typeset = sceneContext(picture, host, 'typeset');
  expect(sceneContext(picture, host, 'plain')).not.toBe(typeset);
  expect(sceneContext(picture, host, 'typeset')).toBe(typeset);
});

it('a label whose font is on its way holds up nothing else, and is not remembered blank', async () => {
  const fresh = sceneContext(createPicture(), { ...host, typesetter: createNodeTypesetter() });
  const group = createGroup([square(0, 0, 5), label('a')]);
  const early = nodeOf(group, fresh);
  expect(early).toMatchObject({ pending: true, children: [{ pending: false }, { pending: true, box: null }] });
  const complete = await loadNode(group, fresh);
  expect(complete.children[0]).toBe(early.children[0]);
  expect(complete.children[1]!.primitives).toMatchObject([{ kind: 'text' }]);
});

it('a large group that is edited again and again has the nodes of its own members', () => {
  const edits = fc.array(fc.tuple(fc.nat(1200), fc.nat(3), fc.nat(3)), { minLength: 1, maxLength: 5 });
  const start = Array.from({ length: 1200 }, (_, i) => square(i, 0, 1));
  const property = fc.property(edits, (splices) => {
    let members = start;
    for (const [at, removed, added] of splices) {
      members = members.toSpliced(at, removed, ...Array.from({ length: added }, () => square(at, 9, 1)));
      const { children, leafCount } = nodeOf(createGroup(members), context);
      expect([children.length, leafCount]).toEqual([members.length, members.length]);
      expect(children.filter((child, i) => child.object !== members[i])).toEqual([]);
    }
  });
  fc.assert(property, { seed: 9, numRuns: 40 });
});
