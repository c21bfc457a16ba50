import type { PathStyle } from '../../model/objects';
import type { FileFormat } from '../../model/version';
import type { Features } from '../features';
import type { FieldReader } from '../fields/reader';
import { cannotSave, type FieldWriter } from '../fields/writer';

interface Progress extends FileFormat {
  readonly has: Features;
  /** The size of the storage unit. */
  readonly bpPerUnit: number;
  /** So far, as `MAX_SEGMENTS` counts them. */
  segmentCount: number;
}

/** Fields that some older files leave out, although their version has them. */
export type Omission = 'anchors' | 'inner-trailers';

export interface Reading extends Progress {
  readonly fields: FieldReader;
  readonly omission: Omission | null;
  /** Neighbours often look alike, and then share these objects. */
  lastStyle: PathStyle | null;
}

export interface Writing extends Progress {
  readonly fields: FieldWriter;
}

export function notInVersion({ version }: Writing, what: string): never {
  return cannotSave(`version ${version} of the format has no ${what}`);
}

export function atLeast(least: number, value: number, what: string): number {
  return value >= least ? value : cannotSave(`${what} is ${value}, but must be ${least} or more`);
}

export function positive(value: number, what: string): number {
  return value > 0 ? value : cannotSave(`${what} is ${value}, but must be more than 0`);
}
