import type { ReactElement } from 'react';
import { boxAt, containsPoint, heightOf, transformBox, widthOf, type Box } from '../geometry/box';
import type { Point } from '../geometry/point';
import { toScreen, viewMatrix, type View } from '../store/view';
import type { Handle } from '../tools/select/handle';
import type { Controls } from '../tools/select/handles';
import { Circle, Group, Line, Rect } from './konva';
import { INK } from './palette';

/** Beyond this many in view, handles would hide the path; zooming in shows the rest. */
const MOST_HANDLES = 600;

const square = (side: number): { width: number; height: number; offsetX: number; offsetY: number } => ({
  width: side,
  height: side,
  offsetX: side / 2,
  offsetY: side / 2,
});

const SLANTED = [-3, -2.5, 6, -2.5, 3, 2.5, -6, 2.5];

function Knob({ handle: { look, isSelected }, at }: { handle: Handle; at: Point }): ReactElement {
  const paint = { ...at, stroke: INK.accent, strokeWidth: 1.25, fill: isSelected ? INK.accent : INK.paper };
  switch (look) {
    case 'corner':
    case 'vertex':
      return <Rect {...paint} {...square(8)} cornerRadius={1.5} />;
    case 'side':
      return <Rect {...paint} {...square(6)} cornerRadius={1.5} />;
    case 'typeblock':
      return <Rect {...paint} {...square(7)} cornerRadius={1.5} stroke={INK.frame} />;
    case 'rotate':
    case 'smooth':
      return <Circle {...paint} radius={4.5} />;
    case 'control':
      return <Circle {...paint} radius={3.5} fill={INK.accent} stroke={INK.paper} />;
    case 'shear-x':
    case 'shear-y':
      return <Line {...paint} points={SLANTED} closed strokeWidth={1} rotation={look === 'shear-y' ? 90 : 0} />;
    case 'construction':
      return <Rect {...paint} {...square(8)} rotation={45} fill={INK.construction} stroke={INK.paper} />;
  }
}

export function BoxOnScreen({ box, view, fill }: { box: Box; view: View; fill?: string }): ReactElement {
  const shown = transformBox(viewMatrix(view), box);
  return (
    <Rect
      x={shown.minX}
      y={shown.minY}
      width={widthOf(shown)}
      height={heightOf(shown)}
      stroke={INK.accent}
      strokeWidth={1}
      fill={fill}
    />
  );
}

export const pointsOnScreen = (view: View, ...points: Point[]): number[] =>
  points.map((p) => toScreen(view, p)).flatMap(({ x, y }) => [x, y]);

export function Handles({ controls: { frame, handles }, view }: { controls: Controls; view: View }): ReactElement {
  const screen = boxAt(0, 0, view.width, view.height);
  const inView = handles
    .filter(({ at, tether }) => tether ?? containsPoint(screen, toScreen(view, at)))
    .slice(0, MOST_HANDLES);
  return (
    <Group>
      {frame && <BoxOnScreen box={frame} view={view} />}
      {inView.map(
        ({ at, tether, look }, i) =>
          tether && (
            <Line
              key={i}
              points={pointsOnScreen(view, tether, at)}
              stroke={look === 'construction' ? INK.construction : INK.accent}
              strokeWidth={1}
              opacity={0.6}
            />
          ),
      )}
      {inView.map((handle, i) => (
        <Knob key={i} handle={handle} at={toScreen(view, handle.at)} />
      ))}
    </Group>
  );
}
