import { point, type Point } from '../../../geometry/point';
import type { TextPrimitive } from '../../../scene/types';
import { setText } from '../../tex/job';
import type { SetText } from '../../tex/labels';
import { wordsOf } from '../../tex/lines';
import { isOpaque } from '../../tex/palette';
import { typeOf } from '../nodes';
import { linearOptions } from '../transforms';
import type { Writing } from '../writing';

/** A label that is opaque and neither turned nor scaled, and so can be the text of any node. */
export interface UprightText {
  readonly set: SetText;
  readonly anchor: Point;
  /** Half the width and height of TeX's box. */
  readonly half: Point;
  readonly isBlack: boolean;
  /** Those for its font and colour, and words for them. */
  readonly options: readonly string[];
  readonly adjectives: readonly string[];
  readonly body: readonly string[];
}

export function uprightText(text: TextPrimitive, writing: Writing): UprightText | null {
  const set = setText(writing, text);
  const [label] = set.labels;
  if (!text.pin || !label || !isOpaque(label.colour) || linearOptions(label.frame).length > 0) return null;
  const { width, height, depth } = text.pin.layout;
  return {
    set,
    anchor: text.pin.anchor,
    half: point(width / 2, (height + depth) / 2),
    isBlack: writing.palette.name(label.colour) === 'black',
    ...typeOf(set, label.colour, writing),
    body: wordsOf(`{${label.latex}}`),
  };
}
