import { readFileSync } from 'node:fs';
import { createPicture } from '../src/model/picture';
import { expect, test, type Ajar } from './support/ajar';
import { seriousFaults } from './support/axe';
import { drawingWith, group, square } from './support/squares';

const codeOf = ({ page }: Ajar) => page.getByRole('textbox', { name: 'TikZ code' });
const preambleOf = ({ page }: Ajar) => page.getByRole('textbox', { name: 'Preamble' });
const marked = (ajar: Ajar) => codeOf(ajar).locator('.cm-marked');

async function openPreamble(ajar: Ajar) {
  await ajar.command('Preamble');
  await preambleOf(ajar).click();
}

test('the code follows the drawing, but not during a drag, and is copied whole', async ({ ajar, page }) => {
  await ajar.press('k', 'r');
  await ajar.drag([200, 100], [300, 200]);
  await expect(marked(ajar)).toContainText('rectangle');
  await page.clock.install();
  await ajar.press('e');
  await ajar.hover([400, 100]);
  await page.mouse.down();
  await ajar.hover([520, 180]);
  await page.clock.runFor(2000);
  await expect(codeOf(ajar)).not.toContainText('ellipse');
  await page.mouse.up();
  await expect(marked(ajar)).toContainText('ellipse');

  await page.getByRole('region', { name: 'LaTeX' }).getByRole('button', { name: 'Copy' }).click();
  await expect(page.getByText('Copied the drawing as TikZ.')).toBeVisible();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toMatch(/rectangle[^]*ellipse/);
  expect(await seriousFaults(page)).toEqual([]);
});

test('a line selects its object, inside a group too, and the selection is scrolled to', async ({ ajar, page }) => {
  const others = Array.from({ length: 200 }, (_, n) => square(n + 2));
  await ajar.open(drawingWith('squares', [group('Pair', square(0, 'Left'), square(1, 'Right')), ...others]));
  await ajar.press('k');
  await codeOf(ajar).getByText('% Right').click();
  await ajar.press('Escape', 'Delete');
  await expect(codeOf(ajar)).not.toContainText('% Right');
  await expect(codeOf(ajar)).toContainText('% Left');
  await ajar.press('o');
  await page.getByRole('treeitem', { name: 'Square 201' }).click();
  await expect(marked(ajar).filter({ hasText: 'Square 201' })).toBeInViewport();
});

test('the code of a large drawing is written on request', async ({ ajar, page }) => {
  await ajar.open(
    drawingWith(
      'many',
      Array.from({ length: 2500 }, (_, n) => square(n)),
    ),
  );
  await ajar.press('k');
  await page.getByRole('button', { name: 'Write the code' }).click();
  await expect(codeOf(ajar)).toContainText('% Square 0');
});

test('the dock is resized by pointer and keys, and closes', async ({ ajar, page }) => {
  await ajar.press('k');
  const edge = page.getByRole('separator', { name: 'Height of the panel' });
  const { x, y } = (await edge.boundingBox())!;
  await page.mouse.move(x + 100, y + 4);
  await page.mouse.down();
  await page.mouse.move(x + 100, y - 96, { steps: 3 });
  await page.mouse.up();
  await edge.press('ArrowDown');
  expect((await edge.boundingBox())!.y).toBe(y - 100 + 24);
  await page.getByRole('button', { name: 'Close the panel' }).click();
  await expect(edge).toBeHidden();
  await expect(ajar.canvas).toBeFocused();
});

test('a macro typed in the preamble sets the labels again, and undo takes it back in one step', async ({
  ajar,
  page,
}) => {
  await ajar.press('t');
  await ajar.click([200, 150]);
  await ajar.type('\\wide');
  await ajar.click([500, 300]);
  await ajar.press('Escape', 'Mod+a');
  await openPreamble(ajar);
  const width = page.getByRole('textbox', { name: 'Width', exact: true });
  const before = await width.inputValue();
  // With the clock held, a slow machine cannot turn the gap between two keys into a pause.
  await page.clock.install();
  await page.clock.pauseAt(Date.now() + 60_000);
  await ajar.type('\\newcommand{\\wide}');
  await page.clock.runFor(500);
  await ajar.type('{MMMMMMMMMMMM}');
  await page.clock.resume();
  await expect.poll(async () => Number(await width.inputValue())).toBeGreaterThan(2 * Number(before));
  expect(await seriousFaults(page)).toEqual([]);

  await ajar.press('Mod+z');
  await expect(preambleOf(ajar)).not.toContainText('wide');
  await expect(width).toHaveValue(before);
  await page.getByRole('button', { name: 'Redo' }).click();
  await expect(preambleOf(ajar)).toHaveText('\\newcommand{\\wide}{MMMMMMMMMMMM}');
});

test('no keystroke is lost on saving, exporting or closing, and another file brings its own', async ({
  ajar,
  page,
}) => {
  await ajar.open(drawingWith('first', [square(0)]));
  await openPreamble(ajar);
  await ajar.type('% saved');
  expect((await ajar.save()).picture.tex.preamble).toBe('% saved');

  await preambleOf(ajar).click();
  await ajar.type(' exported');
  await ajar.press('Mod+e');
  await page.getByRole('radio', { name: 'Whole document' }).click();
  const tex = await ajar.downloaded(() => page.getByRole('button', { name: 'Download' }).click());
  expect(readFileSync(tex, 'utf8')).toContain('% saved exported');

  await preambleOf(ajar).click();
  await ajar.type(' closed');
  await page.getByRole('button', { name: 'Close the panel' }).click();
  expect((await ajar.save()).picture.tex.preamble).toBe('% saved exported closed');

  await openPreamble(ajar);
  await ajar.open(drawingWith('second', [], { tex: { ...createPicture().tex, preamble: '% second' } }));
  await expect(preambleOf(ajar)).toHaveText('% second');
});

test('the code is styled under a policy that forbids inline styles', async ({ ajar, page }) => {
  await page.evaluate(() => {
    const policy = { httpEquiv: 'Content-Security-Policy', content: "style-src 'self'" };
    document.head.append(Object.assign(document.createElement('meta'), policy));
  });
  await ajar.press('k');
  await expect(codeOf(ajar).getByText('% Needs')).toHaveCSS('font-style', 'italic');
});
