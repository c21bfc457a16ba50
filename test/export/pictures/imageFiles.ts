import { deflateSync } from 'node:zlib';
import { createCanvas } from '@napi-rs/canvas';
import { crc32 } from '../../../src/codec/bytes';

const [WIDTH, HEIGHT] = [36, 24];
const CHANNELS: Record<number, number> = { 0: 1, 2: 3, 3: 1, 4: 2, 6: 4 };
/** Each pass of an interlaced image: its first column and row, and its steps across and down. */
// prettier-ignore
const PASSES = [[0, 0, 8, 8], [4, 0, 8, 8], [0, 4, 4, 8], [2, 0, 4, 4], [0, 2, 2, 4], [1, 0, 2, 2], [0, 1, 1, 2]];

const fourBytes = (value: number) => Buffer.from(value.toString(16).padStart(8, '0'), 'hex');

function chunk(type: string, data: Uint8Array) {
  const body = Buffer.concat([Buffer.from(type), data]);
  return Buffer.concat([fourBytes(data.length), body, fourBytes(crc32(body))]);
}

export interface PngKind {
  readonly colourType: number;
  readonly depth: number;
  readonly interlaced: boolean;
  /** Whether a tRNS chunk makes the first patch's colour transparent. */
  readonly keyed: boolean;
}

/** Six patches, which no turn or flip leaves the same. */
export function pngFile({ colourType, depth, interlaced, keyed }: PngKind) {
  const channels = Array.from({ length: CHANNELS[colourType]! }, (_, i) => i);
  const sample = (patch: number, channel: number) =>
    colourType === 3
      ? patch % 2 ** depth
      : Math.round((((patch * (channel + 2) + channel) % 7) / 6) * (2 ** depth - 1));

  const rows: number[] = [];
  for (const [left, top, across, down] of interlaced ? PASSES : [[0, 0, 1, 1]]) {
    for (let y = top!; y < HEIGHT; y += down!) {
      let bits = '';
      for (let x = left!; x < WIDTH; x += across!) {
        const patch = Math.floor(x / 12) + 3 * Math.floor(y / 12);
        bits += channels.map((channel) => sample(patch, channel).toString(2).padStart(depth, '0')).join('');
      }
      rows.push(0, ...bits.match(/.{1,8}/g)!.map((byte) => parseInt(byte.padEnd(8, '0'), 2)));
    }
  }
  const palette = Buffer.from('ff000000aa000000ffffcc00000000cc00cc', 'hex').subarray(0, 3 * 2 ** depth);
  const key = colourType === 3 ? [0, 128] : channels.flatMap((channel) => [...fourBytes(sample(0, channel))].slice(2));
  const header = [...fourBytes(WIDTH), ...fourBytes(HEIGHT), depth, colourType, 0, 0, Number(interlaced)];
  return Buffer.concat([
    Buffer.from('89504e470d0a1a0a', 'hex'),
    chunk('IHDR', Buffer.from(header)),
    ...(colourType === 3 ? [chunk('PLTE', palette)] : []),
    ...(keyed ? [chunk('tRNS', Buffer.from(key))] : []),
    chunk('IDAT', deflateSync(Buffer.from(rows))),
    chunk('IEND', Buffer.alloc(0)),
  ]);
}

const DEPTHS = { 0: [1, 2, 4, 8, 16], 2: [8, 16], 3: [1, 2, 4, 8], 4: [8, 16], 6: [8, 16] };

export const PNG_KINDS: PngKind[] = Object.entries(DEPTHS).flatMap(([type, depths]) =>
  depths.flatMap((depth) =>
    (Number(type) < 4 ? [false, true] : [false]).flatMap((keyed) =>
      [false, true].map((interlaced) => ({ colourType: Number(type), depth, interlaced, keyed })),
    ),
  ),
);

function patches() {
  const canvas = createCanvas(WIDTH, HEIGHT);
  const context = canvas.getContext('2d');
  ['#c44', '#4a4', '#44c', '#cc4', '#444', '#c4c'].forEach((colour, i) => {
    context.fillStyle = colour;
    context.fillRect(12 * (i % 3), 12 * Math.floor(i / 3), 12, 12);
  });
  return canvas;
}

export const gifFile = () => patches().encodeSync('gif');

/** As a camera writes it, with the way up in the Exif data. */
export function jpegFile(orientation: number) {
  const jpeg = patches().encodeSync('jpeg', 100);
  const exif = `ffe10022 457869660000 4d4d002a00000008 0001 0112000300000001000${orientation}0000 00000000`;
  return Buffer.concat([jpeg.subarray(0, 2), Buffer.from(exif.replaceAll(' ', ''), 'hex'), jpeg.subarray(2)]);
}
