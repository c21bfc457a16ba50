import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { DASH_NAMES, dashNameOf, namedDash, parseDashes, withPen } from '../../src/edit/dashes';
import { intactPreset, resizeDetail } from '../../src/edit/diagram/details';
import { boxShape } from '../../src/edit/diagram/presets';
import { withDeclaration } from '../../src/edit/fonts';
import { gridAlong, withDivisions, withSpacing } from '../../src/edit/grids';
import { convertPaint, inPlaceOf, paintKindOf } from '../../src/edit/paints';
import { addPattern, addSymmetry } from '../../src/edit/paths/constructions';
import { changeConstructions, linkFor, mostReplicas, withReplicas } from '../../src/edit/paths/constructionValues';
import { moveEdgeTo, ownAngle, resizeTo, turnTo } from '../../src/edit/placement';
import { frameAround, selectedObjects, soleSelected, type Edit, type Snapshot } from '../../src/edit/snapshot';
import { problemWithTags } from '../../src/edit/tags';
import { boxAt } from '../../src/geometry/box';
import { IDENTITY } from '../../src/geometry/matrix';
import { point } from '../../src/geometry/point';
import { bp, degrees, pt } from '../../src/geometry/units';
import { squareGrid } from '../../src/model/grid';
import type { DrawingObject, RotationalPattern, Symmetric } from '../../src/model/objects';
import { BLACK, rgb } from '../../src/model/paint';
import { toOutline } from '../../src/model/pathGeometry';
import { createPicture } from '../../src/model/picture';
import { DEFAULT_STROKE } from '../../src/model/stroke';
import { withTies } from '../../src/model/ties';
import { basePath } from '../../src/model/tree';
import { snapToGrid } from '../../src/scene/grid';
import { anyPaint } from '../support/arbitraries';
import { circle, label, path, square } from '../support/objects';
import { context } from '../support/painting';

const selecting = (...objects: DrawingObject[]): Snapshot => ({
  picture: createPicture(objects),
  scope: [],
  selection: objects.map(({ id }) => id),
});
const edited = (edit: Edit, object: DrawingObject) => soleSelected(edit(selecting(object), context))!;
const frameAfter = (edit: Edit, ...objects: DrawingObject[]) =>
  frameAround(selectedObjects(edit(selecting(...objects), context)), context);

describe('place and size', () => {
  test('several objects move and stretch as one box', () => {
    const objects = [square(10, 10, 10), square(30, 20, 20)];
    expect(frameAfter(moveEdgeTo('y', 0), ...objects)).toEqual(boxAt(10, 0, 40, 30));
    expect(frameAfter(resizeTo('x', 80, false), ...objects)).toEqual(boxAt(10, 10, 80, 30));
    expect(frameAfter(resizeTo('x', 80, true), ...objects)).toEqual(boxAt(10, 10, 80, 60));
  });

  test('a level line cannot be given a height', () => {
    const line = path('0,0 L10,0');
    expect(edited(resizeTo('y', 5, true), line)).toBe(line);
  });

  test('a line or a rectangle ends at the angle asked for, whatever its angle before', () => {
    const shapes = [path('0,0 L10,5'), square(0, 0, 10), path('0,0 L0,5 L9,5 L9,0 L0,0 closed')];
    const angle = fc.double({ min: -1.5, max: 1.5, noNaN: true });
    fc.assert(
      fc.property(fc.constantFrom(...shapes), angle, angle, (shape, first, second) => {
        expect(ownAngle(edited(turnTo(second), edited(turnTo(first), shape)))).toBeCloseTo(second, 6);
      }),
      { seed: 1 },
    );
  });

  test('an upright rectangle has no turn whichever way round it runs, and a circle has no angle', () => {
    expect(ownAngle(square(0, 0, 10))).toBeCloseTo(0);
    expect(ownAngle(path('0,0 L0,5 L9,5 L9,0 L0,0 closed'))).toBeCloseTo(0);
    expect(ownAngle(circle(0, 0, 5))).toBeNull();
  });

  test('a rounded rectangle keeps its box under a new radius', () => {
    const geometry = boxShape('rounded', { matrix: IDENTITY, width: 40, height: 20 }, 2);
    const rounded = withTies({ ...square(0, 0, 1), ...geometry }, { preset: { kind: 'rounded', size: 2 } });
    for (const size of [0, 5, 50]) {
      expect(intactPreset(edited(resizeDetail('rounded', size), rounded))).toEqual({ kind: 'rounded', size });
      expect(frameAfter(resizeDetail('rounded', size), rounded)).toEqual(boxAt(0, 0, 40, 20));
    }
  });
});

describe('dashes', () => {
  test.each(DASH_NAMES)('%s keeps its name under another width and cap', (name) => {
    const stroke = { ...DEFAULT_STROKE, dash: namedDash(name, DEFAULT_STROKE) };
    expect(dashNameOf(withPen(withPen(stroke, { width: bp(6) }), { cap: 'butt' }))).toBe(name);
  });

  test("a pattern of the user's own stays as it is", () => {
    const dash = { lengths: [7, 1], offset: 2 };
    expect(withPen({ ...DEFAULT_STROKE, dash }, { width: bp(6) }).dash).toBe(dash);
  });

  test('a list takes units and decimal commas', () => {
    expect(parseDashes('3 1,5', 'bp')).toEqual([3, 1.5]);
    expect(parseDashes('1 in, 2; 3bp,4', 'bp')).toEqual([72, 2, 3, 4]);
    for (const text of ['0 0', '3 -1', '3 wide', 'x']) expect(parseDashes(text, 'bp')).toBeNull();
  });
});

describe('paints', () => {
  test('any paint can become any kind', () => {
    const kinds = fc.constantFrom('none', 'colour', 'linear', 'radial');
    fc.assert(
      fc.property(anyPaint, kinds, (paint, kind) => paintKindOf(convertPaint(paint, kind, BLACK)) === kind),
      { seed: 1 },
    );
  });

  test('a picked colour takes the model and alpha of the old one, unless grey cannot hold it', () => {
    const ink = { kind: 'cmyk', cyan: 1, magenta: 0, yellow: 0, black: 0, alpha: 0.5 } as const;
    expect(inPlaceOf(ink, rgb(1, 0, 0))).toEqual({ ...ink, cyan: 0, magenta: 1, yellow: 1 });
    expect(inPlaceOf({ kind: 'grey', grey: 1, alpha: 1 }, BLACK).kind).toBe('grey');
    expect(inPlaceOf({ kind: 'grey', grey: 1, alpha: 1 }, rgb(1, 0, 0))).toEqual(rgb(1, 0, 0));
  });
});

test('the screen font follows a declaration only in what that changes', () => {
  const font = { family: 'Palatino', weight: 'medium', shape: 'upright', size: pt(13) } as const;
  const text = label('a', { font });
  expect(withDeclaration(text, 'series', '\\bfseries', 10).font).toEqual({ ...font, weight: 'bold' });
  expect(withDeclaration(text, 'size', '\\Large\\itshape', 10).font).toEqual({
    ...font,
    shape: 'italic',
    size: pt(14.4),
  });
});

describe('constructions', () => {
  const rosette = addPattern(square(0, 0, 10), 'rotational') as RotationalPattern;

  test('a full circle stays full, and a fan keeps its angle', () => {
    expect(withReplicas(rosette, 11)).toMatchObject({ replicas: 11, angle: degrees(30) });
    expect(withReplicas({ ...rosette, replicas: 4, angle: degrees(-90) }, 8)).toMatchObject({ angle: degrees(-45) });
    expect(withReplicas({ ...rosette, angle: degrees(10) }, 11)).toMatchObject({ angle: degrees(10) });
  });

  test('a larger shape may have fewer copies, but never fewer than it has', () => {
    const zigzag = path(`0,0 ${'L1,1 L2,0 '.repeat(500)}`);
    expect(mostReplicas(selecting(rosette), 'rotational')).toBe(5000);
    expect(mostReplicas(selecting({ ...rosette, shape: zigzag }), 'rotational')).toBe(99);
    expect(mostReplicas(selecting({ ...rosette, shape: zigzag, replicas: 300 }), 'rotational')).toBe(300);
  });

  test('an end that is anchored moves on to the axis', () => {
    const symmetric = addSymmetry(path('0,0 L10,10')) as Symmetric;
    const anchor = changeConstructions('symmetric', (link) => ({ join: linkFor(link, 'join', 'anchored') }));
    expect(basePath(edited(anchor, symmetric) as Symmetric).segments[0]!.to.x).toBeCloseTo(symmetric.axisStart.x);
  });
});

describe('grids', () => {
  test('a square grid stays square, and an oblong one keeps its rows in a new unit', () => {
    expect(withSpacing(squareGrid('cm', 1, 4), 'major', { value: 5, unit: 'mm' })).toEqual(squareGrid('mm', 5, 4));
    const oblong = withDivisions(squareGrid('in', 1, 4), 'minorY', 2);
    expect(withSpacing(oblong, 'major', bp(10))).toMatchObject({ major: 10, majorY: 72, minor: 4, minorY: 2 });
  });

  test('a path grid snaps to the path, in any unit', () => {
    const grid = gridAlong(toOutline(square(72, 72, 144)), squareGrid('in', 1, 2));
    expect(snapToGrid(grid, boxAt(0, 0, 500, 500), point(140, 60))).toEqual(point(144, 72));
  });
});

test("tags hold only FlowframTk's characters, and none of Ajar's own words", () => {
  const object = { ...square(0, 0, 1), tag: 'old_one' };
  expect(problemWithTags(object, 'old_one größe a+b-1.2|c')).toBeUndefined();
  expect(problemWithTags(object, 'new_one')).toContain('“_”');
  expect(problemWithTags(object, 'ajar1|fit')).toContain('its own use');
});
