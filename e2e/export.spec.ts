import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { createCanvas } from '@napi-rs/canvas';
import { unzipSync } from 'fflate';
import { IDENTITY } from '../src/geometry/matrix';
import { newIdentity, type Bitmap, type DrawingObject } from '../src/model/objects';
import { lacks } from '../test/support/needs';
import { expect, test, type Ajar } from './support/ajar';
import { seriousFaults } from './support/axe';
import { drawingWith } from './support/squares';

const dialogOf = ({ page }: Ajar) => page.getByRole('dialog', { name: 'Export' });
const button = (ajar: Ajar, name: string) => dialogOf(ajar).getByRole('button', { name, exact: true });
const pick = (ajar: Ajar, name: string) => dialogOf(ajar).getByRole('radio', { name, exact: true }).click();
const clipboard = ({ page }: Ajar) => page.evaluate(() => navigator.clipboard.readText());
const withoutIds = (objects: readonly DrawingObject[]) => objects.map((object) => ({ ...object, id: 0 }));

/** A rectangle, a formula and an ellipse, which is left selected. */
async function drawFigure(ajar: Ajar) {
  await ajar.press('r');
  await ajar.drag([200, 150], [350, 250]);
  await ajar.press('t');
  await ajar.click([220, 320]);
  await ajar.type('Area $x^2$');
  await ajar.click([600, 500]);
  await ajar.press('Escape', 'e');
  await ajar.drag([400, 150], [520, 230]);
}

async function exported(ajar: Ajar, format: string) {
  await ajar.press('Mod+e');
  await pick(ajar, format);
  const path = await ajar.downloaded(() => button(ajar, 'Download').click());
  await expect(dialogOf(ajar)).toBeHidden();
  return path;
}

function compile(folder: string, source: string) {
  writeFileSync(join(folder, 'paper.tex'), source);
  execFileSync('pdflatex', ['-interaction=nonstopmode', '-halt-on-error', 'paper.tex'], { cwd: folder });
  return readFileSync(join(folder, 'paper.log'), 'latin1');
}

const article = (packages: string, body: string) =>
  `\\documentclass{article}${packages}\\begin{document}${body}\\end{document}`;

for (const format of ['TikZ', 'PGF']) {
  test(`${format} compiles as the dialog says to use it, and as a whole document`, async ({ ajar }) => {
    test.skip(lacks('compiling a download', 'pdflatex'));
    await drawFigure(ajar);
    // In TikZ, the arrow and the ellipses at its ends need libraries.
    await ajar.press('Mod+ArrowDown', 'Mod+e');
    await pick(ajar, format);
    const usage = dialogOf(ajar).getByRole('code');
    await expect(usage.first()).toContainText(`\\usepackage{${format.toLowerCase()}`);
    const [packages, input] = await usage.allInnerTexts();
    const fragment = await ajar.downloaded(() => button(ajar, 'Download').click());
    expect(compile(dirname(fragment), article(packages!, input!))).toContain('(1 page');

    await ajar.press('Mod+e');
    await pick(ajar, 'Whole document');
    const whole = await ajar.downloaded(() => button(ajar, 'Download').click());
    expect(compile(dirname(whole), readFileSync(whole, 'utf8'))).toContain('(1 page');
  });
}

test('every format downloads, and opens again with the same objects', async ({ ajar }) => {
  await drawFigure(ajar);
  const { objects } = await ajar.save();
  expect(objects.map(({ kind }) => kind)).toEqual(['path', 'text', 'path']);
  const paths = [];
  for (const format of ['TikZ', 'PGF', 'PDF', 'SVG', 'PNG']) paths.push(await exported(ajar, format));
  expect(paths.map((path) => basename(path))).toEqual(
    ['tex', 'pgf', 'pdf', 'svg', 'png'].map((end) => `Untitled.${end}`),
  );

  for (const [i, path] of paths.entries()) {
    const renamed = join(dirname(path), basename(path).replace('Untitled', `figure${i}`));
    writeFileSync(renamed, readFileSync(path));
    await ajar.open(renamed);
    expect(withoutIds((await ajar.save()).objects)).toEqual(withoutIds(objects));
  }
});

test('TikZ that was edited by hand says so on opening', async ({ ajar }) => {
  await drawFigure(ajar);
  await ajar.save();
  const path = await exported(ajar, 'TikZ');
  writeFileSync(path, readFileSync(path, 'utf8').replace('\\draw', '\\draw[red]'));
  await ajar.open(path);
  await expect(ajar.page.getByText('has been edited by hand')).toBeVisible();
});

test('Copy gives bare code, the selection alone if asked, and PNG as an image', async ({ ajar }) => {
  await drawFigure(ajar);
  await ajar.press('Mod+Shift+C');
  await expect(ajar.page.getByText('Copied the selection as TikZ.')).toBeVisible();
  const selection = await clipboard(ajar);
  expect(selection).toContain('ellipse');
  expect(selection).not.toContain('rectangle');

  const copied = async () => {
    await button(ajar, 'Copy').click();
    await expect(dialogOf(ajar).getByText('Copied to the clipboard.')).toBeVisible();
    return clipboard(ajar);
  };
  await ajar.press('Mod+e');
  await expect(dialogOf(ajar).getByRole('radio', { name: 'TikZ' })).toBeChecked();
  expect(await copied()).toMatch(/rectangle[^]*\\end\{tikzpicture\}%\n$/);
  await pick(ajar, 'Selection');
  expect(await copied()).toBe(selection);
  await dialogOf(ajar).getByRole('checkbox', { name: 'On the clipboard' }).check();
  expect((await copied()).length).toBeGreaterThan(selection.length + 100);
  await pick(ajar, 'SVG');
  expect(await copied()).toContain('<svg');
  await pick(ajar, 'PNG');
  await copied();
  expect(await ajar.page.evaluate(async () => (await navigator.clipboard.read())[0]!.types)).toEqual(['image/png']);
});

test('a PNG has the size that is shown, and one that is too large is refused beforehand', async ({ ajar }) => {
  await drawFigure(ajar);
  await ajar.press('Mod+e');
  await pick(ajar, 'PNG');
  await dialogOf(ajar).getByRole('combobox', { name: 'Bounds' }).selectOption('The paper');
  const resolution = dialogOf(ajar).getByRole('textbox', { name: 'Resolution' });
  await resolution.fill('9000');
  await ajar.press('Enter');
  await expect(dialogOf(ajar).getByRole('alert')).toContainText('too large');
  await expect(button(ajar, 'Download')).toBeDisabled();
  await resolution.fill('72');
  await ajar.press('Enter');
  await expect(dialogOf(ajar)).toContainText('596 × 842 px');

  // Straight from the field to the button.
  await dialogOf(ajar).getByRole('textbox', { name: 'Margin' }).fill('1in');
  const png = readFileSync(await ajar.downloaded(() => button(ajar, 'Download').click()));
  expect([png.readUInt32BE(16), png.readUInt32BE(20)]).toEqual([596 + 144, 842 + 144]);
  await ajar.press('Mod+e');
  await expect(resolution).toHaveValue('72');
});

/** Opens a drawing that links one image in a subfolder, one above its own folder and one that is missing. */
async function openWithImages(ajar: Ajar) {
  const bitmaps = ['images/near.png', '../far.png', 'lost.png'].map((filename): Bitmap => ({
    kind: 'bitmap',
    ...newIdentity(),
    filename,
    latexPath: '',
    latexCommand: '',
    transform: IDENTITY,
  }));
  const images = Object.entries({ 'near.png': createCanvas(40, 30), 'far.png': createCanvas(20, 50) });
  for (const [name, canvas] of images) writeFileSync(test.info().outputPath(name), canvas.toBuffer('image/png'));
  await ajar.open(drawingWith('photos', bitmaps), ...images.map(([name]) => test.info().outputPath(name)));
}

test('TeX code comes in a zip with its images, and compiles from there', async ({ ajar }) => {
  test.skip(lacks('compiling a zip', 'pdflatex'));
  await openWithImages(ajar);
  await ajar.press('Mod+e');
  await expect(dialogOf(ajar)).toContainText('“lost.png” is missing');
  const zip = await ajar.downloaded(() => button(ajar, 'Download').click());
  const entries = unzipSync(readFileSync(zip));
  expect(Object.keys(entries)).toEqual(['photos.tex', 'images/near.png', 'far.png']);
  mkdirSync(join(dirname(zip), 'images'));
  for (const [path, bytes] of Object.entries(entries)) writeFileSync(join(dirname(zip), path), bytes);
  expect(compile(dirname(zip), article('\\usepackage{tikz}', '\\input{photos}'))).toContain('<use far.png>');
});

test('with folder access it is written into a folder, and asks before it replaces a file', async ({ ajar }) => {
  await openWithImages(ajar);
  // The browser's private file system stands for the folder that a person would pick.
  await ajar.page.evaluate(async () => {
    const folder = await (await navigator.storage.getDirectory()).getDirectoryHandle('paper', { create: true });
    await folder.getFileHandle('far.png', { create: true });
    Object.assign(window, { showDirectoryPicker: async () => folder });
  });
  const sizeOfFar = () =>
    ajar.page.evaluate(async () => {
      const folder = await (await navigator.storage.getDirectory()).getDirectoryHandle('paper');
      return (await (await folder.getFileHandle('far.png')).getFile()).size;
    });
  await ajar.press('Mod+e');
  await button(ajar, 'Save to folder…').click();
  await expect(dialogOf(ajar)).toContainText('“paper” already has far.png.');
  expect(await sizeOfFar()).toBe(0);
  await button(ajar, 'Replace').click();
  await expect(dialogOf(ajar)).toBeHidden();
  expect(await sizeOfFar()).toBe(readFileSync(test.info().outputPath('far.png')).length);
});

test('axe finds no serious fault in the dialog, in either theme', async ({ ajar }) => {
  await drawFigure(ajar);
  await ajar.press('Mod+e');
  await expect(dialogOf(ajar).getByRole('textbox', { name: 'Exported code' })).toContainText('rectangle');
  for (const colorScheme of ['light', 'dark'] as const) {
    await ajar.page.emulateMedia({ colorScheme });
    await expect(ajar.page.locator('html')).toHaveAttribute('data-theme', colorScheme);
    expect(await seriousFaults(ajar.page)).toEqual([]);
  }
});
