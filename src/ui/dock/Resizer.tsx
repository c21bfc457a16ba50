import { useRef, type KeyboardEvent, type PointerEvent, type ReactElement } from 'react';
import { clamp } from '../../geometry/point';

interface Props {
  readonly height: number;
  readonly min: number;
  readonly max: number;
  readonly onChange: (height: number) => void;
}

const KEY_STEP = 24;

/** The top edge of a panel, which moves by pointer and by keys. */
export function Resizer({ height, min, max, onChange }: Props): ReactElement {
  /** While it is dragged: the pointer's y plus the height, which stays the same. */
  const grip = useRef<number>(null);
  const resize = (to: number): void => onChange(Math.round(clamp(to, min, max)));

  function onPointerDown({ currentTarget, pointerId, clientY }: PointerEvent): void {
    currentTarget.setPointerCapture(pointerId);
    grip.current = clientY + height;
  }

  function onKeyDown(event: KeyboardEvent): void {
    const to = { ArrowUp: height + KEY_STEP, ArrowDown: height - KEY_STEP, Home: min, End: max }[event.key];
    if (to === undefined) return;
    event.preventDefault();
    resize(to);
  }

  return (
    <div
      className="resizer"
      role="separator"
      aria-label="Height of the panel"
      aria-valuenow={height}
      aria-valuemin={min}
      aria-valuemax={max}
      tabIndex={0}
      onPointerDown={onPointerDown}
      onPointerMove={({ clientY }) => grip.current !== null && resize(grip.current - clientY)}
      onLostPointerCapture={() => (grip.current = null)}
      onKeyDown={onKeyDown}
    />
  );
}
