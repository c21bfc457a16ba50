import { DiamondPlus, Scissors, Trash2 } from 'lucide-react';
import type { ReactElement } from 'react';
import { remove } from '../../commands/editing';
import * as paths from '../../commands/paths';
import { moveVertices, verticesOf } from '../../edit/paths/points';
import { editPaths } from '../../edit/points';
import { subtract, type Point } from '../../geometry/point';
import type { Path } from '../../model/objects';
import { basePath } from '../../model/tree';
import { shapeInPoints } from '../../store/derived';
import type { Icon } from '../controls/CommandButton';
import { Row, Section } from '../controls/Section';
import { useEditor } from '../editor';
import { Action, CommandIcons, edit, Glyph, PointRow, type IconCommands } from './common';

const drawn =
  (line: string): Icon =>
  () => <Glyph line={line} />;

const POINT_COMMANDS: IconCommands = [
  [paths.makeCorner, drawn('M2 14L7 6M9 6L14 14M6.5 3h3v3h-3z')],
  [paths.makeSmooth, drawn('M2 14Q2 5 6.5 4.5M9.5 4.5Q14 5 14 14M6.5 3h3v3h-3z')],
  [paths.addPoint, DiamondPlus],
  [paths.breakPath, Scissors],
  [remove, Trash2],
];

const ENDS = 'M1 12h3v3h-3zM12 1h3v3h-3z';
const SEGMENT_COMMANDS: IconCommands = [
  [paths.makeLines, drawn(`${ENDS}M4 12L12 4`)],
  [paths.makeCurves, drawn(`${ENDS}M2.5 12Q2.5 2.5 12 2.5`)],
  [paths.makeGaps, drawn(`${ENDS}M5.5 10.5l1 -1M9.5 6.5l1 -1`)],
];

/** Gives each of the points a coordinate. Two that are one point of a loop move only once. */
const placeVertices = (path: Path, indices: readonly number[], change: Partial<Point>): Path =>
  indices.reduce((moved, index) => {
    const at = verticesOf(moved)[index]?.point;
    return at ? moveVertices(moved, [index], subtract({ ...at, ...change }, at)) : moved;
  }, path);

export function PointsSection(): ReactElement {
  const [shape, indices] = useEditor((state) => [shapeInPoints(state), state.points] as const);
  const vertices = shape ? verticesOf(basePath(shape)) : [];
  const points = (indices ?? []).flatMap((index) => vertices[index]?.point ?? []);
  return (
    <Section title="Points" actions={<Action command={paths.editPoints} label="Done" />}>
      {points.length === 0 ? (
        <p className="muted">Click a point, or drag round several.</p>
      ) : (
        <>
          <PointRow
            label="Position"
            points={points}
            onChange={(change, pace) =>
              edit(
                editPaths((path) => placeVertices(path, indices ?? [], change)),
                pace,
              )
            }
          />
          <Row label="Point">
            <CommandIcons commands={POINT_COMMANDS} />
          </Row>
          <Row label="Segment">
            <CommandIcons commands={SEGMENT_COMMANDS} />
          </Row>
        </>
      )}
      <Row label="Path">
        <Action command={paths.close} label="Close" />
        <Action command={paths.open} label="Open" />
        <Action command={paths.reverse} label="Reverse" />
      </Row>
    </Section>
  );
}
