import { pagesToReach } from '../../model/pageList';
import { quoted } from '../figure';
import { codeOf } from '../tex/job';
import { commentLines, INDENT, wrap } from '../tex/lines';
import { magicCommentLines } from '../tex/wrapping';
import { ExportError, type Exporter } from '../types';
import { baseClassOf, isPlainName, isTwoSided } from './baseClass';
import { linesOf, paragraphs } from './code';
import { definitionsOf, type Definitions, type LayoutFile } from './definitions';
import { loadLayout, type Layout } from './layout';
import { needsTwoSides } from './page';

type Writer = (layout: Layout, definitions: Definitions, name: string) => string[];

/** What a class hands to flowfram. It has to name them, because all others go to the class that it builds on. */
// prettier-ignore
const FLOWFRAM_OPTIONS = [
  'draft', 'final', 'verbose', 'verbose=true', 'verbose=false', 'pages=relative', 'pages=absolute', 'LR', 'RL',
  'color', 'color=true', 'color=false', 'nocolor', 'rotate', 'rotate=true', 'rotate=false', 'norotate',
  'thumbtabs', 'thumbtabs=title', 'thumbtabs=number', 'thumbtabs=both', 'thumbtabs=none',
  'ttbtitle', 'ttbnotitle', 'ttbnum', 'ttbnonum',
];

const TO_FLOWFRAM = '\\PassOptionsToPackage{\\CurrentOption}{flowfram}';
const ONLY_TWO_SIDED = 'Even pages differ from odd ones only in a document with the option twoside.';

/** The opening of a package or class. `loaded` are the files of its kind that it loads, and so would hide. */
function identification(kind: 'Package' | 'Class', name: string, loaded: readonly string[], layout: Layout): string[] {
  const noun = kind.toLowerCase();
  if (loaded.includes(name)) {
    throw new ExportError(`The ${noun} loads ${name}, so it cannot have that name itself. Choose another file name.`);
  }
  if (!isPlainName(name)) {
    layout.warnings.add(`LaTeX may not find a ${noun} called ${quoted(name)}. Use letters, digits and hyphens.`);
  }
  const harmless = isPlainName(name) ? name : name.replace(/[^a-zA-Z\d]+/g, '-').replace(/^-|-$/g, '') || 'layout';
  return [
    ...commentLines(layout.picture.root.description),
    '\\NeedsTeXFormat{LaTeX2e}',
    `\\Provides${kind}{${harmless}}`,
  ];
}

const writePackage: Writer = (layout, { options, lines, packages }, name) => {
  if (needsTwoSides(layout)) layout.warnings.add(ONLY_TWO_SIDED);
  return paragraphs(
    identification('Package', name, [...packages, 'xcolor', 'color', 'graphicx', 'graphics'], layout),
    [...options, `\\DeclareOption*{${TO_FLOWFRAM}}`, '\\ProcessOptions\\relax'],
    lines,
    ['\\endinput'],
  );
};

const writeClass: Writer = (layout, { options, lines }, name) => {
  const base = baseClassOf(layout.picture.tex, layout.warnings);
  if (needsTwoSides(layout) && !isTwoSided(base)) layout.warnings.add(ONLY_TWO_SIDED);
  const optionRows = wrap(FLOWFRAM_OPTIONS, INDENT, INDENT).map((row) => INDENT + row.trim().replaceAll(' ', ','));
  return paragraphs(
    identification('Class', name, base.name === 'a0poster' ? [base.name, 'article'] : [base.name], layout),
    [
      ...options,
      '\\@for\\ajar@option:=%',
      ...optionRows.map((row, i) => `${row}${i < optionRows.length - 1 ? ',' : ''}%`),
      `\\do{\\expandafter\\DeclareOption\\expandafter{\\ajar@option}{${TO_FLOWFRAM}}}`,
      `\\DeclareOption*{\\PassOptionsToClass{\\CurrentOption}{${base.name}}}`,
      '\\ProcessOptions\\relax',
      `\\LoadClass${bracketed(base.options)}{${base.name}}`,
    ],
    lines,
    ['\\endinput'],
  );
};

const bracketed = (options: readonly string[]): string => (options.length > 0 ? `[${options.join(',')}]` : '');

/** Enough blank pages for every frame to show. They are counted as they come, since flowfram adds pages of its own. */
function blankPages({ frames }: Layout): string[] {
  const last = frames.reduce((most, { frame }) => Math.max(most, pagesToReach(frame.pages)), 1);
  return last === 1 ? ['\\mbox{}'] : [`\\whiledo{\\value{absolutepage}<${last + 1}}{\\mbox{}\\clearpage}`];
}

const writeDocument: Writer = (layout, { options, lines }) => {
  const { tex, root } = layout.picture;
  const base = baseClassOf(tex, layout.warnings);
  const sides = needsTwoSides(layout) && !isTwoSided(base) ? ['twoside'] : [];
  const body = linesOf(tex.documentBody);
  return paragraphs(
    [
      ...magicCommentLines(tex),
      ...commentLines(root.description),
      ...options,
      `\\documentclass${bracketed([...base.options, ...sides])}{${base.name}}`,
    ],
    lines,
    ['\\begin{document}', ...(body.length > 0 ? body : blankPages(layout)), '\\end{document}'],
  );
};

const exporter =
  (file: LayoutFile, write: Writer): Exporter =>
  async (picture, { name }, host) => {
    const layout = await loadLayout(picture, host);
    const definitions = await definitionsOf(layout, file, host);
    const bytes = new TextEncoder().encode(codeOf(write(layout, definitions, name)));
    return { bytes, warnings: [...layout.warnings], companions: definitions.companions };
  };

export const exportPackage = exporter('package', writePackage);
export const exportClass = exporter('class', writeClass);
export const exportDocument = exporter('document', writeDocument);
