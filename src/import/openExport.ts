import { CARRIER_READERS, carrierOf } from '../codec/carried/carriers';
import { FormatError } from '../codec/errors';
import type { Opened, OpenOptions } from './types';

/** Opens the drawing that an export carries, or imports a plain SVG. Null if the file is of no kind that could carry one. */
export async function openExport(bytes: Uint8Array, { name, typesetter }: OpenOptions): Promise<Opened | null> {
  const carrier = carrierOf(bytes);
  if (!carrier) return null;
  const carried = CARRIER_READERS[carrier](bytes, name);
  if (carried) return { ...carried, format: null };
  if (carrier === 'SVG') {
    const { importSvg } = await import('./svg/importSvg');
    return { ...(await importSvg(bytes, name, typesetter)), format: null };
  }
  throw new FormatError(
    `${name}: this ${carrier} file has no drawing inside it: only a file that Ajar exported with its source opens again.`,
  );
}
