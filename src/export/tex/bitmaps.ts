import { compose, determinant, IDENTITY, isTranslation, scaling, type Matrix } from '../../geometry/matrix';
import type { Bitmap } from '../../model/objects';
import type { Size } from '../../model/paper';
import type { ImageType, LoadedImage } from '../../scene/images';
import { surfaceShowing } from '../bitmaps';
import { quoted } from '../figure';
import { readJpeg } from '../../codec/jpeg';
import type { Companion, ExportHost } from '../types';
import { fingerprint } from './names';
import type { Space } from './space';

/** LaTeX code that makes a box, and where the box goes. */
export interface PlacedBitmap {
  /** Cut where a line may break. */
  readonly words: readonly string[];
  /** Its origin is the image's top left corner. Scaling is in the code, so that TeX never sees a size in pixels. */
  readonly frame: Matrix;
}

/** The endings by which all engines know a type. They read no GIF. */
const ENDINGS: Readonly<Partial<Record<ImageType, RegExp>>> = {
  'image/png': /[^/]\.(png|PNG)$/,
  'image/jpeg': /[^/]\.(jpe?g|JPE?G)$/,
};

/** Whether a path means itself to LaTeX, whatever the engine and the language. */
const isSafePath = (path: string): boolean =>
  /^([A-Z]:\/)?[\p{L}\p{M}\p{N} _.,+\-/()@=]+$/u.test(path) && !/ {2}|^ | $/.test(path);

/** A command's name, with any options of its own. */
const COMMAND = /^\s*(\\[a-zA-Z]+\*?)\s*(?:\[([^%#[\]]*)\])?\s*$/;

/** A file that TeX can read, and how its pixels lie in the image that the canvas shows. */
interface TexFile extends Size {
  readonly path: string;
  readonly upright: Matrix;
}

/** Why TeX cannot use the linked file itself, if it cannot. */
function obstacle(path: string, { type }: LoadedImage, isTurned: boolean): string | null {
  if (type === 'image/gif') return 'LaTeX reads no GIF';
  if (isTurned) return 'not every engine turns a photograph upright';
  return isSafePath(path) && ENDINGS[type]?.test(path) ? null : 'LaTeX cannot read a file of that name';
}

/** The fingerprint keeps a copy from replacing another file. */
function nameForCopy(path: string, { type, bytes }: LoadedImage): string {
  const stem = path.slice(path.lastIndexOf('/') + 1).replace(/\.\w*$/, '');
  const words = stem.slice(0, 60).match(/[a-zA-Z\d]+/g) ?? ['bitmap'];
  return `${words.join('-')}-${fingerprint(bytes)}.${type === 'image/jpeg' ? 'jpg' : 'png'}`;
}

/** Writes the code for a figure's bitmaps, and keeps track of the files that have to go with it. */
export class Bitmaps {
  private readonly files = new Map<string, TexFile>();
  /** Their bytes are made only when they are asked for, which a live listing never does. */
  private readonly copies = new Map<string, () => Promise<Uint8Array>>();

  constructor(
    private readonly host: ExportHost,
    private readonly space: Space,
    private readonly warnings: Set<string>,
  ) {}

  /** Null for a bitmap that is squashed flat. */
  place(bitmap: Bitmap, image: LoadedImage): PlacedBitmap | null {
    const file = this.files.get(bitmap.filename) ?? this.fileFor(bitmap.filename, image);
    this.files.set(bitmap.filename, file);
    const matrix = compose(bitmap.transform, file.upright);
    if (determinant(matrix) === 0) return null;
    const [across, down] = [Math.hypot(matrix[0], matrix[1]), Math.hypot(matrix[2], matrix[3])];
    const [width, height] = [file.width * across, file.height * down].map((side) => this.space.dimension(side));
    const include = (path: string): string => `${this.command(bitmap, `width=${width}, height=${height}`)}{${path}}`;
    const preferred = isTranslation(file.upright) && this.preferredPath(bitmap, file.path);
    return {
      words: preferred
        ? [`\\IfFileExists{${preferred}}`, `{${include(preferred)}}`, `{${include(file.path)}}`]
        : [include(file.path)],
      frame: compose(matrix, scaling(1 / across, 1 / down)),
    };
  }

  companions(): Promise<Companion[]> {
    return Promise.all([...this.copies].map(async ([name, make]) => ({ name, bytes: await make() })));
  }

  /** `\pgfimage`, the default of old files, defines an image for the whole document; `\includegraphics` does not. */
  private command({ latexCommand, filename }: Bitmap, size: string): string {
    const [, name, options] = COMMAND.exec(latexCommand) ?? [];
    if (name && name !== '\\pgfimage') return `${name}[${options ? `${options}, ` : ''}${size}]`;
    if (!name && latexCommand.trim()) {
      const reason = `${quoted(latexCommand)} is not one command`;
      this.warnings.add(`The bitmap ${quoted(filename)} is set with \\includegraphics, because ${reason}.`);
    }
    return `\\includegraphics[${size}]`;
  }

  /** The path that the author gave for LaTeX may hold only on their machine, so it is used where TeX finds it. */
  private preferredPath({ latexPath }: Bitmap, path: string): string | null {
    if (!latexPath) return null;
    const preferred = /\.\w{3,4}$/.test(latexPath) ? latexPath : latexPath + path.slice(path.lastIndexOf('.'));
    if (isSafePath(preferred) && !/\.gif$/i.test(preferred)) return preferred === path ? null : preferred;
    this.warnings.add(`LaTeX cannot read ${quoted(latexPath)}, so the bitmap's own file is used.`);
    return null;
  }

  private fileFor(filename: string, image: LoadedImage): TexFile {
    const path = this.host.pathFromOutput(filename);
    const jpeg = image.type === 'image/jpeg' ? readJpeg(image.bytes) : null;
    const { width, height, upright } = jpeg ?? { ...image, upright: IDENTITY };
    const reason = obstacle(path, image, !isTranslation(upright));
    if (!reason) return { path, width, height, upright };

    const name = nameForCopy(path, image);
    const converted = async (): Promise<Uint8Array> => (await surfaceShowing(image, this.host)).toPng();
    this.copies.set(name, image.type === 'image/gif' ? converted : async () => (jpeg ?? image).bytes);
    this.warnings.add(
      `The bitmap ${quoted(filename)} is copied to ${name}, because ${reason}. Keep the copy beside the export.`,
    );
    return { path: name, width, height, upright };
  }
}
