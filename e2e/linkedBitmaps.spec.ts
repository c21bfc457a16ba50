import { readFileSync } from 'node:fs';
import { unzipSync } from 'fflate';
import { readDrawing } from '../src/codec/read';
import { createBitmap } from '../src/model/objects';
import { expect, test, type Ajar } from './support/ajar';
import { seriousFaults } from './support/axe';
import { button, coloursShown, drawingOf, expectStanding, fileAt, pngOf } from './support/keeping';

function makePaper() {
  fileAt('paper/figures/a/x.png', pngOf('red'));
  fileAt('paper/b/x.png', pngOf('blue'));
  const drawing = fileAt(
    'paper/figures/pair.ajr',
    drawingOf([createBitmap('a/x.png'), createBitmap('../b/x.png', [1, 0, 0, 1, 50, 0])]),
  );
  return { folder: test.info().outputPath('paper'), drawing };
}

async function drop({ page }: Ajar, ...files: string[]) {
  const session = await page.context().newCDPSession(page);
  for (const type of ['dragEnter', 'dragOver', 'drop'] as const)
    await session.send('Input.dispatchDragEvent', {
      type,
      x: 300,
      y: 200,
      data: { items: [], files, dragOperationsMask: 1 },
    });
}

async function choosing({ page }: Ajar, act: () => Promise<unknown>, path: string) {
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), act()]);
  await chooser.setFiles(path);
}

test('a dropped folder opens its drawing, with two images of one name kept apart', async ({ ajar }) => {
  await drop(ajar, makePaper().folder);
  await expectStanding(ajar, 'pair.ajr');
  await expect.poll(() => coloursShown(ajar)).toEqual(['red', 'blue']);
});

test('a folder of several drawings asks which to open', async ({ ajar, page }) => {
  fileAt('paper/other.ajr', drawingOf([]));
  await choosing(ajar, () => ajar.command('Open folder'), makePaper().folder);
  await expect(page.getByRole('dialog', { name: 'Open which drawing?' })).toContainText('paper/other.ajr');
  expect(await seriousFaults(page)).toEqual([]);
  await button(ajar, 'paper/figures/pair.ajr').click();
  await expect.poll(() => coloursShown(ajar)).toEqual(['red', 'blue']);
});

test('a folder that is dropped later fills the links', async ({ ajar, page }) => {
  const { folder, drawing } = makePaper();
  await ajar.open(drawing);
  await expect(page.getByText('This drawing links bitmaps')).toBeVisible();
  await drop(ajar, folder);
  await expect.poll(() => coloursShown(ajar)).toEqual(['red', 'blue']);
  await expect(page.getByText('This drawing links bitmaps')).toBeHidden();
});

test('a bitmap is located from the inspector or the notice, under any name', async ({ ajar }) => {
  await ajar.open(makePaper().drawing);
  await ajar.command('Select next');
  await choosing(ajar, () => button(ajar, 'Locate bitmap…').click(), fileAt('one.png', pngOf('red')));
  await expect.poll(() => coloursShown(ajar)).toEqual(['red']);
  await choosing(ajar, () => button(ajar, 'Locate…').click(), fileAt('two.png', pngOf('blue')));
  await expect.poll(async () => (await coloursShown(ajar)).sort()).toEqual(['blue', 'red']);
});

async function insertAndSave(ajar: Ajar) {
  await ajar.choose('i', fileAt('photo.png', pngOf('red')));
  await expectStanding(ajar, 'Kept in browser only');
  await ajar.save();
}

test('saving offers an inserted image, as a zip where there is no folder access', async ({ ajar, page }) => {
  await insertAndSave(ajar);
  const zip = unzipSync(readFileSync(await ajar.downloaded(() => button(ajar, 'Download zip').click())));
  expect(Buffer.from(zip['photo.png']!)).toEqual(pngOf('red'));
  const { picture } = readDrawing(zip['Untitled.ajr']!, { name: 'zipped' });
  expect(picture.root.children).toMatchObject([{ filename: 'photo.png' }]);
  await ajar.save();
  await expect(page.getByText('only links these images')).toBeHidden();
});

test('saving images to a folder asks before it replaces a file', async ({ ajar, page }) => {
  await page.evaluate(async () => {
    const folder = await navigator.storage.getDirectory();
    await folder.getFileHandle('photo.png', { create: true });
    Object.assign(window, { showDirectoryPicker: async () => folder });
  });
  const size = () =>
    page.evaluate(
      async () => (await (await (await navigator.storage.getDirectory()).getFileHandle('photo.png')).getFile()).size,
    );
  await insertAndSave(ajar);
  await button(ajar, 'Save to folder…').click();
  await expect(button(ajar, 'Replace')).toBeVisible();
  expect(await size()).toBe(0);
  await button(ajar, 'Replace').click();
  await expect(page.getByText('and its images are in the folder')).toBeVisible();
  expect(await size()).toBe(pngOf('red').length);
});
