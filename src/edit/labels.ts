import { apply, compose, determinant, frameAt, linearPart, offsetOf, scaling, translation } from '../geometry/matrix';
import { coincide, direction, point, subtract, type Point } from '../geometry/point';
import { newIdentity, type TextArea } from '../model/objects';
import type { Lettering, LabelStyle } from '../model/text';
import type { SceneContext } from '../scene/context';
import { localAnchor } from '../scene/labels';
import { nodeOf } from '../scene/scene';
import { toScreenText } from '../typeset/screenText';
import type { Typesetter } from '../typeset/types';

/** A label is one line in the file, so a line break is LaTeX's. */
const toOneLine = (source: string): string =>
  source
    .replace(/\s*(?:\\\\\s*)?[\r\n]+\s*/g, '\\\\ ')
    .replaceAll('\t', ' ')
    .trim();

/** A label's source as it is edited: a line for each of its lines. Line breaks inside maths or braces stay put. */
export function toEditable(source: string): string {
  let [depth, inMaths] = [0, false];
  return source.replace(/\\\\ |\\(?:begin|end)\b|\\.|[{}$]/g, (token) => {
    if (token === '$') inMaths = !inMaths;
    if (token === '{' || token === '\\begin') depth++;
    if (token === '}' || token === '\\end') depth--;
    return token === '\\\\ ' && depth === 0 && !inMaths ? '\n' : token;
  });
}

/** Stores the source as the LaTeX text, and a readable form of it as the screen text. */
export function withSource<T extends Lettering>(lettering: T, typed: string): T {
  const source = toOneLine(typed);
  return { ...lettering, text: toScreenText(source) || ' ', latex: { ...lettering.latex, text: source } };
}

/** A label with no words yet, whose anchor is at `at`. It is aligned left and on its baseline, so no font is needed. */
export function blankLabel(at: Point, style: LabelStyle): TextArea {
  const latex = { ...style.latex, hAlign: 'left', vAlign: 'baseline', text: '' } as const;
  return { kind: 'text', ...newIdentity(), ...style, latex, text: ' ', transform: translation(at) };
}

/** Where the label is pinned on the page, or undefined while its font loads. */
export function anchorOf(label: TextArea, typesetter: Typesetter): Point | undefined {
  const local = localAnchor(label, typesetter);
  return local && apply(label.transform, local);
}

/** The label, moved so that its anchor is at `at`, or undefined while its font loads. */
export function pinnedAt(label: TextArea, at: Point, typesetter: Typesetter): TextArea | undefined {
  const local = localAnchor(label, typesetter);
  if (!local) return undefined;
  const linear = linearPart(label.transform);
  const origin = subtract(at, apply(linear, local));
  return coincide(origin, offsetOf(label.transform))
    ? label
    : { ...label, transform: compose(translation(origin), linear) };
}

/** The label with its anchor in its middle, lying where it lay. Undefined while its font loads. */
export function centred(label: TextArea, context: SceneContext): TextArea | undefined {
  const { pending, primitives } = nodeOf(label, context);
  const [drawn] = primitives;
  if (pending) return undefined;
  if (drawn?.kind !== 'text' || !drawn.pin) return label;
  const { width, height, depth } = drawn.pin.layout;
  const aligned: TextArea = { ...label, latex: { ...label.latex, hAlign: 'centre', vAlign: 'middle' } };
  return pinnedAt(aligned, apply(drawn.matrix, point(width / 2, (depth - height) / 2)), context.sources.typesetter);
}

/** The label at `scale` times its font's size, unstretched. It keeps its anchor and its direction. */
export function scaledTo(label: TextArea, scale: number, typesetter: Typesetter): TextArea {
  const { transform } = label;
  const along = direction(point(transform[0], transform[1])) ?? point(1, 0);
  const even = compose(
    frameAt(offsetOf(transform), along),
    scaling(scale, determinant(transform) < 0 ? -scale : scale),
  );
  const [scaled, anchor] = [{ ...label, transform: even }, anchorOf(label, typesetter)];
  return (anchor && pinnedAt(scaled, anchor, typesetter)) ?? scaled;
}
