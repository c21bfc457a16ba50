import type { ReactElement } from 'react';
import { DASH_NAMES, dashNameOf, namedDash, parseDashes, withPen, type DashName } from '../../edit/dashes';
import type { FillRule } from '../../geometry/outline';
import { formatIn } from '../../geometry/quantities';
import type { Cap, Join } from '../../geometry/stroke';
import type { PathStyle } from '../../model/objects';
import { MARKER_SLOTS, type Stroke } from '../../model/stroke';
import { setPathStyle, type Pace } from '../../store/styling';
import { Choice, Segmented, type Option } from '../controls/Choices';
import { Field } from '../controls/Field';
import { shared } from '../controls/mixed';
import { DistanceField, LengthField, NumberField } from '../controls/NumberFields';
import { Fold, Row, Section } from '../controls/Section';
import { editor } from '../editor';
import { capitalised, Glyph } from './common';
import { MarkerField } from './MarkerField';
import { PaintField } from './PaintField';
import { FIRST_FILL } from './swatches';

const changeStroke = (change: (stroke: Stroke) => Partial<Stroke>, pace?: Pace): void =>
  setPathStyle(editor, ({ stroke }) => ({ stroke: withPen(stroke, change(stroke)) }), pace);

function pictured<Value>(value: Value, label: string, outline: string, spine = ''): Option<Value> {
  return { value, label, icon: <Glyph area={outline} line={outline + spine} /> };
}

const CAPS = [
  pictured<Cap>('butt', 'Butt', 'M2 4H10V12H2', 'M2 8H10'),
  pictured<Cap>('round', 'Round', 'M2 4H10A4 4 0 0 1 10 12H2', 'M2 8H10'),
  pictured<Cap>('square', 'Square', 'M2 4H14V12H2', 'M2 8H10'),
];
const JOINS = [
  pictured<Join>('mitre', 'Mitre', 'M2 14V2H14V9H9V14Z'),
  pictured<Join>('round', 'Round', 'M2 14V9A7 7 0 0 1 9 2H14V9H9V14Z'),
  pictured<Join>('bevel', 'Bevel', 'M2 14V8L8 2H14V9H9V14Z'),
];
const FILL_RULES: readonly Option<FillRule>[] = [
  { value: 'nonzero', label: 'Non-zero' },
  { value: 'evenodd', label: 'Even-odd' },
];
const DASHES: readonly Option<DashName | null>[] = DASH_NAMES.map((value) => ({ value, label: capitalised(value) }));
const MARKER_LABELS = { startMarker: 'Start marker', midMarker: 'Mid marker', endMarker: 'End marker' };

function PenRows({ strokes }: { strokes: readonly Stroke[] }): ReactElement {
  const { unit } = strokes[0]!.width;
  const dashes = strokes.flatMap(({ dash }) => dash ?? []);
  const mitred = strokes.filter(({ join }) => join === 'mitre');
  const lengths = shared(strokes, ({ dash }) => dash?.lengths ?? []);
  function setDashes(text: string): string | void {
    if (text.trim() === '') return changeStroke(() => ({ dash: null }));
    const typed = parseDashes(text, unit);
    if (!typed) return 'Type the lengths of dashes and gaps in turn, such as 4 2 or 2mm 1mm.';
    changeStroke(({ dash }) => ({ dash: { lengths: typed, offset: dash?.offset ?? 0 } }));
  }
  return (
    <>
      <Row label="Dashes">
        <Field
          label="Dashes and gaps"
          placeholder="Such as 4 2"
          suffix={unit}
          value={lengths?.map((length) => formatIn(length, unit)).join(' ')}
          onEnter={setDashes}
        />
      </Row>
      {dashes.length > 0 && (
        <Row label="Offset">
          <DistanceField
            label="Dash offset"
            unit={unit}
            min={0}
            value={shared(dashes, ({ offset }) => offset)}
            onChange={(offset) => changeStroke(({ dash }) => ({ dash: dash && { ...dash, offset } }))}
          />
        </Row>
      )}
      <Row label="Cap">
        <Segmented
          label="Cap"
          value={shared(strokes, ({ cap }) => cap)}
          options={CAPS}
          onChange={(cap) => changeStroke(() => ({ cap }))}
        />
      </Row>
      <Row label="Join">
        <Segmented
          label="Join"
          value={shared(strokes, ({ join }) => join)}
          options={JOINS}
          onChange={(join) => changeStroke(() => ({ join }))}
        />
      </Row>
      {mitred.length > 0 && (
        <Row label="Mitre limit">
          <NumberField
            label="Mitre limit"
            min={1}
            max={1000}
            value={shared(mitred, ({ mitreLimit }) => mitreLimit)}
            onChange={(mitreLimit) => changeStroke(() => ({ mitreLimit }))}
          />
        </Row>
      )}
      <Row label="Fill rule">
        <Segmented
          label="Fill rule"
          value={shared(strokes, ({ fillRule }) => fillRule)}
          options={FILL_RULES}
          onChange={(fillRule) => changeStroke(() => ({ fillRule }))}
        />
      </Row>
    </>
  );
}

interface Props {
  readonly styles: readonly PathStyle[];
  /** Those of them that a fill, and that markers, would go to. */
  readonly fillable: readonly PathStyle[];
  readonly markable: readonly PathStyle[];
}

/** The paints, pen and markers of the selected paths, or of the next one. */
export function StyleSection({ styles, fillable, markable }: Props): ReactElement {
  const strokes = [...new Set(styles.map(({ stroke }) => stroke))];
  const { unit } = strokes[0]!.width;
  const marked = [...new Set(markable.map(({ stroke }) => stroke))];
  const dashName = shared(strokes, dashNameOf);
  return (
    <Section title="Style">
      {fillable.length > 0 && (
        <Row label="Fill">
          <PaintField
            label="Fill paint"
            firstColour={FIRST_FILL}
            value={shared(fillable, ({ fill }) => fill)}
            onChange={(fill, pace) => setPathStyle(editor, () => ({ fill }), pace)}
          />
        </Row>
      )}
      <Row label="Stroke">
        <PaintField
          label="Stroke paint"
          value={shared(styles, ({ line }) => line)}
          onChange={(line, pace) => setPathStyle(editor, () => ({ line }), pace)}
        />
      </Row>
      <Row label="Width">
        <LengthField
          label="Stroke width"
          unit={unit}
          min={0}
          max={10_000}
          step={0.2}
          value={shared(strokes, ({ width }) => width)}
          onChange={(width, pace) => changeStroke(() => ({ width }), pace)}
        />
        <Choice
          label="Dash pattern"
          value={dashName}
          options={dashName === null ? [...DASHES, { value: null, label: 'Custom' }] : DASHES}
          onChange={(name) => name && changeStroke((stroke) => ({ dash: namedDash(name, stroke) }))}
        />
      </Row>
      {marked.length > 0 && (
        <Row label="Markers">
          {MARKER_SLOTS.map((slot) => (
            <MarkerField
              key={slot}
              label={MARKER_LABELS[slot]}
              slot={slot}
              markers={marked.map((stroke) => stroke[slot])}
              onChange={(change, pace) => changeStroke((stroke) => ({ [slot]: change(stroke[slot]) }), pace)}
            />
          ))}
        </Row>
      )}
      <Fold title="Dashes, caps and joins">
        <PenRows strokes={strokes} />
      </Fold>
    </Section>
  );
}
