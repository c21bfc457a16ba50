import type { Picture } from '../model/picture';
import type { Encoding, FileFormat, Version } from '../model/version';
import { featuresOf } from './features';
import { BinaryWriter } from './fields/binaryWriter';
import { TextWriter } from './fields/textWriter';
import { cannotSave, type FieldWriter } from './fields/writer';
import { writePicture } from './grammar/picture';
import { BEYOND_LIMIT, MAX_FILE_BYTES } from './limits';

const START_FILE: Record<Encoding, (version: Version) => FieldWriter> = {
  ajr(version) {
    const fields = new TextWriter();
    fields.word('AJR');
    fields.word(version);
    if (featuresOf(version).charsetName) fields.word('UTF-8');
    fields.newLine();
    return fields;
  },
  jdr(version) {
    const fields = new BinaryWriter();
    for (const letter of 'JDR') fields.char(letter);
    fields.string(version);
    return fields;
  },
};

/**
 * The file for a picture. Fields that the version lacks are left out, and anything else that it cannot hold is a
 * `FormatError`, so pass the picture through `downgrade` first.
 */
export function writeDrawing(picture: Picture, format: FileFormat): Uint8Array {
  const fields = START_FILE[format.encoding](format.version);
  writePicture(fields, format, picture);
  const bytes = fields.finish();
  return bytes.length <= MAX_FILE_BYTES ? bytes : cannotSave(BEYOND_LIMIT.size);
}
