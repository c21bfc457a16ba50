import type { Feature, Features } from '../../codec/features';
import type { Version } from '../../model/version';
import type { SceneContext } from '../../scene/context';
import type { Change } from './changes';

/** One pass over a picture, to fit it to a version. */
export interface Fitting {
  readonly version: Version;
  readonly has: Features;
  /** Decides the look that is to be kept. */
  readonly scene: SceneContext;
  note(change: Change): void;
  /** Says that a font is still loading, so that the pass has to be made again. */
  waitForFonts(): void;
}

/** What becomes of something in the versions that lack a feature. `fit` gives back the same item if it has none of it. */
export interface Rule<T> {
  readonly without: Feature;
  readonly change?: Change;
  fit(item: T, fitting: Fitting): T;
}

export function applyRules<T>(rules: readonly Rule<T>[], item: T, fitting: Fitting): T {
  let current = item;
  for (const { without, change, fit } of rules) {
    if (fitting.has[without]) continue;
    const fitted = fit(current, fitting);
    if (fitted !== current && change) fitting.note(change);
    current = fitted;
  }
  return current;
}

/** The item with these fields changed, or the same item if it has those values already. */
export function withFields<T extends object>(item: T, fields: Partial<T>): T {
  for (const key in fields) if (item[key] !== fields[key]) return { ...item, ...fields };
  return item;
}

/** Whether two pieces of plain data are equal in every part. */
export function isSameData(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return false;
  const entries = Object.entries(a);
  return (
    entries.length === Object.keys(b).length &&
    entries.every(([key, value]) => isSameData(value, (b as Record<string, unknown>)[key]))
  );
}

/** Makes the `fit` of a rule under which fields go back to the values that a file without them means. */
export function resetting<T extends object>(defaults: NoInfer<Partial<T>>): (item: T) => T {
  const keys = Object.keys(defaults) as (keyof T)[];
  return (item) => (keys.every((key) => isSameData(item[key], defaults[key])) ? item : { ...item, ...defaults });
}
