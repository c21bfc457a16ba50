import { isSingleByDefault } from '../../codec/grammar/constructions';
import { HIDDEN_PATH_STYLE } from '../../codec/grammar/readObjects';
import { canStoreDelimiter, DEFAULT_DELIMITERS } from '../../codec/grammar/text';
import { compose, translation } from '../../geometry/matrix';
import { subtract } from '../../geometry/point';
import { bp, toBp } from '../../geometry/units';
import type { DrawingObject, Path, Shape, Symmetric, TextArea, TextPath } from '../../model/objects';
import type { Marker } from '../../model/stroke';
import { basePath, mapBasePath } from '../../model/tree';
import { localAnchor } from '../../scene/labels';
import { fitPaint } from './paints';
import { applyRules, isSameData, resetting, withFields, type Fitting, type Rule } from './rule';

type Text = TextArea | TextPath;

/** The screen draws these just as it draws the shapes that they stand in for. */
const EARLY_FONT_SHAPES = {
  upright: 'upright',
  emphasised: 'emphasised',
  italic: 'emphasised',
  slanted: 'emphasised',
  'small-caps': 'upright',
} as const;

function withWholeFontSize(text: Text, fitting: Fitting): Text {
  const size = toBp(text.font.size);
  // The screen cuts a size down to a whole number, so only rounding up makes a difference.
  if (Math.round(size) === Math.floor(size)) return text;
  const resized = { ...text, font: { ...text.font, size: bp(Math.round(size)) } };
  if (text.kind === 'text-path') return resized;

  // The point at which LaTeX pins a label is derived from the screen text, and has to stay where it is.
  const [before, after] = [text, resized].map((label) => localAnchor(label, fitting.scene.sources.typesetter));
  if (before && after) return { ...resized, transform: compose(text.transform, translation(subtract(before, after))) };
  fitting.waitForFonts();
  return resized;
}

const TEXT_RULES: readonly Rule<Text>[] = [
  { without: 'units', change: 'fontSizes', fit: withWholeFontSize },
  {
    without: 'allFontShapes',
    change: 'fontShapes',
    fit: (text) => withFields(text, { font: withFields(text.font, { shape: EARLY_FONT_SHAPES[text.font.shape] }) }),
  },
];

const withHiddenStyle = resetting<Path>(HIDDEN_PATH_STYLE);

/** Formats such as `[\bfseries]` are fenced anew, so that they still apply. */
function fitDelimiters(textPath: TextPath, { has }: Fitting): TextPath {
  const { delimiters, latex } = textPath;
  const isStored = has.delimiters && delimiters.every((mark) => canStoreDelimiter(has, mark));
  if (isStored || isSameData(delimiters, DEFAULT_DELIMITERS)) return textPath;
  const [left, right] = delimiters.map((mark) => `\\u{${(mark.codePointAt(0) ?? 0).toString(16)}}`);
  const fenced = new RegExp(`${left}(\\+?(?:\\\\[^${right}]*)?)${right}`, 'gu');
  return { ...textPath, delimiters: DEFAULT_DELIMITERS, latex: { ...latex, text: latex.text.replace(fenced, '|$1|') } };
}

/** The text path with the style that a file means when it stores none for the path. */
export function withPathHidden<T extends Shape>(shape: T): T {
  const path = basePath(shape);
  return withHiddenStyle(path) === path ? shape : (mapBasePath(shape, withHiddenStyle) as T);
}

const TEXT_PATH_RULES: readonly Rule<TextPath>[] = [
  { without: 'shownTextPaths', change: 'hiddenStyles', fit: withPathHidden },
  { without: 'anyDelimiter', change: 'delimiters', fit: fitDelimiters },
];

/** Where the mode affects the look, the shape has been redrawn by now. */
const SYMMETRY_RULES: readonly Rule<Symmetric>[] = [
  {
    without: 'symmetryModes',
    change: 'symmetryModes',
    fit: (symmetric) => withFields(symmetric, { single: isSingleByDefault(symmetric.shape) }),
  },
];

const PATH_RULES: readonly Rule<Path>[] = [{ without: 'anchors', change: 'anchors', fit: resetting({ anchors: [] }) }];

function fitMarker(marker: Marker | null, fitting: Fitting): Marker | null {
  if (!marker) return null;
  return withFields(marker, {
    paint: fitPaint(marker.paint, fitting),
    composite: fitMarker(marker.composite, fitting),
  });
}

function fitPath(path: Path, fitting: Fitting): Path {
  const stroke = withFields(path.stroke, {
    startMarker: fitMarker(path.stroke.startMarker, fitting),
    midMarker: fitMarker(path.stroke.midMarker, fitting),
    endMarker: fitMarker(path.stroke.endMarker, fitting),
  });
  const [line, fill] = [fitPaint(path.line, fitting), fitPaint(path.fill, fitting)];
  return withFields(applyRules(PATH_RULES, path, fitting), { line, fill, stroke });
}

function fitText<T extends Text>(text: T, fitting: Fitting): T {
  const outline = text.outline && withFields(text.outline, { fill: fitPaint(text.outline.fill, fitting) });
  return withFields(applyRules(TEXT_RULES, text, fitting), { paint: fitPaint(text.paint, fitting), outline }) as T;
}

function fitShape(shape: Shape, fitting: Fitting): Shape {
  if (shape.kind === 'path') return fitPath(shape, fitting);
  let outer = shape;
  if (shape.kind === 'text-path') outer = fitText(applyRules(TEXT_PATH_RULES, shape, fitting), fitting);
  if (shape.kind === 'symmetric') outer = applyRules(SYMMETRY_RULES, shape, fitting);
  return withFields(outer, { shape: fitShape(outer.shape, fitting) });
}

/** Fits the paints, fonts and options of an object whose kind and geometry the version can hold. */
export function fitStyle(object: DrawingObject, fitting: Fitting): DrawingObject {
  if (object.kind === 'group' || object.kind === 'bitmap') return object;
  return object.kind === 'text' ? fitText(object, fitting) : fitShape(object, fitting);
}
