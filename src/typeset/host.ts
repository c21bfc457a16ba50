import type { Outline } from '../geometry/outline';

export interface FaceStyle {
  readonly family: 'serif' | 'sans' | 'mono';
  readonly bold: boolean;
  readonly italic: boolean;
}

/** In em, with y down and the origin on the baseline. To be filled by the non-zero rule. */
export interface SystemGlyph {
  readonly outline: Outline;
  readonly advance: number;
}

/** What the typesetter needs from the browser or from Node. */
export interface TypesetHost {
  /** The bytes of one of the files in the editor's `fonts` folder. */
  readFont(file: string): Promise<Uint8Array>;
  /** A character that no bundled font has, from the fonts of the system. Null if those lack it too. */
  systemGlyph(character: string, style: FaceStyle): Promise<SystemGlyph | null>;
  /** Awaited between the labels that have had to wait, so that a thousand of them do not hold up a gesture. */
  readonly pace?: () => Promise<void>;
}
