import type { Picture } from '../model/picture';
import { EXPORT_FORMATS, type ExportFormatName } from './formats';
import { DEFAULT_EXPORT_OPTIONS, type Exported, type ExportHost, type ExportOptions } from './types';

/** The one way in to every export, for the editor and the command alike. */
export async function exportPicture(
  picture: Picture,
  format: ExportFormatName,
  options: Partial<ExportOptions>,
  host: ExportHost,
): Promise<Exported> {
  const exporter = await EXPORT_FORMATS[format].load();
  const chosen = { ...DEFAULT_EXPORT_OPTIONS, ...options };
  const make = (): Promise<Exported> => exporter(picture, chosen, host);
  return chosen.source ? (await import('./source')).withSource(make, format, picture) : make();
}
