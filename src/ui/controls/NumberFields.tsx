import { useRef, type PointerEvent, type ReactElement, type ReactNode } from 'react';
import { decimal } from '../../geometry/decimal';
import { clamp } from '../../geometry/point';
import { formatIn, parseDegrees, parseLength, parseNumber } from '../../geometry/quantities';
import { BP_PER_UNIT, toBp, type Length, type Unit } from '../../geometry/units';
import { endGesture } from '../../store/history';
import type { Pace } from '../../store/styling';
import { editor } from '../editor';
import { Field } from './Field';

interface Props<Value> {
  readonly label: string;
  /** Undefined where the selected objects differ, and null where there is no value. */
  readonly value: Value | null | undefined;
  /** It may refuse the value by saying why. The pace is `preview` while the prefix is dragged. */
  readonly onChange: (value: Value, pace: Pace) => string | void;
  /** Lets the field be emptied. */
  readonly onClear?: () => void;
  readonly placeholder?: string;
  /** A letter or an icon inside the field. Dragging it changes the value. */
  readonly prefix?: ReactNode;
  /** For a length, in bp. */
  readonly min?: number;
  readonly max?: number;
  readonly step?: number;
  readonly disabled?: boolean;
}

/** How one kind of quantity is read and written. */
interface Notation<Value> {
  readonly suffix?: string;
  readonly example: string;
  parse(text: string): Value | null;
  format(value: Value): string;
  /** What `min` and `max` are compared with. */
  measure(value: Value): number;
  fromMeasure(measure: number): Value;
}

const PIXELS_PER_STEP = 3;

function Scrubber({ children, onDrag }: { children: ReactNode; onDrag: (steps: number) => void }): ReactElement {
  // The steps count from the value at the press, so the handler of that moment is kept.
  const press = useRef<{ x: number; onDrag: typeof onDrag }>(null);
  function onPointerDown(event: PointerEvent): void {
    event.currentTarget.setPointerCapture(event.pointerId);
    press.current = { x: event.clientX, onDrag };
  }
  function onRelease(): void {
    press.current = null;
    endGesture(editor);
  }
  return (
    <span
      className="field-prefix"
      aria-hidden
      onPointerDown={onPointerDown}
      onPointerMove={({ clientX }) => press.current?.onDrag(Math.round((clientX - press.current.x) / PIXELS_PER_STEP))}
      onLostPointerCapture={onRelease}
    >
      {children}
    </span>
  );
}

function QuantityField<Value>(props: Props<Value> & { notation: Notation<Value> }): ReactElement {
  const { value, onChange, onClear, prefix, min = -Infinity, max = Infinity, step = 1, notation, ...rest } = props;
  const { suffix = '', example, parse, format, measure, fromMeasure } = notation;
  const spell = (limit: number): string => `${format(fromMeasure(limit))} ${suffix}`.replace(/ (°|%|$)/, '$1');
  const moved = (from: Value, steps: number): string =>
    format(fromMeasure(clamp(measure(from) + steps * step, min, max)));

  function take(text: string, pace: Pace): string | void {
    if (onClear && text.trim() === '') return onClear();
    const typed = parse(text);
    if (typed === null) return `Type ${example}.`;
    // A limit is shown rounded, and typing what is shown means the limit itself.
    const within = fromMeasure(clamp(measure(typed), min, max));
    const isWithin = measure(typed) >= min && measure(typed) <= max;
    if (isWithin || (measure(typed) !== 0 && format(within) === format(typed)))
      return onChange(isWithin ? typed : within, pace);
    return measure(typed) < min ? `The least is ${spell(min)}.` : `The most is ${spell(max)}.`;
  }

  const text = value === undefined ? undefined : value === null ? '' : format(value);
  const onDrag = (steps: number): void => {
    if (value === undefined || value === null || rest.disabled) return;
    if (steps === 0) onChange(value, 'preview');
    else take(moved(value, steps), 'preview');
  };
  return (
    <Field
      {...rest}
      value={text}
      prefix={prefix && <Scrubber onDrag={onDrag}>{prefix}</Scrubber>}
      suffix={suffix}
      onEnter={(typed) => take(typed, 'commit')}
      stepped={(typed, steps) => {
        const from = parse(typed);
        return from === null ? undefined : moved(from, steps);
      }}
    />
  );
}

const AS_IT_IS = { measure: (value: number) => value, fromMeasure: (value: number) => value };

export function NumberField({
  suffix,
  isWhole,
  ...props
}: Props<number> & { suffix?: string; isWhole?: boolean }): ReactElement {
  const notation: Notation<number> = {
    ...AS_IT_IS,
    suffix,
    example: isWhole ? 'a whole number' : 'a number, such as 1.5',
    parse(text) {
      const number = parseNumber(suffix && text.endsWith(suffix) ? text.slice(0, -suffix.length) : text);
      return isWhole && !Number.isInteger(number) ? null : number;
    },
    format: (value) => decimal(value, 3),
  };
  return <QuantityField {...props} notation={notation} />;
}

/** In degrees. */
export function AngleField(props: Props<number>): ReactElement {
  const notation: Notation<number> = {
    ...AS_IT_IS,
    suffix: '°',
    example: 'an angle, such as 30 or 0.5rad',
    parse: parseDegrees,
    format: (value) => decimal(value, 2),
  };
  return <QuantityField min={-36000} max={36000} {...props} notation={notation} />;
}

/** In bp: about 350 m, which is beyond any drawing and still exact enough in a file's single-precision numbers. */
const LONGEST = 1e6;

/** A length that keeps the unit it is typed in. A bare number is in the unit shown, or in `unit` if none is. */
export function LengthField({ unit: fallback, ...props }: Props<Length> & { unit: Unit }): ReactElement {
  const unit = props.value?.unit ?? fallback;
  const notation: Notation<Length> = {
    suffix: unit,
    example: 'a length, such as 12 or 2.5cm',
    parse: (text) => parseLength(text, unit),
    format: (length) => formatIn(toBp(length), unit),
    measure: toBp,
    fromMeasure: (length) => ({ value: length / BP_PER_UNIT[unit], unit }),
  };
  const step = BP_PER_UNIT[unit] * (BP_PER_UNIT[unit] > 20 ? 0.1 : 1) * (props.step ?? 1);
  return <QuantityField min={-LONGEST} max={LONGEST} {...props} step={step} notation={notation} />;
}

/** A length in bp, shown in `unit` whichever unit it is typed in. */
export function DistanceField({ value, onChange, ...props }: Props<number> & { unit: Unit }): ReactElement {
  const length = typeof value === 'number' ? { value: value / BP_PER_UNIT[props.unit], unit: props.unit } : value;
  return <LengthField {...props} value={length} onChange={(typed, pace) => onChange(toBp(typed), pace)} />;
}
