import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import { centreOf, widthOf } from '../src/geometry/box';
import { add, distance, point, type Point } from '../src/geometry/point';
import type { Tab } from './tab';
import { medianFrame, traced } from './trace';

// A gesture goes to and fro by a pixel at a time, so that all stays in view, and ends one stroke from where it began.
// Each checks its effect on the green object, and gives its median frame in ms.

/** In pixels. */
const STROKE = 40;
/** Snapping may move a dragged shape this far from the pointer. */
const TOLERANCE = 10;
const ZOOM_PER_STEP = 0.2;
const CONTROL_KEY = 2;

/** In ms. */
const BETWEEN_EVENTS = 1000 / 60;
const BETWEEN_KEYS = 80;

/** Sends events at a mouse's pace, whether or not the page keeps up, and waits until it has had them all. */
async function toAndFro(strokes: number, send: (step: 1 | -1, offset: number) => Promise<unknown>): Promise<void> {
  const [sent, start] = [[] as Promise<unknown>[], performance.now()];
  let offset = 0;
  for (let i = 0; i < strokes * STROKE; i++) {
    const step = Math.floor(i / STROKE) % 2 === 0 ? 1 : -1;
    sent.push(send(step, (offset += step)));
    await sleep(Math.max(0, start + (i + 1) * BETWEEN_EVENTS - performance.now()));
  }
  await Promise.all(sent);
}

async function expectGreenAt(tab: Tab, expected: Point, gesture: string): Promise<void> {
  await tab.rest();
  const miss = distance(centreOf(await tab.green()), expected);
  assert(miss <= TOLERANCE, `The ${gesture} ended ${miss} pixels from where it should`);
}

async function turnWheel(tab: Tab, at: Point, deltaY: number, modifiers = 0): Promise<number> {
  await tab.page.mouse.move(at.x, at.y);
  const turn = (step: number): Promise<unknown> =>
    tab.devtools.send('Input.dispatchMouseEvent', {
      type: 'mouseWheel',
      ...at,
      deltaX: 0,
      deltaY: step * deltaY,
      modifiers,
    });
  return medianFrame(await traced(tab.page, () => toAndFro(1, turn)), 'wheel');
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

/** Drags the green object, and with it whatever else is selected. The number of strokes is odd. */
export async function drag(tab: Tab, strokes = 3): Promise<number> {
  const [{ mouse }, from] = [tab.page, centreOf(await tab.green())];
  await mouse.move(from.x, from.y);
  await mouse.down();
  const move = (_: number, offset: number): Promise<unknown> =>
    tab.devtools.send('Input.dispatchMouseEvent', {
      type: 'mouseMoved',
      ...add(from, point(offset, 0)),
      button: 'left',
      buttons: 1,
    });
  const events = await traced(tab.page, () => toAndFro(strokes, move));
  // It must have followed the pointer, and not only jump when it is dropped.
  await expectGreenAt(tab, add(from, point(STROKE, 0)), 'drag');
  await mouse.move(from.x + STROKE, from.y);
  await mouse.up();
  await expectGreenAt(tab, add(from, point(STROKE, 0)), 'drop');
  return medianFrame(events, 'pointermove');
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
  assert(widthOf(await tab.green()) > 3 * widthOf(before), 'The label did not grow');
  return medianFrame(events, 'keydown');
}
