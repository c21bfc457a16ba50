import type { Frame, Typeblock } from './frame';
import type { DrawingObject, Group } from './objects';
import type { Picture } from './picture';

/** A frame that holds text: any but the typeblock. */
export type TextFrame = Exclude<Frame, Typeblock>;
export type FramedObject = DrawingObject & { readonly frame: TextFrame };

export const isFramed = (object: DrawingObject): object is FramedObject =>
  object.frame !== null && object.frame.kind !== 'typeblock';

export const typeblockOf = ({ root: { frame } }: Picture): Typeblock | null =>
  frame?.kind === 'typeblock' ? frame : null;

const framed = new WeakMap<Group, readonly FramedObject[]>();

/** The frames of a layout, back to front. A group with a frame is one frame, whatever its members carry. */
export function framedObjects(group: Group): readonly FramedObject[] {
  const known = framed.get(group);
  if (known) return known;
  const found: FramedObject[] = [];
  for (const child of group.children) {
    if (isFramed(child)) found.push(child);
    else if (child.kind === 'group') for (const member of framedObjects(child)) found.push(member);
  }
  framed.set(group, found);
  return found;
}

/** The label as TeX reads it. */
export const tidyLabel = (label: string): string => label.trim().replace(/ +/g, ' ');

/** What TeX would act on, and what flowfram takes for the end of a label. */
const NOT_IN_LABELS = /[\\{}[\]%#$&^~,]|[\p{C}\p{Zl}\p{Zp}]/u;

/** What two frames must not share. flowfram keeps the labels of each kind apart. */
export const labelKey = ({ kind, label }: Pick<TextFrame, 'kind' | 'label'>): string => `${kind} ${tidyLabel(label)}`;

/** What is wrong with a frame's label, as a sentence that says what to do. `taken` has the keys of the other frames. */
export function labelProblem(frame: Pick<TextFrame, 'kind' | 'label'>, taken: ReadonlySet<string>): string | null {
  const label = tidyLabel(frame.label);
  if (label === '') return 'Give the frame a label.';
  if (NOT_IN_LABELS.test(label)) return 'Leave \\ { } [ ] % # $ & ^ ~, commas and control characters out of the label.';
  return taken.has(labelKey(frame)) ? `Another ${frame.kind} frame has this label. Give each its own.` : null;
}

/** The labels of the dynamic frames that take over the running head and foot. */
export const RUNNING_LABELS = [
  { odd: 'header', even: 'evenheader', part: 'head' },
  { odd: 'footer', even: 'evenfooter', part: 'foot' },
] as const;

/** What is wrong with LaTeX that has to go between braces. Null if nothing is. */
export function bracesProblem(code: string): string | null {
  let depth = 0;
  for (const [token] of code.matchAll(/\\.|%.*|[{}]/g)) {
    if (token === '{') depth++;
    if (token === '}' && --depth < 0) break;
  }
  return depth === 0 ? null : 'Pair the unpaired brace, or write \\{ or \\} to print one.';
}

export function styleProblem(style: string): string | null {
  if (style.includes('\\')) return bracesProblem(style);
  return /^[a-zA-Z]*$/.test(style.trim()) ? null : 'Give the name of a command, or commands such as \\bfseries\\large.';
}
