import { landEnd, reroute, STRAIGHT, type ConnectorEnd } from '../../edit/diagram/connect';
import { measure, placeAt } from '../../geometry/measure';
import { cross, distance, subtract, type Point } from '../../geometry/point';
import type { Connector } from '../../model/diagram';
import { lastPoint, toOutline } from '../../model/pathGeometry';
import type { Route } from '../../model/ties';
import { nodeOf } from '../../scene/scene';
import { terminalOf } from '../../scene/terminals';
import { contextOf } from '../../store/derived';
import { preview } from '../../store/history';
import type { EditorState } from '../../store/state';
import { landingAt, loopTowards } from '../arrowTool';
import type { Handle } from './handle';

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

/** One handle for each end, and one in the middle that bends the connector or swings its loop. */
export function connectorHandles(state: EditorState, connector: Connector): Handle[] {
  const { path, route, from, to } = connector;
  const ends = [endHandle(connector, 'from'), endHandle(connector, 'to')];
  const [subpath] = toOutline(path);
  if (route.kind === 'elbow' || !subpath) return ends;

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
