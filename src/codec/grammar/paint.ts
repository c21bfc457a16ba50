import { clamp } from '../../geometry/point';
import { COMPASS, isGradient, NO_PAINT, rgb, type Gradient, type Paint, type Stop } from '../../model/paint';
import type { FieldReader } from '../fields/reader';
import { notInVersion, type Reading, type Writing } from './context';

const RADIAL_PLACES = [...COMPASS, 'centre'] as const;
const FULL_TURN = 360;

function readChannel(fields: FieldReader, what = 'a colour component'): number {
  const value = fields.float(what);
  return value >= 0 && value <= 1 ? value : fields.reject(`${what} (0 to 1)`);
}

const readAlpha = (fields: FieldReader): number => readChannel(fields, 'an opacity');

function readHue(fields: FieldReader): number {
  const hue = fields.float('a hue');
  return hue >= 0 && hue < FULL_TURN ? hue : fields.reject('a hue (0 or more, and less than 360)');
}

function readFlatPaint(fields: FieldReader, letter: string): Stop | undefined {
  switch (letter) {
    case 'T':
      return NO_PAINT;
    case 'R':
      return rgb(readChannel(fields), readChannel(fields), readChannel(fields), readAlpha(fields));
    case 'C':
      return {
        kind: 'cmyk',
        cyan: readChannel(fields),
        magenta: readChannel(fields),
        yellow: readChannel(fields),
        black: readChannel(fields),
        alpha: readAlpha(fields),
      };
    case 'Y':
      return { kind: 'grey', grey: readChannel(fields), alpha: readAlpha(fields) };
    case 'S':
      return {
        kind: 'hsb',
        hue: readHue(fields),
        saturation: readChannel(fields),
        brightness: readChannel(fields),
        alpha: readAlpha(fields),
      };
    default:
      return undefined;
  }
}

function readStop(fields: FieldReader): Stop {
  const what = 'a colour of a gradient (T, R, C, Y or S)';
  return readFlatPaint(fields, fields.char(what)) ?? fields.reject(what);
}

function readGradient({ fields, has }: Reading, isLinear: boolean): Gradient {
  const start = readStop(fields);
  const mid = has.midStops && fields.bool('whether a gradient has a middle colour') ? readStop(fields) : null;
  const end = readStop(fields);
  return isLinear
    ? { kind: 'linear', start, mid, end, towards: fields.wideChoice(COMPASS, 'the direction of a gradient') }
    : { kind: 'radial', start, mid, end, from: fields.wideChoice(RADIAL_PLACES, 'the centre of a gradient') };
}

export function readPaint(reading: Reading, what: string): Paint {
  const { fields } = reading;
  const letter = fields.char(what);
  if (letter === 'G' || letter === 'D') return readGradient(reading, letter === 'G');
  return readFlatPaint(fields, letter) ?? fields.reject(`${what} (T, R, C, Y, S, G or D)`);
}

function writeFlatPaint(writing: Writing, paint: Stop): void {
  const { fields, has } = writing;
  const writeChannels = (...channels: number[]): void => channels.forEach((value) => fields.float(clamp(value, 0, 1)));
  if (!has.greyAndHsb && (paint.kind === 'grey' || paint.kind === 'hsb')) notInVersion(writing, 'grey or HSB colours');
  switch (paint.kind) {
    case 'none':
      return fields.char('T');
    case 'rgb':
      fields.char('R');
      return writeChannels(paint.red, paint.green, paint.blue, paint.alpha);
    case 'cmyk':
      fields.char('C');
      return writeChannels(paint.cyan, paint.magenta, paint.yellow, paint.black, paint.alpha);
    case 'grey':
      fields.char('Y');
      return writeChannels(paint.grey, paint.alpha);
    case 'hsb':
      fields.char('S');
      // A hue just short of a full turn can round up to one.
      fields.float(Math.fround(paint.hue - FULL_TURN * Math.floor(paint.hue / FULL_TURN)) % FULL_TURN);
      return writeChannels(paint.saturation, paint.brightness, paint.alpha);
  }
}

export function writePaint(writing: Writing, paint: Paint): void {
  if (!isGradient(paint)) return writeFlatPaint(writing, paint);
  const { fields, has } = writing;
  if (paint.kind === 'radial' && !has.radialGradients) notInVersion(writing, 'radial gradients');
  fields.char(paint.kind === 'linear' ? 'G' : 'D');
  writeFlatPaint(writing, paint.start);
  if (has.midStops && fields.present(paint.mid)) writeFlatPaint(writing, paint.mid);
  writeFlatPaint(writing, paint.end);
  fields.wideChoice(RADIAL_PLACES, paint.kind === 'linear' ? paint.towards : paint.from);
}
