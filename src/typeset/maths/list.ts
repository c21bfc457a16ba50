import type { TexBox } from '../tex/boxes';
import type { Setting } from '../tex/setting';
import type { MathsCharacter, Style } from './style';

/** What decides the space around an atom. */
export const ATOM_KINDS = ['ord', 'op', 'bin', 'rel', 'open', 'close', 'punct', 'inner'] as const;
export type AtomKind = (typeof ATOM_KINDS)[number];

/** Anything but a lone character. It can be set only once the style in which it stands is known. */
export type Construction = (style: Style) => TexBox;

export type Field = MathsCharacter | Construction;

export interface Accent {
  readonly mark: MathsCharacter;
  /** Takes over where the nucleus is more than two em wide. */
  readonly wider?: MathsCharacter;
}

export interface Atom {
  kind: AtomKind;
  nucleus: Field | null;
  superscript?: Field;
  subscript?: Field;
  /** Whether an operator's scripts go above and below it. By default they do in display style. */
  limits?: boolean;
  /** From the innermost outwards. */
  accents?: readonly Accent[];
}

export type Item =
  | Atom
  | { readonly kind: 'space'; readonly width: number; readonly unit: 'pt' | 'mu' }
  | { readonly kind: 'style'; readonly level: Style['level'] }
  | { readonly kind: 'choice'; readonly lists: readonly (readonly Item[])[] }
  /** From `\left`, `\middle` or `\right`. It is as tall as the rest of its list needs. */
  | { readonly kind: 'fence'; readonly side: 'open' | 'close' | 'middle'; readonly delimiter: Delimiter | null };

/** A delimiter is looked for from `small` upwards, and then from `large`. */
export interface Delimiter {
  readonly small: MathsCharacter;
  readonly large: MathsCharacter;
}

/** All that a pair of braces keeps local in a formula. */
export interface MathsSetting extends Setting {
  /** The family that `\mathbf` or one of its kin has chosen for letters and digits. */
  readonly alphabet: string | null;
  /** Under `\bm`. */
  readonly boldSymbols: boolean;
}

export const isAtom = (item: Item | undefined): item is Atom => item !== undefined && 'nucleus' in item;

export const isCharacter = (field: Field | null): field is MathsCharacter =>
  field !== null && typeof field === 'object';

export const hasScripts = ({ superscript, subscript }: Atom): boolean => Boolean(superscript ?? subscript);

export const atom = (kind: AtomKind, nucleus: Field | null): Atom => ({ kind, nucleus });

export const muSpace = (width: number): Item => ({ kind: 'space', width, unit: 'mu' });
