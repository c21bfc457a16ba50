import { ChevronDown } from 'lucide-react';
import { RadioGroup } from 'radix-ui';
import { useRef, type MouseEvent, type ReactElement, type ReactNode } from 'react';
import { focusCanvas } from '../../canvas/Canvas';
import { isInOverlay } from '../input/focus';
import { Tip } from './Tip';
import './fields.css';

export interface Option<Value> {
  readonly value: Value;
  readonly label: string;
  /** In a `Choice`, the heading that it comes under. */
  readonly group?: string;
  /** In `Segmented`, what stands for the label. */
  readonly icon?: ReactNode;
}

interface Props<Value> {
  readonly label: string;
  /** Undefined where the selected objects differ. */
  readonly value: Value | undefined;
  readonly options: readonly Option<Value>[];
  readonly onChange: (value: Value) => void;
  readonly disabled?: boolean;
}

/** The options of a table from values to their labels. */
export const optionsFrom = <Value extends string>(labels: Readonly<Record<Value, string>>): Option<Value>[] =>
  (Object.keys(labels) as Value[]).map((value) => ({ value, label: labels[value] }));

/** After a click, though not after a key, the keys go back to the drawing. */
export function releaseKeys({ detail, nativeEvent }: MouseEvent): void {
  if (detail > 0 && !isInOverlay(nativeEvent)) focusCanvas();
}

/** One of a list that drops down. */
export function Choice<Value>({ label, value, options, onChange, disabled }: Props<Value>): ReactElement {
  const isByPointer = useRef(false);
  const chosen = options.findIndex((option) => option.value === value);
  const optionsIn = (group: string | undefined): ReactNode =>
    options.map(
      (option, i) =>
        option.group === group && (
          <option key={i} value={i}>
            {option.label}
          </option>
        ),
    );
  const groups = [...new Set(options.flatMap(({ group }) => group ?? []))];
  return (
    <div className="field choice">
      <select
        aria-label={label}
        value={chosen}
        disabled={disabled}
        onPointerDown={() => (isByPointer.current = true)}
        onKeyDown={() => (isByPointer.current = false)}
        onChange={({ target, nativeEvent }) => {
          if (isByPointer.current && !isInOverlay(nativeEvent)) focusCanvas();
          onChange(options[Number(target.value)]!.value);
        }}
      >
        {chosen < 0 && (
          <option value={-1} disabled>
            Mixed
          </option>
        )}
        {optionsIn(undefined)}
        {groups.map((group) => (
          <optgroup key={group} label={group}>
            {optionsIn(group)}
          </optgroup>
        ))}
      </select>
      <ChevronDown size={14} />
    </div>
  );
}

/** One of a few, side by side, or in a grid if `columns` is given. */
export function Segmented<Value>({
  label,
  value,
  options,
  onChange,
  disabled,
  columns,
}: Props<Value> & { columns?: number }): ReactElement {
  return (
    <RadioGroup.Root
      className={columns ? 'segmented grid' : 'segmented'}
      style={columns ? { gridTemplateColumns: `repeat(${columns}, 1fr)` } : undefined}
      aria-label={label}
      disabled={disabled}
      value={String(options.findIndex((option) => option.value === value))}
      onValueChange={(index) => onChange(options[Number(index)]!.value)}
    >
      {options.map((option, i) => {
        const item = (
          <RadioGroup.Item key={i} value={String(i)} aria-label={option.label} onClick={releaseKeys}>
            {option.icon ?? option.label}
          </RadioGroup.Item>
        );
        return option.icon ? (
          <Tip key={i} label={option.label}>
            {item}
          </Tip>
        ) : (
          item
        );
      })}
    </RadioGroup.Root>
  );
}

export function Checkbox({ label, value, onChange, disabled }: Omit<Props<boolean>, 'options'>): ReactElement {
  return (
    <label className="checkbox">
      <input
        type="checkbox"
        ref={(input) => void (input && (input.indeterminate = value === undefined))}
        checked={value ?? false}
        disabled={disabled}
        onChange={({ target }) => onChange(target.checked)}
        onClick={releaseKeys}
      />
      {label}
    </label>
  );
}
