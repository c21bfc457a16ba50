import { RadioGroup } from 'radix-ui';
import { useState, type ReactElement } from 'react';
import { pathData } from '../../export/svg/attributes';
import { heightOf, unionOf, widthOf } from '../../geometry/box';
import { outlineBox } from '../../geometry/outline';
import { lineTo } from '../../geometry/piece';
import { ORIGIN, point } from '../../geometry/point';
import { bp } from '../../geometry/units';
import { markerType } from '../../model/markerTypes';
import { createMarker, DEFAULT_STROKE, type Marker, type MarkerSlot } from '../../model/stroke';
import { ARROWS } from '../../scene/markers/arrows';
import { BRACKETS } from '../../scene/markers/brackets';
import { CAPS } from '../../scene/markers/caps';
import type { Family } from '../../scene/markers/drawing';
import { HEARTS } from '../../scene/markers/hearts';
import { HOOKS_AND_CUSPS } from '../../scene/markers/hooks';
import { LEAF_CAPS } from '../../scene/markers/leafCaps';
import { PLOT_MARKS } from '../../scene/markers/plotMarks';
import { SCISSORS } from '../../scene/markers/scissors';
import { SIZED_SHAPES } from '../../scene/markers/sizedShapes';
import { STARS } from '../../scene/markers/stars';
import { placeTips } from '../../scene/tips';

const typesIn = (...families: Family[]): number[] => families.flatMap((family) => Object.keys(family).map(Number));

const CAP_TYPES = typesIn(CAPS, LEAF_CAPS);

const SHELVES: Readonly<Record<string, readonly number[]>> = {
  Common: [94, 7, 1, 2, 44, 39, 6, 9, 10],
  Arrows: typesIn(ARROWS),
  'Brackets and bars': typesIn(BRACKETS),
  'Hooks and cusps': typesIn(HOOKS_AND_CUSPS),
  'Plot marks': typesIn(PLOT_MARKS),
  'Stars and crosses': typesIn(STARS),
  'With a width of their own': typesIn(SIZED_SHAPES),
  'Caps for thick lines': CAP_TYPES,
  'Hearts and scissors': typesIn(HEARTS, SCISSORS),
};

const [WIDTH, HEIGHT] = [40, 22];
const TRACK = { start: point(-WIDTH, 0), segments: [lineTo(ORIGIN)], closed: false };

/** A marker on a short line, at a size that shows its shape. */
export function MarkerSample({ marker, slot }: { marker: Marker | null; slot: MarkerSlot }): ReactElement {
  // A cap is as wide as its line, so it needs a thick one.
  const pen = marker && CAP_TYPES.includes(marker.type) ? 5 : 1;
  const sample = marker && createMarker(marker.type, { reversed: marker.reversed, repeat: Math.min(marker.repeat, 3) });
  const tips = placeTips(TRACK, { ...DEFAULT_STROKE, width: bp(pen), endMarker: sample });
  const box = unionOf(tips.map(({ outline }) => outlineBox(outline)));
  const scale = box ? Math.min(1.5, (HEIGHT - 4) / heightOf(box), (WIDTH - 10) / widthOf(box)) : 1.5;
  const [width, height] = [WIDTH / scale, HEIGHT / scale];
  const left = slot === 'midMarker' ? -width / 2 : Math.max(0, box?.maxX ?? 0) + 2 / scale - width;
  return (
    <svg
      width={WIDTH}
      height={HEIGHT}
      viewBox={`${left} ${-height / 2} ${width} ${height}`}
      className={slot}
      fill="currentColor"
      aria-hidden
    >
      <path
        d={`M${left} 0H${slot === 'midMarker' ? -left : 0}`}
        stroke="currentColor"
        strokeWidth={pen}
        opacity={marker ? 1 : 0.35}
      />
      {tips.map(({ outline, shape }, i) => (
        <path key={i} d={pathData(outline, 2)} fillRule={shape.rule} />
      ))}
    </svg>
  );
}

interface Props {
  readonly slot: MarkerSlot;
  /** Null is no marker, and undefined several kinds. */
  readonly type: number | null | undefined;
  readonly onChange: (type: number | null) => void;
}

/** Every kind of marker, by family. */
export function MarkerGallery({ slot, type, onChange }: Props): ReactElement {
  const [query, setQuery] = useState('');
  const words = query.toLowerCase().split(/\s+/).filter(Boolean);
  const shelves = Object.entries(SHELVES)
    .map(([title, types]): [string, (number | null)[]] => {
      const isWanted = (id: number): boolean =>
        words.every((word) => `${markerType(id).name} ${title}`.toLowerCase().includes(word));
      if (title === 'Common') return [title, words.length > 0 ? [] : [null, ...types]];
      // Each marker shows once, so the common ones come under their families only in a search.
      return [title, types.filter((id) => (words.length > 0 ? isWanted(id) : !SHELVES.Common!.includes(id)))];
    })
    .filter(([, types]) => types.length > 0);
  return (
    <>
      <input
        type="search"
        className="input"
        aria-label="Find a marker"
        placeholder="Find a marker"
        value={query}
        onChange={({ target }) => setQuery(target.value)}
      />
      <RadioGroup.Root
        className="gallery"
        aria-label="Kind of marker"
        value={type === undefined ? '' : String(type ?? 0)}
        onValueChange={(id) => onChange(Number(id) || null)}
      >
        {shelves.map(([title, types]) => (
          <div key={title}>
            <p className="caption">{title}</p>
            {types.map((id) => {
              const name = id ? markerType(id).name : 'None';
              return (
                <RadioGroup.Item key={name} value={String(id ?? 0)} aria-label={name} title={name}>
                  {id ? <MarkerSample marker={createMarker(id)} slot={slot} /> : name}
                </RadioGroup.Item>
              );
            })}
          </div>
        ))}
        {shelves.length === 0 && <p className="caption">No marker has that name.</p>}
      </RadioGroup.Root>
    </>
  );
}
