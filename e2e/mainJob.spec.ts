import { readFileSync, writeFileSync } from 'node:fs';
import { readDrawing } from '../src/codec/read';
import type { Path } from '../src/model/objects';
import { differences } from '../test/support/drawings';
import { corpusPath, lacks } from '../test/support/needs';
import { expect, test, type Ajar } from './support/ajar';
import { pdflatex, textIn } from './support/tex';

const OLD_LINE = 'AJR 1.3\n2 a4r\nG 1 P R 0 0 0 1 T 1 0 0 1 0 0 0 0 O 1 10 10 L 90 50 0 0\n0 0\n';

function fileWith(name: string, content: string) {
  const path = test.info().outputPath(name);
  writeFileSync(path, content);
  return path;
}

async function drawWithEachTool(ajar: Ajar) {
  const choose = (name: string) => ajar.page.getByRole('button', { name, exact: true }).click();
  await choose('Line');
  await ajar.click([60, 60], [120, 90], [160, 50]);
  await ajar.press('Enter');
  await choose('Closed line path');
  await ajar.click([60, 140], [120, 180], [150, 130]);
  await ajar.press('Enter', 'p');
  await ajar.click([60, 260]);
  await ajar.drag([110, 220], [140, 220]);
  await ajar.doubleClick([170, 270]);
  await choose('Closed curve path');
  await ajar.drag([60, 340], [80, 310]);
  await ajar.drag([150, 350], [130, 390]);
  await ajar.press('Enter', 'r');
  await ajar.drag([60, 420], [150, 470]);
  await ajar.press('e');
  await ajar.drag([60, 500], [150, 550]);
  await ajar.press('t');
  await ajar.click([60, 600]);
  await ajar.type('Home, 100% sweet');
  await ajar.press('Enter');
}

test('opens a FlowframTk drawing, draws with each tool, saves, reopens and exports PGF that compiles', async ({
  ajar,
  page,
}) => {
  test.skip(lacks('the main job', 'corpus', 'pdflatex', 'pdftotext'));
  const house = corpusPath('real/src/examples/house.jdr');
  const original = readDrawing(readFileSync(house), { name: house }).picture.root.children;
  await ajar.open(house);
  await drawWithEachTool(ajar);

  await ajar.press('Mod+Shift+s');
  await page.getByLabel('Name', { exact: true }).fill('home');
  await page.getByLabel('Format').selectOption('ajr');
  await page.getByLabel('Version').selectOption('2.2');
  await expect(page.getByRole('dialog')).toContainText('holds the whole drawing');
  const saved = await ajar.save(() => page.getByRole('button', { name: 'Save', exact: true }).click());
  expect(differences(saved.objects.slice(0, original.length), original)).toEqual([]);
  const shapeOf = ({ segments, closed }: Path) =>
    segments.map(({ kind }) => kind[0]).join('') + (closed ? ' closed' : '');
  expect(
    saved.objects.slice(original.length).map((object) => (object.kind === 'path' ? shapeOf(object) : object.kind)),
  ).toEqual(['ll', 'lll closed', 'cc', 'cc closed', 'llll closed', 'cccc closed', 'text']);

  await ajar.reopen(saved.path);
  expect(readFileSync((await ajar.save()).path)).toEqual(readFileSync(saved.path));

  await page.getByRole('button', { name: 'Export', exact: true }).click();
  await page.getByRole('dialog').getByText('PGF', { exact: true }).click();
  const figure = await ajar.downloaded(() => page.getByRole('button', { name: 'Download', exact: true }).click());
  expect(readFileSync(figure, 'utf8')).toContain('\\begin{pgfpicture}');
  expect(textIn(pdflatex(figure))).toContain('Home, 100% sweet');
});

test('moves, deletes, undoes and redoes, and saves a new drawing as AJR 2.2 with its settings', async ({ ajar }) => {
  await ajar.press('r');
  await ajar.drag([200, 200], [300, 260]);
  const [drawn] = (await ajar.save()).objects as Path[];
  await ajar.drag([230, 220], [330, 220]);
  await ajar.press('Delete');
  expect((await ajar.save()).objects).toEqual([]);
  await ajar.press('Mod+z', 'Mod+z', 'Mod+Shift+z', 'Shift+g', 'Shift+r', 'e');
  const { objects, format, picture } = await ajar.save();
  expect(objects).toMatchObject([{ start: { y: expect.closeTo(drawn!.start.y) } }]);
  expect((objects[0] as Path).start.x).toBeGreaterThan(drawn!.start.x + 20);
  expect(format).toEqual({ encoding: 'ajr', version: '2.2' });
  expect(picture.settings).toMatchObject({ lockGrid: true, showRulers: false, tool: 'ellipse' });
});

test('keeps the version of a file, and asks when the drawing has outgrown it', async ({ ajar, page }) => {
  await ajar.open(fileWith('old.ajr', OLD_LINE));
  await ajar.press('l');
  await ajar.drag([200, 500], [400, 560]);
  expect((await ajar.save()).format.version).toBe('1.3');

  await ajar.press('a');
  await ajar.drag([200, 600], [400, 640]);
  await ajar.press('Mod+s');
  await expect(page.getByRole('dialog', { name: 'outgrown version 1.3' })).toContainText(
    'Drawn shapes replace markers on 1 path',
  );
  expect((await ajar.save(() => page.getByRole('button', { name: 'Save as 2.2' }).click())).format.version).toBe('2.2');

  await ajar.press('Mod+Shift+s');
  await page.getByLabel('Format').selectOption('jdr');
  await page.getByLabel('Version').selectOption('2.0');
  await expect(page.getByRole('dialog')).toContainText('will no longer follow their shapes');
  const older = await ajar.save(() => page.getByRole('button', { name: 'Save', exact: true }).click());
  expect(older).toMatchObject({
    format: { encoding: 'jdr', version: '2.0' },
    path: expect.stringMatching(/old\.jdr$/),
  });
});

test('opens a dropped file, and leaves it as it is when the next one is bad', async ({ ajar, page }) => {
  async function drop(name: string, text: string) {
    const dataTransfer = await page.evaluateHandle(
      (file) => {
        const data = new DataTransfer();
        data.items.add(new File([file.text], file.name));
        return data;
      },
      { name, text },
    );
    await page.getByRole('banner').dispatchEvent('drop', { dataTransfer });
  }
  await drop('dropped.ajr', OLD_LINE);
  await expect(page.getByRole('banner')).toContainText('dropped.ajr');
  await drop('comma.ajr', OLD_LINE.replace('90 50', '90,5 50'));
  await expect(page.getByRole('alert')).toContainText(/comma\.ajr:3:\d+.*decimal comma/);
  expect((await ajar.save()).objects).toMatchObject([{ start: { x: 10, y: 10 } }]);
});

test('writes in place where the browser can', async ({ browser, address }) => {
  const page = await browser.newPage();
  await page.addInitScript(() => {
    const handle = async () => (await navigator.storage.getDirectory()).getFileHandle('plan.ajr', { create: true });
    Object.assign(window, {
      showOpenFilePicker: async () => [await handle()],
      showSaveFilePicker: () => Promise.reject(new Error('Asked again')),
    });
  });
  await page.goto(address);
  const content = (text?: string) =>
    page.evaluate(async (written) => {
      const handle = await (await navigator.storage.getDirectory()).getFileHandle('plan.ajr', { create: true });
      if (written) await new Blob([written]).stream().pipeTo(await handle.createWritable());
      return (await handle.getFile()).text();
    }, text);
  await content(OLD_LINE);
  await page.keyboard.press('ControlOrMeta+o');
  await expect(page.getByRole('banner')).toContainText('plan.ajr');
  for (const key of ['ControlOrMeta+a', 'ControlOrMeta+d', 'ControlOrMeta+s']) await page.keyboard.press(key);
  await expect.poll(() => content().catch(() => '')).toMatch(/^AJR 1\.3\s[^]*G 2/);
  await page.close();
});
