import type { ReactElement } from 'react';
import { EXPORT_FORMATS, type ExportFormatName } from '../../export/formats';
import { pixelSize } from '../../export/png';
import type { Bounds } from '../../export/types';
import { heightOf, widthOf, type Box } from '../../geometry/box';
import { decimal } from '../../geometry/decimal';
import { fromBp } from '../../geometry/units';
import type { LabelView } from '../../scene/types';
import { isLayingOut } from '../../store/layout';
import { Checkbox, Choice, optionsFrom, Segmented } from '../controls/Choices';
import { DistanceField, NumberField } from '../controls/NumberFields';
import { Row } from '../controls/Section';
import { useEditor } from '../editor';
import { choose, useChoices } from './choices';
import { OFFERS, type OfferedOption } from './offers';

/** The formats for page layouts, with the word that stands for each in their row. */
const LAYOUT_WORDS: Partial<Record<ExportFormatName, string>> = { sty: 'Package', cls: 'Class', flow: 'Document' };

const FORMATS = (Object.keys(EXPORT_FORMATS) as ExportFormatName[]).map((name) => ({
  value: name,
  label: EXPORT_FORMATS[name].title,
  icon: LAYOUT_WORDS[name],
}));
const FIGURE_FORMATS = FORMATS.filter(({ value }) => !LAYOUT_WORDS[value]);
const LAYOUT_FORMATS = FORMATS.filter(({ value }) => LAYOUT_WORDS[value]);

const CROPS = optionsFrom<Bounds>({ image: 'Cropped to the objects', paper: 'The paper', typeblock: 'The typeblock' });
const LABELS = optionsFrom<LabelView>({ typeset: 'Typeset', plain: 'Plain' });
const either = (no: string, yes: string): { value: boolean; label: string }[] => [
  { value: false, label: no },
  { value: true, label: yes },
];

const MOST_DPI = 9600;

export function FormatChoice(): ReactElement {
  const format = useChoices((choices) => choices.format);
  const offersLayouts = useEditor(isLayingOut) || format in LAYOUT_WORDS;
  const choice = { value: format, onChange: (chosen: ExportFormatName) => choose({ format: chosen }) };
  return (
    <>
      <Segmented label="Format" options={FIGURE_FORMATS} columns={FIGURE_FORMATS.length} {...choice} />
      {offersLayouts && (
        <Segmented
          label="Format for a page layout"
          options={LAYOUT_FORMATS}
          columns={LAYOUT_FORMATS.length}
          {...choice}
        />
      )}
      <p className="export-summary muted">{OFFERS[format].summary}</p>
    </>
  );
}

function BoundsFields({ area }: { area: Box | undefined }): ReactElement {
  const { bounds, margin } = useChoices();
  const unit = useEditor(({ picture }) => picture.storageUnit);
  const sides = area && [widthOf(area), heightOf(area)].map((side) => decimal(fromBp(side, unit).value, 1));
  return (
    <>
      <Row label="Bounds">
        <Choice label="Bounds" value={bounds} options={CROPS} onChange={(chosen) => choose({ bounds: chosen })} />
      </Row>
      <Row label="Margin">
        <DistanceField
          label="Margin"
          unit={unit}
          min={0}
          value={margin}
          onChange={(typed) => choose({ margin: typed })}
        />
        <span className="export-size muted">{sides && `${sides.join(' × ')} ${unit}`}</span>
      </Row>
    </>
  );
}

function ResolutionField({ area }: { area: Box | undefined }): ReactElement {
  const dpi = useChoices((choices) => choices.dpi);
  const size = area && pixelSize(area, dpi, true);
  return (
    <Row label="Resolution">
      <NumberField
        label="Resolution"
        suffix="dpi"
        min={1}
        max={MOST_DPI}
        value={dpi}
        onChange={(typed) => choose({ dpi: typed })}
      />
      <span className="export-size muted">{size && `${size.width} × ${size.height} px`}</span>
    </Row>
  );
}

function SourceFields(): ReactElement {
  const { format, source, sourceInCopy } = useChoices();
  return (
    <div className="export-section" role="group" aria-label="Carry the drawing inside">
      <h3>Carry the drawing inside</h3>
      <Checkbox label="In the file" value={source} onChange={(on) => choose({ source: on })} />
      {OFFERS[format].copies === 'text' && (
        <Checkbox label="On the clipboard" value={sourceInCopy} onChange={(on) => choose({ sourceInCopy: on })} />
      )}
      <p className="muted">An export that carries the drawing opens again in Ajar, with every object editable.</p>
    </div>
  );
}

function ImageFields({ images }: { images: readonly string[] }): ReactElement {
  const withImages = useChoices((choices) => choices.withImages);
  return (
    <div className="export-section">
      <h3>Image files</h3>
      <Checkbox label="Include them, in a zip" value={withImages} onChange={(on) => choose({ withImages: on })} />
      <p className="muted">LaTeX will look for {images.join(', ')}.</p>
    </div>
  );
}

interface Props {
  readonly area: Box | undefined;
  /** Whether only the selection is exported. */
  readonly isPart: boolean;
  readonly images: readonly string[];
}

/** The options that the chosen format has. */
export function ExportOptionFields({ area, isPart, images }: Props): ReactElement {
  const { format, document, labels, alpha } = useChoices();
  const hasSelection = useEditor(({ selection }) => selection.length > 0);
  const has = (option: OfferedOption): boolean => OFFERS[format].options.includes(option);
  return (
    <>
      {has('selection') && (
        <Row label="Objects">
          <Segmented
            label="Objects"
            value={isPart}
            options={either('Whole drawing', 'Selection')}
            disabled={!hasSelection}
            onChange={(onlySelection) => choose({ onlySelection })}
          />
        </Row>
      )}
      {has('bounds') && <BoundsFields area={area} />}
      {has('document') && (
        <Row label="Code">
          <Segmented
            label="Code"
            value={document}
            options={either('Fragment', 'Whole document')}
            onChange={(chosen) => choose({ document: chosen })}
          />
        </Row>
      )}
      {has('labels') && (
        <Row label="Labels">
          <Segmented label="Labels" value={labels} options={LABELS} onChange={(chosen) => choose({ labels: chosen })} />
        </Row>
      )}
      {has('dpi') && <ResolutionField area={area} />}
      {has('alpha') && (
        <Row label="">
          <Checkbox label="Transparent background" value={alpha} onChange={(on) => choose({ alpha: on })} />
        </Row>
      )}
      {has('source') && <SourceFields />}
      {images.length > 0 && <ImageFields images={images} />}
    </>
  );
}
