import { addConnectedCopy, reroute, untie } from '../edit/diagram/connect';
import { isRidden } from '../edit/diagram/tiedLabels';
import { mapSelected, selectedObjects } from '../edit/snapshot';
import { canBeTarget, isConnector } from '../model/diagram';
import { isShape, type DrawingObject } from '../model/objects';
import { SIDES, tiesOf, withTies, type Route } from '../model/ties';
import { currentDiagram } from '../store/derived';
import { commit } from '../store/history';
import { revealSelection } from '../store/selection';
import type { EditorState } from '../store/state';
import { ARROWS } from './arranging';
import { command, editing, type Command } from './command';
import { sole, some } from './conditions';

export const CONNECTED_COPIES = SIDES.map((side) =>
  command({
    label: `Add connected copy ${{ n: 'above', e: 'to the right', s: 'below', w: 'to the left' }[side]}`,
    keys: [`Mod+${ARROWS[side].key}`],
    enabled: sole(
      (object, state) => canBeTarget(object, currentDiagram(state)) && !(isShape(object) && isRidden(object)),
    ),
    run(editor) {
      const { route, styles } = editor.getState();
      commit(editor, addConnectedCopy(side, route, styles.connector));
      revealSelection(editor);
    },
  }),
);

/** The routes of the selected connectors or, if there are none, of the next one. */
function routesInUse(state: EditorState): (Route | null)[] {
  const routes = selectedObjects(state)
    .filter(isConnector)
    .map((connector) => tiesOf(connector).route);
  return routes.length > 0 ? routes : [state.route];
}

const routing = (label: string, route: Route): Command => ({
  label,
  enabled: (state) => state.tool === 'arrow' || some(isConnector)(state),
  checked: (state) => routesInUse(state).every((used) => used?.kind === route.kind),
  run(editor) {
    commit(editor, reroute(route));
    editor.setState({ route });
  },
  anytime: true,
});

export const routeStraight = routing('Straight connector', { kind: 'straight', angle: 0 });
export const routeBent = routing('Bent connector', { kind: 'bent', angle: 30 });
export const routeElbow = routing('Right-angled connector', { kind: 'elbow', angle: 0 });

const labelledShapes = (state: EditorState): DrawingObject[] =>
  selectedObjects(state).filter(
    (object) => currentDiagram(state).labelsOn.has(object.id) && isShape(object) && !isRidden(object),
  );

const allFit = (state: EditorState): boolean =>
  labelledShapes(state).length > 0 && labelledShapes(state).every((shape) => tiesOf(shape).fits);

export const growToFit = command({
  label: 'Grow to fit label',
  enabled: (state) => labelledShapes(state).length > 0,
  checked: allFit,
  run(editor) {
    const [shapes, fits] = [new Set(labelledShapes(editor.getState())), !allFit(editor.getState())];
    commit(editor, (snapshot) =>
      mapSelected(snapshot, (object) => (shapes.has(object) ? withTies(object, { fits }) : object)),
    );
  },
});

export const detach = command({
  label: 'Detach',
  enabled(state) {
    const { connectors, labels, labelsOn } = currentDiagram(state);
    return state.selection.some((id) => connectors.has(id) || labels.has(id) || labelsOn.has(id));
  },
  run: editing(untie),
});
