import { endOf, type Subpath } from '../../../geometry/outline';
import { add, type Point } from '../../../geometry/point';
import type { Attachment, Connector } from '../../../model/diagram';
import type { ObjectId } from '../../../model/objects';
import { SIDES, type Side } from '../../../model/ties';
import { shortened, type Ends } from '../../../scene/connectorRules';
import { isGradientInk } from '../../../scene/ink';
import { SIDE_DIRECTIONS } from '../../../scene/terminals';
import type { ShapePrimitive, TextPrimitive } from '../../../scene/types';
import { coordinate } from '../paths';
import { dressOf } from '../shapes';
import type { Statement } from '../statement';
import { shortenOptions } from '../tips';
import type { Writing } from '../writing';
import { borderTowards, type NamedNode } from './borders';
import { coursesBetween, type Course, type Stop } from './courses';
import { fit } from './fitting';
import { riderOf, type Rider } from './riders';

const ANCHORS: Readonly<Record<Side, string>> = { n: 'north', e: 'east', s: 'south', w: 'west' };

/** A way to write an end. One with a lower cost follows its node better, and reads better. */
interface Choice extends Stop {
  readonly cost: number;
  readonly slack: number;
}

const COSTS = { asTied: 0, otherAnchor: 1, shortening: 2, controls: 5, coordinate: 20 };

function choicesFor(end: Attachment | null, node: NamedNode | undefined, free: Point, { space }: Writing): Choice[] {
  const plain = { code: coordinate(free, space), at: free, cost: COSTS.coordinate, slack: 0 };
  if (!end || !node) return [plain];
  const { name, centre, slack } = node;
  const costOf = (side: Side | null): number => (side === end.side ? COSTS.asTied : COSTS.otherAnchor);
  const anchors = SIDES.map((side) => ({
    code: `(${name}.${ANCHORS[side]})`,
    at: borderTowards(node, add(centre, SIDE_DIRECTIONS[side])),
    cost: costOf(side),
    slack,
  }));
  return [{ code: `(${name})`, at: centre, node, cost: costOf(null), slack }, ...anchors, plain];
}

interface Plan {
  readonly from: Stop;
  readonly course: Course;
  readonly shortening: Ends;
}

function bestPlan(
  connector: Connector,
  stored: Subpath,
  reach: Ends,
  nodes: ReadonlyMap<ObjectId, NamedNode>,
  writing: Writing,
): Plan | null {
  const tipToTip = shortened(stored, [-reach[0], -reach[1]]);
  const choices = (end: Attachment | null, free: Point): Choice[] =>
    choicesFor(end, end ? nodes.get(end.target.id) : undefined, free, writing);
  let [best, lowest]: [Plan | null, number] = [null, Infinity];
  for (const from of choices(connector.from, tipToTip.start)) {
    for (const to of choices(connector.to, endOf(tipToTip))) {
      if (from.cost + to.cost >= lowest) continue;
      for (const course of coursesBetween(from, to, stored, connector.route, writing.space)) {
        const shortening = fit(course.line, stored, reach, [from.slack, to.slack]);
        if (!shortening) continue;
        const forControls = course.steps[0]!.operation.startsWith('..') ? COSTS.controls : 0;
        const cost = from.cost + to.cost + forControls + COSTS.shortening * shortening.filter(Boolean).length;
        if (cost < lowest) [best, lowest] = [{ from, course, shortening }, cost];
      }
    }
  }
  return best;
}

/**
 * A connector between the nodes written so far, with as many of `labels` as can ride on it, counted from the first.
 * Null if it has to be an ordinary path.
 */
export function connectorStatement(
  connector: Connector,
  shape: ShapePrimitive,
  labels: readonly TextPrimitive[],
  nodes: ReadonlyMap<ObjectId, NamedNode>,
  writing: Writing,
): { statement: Statement; labelCount: number } | null {
  const { outline, fill, line, tips } = shape;
  const [stored] = outline;
  if (!stored?.pieces[0] || outline.length > 1 || fill || !line || isGradientInk(line)) return null;
  if (tips.some(({ ink }) => isGradientInk(ink))) return null;
  const { command, look, reach, marks } = dressOf({ ...shape, line }, writing);
  const plan = marks.length === 0 && bestPlan(connector, stored, reach, nodes, writing);
  if (!plan) return null;

  const riders: Rider[] = [];
  for (const label of labels) {
    const rider = riderOf(label, plan.course, line, shape.pen.width, writing);
    if (!rider || rider.step < (riders.at(-1)?.step ?? 0)) break;
    riders.push(rider);
  }
  const body = plan.course.steps.flatMap(({ operation, target }, i) => {
    const labelNodes = riders.filter(({ step }) => step === i).map(({ statement }) => statement);
    return labelNodes.length > 0 ? [operation, ...labelNodes, target] : [`${operation} ${target}`];
  });
  if (plan.course.steps[0]!.operation.includes('loop')) writing.definitions.hasLoops = true;
  return {
    statement: { command, look, options: shortenOptions(plan.shortening), body: [plan.from.code, ...body] },
    labelCount: riders.length,
  };
}
