import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { resolve } from 'node:path';
import { test as base, expect, type BrowserContext, type Page } from '@playwright/test';
import { readDrawing } from '../../src/codec/read';

export { expect };

export type Spot = readonly [x: number, y: number];

export const COMMAND = resolve(import.meta.dirname, '../../dist/cli/ajar.js');

/** Works the editor as a person does. A spot is in pixels from the canvas's top left corner. */
export class Ajar {
  constructor(readonly page: Page) {
    // Playwright catches file choosers only some time after the first listener has come.
    page.on('filechooser', () => undefined);
  }

  get canvas() {
    return this.page.getByRole('application', { name: 'Drawing' });
  }

  async onScreen([x, y]: Spot): Promise<[number, number]> {
    const box = (await this.canvas.boundingBox())!;
    return [box.x + x, box.y + y];
  }

  async press(...keys: string[]) {
    for (const key of keys) await this.page.keyboard.press(key.replace('Mod', 'ControlOrMeta'));
  }

  async type(text: string) {
    await this.page.keyboard.type(text);
  }

  async holding(key: string, act: () => Promise<unknown>) {
    await this.page.keyboard.down(key);
    await act();
    await this.page.keyboard.up(key);
  }

  async hover(spot: Spot) {
    await this.page.mouse.move(...(await this.onScreen(spot)), { steps: 3 });
  }

  async click(...spots: Spot[]) {
    for (const spot of spots) await this.page.mouse.click(...(await this.onScreen(spot)));
  }

  async doubleClick(spot: Spot) {
    await this.page.mouse.dblclick(...(await this.onScreen(spot)));
  }

  async drag(from: Spot, ...through: Spot[]) {
    await this.page.mouse.move(...(await this.onScreen(from)));
    await this.page.mouse.down();
    for (const spot of through) await this.hover(spot);
    await this.page.mouse.up();
  }

  /** Runs a command by its name, through the palette. */
  async command(name: string) {
    await this.press('Mod+k');
    await this.page.getByRole('combobox', { name: 'Find a command' }).pressSequentially(name);
    await expect(this.page.getByRole('option', { selected: true })).toContainText(name);
    await this.press('Enter');
    await expect(this.page.getByRole('dialog', { name: 'Find a command' })).toBeHidden();
    await this.page.evaluate(() => new Promise((done) => setTimeout(done)));
  }

  /** Opens files through the Open dialog, and waits until the first one's name shows. */
  async open(...files: string[]) {
    await this.choose('Mod+o', ...files);
    await expect(this.page.getByRole('banner')).toContainText(files[0]!.replace(/^.*[\\/]|\.\w+$/g, ''));
  }

  /** Starts a new drawing, and then opens a file that may have the same name. */
  async reopen(file: string) {
    await this.command('New');
    await expect(this.page.getByRole('banner')).toContainText('Nothing to save');
    await this.open(file);
    await expect(this.page.getByRole('banner')).toContainText('Saved to file');
  }

  async choose(keys: string, ...files: string[]) {
    const chooser = this.page.waitForEvent('filechooser');
    await this.press(keys);
    await (await chooser).setFiles(files);
  }

  /** The path of the file that `act` downloads. */
  async downloaded(act: () => Promise<unknown>) {
    const coming = this.page.waitForEvent('download');
    await act();
    const download = await coming;
    const path = test.info().outputPath(`download-${++downloads}`, download.suggestedFilename());
    await download.saveAs(path);
    return path;
  }

  /** Saves, and reads the saved file. */
  async save(act = () => this.press('Mod+s')) {
    const path = await this.downloaded(act);
    const { picture, format } = readDrawing(await readFile(path), { name: path });
    return { path, picture, format, objects: picture.root.children };
  }
}

let downloads = 0;

/** Takes the file pickers from the page, as in Firefox and Safari, so that files come by input and go by download. */
export function withoutPickers() {
  for (const name of ['showOpenFilePicker', 'showSaveFilePicker', 'showDirectoryPicker']) {
    Reflect.deleteProperty(window, name);
    Reflect.deleteProperty(Window.prototype, name);
  }
}

/** A list that fills with page errors, outside requests and breaches of the Content-Security-Policy. */
export async function watchForFaults(context: BrowserContext, address: string) {
  const faults: string[] = [];
  context.on('weberror', (error) => faults.push(String(error.error().stack)));
  context.on('request', (request) => {
    if (/^(http|ws)/.test(request.url()) && !request.url().startsWith(address))
      faults.push(`Request to ${request.url()}`);
  });
  // The editor carries on after a crash, but logs it.
  context.on('console', (message) => {
    if (message.type() === 'error' && /\n\s+at /.test(message.text())) faults.push(message.text());
  });
  await context.addInitScript(() =>
    addEventListener('securitypolicyviolation', ({ violatedDirective, blockedURI, sourceFile }) =>
      reportError(new Error(`The policy's ${violatedDirective} barred ${blockedURI} in ${sourceFile}`)),
    ),
  );
  return faults;
}

/** Each test gets the built editor, served by the `ajar` command. It fails on any fault that is left in `faults`. */
export const test = base.extend<{ ajar: Ajar; faults: string[] }, { address: string }>({
  address: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
    async ({}, use) => {
      const server = spawn(process.execPath, [COMMAND, 'serve', '--port', '0', '--no-open']);
      const [greeting] = await Promise.race([once(server.stdout, 'data'), once(server.stderr, 'data')]);
      expect(String(greeting)).toContain('http://');
      await use(/http\S+/.exec(String(greeting))![0]);
      server.kill();
    },
    { scope: 'worker' },
  ],
  faults: async ({ context, address }, use) => use(await watchForFaults(context, address)),
  ajar: async ({ page, context, address, faults }, use) => {
    await context.addInitScript(withoutPickers);
    const ajar = new Ajar(page);
    await page.goto(address);
    await expect(ajar.canvas).toBeVisible();
    await use(ajar);
    expect(faults).toEqual([]);
  },
});
