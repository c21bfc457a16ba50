import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import type { CDPSession, Page } from '@playwright/test';
import { boxAt, centreOf, type Box } from '../src/geometry/box';
import { fitted } from '../src/store/view';
import { SHEET } from './drawings';
import { ajarAddress, browser, excalidrawAddress, shared } from './hosts';
import { findGreen, watchOpening } from './inPage';

const VIEWPORT = { width: 1280, height: 800 };

/**
 * In ms. A page is at rest when it has worked for less than `IDLE_WORK` in `REST`, which outlasts both editors' timers.
 * An idle Excalidraw still runs an animation loop, at about 15 ms in that time.
 */
const REST = 400;
const IDLE_WORK = 30;
const LONGEST_WAIT = 120_000;

/** An editor in a browser profile of its own. */
export class Tab {
  constructor(
    readonly page: Page,
    readonly devtools: CDPSession,
  ) {}

  async canvasBox(): Promise<Box> {
    const { x, y, width, height } = (await this.page.locator('canvas').first().boundingBox())!;
    return boxAt(x, y, width, height);
  }

  /** Drops a file on the canvas, and gives the ms until its picture shows. */
  async open(file: string): Promise<number> {
    const watch = await this.page.evaluateHandle(watchOpening);
    const drag = { ...centreOf(await this.canvasBox()), data: { items: [], files: [file], dragOperationsMask: 1 } };
    for (const type of ['dragEnter', 'dragOver', 'drop'] as const)
      await this.devtools.send('Input.dispatchDragEvent', { type, ...drag });
    const time = await Promise.race([watch.evaluate(({ shown }) => shown), sleep(LONGEST_WAIT, 0, { ref: false })]);
    assert(time > 0, `${file} did not show`);
    await this.rest();
    return time;
  }

  green(): Promise<Box> {
    return this.page.evaluate(findGreen);
  }

  /** Waits until the page has dealt with every event, and with all that it put off. */
  async rest(): Promise<void> {
    const deadline = performance.now() + LONGEST_WAIT;
    for (let worked = Infinity; worked > IDLE_WORK;) {
      assert(performance.now() < deadline, `The page never came to rest: it worked ${worked} ms in the last ${REST}`);
      const before = await this.workSoFar();
      await sleep(REST);
      worked = (await this.workSoFar()) - before;
    }
  }

  /** The bytes that the page's scripts hold, after garbage collection. */
  async memory(): Promise<number> {
    await this.devtools.send('HeapProfiler.collectGarbage');
    const { usedSize, embedderHeapUsedSize, backingStorageSize } = await this.devtools.send('Runtime.getHeapUsage');
    return usedSize + embedderHeapUsedSize + backingStorageSize;
  }

  private async workSoFar(): Promise<number> {
    const { metrics } = await this.devtools.send('Performance.getMetrics');
    return 1000 * metrics.find(({ name }) => name === 'TaskDuration')!.value;
  }
}

/** Loads an editor for the length of `use`. An error in its page, or a request to another origin, fails the run. */
async function inTab<Result>(address: string, use: (tab: Tab) => Promise<Result>): Promise<Result> {
  const context = await (await browser()).newContext({ viewport: VIEWPORT, serviceWorkers: 'block' });
  const faults: string[] = [];
  context.on('weberror', (error) => faults.push(String(error.error().stack)));
  context.on('request', (request) => {
    if (new URL(request.url()).origin !== new URL(address).origin && request.url().startsWith('http'))
      faults.push(`Request to ${request.url()}`);
  });
  const page = await context.newPage();
  const tab = new Tab(page, await context.newCDPSession(page));
  await page.goto(address);
  await page.locator('canvas').first().waitFor();
  await tab.devtools.send('Performance.enable', { timeDomain: 'threadTicks' });
  await tab.rest();
  const result = await use(tab);
  await context.close();
  assert.deepEqual(faults, []);
  return result;
}

export const inAjar = async <Result>(use: (tab: Tab) => Promise<Result>): Promise<Result> =>
  inTab(await ajarAddress(), use);

/** The view in which Ajar opens the shapes. */
const ajarView = shared(async () => {
  const size = await inAjar(({ page }) => page.locator('canvas').first().boundingBox());
  return fitted({ ...size!, scale: 1 }, SHEET);
});

export async function inExcalidraw<Result>(use: (tab: Tab) => Promise<Result>): Promise<Result> {
  const query = Object.entries(await ajarView()).map(([name, value]) => `${name}=${value}`);
  return inTab(`${await excalidrawAddress()}?${query.join('&')}`, use);
}
