import { RectangleHorizontal, RectangleVertical } from 'lucide-react';
import type { ReactElement } from 'react';
import { changeSettings, changeTex } from '../../edit/settings';
import { withPicture } from '../../edit/snapshot';
import { problemWithTags } from '../../edit/tags';
import { UNITS, type Unit } from '../../geometry/units';
import { PAPER_MILLIMETRES, paperSize, paperTitle, type Paper } from '../../model/paper';
import type { Picture, SettingsMode } from '../../model/picture';
import type { Pace } from '../../store/styling';
import { Checkbox, Choice, optionsFrom, Segmented, type Option } from '../controls/Choices';
import { Field } from '../controls/Field';
import { DistanceField, LengthField, NumberField } from '../controls/NumberFields';
import { Fold, Row, Section } from '../controls/Section';
import { useEditor } from '../editor';
import { edit, PointRow, useUnit } from './common';
import { GridSection } from './GridSection';

const changePicture = (change: Partial<Picture>, pace?: Pace): void =>
  edit((snapshot) => withPicture(snapshot, change), pace);
const setPaper = (paper: Paper, pace?: Pace): void => edit(changeSettings({ paper }), pace);

const PAPERS: readonly Option<string | null>[] = [
  { value: null, label: 'Custom' },
  ...[...PAPER_MILLIMETRES.keys()]
    .map((name) => ({
      value: name,
      label: paperTitle(name),
      group: /\d/.test(name) ? `ISO ${paperTitle(name[0]!)}` : 'US',
    }))
    .sort((a, b) => Number(b.group === 'US') - Number(a.group === 'US')),
];

const ORIENTATIONS: readonly Option<boolean>[] = [
  { value: false, label: 'Portrait', icon: <RectangleVertical size={15} /> },
  { value: true, label: 'Landscape', icon: <RectangleHorizontal size={15} /> },
];

const UNIT_NAMES: Readonly<Record<Unit, string>> = {
  pt: 'TeX points',
  in: 'Inches',
  cm: 'Centimetres',
  bp: 'Big points',
  mm: 'Millimetres',
  pc: 'Picas',
  dd: 'Didot points',
  cc: 'Ciceros',
};
const UNIT_OPTIONS = UNITS.map((unit) => ({ value: unit, label: `${UNIT_NAMES[unit]} (${unit})` }));

function PaperRows({ paper }: { paper: Paper }): ReactElement {
  const unit = useUnit();
  const size = paperSize(paper);
  const landscape = size.width > size.height;
  const turn = (): void =>
    setPaper(
      paper.kind === 'standard'
        ? { ...paper, landscape: !landscape }
        : { ...paper, width: size.height, height: size.width },
    );
  return (
    <>
      <Row label="Paper">
        <Choice
          label="Paper"
          value={paper.kind === 'standard' ? paper.name : null}
          options={PAPERS}
          onChange={(name) => setPaper(name ? { kind: 'standard', name, landscape } : { kind: 'custom', ...size })}
        />
        <Segmented label="Orientation" value={landscape} options={ORIENTATIONS} onChange={turn} />
      </Row>
      <div className="point-row">
        <Row label={`Size (${unit})`}>
          {(['width', 'height'] as const).map((side) => (
            <DistanceField
              key={side}
              label={`Paper ${side}`}
              prefix={side[0]!.toUpperCase()}
              unit={unit}
              min={1}
              value={size[side]}
              onChange={(length, pace) => setPaper({ kind: 'custom', ...size, [side]: length }, pace)}
            />
          ))}
        </Row>
      </div>
    </>
  );
}

const STORED = optionsFrom<SettingsMode>({ all: 'Paper, grid and tool', paper: 'Paper only', none: 'No settings' });

function FileRows({ picture }: { picture: Picture }): ReactElement {
  const { root, clipTag, settingsMode, settings, origin } = picture;
  function setClipTag(text: string): string | void {
    if (/\s/.test(text)) return 'Type one word.';
    return problemWithTags(root, text) ?? changePicture({ clipTag: text });
  }
  return (
    <>
      <Row label="Description">
        <Field
          label="Description of the drawing"
          isMultiline
          value={root.description}
          onEnter={(description) => changePicture({ root: { ...root, description } })}
        />
      </Row>
      <Row label="Clip tag">
        <Field label="Clip tag" placeholder="None" value={clipTag} onEnter={(text) => setClipTag(text.trim())} />
      </Row>
      <Row label="Stores">
        <Choice
          label="Settings that the file stores"
          value={settingsMode}
          options={STORED}
          onChange={(mode) => changePicture({ settingsMode: mode })}
        />
      </Row>
      <Fold title="For FlowframTk's window">
        <Row label="Handles">
          <LengthField
            label="Size of handles"
            unit="bp"
            min={0.1}
            value={settings.pointSize}
            onChange={(pointSize) => edit(changeSettings({ pointSize }))}
          />
        </Row>
        <Checkbox
          label="Handles grow with the zoom"
          value={settings.scalePoints}
          onChange={(scalePoints) => edit(changeSettings({ scalePoints }))}
        />
        <PointRow
          label="Origin"
          points={[origin]}
          onChange={(to, pace) => changePicture({ origin: { ...origin, ...to } }, pace)}
        />
      </Fold>
    </>
  );
}

export function DocumentSections(): ReactElement {
  const picture = useEditor((state) => state.picture);
  return (
    <>
      <Section title="Document">
        <PaperRows paper={picture.settings.paper} />
        <Row label="Unit">
          <Choice
            label="Unit"
            value={picture.storageUnit}
            options={UNIT_OPTIONS}
            onChange={(storageUnit) => changePicture({ storageUnit })}
          />
        </Row>
        <Row label="Font size">
          <NumberField
            label="Normal font size"
            value={picture.tex.normalSize}
            suffix="pt"
            isWhole
            min={1}
            max={100}
            onChange={(normalSize) => edit(changeTex({ normalSize }))}
          />
        </Row>
      </Section>
      <GridSection grid={picture.settings.grid} />
      <Fold title="File" isSection>
        <FileRows picture={picture} />
      </Fold>
    </>
  );
}
