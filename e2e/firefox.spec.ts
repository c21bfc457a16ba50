import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import puppeteer, { type KeyInput } from 'puppeteer-core';
import { readDrawing } from '../src/codec/read';
import { lacks } from '../test/support/needs';
import { expect, test } from './support/ajar';
import { pdflatex, textIn } from './support/tex';

const LINE =
  'AJR 2.2 UTF-8\n3 0 0 2 13 10 0 0 0 0 0 0 0 0\nG 1 P 0 R 0 0 0 1 T 1 3 0 0 1 0 0 0 0 O 1 10 10 L 90 50 -1 0 0 0\n0 0 0\n';

// Playwright needs a Firefox of its own, so Puppeteer drives the system's, over WebDriver BiDi.
test('the main job works in Firefox: open, draw, copy, paste, save and export', async ({ address }) => {
  test.skip(lacks('the main job in Firefox', 'firefox-esr', 'pdflatex', 'pdftotext'));
  const [drawing, downloads] = [test.info().outputPath('line.ajr'), test.info().outputPath('downloads')];
  writeFileSync(drawing, LINE);
  mkdirSync(downloads);
  await using browser = await puppeteer.launch({
    browser: 'firefox',
    executablePath: execFileSync('which', ['firefox-esr'], { encoding: 'utf8' }).trim(),
    defaultViewport: { width: 1280, height: 800 },
    extraPrefsFirefox: {
      'browser.download.folderList': 2,
      'browser.download.dir': downloads,
      'browser.download.alwaysOpenPanel': false,
      'pdfjs.disabled': true,
    },
  });
  const page = await browser.newPage();
  const faults: unknown[] = [];
  page.on('pageerror', (error) => faults.push(error));

  const shows = (text: string) => expect.poll(() => page.evaluate(() => document.body.innerText)).toContain(text);
  const click = (text: string) => page.locator(`[role=dialog] ::-p-text(${text})`).click();
  async function withControl(key: KeyInput) {
    await page.keyboard.down('Control');
    await page.keyboard.press(key);
    await page.keyboard.up('Control');
  }
  async function downloaded(name: string) {
    await expect.poll(() => statSync(join(downloads, name), { throwIfNoEntry: false })?.size ?? 0).toBeGreaterThan(0);
    return join(downloads, name);
  }

  await page.goto(address);
  await shows('Draw a figure');
  // With no screen, Firefox calls its file dialog cancelled before the files below are given to it.
  await page.evaluate(() => window.addEventListener('cancel', (event) => event.stopPropagation(), true));
  const [chooser] = await Promise.all([page.waitForFileChooser(), withControl('o')]);
  await chooser.accept([drawing]);
  await shows('line.ajr');

  await page.keyboard.press('r');
  await page.mouse.move(300, 550);
  await page.mouse.down();
  await page.mouse.move(480, 630, { steps: 4 });
  await page.mouse.up();
  await page.keyboard.type('\nArea $r^2$\n');
  await withControl('c');
  await withControl('v');
  await withControl('a');
  await shows('5 objects');
  await withControl('s');
  const { picture } = readDrawing(readFileSync(await downloaded('line.ajr')), { name: 'saved' });
  expect(picture.root.children.map(({ kind }) => kind)).toEqual(['path', 'path', 'text', 'path', 'text']);

  await withControl('e');
  await shows('\\input{line}');
  await click('Download');
  expect(textIn(pdflatex(await downloaded('line.tex')))).toContain('Area');
  await withControl('e');
  await click('PDF');
  await shows('.pdf');
  await click('Download');
  expect(textIn(await downloaded('line.pdf'))).toContain('Area');
  expect(faults).toEqual([]);
});
