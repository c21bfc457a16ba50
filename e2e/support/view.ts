import type { Box } from '../../src/geometry/box';
import { BP_PER_UNIT, type Unit } from '../../src/geometry/units';
import type { Region } from '../../test/support/pixels';
import { expect, type Ajar } from './ajar';

/** The point of the page, in bp, that the status line gives for a spot. */
export async function pageAt(ajar: Ajar, spot: readonly [number, number]) {
  await ajar.hover(spot);
  const [, x, y, unit] = /(-?[\d.]+), (-?[\d.]+) (\w\w)/.exec(await ajar.page.getByRole('contentinfo').innerText())!;
  return { x: Number(x) * BP_PER_UNIT[unit as Unit], y: Number(y) * BP_PER_UNIT[unit as Unit] };
}

const CORNER = [60, 60] as const;

/**
 * Photographs `area` of the page as the real canvas shows it, without the grid. The screen must have 1.5 device pixels
 * to a CSS pixel, which at actual size is 144 dpi.
 */
export async function photograph(
  ajar: Ajar,
  area: Box,
  dpi: 144 | 288 = 144,
): Promise<{ png: Uint8Array; region: Region }> {
  const { page } = ajar;
  if (await page.getByRole('button', { name: 'Show grid', pressed: true }).count()) await ajar.press('g');
  await ajar.press('Escape', 'Mod+0', ...(dpi === 288 ? ['Mod+=', 'Mod+='] : []));
  const scale = dpi / 72 / 1.5;
  const at = await pageAt(ajar, CORNER);
  // Playwright's own wheel moves by whole pixels only.
  await ajar.canvas.dispatchEvent('wheel', { deltaX: (area.minX - at.x) * scale, deltaY: (area.minY - at.y) * scale });
  await expect.poll(async () => (await pageAt(ajar, CORNER)).x).toBeCloseTo(area.minX, 1);
  await page.mouse.move(0, 0);
  const [x, y] = await ajar.onScreen(CORNER);
  const size = (length: number) => Math.round((length * dpi) / 72);
  const region = {
    x: Math.round(x * 1.5),
    y: Math.round(y * 1.5),
    width: size(area.maxX - area.minX),
    height: size(area.maxY - area.minY),
  };
  return { png: await page.screenshot(), region };
}
