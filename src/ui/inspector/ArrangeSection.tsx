import {
  AlignCenterHorizontal,
  AlignCenterVertical,
  AlignEndHorizontal,
  AlignEndVertical,
  AlignHorizontalSpaceBetween,
  AlignStartHorizontal,
  AlignStartVertical,
  AlignVerticalSpaceBetween,
  ArrowDown,
  ArrowDownToLine,
  ArrowUp,
  ArrowUpToLine,
  Link2,
  RotateCcw,
  RotateCcwSquare,
  SquaresExclude,
  SquaresIntersect,
  SquaresSubtract,
  SquaresUnite,
  TrianglesCenterlineDashedHorizontal,
  TrianglesCenterlineDashedVertical,
  Unlink2,
} from 'lucide-react';
import type { ReactElement } from 'react';
import * as arranging from '../../commands/arranging';
import * as outlines from '../../commands/outlines';
import { placeable, type Axis } from '../../edit/arrange';
import { extentOf, ownAngle, moveEdgeTo, resizeTo, THINNEST, turnTo } from '../../edit/placement';
import { pointIn, type Box } from '../../geometry/box';
import { fromShownDegrees, toShownDegrees } from '../../geometry/quantities';
import type { DrawingObject } from '../../model/objects';
import { selectionFrame } from '../../store/derived';
import { releaseKeys } from '../controls/Choices';
import { useCommand } from '../controls/CommandButton';
import { AngleField, DistanceField } from '../controls/NumberFields';
import { Row, Section } from '../controls/Section';
import { Tip } from '../controls/Tip';
import { editor, useEditor, useIsLabelTyped } from '../editor';
import { formName } from '../objects/forms';
import { CommandIcons, edit, useMemory, useUnit, type IconCommands } from './common';

const ALIGNING: IconCommands = [
  [arranging.alignLeft, AlignStartVertical],
  [arranging.alignCentres, AlignCenterVertical],
  [arranging.alignRight, AlignEndVertical],
  [arranging.alignTop, AlignStartHorizontal],
  [arranging.alignMiddles, AlignCenterHorizontal],
  [arranging.alignBottom, AlignEndHorizontal],
  [arranging.distributeAcross, AlignHorizontalSpaceBetween],
  [arranging.distributeDown, AlignVerticalSpaceBetween],
];
const TURNING: IconCommands = [
  [arranging.turnLeft, RotateCcwSquare],
  [arranging.flipAcross, TrianglesCenterlineDashedVertical],
  [arranging.flipDown, TrianglesCenterlineDashedHorizontal],
];
const ORDERING: IconCommands = [
  [arranging.sendToBack, ArrowDownToLine],
  [arranging.sendBackward, ArrowDown],
  [arranging.bringForward, ArrowUp],
  [arranging.bringToFront, ArrowUpToLine],
];
const COMBINING: IconCommands = [
  [outlines.union, SquaresUnite],
  [outlines.subtract, SquaresSubtract],
  [outlines.intersect, SquaresIntersect],
  [outlines.exclude, SquaresExclude],
];

const SIZE_NAMES = { x: 'Width', y: 'Height' };
const AXES: readonly Axis[] = ['x', 'y'];

function FrameFields({ frame }: { frame: Box }): ReactElement {
  const unit = useUnit();
  const keepsProportions = useMemory((memory) => memory.keepsProportions);
  const isTyped = useIsLabelTyped();
  const Lock = keepsProportions ? Link2 : Unlink2;
  return (
    <>
      <Row>
        {AXES.map((axis) => (
          <DistanceField
            key={axis}
            label={axis.toUpperCase()}
            prefix={axis.toUpperCase()}
            unit={unit}
            value={isTyped ? null : pointIn(frame, 0, 0)[axis]}
            onChange={(at, pace) => edit(moveEdgeTo(axis, at), pace)}
          />
        ))}
        <span className="icon-space" />
      </Row>
      <Row>
        {AXES.map((axis) => (
          <DistanceField
            key={axis}
            label={SIZE_NAMES[axis]}
            prefix={SIZE_NAMES[axis][0]}
            unit={unit}
            min={THINNEST}
            disabled={extentOf(frame, axis) < THINNEST / 2}
            value={isTyped ? null : extentOf(frame, axis)}
            onChange={(size, pace) => edit(resizeTo(axis, size, keepsProportions), pace)}
          />
        ))}
        <Tip label="Keep proportions">
          <button
            type="button"
            className="icon-button"
            aria-label="Keep proportions"
            aria-pressed={keepsProportions}
            onClick={(event) => {
              releaseKeys(event);
              useMemory.setState({ keepsProportions: !keepsProportions });
            }}
          >
            <Lock strokeWidth={1.6} />
          </button>
        </Tip>
      </Row>
    </>
  );
}

function titleOf(objects: readonly DrawingObject[]): string {
  if (objects.length !== 1) return `${objects.length.toLocaleString('en')} objects`;
  return formName(objects[0]!, editor.getState().picture);
}

export function ArrangeSection({ objects }: { objects: readonly DrawingObject[] }): ReactElement {
  const frame = useEditor(selectionFrame);
  const canCombine = useCommand(outlines.union).enabled;
  const sole = objects.length === 1 ? objects[0] : undefined;
  const angle = ownAngle(sole);
  // An attached connector or a tied label goes where its shapes put it.
  const isFree = placeable(editor.getState()).length > 0;
  return (
    <Section title={titleOf(objects)} actions={<CommandIcons commands={ORDERING} />}>
      {isFree && (
        <div className="icon-row">
          <CommandIcons commands={ALIGNING} />
        </div>
      )}
      {isFree && frame && <FrameFields frame={frame} />}
      {(isFree || sole?.kind === 'text') && (
        <Row>
          <AngleField
            label={angle === null ? 'Turn by' : 'Angle'}
            prefix={<RotateCcw size={12} />}
            value={toShownDegrees(angle ?? 0)}
            onChange={(shown, pace) => edit(turnTo(fromShownDegrees(shown)), pace)}
          />
          <div className="icon-row beside-field">
            <CommandIcons commands={TURNING} />
          </div>
          <span className="icon-space" />
        </Row>
      )}
      {canCombine && (
        <Row label="Combine">
          <CommandIcons commands={COMBINING} />
        </Row>
      )}
    </Section>
  );
}
