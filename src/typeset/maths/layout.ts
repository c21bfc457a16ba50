import { row, type TexBox } from '../tex/boxes';
import { glue, natural, penalty, type LineItem } from '../tex/items';
import { setAtom } from './atoms';
import { fenceAround } from './delimiters';
import { ATOM_KINDS, hasScripts, isAtom, isCharacter, type Atom, type AtomKind, type Field, type Item } from './list';
import { SCRIPT, type Style } from './style';

/**
 * The space between an atom of the row's kind and one of the column's, in mu. The columns are in the order of the
 * rows. A space with a minus sign is left out in scripts.
 */
// prettier-ignore
const SPACING: Readonly<Record<AtomKind, readonly number[]>> = {
  ord:   [ 0,  3, -4, -5,  0,  0,  0, -3],
  op:    [ 3,  3,  0, -5,  0,  0,  0, -3],
  bin:   [-4, -4,  0,  0, -4,  0,  0, -4],
  rel:   [-5, -5,  0,  0, -5,  0,  0, -5],
  open:  [ 0,  0,  0,  0,  0,  0,  0,  0],
  close: [ 0,  3, -4, -5,  0,  0,  0, -3],
  punct: [-3, -3,  0, -3, -3, -3, -3, -3],
  inner: [-3,  3, -4, -5, -3,  0, -3, -3],
};

/** A binary operator needs something on both sides. Next to these it is an ordinary atom, as the sign in −1 is. */
const NO_LEFT_OPERAND: readonly (AtomKind | undefined)[] = [undefined, 'bin', 'op', 'rel', 'open', 'punct'];
const NO_RIGHT_OPERAND: readonly (AtomKind | undefined)[] = [undefined, 'rel', 'close', 'punct'];

interface Entry {
  item: Exclude<Item, { kind: 'style' | 'choice' }>;
  readonly style: Style;
  /** How the atoms before and after see it. They do not see a space. */
  sides: readonly [AtomKind, AtomKind] | null;
}

/** Gives each item its style, and takes the branch of each choice. */
function resolveStyles(items: readonly Item[], first: Style): Entry[] {
  const entries: Entry[] = [];
  let style = first;
  const add = (item: Item): void => {
    if (item.kind === 'style') style = style.at(item.level);
    else if (item.kind === 'choice') item.lists[style.level]!.forEach(add);
    else if (item.kind === 'space') entries.push({ item, style, sides: null });
    else if (item.kind !== 'fence') entries.push({ item, style, sides: [item.kind, item.kind] });
    else
      entries.push({ item, style: first, sides: item.side === 'middle' ? ['close', 'open'] : [item.side, item.side] });
  };
  items.forEach(add);
  return entries;
}

function demoteLoneOperators(entries: readonly Entry[]): void {
  const atoms = entries.filter(({ sides }) => sides);
  atoms.forEach((entry, index) => {
    const isLone =
      NO_LEFT_OPERAND.includes(atoms[index - 1]?.sides![1]) || NO_RIGHT_OPERAND.includes(atoms[index + 1]?.sides![0]);
    if (entry.item.kind === 'bin' && isLone) entry.sides = ['ord', 'ord'];
  });
}

/** Sets the atom at `index`, kerned against the next if both are from one font. Null if they make a ligature. */
function setInContext(atom: Atom, entries: Entry[], index: number): TexBox | null {
  const { style, sides } = entries[index]!;
  const next = entries[index + 1]?.item;
  const left = sides?.[0] === 'ord' && !hasScripts(atom) && !atom.accents ? atom.nucleus : null;
  const right = isAtom(next) && next.kind !== 'inner' && !next.accents ? next.nucleus : null;
  if (!isCharacter(left) || !isCharacter(right) || left.family !== right.family || left.bold !== right.bold) {
    return setAtom(atom, style);
  }
  const font = style.font(left);
  const junction = font.metrics.junction(left.slot, right.slot);
  if (!junction || 'kern' in junction) return row([setAtom(atom, style, true), (junction?.kern ?? 0) * font.size]);
  entries[index + 1]!.item = { ...(next as Atom), nucleus: { ...left, slot: junction.ligature } };
  return null;
}

/** In mu, how far the medium and the thick space stretch and shrink. */
const GIVE: Readonly<Record<number, readonly [number, number]>> = { 4: [2, 4], 5: [5, 0] };
/** What it costs to end a line after an atom of each kind. */
const BREAK_COSTS: Partial<Record<AtomKind, number>> = { bin: 700, rel: 500 };

function spaceBetween(left: AtomKind | undefined, right: AtomKind, style: Style): LineItem {
  const space = left ? SPACING[left][ATOM_KINDS.indexOf(right)]! : 0;
  if (space === 0 || (space < 0 && style.level >= SCRIPT)) return 0;
  const [{ mu }, [stretch, shrink] = [0, 0]] = [style, GIVE[Math.abs(space)]];
  return { ...glue(Math.abs(space) * mu, stretch * mu, shrink * mu), origin: 'formula' };
}

/** Turns a formula into boxes, spaces and places to end a line, as TeX does. */
export function spacedList(items: readonly Item[], style: Style): LineItem[] {
  style.setting.job.budget.spend(items.length);
  const entries = resolveStyles(items, style);
  demoteLoneOperators(entries);
  const boxes = entries.map((entry, index) => {
    const { item } = entry;
    if (item.kind === 'space') return item.width * (item.unit === 'mu' ? entry.style.mu : 1);
    return item.kind === 'fence' ? 0 : (setInContext(item, entries, index) ?? 0);
  });

  const content = row(boxes);
  const spaced: LineItem[] = [];
  let previous: AtomKind | undefined;
  entries.forEach(({ item, sides, style: own }, index) => {
    if (sides) spaced.push(spaceBetween(previous, sides[0], own));
    spaced.push(item.kind === 'fence' ? fenceAround(item.delimiter, content, style) : boxes[index]!);
    previous = sides?.[1] ?? previous;
    const [cost, next] = [sides && BREAK_COSTS[sides[1]], entries[index + 1]];
    if (cost && next && next.item.kind !== 'rel') spaced.push(penalty(cost));
  });
  return spaced;
}

export const setList = (items: readonly Item[], style: Style): TexBox => row(spacedList(items, style).map(natural));

/** A list as a nucleus or a script. One that holds a lone ordinary atom counts as that atom's nucleus. */
export function fieldOf(items: readonly Item[]): Field {
  const [only] = items;
  const isLone = items.length === 1 && isAtom(only) && only.kind === 'ord' && !hasScripts(only) && !only.accents;
  return isLone && only.nucleus ? only.nucleus : (style) => setList(items, style);
}
