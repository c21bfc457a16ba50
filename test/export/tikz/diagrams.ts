import fc from 'fast-check';
import { createNodeHost } from '../../../src/cli/nodeHost';
import { boxShape, type BoxShape } from '../../../src/edit/diagram/presets';
import { settle } from '../../../src/edit/settle';
import { compose, rotation, translation } from '../../../src/geometry/matrix';
import { point } from '../../../src/geometry/point';
import { bp } from '../../../src/geometry/units';
import type { DrawingObject } from '../../../src/model/objects';
import { BLACK, NO_PAINT, rgb } from '../../../src/model/paint';
import { createPicture, type Picture } from '../../../src/model/picture';
import { createMarker } from '../../../src/model/stroke';
import { SIDES, withTies, type LabelTie, type Route, type Side } from '../../../src/model/ties';
import { sceneContext } from '../../../src/scene/context';
import { sourcesSettled } from '../../../src/scene/scene';
import { BLUE, box, dashed, label, line, linear, RED } from '../tex/samples';

type Style = Parameters<typeof line>[1];

export const STRAIGHT: Route = { kind: 'straight', angle: 0 };
export const TIPPED: Style = { endMarker: createMarker(2) };
export const STEALTHY: Style = { cap: 'butt', endMarker: createMarker(94, { size: bp(5), width: bp(4) }) };

/** A named shape about its centre. */
export function shape(name: string, kind: BoxShape, x: number, y: number, style?: Style, size = [50, 26], turn = 0) {
  const [width, height] = size as [number, number];
  const matrix = compose(translation(point(x, y)), rotation(turn), translation(point(-width / 2, -height / 2)));
  return withTies({ ...box(0, 0, 1, 1, style), ...boxShape(kind, { matrix, width, height }, 6) }, { name });
}

export const labelOn = (host: string, text: string, tie: Partial<LabelTie> = {}) =>
  withTies(label(text, 0, 0), { label: { host, at: 0.5, onLeft: true, ...tie } });

/** Each end is a name, or a name and a side such as `a.e`. The connector's own name is the two names together. */
export function connector(start: string, end: string, route = STRAIGHT, style = TIPPED) {
  const [from, to] = [start, end].map((text) => {
    const [name, side = null] = text.split('.');
    return { name: name!, side: side as Side | null };
  });
  return withTies(line([0, 0, 1, 1], style), { name: from!.name + to!.name, route, from, to });
}

/** The objects, with their connectors and labels laid out as the editor does it. */
export async function diagram(...objects: DrawingObject[]): Promise<Picture> {
  const [drawn, host] = [createPicture(objects), createNodeHost()];
  for (;;) {
    const { picture, complete } = settle(createPicture([]), drawn, sceneContext(drawn, host));
    if (complete) return picture;
    await sourcesSettled(host);
  }
}

const PALE = rgb(0.8, 0.9, 1);
const between = (min: number, max: number) => fc.noBias(fc.integer({ min, max }));

const anyNode = fc.record({
  kind: fc.constantFrom<BoxShape | 'text'>(
    ...(['rectangle', 'rounded', 'ellipse', 'diamond', 'triangle', 'parallelogram', 'cylinder', 'text'] as const),
  ),
  offset: fc.tuple(between(-15, 15), between(-15, 15)),
  size: fc.constantFrom([50, 26], [30, 30], [64, 40], [12, 12]),
  turn: fc.constantFrom(0, 0, 0, 0, 0, 0.4),
  text: fc.constantFrom('', 'a', '$x_1$', 'Start'),
  style: fc.constantFrom<Style>(
    {},
    { fill: PALE },
    { fill: { ...RED, alpha: 0.3 }, line: BLUE, width: bp(2) },
    { fill: PALE, line: NO_PAINT },
    { fill: linear(PALE, RED), line: NO_PAINT },
    { dash: dashed(3, 2), cap: 'butt' },
  ),
});

const anyLink = fc.record({
  ends: fc.tuple(between(0, 3), between(0, 3)),
  sides: fc.array(fc.constantFrom('', '', '', '', ...SIDES), { minLength: 2, maxLength: 2 }),
  route: fc.constantFrom<Route>(
    STRAIGHT,
    { kind: 'bent', angle: 30 },
    { kind: 'bent', angle: -45 },
    { kind: 'elbow', angle: 0 },
    { kind: 'loop', angle: 40 },
  ),
  text: fc.constantFrom('', 'no', '$f$'),
  seat: fc.record({ at: fc.constantFrom(0.5, 0.2, 0.85), onLeft: fc.boolean() }),
  style: fc.constantFrom<Style>(
    TIPPED,
    STEALTHY,
    { line: RED, startMarker: createMarker(1), endMarker: createMarker(1) },
    { line: BLACK, width: bp(2), endMarker: createMarker(9) },
    {},
  ),
});

const NAMES = ['a', 'b', 'c', 'd'];

/** Four nodes within 320 by 260 bp, with connectors between them. */
export const anyDiagram = fc
  .tuple(fc.array(anyNode, { minLength: 4, maxLength: 4 }), fc.array(anyLink, { minLength: 5, maxLength: 5 }))
  .map(([nodes, links]) => [
    ...nodes.flatMap(({ kind, offset, size, turn, text, style }, i): DrawingObject[] => {
      const [name, x, y] = [NAMES[i]!, 90 + 140 * (i % 2) + offset[0], 80 + 100 * (i >> 1) + offset[1]];
      if (kind === 'text') return [withTies(label(text || 'Text', x, y), { name })];
      return [shape(name, kind, x, y, style, [...size], turn), ...(text ? [labelOn(name, text)] : [])];
    }),
    ...links.flatMap(({ ends, sides, route, text, seat, style }, i) => {
      const [from, to] = ends.map((end, k) => [NAMES[end], sides[k]].filter(Boolean).join('.'));
      const link = withTies(connector(from!, to!, route, style), { name: `link${i}` });
      return [link, ...(text ? [labelOn(`link${i}`, text, seat)] : [])];
    }),
  ]);
