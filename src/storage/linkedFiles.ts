// Which of the files that the user gave each link of a drawing means.

/** A path as its names, with `.` and `..` worked out as far as they can be. */
function namesIn(path: string): string[] {
  const names: string[] = [];
  for (const name of path.normalize().split(/[\\/]/)) {
    if (name === '..' && names.length > 0 && names.at(-1) !== '..') names.pop();
    else if (name !== '' && name !== '.') names.push(name);
  }
  return names;
}

/** How many names two paths share at their ends. Most file systems ignore case. */
function sharedEnding(a: readonly string[], b: readonly string[]): number {
  let count = 0;
  while (count < a.length && a.at(-1 - count)!.toLowerCase() === b.at(-1 - count)?.toLowerCase()) count++;
  return count;
}

/** The one item with the highest score above zero, if no other ties with it. */
function clearBest<Item>(items: readonly Item[], score: (item: Item) => number): Item | undefined {
  const [best, next] = items.map((item) => ({ item, score: score(item) })).sort((a, b) => b.score - a.score);
  return best && best.score > (next?.score ?? 0) ? best.item : undefined;
}

/**
 * The path for each link that has one. A link is followed from the drawing's own path. Failing that, as with a link
 * from another computer, it takes the file whose path ends most like it, unless that would be a guess between two.
 */
export function resolveLinks(
  links: readonly string[],
  paths: readonly string[],
  drawingPath = 'drawing',
): Map<string, string> {
  const byPlace = new Map(paths.map((path) => [namesIn(path).join('/'), path]));
  const placeOf = (link: string): string => namesIn(`${drawingPath}/../${link}`).join('/');
  const places = [...new Set(links.map(placeOf))];
  const strays = places.filter((place) => !byPlace.has(place));
  const spare = [...byPlace.keys()].filter((place) => !places.includes(place));
  const likeness = (a: string, b: string): number => sharedEnding(a.split('/'), b.split('/'));

  function pathFor(place: string): string | undefined {
    if (byPlace.has(place)) return byPlace.get(place);
    const likeliest = clearBest(spare, (other) => likeness(place, other));
    if (!likeliest || clearBest(strays, (stray) => likeness(stray, likeliest)) !== place) return undefined;
    return byPlace.get(likeliest);
  }

  return new Map(
    links.flatMap((link) => {
      const path = pathFor(placeOf(link));
      return path === undefined ? [] : [[link, path]];
    }),
  );
}
