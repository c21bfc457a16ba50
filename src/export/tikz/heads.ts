import { compose, frameAt, invert } from '../../geometry/matrix';
import { mapOutline, transformOutline } from '../../geometry/outline';
import type { Point } from '../../geometry/point';
import { markerType } from '../../model/markerTypes';
import type { Colour } from '../../model/paint';
import type { MarkerPart } from '../../scene/markers/types';
import type { Tip, Vertex } from '../../scene/types';

/** All the copies of all the markers on one vertex. Each has a plain colour. */
export interface Head {
  readonly vertex: Vertex;
  readonly tips: Tip[];
}

export function headsOf(tips: readonly Tip[]): Head[] {
  const heads: Head[] = [];
  for (const tip of tips) {
    if (heads.at(-1)?.vertex !== tip.vertex) heads.push({ vertex: tip.vertex, tips: [] });
    heads.at(-1)!.tips.push(tip);
  }
  return heads;
}

/** Without the noise of a turn there and back, which could round one tip in two ways and so declare it twice. */
export const steadied = ({ x, y }: Point): Point => ({ x: Math.round(x * 1e6) / 1e6, y: Math.round(y * 1e6) / 1e6 });

/** In the frame at the vertex whose x axis is `along`. */
export function partsOf({ vertex, tips }: Head, along: Point): { part: MarkerPart; colour: Colour }[] {
  const fromPage = invert(frameAt(vertex.at, along))!;
  return tips.flatMap(({ shape, matrix, ink }) =>
    shape.parts.map((part) => ({
      part: { ...part, outline: mapOutline(transformOutline(compose(fromPage, matrix), part.outline), steadied) },
      colour: ink as Colour,
    })),
  );
}

/** A hyphen in a tip's name would part it into a start and an end. */
export const nameOf = ({ tips }: Head): string =>
  markerType(tips[0]!.marker.type).name.toLowerCase().replace(' filled', '').replaceAll('-', ' ');
