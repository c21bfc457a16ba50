import { ArrowUp, Dot } from 'lucide-react';
import { Toolbar } from 'radix-ui';
import { useEffect, useRef, useState, type CSSProperties, type ReactElement } from 'react';
import { coloursIn, convertPaint, inPlaceOf, isColour, paintKindOf, type PaintKind } from '../../edit/paints';
import { toCss, toHex } from '../../model/colour';
import {
  BLACK,
  COMPASS,
  isGradient,
  NO_PAINT,
  type Colour,
  type Compass,
  type Gradient,
  type Paint,
  type Stop,
} from '../../model/paint';
import type { Pace } from '../../store/styling';
import { Checkbox, optionsFrom, Segmented, type Option } from '../controls/Choices';
import { Popover } from '../controls/Popover';
import { ColourEditor } from './ColourEditor';
import { capitalised, useMemory } from './common';
import { QUIET_SWATCHES, XCOLOR_SWATCHES, type Swatch } from './swatches';

interface Props {
  readonly label: string;
  /** Undefined where the selected objects differ. */
  readonly value: Paint | undefined;
  readonly onChange: (paint: Paint, pace: Pace) => void;
  /** What having no paint is called. */
  readonly noneLabel?: string;
  /** The colour to start from when there is none. */
  readonly firstColour?: Colour;
}

const KINDS: Readonly<Record<PaintKind, string>> = {
  none: 'None',
  colour: 'Solid',
  linear: 'Linear',
  radial: 'Radial',
};

// prettier-ignore
const PLACES = {
  nw: 'top left', n: 'top', ne: 'top right', w: 'left', centre: 'center', e: 'right',
  sw: 'bottom left', s: 'bottom', se: 'bottom right',
} as const;

function cssOf(paint: Paint): string {
  const stop = (colour: Stop): string => (colour.kind === 'none' ? 'transparent' : toCss(colour));
  if (!isGradient(paint)) return `linear-gradient(${stop(paint)}, ${stop(paint)})`;
  const stops = [paint.start, ...coloursIn(paint.mid ?? NO_PAINT), paint.end].map(stop).join();
  return paint.kind === 'linear'
    ? `linear-gradient(to ${PLACES[paint.towards]}, ${stops})`
    : `radial-gradient(at ${PLACES[paint.from]}, ${stops})`;
}

function Chip({ paint }: { paint: Paint }): ReactElement {
  return (
    <span
      className={paint.kind === 'none' ? 'chip none' : 'chip'}
      style={{ '--paint': cssOf(paint) } as CSSProperties}
    />
  );
}

function Swatches({
  label,
  swatches,
  onPick,
}: {
  label: string;
  swatches: readonly Swatch[];
  onPick: (colour: Colour) => void;
}): ReactElement {
  return (
    <div>
      <p className="caption">{label}</p>
      <Toolbar.Root className="swatches" aria-label={label}>
        {swatches.map(({ name, colour }, i) => (
          <Toolbar.Button key={i} aria-label={name} title={name} onClick={() => onPick(colour)}>
            <Chip paint={colour} />
          </Toolbar.Button>
        ))}
      </Toolbar.Root>
    </div>
  );
}

type StopName = 'start' | 'mid' | 'end';

function compassOptions({ kind }: Gradient): Option<Compass | 'centre'>[] {
  const places = (Object.keys(PLACES) as (keyof typeof PLACES)[]).filter(
    (place) => kind === 'radial' || place !== 'centre',
  );
  return places.map((value) => ({
    value,
    label: value === 'centre' ? 'Centre' : capitalised(PLACES[value]),
    icon:
      kind === 'radial' || value === 'centre' ? (
        <Dot size={18} />
      ) : (
        <ArrowUp size={13} style={{ rotate: `${45 * COMPASS.indexOf(value)}deg` }} />
      ),
  }));
}

interface GradientProps {
  readonly gradient: Gradient;
  readonly stop: StopName;
  readonly onChoose: (stop: StopName) => void;
  readonly onChange: (gradient: Gradient) => void;
}

function GradientRows({ gradient, stop, onChoose, onChange }: GradientProps): ReactElement {
  const stops = (['start', 'mid', 'end'] as const).flatMap((value) => {
    const colour = gradient[value];
    return colour ? { value, label: `${capitalised(value)} colour`, icon: <Chip paint={colour} /> } : [];
  });
  function setMid(isWanted: boolean): void {
    onChange({ ...gradient, mid: isWanted ? (coloursIn(gradient)[0] ?? BLACK) : null });
    onChoose(isWanted ? 'mid' : 'start');
  }
  return (
    <div className="gradient">
      <div className="gradient-stops">
        <Chip paint={{ ...gradient, kind: 'linear', towards: 'e' }} />
        <Segmented label="Colour to change" value={stop} options={stops} onChange={onChoose} />
        <Checkbox label="Mid colour" value={gradient.mid !== null} onChange={setMid} />
      </div>
      <div className={`compass ${gradient.kind}`}>
        <Segmented
          label={gradient.kind === 'linear' ? 'Towards' : 'From'}
          columns={3}
          value={gradient.kind === 'linear' ? gradient.towards : gradient.from}
          options={compassOptions(gradient)}
          onChange={(place) =>
            onChange(
              gradient.kind === 'radial' ? { ...gradient, from: place } : { ...gradient, towards: place as Compass },
            )
          }
        />
      </div>
    </div>
  );
}

const MOST_RECENT = 10;

/** Gives a function that notes a paint. The colours of the last one noted become recent when the editor closes. */
function useRecording(): (paint: Paint) => void {
  const last = useRef<Paint>(NO_PAINT);
  useEffect(
    () => () =>
      useMemory.setState(({ recentColours }) => {
        const all = [...coloursIn(last.current), ...recentColours];
        const distinct = all.filter((colour, i) => all.findIndex((other) => toCss(other) === toCss(colour)) === i);
        return { recentColours: distinct.slice(0, MOST_RECENT) };
      }),
    [],
  );
  return (paint) => void (last.current = paint);
}

function PaintEditor({ value, onChange, firstColour = BLACK }: Props): ReactElement {
  const [chosenStop, setStop] = useState<StopName>('start');
  const recentColours = useMemory((memory) => memory.recentColours);
  const record = useRecording();
  const paint = value ?? NO_PAINT;
  const stop = isGradient(paint) && paint[chosenStop] ? chosenStop : 'start';
  const colour = isGradient(paint) ? (paint[stop] ?? NO_PAINT) : paint;

  function setPaint(next: Paint, pace: Pace = 'commit'): void {
    record(next);
    onChange(next, pace);
  }
  const setColour = (next: Colour, pace?: Pace): void =>
    setPaint(isGradient(paint) ? { ...paint, [stop]: next } : next, pace);
  const pick = (picked: Colour): void => setColour(inPlaceOf(isColour(colour) ? colour : BLACK, picked));
  return (
    <>
      <Segmented
        label="Kind of paint"
        value={value && paintKindOf(value)}
        options={optionsFrom(KINDS)}
        onChange={(kind) => setPaint(convertPaint(paint, kind, firstColour))}
      />
      {isGradient(paint) && <GradientRows gradient={paint} stop={stop} onChoose={setStop} onChange={setPaint} />}
      <ColourEditor
        colour={isColour(colour) ? colour : firstColour}
        isSuggestion={!isColour(colour)}
        onChange={setColour}
      />
      <Swatches label="Quiet colours" swatches={QUIET_SWATCHES} onPick={pick} />
      <Swatches label="xcolor" swatches={XCOLOR_SWATCHES} onPick={pick} />
      {recentColours.length > 0 && (
        <Swatches
          label="Recent"
          swatches={recentColours.map((recent) => ({ name: toHex(recent), colour: recent }))}
          onPick={setColour}
        />
      )}
    </>
  );
}

function describe(paint: Paint | undefined, noneLabel: string): string {
  if (!paint || paint.kind === 'none') return paint ? noneLabel : 'Mixed';
  if (isGradient(paint)) return `${KINDS[paint.kind]} gradient`;
  const named = XCOLOR_SWATCHES.find(({ colour }) => toHex(colour) === toHex(paint));
  return named ? capitalised(named.name) : toHex(paint);
}

/** A button that shows a paint, and opens its editor. */
export function PaintField(props: Props): ReactElement {
  const { label, value, noneLabel = 'None' } = props;
  const description = describe(value, noneLabel);
  const trigger = (
    <button type="button" className="field opener" aria-label={`${label}: ${description}`}>
      {value && <Chip paint={value} />}
      <span className={value && value.kind !== 'none' ? undefined : 'muted'}>{description}</span>
      {value && isColour(value) && value.alpha < 1 && (
        <span className="muted aside">{Math.round(value.alpha * 100)}%</span>
      )}
    </button>
  );
  return (
    <Popover title={label} trigger={trigger}>
      <PaintEditor {...props} />
    </Popover>
  );
}
