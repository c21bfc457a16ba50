import {
  AlignCenterHorizontal,
  AlignCenterVertical,
  AlignEndHorizontal,
  AlignEndVertical,
  AlignStartHorizontal,
  AlignStartVertical,
  ArrowDown,
  ArrowUp,
  Maximize,
  MoveHorizontal,
  MoveVertical,
} from 'lucide-react';
import { useState, type ReactElement } from 'react';
import * as layout from '../../commands/layout';
import { columnWidth, flowOf, splitIntoColumns, type FrameKind } from '../../edit/layout/frames';
import { heightOf, widthOf } from '../../geometry/box';
import { pt, toBp } from '../../geometry/units';
import { isFramed, typeblockOf, type FramedObject } from '../../model/layout';
import type { DrawingObject } from '../../model/objects';
import { frameRectangle } from '../../scene/frames';
import { paragraphShape } from '../../scene/paragraphShape';
import { nodeOf } from '../../scene/scene';
import { frameOf } from '../../scene/silhouette';
import { contextOf } from '../../store/derived';
import type { EditorState } from '../../store/state';
import { releaseKeys, Segmented, type Option } from '../controls/Choices';
import { CommandButton } from '../controls/CommandButton';
import { shared } from '../controls/mixed';
import { DistanceField, NumberField } from '../controls/NumberFields';
import { Fold, Row, Section } from '../controls/Section';
import { editor, useEditor } from '../editor';
import { Action, CommandIcons, edit, useUnit, type IconCommands } from '../inspector/common';
import { FilledRows, FlowRows, LabelRow, RegionRows } from './FrameRows';
import { PageRow } from './PageRow';
import './layout.css';

const KINDS: readonly Option<FrameKind | null>[] = [
  { value: null, label: 'None' },
  { value: 'flow', label: 'Flow' },
  { value: 'static', label: 'Static' },
  { value: 'dynamic', label: 'Dynamic' },
];

const KIND_NOTES: Readonly<Record<FrameKind | 'none', string>> = {
  none: 'An object that is in no frame is left out of the layout.',
  flow: 'The document’s text runs through the flow frames.',
  static: 'Its contents are set once, and lie under the other frames.',
  dynamic: 'Its contents are set afresh on each page. Call it header or footer to hold those.',
};

const PLACINGS: IconCommands = [
  [layout.fitBoth, Maximize],
  [layout.fitWidth, MoveHorizontal],
  [layout.fitHeight, MoveVertical],
  [layout.toLeft, AlignStartVertical],
  [layout.toCentre, AlignCenterVertical],
  [layout.toRight, AlignEndVertical],
  [layout.toTop, AlignStartHorizontal],
  [layout.toMiddle, AlignCenterHorizontal],
  [layout.toBottom, AlignEndHorizontal],
];

/** What would stop the export, and is not in any one field. */
function geometryProblem(state: EditorState, object: FramedObject): string | null {
  const [node, { frame }] = [nodeOf(object, contextOf(state)), object];
  const rectangle = frameRectangle(node);
  if (rectangle && Math.min(widthOf(rectangle), heightOf(rectangle)) <= 0) return 'The margins leave no room for text.';
  if (frame.kind === 'flow' || frame.shape === 'rectangle') return null;
  const shape = paragraphShape(node, frame.shape, state.picture.tex.normalSize);
  return 'problem' in shape ? shape.problem : null;
}

function OrderRow({ object }: { object: FramedObject }): ReactElement | null {
  const [place, count] = useEditor((state) => {
    const flow = flowOf(state);
    return [flow.indexOf(object) + 1, flow.length];
  });
  if (place === 0 || count < 2) return null;
  return (
    <Row label="Order">
      <span className="flow-place">{`${place} of ${count}`}</span>
      <CommandButton command={layout.flowEarlier} icon={ArrowUp} />
      <CommandButton command={layout.flowLater} icon={ArrowDown} />
    </Row>
  );
}

const MOST_COLUMNS = 50;

function ColumnRows({ object }: { object: FramedObject }): ReactElement {
  const [unit, em] = [useUnit(), useEditor(({ picture }) => toBp(pt(picture.tex.normalSize)))];
  const box = useEditor((state) => frameOf(nodeOf(object, contextOf(state))));
  const [count, setCount] = useState(2);
  const [gap, setGap] = useState(1.5 * em);
  const { left, right } = object.frame.margins;
  const fits = box !== null && columnWidth(widthOf(box), count, gap) > Math.max(0, left + right);
  return (
    <>
      <Row label="Columns">
        <NumberField label="Number of columns" value={count} isWhole min={2} max={MOST_COLUMNS} onChange={setCount} />
      </Row>
      <Row label="Gap">
        <DistanceField label="Gap between columns" unit={unit} min={0} value={gap} onChange={setGap} />
      </Row>
      {!fits && <p className="problem">The frame is too narrow for that. Ask for fewer columns or a smaller gap.</p>}
      <button
        type="button"
        className="button"
        disabled={!fits}
        onClick={(event) => {
          releaseKeys(event);
          edit(splitIntoColumns(count, gap));
        }}
      >
        Split
      </button>
    </>
  );
}

/** The selected objects as parts of a layout. */
export function FrameSections({ objects }: { objects: readonly DrawingObject[] }): ReactElement {
  const framed = objects.filter(isFramed);
  const sole = objects.length === 1 ? framed[0] : undefined;
  const kind = shared(objects, (object) => (isFramed(object) ? object.frame.kind : null));
  const problem = useEditor((state) => sole && geometryProblem(state, sole));
  const hasTypeblock = useEditor(({ picture }) => typeblockOf(picture) !== null);
  return (
    <>
      <Section title="Frame">
        <Segmented
          label="Kind of frame"
          value={kind}
          options={KINDS}
          onChange={(chosen) => layout.setFrameKind(editor, chosen)}
        />
        {kind !== undefined && <p className="caption">{KIND_NOTES[kind ?? 'none']}</p>}
        {sole && <LabelRow object={sole} />}
        {framed.length > 0 && <RegionRows objects={framed} />}
        <FlowRows objects={framed} />
        {sole && <OrderRow object={sole} />}
        <FilledRows objects={framed} />
        {problem && <p className="problem">{problem}</p>}
        {sole && (
          <Fold title="Split into columns">
            <ColumnRows object={sole} />
          </Fold>
        )}
      </Section>
      <Section title="On the page">
        {hasTypeblock && (
          <div className="icon-row">
            <CommandIcons commands={PLACINGS} />
          </div>
        )}
        <Action command={layout.addTypeblock} />
        <PageRow />
      </Section>
    </>
  );
}
