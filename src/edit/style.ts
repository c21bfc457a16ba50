import { bp, pt } from '../geometry/units';
import { isConnector } from '../model/diagram';
import { isShape, type DrawingObject, type PathStyle } from '../model/objects';
import { BLACK, NO_PAINT } from '../model/paint';
import { createMarker, DEFAULT_STROKE } from '../model/stroke';
import { DEFAULT_LATEX, type Lettering } from '../model/text';
import { basePath, descendants, letteringOf, mapDeep } from '../model/tree';
import { withFollowers } from './diagram/followers';
import { mapSelected, type Edit } from './snapshot';

/** The look of a label, without its words or its place. `latex.text` plays no part. */
export type LabelStyle = Pick<Lettering, 'font' | 'latex' | 'paint' | 'outline'>;

/** The looks that new objects get. */
export interface Styles {
  readonly path: PathStyle;
  readonly connector: PathStyle;
  readonly label: LabelStyle;
}

const STEALTH = 94;
const THIN_LINE: PathStyle = {
  line: BLACK,
  fill: NO_PAINT,
  stroke: { ...DEFAULT_STROKE, width: pt(0.8), cap: 'butt', fillRule: 'nonzero' },
};

export const DEFAULT_STYLES: Styles = {
  path: THIN_LINE,
  connector: {
    ...THIN_LINE,
    stroke: { ...THIN_LINE.stroke, endMarker: createMarker(STEALTH, { size: bp(5), width: bp(4) }) },
  },
  label: {
    font: { family: 'Serif', shape: 'upright', weight: 'medium', size: pt(10) },
    latex: DEFAULT_LATEX,
    paint: BLACK,
    outline: null,
  },
};

const pathStyleOf = ({ line, fill, stroke }: PathStyle): PathStyle => ({ line, fill, stroke });
const labelStyleOf = ({ font, latex, paint, outline }: LabelStyle): LabelStyle => ({
  font,
  latex: { ...latex, text: '' },
  paint,
  outline,
});

/** Changes every path in the selection, at any depth. */
export const restylePaths =
  (change: (style: PathStyle) => Partial<PathStyle>): Edit =>
  (snapshot) =>
    mapSelected(snapshot, (selected) =>
      mapDeep(selected, (object) => (object.kind === 'path' ? { ...object, ...change(object) } : object)),
    );

/** Changes all text in the selection, at any depth, and the labels of the selected shapes. */
export const restyleText =
  (change: (lettering: Lettering) => Partial<Lettering>): Edit =>
  (snapshot) => {
    const restyle = (object: DrawingObject): DrawingObject =>
      object.kind === 'text' || object.kind === 'text-path' ? { ...object, ...change(object) } : object;
    const changed = mapSelected(withFollowers(snapshot), (selected) => mapDeep(selected, restyle));
    return { ...changed, selection: snapshot.selection };
  };

/** The looks of the topmost path, connector and text among `objects`, as far as there are any. */
export function stylesIn(objects: readonly DrawingObject[]): Partial<Styles> {
  const found: { -readonly [Key in keyof Styles]?: Styles[Key] } = {};
  for (const object of objects.flatMap((outer) => [...descendants(outer)])) {
    const lettering = letteringOf(object);
    if (lettering) found.label = labelStyleOf(lettering);
    else if (isShape(object)) found[isConnector(object) ? 'connector' : 'path'] = pathStyleOf(basePath(object));
  }
  return found;
}

/** Gives the selection a copied look. Text keeps its words and its anchor. */
export const applyStyles =
  ({ path, connector, label }: Partial<Styles>): Edit =>
  (snapshot, context) => {
    const line = path ?? connector;
    const lined = line ? restylePaths(() => line)(snapshot, context) : snapshot;
    if (!label) return lined;
    return restyleText(({ latex: { text, hAlign, vAlign } }) => ({
      ...label,
      latex: { ...label.latex, text, hAlign, vAlign },
    }))(lined, context);
  };
