import { bp, pt } from '../geometry/units';
import { isShape, type DrawingObject, type PathStyle, type TextArea, type TextPath } from '../model/objects';
import { BLACK, NO_PAINT } from '../model/paint';
import { createMarker, DEFAULT_STROKE } from '../model/stroke';
import { DEFAULT_LATEX, type LabelStyle, type Lettering } from '../model/text';
import { basePath, descendants, letteringOf, mapDeep } from '../model/tree';
import { withFollowers } from './diagram/followers';
import { scaledTo } from './labels';
import { mapPaths, roleOf, takesFill, takesMarkers, withMarkersOf, withPenOf, type Role } from './roles';
import { mapSelected, selectedObjects, type Edit } from './snapshot';

/** The looks that new objects get. */
export interface Styles extends Readonly<Record<Role, PathStyle>> {
  readonly label: LabelStyle;
}

const STEALTH = 94;
const THIN_LINE: PathStyle = {
  line: BLACK,
  fill: NO_PAINT,
  stroke: { ...DEFAULT_STROKE, width: pt(0.8), cap: 'butt', fillRule: 'nonzero' },
};

export const DEFAULT_STYLES: Styles = {
  area: THIN_LINE,
  line: THIN_LINE,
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

/** Changes every path in the selection, at any depth, as far as the change suits its role. */
export const restylePaths =
  (change: (style: PathStyle) => Partial<PathStyle>): Edit =>
  (snapshot) => {
    const shapes = selectedObjects(snapshot).flatMap((selected) => [...descendants(selected)].filter(isShape));
    const roles = new Set(shapes.map(roleOf));
    return mapSelected(snapshot, (selected) =>
      mapPaths(selected, (path, role) => {
        const changed = { ...path, ...change(path) };
        if (!takesFill(role, roles)) return { ...changed, fill: path.fill };
        const keepsMarkers = changed.stroke !== path.stroke && !takesMarkers(role, roles);
        return keepsMarkers ? { ...changed, stroke: withMarkersOf(changed, path) } : changed;
      }),
    );
  };

/** Remembers a look for the next object of its role. Areas and lines share all but their markers. */
export function remembering(styles: Styles, role: Role, style: PathStyle): Styles {
  if (role === 'connector') return { ...styles, connector: style };
  const other = role === 'area' ? 'line' : 'area';
  return { ...styles, [role]: style, [other]: { ...withPenOf(styles[other], style), fill: style.fill } };
}

/** Changes all text in the selection, at any depth, and the labels of the selected shapes. */
export const restyleText =
  (change: (lettering: TextArea | TextPath) => Partial<Lettering>): Edit =>
  (snapshot) => {
    const restyle = (object: DrawingObject): DrawingObject =>
      object.kind === 'text' || object.kind === 'text-path' ? { ...object, ...change(object) } : object;
    const changed = mapSelected(withFollowers(snapshot), (selected) => mapDeep(selected, restyle));
    return { ...changed, selection: snapshot.selection };
  };

/** Sets the labels in the selection to `scale` times their fonts' sizes. */
export const scaleLabels =
  (scale: number): Edit =>
  (snapshot, context) =>
    restyleText((text) => (text.kind === 'text' ? scaledTo(text, scale, context.sources.typesetter) : text))(
      snapshot,
      context,
    );

/** The looks of the topmost area, line, connector and text among `objects`, as far as there are any. */
export function stylesIn(objects: readonly DrawingObject[]): Partial<Styles> {
  const found: { -readonly [Key in keyof Styles]?: Styles[Key] } = {};
  for (const object of objects.flatMap((outer) => [...descendants(outer)])) {
    const lettering = letteringOf(object);
    if (lettering) found.label = labelStyleOf(lettering);
    else if (isShape(object)) found[roleOf(object)] = pathStyleOf(basePath(object));
  }
  return found;
}

/** The copied look for a path: that of its own role, or as much of another's as suits it. */
function pastedOn(path: PathStyle, role: Role, copied: Partial<Styles>): PathStyle {
  const { area, line, connector } = copied;
  const alike = copied[role] ?? (role === 'area' ? undefined : (line ?? connector));
  const other = area ?? line ?? connector;
  return alike ?? (other ? withPenOf(path, other) : path);
}

/** Gives the selection a copied look. Text keeps its words and its anchor. */
export const applyStyles =
  (copied: Partial<Styles>): Edit =>
  (snapshot, context) => {
    const { label, ...paths } = copied;
    const lined =
      Object.keys(paths).length === 0
        ? snapshot
        : mapSelected(snapshot, (selected) =>
            mapPaths(selected, (path, role) => ({ ...path, ...pastedOn(path, role, paths) })),
          );
    if (!label) return lined;
    return restyleText(({ latex: { text, hAlign, vAlign } }) => ({
      ...label,
      latex: { ...label.latex, text, hAlign, vAlign },
    }))(lined, context);
  };
