import type { Point } from '../../geometry/point';
import type { GlyphShape } from '../../typeset/types';

// A font program in Adobe's Compact Font Format, keyed by CID, with one glyph for each CID.

export const UNITS_PER_EM = 1000;

const DRAW = { line: 5, curve: 8, end: 14, move: 21 } as const;
const KEY = {
  boundingBox: [5],
  charset: [15],
  charStrings: [17],
  private: [18],
  nominalWidth: [21],
  characterCollection: [12, 30],
  cidCount: [12, 34],
  fontDictionaries: [12, 36],
  dictionaryOfGlyph: [12, 37],
} as const;
/** The strings of a font are numbered on from the standard ones. */
const FIRST_OWN_STRING = 391;
const HEADER = [1, 0, 4, 4];

const twoBytes = (value: number): number[] => [(value >> 8) & 255, value & 255];
const fourBytes = (value: number): number[] => [...twoBytes(value >> 16), ...twoBytes(value)];
const ascii = (text: string): number[] => [...new TextEncoder().encode(text)];

function index(items: readonly (readonly number[])[]): number[] {
  if (items.length === 0) return twoBytes(0);
  let offset = 1;
  const offsets = [offset, ...items.map((item) => (offset += item.length))];
  return [...twoBytes(items.length), 4, ...offsets.flatMap(fourBytes), ...items.flat()];
}

/** Each number takes five bytes, so that a dictionary's length does not depend on the offsets in it. */
const entry = (key: readonly number[], ...values: number[]): number[] => [
  ...values.flatMap((value) => [29, ...fourBytes(value)]),
  ...key,
];

const operand = (value: number): number[] =>
  Number.isInteger(value) ? [28, ...twoBytes(value)] : [255, ...fourBytes(value * 0x10000)];

function charString({ outline, advance }: GlyphShape): number[] {
  const inUnits = (length: number): number => Math.round(length * UNITS_PER_EM * 16) / 16;
  let [x, y] = [0, 0];
  const stepTo = (to: Point): number[] => {
    const [fromX, fromY] = [x, y];
    [x, y] = [inUnits(to.x), inUnits(-to.y)];
    return [...operand(x - fromX), ...operand(y - fromY)];
  };
  const bytes = operand(Math.round(advance * UNITS_PER_EM));
  for (const { start, pieces } of outline) {
    bytes.push(...stepTo(start), DRAW.move);
    for (const piece of pieces) {
      const points = piece.kind === 'line' ? [piece.to] : [piece.c1, piece.c2, piece.to];
      bytes.push(...points.flatMap(stepTo), DRAW[piece.kind]);
    }
  }
  return [...bytes, DRAW.end];
}

/** The shapes get the CIDs from 1 up. There is at least one. */
export function cffFont(name: string, shapes: readonly GlyphShape[], boundingBox: readonly number[]): Uint8Array {
  const count = shapes.length + 1;
  const privateDictionary = entry(KEY.nominalWidth, 0);
  const charset = [2, ...twoBytes(1), ...twoBytes(shapes.length - 1)];
  const dictionaryOfGlyph = [3, ...twoBytes(1), ...twoBytes(0), 0, ...twoBytes(count)];
  const charStrings = index([[DRAW.end], ...shapes.map(charString)]);

  const fontWithTablesAt = (start: number): number[][] => {
    const selectAt = start + charset.length;
    const charStringsAt = selectAt + dictionaryOfGlyph.length;
    const privateAt = charStringsAt + charStrings.length;
    const top = [
      ...entry(KEY.characterCollection, FIRST_OWN_STRING, FIRST_OWN_STRING + 1, 0),
      ...entry(KEY.cidCount, count),
      ...entry(KEY.boundingBox, ...boundingBox),
      ...entry(KEY.charset, start),
      ...entry(KEY.dictionaryOfGlyph, selectAt),
      ...entry(KEY.charStrings, charStringsAt),
      ...entry(KEY.fontDictionaries, privateAt + privateDictionary.length),
    ];
    const strings = index([ascii('Adobe'), ascii('Identity')]);
    const front = [...HEADER, ...index([ascii(name)]), ...index([top]), ...strings, ...index([])];
    const fontDictionaries = index([entry(KEY.private, privateDictionary.length, privateAt)]);
    return [front, charset, dictionaryOfGlyph, charStrings, privateDictionary, fontDictionaries];
  };
  const [front] = fontWithTablesAt(0);
  return Uint8Array.from(fontWithTablesAt(front!.length).flat());
}
