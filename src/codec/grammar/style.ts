import type { Dash } from '../../geometry/dash';
import type { PathStyle } from '../../model/objects';
import type { Paint } from '../../model/paint';
import { DEFAULT_STROKE, type Stroke } from '../../model/stroke';
import { atLeast, type Reading, type Writing } from './context';
import { readMarker, writeMarker } from './marker';
import { readLength, writeLength } from './measures';
import { readPaint, writePaint } from './paint';

// Each list is in the order of its codes in a file.
const CAPS = ['butt', 'round', 'square'] as const;
const JOINS = ['mitre', 'round', 'bevel'] as const;
const FILL_RULES = ['evenodd', 'nonzero'] as const;

function readDash({ fields, bpPerUnit }: Reading): Dash | null {
  const count = fields.count(0, 'the number of dashes and gaps');
  if (count === 0) return null;
  const lengths: number[] = [];
  while (lengths.length < count) lengths.push(fields.float('the length of a dash or gap') * bpPerUnit);
  return { lengths, offset: fields.float('a dash offset') * bpPerUnit };
}

function writeDash({ fields, bpPerUnit }: Writing, dash: Dash | null): void {
  if (!dash || dash.lengths.length === 0) return fields.int(0);
  // FlowframTk needs pairs. An odd list is used twice over, so doubling it changes nothing.
  const lengths = dash.lengths.length % 2 === 0 ? dash.lengths : [...dash.lengths, ...dash.lengths];
  fields.int(lengths.length);
  for (const length of lengths) fields.float(length / bpPerUnit);
  fields.float(dash.offset / bpPerUnit);
}

function readMitreLimit({ fields }: Reading): number {
  const limit = fields.float('a mitre limit', DEFAULT_STROKE.mitreLimit);
  return limit >= 1 ? limit : fields.reject('a mitre limit (1 or more)');
}

function readStroke(reading: Reading): Stroke {
  const { fields, has } = reading;
  const width = readLength(reading, 'a line width', 0);
  const dash = readDash(reading);
  const cap = fields.choice(CAPS, 'a cap style');
  const join = fields.choice(JOINS, 'a join style');
  return {
    width,
    dash,
    cap,
    join,
    mitreLimit: join === 'mitre' ? readMitreLimit(reading) : DEFAULT_STROKE.mitreLimit,
    fillRule: fields.choice(FILL_RULES, 'a winding rule'),
    startMarker: readMarker(reading, 'a start marker'),
    midMarker: has.midMarkers ? readMarker(reading, 'a mid marker') : null,
    endMarker: readMarker(reading, 'an end marker'),
  };
}

function writeStroke(writing: Writing, stroke: Stroke): void {
  const { fields, has } = writing;
  atLeast(0, stroke.width.value, 'a line width');
  writeLength(writing, stroke.width);
  writeDash(writing, stroke.dash);
  fields.choice(CAPS, stroke.cap);
  fields.choice(JOINS, stroke.join);
  if (stroke.join === 'mitre') fields.float(Math.max(1, stroke.mitreLimit));
  fields.choice(FILL_RULES, stroke.fillRule);
  writeMarker(writing, stroke.startMarker);
  if (has.midMarkers) writeMarker(writing, stroke.midMarker);
  writeMarker(writing, stroke.endMarker);
}

const isSameRgb = (a: Paint, b: Paint): boolean =>
  a.kind === 'rgb' &&
  b.kind === 'rgb' &&
  a.red === b.red &&
  a.green === b.green &&
  a.blue === b.blue &&
  a.alpha === b.alpha;

/** Dashes and markers are compared by identity, so only strokes without them match. */
const isSamePlainStroke = (a: Stroke, b: Stroke): boolean =>
  a.width.value === b.width.value &&
  a.width.unit === b.width.unit &&
  a.cap === b.cap &&
  a.join === b.join &&
  a.mitreLimit === b.mitreLimit &&
  a.fillRule === b.fillRule &&
  a.dash === b.dash &&
  a.startMarker === b.startMarker &&
  a.midMarker === b.midMarker &&
  a.endMarker === b.endMarker;

export function readPathStyle(reading: Reading): PathStyle {
  const line = readPaint(reading, 'a line paint');
  const fill = readPaint(reading, 'a fill paint');
  const stroke = readStroke(reading);
  const last = reading.lastStyle;
  reading.lastStyle = {
    line: last && isSameRgb(line, last.line) ? last.line : line,
    fill: last && isSameRgb(fill, last.fill) ? last.fill : fill,
    stroke: last && isSamePlainStroke(stroke, last.stroke) ? last.stroke : stroke,
  };
  return reading.lastStyle;
}

export function writePathStyle(writing: Writing, { line, fill, stroke }: PathStyle): void {
  writePaint(writing, line);
  writePaint(writing, fill);
  writeStroke(writing, stroke);
}
