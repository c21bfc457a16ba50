import fc from 'fast-check';
import { expect, it } from 'vitest';
import { copy, cut, paste } from '../../src/commands/clipboard';
import { isEnabled } from '../../src/commands/command';
import { redo, undo } from '../../src/commands/editing';
import { COMMAND_GROUPS } from '../../src/commands/registry';
import { TOOL_COMMANDS } from '../../src/commands/tools';
import { membersOf } from '../../src/edit/snapshot';
import { DEFAULT_FORMAT } from '../../src/model/version';
import { sceneOf } from '../../src/store/derived';
import type { ToolName } from '../../src/store/state';
import { differences, reopen } from '../support/drawings';
import { startEditing, type Hand } from '../support/editing';
import { circle, label, path, square } from '../support/objects';

/** All but those that need a browser's files or clipboard. */
const COMMANDS = COMMAND_GROUPS.filter(({ title }) => ['Edit', 'Object', 'Path', 'View'].includes(title))
  .flatMap(({ commands }) => commands)
  .filter((command) => ![copy, cut, paste].includes(command));

/** Patterns that are expanded and patterned again grow without end, which is not what this test is about. */
const MOST_OBJECTS = 40;

const spot = fc
  .tuple(fc.integer({ min: 0, max: 12 }), fc.integer({ min: 0, max: 12 }))
  .map(([x, y]) => [x * 20, y * 20] as const);
const held = fc.record({ shift: fc.boolean(), alt: fc.boolean(), mod: fc.boolean() }, { requiredKeys: [] });
const step = fc.oneof(
  { weight: 10, arbitrary: fc.record({ kind: fc.constant('command'), pick: fc.nat(10_000) }) },
  {
    weight: 4,
    arbitrary: fc.record({ kind: fc.constant('select'), picks: fc.array(fc.nat(100), { minLength: 1, maxLength: 3 }) }),
  },
  {
    weight: 2,
    arbitrary: fc.record({
      kind: fc.constant('draw'),
      tool: fc.constantFrom(...(Object.keys(TOOL_COMMANDS) as ToolName[])),
      from: spot,
      to: spot,
      held,
    }),
  },
  {
    weight: 3,
    arbitrary: fc.record({ kind: fc.constantFrom('drag', 'doubleClick', 'abandon'), from: spot, to: spot, held }),
  },
);
type Step = typeof step extends fc.Arbitrary<infer Value> ? Value : never;

async function take(hand: Hand, action: Step) {
  if (action.kind === 'command') {
    const applying = COMMANDS.filter((command) => isEnabled(command, hand.state));
    await hand.run(applying[action.pick % applying.length]!);
  } else if (action.kind === 'select') {
    hand.use('select');
    const members = membersOf(hand.state);
    hand.select(...new Set(action.picks.flatMap((pick) => members[pick % members.length] ?? [])));
  } else if (action.kind === 'draw') {
    hand.draw(action.tool, action.from, action.to, action.held);
  } else if (action.kind === 'abandon') {
    hand.pull(action.from, action.to, action.held);
    hand.toolbox.cancel();
  } else if (action.kind === 'drag') {
    hand.drag(action.from, action.to, action.held);
  } else {
    hand.doubleClick(action.from);
  }
  if (hand.state.labelEdit) await hand.write('Label $x_1$');
}

it('survives long random runs of commands and gestures, which undo takes back exactly', () =>
  fc.assert(
    fc.asyncProperty(fc.array(step, { minLength: 120, maxLength: 160, size: 'max' }), async (steps) => {
      const hand = startEditing(
        square(20, 20, 80),
        circle(120, 80, 40),
        path('20,200 C60,120 140,240 200,160 L240,200'),
        label('Text'),
      );
      const start = hand.state.picture;
      for (const action of steps) {
        await take(hand, action);
        if (sceneOf(hand.state).leafCount > MOST_OBJECTS) await hand.run(undo);
        const { picture, notices, selection } = hand.state;
        expect(notices.filter(({ text }) => !text.includes('Nothing would be left'))).toEqual([]);
        expect(selection.filter((id) => !membersOf(hand.state).some((member) => member.id === id))).toEqual([]);
        expect(differences(reopen(picture, DEFAULT_FORMAT).root, picture.root)).toEqual([]);
      }
      hand.use('select');
      const [end, depth] = [hand.state.picture, hand.state.past.length];
      for (let i = 0; i < depth; i++) await hand.run(undo);
      expect(hand.state.picture).toBe(start);
      for (let i = 0; i < depth; i++) await hand.run(redo);
      expect(hand.state.picture).toBe(end);
    }),
    { seed: 2026, numRuns: 12, endOnFailure: true },
  ));
