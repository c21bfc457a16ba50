import { DEFAULT_FRAME_ALIGN } from '../../codec/grammar/trailer';
import { coincide, ORIGIN } from '../../geometry/point';
import type { DynamicFrame, Frame, StaticFrame } from '../../model/frame';
import type { DrawingObject } from '../../model/objects';
import { NO_TIES, tiesOf, withTies } from '../../model/ties';
import { applyRules, resetting, withFields, type Fitting, type Rule } from './rule';

const isFilled = (frame: Frame): frame is StaticFrame | DynamicFrame =>
  frame.kind === 'static' || frame.kind === 'dynamic';

function withoutStyle(frame: Frame): Frame {
  switch (frame.kind) {
    case 'typeblock':
      return frame;
    case 'flow':
      return withFields(frame, { textColour: null, marginPosition: 'outer' });
    case 'static':
      return withFields(frame, { textColour: null, clear: false });
    case 'dynamic':
      return withFields(frame, { textColour: null, clear: false, style: '' });
  }
}

function withoutShift(frame: Frame): Frame {
  if (frame.kind === 'typeblock') return withFields(frame, { evenXShift: 0 });
  return coincide(frame.evenShift, ORIGIN) ? frame : { ...frame, evenShift: ORIGIN };
}

const FRAME_RULES: readonly Rule<Frame>[] = [
  { without: 'frameStyles', change: 'frameStyles', fit: withoutStyle },
  { without: 'evenPageShifts', change: 'evenPageShifts', fit: withoutShift },
  {
    without: 'frameContents',
    change: 'frameContents',
    fit: (frame) => (isFilled(frame) ? withFields(frame, { contents: '' }) : frame),
  },
  {
    without: 'frameAlignment',
    change: 'frameAlignment',
    fit: (frame) => (isFilled(frame) ? withFields(frame, { vAlign: DEFAULT_FRAME_ALIGN[frame.kind] }) : frame),
  },
  {
    without: 'frameShapes',
    change: 'frameShapes',
    fit: (frame) => (isFilled(frame) ? withFields(frame, { shape: 'rectangle' }) : frame),
  },
];

const TRAILER_RULES: readonly Rule<DrawingObject>[] = [
  {
    without: 'tags',
    change: 'guides',
    fit: (object) => (tiesOf(object).guides.length > 0 ? withTies(object, { guides: [] }) : object),
  },
  {
    without: 'tags',
    change: 'ties',
    fit: (object) => (tiesOf(object) === NO_TIES ? object : withTies(object, NO_TIES)),
  },
  { without: 'tags', change: 'tags', fit: resetting({ tag: '' }) },
  { without: 'descriptions', change: 'descriptions', fit: resetting({ description: '' }) },
];

/** Fits an object's frame, description and tags. */
export function fitTrailer(object: DrawingObject, fitting: Fitting): DrawingObject {
  const frame = object.frame && applyRules(FRAME_RULES, object.frame, fitting);
  return withFields(applyRules(TRAILER_RULES, object, fitting), { frame });
}
