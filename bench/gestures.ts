import assert from 'node:assert/strict';
import { centreOf, widthOf } from '../src/geometry/box';
import { add, distance, point, type Point } from '../src/geometry/point';
import type { Tab } from './tab';
import { medianFrame, medianScript, traced } from './trace';

// A gesture moves by a pixel at a time, so that all stays in view. Each checks its effect on the green object, and
// gives its median frame in ms.

/** In pixels. */
const STROKE = 40;
/** Snapping may move a dragged shape this far from the pointer. */
const TOLERANCE = 10;
const ZOOM_PER_STEP = 0.2;
const CONTROL_KEY = 2;

/** In ms. */
const BETWEEN_KEYS = 80;

/** Long enough for an editor that paints in the frame after the one that brought its event. */
const TWO_FRAMES = 'new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))';

/** Sends each event once the last has been painted. In a queue, several would share one picture and seem cheap. */
async function stroke(
  { page, devtools }: Tab,
  type: string,
  send: (step: number) => Promise<unknown>,
): Promise<number> {
  const paced = (act: typeof send): ReturnType<typeof traced> =>
    traced(page, async () => {
      for (let step = 1; step <= STROKE; step++) {
        await act(step);
        await devtools.send('Runtime.evaluate', { expression: TWO_FRAMES, awaitPromise: true });
      }
    });
  // The waiting itself costs a little, which would pull every ratio towards 1.
  const waiting = medianScript(await paced(async () => undefined));
  return medianFrame(await paced(send), type) - waiting;
}

async function expectGreenAt(tab: Tab, expected: Point, gesture: string): Promise<void> {
  await tab.rest();
  const miss = distance(centreOf(await tab.green()), expected);
  assert(miss <= TOLERANCE, `The ${gesture} ended ${miss} pixels from where it should`);
}

async function turnWheel(tab: Tab, at: Point, deltaY: number, modifiers = 0): Promise<number> {
  await tab.page.mouse.move(at.x, at.y);
  await tab.rest();
  const turn = { type: 'mouseWheel', ...at, deltaX: 0, deltaY, modifiers } as const;
  return stroke(tab, 'wheel', () => tab.devtools.send('Input.dispatchMouseEvent', turn));
}

export async function pan(tab: Tab): Promise<number> {
  const from = centreOf(await tab.green());
  const frame = await turnWheel(tab, from, 1);
  await expectGreenAt(tab, add(from, point(0, -STROKE)), 'pan');
  return frame;
}

export async function zoom(tab: Tab): Promise<number> {
  const before = await tab.green();
  const frame = await turnWheel(tab, centreOf(before), ZOOM_PER_STEP, CONTROL_KEY);
  await expectGreenAt(tab, centreOf(before), 'zoom');
  assert(widthOf(await tab.green()) < widthOf(before) - 1, 'The zoom made nothing smaller');
  return frame;
}

/** Drags the green object, and with it whatever else is selected. */
export async function drag(tab: Tab): Promise<number> {
  const [{ mouse }, from] = [tab.page, centreOf(await tab.green())];
  await mouse.move(from.x, from.y);
  await mouse.down();
  await tab.rest();
  // Playwright's own moves run scripts in the page, which would be counted.
  const move = { type: 'mouseMoved', y: from.y, button: 'left', buttons: 1 } as const;
  const frame = await stroke(tab, 'pointermove', (step) =>
    tab.devtools.send('Input.dispatchMouseEvent', { ...move, x: from.x + step }),
  );
  // It must have followed the pointer, and not only jump when it is dropped.
  await expectGreenAt(tab, add(from, point(STROKE, 0)), 'drag');
  await mouse.move(from.x + STROKE, from.y);
  await mouse.up();
  await expectGreenAt(tab, add(from, point(STROKE, 0)), 'drop');
  return frame;
}

/** Adds to the formula of the green label, at a very quick typist's pace. */
export async function type(tab: Tab): Promise<number> {
  const [{ keyboard, mouse }, before] = [tab.page, await tab.green()];
  const { x, y } = centreOf(before);
  await mouse.dblclick(x, y);
  for (const key of ['End', 'ArrowLeft']) await keyboard.press(key);
  await tab.rest();
  const events = await traced(tab.page, () => keyboard.type('+ax+by+cz-1=2uv+3pq-4rs+5mn', { delay: BETWEEN_KEYS }));
  // Letters are too thin to be found by their colour.
  await keyboard.type('\\rule{9pt}{9pt}');
  await tab.rest();
  assert(widthOf(await tab.green()) > 2 * widthOf(before), 'The label did not grow');
  return medianFrame(events, 'keydown');
}
