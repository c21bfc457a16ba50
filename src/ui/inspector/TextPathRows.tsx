import type { ReactElement } from 'react';
import { changeConstructions } from '../../edit/paths/constructionValues';
import type { Matrix } from '../../geometry/matrix';
import type { TextPath } from '../../model/objects';
import type { Pace } from '../../store/styling';
import { Checkbox } from '../controls/Choices';
import { Field } from '../controls/Field';
import { shared } from '../controls/mixed';
import { DistanceField, NumberField } from '../controls/NumberFields';
import { Fold, Row } from '../controls/Section';
import { edit, useUnit } from './common';

const change = (how: (textPath: TextPath) => Partial<TextPath>, pace?: Pace): void =>
  edit(changeConstructions('text-path', how), pace);

function setEntry(index: number, value: number, pace: Pace): void {
  change(({ transform }) => {
    const entries: [...Matrix] = [...transform];
    entries[index] = value;
    return { transform: entries };
  }, pace);
}

function setDelimiter(index: number, character: string): string | void {
  if (!/^\S$/u.test(character)) return 'Type one character, such as |.';
  change(({ delimiters: [left, right] }) => ({ delimiters: index === 0 ? [character, right] : [left, character] }));
}

// What each entry of a text path's matrix does.
const SHIFTS = [
  { label: 'Offset', name: 'Offset along the path', entry: 4 },
  { label: 'Raise', name: 'Raise above the path', entry: 5 },
];
const FACTORS = [
  { label: 'Scale', entries: { X: 0, Y: 3 } },
  { label: 'Shear', entries: { X: 2, Y: 1 } },
];

export function TextPathRows({ links }: { links: readonly TextPath[] }): ReactElement {
  const unit = useUnit();
  const valueOf = (entry: number): number | undefined => shared(links, ({ transform }) => transform[entry]);
  return (
    <>
      {SHIFTS.map(({ label, name, entry }) => (
        <Row key={label} label={label}>
          <DistanceField
            label={name}
            unit={unit}
            value={valueOf(entry)}
            onChange={(by, pace) => setEntry(entry, by, pace)}
          />
        </Row>
      ))}
      <Checkbox
        label="Show the path"
        value={shared(links, ({ showPath }) => showPath)}
        onChange={(showPath) => change(() => ({ showPath }))}
      />
      <Fold title="Letters and delimiters">
        {FACTORS.map(({ label, entries }) => (
          <Row key={label} label={label}>
            {Object.entries(entries).map(([axis, entry]) => (
              <NumberField
                key={axis}
                label={`${label} of letters ${axis}`}
                prefix={axis}
                min={-1000}
                max={1000}
                step={0.05}
                value={valueOf(entry)}
                onChange={(factor, pace) => setEntry(entry, factor, pace)}
              />
            ))}
          </Row>
        ))}
        <Row label="Delimiters">
          {['Left delimiter', 'Right delimiter'].map((label, i) => (
            <Field
              key={label}
              label={label}
              isCode
              value={shared(links, ({ delimiters }) => delimiters[i])}
              onEnter={(text) => setDelimiter(i, text)}
            />
          ))}
        </Row>
      </Fold>
    </>
  );
}
