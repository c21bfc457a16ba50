import { useEffect, useState, type KeyboardEvent, type ReactElement } from 'react';
import { focusCanvas } from '../../canvas/Canvas';
import { moveCursor, placePoint } from '../../canvas/keyInput';
import { centreOf } from '../../geometry/box';
import { visibleArea } from '../../store/view';
import { pointFields, typedPoint, type PointField } from '../../tools/typedPoint';
import { editor, toolbox } from '../editor';

function close(): void {
  editor.setState({ typedEntry: null });
  focusCanvas();
}

/** Fields for the next point: by its place or, while something is being drawn, by its distance from the last one. */
export function PointEntry({ start }: { start: string }): ReactElement {
  const [{ origin, fields, unit }] = useState(() => {
    const { pointer, view, feedback, picture } = editor.getState();
    const caught = feedback.snaps?.find((mark) => 'at' in mark)?.at;
    return {
      origin: caught ?? pointer ?? centreOf(visibleArea(view)),
      fields: pointFields(feedback.measuredFrom),
      unit: picture.storageUnit,
    };
  });
  // A number that was typed on the canvas is a distance, and the command asks for a place.
  const first = (start ? fields[0] : fields.at(-2))!;
  const [typed, setTyped] = useState<ReadonlyMap<PointField, string>>(new Map(start ? [[first, start]] : []));
  const result = typedPoint(origin, typed, unit);

  useEffect(() => {
    const at = typed.size > 0 && typedPoint(origin, typed, unit);
    if (at) moveCursor(editor, toolbox, at);
  }, [origin, typed, unit]);

  function type(field: PointField, text: string): void {
    setTyped(new Map([...typed].filter(([other]) => other.isPlace === field.isPlace)).set(field, text));
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key !== 'Escape' && event.key !== 'Enter') return;
    event.preventDefault();
    if (event.key === 'Enter' && !result) return;
    close();
    if (event.key === 'Enter' && result) placePoint(editor, toolbox, result);
  }

  return (
    <div className="point-entry floating" role="group" aria-label="Next point" onKeyDown={onKeyDown}>
      {fields.map((field) => (
        <label key={field.name}>
          {field.name}
          <input
            className="input"
            autoFocus={field === first}
            value={typed.get(field) ?? ''}
            placeholder={field.show(result ?? origin, unit)}
            aria-invalid={!result && typed.has(field)}
            autoComplete="off"
            onChange={({ target }) => type(field, target.value)}
          />
        </label>
      ))}
      <span className={result ? 'muted' : 'problem'}>
        {result ? 'Enter places it' : `Type a number, such as 2.5 or 2,5${unit}`}
      </span>
    </div>
  );
}
