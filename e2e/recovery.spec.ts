import { readFileSync } from 'node:fs';
import { chromium, type BrowserContext } from '@playwright/test';
import { bp } from '../src/geometry/units';
import { createBitmap } from '../src/model/objects';
import { square, stroked } from '../test/support/objects';
import { Ajar, expect, test, withoutPickers } from './support/ajar';
import { seriousFaults } from './support/axe';
import {
  button,
  coloursShown,
  drawBox,
  drawingOf,
  drawKeptBox,
  expectBlank,
  expectStanding,
  fileAt,
  newTab,
  pngOf,
} from './support/keeping';

const countIn = async (ajar: Ajar) => (await ajar.save()).objects.length;

async function kill(context: BrowserContext) {
  const session = await context.browser()!.newBrowserCDPSession();
  const { processInfo } = await session.send('SystemInfo.getProcessInfo');
  const closed = context.waitForEvent('close');
  process.kill(processInfo.find(({ type }) => type === 'browser')!.id, 'SIGKILL');
  await closed;
}

test('a killed browser comes back with the drawing, its bitmap, name and format', async ({
  address,
  launchOptions,
}) => {
  async function start() {
    const context = await chromium.launchPersistentContext(test.info().outputPath('profile'), launchOptions);
    await context.addInitScript(withoutPickers);
    return { context, ajar: await newTab(context, address) };
  }
  const first = await start();
  const format = { encoding: 'jdr', version: '1.9' } as const;
  await first.ajar.open(
    fileAt('plan.jdr', drawingOf([createBitmap('red.png')], format)),
    fileAt('red.png', pngOf('red')),
  );
  await first.ajar.press('Mod+a', 'Mod+d');
  await expectStanding(first.ajar, 'Kept in browser only');
  await kill(first.context);

  const { context, ajar } = await start();
  await expectStanding(ajar, 'plan.jdrKept in browser only');
  await expect.poll(() => coloursShown(ajar)).toEqual(['red']);
  expect(await ajar.save()).toMatchObject({ format, objects: { length: 2 } });
  await context.close();
});

test('a reload keeps a label that was being typed, and whether the drawing is saved', async ({ ajar, page }) => {
  page.on('dialog', () => expect.soft('A question on leaving').toBe(''));
  await ajar.press('t');
  await ajar.click([100, 100]);
  await ajar.type('Half a thou');
  await expectStanding(ajar, 'Kept in browser only');
  await page.reload();
  await expectStanding(ajar, 'Kept in browser only');
  expect((await ajar.save()).objects).toMatchObject([{ text: 'Half a thou' }]);
  await ajar.command('Recent drawings');
  await expect(page.getByRole('dialog')).toContainText('Saved to file');
  await page.reload();
  await expectStanding(ajar, 'Saved to file');
});

test('a second or duplicated tab starts blank, and each tab keeps its own work', async ({
  ajar,
  page,
  context,
  address,
}) => {
  await drawKeptBox(ajar);
  const second = await newTab(context, address);
  await expectBlank(second);
  await drawBox(second);
  await drawKeptBox(second, 200);

  // A page that is opened by script gets a copy of the session's storage, as a duplicated tab does.
  const [popup] = await Promise.all([context.waitForEvent('page'), page.evaluate(() => void open(location.href))]);
  const third = new Ajar(popup);
  await expectBlank(third);
  await button(third, 'Open Untitled.ajr').first().click();
  await expectStanding(third, 'Untitled copy.ajr');
  await drawKeptBox(third, 300);

  for (const [i, tab] of [ajar, second, third].entries()) {
    await tab.page.reload();
    await expectStanding(tab, 'Kept in browser only');
    expect(await countIn(tab)).toBe(i + 1);
  }
});

test('restoring never replaces what has been begun', async ({ ajar, page }) => {
  await drawBox(ajar);
  await drawKeptBox(ajar, 200);
  await page.addInitScript(() => {
    const request = navigator.locks.request.bind(navigator.locks) as (...all: unknown[]) => Promise<unknown>;
    const gate = new Promise((release) => Object.assign(window, { release }));
    const held = (name: string, _: unknown, granted: unknown) => gate.then(() => request(name, granted));
    Object.assign(navigator.locks, { request: held });
  });
  await page.reload();
  await expect(ajar.canvas).toBeVisible();
  await drawBox(ajar);
  await page.evaluate('release()');
  await expect(page.getByText('is kept among your recent drawings')).toBeVisible();
  expect(await countIn(ajar)).toBe(1);
});

test('New does not ask, and recent drawings go back or delete', async ({ ajar, page }) => {
  for (const x of [100, 200, 300]) await drawKeptBox(ajar, x);
  await ajar.press('Mod+a', 'Delete');
  await drawBox(ajar);
  await ajar.press('Mod+Alt+n');
  await expect(page.getByRole('list', { name: 'Recent drawings' }).getByRole('listitem')).toHaveCount(1);
  expect(await seriousFaults(page)).toEqual([]);

  await button(ajar, 'All recent drawings…').click();
  await button(ajar, 'Earlier states').click();
  const earlier = page.getByRole('button', { name: /Go back to .* 3 objects/ });
  await expect(earlier.locator('img')).toHaveJSProperty('naturalWidth', 240);
  expect(await seriousFaults(page)).toEqual([]);
  await earlier.click();
  await expectStanding(ajar, 'Kept in browser only');
  expect(await countIn(ajar)).toBe(3);

  await ajar.command('Recent drawings');
  await button(ajar, 'Delete Untitled.ajr').click();
  await button(ajar, 'Delete for good').click();
  await expect(page.getByRole('dialog')).toContainText('No drawing is kept yet');
  await page.reload();
  await expectBlank(ajar);
});

test('full storage is shown, New and leaving ask, and storing is tried again', async ({
  ajar,
  page,
  context,
  address,
}) => {
  const session = await context.newCDPSession(page);
  const { origin } = new URL(address);
  await session.send('Storage.overrideQuotaForOrigin', { origin, quotaSize: 1 });
  await drawBox(ajar);
  await expect(page.getByRole('alert')).toContainText('storage is full');
  await expectStanding(ajar, 'Not kept');
  expect(await seriousFaults(page)).toEqual([]);
  const rescued = await ajar.save(() => page.getByRole('alert').getByRole('button', { name: 'Download' }).click());
  expect(rescued.objects).toHaveLength(1);

  await ajar.press('Mod+Alt+n');
  await page.getByRole('dialog', { name: 'Save your changes first?' }).getByRole('button', { name: 'Close' }).click();
  const [question] = await Promise.all([page.waitForEvent('dialog'), page.close({ runBeforeUnload: true })]);
  await question.dismiss();

  await session.send('Storage.overrideQuotaForOrigin', { origin });
  await expectStanding(ajar, 'Kept in browser only');
  await expect(page.getByRole('alert')).toBeHidden();
});

test('blocked storage leaves an editor that says so and can save', async ({ ajar, page }) => {
  await page.addInitScript(() => {
    const refuse = () => {
      throw new DOMException('Access is denied.', 'SecurityError');
    };
    IDBFactory.prototype.open = refuse;
    for (const name of ['localStorage', 'sessionStorage']) Object.defineProperty(window, name, { get: refuse });
  });
  await page.reload();
  await expectBlank(ajar);
  await drawBox(ajar);
  await expect(page.getByRole('alert')).toContainText('does not let this page store anything');
  await ajar.press('Mod+Alt+n');
  expect((await ajar.save(() => button(ajar, 'Save').click())).objects).toHaveLength(1);
  await expectBlank(ajar);
});

test('storage that never answers is not taken for storage that works', async ({ ajar, page }) => {
  await page.clock.install();
  await page.evaluate(() => Object.assign(navigator.locks, { request: () => new Promise(() => undefined) }) && null);
  await drawBox(ajar);
  await expectStanding(ajar, 'Keeping…');
  await page.clock.fastForward(1000);
  await page.clock.fastForward(20_000);
  await expect(page.getByRole('alert')).toContainText('storage does not answer');
  await expectStanding(ajar, 'Not kept');
});

test.describe('a file that is written in place', () => {
  /** The file lies in the page's private file system, which gives real handles with no picker. */
  const content = ({ page }: Ajar, text?: string) =>
    page.evaluate(async (written) => {
      const handle = await (await navigator.storage.getDirectory()).getFileHandle('plan.ajr', { create: true });
      if (written) await new Blob([written]).stream().pipeTo(await handle.createWritable());
      return (await handle.getFile()).text();
    }, text);
  const textOf = (count: number) =>
    new TextDecoder().decode(drawingOf(Array.from({ length: count }, () => square(0, 0, 50))));

  let ajar: Ajar;
  // A private window cannot store a handle.
  test.beforeEach(async ({ address, launchOptions }) => {
    const context = await chromium.launchPersistentContext(test.info().outputPath('profile'), launchOptions);
    await context.addInitScript(() => {
      const handle = async () => (await navigator.storage.getDirectory()).getFileHandle('plan.ajr');
      Object.assign(window, { showOpenFilePicker: async () => [await handle()] });
    });
    ajar = await newTab(context, address);
    await content(ajar, textOf(1));
    await ajar.press('Mod+o');
    await expectStanding(ajar, 'Saved to file');
    await drawKeptBox(ajar);
  });
  test.afterEach(() => ajar.page.context().close());

  test('is written again after a reload, but not over a change from elsewhere without asking', async () => {
    await ajar.page.reload();
    await expectStanding(ajar, 'Kept in browser only');
    await ajar.press('Mod+s', 'Mod+s');
    await expectStanding(ajar, 'Saved to file');
    await drawKeptBox(ajar, 200);
    expect(await content(ajar)).toContain('G 2');

    await content(ajar, textOf(7));
    await ajar.press('Mod+s');
    await expect(ajar.page.getByRole('dialog', { name: 'The file has changed' })).toBeVisible();
    expect(await seriousFaults(ajar.page)).toEqual([]);
    expect(await content(ajar)).toBe(textOf(7));
    await button(ajar, 'Overwrite').click();
    await expectStanding(ajar, 'Saved to file');
    expect(await content(ajar)).toContain('G 3');
  });

  for (const [failure, sabotage, message] of [
    ['a failed write', 'createWritable = () => Promise.reject(new Error("The disk is full."))', 'The disk is full.'],
    ['a refused permission', 'requestPermission = async () => "denied"', 'Permission to write the file was refused.'],
  ] as const) {
    test(`offers a download after ${failure}`, async () => {
      await ajar.page.evaluate(`void (FileSystemFileHandle.prototype.${sabotage})`);
      await ajar.press('Mod+s');
      await expect(ajar.page.getByRole('alert')).toContainText(`plan.ajr was not saved. ${message}`);
      await expectStanding(ajar, 'Kept in browser only');
      expect((await ajar.save(() => button(ajar, 'Download').click())).objects).toHaveLength(2);
      expect(await content(ajar)).toBe(textOf(1));
    });
  }
});

test.describe('a crash', () => {
  const CURSED_WIDTH = 7;
  const cursed = () =>
    fileAt('cursed.ajr', drawingOf([square(50, 0, 40, stroked({ width: bp(CURSED_WIDTH) })), createBitmap('red.png')]));

  function curse([width, way]: readonly [number, 'throw' | 'hang']) {
    const { stroke } = OffscreenCanvasRenderingContext2D.prototype;
    OffscreenCanvasRenderingContext2D.prototype.stroke = function (...path: [Path2D] | []) {
      if (this.lineWidth !== width) return Reflect.apply(stroke, this, path);
      if (way === 'throw') throw new Error('Cursed');
      console.log('Hanging');
      for (;;);
    };
  }

  test('in painting one object leaves the others, and stops an export', async ({ ajar, page, faults }) => {
    await page.evaluate(curse, [CURSED_WIDTH, 'throw'] as const);
    await ajar.open(cursed(), fileAt('red.png', pngOf('red')));
    await expect(page.getByRole('alert')).toContainText('Could not draw one object: Cursed');
    await expect.poll(() => coloursShown(ajar)).toEqual(['red']);
    await ajar.press('Mod+e');
    await page.getByRole('dialog').getByText('PNG', { exact: true }).click();
    await expect(page.getByRole('dialog').getByRole('alert')).toContainText('Cursed');
    await ajar.press('Escape');
    expect(await countIn(ajar)).toBe(2);
    await button(ajar, 'Find it').click();
    await ajar.press('Delete');
    expect((await ajar.save()).objects).toMatchObject([{ kind: 'bitmap' }]);
    expect(faults.splice(0)).toEqual([expect.stringContaining('Cursed')]);
  });

  test('in a panel leaves the rest working', async ({ ajar, page, faults }) => {
    const body = 'throw new Error("Cursed");';
    await page.route('**/Inspector-*.js', (route) => route.fulfill({ contentType: 'text/javascript', body }));
    await page.reload();
    await expect(page.getByRole('alert')).toContainText('The inspector has stopped working');
    expect(await seriousFaults(page)).toEqual([]);
    await drawKeptBox(ajar);
    const rescued = await ajar.save(() => button(ajar, 'Download').click());
    expect(readFileSync(rescued.path, 'utf8')).toContain('G 1');
    for (const fault of faults.splice(0)) expect(fault).toContain('Cursed');
  });

  test('or a hang does not come back with every visit', async ({ ajar, page, context, address }) => {
    await ajar.open(cursed());
    await drawKeptBox(ajar);
    await page.close();
    await context.addInitScript(curse, [CURSED_WIDTH, 'hang'] as const);
    const hanging = await context.newPage();
    const hung = hanging.waitForEvent('console', (message) => message.text() === 'Hanging');
    await hanging.goto(address, { waitUntil: 'commit' });
    await hung;
    await hanging.close();

    await expect(async () => {
      const next = await newTab(context, address);
      await expect(next.page.getByText('Ajar stopped just after it last opened cursed.ajr')).toBeVisible({
        timeout: 5000,
      });
      await expectBlank(next);
    }).toPass();
  });
});
