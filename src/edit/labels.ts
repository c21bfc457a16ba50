import { apply, compose, offsetOf, translation, linearPart } from '../geometry/matrix';
import { coincide, subtract, type Point } from '../geometry/point';
import { newIdentity, type TextArea } from '../model/objects';
import type { Lettering } from '../model/text';
import { localAnchor } from '../scene/labels';
import { toScreenText } from '../typeset/screenText';
import type { Typesetter } from '../typeset/types';
import type { LabelStyle } from './style';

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
