import { angleOf, coincide, magnitude, ORIGIN, type Point } from '../../geometry/point';
import type { Colour } from '../../model/paint';
import type { MarkerPart } from '../../scene/markers/types';
import { isOpaque, opacityOf } from '../tex/palette';
import { degreesUp } from '../tex/space';
import { nameOf, partsOf, type Head } from './heads';
import { pathWords, type Mark } from './paths';
import { penOptions } from './pens';
import { ellipseOf } from '../tex/recognise';
import { bracketed, wordsOfStatement } from './statement';
import type { Writing } from './writing';

// Markers that cannot be arrow tips are pics on their vertices.

function isRound({ outline }: MarkerPart): boolean {
  const ellipses = outline.map((subpath) => ellipseOf(subpath, 1e-4));
  return ellipses.every(
    (one) => one && coincide(one.centre, ORIGIN, 1e-4) && Math.abs(magnitude(one.first) - magnitude(one.second)) < 1e-4,
  );
}

const RIGHTWARDS: Point = { x: 1, y: 0 };

/** A pic takes on the settings of the path that carries it. These are the options that undo them. */
interface Resets {
  readonly opacity: boolean;
  readonly strokes: readonly string[];
}

function partWords(part: MarkerPart, colour: Colour, resets: Resets, { space, palette }: Writing): string[] {
  const local = space.from(ORIGIN);
  const paint = [
    palette.name(colour),
    ...(resets.opacity || !isOpaque(colour) ? [`opacity=${opacityOf(colour)}`] : []),
  ];
  const body = pathWords(part.outline, { keepsCourse: part.outline.length > 1 }, local);
  if (part.kind === 'fill') {
    return wordsOfStatement({
      command: '\\fill',
      options: part.rule === 'evenodd' ? [...paint, 'even odd rule'] : paint,
      body,
    });
  }
  const options = [...resets.strokes, ...paint, ...penOptions(part.pen, part.outline, {}, local)];
  return wordsOfStatement({ command: '\\draw', options, body });
}

export function markOf(head: Head, resets: Resets, writing: Writing): Mark {
  const isUnturned =
    head.tips.every(({ marker }) => marker.angle) || partsOf(head, RIGHTWARDS).every(({ part }) => isRound(part));
  const along = isUnturned ? RIGHTWARDS : head.vertex.along;
  const words = partsOf(head, along).flatMap(({ part, colour }) => partWords(part, colour, resets, writing));
  const name = writing.definitions.pic(`${nameOf(head)} mark`, words);
  const turn = degreesUp(angleOf(along), 1);
  const command = `pic${bracketed(turn === '0' ? [] : [`rotate=${turn}`])}`;
  return { at: head.vertex.at, code: (place) => `${command} ${place}{${name}}` };
}
