import { AMSMATH_SYMBOLS, AMSSYMB_SYMBOLS, UPGREEK_SYMBOLS } from './symbols';

const names = (symbols: readonly (readonly string[])[]): string => symbols.map(([name]) => name).join(' ');

/** The commands and environments of each package that a label may need. The canvas does not know them all. */
const PACKAGE_CONTENTS = {
  amsmath: `${names(AMSMATH_SYMBOLS)} text dfrac tfrac cfrac binom dbinom tbinom genfrac boldsymbol pmb operatorname
    overset underset substack boxed xrightarrow xleftarrow overleftrightarrow underrightarrow underleftarrow dddot mod
    pod dotsm dotsi dotso mspace varGamma varDelta varTheta varLambda varXi varPi varSigma varUpsilon varPhi varPsi
    varOmega varinjlim varprojlim varliminf varlimsup injlim projlim eqref sideset aligned alignedat gathered cases
    matrix pmatrix bmatrix Bmatrix vmatrix Vmatrix smallmatrix subarray ddddot underleftrightarrow hdots idotsint
    hdotsfor DeclareMathOperator`,
  amssymb: `${names(AMSSYMB_SYMBOLS)} mathbb mathfrak Bbb frak dasharrow`,
  bm: 'bm',
  upgreek: names(UPGREEK_SYMBOLS),
  mathrsfs: 'mathscr',
  mathtools: `coloneqq eqqcolon vcentcolon mathclap mathllap mathrlap dcases rcases DeclarePairedDelimiter prescript
    xmapsto xleftrightarrow xRightarrow xLeftarrow xLeftrightarrow xhookrightarrow xhookleftarrow xrightleftharpoons
    underbracket overbracket bigtimes psmallmatrix bsmallmatrix matrix* pmatrix* bmatrix* cases*`,
  xcolor: 'color textcolor colorbox fcolorbox definecolor colorlet',
  graphicx: 'includegraphics rotatebox scalebox reflectbox resizebox',
  siunitx: 'num si unit SI qty ang numrange SIrange qtyrange numlist SIlist qtylist sisetup DeclareSIUnit',
  cancel: 'cancel bcancel xcancel cancelto',
  xfrac: 'sfrac',
  nicefrac: 'nicefrac',
  url: 'url',
  xspace: 'xspace',
  makecell: 'makecell',
  multirow: 'multirow',
  array: 'arraybackslash',
  booktabs: 'toprule midrule bottomrule cmidrule',
  mhchem: 'ce',
  bbm: 'mathbbm',
  dsfont: 'mathds',
  stmaryrd: 'llbracket rrbracket',
  slashed: 'slashed',
  pifont: 'ding',
};

const PACKAGE_OF: ReadonlyMap<string, string> = new Map(
  Object.entries(PACKAGE_CONTENTS).flatMap(([name, contents]) =>
    contents.split(/\s+/).map((command) => [command, name] as const),
  ),
);

/** The names of the commands and environments that some code uses. */
export const namesIn = (latex: string): string[] =>
  [...latex.matchAll(/\\begin\{([a-zA-Z]+\*?)|\\([a-zA-Z]+|.)/g)].map(
    ([, environment, command]) => environment ?? command!,
  );

export const packageOf = (name: string): string | undefined => PACKAGE_OF.get(name);

export const packagesOf = (used: Iterable<string>): string[] =>
  [...new Set([...used].flatMap((name) => packageOf(name) ?? []))].sort();
