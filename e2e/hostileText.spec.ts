import { readFileSync, writeFileSync } from 'node:fs';
import { writeDrawing } from '../src/codec/write';
import { createPicture } from '../src/model/picture';
import { DEFAULT_FORMAT } from '../src/model/version';
import { lacks } from '../test/support/needs';
import { label, square } from '../test/support/objects';
import { expect, test } from './support/ajar';
import { pdflatex, textIn } from './support/tex';

const MARKUP = '<img src=x id=injected onerror=alert(1)>';
const HOSTILE = `"']]>--></title><script id=injected>alert(1)</script>${MARKUP} }% )>>`;
const ESCAPING = `${HOSTILE}\n\\errmessage{escaped}\r\\errmessage{escaped}^^M\\errmessage{escaped}`;

test('hostile text in labels, descriptions, tags and file names stays text, in the page and in every export', async ({
  ajar,
  page,
}) => {
  test.skip(lacks('hostile text', 'pdflatex', 'pdftotext'));
  const marked = { description: ESCAPING, tag: HOSTILE };
  const picture = createPicture([{ ...square(20, 60, 50), ...marked }, label(HOSTILE, marked)]);
  const file = test.info().outputPath(`${MARKUP} 100% #1.ajr`);
  writeFileSync(file, writeDrawing({ ...picture, root: { ...picture.root, description: ESCAPING } }, DEFAULT_FORMAT));

  await ajar.open(file);
  await ajar.press('o', 'k', 'Shift+n');
  await expect(page.getByRole('tree')).toContainText('<script id=injected>');
  await expect(page.getByText('\\begin{tikzpicture}')).toBeVisible();
  const exported = async (format: string) => {
    await expect(page.getByRole('dialog')).toBeHidden();
    await ajar.press('Mod+e');
    await page.getByRole('dialog').getByText(format, { exact: true }).click();
    return ajar.downloaded(() => page.getByRole('button', { name: 'Download', exact: true }).click());
  };

  const words = 'onerror=alert(1)>';
  for (const format of ['TikZ', 'PGF']) expect(textIn(pdflatex(await exported(format)))).toContain('<script');
  expect(textIn(await exported('PDF'))).toContain(words);
  const svg = await page.evaluate(
    (text) => {
      const parsed = new DOMParser().parseFromString(text, 'image/svg+xml');
      return {
        intruders: parsed.querySelectorAll('parsererror, script, img, [onerror]').length,
        title: parsed.querySelector('title')?.textContent,
      };
    },
    readFileSync(await exported('SVG'), 'utf8'),
  );
  expect(svg).toEqual({ intruders: 0, title: expect.stringContaining(HOSTILE) });
  const png = await exported('PNG');
  await expect(page.locator('#injected')).toHaveCount(0);

  await ajar.open(png);
  expect((await ajar.save()).objects).toMatchObject([marked, { ...marked, text: HOSTILE }]);
});
