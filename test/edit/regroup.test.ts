import fc from 'fast-check';
import { expect, test } from 'vitest';
import { moveToPlace } from '../../src/edit/regroup';
import { selectedObjects } from '../../src/edit/snapshot';
import { createGroup, type DrawingObject } from '../../src/model/objects';
import { descendants } from '../../src/model/tree';
import { commit } from '../../src/store/history';
import { editLabelOf } from '../../src/store/labelEditing';
import { selectAnywhere } from '../../src/store/selection';
import { startEditing } from '../support/editing';
import { square } from '../support/objects';

const leaf = () => square(0, 0, 10);
const leafIds = (root: DrawingObject) => [...descendants(root)].flatMap(({ kind, id }) => (kind === 'group' ? [] : id));

test('a group whose only member moves out beside it goes', () => {
  const [back, member] = [leaf(), leaf()];
  const group = createGroup([member]);
  const hand = startEditing(back, group);
  selectAnywhere(hand.editor, member.id);
  commit(hand.editor, moveToPlace({ target: group.id, side: 'below' }));
  expect(hand.objects).toEqual([back, member]);
  expect(hand.state).toMatchObject({ scope: [], selection: [member.id] });
});

test('a shape takes its label into a group', async () => {
  const hand = startEditing(createGroup([leaf()]));
  hand.draw('rectangle', [100, 100], [200, 160]);
  const shape = hand.objects[1]!;
  editLabelOf(hand.editor, shape);
  await hand.write('Start');
  hand.select(shape);
  commit(hand.editor, moveToPlace({ target: hand.objects[0]!.id, side: 'inside' }));
  expect(hand.objects).toMatchObject([{ children: [{}, { id: shape.id }, { text: 'Start' }] }]);
});

test('no move loses or doubles an object, and what moved stays selected', () => {
  const move = fc.tuple(fc.nat(), fc.nat(), fc.constantFrom('above', 'below', 'inside'));
  fc.assert(
    fc.property(fc.array(move), (moves) => {
      const nested = createGroup([leaf(), createGroup([createGroup([leaf()]), leaf()])]);
      const hand = startEditing(leaf(), nested, createGroup([leaf()]));
      const before = leafIds(hand.state.picture.root).sort();
      for (const [from, to, side] of moves) {
        const [, ...all] = descendants(hand.state.picture.root);
        const moved = all[from % all.length]!;
        selectAnywhere(hand.editor, moved.id);
        commit(hand.editor, moveToPlace({ target: all[to % all.length]!.id, side }));
        expect(leafIds(hand.state.picture.root).sort()).toEqual(before);
        expect(selectedObjects(hand.state)).toEqual([moved]);
      }
    }),
    { seed: 1, numRuns: 40 },
  );
});
