import type { ReactElement } from 'react';
import { lockGrid, showGrid, showRulers, snapToObjects } from '../../commands/viewing';
import { convertGrid, withDivisions, withSpacing } from '../../edit/grids';
import { changeSettings } from '../../edit/settings';
import { GRID_KINDS, type Grid } from '../../model/grid';
import { notify } from '../../store/notices';
import { Checkbox, Choice } from '../controls/Choices';
import { LengthField, NumberField } from '../controls/NumberFields';
import { Fold, Row, Section } from '../controls/Section';
import { editor } from '../editor';
import { capitalised, edit, Toggle } from './common';

const setGrid = (grid: Grid): void => edit(changeSettings({ grid }));

const SPACING = { unit: 'bp', min: 0.1 } as const;
const COUNT = { isWhole: true, min: 0, max: 720 } as const;

export function GridSection({ grid }: { grid: Grid }): ReactElement {
  const { kind, unit } = grid;
  function setKind(other: Grid['kind']): void {
    if (other !== 'path') return setGrid(convertGrid(grid, other));
    notify(editor, { kind: 'info', text: 'Select a path, then choose “Use as grid” in the Path menu.' });
  }
  return (
    <Section title="Grid">
      <Row label="Kind">
        <Choice
          label="Kind of grid"
          value={kind}
          options={GRID_KINDS.map((value) => ({ value, label: capitalised(value) }))}
          onChange={setKind}
        />
      </Row>
      {kind !== 'path' && kind !== 'tschichold' && (
        <Row label="Spacing">
          <LengthField
            {...SPACING}
            label="Grid spacing"
            value={{ value: grid.major, unit }}
            onChange={(length) => setGrid(withSpacing(grid, 'major', length))}
          />
        </Row>
      )}
      {kind !== 'tschichold' && (
        <Row label="Divisions">
          <NumberField
            {...COUNT}
            label="Grid divisions"
            value={grid.minor}
            onChange={(count) => setGrid(withDivisions(grid, 'minor', count))}
          />
        </Row>
      )}
      {kind === 'radial' && (
        <>
          <Row label="Spokes">
            <NumberField
              {...COUNT}
              label="Spokes"
              value={grid.spokes}
              onChange={(spokes) => setGrid({ ...grid, spokes })}
            />
          </Row>
          <Checkbox
            label="Centre on the page"
            value={grid.pageCentred}
            onChange={(pageCentred) => setGrid({ ...grid, pageCentred })}
          />
        </>
      )}
      {kind === 'rectangular' && (
        <Fold title="Rows" startsOpen={grid.major !== grid.majorY || grid.minor !== grid.minorY}>
          <Row label="Spacing">
            <LengthField
              {...SPACING}
              label="Row spacing"
              value={{ value: grid.majorY, unit }}
              onChange={(length) => setGrid(withSpacing(grid, 'majorY', length))}
            />
          </Row>
          <Row label="Divisions">
            <NumberField
              {...COUNT}
              label="Row divisions"
              value={grid.minorY}
              onChange={(count) => setGrid(withDivisions(grid, 'minorY', count))}
            />
          </Row>
        </Fold>
      )}
      <div className="two-columns">
        {[showGrid, lockGrid, showRulers, snapToObjects].map((command) => (
          <Toggle key={command.label} command={command} />
        ))}
      </div>
    </Section>
  );
}
