import { createCanvas, loadImage } from '@napi-rs/canvas';

export interface Region {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

/** A part of a PNG, on white and slightly blurred, since no two rasterisers smooth an edge alike. */
async function softened(png: Uint8Array, region?: Region) {
  const image = await loadImage(Buffer.from(png));
  const { x, y, width, height } = region ?? { x: 0, y: 0, width: image.width, height: image.height };
  const context = createCanvas(width, height).getContext('2d');
  context.fillStyle = 'white';
  context.fillRect(0, 0, width, height);
  context.filter = 'blur(1px)';
  context.drawImage(image, -x, -y);
  // Each read of a native ImageData's field is a call, which is slow in a loop over pixels.
  return { data: context.getImageData(0, 0, width, height).data, width, height };
}

const [MARGIN, TILE, COLOUR_SLACK, STRAYS_A_TILE] = [3, 40, 30, 8];

/** The corners of the first tiles, in pixels, where one image has colours that the other lacks within a pixel. */
export async function mismatches(one: Uint8Array, other: Uint8Array, regionOfOther?: Region) {
  const [a, b] = await Promise.all([softened(one), softened(other, regionOfOther)]);
  const channel = (image: typeof a, x: number, y: number, c: number) => image.data[4 * (y * image.width + x) + c]!;
  const differs = (x: number, y: number, c: number) =>
    Math.abs(channel(a, x, y, c) - channel(b, x, y, c)) > COLOUR_SLACK;
  const isStray = (image: typeof a, among: typeof a, x: number, y: number, c: number) => {
    const value = channel(image, x, y, c);
    if (!differs(x, y, c)) return false;
    const near = [-1, 0, 1].flatMap((dy) => [-1, 0, 1].map((dx) => channel(among, x + dx, y + dy, c)));
    return value < Math.min(...near) - COLOUR_SLACK || value > Math.max(...near) + COLOUR_SLACK;
  };

  const strays = new Map<string, number>();
  for (let y = MARGIN; y < Math.min(a.height, b.height) - MARGIN; y++) {
    for (let x = MARGIN; x < Math.min(a.width, b.width) - MARGIN; x++) {
      if (!differs(x, y, 0) && !differs(x, y, 1) && !differs(x, y, 2)) continue;
      if (![0, 1, 2].some((c) => isStray(a, b, x, y, c) || isStray(b, a, x, y, c))) continue;
      const tile = `${x - (x % TILE)},${y - (y % TILE)}`;
      strays.set(tile, (strays.get(tile) ?? 0) + 1);
    }
  }
  return [...strays]
    .filter(([, count]) => count > STRAYS_A_TILE)
    .map(([tile]) => tile)
    .slice(0, 10);
}
