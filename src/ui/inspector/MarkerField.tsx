import type { ReactElement } from 'react';
import { MAX_MARKER_REPEAT } from '../../codec/limits';
import { degrees, toDegrees } from '../../geometry/units';
import { markerType } from '../../model/markerTypes';
import { createMarker, type Marker, type MarkerSlot } from '../../model/stroke';
import type { Pace } from '../../store/styling';
import { Checkbox } from '../controls/Choices';
import { shared } from '../controls/mixed';
import { AngleField, LengthField, NumberField } from '../controls/NumberFields';
import { Popover } from '../controls/Popover';
import { Fold, Row } from '../controls/Section';
import { MarkerGallery, MarkerSample } from './MarkerGallery';
import { PaintField } from './PaintField';

interface Props {
  readonly label: string;
  readonly slot: MarkerSlot;
  /** What each selected path has in this place. */
  readonly markers: readonly (Marker | null)[];
  readonly onChange: (change: (marker: Marker | null) => Marker | null, pace?: Pace) => void;
}

const LENGTH = { unit: 'bp', max: 10_000, step: 0.5 } as const;

const OFFSETS = [
  ['offset', 'Offset'],
  ['repeatOffset', 'Repeat offset'],
] as const;

function MarkerOptions({
  slot,
  markers,
  onChange,
}: Omit<Props, 'markers'> & { markers: readonly Marker[] }): ReactElement {
  const set = (change: Partial<Marker>, pace?: Pace): void =>
    onChange((marker) => marker && { ...marker, ...change }, pace);
  const valueOf = <Key extends keyof Marker>(key: Key): Marker[Key] | undefined =>
    shared(markers, (marker) => marker[key]);
  const types = markers.map(({ type }) => markerType(type));
  return (
    <>
      {types.some(({ usesSize }) => usesSize) && (
        <Row label="Size">
          <LengthField
            {...LENGTH}
            min={0}
            label="Marker size"
            value={valueOf('size')}
            onChange={(size) => set({ size })}
          />
        </Row>
      )}
      {types.some(({ usesWidth }) => usesWidth) && (
        <Row label="Width">
          <LengthField
            {...LENGTH}
            min={0}
            label="Marker width"
            placeholder="Same as the size"
            value={valueOf('width')}
            onChange={(width) => set({ width })}
            onClear={() => set({ width: null })}
          />
        </Row>
      )}
      <Row label="Repeat">
        <NumberField
          label="Repeat"
          isWhole
          min={1}
          max={MAX_MARKER_REPEAT}
          value={valueOf('repeat')}
          onChange={(repeat) => set({ repeat })}
        />
        <Checkbox label="Reverse" value={valueOf('reversed')} onChange={(reversed) => set({ reversed })} />
      </Row>
      <Fold title="More options">
        <Row label="Paint">
          <PaintField
            label="Marker paint"
            noneLabel="Same as the stroke"
            value={valueOf('paint')}
            onChange={(paint, pace) => set({ paint }, pace)}
          />
        </Row>
        <Row label="Angle">
          <AngleField
            label="Fixed angle"
            placeholder="Along the path"
            value={shared(markers, ({ angle }) => angle && -toDegrees(angle))}
            onChange={(shown) => set({ angle: degrees(-shown) })}
            onClear={() => set({ angle: null })}
          />
        </Row>
        {OFFSETS.map(([key, label]) => (
          <Row key={key} label={label}>
            <LengthField
              {...LENGTH}
              label={label}
              placeholder="Automatic"
              disabled={valueOf('overlay') !== false}
              value={valueOf(key)}
              onChange={(length) => set({ [key]: length })}
              onClear={() => set({ [key]: null })}
            />
          </Row>
        ))}
        <Row label="Composite">
          <MarkerField
            label="Composite marker"
            slot={slot}
            markers={markers.map(({ composite }) => composite)}
            onChange={(change, pace) =>
              onChange((marker) => marker && { ...marker, composite: change(marker.composite) }, pace)
            }
          />
          <Checkbox
            label="Overlay"
            value={valueOf('overlay')}
            onChange={(overlay) => set({ overlay, offset: null, repeatOffset: null })}
          />
        </Row>
      </Fold>
    </>
  );
}

/** A button that shows a marker, and opens the gallery and the marker's options. */
export function MarkerField(props: Props): ReactElement {
  const { label, slot, markers, onChange } = props;
  const type = shared(markers, (marker) => marker?.type ?? null);
  const present = markers.filter((marker) => marker !== null);
  const name = type === undefined ? 'Mixed' : type === null ? 'None' : markerType(type).name;
  const trigger = (
    <button type="button" className="field opener centred" aria-label={`${label}: ${name}`} title={`${label}: ${name}`}>
      {type === undefined ? (
        <span className="muted">{name}</span>
      ) : (
        <MarkerSample marker={present[0] ?? null} slot={slot} />
      )}
    </button>
  );
  return (
    <Popover title={`${label}: ${name}`} trigger={trigger}>
      <MarkerGallery
        slot={slot}
        type={type}
        onChange={(chosen) =>
          onChange((marker) => (chosen === null ? null : createMarker(chosen, { ...marker, type: chosen })))
        }
      />
      {present.length > 0 && <MarkerOptions {...props} markers={present} />}
    </Popover>
  );
}
