import { radians, toRadians, type Angle, type Length } from '../../geometry/units';
import { MARKER_TYPES, markerType, type MarkerType } from '../../model/markerTypes';
import { createMarker, type Marker } from '../../model/stroke';
import { cannotSave } from '../fields/writer';
import { BEYOND_LIMIT, MAX_MARKER_REPEAT, MAX_NESTING } from '../limits';
import { atLeast, notInVersion, type Reading, type Writing } from './context';
import { readAngle, readLength, writeAngle, writeLength } from './measures';
import { readPaint, writePaint } from './paint';

const NO_MARKER = 0;
const REPEAT = 'the number of times a marker repeats';

function readType({ fields, version }: Reading, what: string): MarkerType | null {
  const id = fields.byte(what);
  if (id === NO_MARKER) return null;
  const type = MARKER_TYPES[id - 1] ?? fields.reject(`${what} (0 to ${MARKER_TYPES.length})`);
  return type.since <= version ? type : fields.reject(what, `that marker needs version ${type.since}`);
}

function readRepeat({ fields, has, encoding }: Reading): number {
  if (!has.markerOptions && encoding === 'jdr') return fields.bool('whether a marker is doubled') ? 2 : 1;
  // Some writers of AJR 1.0 took the count for a flag, and wrote 0 for a single marker.
  const repeat = has.markerOptions ? fields.byte(REPEAT) : fields.int(REPEAT) || 1;
  return repeat >= 1 && repeat <= MAX_MARKER_REPEAT ? repeat : fields.reject(`${REPEAT} (1 to ${MAX_MARKER_REPEAT})`);
}

function readFixedAngle(reading: Reading): Angle | null {
  const { fields, has } = reading;
  if (fields.bool('whether a marker follows the path')) return null;
  return has.units ? readAngle(reading, 'a marker angle') : radians(fields.float('a marker angle'));
}

function readOptionalLength(reading: Reading, flag: string, what: string): Length | null {
  return reading.fields.bool(flag) ? readLength(reading, what) : null;
}

export function readMarker(reading: Reading, what: string, depth = 1): Marker | null {
  const { fields, has } = reading;
  const type = readType(reading, what);
  if (!type) return null;
  if (depth > MAX_NESTING) fields.fail(BEYOND_LIMIT.markers);
  const size = readLength(reading, 'a marker size');
  const width = has.markerWidths ? readOptionalLength(reading, 'whether a marker has a width', 'a marker width') : null;
  const repeat = readRepeat(reading);
  const reversed = fields.bool('whether a marker is reversed');
  if (!has.markerOptions) return createMarker(type.id, { size, repeat, reversed });

  const angle = readFixedAngle(reading);
  const paint = readPaint(reading, 'a marker paint');
  const overlay = fields.bool('whether a marker is overlaid');
  const isSpaced = has.markerOffsets && !overlay;
  return {
    type: type.id,
    size,
    width: type.usesWidth ? width : null,
    repeat,
    reversed,
    angle,
    paint,
    overlay,
    offset: isSpaced ? readOptionalLength(reading, 'whether a marker has an offset', 'a marker offset') : null,
    repeatOffset: isSpaced ? readOptionalLength(reading, 'whether a marker has a repeat gap', 'a repeat gap') : null,
    composite: readMarker(reading, 'a secondary marker', depth + 1),
  };
}

function writeRepeat(writing: Writing, repeat: number): void {
  const { fields, has } = writing;
  atLeast(1, repeat, REPEAT);
  if (has.markerOptions) return fields.byte(repeat);
  if (repeat > 2) notInVersion(writing, 'markers that repeat more than twice');
  if (writing.encoding === 'jdr') fields.bool(repeat === 2);
  else fields.int(repeat);
}

function writeOptionalLength(writing: Writing, length: Length | null): void {
  if (writing.fields.present(length)) writeLength(writing, length);
}

export function writeMarker(writing: Writing, marker: Marker | null, depth = 1): void {
  const { fields, has } = writing;
  if (!marker) return fields.byte(NO_MARKER);
  if (depth > MAX_NESTING) cannotSave(BEYOND_LIMIT.markers);
  const type = markerType(marker.type);
  if (type.since > writing.version) notInVersion(writing, `"${type.name}" marker`);
  fields.byte(type.id);
  writeLength(writing, marker.size);
  if (has.markerWidths) writeOptionalLength(writing, type.usesWidth ? marker.width : null);
  writeRepeat(writing, marker.repeat);
  fields.bool(marker.reversed);
  if (!has.markerOptions) return;

  fields.bool(!marker.angle);
  if (marker.angle && has.units) writeAngle(writing, marker.angle);
  else if (marker.angle) fields.float(toRadians(marker.angle));
  writePaint(writing, marker.paint);
  fields.bool(marker.overlay);
  if (has.markerOffsets && !marker.overlay) {
    writeOptionalLength(writing, marker.offset);
    writeOptionalLength(writing, marker.repeatOffset);
  }
  writeMarker(writing, marker.composite, depth + 1);
}
