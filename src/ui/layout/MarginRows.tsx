import type { ReactElement } from 'react';
import type { Margins } from '../../model/frame';
import type { Pace } from '../../store/styling';
import { shared } from '../controls/mixed';
import { DistanceField } from '../controls/NumberFields';
import { Row } from '../controls/Section';
import { capitalised, useUnit } from '../inspector/common';

interface Props {
  readonly margins: readonly Margins[];
  /** Gets the one margin that has changed, and may refuse it by saying why. */
  readonly onChange: (change: Partial<Margins>, pace: Pace) => string | void;
}

const ROWS = [
  ['Margins', ['left', 'right']],
  ['', ['top', 'bottom']],
] as const;

export function MarginRows({ margins, onChange }: Props): ReactElement[] {
  const unit = useUnit();
  return ROWS.map(([caption, sides]) => (
    <div key={caption} className="point-row">
      <Row label={caption && `${caption} (${unit})`}>
        {sides.map((side) => (
          <DistanceField
            key={side}
            label={`${capitalised(side)} margin`}
            prefix={side[0]!.toUpperCase()}
            unit={unit}
            value={shared(margins, (each) => each[side])}
            onChange={(length, pace) => onChange({ [side]: length }, pace)}
          />
        ))}
      </Row>
    </div>
  ));
}
