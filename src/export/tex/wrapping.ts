import { sizeScale } from '../../model/fontSizes';
import type { Picture, TexSettings } from '../../model/picture';
import { LABEL_PACKAGES } from '../../typeset/labelPackages';
import { quoted } from '../figure';
import type { TexJob } from './job';
import { commentLines, oneLine } from './lines';
import type { Packages } from './packages';
import { passedOptions, preambleLines, runnablePreamble } from './preamble';

/** The lines that go before and after a picture. */
export interface Wrapping {
  readonly head: readonly string[];
  readonly foot: readonly string[];
}

/** The package that draws the picture. */
export type Dialect = 'tikz' | 'pgf';

const libraryLines = (libraries: ReadonlySet<string>): string[] =>
  libraries.size > 0 ? [`\\usetikzlibrary{${[...libraries].sort().join(',')}}`] : [];

const NO_PACKAGES: Packages = { first: [], later: new Map() };

/** They go after the preamble. */
export const laterLines = ({ later }: Packages): string[] =>
  [...later].map(([name, owner]) => `\\ifcsname ${name}\\endcsname\\else\\usepackage{${owner}}\\fi`);

function fragment(dialect: Dialect, tex: TexSettings, { labels, libraries }: TexJob): Wrapping {
  const { first, later } = labels?.packages(tex) ?? NO_PACKAGES;
  const packages = `\\usepackage{${[...new Set([dialect, ...first, ...later.values()])].join(',')}}`;
  const needs = ['% Needs', packages, ...libraryLines(libraries)].join(' ');
  const preamble = labels?.haveCommands ? preambleLines(tex).flatMap((line) => commentLines(line)) : [];
  return {
    head: preamble.length > 0 ? [`${needs}, and its labels may need this preamble:`, ...preamble] : [needs],
    foot: [],
  };
}

function classOptions(normalSize: number): string {
  const { option } = sizeScale(normalSize);
  if (option === 10) return '';
  if (option === 25) return '[class=a0poster]';
  return option === 11 || option === 12 ? `[${option}pt]` : `[class=extarticle,${option}pt]`;
}

const packagesIn = (line: string): string[] => /^\\usepackage.*\{(.*)\}/.exec(line)?.[1]?.split(',') ?? [];

/** LuaTeX and XeTeX read Unicode as it stands, and would print the wrong letters in an 8-bit encoding. */
const forItsEngines = (line: string): string =>
  line.includes('{fontenc}') ? `\\ifdefined\\Umathchar\\else${line}\\fi` : line;

/** The fonts and maths with which labels look as they do on the canvas. */
export const FONT_SETUP: readonly string[] = LABEL_PACKAGES.map(forItsEngines);

export const magicCommentLines = ({ magicComments }: TexSettings): string[] =>
  magicComments
    .split(/[\r\n]+/)
    .map(oneLine)
    .filter(Boolean)
    .map((line) => (line.startsWith('%') ? line : `% ${line}`));

function wholeDocument(dialect: Dialect, tex: TexSettings, { labels, libraries, warnings }: TexJob): Wrapping {
  const preamble = preambleLines(tex);
  // A fragment's host may well define what Ajar does not know. A document has no host, and its page is cut to size.
  for (const [source, problem] of labels?.unchecked ?? []) {
    warnings.add(`The label ${quoted(source)} goes to LaTeX unchecked, and its size is a guess: ${problem}`);
  }
  const forLabels = labels?.areUsed ? LABEL_PACKAGES : [];
  const standard = forLabels.flatMap(packagesIn).filter((name) => name !== 'fontenc');
  const needed = labels?.packages(tex) ?? NO_PACKAGES;
  const packages = [dialect, ...needed.first.filter((name) => !standard.includes(name))];
  return {
    head: [
      ...magicCommentLines(tex),
      ...passedOptions(preamble, [...standard, ...packages]),
      `\\documentclass${classOptions(tex.normalSize)}{standalone}`,
      ...forLabels.map(forItsEngines),
      `\\usepackage{${packages.join(',')}}`,
      ...libraryLines(libraries),
      ...runnablePreamble(preamble, warnings),
      ...laterLines(needed),
      '\\begin{document}',
    ],
    foot: ['\\end{document}'],
  };
}

/** Call it once the picture is written, when the job knows what the labels need. */
export function wrappingOf(dialect: Dialect, picture: Picture, job: TexJob, asDocument: boolean): Wrapping {
  const { head, foot } = (asDocument ? wholeDocument : fragment)(dialect, picture.tex, job);
  return { head: [...head, ...commentLines(picture.root.description)], foot };
}
