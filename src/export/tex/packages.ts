import type { TexSettings } from '../../model/picture';
import { namesIn, packageOf, packagesOf } from '../../typeset/source/packages';
import { preambleLines, withoutComments } from './preamble';

/** What a figure's labels need to have loaded. */
export interface Packages {
  /** Those that can be loaded before the drawing's preamble. */
  readonly first: readonly string[];
  /** Each of the others, by a command of its own that is used. The preamble may well define that in another way. */
  readonly later: ReadonlyMap<string, string>;
}

/** Other packages build on these, and never clash with them. */
const BASIC = ['amsmath', 'amssymb', 'graphicx', 'xcolor'];
/** A preamble runs these, where it only stores other commands for a label to run. */
const SETUP = /^(Declare|sisetup$)/;

const DEFINITION = /\\(?:(?:new|provide)command|Declare\w+|NewDocumentCommand|[gex]?def|let)\*?\s*\{?\s*\\([a-zA-Z]+)/g;

/** The code of the drawing's preambles if labels use any of its definitions, whose needs are then theirs too. */
function codeBehind(labels: Iterable<string>, tex: TexSettings): string {
  const code = withoutComments(preambleLines(tex));
  const mentioned = new Set(code.match(/[a-zA-Z]+/g));
  return [...labels].some((name) => mentioned.has(name)) ? code : '';
}

/** `used` holds the names of the labels' commands and environments. */
export function packagesFor(used: ReadonlySet<string>, tex: TexSettings): Packages {
  const code = withoutComments(preambleLines(tex));
  const defined = new Set([...code.matchAll(DEFINITION)].map(([, name]) => name));
  const loadings = code.match(/\\(usepackage|RequirePackage)[^{]*\{[^}]*/g) ?? [];
  const loaded = new Set(loadings.flatMap((loading) => loading.match(/\w+/g)));
  const isBasic = (name: string): boolean => BASIC.includes(packageOf(name) ?? '');

  const setup = namesIn(code).filter((name) => SETUP.test(name) && !loaded.has(packageOf(name) ?? ''));
  const wanted = [...used, ...namesIn(codeBehind(used, tex))].filter((name) => !defined.has(name));
  const hasRivals = loaded.size > 0 || /\\input\b/.test(code);
  const first = packagesOf([...setup, ...wanted.filter((name) => !hasRivals || isBasic(name))]);
  const later = wanted.flatMap((name) => {
    const owner = packageOf(name);
    return owner && !first.includes(owner) && !loaded.has(owner) ? [[name, owner] as const] : [];
  });
  return { first, later: new Map(later) };
}
