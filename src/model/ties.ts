import { decimal } from '../geometry/decimal';
import { tagsOf, type Identity } from './objects';

/**
 * What Ajar adds to the format lives in tags, as words such as `ajar1|from|a|e`, beside ordinary geometry. The 1 is
 * the version of this spelling. A word that is not understood is kept, and has no effect.
 */
const PREFIX = 'ajar1';

export const SIDES = ['n', 'e', 's', 'w'] as const;
export type Side = (typeof SIDES)[number];

/** A connector's end sticks to a side of the named object or, with no side, aims at its centre. */
export interface End {
  readonly name: string;
  readonly side: Side | null;
}

const ROUTE_KINDS = ['straight', 'bent', 'elbow', 'loop'] as const;

export interface Route {
  readonly kind: (typeof ROUTE_KINDS)[number];
  /** In degrees: how far a bent connector sets off to the left, or the way a loop points, clockwise from the right. */
  readonly angle: number;
  /** In bp: how much further than it would by itself a right-angled connector runs before its middle leg. */
  readonly shift?: number;
}

export interface LabelTie {
  readonly host: string;
  /** On an open path: how far along it, from 0 to 1, and whether to its left. A closed shape centres its label. */
  readonly at: number;
  readonly onLeft: boolean;
}

const PRESET_KINDS = ['rounded', 'cylinder', 'brace'] as const;

/** A shape with a detail that resizing must not stretch: a corner's radius, or the depth of a cylinder's lid, in bp. */
export interface Preset {
  readonly kind: (typeof PRESET_KINDS)[number];
  readonly size: number;
}

/** A guide line across the page, at `at` bp along `axis`. */
export interface Guide {
  readonly axis: 'x' | 'y';
  readonly at: number;
}

export interface Ties {
  /** What other objects call this one. */
  readonly name: string | null;
  readonly label: LabelTie | null;
  /** Makes a path a connector. */
  readonly route: Route | null;
  readonly from: End | null;
  readonly to: End | null;
  readonly preset: Preset | null;
  /** Whether the shape grows to hold its label. */
  readonly fits: boolean;
  /** On the root group only. */
  readonly guides: readonly Guide[];
}

export const NO_TIES: Ties = {
  name: null,
  label: null,
  route: null,
  from: null,
  to: null,
  preset: null,
  fits: false,
  guides: [],
};

const isName = (text: string | undefined): text is string => /^[a-z\d]+$/i.test(text ?? '');
const numberIn = (text: string | undefined): number | null =>
  /^-?\d{1,9}(\.\d+)?$/.test(text ?? '') ? Number(text) : null;
const wordIn = <Word extends string>(words: readonly Word[], text: string | undefined): Word | null =>
  words.find((word) => word === text) ?? null;

const readEnd = ([name, side]: string[]): End | null => (isName(name) ? { name, side: wordIn(SIDES, side) } : null);

/** What one word adds to the ties read so far, or null if it is not understood. */
function readWord(word: string, ties: Ties): Partial<Ties> | null {
  const [prefix, key, ...values] = word.split('|');
  if (prefix !== PREFIX) return null;
  const [first, amount] = [values[0], numberIn(values[1])];
  switch (key) {
    case 'name':
      return isName(first) ? { name: first } : null;
    case 'label':
      return isName(first) ? { label: { host: first, at: amount ?? 0.5, onLeft: values[2] !== 'right' } } : null;
    case 'route': {
      const kind = wordIn(ROUTE_KINDS, first);
      if (kind === 'elbow' && amount) return { route: { kind, angle: 0, shift: amount } };
      return kind && { route: { kind, angle: amount ?? 0 } };
    }
    case 'from':
    case 'to':
      return readEnd(values) && { [key]: readEnd(values) };
    case 'shape': {
      const kind = wordIn(PRESET_KINDS, first);
      return kind && amount !== null && amount >= 0 ? { preset: { kind, size: amount } } : null;
    }
    case 'fit':
      return { fits: true };
    case 'guide': {
      const axis = wordIn(['x', 'y'] as const, first);
      return axis && amount !== null ? { guides: [...ties.guides, { axis, at: amount }] } : null;
    }
    default:
      return null;
  }
}

function spell({ name, label, route, from, to, preset, fits, guides }: Ties): string[] {
  const isMidway = label?.at === 0.5 && label.onLeft;
  const words: ((string | number | null)[] | null | false)[] = [
    name !== null && ['name', name],
    label && ['label', label.host, ...(isMidway ? [] : [label.at, label.onLeft ? 'left' : 'right'])],
    route && ['route', route.kind, (route.kind === 'elbow' ? route.shift : route.angle) || null],
    from && ['from', from.name, from.side],
    to && ['to', to.name, to.side],
    preset && ['shape', preset.kind, preset.size],
    fits && ['fit'],
    ...guides.map(({ axis, at }) => ['guide', axis, at]),
  ];
  return words.flatMap((parts) => {
    if (!parts) return [];
    const spelt = parts
      .filter((part) => part !== null)
      .map((part) => (typeof part === 'number' ? decimal(part, 6) : part));
    return [[PREFIX, ...spelt].join('|')];
  });
}

export const mayHaveTies = ({ tag }: Identity): boolean => tag.includes(PREFIX);

const known = new WeakMap<Identity, Ties>();

export function tiesOf(object: Identity): Ties {
  if (!mayHaveTies(object)) return NO_TIES;
  const ties =
    known.get(object) ??
    tagsOf(object).reduce<Ties>((sofar, word) => ({ ...sofar, ...readWord(word, sofar) }), NO_TIES);
  known.set(object, ties);
  return ties;
}

/** The tags that are the user's own. */
export const ownTags = (object: Identity): string[] => tagsOf(object).filter((word) => !readWord(word, NO_TIES));

function retag<T extends Identity>(object: T, own: readonly string[], ties: Ties): T {
  const tag = [...own, ...spell(ties)].join(' ');
  return tag === object.tag ? object : { ...object, tag };
}

export const withOwnTags = <T extends Identity>(object: T, tags: readonly string[]): T =>
  retag(object, tags, tiesOf(object));

export const withTies = <T extends Identity>(object: T, change: Partial<Ties>): T =>
  retag(object, ownTags(object), { ...tiesOf(object), ...change });
