import { boxAt, grow } from '../../geometry/box';
import { reverseSubpath } from '../../geometry/outline';
import { rectangle } from '../../geometry/shapes';
import type { FaceStyle, TypesetHost } from '../host';
import { eachOnDemand, unlessFailed } from '../loading';
import type { GlyphShape } from '../types';
import { openFace, type Face } from './face';
import { plainFilesFor } from './plainFaces';

const SYMBOL_FILE = 'latinmodern-math.otf';
/** The blocks that the symbol font covers. Asking first saves loading it for Chinese, say. */
const SYMBOL_RANGE = /[\u2000-\u2bff\u{1d400}-\u{1d7ff}]/u;
const INVISIBLE = /\p{Default_Ignorable_Code_Point}|\p{Cc}/u;

const FRAME = boxAt(1 / 30, -2 / 3, 8 / 30, 2 / 3);

/** Stands for a character that no font has. It has the size of FlowframTk's, so that the text after it keeps its place. */
export const EMPTY_FRAME: GlyphShape = {
  outline: [rectangle(FRAME), reverseSubpath(rectangle(grow(FRAME, -1 / 30)))],
  advance: 0.365,
  text: '',
  font: null,
};

/** Every font, loaded when first asked for. A method that has to wait throws `StillLoading`. */
export class FontLibrary {
  private readonly files = new Map<string, Promise<Uint8Array>>();
  private readonly blanks = new Map<string, GlyphShape>();

  constructor(private readonly host: TypesetHost) {}

  bytes(file: string): Promise<Uint8Array> {
    let bytes = this.files.get(file);
    if (!bytes) {
      bytes = this.host.readFont(file);
      this.files.set(file, bytes);
      bytes.catch(() => this.files.delete(file));
    }
    return bytes;
  }

  readonly face: (file: string) => Face = eachOnDemand(
    (file) => `The font ${file}`,
    (file) => openFace(file, this.bytes(file)),
  );

  private readonly systemShape = eachOnDemand(
    () => 'A system font',
    async (key): Promise<GlyphShape | null> => {
      const [text, style] = JSON.parse(key) as [string, FaceStyle];
      const glyph = await this.host.systemGlyph(text, style);
      return glyph && { ...glyph, text, font: null };
    },
  );

  /** From the plain faces, else the symbol font, else the system, else `EMPTY_FRAME`. */
  anyShape(character: string, style: FaceStyle): GlyphShape {
    if (INVISIBLE.test(character)) return this.blank(character);
    const files = plainFilesFor(character, style);
    if (SYMBOL_RANGE.test(character)) files.push(SYMBOL_FILE);
    for (const file of files) {
      const shape = unlessFailed(() => this.face(file).shapeOf(character));
      if (shape) return shape;
    }
    return unlessFailed(() => this.systemShape(JSON.stringify([character, style]))) ?? EMPTY_FRAME;
  }

  private blank(text: string): GlyphShape {
    if (!this.blanks.has(text)) this.blanks.set(text, { outline: [], advance: 0, text, font: null });
    return this.blanks.get(text)!;
  }
}
