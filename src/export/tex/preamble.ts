import type { TexSettings } from '../../model/picture';

/** The drawing's three preambles, one after another. */
export const preambleLines = ({ preamble, midPreamble, endPreamble }: TexSettings): string[] =>
  [preamble, midPreamble, endPreamble].flatMap((part) => (part.trim() ? part.trim().split(/\r\n?|\n/) : []));

export const withoutComments = (lines: readonly string[]): string =>
  lines.map((line) => line.replace(/(?<!\\)%.*/, '')).join('\n');

/** What the standalone class and PGF load by themselves. */
const LOADED_ANYWAY = ['xcolor', 'graphicx', 'graphics', 'pgf'];

/** Hands the options with which the preamble loads a package to an earlier loading of it, so that they do not clash. */
export function passedOptions(preamble: readonly string[], loadedEarlier: readonly string[]): string[] {
  const loadings = withoutComments(preamble).matchAll(/\\(?:usepackage|RequirePackage)\s*\[([^\]]+)\]\s*\{([^}]*)\}/g);
  return [...loadings].flatMap(([, options, names]) =>
    names!
      .split(',')
      .map((name) => name.trim())
      .filter((name) => LOADED_ANYWAY.includes(name) || loadedEarlier.includes(name))
      .map((name) => `\\PassOptionsToPackage{${options!.replace(/\s+/g, ' ')}}{${name}}`),
  );
}

const FLOWFRAMTK_COMMANDS = /^\\(flowframtk|jdr)[a-zA-Z]+$/;
const FLOWFRAM_LENGTHS = /^\\(sdfparindent|flowframesep|flowframerule|vcolumnsep|ffcolumnseprule|thumbtabwidth)$/;

/** The commands that FlowframTk's own exports define, or load with flowfram, each with the arguments that it takes. */
const FLOWFRAM_COMMANDS: readonly (readonly [RegExp, string])[] = [
  [/^\\set(flow|static|dynamic)frame$|^\\(set(static|dynamic)|appenddynamic)contents$/, 'smm'],
  [/^\\setall(flow|static|dynamic)frames$/, 'm'],
  [FLOWFRAMTK_COMMANDS, ''],
];

function standIn(command: string): string[] {
  if (FLOWFRAM_LENGTHS.test(command)) return [`\\newlength{${command}}`];
  const known = FLOWFRAM_COMMANDS.find(([names]) => names.test(command));
  return known ? [`\\ProvideDocumentCommand{${command}}{${known[1]}}{}`] : [];
}

/** The preamble with what it takes for granted in FlowframTk's exports: that program's commands, and `@` as a letter. */
export function runnablePreamble(preamble: readonly string[], warnings: Set<string>, hasFlowfram = false): string[] {
  const code = withoutComments(preamble);
  const definitions = code.matchAll(/\\(?:newcommand|newlength|NewDocumentCommand)\*?\s*\{?\s*(\\[a-zA-Z]+)/g);
  const defined = new Set([...definitions].map(([, command]) => command));
  const used = /\{[^}]*\bflowfram(tkutils)?\b[^}]*\}/.test(code.match(/\\(usepackage|RequirePackage).*/g)?.join() ?? '')
    ? []
    : [...new Set(code.match(/\\[a-zA-Z]+/g))];
  const isDefined = (command: string): boolean =>
    defined.has(command) || (hasFlowfram && !FLOWFRAMTK_COMMANDS.test(command));
  const foreign = used.filter((command) => !isDefined(command) && standIn(command).length > 0);
  if (foreign.length > 0) {
    warnings.add(`The preamble uses ${foreign.join(', ')}, from FlowframTk's own exports. That has no effect here.`);
  }
  const needsAt = /\\[a-zA-Z]*@[a-zA-Z]/.test(code) && !code.includes('\\makeatletter');
  return [...foreign.flatMap(standIn), ...(needsAt ? ['\\makeatletter', ...preamble, '\\makeatother'] : preamble)];
}
