import assert from 'node:assert/strict';
import type { Page } from '@playwright/test';
import { browser } from './hosts';
import { median } from './rows';

/** An entry of Chromium's trace. Times are in microseconds; `tts` and `tdur` are by the thread's own CPU clock. */
interface TraceEvent {
  readonly name: string;
  readonly pid: number;
  readonly tid: number;
  readonly ts: number;
  readonly dur?: number;
  readonly tts?: number;
  readonly tdur?: number;
  readonly args: { readonly data?: { readonly type?: string } };
}

const CATEGORIES = ['devtools.timeline', 'disabled-by-default-devtools.timeline'];
const FEWEST_FRAMES = 8;

/** What the page's main thread did during `act`, in order. */
export async function traced(page: Page, act: () => Promise<unknown>): Promise<TraceEvent[]> {
  await (await browser()).startTracing(page, { categories: CATEGORIES });
  await page.evaluate(() => console.timeStamp());
  await act();
  const events: TraceEvent[] = JSON.parse(String(await (await browser()).stopTracing())).traceEvents;
  const main = events.find(({ name }) => name === 'TimeStamp')!;
  return events.filter(({ pid, tid }) => pid === main.pid && tid === main.tid).sort((a, b) => a.ts - b.ts);
}

/** In ms: the median CPU time of the main thread from one event of a kind to the next. */
function medianGap(events: readonly TraceEvent[], isOfKind: (event: TraceEvent) => boolean): number {
  const starts = events.filter(isOfKind).flatMap(({ tts }) => tts ?? []);
  assert(starts.length > FEWEST_FRAMES, `Only ${starts.length} events reached the page`);
  return median(starts.slice(1).map((start, i) => start - starts[i]!)) / 1000;
}

/** A frame is all the work from one input event of this type to the next. */
export const medianFrame = (events: readonly TraceEvent[], type: string): number =>
  medianGap(events, ({ name, args }) => name === 'EventDispatch' && args.data?.type === type);

/** The work from one script that the benchmark sends to the next. */
export const medianScript = (events: readonly TraceEvent[]): number =>
  medianGap(events, ({ name }) => name === 'EvaluateScript');

/** In ms: the longest task by the wall clock, and the most CPU time that one took. */
export function longestTask(events: readonly TraceEvent[]): { wall: number; cpu: number } {
  const tasks = events.filter(({ name }) => name === 'RunTask');
  const most = (key: 'dur' | 'tdur'): number => tasks.reduce((time, task) => Math.max(time, task[key] ?? 0), 0) / 1000;
  return { wall: most('dur'), cpu: most('tdur') };
}
