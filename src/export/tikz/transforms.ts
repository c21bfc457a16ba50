import { decimal } from '../../geometry/decimal';
import { determinant, offsetOf, type Matrix } from '../../geometry/matrix';
import { degreesUp, factor, linearUp, type Space } from '../tex/space';
import { coordinate } from './paths';

/** A scale, to about four figures. */
const ratio = (value: number): string =>
  Math.abs(value) >= 1 ? decimal(value, 3) : factor(Number(value.toPrecision(4)));

export const scaleOptions = (x: string, y: string): string[] =>
  (x === y ? [`scale=${x}`] : [`xscale=${x}`, `yscale=${y}`]).filter((option) => !option.endsWith('=1'));

/** The linear part of a frame of the page, as a turn, a scale and a slant. */
export function linearOptions(frame: Matrix): string[] {
  const [a, b, c, d] = frame;
  const length = Math.hypot(a, b);
  const slant = -(a * c + b * d) / length ** 2;
  if (!(Math.abs(slant) < 100)) return [`cm={${linearUp(frame).map(factor).join(',')},(0,0)}`];
  const isFlippedSideways = a < 0 && b === 0 && d > 0;
  const across = isFlippedSideways ? -length : length;
  const turn = degreesUp(Math.atan2(b / across, a / across));
  return [
    ...(turn === '0' ? [] : [`rotate=${turn}`]),
    ...scaleOptions(ratio(across), ratio(determinant(frame) / across)),
    ...(decimal(slant, 4) === '0' ? [] : [`xslant=${decimal(slant, 4)}`]),
  ];
}

/** A transform of the page, as options of a scope. */
export function transformOptions(matrix: Matrix, space: Space): string[] {
  const frame = space.frameOf(matrix);
  const shift = coordinate(offsetOf(frame), space);
  return [...(shift === '(0,0)' ? [] : [`shift={${shift}}`]), ...linearOptions(frame)];
}
