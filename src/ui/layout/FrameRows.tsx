import {
  AlignVerticalJustifyCenter,
  AlignVerticalJustifyEnd,
  AlignVerticalJustifyStart,
  PanelBottomOpen,
} from 'lucide-react';
import type { ReactElement } from 'react';
import { editContents } from '../../commands/layout';
import { changeFrames, type FrameSettings } from '../../edit/layout/frames';
import { labelsIn } from '../../edit/layout/labels';
import { toHex } from '../../model/colour';
import type { FlowFrame, StaticFrame } from '../../model/frame';
import {
  bracesProblem,
  labelProblem,
  styleProblem,
  tidyLabel,
  type FramedObject,
  type TextFrame,
} from '../../model/layout';
import { pageListProblem, tidyPageList } from '../../model/pageList';
import { rgb, type Colour } from '../../model/paint';
import { canShapeText } from '../../scene/paragraphShape';
import type { Pace } from '../../store/styling';
import { Checkbox, Choice, optionsFrom, Segmented, type Option } from '../controls/Choices';
import { CommandButton } from '../controls/CommandButton';
import { Field } from '../controls/Field';
import { shared } from '../controls/mixed';
import { Popover } from '../controls/Popover';
import { Row } from '../controls/Section';
import { useEditor } from '../editor';
import { ColourEditor } from '../inspector/ColourEditor';
import { edit, PointRow } from '../inspector/common';
import { MarginRows } from './MarginRows';

interface Props {
  readonly objects: readonly FramedObject[];
}

const set = (settings: FrameSettings, pace?: Pace): void =>
  edit(
    changeFrames(() => settings),
    pace,
  );

const framesOf = (objects: Props['objects']): TextFrame[] => objects.map(({ frame }) => frame);

/** A fault that came with the file, or from an edit other than typing. */
const Standing = ({ problem }: { problem: string | null }): ReactElement | null =>
  problem ? <p className="problem">{problem}</p> : null;

export function LabelRow({ object }: { object: FramedObject }): ReactElement {
  const root = useEditor(({ picture }) => picture.root);
  const problemWith = (label: string): string | null =>
    labelProblem({ ...object.frame, label }, labelsIn(root, object));
  return (
    <>
      <Row label="Label">
        <Field
          label="Frame label"
          isCode
          value={object.frame.label}
          onEnter={(label) => problemWith(label) ?? set({ label: tidyLabel(label) })}
        />
      </Row>
      <Standing problem={problemWith(object.frame.label)} />
    </>
  );
}

const colourOf = (packed: number): Colour =>
  rgb(((packed >> 16) & 255) / 255, ((packed >> 8) & 255) / 255, (packed & 255) / 255, (packed >>> 24) / 255);

const packedOf = (colour: Colour): number =>
  (Math.round(colour.alpha * 255) << 24) | parseInt(toHex(colour).slice(1), 16);

const OPAQUE_BLACK = 0xff000000 | 0;

function TextColourRow({ packed }: { packed: number | null | undefined }): ReactElement {
  const colour = typeof packed === 'number' ? colourOf(packed) : null;
  const description = colour ? toHex(colour) : packed === null ? 'The document’s' : 'Mixed';
  const trigger = (
    <button type="button" className="field opener" aria-label={`Colour of the text: ${description}`}>
      {colour && <span className="chip" style={{ background: toHex(colour) }} />}
      <span className={colour ? undefined : 'muted'}>{description}</span>
    </button>
  );
  return (
    <Row label="Text colour">
      <Popover title="Colour of the text" trigger={trigger}>
        <Checkbox
          label="The document’s colour"
          value={packed === null}
          onChange={(isDefault) => set({ textColour: isDefault ? null : OPAQUE_BLACK })}
        />
        <ColourEditor
          colour={colour ?? colourOf(OPAQUE_BLACK)}
          isSuggestion={!colour}
          onChange={(chosen, pace) => set({ textColour: packedOf(chosen) }, pace)}
        />
      </Popover>
    </Row>
  );
}

/** What every kind of frame has. */
export function RegionRows({ objects }: Props): ReactElement {
  const frames = framesOf(objects);
  const pages = shared(frames, (frame) => frame.pages);
  return (
    <>
      <Row label="Pages">
        <Field
          label="Pages"
          isCode
          value={pages}
          onEnter={(list) => pageListProblem(list) ?? set({ pages: tidyPageList(list) })}
        />
      </Row>
      <Standing problem={pages === undefined ? null : pageListProblem(pages)} />
      <Checkbox
        label="Print the object as its border"
        value={shared(frames, (frame) => frame.border)}
        onChange={(border) => set({ border })}
      />
      <MarginRows
        margins={frames.map((frame) => frame.margins)}
        onChange={(change, pace) =>
          edit(
            changeFrames(({ margins }) => ({ margins: { ...margins, ...change } })),
            pace,
          )
        }
      />
      <PointRow
        label="Even shift"
        points={frames.map((frame) => frame.evenShift)}
        onChange={(change, pace) =>
          edit(
            changeFrames(({ evenShift }) => ({ evenShift: { ...evenShift, ...change } })),
            pace,
          )
        }
      />
      <TextColourRow packed={shared(frames, (frame) => frame.textColour)} />
    </>
  );
}

const NOTE_SIDES = optionsFrom<FlowFrame['marginPosition']>({
  outer: 'Outer side',
  inner: 'Inner side',
  left: 'Left',
  right: 'Right',
});

export function FlowRows({ objects }: Props): ReactElement | null {
  const frames = framesOf(objects).filter((frame) => frame.kind === 'flow');
  if (frames.length === 0) return null;
  return (
    <Row label="Margin notes">
      <Choice
        label="Margin notes"
        value={shared(frames, (frame) => frame.marginPosition)}
        options={NOTE_SIDES}
        onChange={(marginPosition) => set({ marginPosition })}
      />
    </Row>
  );
}

const SHAPES = optionsFrom<StaticFrame['shape']>({
  rectangle: 'Rectangle',
  parshape: 'Path, \\parshape',
  shapepar: 'Path, \\shapepar',
});

const ALIGNMENTS: readonly Option<StaticFrame['vAlign']>[] = [
  { value: 'top', label: 'At the top', icon: <AlignVerticalJustifyStart size={15} /> },
  { value: 'centre', label: 'In the middle', icon: <AlignVerticalJustifyCenter size={15} /> },
  { value: 'bottom', label: 'At the bottom', icon: <AlignVerticalJustifyEnd size={15} /> },
];

/** What static and dynamic frames have. */
export function FilledRows({ objects }: Props): ReactElement | null {
  const frames = framesOf(objects).filter((frame) => frame.kind !== 'flow');
  const dynamic = frames.filter((frame) => frame.kind === 'dynamic');
  if (frames.length === 0) return null;
  const shape = shared(frames, (frame) => frame.shape);
  return (
    <>
      {(objects.some(canShapeText) || shape !== 'rectangle') && (
        <Row label="Shape">
          <Choice
            label="Shape of the text"
            value={shape}
            options={SHAPES}
            // Shaped text follows its path only from the top.
            onChange={(chosen) => set(chosen === 'rectangle' ? { shape: chosen } : { shape: chosen, vAlign: 'top' })}
          />
        </Row>
      )}
      <Row label="Align">
        <Segmented
          label="Vertical alignment"
          value={shared(frames, (frame) => frame.vAlign)}
          options={ALIGNMENTS}
          onChange={(vAlign) => set({ vAlign })}
        />
      </Row>
      {dynamic.length > 0 && (
        <Row label="Style">
          <Field
            label="Style commands"
            placeholder="\bfseries\large"
            isCode
            value={shared(dynamic, (frame) => frame.style)}
            onEnter={(style) => styleProblem(style) ?? set({ style: style.trim() })}
          />
        </Row>
      )}
      <Row label="Contents">
        <Field
          label="Contents"
          placeholder="LaTeX"
          isCode
          isMultiline
          value={shared(frames, (frame) => frame.contents)}
          onEnter={(contents) => set({ contents })}
        />
        <CommandButton command={editContents} icon={PanelBottomOpen} />
      </Row>
      <Standing problem={frames.map(({ contents }) => bracesProblem(contents)).find(Boolean) ?? null} />
      <Checkbox
        label="Empty it after each page"
        value={shared(frames, (frame) => frame.clear)}
        onChange={(clear) => set({ clear })}
      />
    </>
  );
}
