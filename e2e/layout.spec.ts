import { readFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { BP_PER_UNIT } from '../src/geometry/units';
import { framedObjects, typeblockOf } from '../src/model/layout';
import { expect, test, type Ajar } from './support/ajar';
import { seriousFaults } from './support/axe';

const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });
const radio = (page: Page, name: string) => page.getByRole('radio', { name, exact: true });

async function enter(page: Page, label: string, text: string) {
  await page.getByRole('textbox', { name: label, exact: true }).click();
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.type(text);
  await page.keyboard.press('Enter');
}

async function drawFrame(ajar: Ajar, kind: string, from: [number, number], to: [number, number]) {
  await ajar.press('r');
  await ajar.drag(from, to);
  await radio(ajar.page, kind).click();
}

test('a layout is built, saved and exported', async ({ ajar, page }) => {
  await expect(page.getByRole('region', { name: 'Document' })).toBeVisible();
  await expect(page.getByRole('region', { name: 'Typeblock' })).toBeHidden();
  await ajar.command('Page layout');
  await button(page, 'Draw typeblock').click();
  await ajar.drag([200, 150], [500, 400]);
  await enter(page, 'Left margin', '3cm');
  await enter(page, 'Right margin', '30cm');
  await expect(page.getByRole('alert')).toContainText('no room');
  await enter(page, 'Right margin', '2cm');
  await button(page, 'Mirror the margins on even pages').click();
  await enter(page, 'Document class', 'report');
  await page.getByLabel('Page lists count sheets').check();

  await drawFrame(ajar, 'Flow', [250, 200], [400, 300]);
  await button(page, 'Fit to typeblock').click();
  await page.getByText('Split into columns').click();
  await button(page, 'Split').click();

  await drawFrame(ajar, 'Flow', [200, 450], [400, 520]);
  await enter(page, 'Frame label', 'flow2');
  await expect(page.getByRole('alert')).toContainText('Another flow frame has this label');
  await enter(page, 'Frame label', 'note');
  await radio(page, 'Dynamic').click();
  await enter(page, 'Pages', '5-3');
  await expect(page.getByRole('alert')).toContainText('as 3-5');
  await enter(page, 'Pages', '2, >4');
  await enter(page, 'Style commands', '\\bfseries');
  await enter(page, 'Even shift Y', '1cm');
  await radio(page, 'At the bottom').click();
  await page.getByLabel('Empty it after each page').check();
  await page.getByLabel('Print the object as its border').uncheck();
  await page.getByRole('button', { name: 'Colour of the text' }).click();
  await enter(page, 'Hex', '#ff8000');
  await button(page, 'Close').click();
  await button(page, 'Edit the frame’s contents').click();
  const sources = {
    Contents: 'Frame contents',
    Body: 'Body',
    'Mid preamble': '',
    'End preamble': '',
    'Magic comments': '',
  };
  for (const [tab, label] of Object.entries(sources)) {
    await page.getByRole('tab', { name: tab }).click();
    await page.getByRole('textbox', { name: label || tab }).click();
    await ajar.type(`% ${tab}`);
  }
  await button(page, 'Close the panel').click();

  const { picture } = await ajar.save();
  const centimetres = (count: number) => expect.closeTo(count * BP_PER_UNIT.cm, 2);
  expect(typeblockOf(picture)).toMatchObject({
    margins: { left: centimetres(3), right: centimetres(2) },
    evenXShift: centimetres(-1),
  });
  expect(framedObjects(picture.root).map(({ frame }) => frame)).toMatchObject([
    { kind: 'flow', label: 'flow1' },
    { kind: 'flow', label: 'flow2' },
    {
      ...{ kind: 'dynamic', label: 'note', pages: '2,>4', border: false, style: '\\bfseries', vAlign: 'bottom' },
      ...{ clear: true, contents: '% Contents', textColour: 0xffff8000 | 0, evenShift: { x: 0, y: centimetres(1) } },
    },
  ]);
  expect(picture.root.children[0]).toMatchObject({ start: { x: centimetres(3) } });
  expect(picture.tex).toMatchObject({
    documentClass: 'report',
    absolutePages: true,
    documentBody: '% Body',
    midPreamble: '% Mid preamble',
    endPreamble: '% End preamble',
    magicComments: '% Magic comments',
  });

  await ajar.command('Export');
  await radio(page, 'Layout class').click();
  await expect(page.getByRole('dialog')).toContainText('\\documentclass{Untitled}');
  const path = await ajar.downloaded(() => page.getByRole('button', { name: /^(Save|Download)/ }).click());
  expect(readFileSync(path, 'utf8')).toMatch(/\\LoadClass\[10pt\]\{report\}[^]*\\newdynamicframe\[2,>4\]/);
});

test('a frame that is not on the shown page cannot be picked', async ({ ajar, page }) => {
  await ajar.command('Page layout');
  await drawFrame(ajar, 'Static', [200, 200], [400, 300]);
  await enter(page, 'Pages', '2');
  await button(page, 'Show next page').click();
  await ajar.click([300, 200]);
  await expect(page.getByRole('region', { name: 'Frame', exact: true })).toBeHidden();
  await enter(page, 'Page to show', '2');
  await ajar.click([350, 200]);
  await expect(page.getByLabel('Frame label')).toHaveValue('static1');

  await ajar.command('Export');
  await radio(page, 'Layout package').click();
  await expect(page.getByRole('alert')).toContainText('add a typeblock');
});

test('the shape of a path is copied, or said to be impossible', async ({ ajar, page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await ajar.press('e');
  await ajar.drag([200, 150], [500, 450]);
  await ajar.command('Shape a paragraph with \\parshape');
  await button(page, 'Copy').click();
  await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toMatch(/\\parshape=\d+\n/);

  await ajar.press('Shift+L');
  await ajar.click([100, 100], [200, 100], [300, 300], [400, 100], [500, 100], [500, 500], [100, 500]);
  await ajar.press('Enter');
  const panel = page.getByRole('region', { name: 'Shaped paragraph' });
  await expect(panel).toContainText('in two');
  await radio(page, '\\shapepar').click();
  await expect(page.getByLabel('Code of the shape')).toHaveValue(/\\shapepar\[1pt\]/);
});

for (const colorScheme of ['light', 'dark'] as const) {
  test(`axe finds no serious fault in the ${colorScheme} panels of the poster`, async ({ ajar, page }) => {
    await page.emulateMedia({ colorScheme });
    await button(page, 'Poster').click();
    await button(page, 'Body').click();
    await expect(page.getByRole('textbox', { name: 'Body' })).toContainText('Why it matters');
    expect(await seriousFaults(page)).toEqual([]);
    await page.getByRole('button', { name: 'Frame message' }).click();
    await ajar.command('Shape a paragraph with \\parshape');
    await page.getByText('Split into columns').click();
    expect(await seriousFaults(page)).toEqual([]);
    await ajar.command('Export');
    await radio(page, 'Layout document').click();
    await expect(page.getByRole('dialog')).toContainText('pdflatex poster.tex');
    expect(await seriousFaults(page)).toEqual([]);
  });
}
