import type { Point } from '../../geometry/point';
import type { Editor } from '../../store/state';
import type { Drag, Pointer } from '../tool';

/** Something on the canvas that can be dragged. The canvas draws it by its look, and the tools ask it for its drag. */
export interface Handle {
  readonly at: Point;
  readonly look:
    | 'corner'
    | 'side'
    | 'rotate'
    | 'shear-x'
    | 'shear-y'
    | 'vertex'
    | 'smooth'
    | 'control'
    | 'construction'
    | 'typeblock';
  /** Which vertex of the path it is, if it is one. */
  readonly vertex?: number;
  readonly isSelected?: boolean;
  /** A thin line is drawn from here to the handle. */
  readonly tether?: Point;
  readonly cursor: string;
  drag(editor: Editor, press: Pointer): Drag;
}
