import { toByteString } from './base64';
import { concatenate } from './bytes';
import { IDENTITY, type Matrix } from '../geometry/matrix';
import type { Size } from '../model/paper';

/** A JPEG file, made ready to be embedded without being compressed again. Its size is that of the stored pixels. */
export interface Jpeg extends Size {
  /** Without the Exif data, whose orientation some viewers would apply and others would not. */
  readonly bytes: Uint8Array;
  /** From the stored pixels to the upright image. */
  readonly upright: Matrix;
  readonly channels: number;
  /** Adobe's programs store CMYK with 0 for full ink. */
  readonly isAdobe: boolean;
  /** The ICC colour profile. Empty if there is none. */
  readonly profile: Uint8Array;
}

interface Segment {
  readonly marker: number;
  /** With its marker and length. */
  readonly whole: Uint8Array;
  readonly data: Uint8Array;
}

const MARKER = { exif: 0xe1, profile: 0xe2, adobe: 0xee, scan: 0xda, fill: 0xff } as const;
/** Baseline, extended and progressive: the kinds that every viewer reads. */
const COMMON_FRAMES = [0xc0, 0xc1, 0xc2];
const PROFILE_HEADER_LENGTH = 14;
const ORIENTATION_TAG = 0x112;

/** The last segment is the first scan, with all that follows it. */
function segmentsOf(bytes: Uint8Array): Segment[] | null {
  const segments: Segment[] = [];
  for (let at = 2; at + 4 <= bytes.length && bytes[at] === MARKER.fill;) {
    const marker = bytes[at + 1]!;
    if (marker === MARKER.fill) {
      at++;
      continue;
    }
    const end = marker === MARKER.scan ? bytes.length : at + 2 + bytes[at + 2]! * 256 + bytes[at + 3]!;
    segments.push({ marker, whole: bytes.subarray(at, end), data: bytes.subarray(at + 4, end) });
    if (marker === MARKER.scan) return segments;
    at = end;
  }
  return null;
}

function orientationIn(exif: Uint8Array): number {
  const tiff = exif.subarray('Exif\0\0'.length);
  const isLittleEndian = tiff[0] === 0x49;
  const numberAt = (at: number, length: number): number => {
    const bytes = [...tiff.subarray(at, at + length)];
    return (isLittleEndian ? bytes.reverse() : bytes).reduce((value, byte) => value * 256 + byte, 0);
  };
  const directory = numberAt(4, 4);
  for (let i = 0; i < numberAt(directory, 2); i++) {
    const entry = directory + 2 + 12 * i;
    if (numberAt(entry, 2) === ORIENTATION_TAG) return numberAt(entry + 8, 2);
  }
  return 1;
}

function uprightMatrix(orientation: number, { width, height }: Size): Matrix {
  const turns: Readonly<Record<number, Matrix>> = {
    2: [-1, 0, 0, 1, width, 0],
    3: [-1, 0, 0, -1, width, height],
    4: [1, 0, 0, -1, 0, height],
    5: [0, 1, 1, 0, 0, 0],
    6: [0, 1, -1, 0, height, 0],
    7: [0, -1, -1, 0, height, width],
    8: [0, -1, 1, 0, 0, width],
  };
  return turns[orientation] ?? IDENTITY;
}

/** Null for an irregular or rare kind of file, which is safer embedded as pixels. */
export function readJpeg(bytes: Uint8Array): Jpeg | null {
  const segments = segmentsOf(bytes);
  const frame = segments?.find(({ marker }) => COMMON_FRAMES.includes(marker))?.data;
  if (!segments || !frame || frame.length < 6 || frame[0] !== 8) return null;
  const named = (marker: number, name: string): Uint8Array[] =>
    segments
      .filter((segment) => segment.marker === marker && toByteString(segment.data.subarray(0, name.length)) === name)
      .map(({ data }) => data);

  const size = { height: frame[1]! * 256 + frame[2]!, width: frame[3]! * 256 + frame[4]! };
  const [exif] = named(MARKER.exif, 'Exif');
  const kept = segments.filter(({ marker }) => marker !== MARKER.exif).map(({ whole }) => whole);
  return {
    ...size,
    bytes: concatenate([bytes.subarray(0, 2), ...kept]),
    upright: uprightMatrix(exif ? orientationIn(exif) : 1, size),
    channels: frame[5]!,
    isAdobe: named(MARKER.adobe, 'Adobe').length > 0,
    profile: concatenate(named(MARKER.profile, 'ICC_PROFILE').map((part) => part.subarray(PROFILE_HEADER_LENGTH))),
  };
}
