import svgpath from 'svgpath';
import { boxAt } from '../../geometry/box';
import type { Outline } from '../../geometry/outline';
import { curveTo, lineTo, quadraticTo, type Piece } from '../../geometry/piece';
import { point, type Point } from '../../geometry/point';
import { ellipse, polygon, polyline, rectangle } from '../../geometry/shapes';
import { lengthIn, type Axis, type Context } from './context';
import type { Losses } from './losses';
import { lookUp, numbersIn } from './values';
import type { SvgElement } from './xml';

/** SVG draws a path as far as its data is good, but the parser gives all or nothing. */
function parseUpToError(data: string, losses: Losses): ReturnType<typeof svgpath> {
  const whole = svgpath(data);
  if (!whole.err) return whole;
  losses.add('pathData');
  const before = data.slice(0, Number(/pos (\d+)/.exec(whole.err)?.[1] ?? 0));
  const cut = svgpath(before);
  return cut.err ? svgpath(before.slice(0, Math.max(0, before.search(/[a-df-z][^a-df-z]*$/i)))) : cut;
}

/** Arcs become several curves. `joints` collects the pieces that end inside an arc, where SVG has no vertex. */
export function outlineOfData(data: string, losses: Losses, joints?: Set<Piece>): Outline {
  const outline: { start: Point; pieces: Piece[]; closed: boolean }[] = [];
  const path = parseUpToError(data === 'none' ? '' : data, losses);
  path
    .abs()
    .unshort()
    .iterate((segment, _, x, y) => {
      const from = point(x, y);
      const [command, ...numbers] = segment;
      const at = (i: number): Point => point(numbers[i]!, numbers[i + 1]!);
      if (command === 'M') return void outline.push({ start: at(0), pieces: [], closed: false });
      if (outline.at(-1)?.closed !== false) {
        if (command === 'Z' || command === 'z') return;
        outline.push({ start: from, pieces: [], closed: false });
      }
      const current = outline.at(-1)!;
      if (command === 'L') current.pieces.push(lineTo(at(0)));
      else if (command === 'H') current.pieces.push(lineTo(point(numbers[0]!, y)));
      else if (command === 'V') current.pieces.push(lineTo(point(x, numbers[0]!)));
      else if (command === 'C') current.pieces.push(curveTo(at(0), at(2), at(4)));
      else if (command === 'Q') current.pieces.push(quadraticTo(from, at(0), at(2)));
      else if (command === 'A') {
        const curves = svgpath(`M${x} ${y}A${numbers.join(' ')}`)
          .unarc()
          .toString();
        const pieces = curves.includes('NaN') ? [lineTo(at(5))] : (outlineOfData(curves, losses)[0]?.pieces ?? []);
        for (const piece of pieces.slice(0, -1)) joints?.add(piece);
        current.pieces.push(...pieces);
      } else {
        // A subpath that is closed at once is a dot, if the caps make one.
        if (current.pieces.length === 0) current.pieces.push(lineTo(current.start));
        current.closed = true;
      }
    });
  return outline;
}

function pointsOf({ attributes }: SvgElement): Point[] {
  const numbers = numbersIn(attributes.points);
  return Array.from({ length: numbers.length >> 1 }, (_, i) => point(numbers[2 * i]!, numbers[2 * i + 1]!));
}

/** The geometry of a basic shape or path, in user units. Undefined for any other element. */
export function outlineOf(element: SvgElement, context: Context, joints?: Set<Piece>): Outline | undefined {
  const { losses } = context.reading;
  const given = (name: string, axis: Axis): number | undefined => lengthIn(context, element.attributes[name], axis);
  const at = (x: string, y: string): Point => point(given(x, 'x') ?? 0, given(y, 'y') ?? 0);
  const radii = (): Point =>
    point(given('rx', 'x') ?? given('ry', 'y') ?? 0, given('ry', 'y') ?? given('rx', 'x') ?? 0);
  const oval = ({ x, y }: Point): Outline => (x > 0 && y > 0 ? [ellipse(at('cx', 'cy'), x, y)] : []);

  function rect(): Outline {
    const [{ x, y }, { x: width, y: height }] = [at('x', 'y'), at('width', 'height')];
    if (width <= 0 || height <= 0) return [];
    const [rx, ry] = [Math.min(radii().x, width / 2), Math.min(radii().y, height / 2)];
    if (rx <= 0 || ry <= 0) return [rectangle(boxAt(x, y, width, height))];
    const corner = (across: number, down: number): string => `a${rx} ${ry} 0 0 1 ${across * rx} ${down * ry}`;
    const side = (command: string, length: number): string => (length === 0 ? '' : command + length);
    const [across, down] = [width - 2 * rx, height - 2 * ry];
    const topAndRight = side('h', across) + corner(1, 1) + side('v', down) + corner(-1, 1);
    const bottomAndLeft = side('h', -across) + corner(-1, -1) + side('v', -down) + corner(1, -1);
    return outlineOfData(`M${x + rx} ${y}${topAndRight}${bottomAndLeft}z`, losses);
  }

  const shapes: Readonly<Record<string, () => Outline>> = {
    path: () => outlineOfData(element.attributes.d ?? '', losses, joints),
    rect,
    circle: () => oval(point(given('r', 'diagonal') ?? 0, given('r', 'diagonal') ?? 0)),
    ellipse: () => oval(radii()),
    line: () => [polyline([at('x1', 'y1'), at('x2', 'y2')])],
    polyline: () => [polyline(pointsOf(element))],
    polygon: () => [polygon(pointsOf(element))],
  };
  return lookUp(shapes, element.name)?.();
}
