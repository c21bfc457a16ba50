import { useRef, useState, type CSSProperties, type ReactElement } from 'react';
import { HsvColorPicker, type HsvColor } from 'react-colorful';
import { inPlaceOf } from '../../edit/paints';
import { convertColour, fromHex, toCss, toHex } from '../../model/colour';
import type { Colour } from '../../model/paint';
import { endGesture } from '../../store/history';
import type { Pace } from '../../store/styling';
import { Choice, optionsFrom } from '../controls/Choices';
import { Field } from '../controls/Field';
import { NumberField } from '../controls/NumberFields';
import { Row } from '../controls/Section';
import { editor } from '../editor';
import { capitalised } from './common';

interface Props {
  readonly colour: Colour;
  readonly onChange: (colour: Colour, pace: Pace) => void;
}

const MODELS = optionsFrom<Colour['kind']>({ rgb: 'RGB', cmyk: 'CMYK', grey: 'Grey', hsb: 'HSB' });

/** Each channel's key, its letter, and the most that it is shown as. Only hue is also stored on that scale. */
// prettier-ignore
const CHANNELS: Readonly<Record<Colour['kind'], readonly (readonly [key: string, letter: string, most: number])[]>> = {
  rgb: [['red', 'R', 255], ['green', 'G', 255], ['blue', 'B', 255]],
  cmyk: [['cyan', 'C', 100], ['magenta', 'M', 100], ['yellow', 'Y', 100], ['black', 'K', 100]],
  grey: [['grey', 'G', 100]],
  hsb: [['hue', 'H', 360], ['saturation', 'S', 100], ['brightness', 'B', 100]],
};

const scaleOf = (key: string, most: number): number => (key === 'hue' ? 1 : most);
const channelOf = (colour: Colour, key: string): number => Reflect.get(colour, key) as number;

/** With whole numbers in its fields. */
function tidied(colour: Colour): Colour {
  const channels = CHANNELS[colour.kind].map(([key, , most]) => [
    key,
    Math.round(channelOf(colour, key) * scaleOf(key, most)) / scaleOf(key, most),
  ]);
  return { ...colour, ...Object.fromEntries(channels) };
}

function toHsv(colour: Colour): HsvColor {
  const { hue, saturation, brightness } = convertColour(colour, 'hsb') as Extract<Colour, { kind: 'hsb' }>;
  return { h: hue, s: saturation * 100, v: brightness * 100 };
}

function ColourArea({ colour, onChange }: Props): ReactElement {
  // A grey has no hue and black no saturation, so the handles keep their own places while the colour is theirs.
  const [picked, setPicked] = useState<{ hsv: HsvColor; hex: string } | null>(null);
  const isHeld = useRef(false);
  function pick(hsv: HsvColor): void {
    const next = tidied(
      inPlaceOf(colour, { kind: 'hsb', hue: hsv.h % 360, saturation: hsv.s / 100, brightness: hsv.v / 100, alpha: 1 }),
    );
    setPicked({ hsv, hex: toHex(next) });
    onChange(next, 'preview');
  }
  const hold = (): void => void (isHeld.current = true);
  return (
    <HsvColorPicker
      color={picked?.hex === toHex(colour) ? picked.hsv : toHsv(colour)}
      onPointerDownCapture={hold}
      onKeyDownCapture={hold}
      onChange={(hsv) => isHeld.current && pick(hsv)}
      onChangeEnd={(hsv) => {
        isHeld.current = false;
        pick(hsv);
        endGesture(editor);
      }}
    />
  );
}

/** Sets one channel that runs from 0 to 1, over a track that shows its effect. */
function ChannelSlider({
  label,
  channel,
  colour,
  onChange,
}: Props & { label: string; channel: 'alpha' | 'grey' }): ReactElement {
  const at = (value: number): Colour => ({ ...colour, [channel]: value });
  const release = (): void => endGesture(editor);
  return (
    <input
      type="range"
      className="channel-slider"
      aria-label={label}
      style={{ '--paint': `linear-gradient(to right, ${toCss(at(0))}, ${toCss(at(1))})` } as CSSProperties}
      value={Math.round(channelOf(colour, channel) * 100)}
      onChange={({ target }) => onChange(at(target.valueAsNumber / 100), 'preview')}
      onPointerUp={release}
      onPointerCancel={release}
      onKeyUp={release}
      onBlur={release}
    />
  );
}

/** A colour, in its own model. A suggestion is only where the controls start from, when there is no colour yet. */
export function ColourEditor({ colour, isSuggestion, onChange }: Props & { isSuggestion: boolean }): ReactElement {
  function setHex(text: string): string | void {
    const typed = fromHex(text);
    if (!typed) return 'Type a colour such as #3366cc.';
    onChange(inPlaceOf(colour, typed), 'commit');
  }
  return (
    <>
      {colour.kind === 'grey' ? (
        <ChannelSlider label="Lightness" channel="grey" colour={colour} onChange={onChange} />
      ) : (
        <ColourArea colour={colour} onChange={onChange} />
      )}
      <ChannelSlider label="Opacity slider" channel="alpha" colour={colour} onChange={onChange} />
      <Row>
        <Choice
          label="Colour model"
          value={colour.kind}
          options={MODELS}
          onChange={(kind) => onChange(convertColour(colour, kind), 'commit')}
        />
        <Field label="Hex" placeholder="Hex" value={isSuggestion ? '' : toHex(colour)} onEnter={setHex} />
        <NumberField
          label="Opacity"
          suffix="%"
          min={0}
          max={100}
          value={Math.round(colour.alpha * 1000) / 10}
          onChange={(percent, pace) => onChange({ ...colour, alpha: percent / 100 }, pace)}
        />
      </Row>
      <div className="channels">
        <Row>
          {CHANNELS[colour.kind].map(([key, letter, most]) => (
            <NumberField
              key={key}
              label={capitalised(key)}
              prefix={letter}
              min={0}
              max={most}
              value={isSuggestion ? null : Math.round(channelOf(colour, key) * scaleOf(key, most) * 10) / 10}
              onChange={(shown, pace) =>
                onChange({ ...colour, [key]: key === 'hue' ? shown % 360 : shown / most }, pace)
              }
            />
          ))}
        </Row>
      </div>
    </>
  );
}
