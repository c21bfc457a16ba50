import { readFileSync } from 'node:fs';
import { boxAt } from '../src/geometry/box';
import type { Path, TextArea } from '../src/model/objects';
import { corpusPath, lacks } from '../test/support/needs';
import { mismatches } from '../test/support/pixels';
import { expect, test } from './support/ajar';
import { pageAt, photograph } from './support/view';

test.describe('against FlowframTk’s pictures', () => {
  test.use({ viewport: { width: 1400, height: 1200 }, deviceScaleFactor: 1.5 });

  for (const name of ['gradients', 'markers-thin', 'patterns', 'strokes', 'labels', 'house']) {
    test(`the canvas shows ${name}`, async ({ ajar }) => {
      test.skip(lacks(`the canvas shows ${name}`, 'corpus'));
      const cases = JSON.parse(readFileSync(corpusPath('pictures.json'), 'utf8'));
      const { file, area, dpi } = cases.find(({ picture }: { picture: string }) => picture === `${name}.png`);
      await ajar.open(corpusPath(file));
      await ajar.press('Shift+t');
      await expect(async () => {
        const { png, region } = await photograph(ajar, boxAt(...(area as [number, number, number, number])), dpi);
        expect(await mismatches(readFileSync(corpusPath('pictures', `${name}.png`)), png, region)).toEqual([]);
      }).toPass({ timeout: 40_000 });
    });
  }
});

test('edits leave the canvas as a whole new painting would', async ({ ajar, page }) => {
  const inkOnCanvas = () =>
    ajar.canvas
      .locator('canvas')
      .nth(1)
      .evaluate(async (canvas: HTMLCanvasElement) => {
        for (let i = 0; i < 20; i++) await new Promise(requestAnimationFrame);
        return [
          ...canvas
            .getContext('2d')!
            .getImageData(100, 100, 400, 200)
            .data.filter((_, i) => i % 4 === 3),
        ];
      });
  await ajar.press('e');
  await ajar.drag([180, 150], [300, 250]);
  // The second label gets a mark outside its box.
  for (const [source, spot] of [
    ['$\\int f$', [320, 160]],
    ['\\unknown', [200, 130]],
  ] as const) {
    await ajar.press('Escape', 't');
    await ajar.click(spot);
    await ajar.type(source);
    await ajar.press('Enter');
  }
  await expect(page.getByRole('contentinfo')).toContainText('unknown');
  for (const key of ['Shift+ArrowRight', 'Shift+ArrowDown', 'ArrowUp']) {
    for (let i = 0; i < 3; i++) await ajar.press(key, key, 'n');
  }
  await ajar.press('Escape');
  await page.mouse.move(0, 0);
  const patched = await inkOnCanvas();
  for (const deltaY of [40, -40]) await ajar.canvas.dispatchEvent('wheel', { deltaY });
  const fresh = await inkOnCanvas();
  expect(fresh.filter(Boolean).length).toBeGreaterThan(500);
  expect(patched.filter((alpha, i) => Math.abs(alpha - fresh[i]!) > 64)).toEqual([]);
});

test('the wheel and Space pan, and Mod with the wheel zooms at the pointer', async ({ ajar, page }) => {
  const before = await pageAt(ajar, [400, 300]);
  await ajar.holding('Control', () => page.mouse.wheel(0, -100));
  await expect(page.getByRole('button', { name: /^Zoom, / })).not.toHaveText('100%');
  await expect.poll(async () => (await pageAt(ajar, [500, 300])).x).toBeGreaterThan(before.x);
  expect(await pageAt(ajar, [400, 300])).toEqual(before);

  await page.mouse.wheel(30, 50);
  await expect.poll(() => pageAt(ajar, [370, 250])).toEqual(before);
  await ajar.holding('Space', () => ajar.drag([370, 250], [470, 270]));
  expect(await pageAt(ajar, [470, 270])).toEqual(before);
});

test.describe('with touch', () => {
  test.use({ hasTouch: true });

  test('one finger draws, and two pinch without drawing', async ({ ajar, page }) => {
    const device = await page.context().newCDPSession(page);
    async function swipe(...steps: [number, number][][]) {
      for (const [i, fingers] of steps.entries()) {
        const touchPoints = fingers.map(([x, y], id) => ({ x, y, id }));
        await device.send('Input.dispatchTouchEvent', { type: i === 0 ? 'touchStart' : 'touchMove', touchPoints });
      }
      await device.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
    }
    const zoom = async () => parseInt(await page.getByRole('button', { name: /^Zoom, / }).innerText());
    await page.getByRole('button', { name: 'Ellipse' }).tap();
    await swipe([[300, 300]], [[350, 330]], [[400, 360]]);
    const before = await zoom();
    await page.getByRole('button', { name: 'Ellipse' }).tap();
    await swipe(
      [
        [500, 500],
        [600, 500],
      ],
      [
        [470, 500],
        [630, 500],
      ],
      [
        [450, 500],
        [650, 500],
      ],
    );
    await expect.poll(async () => Math.round((await zoom()) / before)).toBe(2);
    expect((await ajar.save()).objects).toHaveLength(1);
  });
});

test('a pen draws freehand, as a few smooth curves', async ({ ajar, page }) => {
  const device = await page.context().newCDPSession(page);
  const pen = (type: 'mousePressed' | 'mouseMoved' | 'mouseReleased', step: number) =>
    device.send('Input.dispatchMouseEvent', {
      type,
      x: 300 + 10 * step,
      y: 400 + Math.round(80 * Math.sin(step / 5)),
      button: 'left',
      pointerType: 'pen',
    });
  await ajar.press('b');
  await pen('mousePressed', 0);
  for (let step = 1; step <= 30; step++) await pen('mouseMoved', step);
  await pen('mouseReleased', 30);
  const [wave] = (await ajar.save()).objects as Path[];
  expect(wave!.segments.map(({ kind }) => kind).join(' ')).toMatch(/^curve( curve){0,5}$/);
});

test('the maths tool starts between dollars, and a label that cannot be typeset says why and keeps its source', async ({
  ajar,
  page,
}) => {
  await page.getByRole('button', { name: 'Maths' }).click();
  await ajar.click([300, 300]);
  await ajar.type('\\nosuchthing + x');
  await expect(page.getByRole('main')).toContainText(/Shown as plain text.*\\nosuchthing/);
  await ajar.press('Enter');
  await expect(page.getByRole('contentinfo')).toContainText('\\nosuchthing');
  expect((await ajar.save()).objects).toMatchObject([{ latex: { text: '$\\nosuchthing + x$' } }]);
});

test('the Enter that confirms a composition does not end the edit, and the result is not blank', async ({
  ajar,
  page,
}) => {
  const device = await page.context().newCDPSession(page);
  await ajar.press('g');
  const [x, y] = await ajar.onScreen([300, 280]);
  const look = () => page.screenshot({ clip: { x, y, width: 60, height: 30 } });
  const blank = await look();

  await ajar.press('t');
  await ajar.click([300, 300]);
  await device.send('Input.imeSetComposition', { text: 'zhong', selectionStart: 5, selectionEnd: 5 });
  await device.send('Input.dispatchKeyEvent', {
    type: 'rawKeyDown',
    key: 'Enter',
    code: 'Enter',
    windowsVirtualKeyCode: 229,
  });
  await device.send('Input.insertText', { text: '中文' });
  await expect(page.getByRole('textbox', { name: 'Label', exact: true })).toHaveValue('中文');
  await ajar.press('Enter', 'Escape');
  await page.mouse.move(0, 0);
  expect(((await ajar.save()).objects[0] as TextArea).text).toBe('中文');
  await expect.poll(async () => mismatches(blank, await look())).not.toEqual([]);
});
