import type { ReactElement } from 'react';
import { coincide, direction, perpendicular, point, subtract, type Point } from '../geometry/point';
import type { EditorState, SnapKind, SnapMark } from '../store/state';
import { toScreen, type View } from '../store/view';
import { BoxOnScreen, pointsOnScreen } from './Handles';
import { Circle, Group, Label, Line, Tag, Text } from './konva';
import { CANVAS_FONT, INK } from './palette';

const PLUS = [-5, 0, 5, 0, 0, 0, 0, -5, 0, 5];
const CROSS = [-4, -4, 4, 4, 0, 0, 4, -4, -4, 4];

/** The sign for each kind of catch, as in drafting programs, and its name. */
const SIGNS: Readonly<Record<SnapKind, { points: number[]; closed?: boolean; name?: string }>> = {
  grid: { points: PLUS },
  angle: { points: PLUS },
  guide: { points: PLUS, name: 'guide' },
  vertex: { points: [-5, -5, 5, -5, 5, 5, -5, 5], closed: true, name: 'vertex' },
  midpoint: { points: [0, -6, 6, 4, -6, 4], closed: true, name: 'midpoint' },
  centre: { points: [0, -6, 6, 0, 0, 6, -6, 0], closed: true, name: 'centre' },
  intersection: { points: CROSS, name: 'intersection' },
  perpendicular: { points: [-5, 5, 5, 5, 0, 5, 0, -5], name: 'perpendicular' },
  tangent: { points: PLUS, name: 'tangent' },
  path: { points: [-4, -4, 4, -4, -4, 4, 4, 4], closed: true, name: 'on path' },
};

const SNAP_LINE = { stroke: INK.snap, strokeWidth: 1 };

function Mark({ mark, view }: { mark: SnapMark; view: View }): ReactElement {
  if ('at' in mark) {
    const { name, ...sign } = SIGNS[mark.kind];
    return (
      <Group {...toScreen(view, mark.at)}>
        <Line {...sign} {...SNAP_LINE} strokeWidth={1.5} />
        {name && <Text text={name} x={9} y={-17} fontSize={11} fontFamily={CANVAS_FONT} fill={INK.snap} />}
      </Group>
    );
  }
  const across = perpendicular(direction(subtract(mark.to, mark.from)) ?? point(1, 0));
  const ticks = mark.kind === 'gap' ? [mark.from, mark.to] : [];
  return (
    <Group>
      <Line
        points={pointsOnScreen(view, mark.from, mark.to)}
        {...SNAP_LINE}
        dash={mark.kind === 'line' ? [4, 3] : undefined}
      />
      {ticks.map((end, i) => (
        <Line
          key={i}
          {...toScreen(view, end)}
          points={[-4 * across.x, -4 * across.y, 4 * across.x, 4 * across.y]}
          {...SNAP_LINE}
        />
      ))}
    </Group>
  );
}

function Readout({ text, at }: { text: string; at: Point }): ReactElement {
  return (
    <Label x={at.x + 16} y={at.y + 18}>
      <Tag fill={INK.readout} cornerRadius={4} opacity={0.9} />
      <Text text={text} padding={5} fontSize={11} fontFamily={CANVAS_FONT} fill={INK.paper} />
    </Label>
  );
}

type Props = Pick<EditorState, 'feedback' | 'view' | 'pointer' | 'pointerByKeys'>;

export function ToolFeedback({ feedback, view, pointer, pointerByKeys }: Props): ReactElement {
  const { marquee, snaps, handles, ports, readout } = feedback;
  return (
    <Group>
      {marquee && <BoxOnScreen box={marquee} view={view} fill={INK.accentWash} />}
      {snaps?.map((mark, i) => (
        <Mark key={i} mark={mark} view={view} />
      ))}
      {handles?.map(([vertex, handle], i) => (
        <Group key={i}>
          <Line points={pointsOnScreen(view, vertex, handle)} stroke={INK.accent} strokeWidth={1} />
          <Circle {...toScreen(view, handle)} radius={3} fill={INK.accent} />
        </Group>
      ))}
      {ports?.points.map((port, i) => (
        <Circle
          key={i}
          {...toScreen(view, port)}
          radius={4}
          stroke={INK.accent}
          strokeWidth={1.25}
          fill={ports.active && coincide(port, ports.active) ? INK.accent : INK.paper}
        />
      ))}
      {pointer && pointerByKeys && (
        <Line
          {...toScreen(view, pointer)}
          points={PLUS.map((value) => 2.4 * value)}
          stroke={INK.readout}
          strokeWidth={1}
        />
      )}
      {pointer && readout && <Readout text={readout} at={toScreen(view, pointer)} />}
    </Group>
  );
}
