import type { Picture } from '../model/picture';
import type { FileFormat } from '../model/version';
import type { Typesetter } from '../typeset/types';

export interface OpenOptions {
  /** For messages. What a file is, is told from its content. */
  readonly name: string;
  /** For AJR that does not name its character set, or names the wrong one. */
  readonly charset?: string;
  /** Measures the texts of an SVG. Without one their widths are estimated, and centred texts lie a little off. */
  readonly typesetter?: Typesetter;
}

export interface Opened {
  readonly picture: Picture;
  /** Null if the file is not itself a drawing file, so that saving must not write over it. */
  readonly format: FileFormat | null;
  readonly warnings: readonly string[];
  /** Only for a plain SVG: the files of the images that it embeds, by the names under which the picture links them. */
  readonly images?: ReadonlyMap<string, Uint8Array>;
}
