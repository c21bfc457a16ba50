import { holdsEverything } from '../codec/features';
import { writeDrawing } from '../codec/write';
import type { Picture } from '../model/picture';
import type { FileFormat } from '../model/version';
import type { SceneSources } from '../scene/types';
import type { Exported } from './types';

/** The picture as an AJR or JDR file. The warnings say what that version changed or could not hold. */
export async function drawingFile(picture: Picture, format: FileFormat, sources: SceneSources): Promise<Exported> {
  if (holdsEverything(format.version)) return { bytes: writeDrawing(picture, format), warnings: [] };
  const { downgrade } = await import('./downgrade/downgrade');
  const fitted = await downgrade(picture, format.version, sources);
  return { bytes: writeDrawing(fitted.picture, format), warnings: fitted.changes };
}
