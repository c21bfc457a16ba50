import { apply, determinant, isSimilarity, type Matrix } from '../../geometry/matrix';
import { angleOf, magnitude, subtract, type Point } from '../../geometry/point';
import { toRadians } from '../../geometry/units';
import { isPattern, type Pattern, type ScaledPattern, type Shape, type SpiralPattern } from '../../model/objects';
import { toOutline } from '../../model/pathGeometry';
import { geometryOf, replicaMatrix } from '../../scene/constructions';
import { drawnReplicas } from '../../scene/limits';
import type { CopiesPrimitive, Primitive } from '../../scene/types';
import { enclosed, wordsOf } from '../tex/lines';
import { degreesUp, factor, type Space } from '../tex/space';
import { coordinate, looseMarks, pathWords } from './paths';
import type { PathWriter } from './shapes';
import { beginScope, bracketed, END_SCOPE, nested, type Statement } from './statement';
import { scaleOptions, transformOptions } from './transforms';

/** `\foreach` over a pattern's copies. */
interface Loop {
  /** Such as `\n in {0,...,5}`. */
  readonly range: string;
  readonly transform: readonly string[];
  /** Whether the original shows, and is not one of the copies that the formula gives. */
  readonly leavesOriginal: boolean;
}

/** TeX's numbers end at 16,383. */
const LARGEST = 16_000;

/** A step is multiplied by the number of the copy, and so is its error. */
const STEP_PLACES = 3;

/** `start + step × n`, as short as it can be. */
function progression(start: string, step: string): string {
  if (step === '0') return start;
  const term = `${step}*\\n`.replace(/^(-?)1\*/, '$1');
  return start === '0' ? term : `${start}${term.startsWith('-') ? '' : '+'}${term}`;
}

/** Null if the angles would pass TeX's largest number. */
function turning(pattern: Pattern, start: number, step: number, space: Space): string[] | null {
  const shortStep = step - 2 * Math.PI * Math.round(step / (2 * Math.PI));
  const degrees = degreesUp(shortStep, 5);
  if (Math.abs(Number(degrees)) * drawnReplicas(pattern) > LARGEST) return null;
  return [`rotate around={${progression(degreesUp(start, 3), degrees)}:${coordinate(pattern.anchor, space)}}`];
}

function scaledTransform(pattern: ScaledPattern, space: Space): string[] {
  const [start, next] = [0, 1].map((k) => apply(replicaMatrix(pattern, k), pattern.anchor)) as [Point, Point];
  const [x, y] = space.coordinates(start);
  const [stepX, stepY] = space.from(start).coordinates(next, STEP_PLACES);
  const [scaleX, scaleY] = [pattern.scaleX, pattern.scaleY].map((scale) => progression('0', factor(scale)));
  return [
    `shift={(${progression(x, stepX)},${progression(y, stepY)})}`,
    ...scaleOptions(scaleX!, scaleY!),
    `shift={${coordinate(space.origin, space.from(pattern.anchor))}}`,
  ];
}

function spiralTransform(pattern: SpiralPattern, space: Space): string[] | null {
  const [arm, angle] = [subtract(pattern.anchor, pattern.adjust), toRadians(pattern.angle)];
  const widening = pattern.distance / (2 * Math.PI);
  const firstRadius = space.number(magnitude(arm) + widening * angleOf(arm));
  const turn = turning(pattern, angleOf(arm), angle, space);
  return turn && [...turn, `shift={(${progression(firstRadius, space.number(widening * angle, STEP_PLACES))},0)}`];
}

function replicaTransform(pattern: Pattern, space: Space): string[] | null {
  if (pattern.kind === 'rotational') return turning(pattern, 0, toRadians(pattern.angle), space);
  return pattern.kind === 'scaled' ? scaledTransform(pattern, space) : spiralTransform(pattern, space);
}

function loopOver(pattern: Pattern, space: Space): Loop | null {
  const last = drawnReplicas(pattern);
  const transform = last >= 1 && last <= LARGEST && replicaTransform(pattern, space);
  if (!transform) return null;
  const first = pattern.showOriginal && pattern.kind === 'rotational' ? 0 : 1;
  return {
    range: `\\n in {${first === last ? last : `${first},...,${last}`}}`,
    transform,
    leavesOriginal: pattern.showOriginal && first === 1,
  };
}

/** For a pattern that is drawn as one path: a loop inside the path, so that there is still one fill and one pen. */
export function loopedPath(shape: Shape, space: Space): PathWriter | undefined {
  const loop = isPattern(shape) && shape.single && loopOver(shape, space);
  if (!loop) return undefined;
  return (keepsCourse, marks) => {
    const base = pathWords(toOutline(geometryOf(shape.shape)), { keepsCourse }, space);
    const repeated = [
      `foreach ${loop.range}`,
      ...enclosed('{{', [...wordsOf(bracketed(loop.transform)), ...base], '}}'),
    ];
    return [...(loop.leavesOriginal ? base : []), ...repeated, ...looseMarks(marks, space)];
  };
}

const anyPart = (primitives: readonly Primitive[], test: (part: Primitive) => boolean): boolean =>
  primitives.some((part) => test(part) || (part.kind === 'copies' && anyPart(part.primitives, test)));

const hasTips = (part: Primitive): boolean => part.kind === 'shape' && part.tips.length > 0;
const hasLine = (part: Primitive): boolean => (part.kind === 'shape' || part.kind === 'text') && part.line !== null;
const keepsLengths = (matrix: Matrix): boolean =>
  isSimilarity(matrix) && Math.abs(Math.abs(determinant(matrix)) - 1) < 1e-6;

/** TikZ's ordinary transforms move points, but neither scale a pen nor mirror an arrow tip. */
export function needsCanvas({ matrices, primitives }: CopiesPrimitive): boolean {
  return (
    (anyPart(primitives, hasTips) && matrices.some((matrix) => determinant(matrix) < 0)) ||
    (anyPart(primitives, (part) => hasLine(part) || hasTips(part)) && !matrices.every(keepsLengths)) ||
    anyPart(primitives, (part) => part.kind === 'copies' && needsCanvas(part))
  );
}

/** `original` draws the primitives that are copied. */
export function copiesStatements(copies: CopiesPrimitive, original: readonly Statement[], space: Space): Statement[] {
  const { construction, matrices, primitives } = copies;
  const onCanvas = needsCanvas(copies);
  const hasNodes = anyPart(primitives, (part) => part.kind === 'text' || hasTips(part));
  const under = (transform: readonly string[]): Statement[] => {
    const options = onCanvas
      ? [`transform canvas={${transform.join(', ')}}`]
      : [...transform, ...(hasNodes ? ['transform shape'] : [])];
    const [only] = original;
    if (only && original.length === 1 && !onCanvas && !hasNodes)
      return [{ ...only, options: [...options, ...(only.options ?? [])] }];
    return [beginScope(options), ...nested(original), END_SCOPE];
  };

  const loop = isPattern(construction) && loopOver(construction, space);
  if (!loop) return matrices.flatMap((matrix) => under(transformOptions(matrix, space)));
  const body = under(loop.transform);
  const opening: Statement = { command: `\\foreach ${loop.range} {`, end: '' };
  return [...(loop.leavesOriginal ? original : []), opening, ...nested(body), { command: '}', end: '' }];
}
