import { connect, type Landing } from '../edit/diagram/connect';
import { boxBetween, grow, heightOf, widthOf } from '../geometry/box';
import { angleOf, coincide, distance, subtract, type Point } from '../geometry/point';
import { distanceTo } from '../geometry/proximity';
import { canBeTarget, diagramOf, type Diagram } from '../model/diagram';
import { SIDES, type Route } from '../model/ties';
import { nodeOf } from '../scene/scene';
import { silhouetteOf } from '../scene/silhouette';
import { borderPoint, SIDE_DIRECTIONS, terminalOf } from '../scene/terminals';
import type { SceneNode } from '../scene/types';
import { contextOf } from '../store/derived';
import { gestureBase, preview } from '../store/history';
import type { EditorState, Feedback } from '../store/state';
import { nodesAt } from './picking';
import { lineReadout } from './readout';
import { NOTHING, sceneryIn } from './snapping/scenery';
import { snapPoint } from './snapping/snap';
import type { Pointer, ToolFactory } from './tool';
import { twoPointTool } from './twoPoints';

const MOST_CANDIDATES = 50;

/** In bp: 4 cm. A shape that is larger than this both ways, and has no label, is more a backdrop than a node. */
const LARGEST_NODE = 113;

/** People point at things inside a picture or a backdrop, so those take an end only near their outline or centre. */
function isAimedAt(node: SceneNode, { labelsOn }: Diagram, { point, reach }: Pointer): boolean {
  const { object } = node;
  const terminal = terminalOf(node);
  if (!terminal || object.kind === 'text' || labelsOn.has(object.id)) return terminal !== null;
  if (object.kind !== 'bitmap' && Math.min(widthOf(terminal.box), heightOf(terminal.box)) <= LARGEST_NODE) return true;
  return Math.min(distance(terminal.centre, point), distanceTo(silhouetteOf(node), point)) <= 3 * reach;
}

/** The closed shape, label or bitmap under the pointer, at any depth of groups. */
function targetAt(state: EditorState, pointer: Pointer): SceneNode | undefined {
  const diagram = diagramOf(gestureBase(state).picture.root);
  const around = grow(boxBetween(pointer.point, pointer.point), 2 * pointer.reach);
  const candidates = sceneryIn(state, around, NOTHING, MOST_CANDIDATES)
    .filter((node) => canBeTarget(node.object, diagram) && silhouetteOf(node).some(({ closed }) => closed))
    .filter((node) => isAimedAt(node, diagram, pointer))
    .reverse();
  const [top] = nodesAt(candidates, { ...pointer, reach: 2 * pointer.reach });
  return top;
}

/** Where a connector's end would land, and what to show of that. Mod keeps it free. */
export function landingAt(
  state: EditorState,
  pointer: Pointer,
  from?: Point,
): { landing: Landing; feedback: Feedback } {
  const node = pointer.mod ? undefined : targetAt(state, pointer);
  const terminal = node && terminalOf(node);
  if (!node || !terminal) {
    const { point: at, marks } = snapPoint(state, pointer, {
      from,
      vertices: from ? [from] : [],
      moving: new Set(gestureBase(state).selection),
    });
    return { landing: { at, attachment: null }, feedback: { snaps: marks } };
  }
  const ports = SIDES.map((side) => ({ side, at: borderPoint(terminal, SIDE_DIRECTIONS[side]) }));
  // In a small shape the ports leave room to aim at the centre.
  const pull = Math.min(1.3 * pointer.reach, Math.min(widthOf(terminal.box), heightOf(terminal.box)) / 4);
  const port = ports.find(({ at }) => distance(at, pointer.point) <= pull);
  return {
    landing: { at: pointer.point, attachment: { target: node.object, side: port?.side ?? null } },
    feedback: {
      hover: node.object.id,
      ports: { points: [...ports.map(({ at }) => at), terminal.centre], active: port?.at ?? terminal.centre },
    },
  };
}

/** A loop points to where the pointer is, in steps of 45 degrees. */
export function loopTowards(centre: Point, p: Point): Route {
  return {
    kind: 'loop',
    angle: coincide(centre, p, 1e-6) ? -90 : Math.round(angleOf(subtract(p, centre)) / (Math.PI / 4)) * 45,
  };
}

export const arrowTool: ToolFactory = (editor) =>
  twoPointTool<Landing>(editor, {
    begin(pointer) {
      const { landing, feedback } = landingAt(editor.getState(), pointer);
      editor.setState({ feedback });
      return landing;
    },
    stretch(from, pointer) {
      const state = editor.getState();
      const { landing: to, feedback } = landingAt(state, pointer, from.at);
      const source = from.attachment?.target;
      const terminal = source && source === to.attachment?.target ? terminalOf(nodeOf(source, contextOf(state))) : null;
      const route =
        terminal && !(from.attachment?.side && to.attachment?.side) ? loopTowards(terminal.centre, to.at) : state.route;
      const isWorthKeeping = !coincide(from.at, to.at, 1e-6);
      preview(editor, isWorthKeeping ? connect(from, to, route, state.styles.connector) : (snapshot) => snapshot);
      const readout = to.attachment ? undefined : lineReadout(from.at, to.at, state.picture.storageUnit);
      editor.setState({ feedback: { ...feedback, readout, measuredFrom: { point: from.at, as: 'polar' } } });
      return isWorthKeeping;
    },
  });
