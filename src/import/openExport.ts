import { CARRIER_READERS, carrierOf } from '../codec/carried/carriers';
import { FormatError } from '../codec/errors';
import type { Opened } from './open';

/** Opens the drawing that an export carries. Null if the file is of no kind that could carry one. */
export function openExport(bytes: Uint8Array, name: string): Opened | null {
  const carrier = carrierOf(bytes);
  if (!carrier) return null;
  const carried = CARRIER_READERS[carrier](bytes, name);
  if (carried) return { ...carried, format: null };
  throw new FormatError(
    `${name}: this ${carrier} file has no drawing inside it: only a file that Ajar exported with its source opens again.`,
  );
}
