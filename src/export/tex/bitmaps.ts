import { compose, scaling, type Matrix } from '../../geometry/matrix';
import type { Bitmap } from '../../model/objects';
import type { ImageType, LoadedImage } from '../../scene/images';
import { quoted } from '../figure';
import type { Companion, ExportHost } from '../types';
import { fingerprint } from './names';
import type { Space } from './space';

/** LaTeX code that makes a box, and where the box goes. */
export interface PlacedBitmap {
  readonly code: string;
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

/** Writes the code for a figure's bitmaps, and keeps track of the files that have to go with it. */
export class Bitmaps {
  private readonly paths = new Map<string, string>();
  private readonly copies = new Map<string, LoadedImage>();

  constructor(
    private readonly host: ExportHost,
    private readonly space: Space,
    private readonly warnings: Set<string>,
  ) {}

  /** Null for a bitmap that is squashed flat. */
  place(bitmap: Bitmap, image: LoadedImage): PlacedBitmap | null {
    const [a, b, c, d] = bitmap.transform;
    const [across, down] = [Math.hypot(a, b), Math.hypot(c, d)];
    if (a * d === b * c) return null;
    const size = `width=${this.space.dimension(image.width * across)}, height=${this.space.dimension(image.height * down)}`;
    const include = (file: string): string => `${this.command(bitmap, size)}{${file}}`;
    const path = this.pathOf(bitmap, image);
    const preferred = this.preferredPath(bitmap, path);
    return {
      code: preferred ? `\\IfFileExists{${preferred}}{${include(preferred)}}{${include(path)}}` : include(path),
      frame: compose(bitmap.transform, scaling(1 / across, 1 / down)),
    };
  }

  companions(): Promise<Companion[]> {
    return Promise.all([...this.copies].map(async ([name, image]) => ({ name, bytes: await this.bytesForTex(image) })));
  }

  /** `\pgfimage`, the default of old files, defines an image for the whole document; `\includegraphics` does not. */
  private command({ latexCommand, filename }: Bitmap, size: string): string {
    const [, name, options] = COMMAND.exec(latexCommand) ?? [];
    if (name && name !== '\\pgfimage') return `${name}[${options ? `${options}, ` : ''}${size}]`;
    if (!name && latexCommand.trim()) {
      this.warnings.add(
        `The bitmap ${quoted(filename)} is set with \\includegraphics, because ${quoted(latexCommand)} is not one command.`,
      );
    }
    return `\\includegraphics[${size}]`;
  }

  /** The path that the author gave for LaTeX may hold only on their machine, so it is used where TeX finds it. */
  private preferredPath({ latexPath }: Bitmap, path: string): string | null {
    if (!latexPath) return null;
    const preferred = /\.\w{3,4}$/.test(latexPath) ? latexPath : latexPath + path.slice(path.lastIndexOf('.'));
    if (!isSafePath(preferred)) {
      this.warnings.add(`LaTeX cannot read the path ${quoted(latexPath)}, so the bitmap's own file is used.`);
    }
    return isSafePath(preferred) && preferred !== path && !/\.gif$/i.test(preferred) ? preferred : null;
  }

  private pathOf({ filename }: Bitmap, image: LoadedImage): string {
    let path = this.paths.get(filename) ?? this.host.pathFromOutput(filename);
    if (!this.paths.has(filename) && !(isSafePath(path) && ENDINGS[image.type]?.test(path))) {
      const stem = /([^/]*?)(\.\w*)?$/
        .exec(path)![1]!
        .replace(/[^a-zA-Z\d]+/g, '-')
        .replace(/^-|-$/g, '');
      path = `${stem.slice(0, 60) || 'bitmap'}-${fingerprint(image.bytes)}.${image.type === 'image/jpeg' ? 'jpg' : 'png'}`;
      this.copies.set(path, image);
      const reason = image.type === 'image/gif' ? 'reads no GIF' : 'cannot read a file of that name';
      this.warnings.add(
        `The bitmap ${quoted(filename)} is copied to ${path}, because LaTeX ${reason}. Keep the copy beside the export.`,
      );
    }
    this.paths.set(filename, path);
    return path;
  }

  private async bytesForTex(image: LoadedImage): Promise<Uint8Array> {
    if (image.type !== 'image/gif') return image.bytes;
    const { context, toPng } = await this.host.createSurface(image.width, image.height);
    context.drawImage(image.drawable, 0, 0);
    return toPng();
  }
}
