import { packDrawing } from '../codec/carried/pack';
import { pngWithDrawing } from '../codec/carried/png';
import { svgWithDrawing } from '../codec/carried/svg';
import { texWithDrawing } from '../codec/carried/tex';
import { FormatError } from '../codec/errors';
import type { Picture } from '../model/picture';
import type { Exported } from './types';

/** PDF is not here: an attachment is one of its objects, so its exporter adds it. */
const EMBEDDERS: Readonly<Record<string, (bytes: Uint8Array, packed: Uint8Array) => Uint8Array>> = {
  tikz: texWithDrawing,
  pgf: texWithDrawing,
  sty: texWithDrawing,
  cls: texWithDrawing,
  flow: texWithDrawing,
  svg: svgWithDrawing,
  png: pngWithDrawing,
};

/** A drawing that no file can hold is still worth exporting, so that is a warning and not an error. */
export function packSource(picture: Picture): { packed: Uint8Array | null; warnings: string[] } {
  try {
    return { packed: packDrawing(picture), warnings: [] };
  } catch (error) {
    if (!(error instanceof FormatError)) throw error;
    return {
      packed: null,
      warnings: [`The export does not carry the drawing, so it will not open again. ${error.message}`],
    };
  }
}

/** The drawing is packed before `make` runs, because packing beside a large scene takes far more memory. */
export async function withSource(make: () => Promise<Exported>, format: string, picture: Picture): Promise<Exported> {
  const embed = EMBEDDERS[format];
  if (!embed) return make();
  const { packed, warnings } = packSource(picture);
  const exported = await make();
  return {
    ...exported,
    bytes: packed ? embed(exported.bytes, packed) : exported.bytes,
    warnings: [...exported.warnings, ...warnings],
  };
}
