import { boxBetween, type Box } from '../../geometry/box';
import type { Editor } from '../../store/state';
import type { Drag, Pointer } from '../tool';

/** What a press turns into: a click if it is let go where it was, and otherwise a drag. */
export interface Press {
  click?(): void;
  drag?(): Drag;
}

export function marqueeDrag(editor: Editor, press: Pointer, select: (marquee: Box) => void): Drag {
  return {
    move({ point }) {
      const marquee = boxBetween(press.point, point);
      select(marquee);
      editor.setState({ feedback: { marquee } });
    },
  };
}

export const toggled = <T>(items: readonly T[], item: T): T[] =>
  items.includes(item) ? items.filter((other) => other !== item) : [...items, item];
