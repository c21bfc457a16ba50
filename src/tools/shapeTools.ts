import { boxShape, type BoxShape } from '../edit/diagram/presets';
import { withMarkersOf } from '../edit/roles';
import { insert } from '../edit/snapshot';
import { DEFAULT_STYLES } from '../edit/style';
import { boxBetween, heightOf, widthOf } from '../geometry/box';
import { compose, frameAt, translation } from '../geometry/matrix';
import { add, angleOf, coincide, direction, distance, point, subtract, type Point } from '../geometry/point';
import { regularPolygon } from '../geometry/shapes';
import { pt, toBp } from '../geometry/units';
import { createPath, type PathGeometry, type PathStyle } from '../model/objects';
import { NO_PAINT } from '../model/paint';
import { fromOutline } from '../model/pathGeometry';
import { withTies, type Preset } from '../model/ties';
import { preview } from '../store/history';
import type { Editor, EditorState, Feedback } from '../store/state';
import { roleOfTool } from '../store/styling';
import { lineReadout, sizeReadout } from './readout';
import { snapPoint } from './snapping/snap';
import type { Pointer, Tool, ToolFactory } from './tool';
import { twoPointTool } from './twoPoints';

const PRESETS: Partial<Record<BoxShape, Preset>> = {
  rounded: { kind: 'rounded', size: toBp(pt(4)) },
  cylinder: { kind: 'cylinder', size: 6 },
  brace: { kind: 'brace', size: 0 },
};

const BRACE_DEPTH = 8;

/** Snaps the pointer and marks what it caught. */
export function hoverPoint(editor: Editor, pointer: Pointer): Point {
  const { point: at, marks } = snapPoint(editor.getState(), pointer);
  editor.setState({ feedback: { snaps: marks } });
  return at;
}

/** The look of a path that the current tool draws. */
export function styleFor({ styles, tool }: EditorState, isClosed: boolean, preset: Preset | null = null): PathStyle {
  const { area, line } = styles;
  if (preset?.kind === 'cylinder') return { ...area, stroke: { ...area.stroke, fillRule: 'nonzero' } };
  if (isClosed) return roleOfTool(tool) === 'area' ? area : { ...line, stroke: withMarkersOf(line, area) };
  // A fill that was chosen for shapes would turn an open line into a sliver of colour.
  const open = line.line.kind === 'none' ? line : { ...line, fill: NO_PAINT };
  return preset?.kind === 'brace' ? { ...open, stroke: withMarkersOf(open, DEFAULT_STYLES.line) } : open;
}

/** Previews a new path in the current style, or nothing if there is no geometry yet. */
export function previewPath(
  editor: Editor,
  geometry: PathGeometry | null,
  feedback: Feedback,
  preset: Preset | null = null,
): boolean {
  const style = styleFor(editor.getState(), geometry?.closed ?? false, preset);
  preview(editor, (snapshot) =>
    geometry ? insert(snapshot, [withTies(createPath(geometry, style), { preset })]) : snapshot,
  );
  editor.setState({ feedback });
  return geometry !== null;
}

/** A shape in a box. Shift makes the box square, and Alt draws it from its centre. */
export const boxTool =
  (kind: BoxShape): ToolFactory =>
  (editor) =>
    twoPointTool(editor, {
      begin: (pointer) => hoverPoint(editor, pointer),
      stretch(start, pointer) {
        const state = editor.getState();
        const { point: corner, marks } = snapPoint(state, pointer);
        const reach = subtract(corner, start);
        const side = Math.max(Math.abs(reach.x), Math.abs(reach.y));
        const diagonal = pointer.shift ? point(reach.x < 0 ? -side : side, reach.y < 0 ? -side : side) : reach;
        const box = boxBetween(pointer.alt ? subtract(start, diagonal) : start, add(start, diagonal));
        const [width, height] = [widthOf(box), heightOf(box)];
        const placement = { matrix: translation(point(box.minX, box.minY)), width, height };
        const geometry = Math.min(width, height) > 1e-6 ? boxShape(kind, placement, PRESETS[kind]?.size) : null;
        const readout = sizeReadout(width, height, state.picture.storageUnit);
        return previewPath(
          editor,
          geometry,
          { snaps: marks, readout, measuredFrom: { point: start, as: 'size' } },
          PRESETS[kind],
        );
      },
    });

/** A shape that is given by a line from its first point to its second. */
function spanTool(editor: Editor, draw: (start: Point, end: Point) => PathGeometry | null, preset?: Preset): Tool {
  return twoPointTool(editor, {
    begin: (pointer) => hoverPoint(editor, pointer),
    stretch(start, pointer) {
      const state = editor.getState();
      const { point: end, marks } = snapPoint(state, pointer, { from: start, vertices: [start] });
      const readout = lineReadout(start, end, state.picture.storageUnit);
      const geometry = coincide(start, end, 1e-6) ? null : draw(start, end);
      return previewPath(
        editor,
        geometry,
        { snaps: marks, readout, measuredFrom: { point: start, as: 'polar' } },
        preset,
      );
    },
  });
}

/** From the centre to a corner. */
export const polygonTool: ToolFactory = (editor) =>
  spanTool(editor, (centre, corner) =>
    fromOutline([
      regularPolygon(
        centre,
        distance(centre, corner),
        editor.getState().polygonSides,
        angleOf(subtract(corner, centre)),
      ),
    ]),
  );

/** From end to end, with its point on the left of the way it is drawn. */
export const braceTool: ToolFactory = (editor) =>
  spanTool(
    editor,
    (start, end) => {
      const matrix = compose(frameAt(start, direction(subtract(end, start))!), translation(point(0, -BRACE_DEPTH)));
      return boxShape('brace', { matrix, width: distance(start, end), height: BRACE_DEPTH });
    },
    PRESETS.brace,
  );
