import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { readDrawing } from '../src/codec/read';
import { writeDrawing } from '../src/codec/write';
import { DEFAULT_FORMAT } from '../src/model/version';
import { label } from '../test/support/objects';
import { COMMAND, expect, test, type Ajar } from './support/ajar';
import { seriousFaults } from './support/axe';
import { drawingWith, group, square } from './support/squares';

/** Long descriptions make a file that is large to read out of a drawing that is quick to paint. */
function drawingOf(count: number) {
  const squares = Array.from({ length: count }, (_, n) => square(n, `Square ${n} `.repeat(60)));
  return drawingWith('large', [label('$x^2$'), group('All', ...squares)]);
}
const [LARGE_TO_EXPORT, LARGE_TO_OPEN] = [2100, 6000];

const pictureIn = (path: string) => readDrawing(readFileSync(path), { name: path }).picture;
const progressOf = ({ page }: Ajar, name: string) => page.getByRole('progressbar', { name });
const cancel = ({ page }: Ajar) => page.getByRole('button', { name: 'Cancel' }).click();

/** Holds back the workers' code, so that large work lasts until the test lets it go on, on any machine. */
async function holdWorkers({ page }: Ajar) {
  let release!: () => void;
  const released = new Promise<void>((resolve) => (release = resolve));
  await page.context().route('**/worker-*.js', (route) => released.then(() => route.continue()));
  return release;
}

async function drawRectangle(ajar: Ajar) {
  await ajar.press('r');
  await ajar.drag([200, 150], [350, 250]);
}

test('the current drawing can be edited while another opens, and Cancel leaves it', async ({ ajar }) => {
  const release = await holdWorkers(ajar);
  await ajar.choose('Mod+o', drawingOf(LARGE_TO_OPEN));
  await expect(progressOf(ajar, 'Opening large.ajr')).toBeVisible();
  await drawRectangle(ajar);
  expect(await seriousFaults(ajar.page)).toEqual([]);
  await cancel(ajar);
  release();
  await expect(progressOf(ajar, 'Opening')).toBeHidden();
  await expect.poll(() => ajar.page.workers()).toEqual([]);
  expect((await ajar.save()).objects).toHaveLength(1);
  await expect(ajar.page.getByRole('alert')).toHaveCount(0);
});

test('a large drawing opens, comes back and saves unchanged, and an edit made meanwhile is kept', async ({ ajar }) => {
  const [path, release] = [drawingOf(LARGE_TO_OPEN), await holdWorkers(ajar)];
  const banner = ajar.page.getByRole('banner');
  await ajar.choose('Mod+o', path);
  await ajar.press('t');
  await ajar.click([300, 200]);
  await ajar.type('Late');
  release();
  await expect(ajar.page.getByText('Waiting for your edit to end')).toBeVisible();
  await ajar.click([600, 400]);
  await ajar.press('Escape');
  await expect(banner).toContainText('large');

  const saved = await ajar.save();
  expect(readFileSync(saved.path).equals(writeDrawing(pictureIn(path), DEFAULT_FORMAT))).toBe(true);
  await ajar.command('Recent drawings');
  await expect(ajar.page.getByRole('dialog')).toContainText('Untitled');
  await expect(ajar.page.getByRole('dialog')).toContainText('large');

  await ajar.page.reload();
  await expect(banner).toContainText('large');
});

test('a damaged large file gives the same message as a small one', async ({ ajar }) => {
  const path = drawingOf(LARGE_TO_OPEN);
  writeFileSync(path, readFileSync(path).subarray(0, -2000));
  const message = await Promise.resolve()
    .then(() => readDrawing(readFileSync(path), { name: 'large.ajr' }))
    .catch((error: Error) => error.message);
  const started = ajar.page.waitForEvent('worker');
  await ajar.choose('Mod+o', path);
  await started;
  await expect(ajar.page.getByRole('alert')).toHaveText(String(message));
});

test('saving can be cancelled, and an edit made during it still counts as unsaved', async ({ ajar }) => {
  await ajar.open(drawingOf(LARGE_TO_OPEN));
  const release = await holdWorkers(ajar);
  await ajar.press('Mod+Shift+S');
  await expect(progressOf(ajar, 'Checking this version')).toBeVisible();
  await cancel(ajar);
  await ajar.press('Mod+s');
  await expect(progressOf(ajar, 'Saving large.ajr')).toBeVisible();
  await cancel(ajar);

  const { objects } = await ajar.save(async () => {
    await ajar.press('Mod+s');
    await expect(progressOf(ajar, 'Saving large.ajr')).toBeVisible();
    await drawRectangle(ajar);
    release();
  });
  expect(objects).toHaveLength(2);
  await expect(ajar.page.getByRole('banner')).toContainText('Kept in browser only');
});

test('a save that outlasts the key press asks for a click to open the picker', async ({ ajar, page }) => {
  await page.addInitScript(() => {
    const showSaveFilePicker = async () =>
      (await navigator.storage.getDirectory()).getFileHandle('chosen.ajr', { create: true });
    Object.assign(window, { showSaveFilePicker, showOpenFilePicker: async () => [] });
  });
  await page.reload();
  await expect(ajar.canvas).toBeVisible();
  const dataTransfer = await page.evaluateHandle(
    (text) => {
      const data = new DataTransfer();
      data.items.add(new File([text], 'large.ajr'));
      return data;
    },
    readFileSync(drawingOf(LARGE_TO_OPEN), 'utf8'),
  );
  await ajar.canvas.dispatchEvent('drop', { dataTransfer });
  await expect(page.getByRole('banner')).toContainText('large');

  const release = await holdWorkers(ajar);
  await ajar.press('Mod+s');
  await expect(progressOf(ajar, 'Saving large.ajr')).toBeVisible();
  await page.evaluate(() => Object.defineProperty(navigator.userActivation, 'isActive', { value: false }));
  release();
  await page.getByRole('button', { name: 'Choose where…' }).click();
  await expect(page.getByRole('banner')).toContainText('chosen.ajr');
});

test('exports show progress, can be cancelled, and are the same as the command’s', async ({ ajar }) => {
  test.slow();
  const path = drawingOf(LARGE_TO_EXPORT);
  const direct = (name: string, ...flags: string[]) => {
    const output = test.info().outputPath(name);
    execFileSync(process.execPath, [COMMAND, 'convert', path, output, ...flags]);
    return readFileSync(output);
  };
  const { page } = ajar;
  await ajar.open(path);
  const release = await holdWorkers(ajar);

  await page.evaluate(() => navigator.clipboard.writeText('before'));
  await ajar.press('Mod+Shift+C');
  await expect(progressOf(ajar, 'Copying the drawing as TikZ')).toBeVisible();
  await cancel(ajar);
  await ajar.press('k');
  await page.getByRole('button', { name: 'Write the code' }).click();
  await expect(progressOf(ajar, 'Updating the TikZ')).toBeVisible();
  await cancel(ajar);
  await expect(page.getByRole('button', { name: 'Write the code' })).toBeVisible();
  await ajar.press('Mod+e');
  await expect(progressOf(ajar, 'Exporting TikZ')).toBeVisible();
  await page.getByRole('radio', { name: 'SVG' }).click();
  await expect(progressOf(ajar, 'Exporting SVG')).toBeVisible();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe('before');

  const download = () => page.getByRole('button', { name: 'Download' }).click();
  const svg = await ajar.downloaded(() => download().then(release));
  expect(readFileSync(svg).equals(direct('large.svg'))).toBe(true);

  await ajar.press('Mod+Shift+C');
  await expect(page.getByText('Copied the drawing as TikZ.')).toBeVisible();
  const code = direct('large.tikz', '--no-source').toString();
  expect((await page.evaluate(() => navigator.clipboard.readText())) === code).toBe(true);

  await ajar.press('Mod+e');
  await page.getByRole('radio', { name: 'TikZ' }).click();
  await expect(page.getByRole('img', { name: 'Preview' })).toBeVisible();
  await expect(page.getByText(/Only the first [\d,]+ lines are shown/)).toBeVisible();
  await page.getByRole('radio', { name: 'PDF' }).click();
  expect(readFileSync(await ajar.downloaded(download), 'latin1')).toMatch(/^%PDF[^]*FontFile/);
});
