import { isInFiles, type DrawingRecord, type StoredState } from './records';

// How much of the past is kept.

export const MOST_STATES = 20;
export const MOST_SAVED_DRAWINGS = 30;
const STATE_SPAN_MS = 60_000;

/** Whether an edit leaves `state` behind as an earlier state: it has had its minute, or much has just been deleted. */
export const isWorthKeeping = (state: StoredState, objectCount: number, now: number): boolean =>
  now - state.began >= STATE_SPAN_MS || objectCount < state.objectCount / 2;

/** Drops the state that leaves the smallest gap for its age, so that states lie further apart the older they are. */
export function thinned(states: readonly StoredState[]): readonly StoredState[] {
  if (states.length <= MOST_STATES) return states;
  const now = states.at(-1)!.time;
  // The first stays, and so do the last two: the one before the latest is what a mistake has just replaced.
  const gaps = states.slice(1, -2).map(({ time }, i) => (states[i + 2]!.time - states[i]!.time) / (now - time + 1));
  return states.toSpliced(1 + gaps.indexOf(Math.min(...gaps)), 1);
}

/** The drawings to forget, of `records` with the latest first. Work that no file holds is never among them. */
export const surplusOf = (records: readonly DrawingRecord[]): DrawingRecord[] =>
  records.filter(isInFiles).slice(MOST_SAVED_DRAWINGS);
