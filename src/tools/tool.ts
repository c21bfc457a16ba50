import { distance, type Point } from '../geometry/point';
import type { Editor } from '../store/state';

/** A pointer event, on the page. */
export interface Pointer {
  readonly point: Point;
  readonly shift: boolean;
  readonly alt: boolean;
  /** Ctrl, or Cmd on a Mac. It suspends snapping. */
  readonly mod: boolean;
  /** 2 for the second press of a double click. */
  readonly clicks: number;
  /** How near counts as on something, in bp: a few pixels for a mouse, more for a finger. */
  readonly reach: number;
  /** The point was typed, so nothing may move it. */
  readonly exact: boolean;
}

/** A small state machine. It may assume that `up` follows `down`, with any number of `move`s between and around. */
export interface Tool {
  down(pointer: Pointer): void;
  move(pointer: Pointer): void;
  up(pointer: Pointer): void;
  /** Enter, or the choice of another tool: keeps what is half drawn. Says whether there was anything. */
  finish?(): boolean;
  /** Backspace: takes back the last point. Says whether there was one. */
  stepBack?(): boolean;
}

export type ToolFactory = (editor: Editor) => Tool;

/** Whether the pointer has gone far enough from a press to make it a drag. */
export const isDrag = (press: Pointer, now: Pointer): boolean => distance(press.point, now.point) > 0.6 * now.reach;

/** What happens between a press and its release. */
export interface Drag {
  move(pointer: Pointer): void;
  /** By default, what the moves previewed is kept. */
  drop?(pointer: Pointer): void;
}
