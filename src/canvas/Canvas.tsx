import { useLayoutEffect, useRef, type ReactElement } from 'react';
import { useStore } from 'zustand';
import { openingView } from '../store/document';
import type { Editor, EditorState } from '../store/state';
import type { Toolbox } from '../tools/toolbox';
import { DrawingStage } from './DrawingStage';
import { listenToPointer } from './pointerInput';
import { usePixelRatio } from './useMediaQuery';

interface Props {
  readonly editor: Editor;
  readonly toolbox: Toolbox;
  readonly isDark: boolean;
  /** The id of the text that says how the current tool is used. */
  readonly describedBy: string;
}

const CANVAS_ID = 'drawing';

/** Gives the keys back to the drawing. */
export const focusCanvas = (): void => document.getElementById(CANVAS_ID)?.focus({ preventScroll: true });

function cursorOf({ tool, isSpaceDown, feedback }: EditorState): string {
  if (isSpaceDown || tool === 'hand') return 'grab';
  return (
    feedback.cursor ?? (tool === 'select' ? 'default' : tool === 'text' || tool === 'maths' ? 'text' : 'crosshair')
  );
}

function resize(editor: Editor, { clientWidth: width, clientHeight: height }: HTMLElement): void {
  editor.setState((state) => {
    if (state.view.width === width && state.view.height === height) return {};
    const view = { ...state.view, width, height };
    return { view: state.view.width > 0 ? view : openingView({ ...state, view }) };
  });
}

export function Canvas({ editor, toolbox, isDark, describedBy }: Props): ReactElement {
  const container = useRef<HTMLDivElement>(null);
  const cursor = useStore(editor, cursorOf);

  useLayoutEffect(() => {
    const element = container.current!;
    const [listening, observer] = [new AbortController(), new ResizeObserver(() => resize(editor, element))];
    resize(editor, element);
    observer.observe(element);
    listenToPointer(element, editor, toolbox, listening.signal);
    return () => {
      listening.abort();
      observer.disconnect();
    };
  }, [editor, toolbox]);

  return (
    <div
      ref={container}
      id={CANVAS_ID}
      className="canvas"
      role="application"
      aria-label="Drawing"
      aria-describedby={describedBy}
      tabIndex={0}
      style={{ cursor }}
    >
      <DrawingStage editor={editor} pixelRatio={usePixelRatio()} isDark={isDark} />
    </div>
  );
}
