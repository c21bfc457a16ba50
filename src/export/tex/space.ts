import { decimal } from '../../geometry/decimal';
import { compose, type Matrix } from '../../geometry/matrix';
import { clamp, type Point } from '../../geometry/point';
import { BP_PER_UNIT, type Unit } from '../../geometry/units';

/** The largest step, in bp, that rounding leaves between two coordinates. */
export const RESOLUTION = 0.03;

/** TeX reads no more decimals than these. */
const MOST_PLACES = 5;

/** Just below TeX's largest length, in bp. */
const LONGEST = 16_000;

const PEN_UNITS: readonly Unit[] = ['bp', 'pt', 'mm'];

/** A ratio, such as an entry of a matrix. */
export const factor = (value: number): string => decimal(value, MOST_PLACES);

/** An angle of the page, in radians, as TeX counts it: in degrees, anticlockwise. */
export const degreesUp = (angle: number, places = 2): string => decimal((-angle * 180) / Math.PI, places);

/** The coordinates in which TeX code is written: y up from `origin`, in `unit`, and `scale` times the page's size. */
export class Space {
  /** The length of the page that the last decimal stands for. */
  readonly step: number;
  private readonly places: number;

  constructor(
    readonly origin: Point,
    readonly unit: Unit,
    readonly scale = 1,
    private readonly resolution = RESOLUTION,
  ) {
    this.places = clamp(Math.ceil(Math.log10(BP_PER_UNIT[unit] / resolution)), 0, MOST_PLACES);
    this.step = BP_PER_UNIT[unit] / 10 ** this.places / scale;
  }

  /** The same space about another origin, such as a marker's vertex. */
  from(origin: Point): Space {
    return new Space(origin, this.unit, this.scale, this.resolution);
  }

  /** A length of the page as a bare number of units. One that will be multiplied asks for `morePlaces`. */
  number(length: number, morePlaces = 0): string {
    return decimal((length * this.scale) / BP_PER_UNIT[this.unit], Math.min(this.places + morePlaces, MOST_PLACES));
  }

  coordinates({ x, y }: Point, morePlaces = 0): [x: string, y: string] {
    return [this.number(x - this.origin.x, morePlaces), this.number(this.origin.y - y, morePlaces)];
  }

  /** A pen's width or a dash, in the unit in which it is roundest. Only 0 becomes 0, which PDF draws as a hairline. */
  dimension(length: number): string {
    const size = length > 0 ? clamp(length * this.scale, 0.001, LONGEST) : 0;
    const unit = PEN_UNITS.find((candidate) => {
      const hundredths = (100 * size) / BP_PER_UNIT[candidate];
      return Math.abs(hundredths - Math.round(hundredths)) < 1e-4;
    });
    return decimal(size / BP_PER_UNIT[unit ?? 'bp'], 3) + (unit ?? 'bp');
  }

  /** A transform of the page as a frame, whose origin is where the transform takes this space's origin. */
  frameOf(matrix: Matrix): Matrix {
    return compose(matrix, [1, 0, 0, 1, this.origin.x, this.origin.y]);
  }

  /** The frame for something that TeX makes at its own size, such as a label, and that so needs scaling down. */
  shrunk(frame: Matrix): Matrix {
    return compose(frame, [this.scale, 0, 0, this.scale, 0, 0]);
  }
}

/** The linear part of a frame of the page, with y up. */
export const linearUp = ([a, b, c, d]: Matrix): [a: number, b: number, c: number, d: number] => [a, -b, -c, d];
