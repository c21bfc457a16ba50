import type { Input } from '../tex/input';
import type { Token } from '../tex/tokens';
import type { Field, Item, MathsSetting } from './list';

/** What a command is given, with which to read its arguments. */
export interface Reader {
  readonly command: Token;
  readonly input: Input;
  readonly setting: MathsSetting;
  /** Reads these tokens as a formula. */
  list(tokens: readonly Token[], change?: Partial<MathsSetting>): Item[];
  /** Reads these tokens as a whole formula, such as a cell of a table. */
  formula(tokens: readonly Token[]): Item[];
  /** Reads the next argument as a formula. */
  field(change?: Partial<MathsSetting>): Field;
}

/** Gives what a command adds to the formula. */
export type MathsCommand = (reader: Reader) => Item | Item[];
