import { landEnd, reroute, STRAIGHT, type ConnectorEnd } from '../../edit/diagram/connect';
import { middleLegOf } from '../../edit/diagram/elbow';
import { cornersOf, routed } from '../../edit/diagram/route';
import { measure, placeAt } from '../../geometry/measure';
import { cross, distance, dot, lerp, subtract, type Point } from '../../geometry/point';
import type { Connector } from '../../model/diagram';
import type { Path } from '../../model/objects';
import { lastPoint, toOutline } from '../../model/pathGeometry';
import { withTies, type Route } from '../../model/ties';
import { nodeOf } from '../../scene/scene';
import { terminalOf } from '../../scene/terminals';
import { contextOf } from '../../store/derived';
import { preview } from '../../store/history';
import type { EditorState } from '../../store/state';
import { landingAt, loopTowards } from '../arrowTool';
import type { Pointer } from '../tool';
import type { Handle } from './handle';
import { pointDrag } from './pointDrag';

/** How far the middle of a curve bent by a right angle stands off its chord, as a share of the chord. */
const FULL_BULGE = 0.75 * 0.3915;
const BEND_STEP = 5;

function endHandle({ path }: Connector, end: ConnectorEnd): Handle {
  const [at, other] = end === 'from' ? [path.start, lastPoint(path)] : [lastPoint(path), path.start];
  return {
    at,
    look: 'smooth',
    cursor: 'crosshair',
    drag: (editor) => ({
      move(pointer) {
        const { landing, feedback } = landingAt(editor.getState(), pointer, other);
        preview(editor, (snapshot) => landEnd(snapshot, path, end, landing));
        editor.setState({ feedback });
      },
    }),
  };
}

/** The route whose middle comes as near to `p` as it can. Close to the chord, that is a straight line. */
function bentTowards(from: Point, to: Point, p: Point): Route {
  const bulge = cross(subtract(p, from), subtract(to, from)) / distance(from, to) ** 2 || 0;
  const angle = (Math.asin(Math.max(-1, Math.min(1, bulge / FULL_BULGE))) * 180) / Math.PI;
  return Math.abs(angle) < BEND_STEP ? STRAIGHT : { kind: 'bent', angle: Math.round(angle / BEND_STEP) * BEND_STEP };
}

/** Slides the middle leg of a right-angled connector. Close to where it would lie by itself, it goes back there. */
function legHandle(state: EditorState, connector: Connector): Handle | null {
  const { path, route } = connector;
  const corners = cornersOf(path);
  const leg = middleLegOf(corners);
  if (!leg) return null;
  const at = lerp(corners[leg.index]!, corners[leg.index + 1]!, 0.5);
  return {
    at,
    look: 'control',
    cursor: Math.abs(leg.along.x) > 0.5 ? 'ew-resize' : 'ns-resize',
    drag(editor, press) {
      const unshifted = cornersOf(routed({ ...connector, route: { ...route, shift: 0 } }, contextOf(state)));
      const { index, along } = middleLegOf(unshifted) ?? leg;
      const place = (to: Point, { reach }: Pointer): Path => {
        const shift = dot(subtract(to, unshifted[index] ?? at), along);
        return withTies(path, { route: { ...route, shift: Math.abs(shift) < reach ? 0 : shift } });
      };
      return pointDrag(at, place)(editor, press);
    },
  };
}

/** One handle for each end, and one in the middle that bends the connector, swings its loop or slides its leg. */
export function connectorHandles(state: EditorState, connector: Connector): Handle[] {
  const { path, route, from, to } = connector;
  const ends = [endHandle(connector, 'from'), endHandle(connector, 'to')];
  const [subpath] = toOutline(path);
  if (route.kind === 'elbow') return ends.concat(legHandle(state, connector) ?? []);
  if (!subpath) return ends;

  const looped = from && from.target === to?.target ? terminalOf(nodeOf(from.target, contextOf(state))) : null;
  const track = measure(subpath);
  const middle: Handle = {
    at: placeAt(track, track.length / 2).point,
    look: 'control',
    cursor: 'grab',
    drag: (editor) => ({
      move({ point }) {
        const next = looped ? loopTowards(looped.centre, point) : bentTowards(path.start, lastPoint(path), point);
        preview(editor, reroute(next));
        editor.setState({ feedback: { readout: next.kind === 'bent' ? `${Math.abs(next.angle)}°` : undefined } });
      },
    }),
  };
  return [...ends, middle];
}
