/** A character of a TeX font. Lengths are in em. */
export interface CharacterMetrics {
  readonly width: number;
  readonly height: number;
  readonly depth: number;
  readonly italicCorrection: number;
  /** The slot of the next size up, for a delimiter, a big operator or a wide accent. */
  readonly larger: number | null;
  /** The slots from which a delimiter of any height is built. 0 marks a piece that it lacks. */
  readonly pieces: {
    readonly top: number;
    readonly middle: number;
    readonly bottom: number;
    readonly repeated: number;
  } | null;
}

/** What happens between two characters. */
export type Junction = { readonly kern: number } | { readonly ligature: number };

export interface FontMetrics {
  character(slot: number): CharacterMetrics | null;
  junction(left: number, right: number): Junction | null;
  /** `\fontdimen n`, in em. */
  parameter(n: number): number;
}

const [HAS_PROGRAM, HAS_LARGER, HAS_PIECES] = [1, 2, 3];
const STOP = 128;

/** Reads a TFM file, whose format is set out in part 30 of "TeX: The Program". */
export function readMetrics(bytes: Uint8Array): FontMetrics {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const count = (index: number): number => view.getUint16(2 * index);
  if (4 * count(0) !== bytes.length) throw new Error('Not a TFM file');
  const word = (at: number): [number, number, number, number] => [
    bytes[4 * at]!,
    bytes[4 * at + 1]!,
    bytes[4 * at + 2]!,
    bytes[4 * at + 3]!,
  ];
  const length = (at: number): number => view.getInt32(4 * at) / 2 ** 20;

  const [first, last] = [count(2), count(3)];
  const infos = 6 + count(1);
  const widths = infos + last - first + 1;
  const heights = widths + count(4);
  const depths = heights + count(5);
  const italics = depths + count(6);
  const programs = italics + count(7);
  const kerns = programs + count(8);
  const recipes = kerns + count(9);
  const parameters = recipes + count(10);

  function character(slot: number): CharacterMetrics | null {
    if (slot < first || slot > last) return null;
    const [width, heightAndDepth, italicAndTag, remainder] = word(infos + slot - first);
    if (width === 0) return null;
    const [top, middle, bottom, repeated] = word(recipes + remainder);
    return {
      width: length(widths + width),
      height: length(heights + (heightAndDepth >> 4)),
      depth: length(depths + (heightAndDepth & 15)),
      italicCorrection: length(italics + (italicAndTag >> 2)),
      larger: (italicAndTag & 3) === HAS_LARGER ? remainder : null,
      pieces: (italicAndTag & 3) === HAS_PIECES ? { top, middle, bottom, repeated } : null,
    };
  }

  function junction(left: number, right: number): Junction | null {
    const [, , italicAndTag, start] = word(infos + left - first);
    if ((italicAndTag & 3) !== HAS_PROGRAM) return null;
    const [marker, , high, low] = word(programs + start);
    for (let at = marker > STOP ? 256 * high + low : start; ;) {
      const [skip, next, operation, operand] = word(programs + at);
      if (next === right) {
        return operation >= STOP ? { kern: length(kerns + 256 * (operation - STOP) + operand) } : { ligature: operand };
      }
      if (skip >= STOP) return null;
      at += skip + 1;
    }
  }

  const characters = Array.from({ length: 256 }, (_, slot) => character(slot));
  return {
    character: (slot) => characters[slot] ?? null,
    junction,
    parameter: (n) => (n <= count(11) ? length(parameters + n - 1) : 0),
  };
}
