import { appendFileSync, cpSync, readFileSync } from 'node:fs';
import type { AddressInfo } from 'node:net';
import { resolve } from 'node:path';
import { zlibSync } from 'fflate';
import { preview } from 'vite';
import { MAX_NESTING } from '../src/codec/limits';
import { createBitmap } from '../src/model/objects';
import { square } from '../test/support/objects';
import { expect, test, watchForFaults, withoutPickers, type Ajar } from './support/ajar';
import { button, drawBox, drawingOf, drawKeptBox, expectStanding, fileAt, newTab } from './support/keeping';

/** A copy of the built editor on a plain static server, under a sub-path. */
async function host() {
  const outDir = test.info().outputPath('site');
  cpSync(resolve(import.meta.dirname, '../dist/editor'), outDir, { recursive: true });
  const server = await preview({
    configFile: false,
    appType: 'mpa',
    base: '/tools/ajar/',
    build: { outDir },
    preview: { host: '127.0.0.1', port: 0 },
    logLevel: 'silent',
  });
  return {
    outDir,
    address: `http://127.0.0.1:${(server.httpServer.address() as AddressInfo).port}/tools/ajar/`,
    stop: () => server.close(),
  };
}

test.describe('with its service worker', () => {
  test.use({ serviceWorkers: 'allow' });
  test.beforeEach(({ context }) => context.addInitScript(withoutPickers));

  const expectOfflineReady = ({ page }: Ajar) =>
    expect(page.getByText('Ajar now works offline.')).toBeVisible({ timeout: 60_000 });

  test('after one visit under a sub-path, examples, maths and every export work with no server', async ({
    context,
  }) => {
    const { address, stop } = await host();
    const faults = await watchForFaults(context, address);
    const first = await newTab(context, address);
    await expectOfflineReady(first);
    await first.page.close();
    await stop();
    await context.setOffline(true);

    const ajar = await newTab(context, `${address}?from=bookmark`);
    const { page } = ajar;
    await page.getByRole('button', { name: 'Flowchart' }).click();
    await expectStanding(ajar, 'flowchart.ajr');
    await ajar.press('t');
    await ajar.click([60, 60]);
    await ajar.type('$\\int_0^1 \\mathfrak{g}$');
    await ajar.press('Enter');
    for (const [format, sign] of Object.entries({
      TikZ: 'mathfrak',
      PGF: 'mathfrak',
      PDF: '%PDF',
      SVG: '<svg',
      PNG: 'IDAT',
    })) {
      await ajar.press('Mod+e');
      await page.getByRole('dialog').getByText(format, { exact: true }).click();
      expect(readFileSync(await ajar.downloaded(() => button(ajar, 'Download').click()), 'latin1')).toContain(sign);
      // It would stay open for a warning, such as one about a font.
      await expect(page.getByRole('dialog')).toBeHidden();
    }
    expect(faults).toEqual([]);
  });

  test('an update waits to be asked for, and never reloads over work that is not kept', async ({ context }) => {
    const { outDir, address, stop } = await host();
    const ajar = await newTab(context, address);
    const { page } = ajar;
    await expectOfflineReady(ajar);
    await page.evaluate(() => {
      const { put } = IDBObjectStore.prototype;
      Object.assign(window, { mend: () => (IDBObjectStore.prototype.put = put) });
      IDBObjectStore.prototype.put = () => {
        throw new DOMException('', 'QuotaExceededError');
      };
    });
    await drawBox(ajar);
    appendFileSync(`${outDir}/sw.js`, '\n// The next release\n');
    await page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
    await button(ajar, 'Reload now').click();
    await expect(page.getByText('Save the drawing first')).toBeVisible();

    await page.evaluate('void mend()');
    await Promise.all([page.waitForEvent('load'), button(ajar, 'Reload now').click()]);
    await expectStanding(ajar, 'Kept in browser only');
    expect((await ajar.save()).objects).toHaveLength(1);
    expect(await page.evaluate(async () => (await navigator.serviceWorker.ready).waiting)).toBeNull();
    await stop();
  });
});

test('the page and the server both bar foreign and inline code', async ({ ajar, page, address, faults }) => {
  const policy = (await page.locator('meta[http-equiv=Content-Security-Policy]').getAttribute('content'))!;
  expect(policy).toContain("default-src 'none'; script-src 'self';");
  expect((await page.request.get(address)).headers()['content-security-policy']).toContain(policy);
  await ajar.canvas.evaluate((canvas) =>
    canvas.append(Object.assign(document.createElement('script'), { text: 'window.ran = true' })),
  );
  await expect.poll(() => faults).toContainEqual(expect.stringContaining('script-src-elem barred inline'));
  expect(await page.evaluate('window.ran')).toBeUndefined();
  faults.length = 0;
});

test('it can be installed, and opens the files that the system gives it', async ({ ajar, page, context, address }) => {
  const { data, errors } = await (await context.newCDPSession(page)).send('Page.getAppManifest');
  const { icons, file_handlers: handlers, display } = JSON.parse(data!);
  expect([errors, display, Object.values(handlers[0].accept).flat()]).toEqual([[], 'standalone', ['.ajr', '.jdr']]);
  for (const { src } of icons) await expect(await page.request.get(address + src)).toBeOK();

  await drawKeptBox(ajar);
  await page.addInitScript(
    (bytes) => {
      const setConsumer = async (consume: (launch: object) => void) => {
        const handle = await (await navigator.storage.getDirectory()).getFileHandle('launched.ajr', { create: true });
        await new Blob([Uint8Array.from(bytes)]).stream().pipeTo(await handle.createWritable());
        consume({ files: [handle] });
      };
      Object.defineProperty(window, 'launchQueue', { value: { setConsumer } });
    },
    [...drawingOf([square(0, 0, 9)])],
  );
  await page.reload();
  await expectStanding(ajar, 'launched.ajrSaved to file');
});

test('a link carries a drawing to another tab, where edits outlast a reload', async ({ ajar, page, context }) => {
  await drawBox(ajar);
  await ajar.command('Copy link');
  await expect(page.getByText('Copied a link')).toBeVisible();
  const other = await newTab(context, await page.evaluate(() => navigator.clipboard.readText()));
  await expectStanding(other, 'Shared.ajr');
  await drawKeptBox(other, 200);
  await other.page.reload();
  await expectStanding(other, 'Shared.ajr');
  expect((await other.save()).objects).toHaveLength(2);
});

test('Copy link says what a link cannot hold', async ({ ajar, page }) => {
  await ajar.open(fileAt('photo.ajr', drawingOf([createBitmap('photo.png')])));
  await ajar.command('Copy link');
  await expect(page.getByText('It cannot hold bitmaps')).toContainText('photo.png');
  await ajar.open(
    fileAt('large.ajr', drawingOf(Array.from({ length: 2000 }, (_, i) => square(Math.sqrt(i), Math.cbrt(i), 1)))),
  );
  await ajar.command('Copy link');
  await expect(page.getByRole('alert')).toContainText('too large for a link');
});

test('a link that is damaged or beyond the limits leaves the drawing as it is', async ({ ajar, page, address }) => {
  await drawKeptBox(ajar);
  const packed = (file: Uint8Array) => Buffer.concat([Uint8Array.of(1), zlibSync(file)]).toString('base64url');
  for (const [fragment, message] of [
    [packed(drawingOf([square(0, 0, 9)])).slice(0, -12), 'damaged'],
    [packed(Buffer.from(`AJR 1.3\n0\n${'G 1 '.repeat(MAX_NESTING + 5)}`)), 'nested deeper than the limit'],
  ]) {
    await page.goto(`${address}#drawing=${fragment}`);
    await expect(page.getByRole('alert').last()).toContainText(message!);
  }
  expect((await ajar.save()).objects).toHaveLength(1);
});
