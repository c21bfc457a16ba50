import { ORIGIN } from '../../geometry/point';
import {
  FRAME_ALIGNS,
  FRAME_KINDS,
  FRAME_SHAPES,
  MARGIN_POSITIONS,
  type Frame,
  type Margins,
  type StaticFrame,
} from '../../model/frame';
import { newId, type Identity } from '../../model/objects';
import type { Reading, Writing } from './context';
import { readDistance, readPoint, writeDistance, writePoint } from './measures';

/** What a file means when it stores no vertical alignment. */
export const DEFAULT_FRAME_ALIGN = { static: 'centre', dynamic: 'top' } as const;

type Filling = Pick<StaticFrame, 'shape' | 'vAlign' | 'contents' | 'clear'>;

function readMargins(reading: Reading): Margins {
  const what = 'a frame margin';
  const readMargin = (): number => (reading.has.units ? readDistance(reading, what) : reading.fields.float(what));
  return { top: readMargin(), bottom: readMargin(), left: readMargin(), right: readMargin() };
}

function writeMargins(writing: Writing, { top, bottom, left, right }: Margins): void {
  for (const margin of [top, bottom, left, right]) {
    if (writing.has.units) writeDistance(writing, margin);
    else writing.fields.float(margin);
  }
}

function readFilling({ fields, has }: Reading, kind: 'static' | 'dynamic'): Filling {
  return {
    shape: has.frameShapes ? fields.choice(FRAME_SHAPES, 'a frame shape') : 'rectangle',
    vAlign: has.frameAlignment ? fields.choice(FRAME_ALIGNS, 'a frame alignment') : DEFAULT_FRAME_ALIGN[kind],
    contents: has.frameContents ? fields.string('the contents of a frame') : '',
    clear: has.frameStyles && fields.bool('whether a frame is cleared on each page'),
  };
}

function writeFilling({ fields, has }: Writing, { shape, vAlign, contents, clear }: Filling): void {
  if (has.frameShapes) fields.choice(FRAME_SHAPES, shape);
  if (has.frameAlignment) fields.choice(FRAME_ALIGNS, vAlign);
  if (has.frameContents) fields.string(contents);
  if (has.frameStyles) fields.bool(clear);
}

function readFrame(reading: Reading): Frame {
  const { fields, has } = reading;
  const kind = fields.choice(FRAME_KINDS, 'a frame type');
  if (kind === 'typeblock') {
    const margins = readMargins(reading);
    return { kind, margins, evenXShift: has.evenPageShifts ? readDistance(reading, 'an even-page shift') : 0 };
  }
  const head = {
    border: fields.bool('whether a frame has a border'),
    label: fields.string('a frame label'),
    pages: fields.string('a page list'),
    margins: readMargins(reading),
  };
  const readTail = (): Pick<StaticFrame, 'evenShift' | 'textColour'> => ({
    evenShift: has.evenPageShifts ? readPoint(reading) : ORIGIN,
    textColour:
      has.frameStyles && fields.bool('whether a frame has a text colour') ? fields.int('a frame text colour') : null,
  });
  if (kind === 'flow') {
    const marginPosition = has.frameStyles ? fields.choice(MARGIN_POSITIONS, 'a margin position') : 'outer';
    return { kind, ...head, marginPosition, ...readTail() };
  }
  const filling = readFilling(reading, kind);
  if (kind === 'static') return { kind, ...head, ...filling, ...readTail() };
  const style = has.frameStyles ? fields.string('a frame style') : '';
  return { kind, ...head, ...filling, style, ...readTail() };
}

function writeFrame(writing: Writing, frame: Frame): void {
  const { fields, has } = writing;
  fields.choice(FRAME_KINDS, frame.kind);
  if (frame.kind === 'typeblock') {
    writeMargins(writing, frame.margins);
    if (has.evenPageShifts) writeDistance(writing, frame.evenXShift);
    return;
  }
  fields.bool(frame.border);
  fields.string(frame.label);
  fields.string(frame.pages);
  writeMargins(writing, frame.margins);
  if (frame.kind !== 'flow') writeFilling(writing, frame);
  if (frame.kind === 'dynamic' && has.frameStyles) fields.string(frame.style);
  if (frame.kind === 'flow' && has.frameStyles) fields.choice(MARGIN_POSITIONS, frame.marginPosition);
  if (has.evenPageShifts) writePoint(writing, frame.evenShift);
  if (has.frameStyles && fields.present(frame.textColour)) fields.int(frame.textColour);
}

/** The fields that end every object. */
export function readTrailer(reading: Reading): Identity {
  const { fields, has } = reading;
  return {
    id: newId(),
    frame: fields.bool('whether an object has a frame') ? readFrame(reading) : null,
    description: has.descriptions ? fields.string('a description') : '',
    tag: has.tags ? fields.string('a list of tags') : '',
  };
}

export function writeTrailer(writing: Writing, { frame, description, tag }: Identity): void {
  const { fields, has } = writing;
  if (fields.present(frame)) writeFrame(writing, frame);
  if (has.descriptions) fields.string(description);
  if (has.tags) fields.string(tag);
}
