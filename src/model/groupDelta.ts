import { identityOf, type DrawingObject, type Group, type Identity } from './objects';

/** Members of the base, from `start` up to but not including `end`. */
interface Run {
  readonly kind: 'run';
  readonly start: number;
  end: number;
}

/** A changed member that is itself a group, told against the base's member at `index`. */
interface Inner {
  readonly kind: 'inner';
  readonly index: number;
  readonly delta: GroupDelta;
}

/** A group, told by how it differs from another, its base. It is as large as the difference, not as the group. */
export interface GroupDelta {
  readonly identity: Identity;
  readonly parts: readonly (Run | Inner | DrawingObject)[];
}

export function deltaOf(group: Group, base: Group): GroupDelta {
  const parts: GroupDelta['parts'][number][] = [];
  const growth = base.children.length - group.children.length;
  let run: Run | null = null;
  group.children.forEach((member, i) => {
    // A member is looked for after the last one found, and else in the few places to which edits usually move it.
    if (run && base.children[run.end] === member) return void run.end++;
    const index = [i, i + growth, i + 1, i - 1].find((place) => base.children[place]?.id === member.id) ?? -1;
    const counterpart = base.children[index];
    if (counterpart === member) return void parts.push((run = { kind: 'run', start: index, end: index + 1 }));
    const areGroups = member.kind === 'group' && counterpart?.kind === 'group';
    parts.push(areGroups ? { kind: 'inner', index, delta: deltaOf(member, counterpart) } : member);
    run = null;
  });
  return { identity: identityOf(group), parts };
}

/** The group that `deltaOf` was given. Whatever it shared with the base, it shares again. */
export function groupFrom({ identity, parts }: GroupDelta, base: Group): Group {
  const children: DrawingObject[] = [];
  for (const part of parts) {
    if (part.kind === 'run') for (let i = part.start; i < part.end; i++) children.push(base.children[i]!);
    else children.push(part.kind === 'inner' ? groupFrom(part.delta, base.children[part.index] as Group) : part);
  }
  return { kind: 'group', ...identity, children };
}
