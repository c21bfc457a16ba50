import type { Point } from '../geometry/point';
import { cancelGesture } from '../store/history';
import type { Editor } from '../store/state';
import { finishDrawing } from '../store/toolChoice';
import { isDrag, type Pointer, type Tool } from './tool';

export interface TwoPointSteps<Start> {
  /** Reads the first point. It is also called while the pointer hovers, to show what a press would catch. */
  begin(pointer: Pointer): Start;
  /** Previews the object, and says whether it is one worth keeping. */
  stretch(start: Start, pointer: Pointer): boolean;
}

/** A tool that takes two points, either by a drag or by two clicks, which is how keys and typed points give them. */
export function twoPointTool<Start = Point>(editor: Editor, steps: TwoPointSteps<Start>): Tool {
  let first: { start: Start; press: Pointer; isHeld: boolean } | null = null;
  return {
    down(pointer) {
      first ??= { start: steps.begin(pointer), press: pointer, isHeld: true };
      steps.stretch(first.start, pointer);
    },
    move(pointer) {
      if (first) steps.stretch(first.start, pointer);
      else steps.begin(pointer);
    },
    up(pointer) {
      if (!first) return;
      if (first.isHeld && !isDrag(first.press, pointer)) return void (first.isHeld = false);
      const isWorthKeeping = steps.stretch(first.start, pointer);
      first = null;
      if (isWorthKeeping) return finishDrawing(editor);
      cancelGesture(editor);
      editor.setState({ feedback: {} });
    },
  };
}
