import type { Box } from '../src/geometry/box';

// These run in the page, so each stands alone. They know of an editor only that it paints on canvases.

/** Where the green object shows, in pixels of the window. */
export function findGreen(): Box {
  const box = { minX: Infinity, minY: Infinity, maxX: -Infinity, maxY: -Infinity };
  for (const canvas of document.querySelectorAll('canvas')) {
    const { left, top } = canvas.getBoundingClientRect();
    const { data, width } = canvas.getContext('2d')!.getImageData(0, 0, canvas.width, canvas.height);
    for (let i = 0; i < data.length; i += 4) {
      if (data[i]! > 20 || data[i + 1]! < 190 || data[i + 2]! > 20 || data[i + 3]! < 250) continue;
      const [x, y] = [left + ((i / 4) % width), top + Math.floor(i / 4 / width)];
      [box.minX, box.maxX] = [Math.min(box.minX, x), Math.max(box.maxX, x)];
      [box.minY, box.maxY] = [Math.min(box.minY, y), Math.max(box.maxY, y)];
    }
  }
  return box;
}

/** Watches for a drop. `shown` gives the ms from it to the end of the first frame with green in a canvas's middle. */
export function watchOpening(): { shown: Promise<number> } {
  const isGreen = (canvas: HTMLCanvasElement): boolean => {
    const [red, green, blue] = canvas.getContext('2d')!.getImageData(canvas.width / 2, canvas.height / 2, 1, 1).data;
    return red! < 20 && green! > 190 && blue! < 20;
  };
  const afterFrame = (): Promise<void> => new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
  async function watch(): Promise<number> {
    await new Promise((dropped) => addEventListener('drop', dropped, { capture: true, once: true }));
    const start = performance.now();
    do await afterFrame();
    while (![...document.querySelectorAll('canvas')].some(isGreen));
    return performance.now() - start;
  }
  return { shown: watch() };
}
