import type { Picture } from '../../model/picture';

export interface Carried {
  readonly picture: Picture;
  readonly warnings: readonly string[];
}

/** Null if the file carries no drawing. One that is damaged or too new gives a `FormatError`. */
export type CarrierReader = (bytes: Uint8Array, name: string) => Carried | null;
