import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { descendants } from '../src/model/tree';
import { COMMAND, expect, test, type Ajar } from './support/ajar';

const fixture = (name: string) => join(import.meta.dirname, '../test/import/svg/fixtures', `${name}.svg`);

async function drawBox(ajar: Ajar) {
  await ajar.press('r');
  await ajar.drag([100, 100], [160, 140]);
}

async function drop(ajar: Ajar, name: string, text: string) {
  const dataTransfer = await ajar.page.evaluateHandle(
    (file) => {
      const data = new DataTransfer();
      data.items.add(new File([file.text], file.name));
      return data;
    },
    { name, text },
  );
  const [clientX, clientY] = await ajar.onScreen([400, 300]);
  await ajar.canvas.dispatchEvent('drop', { dataTransfer, clientX, clientY });
}

test('Open opens an SVG with its image, and lists what changed', async ({ ajar, page }) => {
  await drawBox(ajar);
  await ajar.open(fixture('matplotlib'));
  await expect(page.getByText('Images that ask for sharp pixels are smoothed (1).')).toBeVisible();
  await expect(page.getByText(/image-\w+\.png/)).toBeHidden();
});

test('a dropped SVG joins a drawing that has objects, as one step', async ({ ajar, page }) => {
  await drawBox(ajar);
  await drop(ajar, 'graph.svg', readFileSync(fixture('graphviz'), 'utf8').replace('</svg>', '<script/></svg>'));
  await expect(page.getByText('graph.svg was inserted')).toBeVisible();
  const { objects } = await ajar.save();
  expect(objects.map(({ kind }) => kind)).toEqual(['path', 'group']);
  expect([...descendants(objects[1]!)]).toContainEqual(expect.objectContaining({ text: 'cost_$1 {x}' }));
  await ajar.press('Mod+z');
  expect((await ajar.save()).objects).toHaveLength(1);
});

test('pasted SVG code is inserted, and malformed code is refused', async ({ ajar, page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  const paste = async (text: string) => {
    await page.evaluate((code) => navigator.clipboard.writeText(code), text);
    await ajar.press('Mod+v');
  };
  await drawBox(ajar);
  await paste('<svg><g></svg>');
  await expect(page.getByRole('alert')).toContainText('line 1, column 14');
  await paste('<!-- A dot --><svg><circle r="20" filter="blur(2px)"/></svg>');
  await expect(page.getByText('Filters and blend modes were not applied (1).')).toBeVisible();
  expect((await ajar.save()).objects).toHaveLength(2);
});

test('the command writes embedded images beside its output', () => {
  const output = test.info().outputPath('plot.tex');
  execFileSync('node', [COMMAND, 'convert', '--quiet', fixture('matplotlib'), output]);
  const image = readdirSync(dirname(output)).find((name) => name.endsWith('.png'))!;
  expect(readFileSync(output, 'utf8')).toContain(`{${image.replace('.png', '')}`);
});
