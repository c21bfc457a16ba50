import { expect, test } from 'vitest';
import { exportPicture } from '../../src/export/exportPicture';
import type { Path } from '../../src/model/objects';
import { sceneOf } from '../../src/store/derived';
import { controlsOf } from '../../src/tools/select/handles';
import { onFault, type Fault } from '../../src/store/faults';
import { startEditing } from '../support/editing';
import { square } from '../support/objects';

const broken = { ...square(0, 0, 10), segments: null } as unknown as Path;

test('an object that cannot be drawn leaves the others in the editor, and stops an export', async () => {
  const { state } = startEditing(broken, square(20, 20, 10));
  const scene = sceneOf(state);
  expect(scene.failure?.object).toBe(broken);
  expect(scene.children.map(({ primitives }) => primitives.length)).toEqual([0, 1]);
  for (const format of ['svg', 'png', 'pdf', 'tikz', 'pgf'] as const)
    await expect(exportPicture(state.picture, format, { source: false }, state.host)).rejects.toThrow(TypeError);
});

test('handles that cannot be found are reported and left out', () => {
  const faults: Fault[] = [];
  onFault((fault) => faults.push(fault));
  const hand = startEditing(broken);
  hand.select(broken);
  expect(controlsOf(hand.state).handles).toEqual([]);
  expect(faults).toMatchObject([{ doing: 'show the handles' }]);
});
