import type { ReactElement } from 'react';
import { create } from 'zustand';
import type { Command } from '../../commands/command';
import type { Edit } from '../../edit/snapshot';
import type { Point } from '../../geometry/point';
import type { Unit } from '../../geometry/units';
import type { Colour } from '../../model/paint';
import { applyEdit, type Pace } from '../../store/styling';
import { Checkbox, releaseKeys } from '../controls/Choices';
import { CommandButton, useCommand, type Icon } from '../controls/CommandButton';
import { shared } from '../controls/mixed';
import { DistanceField } from '../controls/NumberFields';
import { Row } from '../controls/Section';
import { editor, run, useEditor } from '../editor';

/** What the inspector remembers from one selection to the next. */
export const useMemory = create(() => ({ keepsProportions: false, recentColours: [] as readonly Colour[] }));

export const edit = (change: Edit, pace?: Pace): void => applyEdit(editor, change, pace);

export const useUnit = (): Unit => useEditor(({ picture }) => picture.storageUnit);

export const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

export type IconCommands = readonly (readonly [Command, Icon])[];

export function CommandIcons({ commands }: { commands: IconCommands }): ReactElement[] {
  return commands.map(([command, icon]) => <CommandButton key={command.label} command={command} icon={icon} />);
}

/** A button that shows only while its command applies. */
export function Action({ command, label = command.label }: { command: Command; label?: string }): ReactElement | null {
  if (!useCommand(command).enabled) return null;
  return (
    <button
      type="button"
      className="button"
      onClick={(event) => {
        releaseKeys(event);
        run(command);
      }}
    >
      {label}
    </button>
  );
}

/** A checkbox that shows only while its command applies. */
export function Toggle({ command }: { command: Command }): ReactElement | null {
  const { enabled, checked } = useCommand(command);
  return enabled ? <Checkbox label={command.label} value={checked} onChange={() => run(command)} /> : null;
}

interface PointProps {
  readonly label: string;
  readonly points: readonly Point[];
  /** Gets the one coordinate that has changed. */
  readonly onChange: (change: Partial<Point>, pace: Pace) => void;
}

export function PointRow({ label, points, onChange }: PointProps): ReactElement {
  const unit = useUnit();
  return (
    <div className="point-row">
      <Row label={label}>
        {(['x', 'y'] as const).map((axis) => (
          <DistanceField
            key={axis}
            label={`${label} ${axis.toUpperCase()}`}
            prefix={axis.toUpperCase()}
            unit={unit}
            value={shared(points, (p) => p[axis])}
            onChange={(at, pace) => onChange({ [axis]: at }, pace)}
          />
        ))}
      </Row>
    </div>
  );
}

/** A small picture of the inspector's own, drawn on a grid of 16 by 16. */
export function Glyph({ line, area }: { line?: string; area?: string }): ReactElement {
  return (
    <svg width={16} height={16} viewBox="0 0 16 16" aria-hidden>
      {area && <path d={area} fill="currentColor" fillOpacity={0.35} fillRule="evenodd" />}
      {line && <path d={line} fill="none" stroke="currentColor" strokeWidth={1.2} strokeLinejoin="round" />}
    </svg>
  );
}
