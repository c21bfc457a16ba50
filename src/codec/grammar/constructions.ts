import { radians, toRadians, type Angle } from '../../geometry/units';
import type { Identity, Link, Pattern, Shape, Symmetric } from '../../model/objects';
import { cannotSave } from '../fields/writer';
import { atLeast, type Reading, type Writing } from './context';
import { readAngle, readDistance, readPoint, writeAngle, writeDistance, writePoint } from './measures';

/** An object up to its trailer. */
export type Body<T> = T extends Identity ? Omit<T, keyof Identity> : never;

const LINK_LETTERS = { gap: 'm', line: 'l', curve: 'b' } as const;

/** What a file means when it does not say whether a symmetric shape is drawn as one path. */
export const isSingleByDefault = (half: Shape): boolean => half.kind !== 'text-path';

function readLink(reading: Reading): Link {
  const { fields } = reading;
  if (fields.bool('whether an end lies on the line of symmetry')) return { kind: 'anchored' };
  const what = 'a link between the halves (m, l or b)';
  const letter = fields.char(what);
  // FlowframTk writes b for a curve, but its manual says c.
  if (letter === 'b' || letter === 'c') return { kind: 'curve', control: readPoint(reading) };
  if (letter !== 'm' && letter !== 'l') fields.reject(what);
  return { kind: letter === 'm' ? 'gap' : 'line' };
}

function writeLink(writing: Writing, link: Link): void {
  writing.fields.bool(link.kind === 'anchored');
  if (link.kind !== 'anchored') writing.fields.char(LINK_LETTERS[link.kind]);
  if (link.kind === 'curve') writePoint(writing, link.control);
}

/** The fields that follow the wrapped shape. */
export function readSymmetric(reading: Reading, shape: Shape): Body<Symmetric> {
  const { fields, has } = reading;
  return {
    kind: 'symmetric',
    shape,
    single: has.symmetryModes ? fields.bool('whether the halves are one path') : isSingleByDefault(shape),
    join: readLink(reading),
    axisStart: readPoint(reading),
    axisEnd: readPoint(reading),
    close: fields.bool('whether a symmetric shape is closed') ? readLink(reading) : null,
  };
}

export function writeSymmetric(writing: Writing, { single, join, axisStart, axisEnd, close }: Symmetric): void {
  const { fields, has } = writing;
  if (has.symmetryModes) fields.bool(single);
  writeLink(writing, join);
  writePoint(writing, axisStart);
  writePoint(writing, axisEnd);
  if (fields.present(close)) writeLink(writing, close);
}

function readTurn(reading: Reading): Angle {
  const what = 'the angle of a pattern';
  return reading.has.units ? readAngle(reading, what) : radians(reading.fields.double(what));
}

function writeTurn(writing: Writing, angle: Angle): void {
  if (writing.has.units) writeAngle(writing, angle);
  else writing.fields.double(toRadians(angle));
}

const readScale = ({ fields }: Reading): number =>
  fields.double('a scale factor', 1) || fields.reject('a scale factor other than 0');

function readReplication({ fields }: Reading): Pick<Pattern, 'replicas' | 'single' | 'showOriginal'> {
  return {
    replicas: fields.intFrom(1, 'the number of replicas'),
    single: fields.bool('whether the replicas are one path'),
    showOriginal: fields.bool('whether the original is shown'),
  };
}

/** The fields that follow the wrapped shape. */
export function readPattern(reading: Reading, kind: Pattern['kind'], shape: Shape): Body<Pattern> {
  const anchor = readPoint(reading);
  if (kind === 'rotational') return { kind, shape, anchor, angle: readTurn(reading), ...readReplication(reading) };
  const adjust = readPoint(reading);
  if (kind === 'scaled') {
    const [scaleX, scaleY] = [readScale(reading), readScale(reading)];
    return { kind, shape, anchor, adjust, scaleX, scaleY, ...readReplication(reading) };
  }
  const angle = readTurn(reading);
  const distance = readDistance(reading, 'the distance between the turns of a spiral');
  return { kind, shape, anchor, adjust, angle, distance, ...readReplication(reading) };
}

export function writePattern(writing: Writing, pattern: Pattern): void {
  const { fields } = writing;
  writePoint(writing, pattern.anchor);
  if (pattern.kind !== 'rotational') writePoint(writing, pattern.adjust);
  if (pattern.kind === 'scaled') {
    if (pattern.scaleX === 0 || pattern.scaleY === 0) cannotSave('a pattern has a scale factor of 0');
    fields.double(pattern.scaleX);
    fields.double(pattern.scaleY);
  } else {
    writeTurn(writing, pattern.angle);
  }
  if (pattern.kind === 'spiral') writeDistance(writing, pattern.distance);
  fields.int(atLeast(1, pattern.replicas, 'the number of replicas'));
  fields.bool(pattern.single);
  fields.bool(pattern.showOriginal);
}
