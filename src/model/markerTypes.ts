import type { Version } from './version';

const filledAndOpen = (...names: string[]): string[] => names.flatMap((name) => [`${name} filled`, `${name} open`]);

/** In the order of their ids, which start at 1. */
// prettier-ignore
const NAMES_SINCE: readonly (readonly [Version, readonly string[]])[] = [
  ['1.0', ['Pointed', 'Triangle', 'Circle', 'Diamond', 'Square bracket', 'Bar', 'LaTeX']],
  ['1.1', [
    'Round bracket', ...filledAndOpen('Dot', 'Box'), 'Cross', 'Plus', 'Star',
    ...filledAndOpen('Triangle up', 'Triangle down', 'Rhombus'),
  ]],
  ['1.4', [
    ...filledAndOpen('Pentagon', 'Hexagon', 'Octagon'), 'Pointed 60', 'Pointed 45', 'Hooks', 'Hook up', 'Hook down',
    'Half pointed up', 'Half pointed down', 'Half pointed 60 up', 'Half pointed 60 down', 'Half pointed 45 up',
    'Half pointed 45 down', 'Cusp', 'Half cusp up', 'Half cusp down', 'Alt LaTeX', 'Alt LaTeX open', 'Triangle open',
    'Circle open', 'Diamond open', 'Brace',
    'Rectangle cap', 'Chevron cap', 'Fast cap', 'Round cap', 'Triangle cap', 'Inverted triangle cap',
    'Inverted chevron cap', 'Inverted fast cap', 'Alt bar', 'Alt round', 'Alt square', 'Alt brace',
    'Semicircle open', 'Semicircle filled', '5-point star open', '5-point star filled', 'Asterisk',
    'Scissors down filled', 'Scissors up filled', 'Scissors down open', 'Scissors up open',
    ...filledAndOpen('Right heart', 'Heart'), 'Snowflake', 'Star chevron open', 'Star chevron filled',
    ...filledAndOpen('6-point star', 'Equilateral'),
  ]],
  ['1.6', [
    'Ball cap', 'Leaf cap', 'Double leaf cap', 'Triple leaf cap', 'Club cap', 'Forward triple leaf cap',
    'Backward triple leaf cap', 'Forward double leaf cap', 'Backward double leaf cap', 'Bulge cap', 'Cutout bulge cap',
  ]],
  ['2.1', ['Independent triangle', 'Dependent triangle', 'Offset triangle', 'Stealth']],
  ['2.2', filledAndOpen(
    'Centred triangle', 'Centred rectangle', 'Centred ellipse', 'Centred diamond', 'Centred triangle up',
    'Centred triangle down',
  )],
];

export interface MarkerType {
  readonly id: number;
  readonly name: string;
  /** The first version of the format that has it. */
  readonly since: Version;
  readonly usesSize: boolean;
  readonly usesWidth: boolean;
}

const SIZED_BY_PEN_ALONE = [4, 5, 6, 7, 8, 46, 47];
const FIRST_WITH_WIDTH = 91;

export const MARKER_TYPES: readonly MarkerType[] = NAMES_SINCE.flatMap(([since, names]) =>
  names.map((name) => ({ name, since })),
).map((entry, i) => ({
  ...entry,
  id: i + 1,
  usesSize: !SIZED_BY_PEN_ALONE.includes(i + 1),
  usesWidth: i + 1 >= FIRST_WITH_WIDTH,
}));

export function markerType(id: number): MarkerType {
  const type = MARKER_TYPES[id - 1];
  if (!type) throw new Error(`There is no marker with id ${id}.`);
  return type;
}
