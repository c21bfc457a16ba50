import { readFileSync } from 'node:fs';
import { Path2D } from '@napi-rs/canvas';
import { describe, expect, test } from 'vitest';
import { boxAt, unionOf } from '../../../src/geometry/box';
import { outlineBox, type FillRule } from '../../../src/geometry/outline';
import type { Unit } from '../../../src/geometry/units';
import { MARKER_TYPES } from '../../../src/model/markerTypes';
import { markerShape } from '../../../src/scene/markers/markerShape';
import { differingPixels, inkOf, pixelOf } from '../../support/ink';
import { corpusPath, lacks } from '../../support/needs';

type Row = [id: string, unit: Unit, pen: string, size: string, width: string, rule: FillRule, outline: string];

/** In other storage units FlowframTk distorts a few markers. Ajar gives each its bp shape, whatever the unit. */
const readRows = (): Row[] =>
  readFileSync(corpusPath('markers.tsv'), 'utf8')
    .trim()
    .split('\n')
    .slice(1)
    .map((line) => line.split('\t') as Row)
    .filter(([, unit]) => unit === 'bp');

/** The table has three decimals, so a closer look would show only their rounding. */
const SMALLEST_VIEW = boxAt(-1, -1, 2, 2);

/** Scissors are freehand, and are drawn here through fewer points. */
const FREEHAND = [65, 66, 67, 68];

/** Two areas agree to within 0.02 bp, or 1/400 of the marker's extent if that is more. Freehand ones get twice that. */
function differences([id, , pen, size, width, rule, outline]: Row): number {
  const metrics = { size: +size, width: width === '-' ? +size : +width, pen: +pen };
  const shape = markerShape(+id, metrics);
  const measured = { path: new Path2D(outline), rule };
  const [minX, minY, maxX, maxY] = measured.path.computeTightBounds();
  const box = unionOf([outlineBox(shape.outline), { minX, minY, maxX, maxY }, SMALLEST_VIEW])!;
  const tolerance = Math.max(0.02, pixelOf(box)) * (FREEHAND.includes(+id) ? 2 : 1);
  return differingPixels(inkOf(shape.outline, shape.rule), measured, box, tolerance);
}

describe.skipIf(lacks('markers against their measured outlines', 'corpus'))('measured outlines', () => {
  test.each(MARKER_TYPES)('$id, $name, covers what FlowframTk covers', ({ id }) => {
    const rows = readRows().filter((row) => +row[0] === id);
    expect(rows.length).toBeGreaterThanOrEqual(6);
    expect(rows.filter((row) => differences(row) > 0).map((row) => row.slice(1, 5).join(' '))).toEqual([]);
  });

  test('the comparison notices a size that is 2% out', () => {
    const [id, unit, pen, size, ...rest] = readRows()[0]!;
    expect(differences([id, unit, pen, String(1.02 * +size), ...rest])).toBeGreaterThan(0);
  });
});
