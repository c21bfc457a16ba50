// Makes the examples' thumbnails and the README's screenshot from the built editor: `npm run pictures`.
import { execFileSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { COMMAND, expect, test } from '../e2e/support/ajar';

const EXAMPLES = 'public/examples';
const THUMBNAIL_SIDE = 260;

test('thumbnails', () => {
  for (const file of readdirSync(EXAMPLES).filter((name) => name.endsWith('.ajr'))) {
    const convert = (output: string, ...flags: string[]) =>
      execFileSync(process.execPath, [
        COMMAND,
        'convert',
        '--no-source',
        '--to',
        'png',
        ...flags,
        `${EXAMPLES}/${file}`,
        output,
      ]);
    const probe = convert('-', '--dpi', '72');
    const side = Math.max(probe.readUInt32BE(16), probe.readUInt32BE(20));
    convert(`${EXAMPLES}/${file.replace(/ajr$/, 'png')}`, '--dpi', String(Math.round((72 * THUMBNAIL_SIDE) / side)));
  }
});

test.use({ viewport: { width: 1360, height: 850 }, deviceScaleFactor: 1.5 });

test('screenshot', async ({ ajar, page }) => {
  await page.getByRole('button', { name: 'Flowchart' }).click();
  await expect(page.getByRole('banner')).toContainText('flowchart.ajr');
  await ajar.press('k');
  await expect(page.getByText('\\begin{tikzpicture}')).toBeVisible();
  await ajar.canvas.focus();
  await ajar.press('Shift+1', 'n', 'n', 'n');
  await page.mouse.move(0, 0);
  await page.waitForTimeout(1000);
  await page.screenshot({ path: 'docs/editor.png' });
});
