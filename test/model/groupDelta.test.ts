import fc from 'fast-check';
import { expect, test } from 'vitest';
import { deltaOf, groupFrom } from '../../src/model/groupDelta';
import { createGroup, type DrawingObject } from '../../src/model/objects';
import { square } from '../support/objects';

const squares = Array.from({ length: 1000 }, (_, i) => square(i, 0, 1));

test('a group comes back from its delta, whatever the base', () => {
  const inner = createGroup([]);
  const some = fc.shuffledSubarray<DrawingObject>(squares.slice(0, 6));
  const group = fc
    .tuple(some, some, fc.nat(6), fc.string())
    .map(([members, children, at, tag]) => createGroup(members.toSpliced(at, 0, { ...inner, tag, children })));
  fc.assert(
    fc.property(group, group, (one, base) => void expect(groupFrom(deltaOf(one, base), base)).toEqual(one)),
    { seed: 1 },
  );
});

test.each([
  ['changing', squares.with(500, { ...squares[500]!, tag: 'changed' })],
  ['adding', [...squares, square(0, 0, 2), square(0, 0, 3)]],
  ['removing', squares.toSpliced(500, 7)],
  ['sending to the back', [squares.at(-1)!, ...squares.slice(0, -1)]],
])('%s a few members of an inner group makes a small delta, and the rest stay shared', (_, children) => {
  const plot = createGroup(squares);
  const before = createGroup([plot]);
  const after = { ...before, children: [{ ...plot, children }] };
  const delta = deltaOf(before, after);
  expect(JSON.stringify(delta).length).toBeLessThan(JSON.stringify(before).length / 100);
  const [restored] = groupFrom(delta, after).children;
  expect(restored?.kind === 'group' && restored.children.every((member, i) => member === squares[i])).toBe(true);
});
