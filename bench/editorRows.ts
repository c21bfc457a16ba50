import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import { centreOf } from '../src/geometry/box';
import { excalidrawFile, formulasFile, shapesFile } from './drawings';
import { drag, pan, type, zoom } from './gestures';
import { shared } from './hosts';
import { amount, atLeast, atMost, median, ratioRow, under, type Row } from './rows';
import { inAjar, inExcalidraw, type Tab } from './tab';
import { longestTask, traced } from './trace';

const GESTURES = { Drag: drag, Pan: pan, Zoom: zoom };
type Frames = Record<keyof typeof GESTURES, number>;
const GESTURE_NAMES = Object.keys(GESTURES) as (keyof Frames)[];

async function framesIn(tab: Tab, file: string): Promise<Frames> {
  await tab.open(file);
  const frames = {} as Frames;
  for (const name of GESTURE_NAMES) frames[name] = await GESTURES[name](tab);
  return frames;
}

const ajarFrames = (count: number): Promise<Frames> => inAjar((tab) => framesIn(tab, shapesFile(count)));
const usualFrames = shared(() => ajarFrames(10_000));

export async function* frames(): AsyncGenerator<Row> {
  const ours = await usualFrames();
  const theirs = await inExcalidraw((tab) => framesIn(tab, excalidrawFile(10_000)));
  for (const name of GESTURE_NAMES)
    yield ratioRow(`${name} frame: Excalidraw / Ajar`, theirs[name], ours[name], 'ms', atLeast(10));
}

export async function* opening(): AsyncGenerator<Row> {
  const [theirs, ours]: [number[], number[]] = [[], []];
  for (let turn = 0; turn < 3; turn++) {
    theirs.push(await inExcalidraw((tab) => tab.open(excalidrawFile(10_000))));
    ours.push(await inAjar((tab) => tab.open(shapesFile(10_000))));
  }
  yield ratioRow('Open to first picture: Excalidraw / Ajar', median(theirs), median(ours), 'ms', atLeast(5));
}

export async function* scaling(): AsyncGenerator<Row> {
  const [large, small] = [await ajarFrames(100_000), await ajarFrames(1000)];
  for (const name of GESTURE_NAMES)
    yield ratioRow(`${name} frame: 100,000 shapes / 1,000`, large[name], small[name], 'ms', atMost(2));
}

/** In ms. Autosave starts within this time of an edit. */
const AUTOSAVE_WAIT = 3000;

async function blocksIn(tab: Tab): Promise<Row[]> {
  const { keyboard, mouse } = tab.page;
  /** The longest task from `act` until the page is at rest. The green object must have moved. */
  async function during(what: string, act: () => Promise<unknown>, wait = 0): Promise<Row> {
    const before = await tab.green();
    const events = await traced(tab.page, async () => {
      await act();
      await sleep(wait);
      await tab.rest();
    });
    assert.notDeepEqual(await tab.green(), before, `Nothing moved in ${what}`);
    const { wall, cpu } = longestTask(events);
    const measure = `Longest block at 100,000 shapes: ${what}`;
    return { measure, figures: `${amount(cpu, 'ms')} of CPU`, value: wall, target: under(100, 'ms') };
  }

  await tab.open(shapesFile(100_000));
  const { x, y } = centreOf(await tab.green());
  async function dragAndDrop(): Promise<void> {
    await mouse.down();
    await mouse.move(x + 30, y, { steps: 5 });
    await mouse.up();
  }
  await mouse.move(x, y);
  return [
    await during('the sharp redraw', () => mouse.wheel(0, 10)),
    await during('an edit and its autosave', dragAndDrop, AUTOSAVE_WAIT),
    await during('undo and its autosave', () => keyboard.press('ControlOrMeta+z'), AUTOSAVE_WAIT),
  ];
}

export async function* blocks(): AsyncGenerator<Row> {
  yield* await inAjar(blocksIn);
}

async function dragAll(tab: Tab): Promise<number> {
  await tab.open(shapesFile(10_000));
  await tab.page.keyboard.press('ControlOrMeta+a');
  await tab.rest();
  const frame = await drag(tab);
  await tab.page.getByRole('contentinfo').getByText('10000 objects').waitFor();
  return frame;
}

async function typeAmongFormulas(tab: Tab): Promise<number> {
  await tab.open(formulasFile(1000));
  return type(tab);
}

async function dragBesidePanels(tab: Tab): Promise<number> {
  await tab.open(shapesFile(10_000));
  const { page } = tab;
  for (const key of ['o', 'k']) await page.keyboard.press(key);
  await page.getByRole('tree').waitFor();
  // So long a listing is written only when it is asked for.
  await page.getByRole('button', { name: 'Write the code' }).click();
  await page.locator('.cm-content').getByText('tikzpicture').first().waitFor();
  await page.getByRole('application').press('Shift+1');
  await tab.rest();
  return drag(tab);
}

const LOADS = {
  'Dragging all 10,000': dragAll,
  'Typing among 1,000 maths labels': typeAmongFormulas,
  'Dragging with the object list and code open': dragBesidePanels,
};

export async function* loads(): AsyncGenerator<Row> {
  const { Drag: usual } = await usualFrames();
  for (const [name, measure] of Object.entries(LOADS))
    yield ratioRow(`${name} / dragging one`, await inAjar(measure), usual, 'ms', atMost(2));
}

/** Each edit is an undo step of its own: another shape is selected and nudged. The last is the green one. */
async function memoryRound(tab: Tab, edits: number): Promise<[after: number, before: number]> {
  await tab.open(shapesFile(10_000));
  const [{ keyboard, mouse }, green] = [tab.page, await tab.green()];
  const { x, y } = centreOf(green);
  await mouse.click(x, y);
  await tab.rest();
  const before = await tab.memory();
  for (let edit = 0; edit < edits; edit++) {
    await keyboard.press(edit < edits / 2 ? 'Shift+n' : 'n');
    await keyboard.press('Shift+ArrowRight');
  }
  await sleep(AUTOSAVE_WAIT);
  await tab.rest();
  assert((await tab.green()).minX > green.minX, 'The last edit did not move the green shape');
  return [(await tab.memory()) / 1e6, before / 1e6];
}

export async function* memory(): AsyncGenerator<Row> {
  const sizes = await inAjar((tab) => memoryRound(tab, 1000));
  yield ratioRow('Memory: after 1,000 edits / before', ...sizes, 'MB', under(1.5));
}

/** The paths of all the scripts that the page has fetched by the time that it shows an opened drawing. */
async function scriptsFetched(tab: Tab): Promise<string[]> {
  await tab.open(shapesFile(1000));
  const addresses = await tab.page.evaluate(() => performance.getEntriesByType('resource').map(({ name }) => name));
  return [...new Set(addresses.map((address) => new URL(address).pathname))].filter((path) => path.endsWith('.js'));
}

export async function* bundle(): AsyncGenerator<Row> {
  const scripts = await inAjar(scriptsFetched);
  const bytes = scripts.reduce((sum, path) => sum + gzipSync(readFileSync(`dist/editor${path}`)).length, 0);
  const figures = `${scripts.length} files, gzipped`;
  yield { measure: 'JavaScript before the first picture', figures, value: bytes / 1000, target: under(300, 'kB') };
}
