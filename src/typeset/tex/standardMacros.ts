import { SIZE_NAMES } from '../../model/fontSizes';
import { OPERATORS, OPERATORS_WITH_LIMITS } from '../source/symbols';
import { fail } from './problem';
import type { Token } from './tokens';

const forEach = (names: readonly string[], define: (name: string) => string): string => names.map(define).join('\n');

const BIG_SIZES = ['big', 'Big', 'bigg', 'Bigg'];
const FONT_ENVIRONMENTS = [...SIZE_NAMES, 'bfseries', 'itshape', 'scshape', 'sffamily', 'ttfamily', 'em'];

/** The commands of LaTeX and its packages that are just other commands put together, with the same spacing. */
export const STANDARD_MACROS = String.raw`
  \setlength\fboxsep{3pt} \setlength\fboxrule{.4pt} \setlength\tabcolsep{6pt} \setlength\arraycolsep{5pt}
  \setlength\arrayrulewidth{.4pt} \setlength\doublerulesep{2pt} \setlength\jot{3pt} \def\arraystretch{1}

  \let\bgroup{ \let\egroup} \let\sp^ \let\sb_ \def\empty{} \def\space{ }
  \def\quad{\hskip1em\relax} \def\qquad{\hskip2em\relax} \def\enspace{\kern.5em} \let\enskip\enspace
  \def\,{\@space{3mu}{.16667em}} \def\:{\@space{4mu}{.2222em}} \def\;{\@space{5mu}{.2777em}}
  \def\!{\@space{-3mu}{-.16667em}} \let\>\: \let\thinspace\, \let\medspace\: \let\thickspace\; \let\negthinspace\!
  \def\negmedspace{\@space{-4mu}{-.2222em}} \def\negthickspace{\@space{-5mu}{-.2777em}}
  \def\@space#1#2{\ifmmode\mkern#1\else\kern#2\fi} \def\mspace#1{\mkern#1}
  \def\nobreakspace{~} \def\slash{/} \def\lq{‘} \def\rq{’} \def\null{\mbox{}} \def\label#1{} \def\index#1{}
  \def\UseTextSymbol#1#2{{#2}}
  \def\smallskip{\vspace{3pt}} \def\medskip{\vspace{6pt}} \def\bigskip{\vspace{12pt}}
  \newcommand\makecell[2][c]{\begin{tabular}{@{}#1@{}}#2\end{tabular}}
  \def\cancel{\@cancel{1}} \def\bcancel{\@cancel{-1}} \def\xcancel{\@cancel{1,-1}}
  \def\@cancel#1#2{\ifmmode\@strike{#1}{#2}\else\/$\@strike{#1}{\mbox{#2}}$\fi}
  \def\mathstrut{\vphantom(} \def\llap#1{\makebox[0pt][r]{#1}} \def\rlap#1{\makebox[0pt][l]{#1}}
  \def\clap#1{\makebox[0pt]{#1}} \def\reflectbox{\scalebox{-1}[1]} \def\boxed#1{\fbox{$\displaystyle#1$}}
  \def\TeX{T\kern-.1667em\raisebox{-.5ex}{E}\kern-.125emX\@}
  \def\LaTeX{L\kern-.36em\@raisedA\kern-.15em\TeX}
  \def\LaTeXe{\mbox{\LaTeX\kern.15em2$_{\textstyle\varepsilon}$}}
  \def\textsuperscript#1{{\ensuremath{^{\mbox{\@scriptsize#1}}}}}
  \def\textsubscript#1{{\ensuremath{_{\mbox{\@scriptsize#1}}}}}
  \def\checkmark{\mbox{$\@checkmark$}} \def\maltese{\mbox{$\@maltese$}}
  \def\yen{\mbox{$\@yen$}} \def\circledR{\mbox{$\@circledR$}}
  \def\nicefrac#1#2{\mbox{\textsuperscript{#1}$\mkern-2mu/\mkern-1mu$\@scriptsize#2}}
  \def\sfrac#1#2{\mbox{\textsuperscript{#1}\kern-.05em\textfractionsolidus\kern-.05em\@scriptsize#2}}

  \let\le\leq \let\ge\geq \let\to\rightarrow \let\gets\leftarrow \let\land\wedge \let\lor\vee \let\lnot\neg
  \let\owns\ni \let\Box\square \let\Diamond\lozenge \let\leadsto\rightsquigarrow \let\restriction\upharpoonright
  \let\Doteq\doteqdot \let\doublecup\Cup \let\doublecap\Cap \let\llless\lll \let\gggtr\ggg
  \def\lbrack{[} \def\rbrack{]} \let\Bbb\mathbb \let\frak\mathfrak
  \def\neq{\not=} \let\ne\neq \def\int{\intop\nolimits} \def\oint{\ointop\nolimits}
  \def\@join{\mkern-6mu\mathchoice{\mkern-3mu}{}{}{}}
  \def\iint{\intop\@join\int} \def\iiint{\intop\@join\iint} \def\iiiint{\intop\@join\iiint}
  \def\surd{{\@surd}} \def\joinrel{\mathrel{\mkern-3mu}}
  \def\relbar{\mathrel{\smash-}} \def\Relbar{\mathrel=} \def\mapsto{\mapstochar\rightarrow}
  \def\longrightarrow{\relbar\joinrel\rightarrow} \def\longleftarrow{\leftarrow\joinrel\relbar}
  \def\Longrightarrow{\Relbar\joinrel\Rightarrow} \def\Longleftarrow{\Leftarrow\joinrel\Relbar}
  \def\longleftrightarrow{\leftarrow\joinrel\rightarrow} \def\Longleftrightarrow{\Leftarrow\joinrel\Rightarrow}
  \def\longmapsto{\mapstochar\longrightarrow} \def\iff{\;\Longleftrightarrow\;}
  \def\implies{\;\Longrightarrow\;} \def\impliedby{\;\Longleftarrow\;}
  \def\hookrightarrow{\lhook\joinrel\rightarrow} \def\hookleftarrow{\leftarrow\joinrel\rhook}
  \def\bowtie{\mathrel\triangleright\joinrel\mathrel\triangleleft} \def\models{\mathrel|\joinrel\Relbar}
  \def\dashrightarrow{\mathrel{\dabar@\dabar@\@dashrightarrow}} \let\dasharrow\dashrightarrow
  \def\dashleftarrow{\mathrel{\@dashleftarrow\dabar@\dabar@}}
  \def\Join{\mathrel{\rtimes\mkern-13.8mu\ltimes}} \def\doteq{\stackrel{\textstyle.}=}
  \def\vcentcolon{\mathrel{\mathop:}}
  \def\coloneqq{\vcentcolon\mathrel{\mkern-1.2mu}=} \def\eqqcolon{=\mathrel{\mkern-1.2mu}\vcentcolon}
  \def\colon{\mkern2mu\mathpunct{}\mathchoice{\mkern-3mu}{\mkern-3mu}{}{}{:}\mkern6mu}
  \def\stackrel#1#2{\mathrel{\mathop{#2}\limits^{#1}}}
  \def\overset#1#2{\@likeclass{#2}{\mathop{\kern0pt#2}\limits^{#1}}}
  \def\underset#1#2{\@likeclass{#2}{\mathop{\kern0pt#2}\limits_{#1}}}
  \def\@modspace{\mathchoice{\mkern1mu}{\mkern1mu}{\mkern5mu}{\mkern5mu}}
  \def\bmod{\@modspace\mathbin{\rm mod}\@modspace} \def\pod#1{\mkern8mu(#1)}
  \def\pmod#1{\pod{{\rm mod}\mkern6mu#1}} \def\mod#1{\mkern12mu{\rm mod}\,\,#1}
  \def\frac#1#2{{\begingroup#1\endgroup\over#2}}
  \def\dfrac{\genfrac{}{}{}0} \def\tfrac{\genfrac{}{}{}1}
  \def\binom{\genfrac(){0pt}{}} \def\dbinom{\genfrac(){0pt}0} \def\tbinom{\genfrac(){0pt}1}
  \newcommand\cfrac[3][c]{{\displaystyle\frac{\strut#2}{#3}}\kern-1.2pt}
  \def\substack#1{\begin{subarray}{c}#1\end{subarray}}
  \let\hdots\ldots \let\bold\mathbf \def\buildrel#1\over#2{\stackrel{#1}{#2}} \def\root#1\of{\sqrt[#1]}
  \def\varliminf{\operatorname*{\underline{lim}}} \def\varlimsup{\operatorname*{\overline{lim}}}
  \def\liminf{\operatorname*{lim\,inf}} \def\limsup{\operatorname*{lim\,sup}}
  \def\injlim{\operatorname*{inj\,lim}} \def\projlim{\operatorname*{proj\,lim}}
  ${forEach(FONT_ENVIRONMENTS, (name) => `\\newenvironment{${name}}{\\${name}}{}`)}
  ${forEach(OPERATORS, (name) => `\\def\\${name}{\\operatorname{${name}}}`)}
  ${forEach(OPERATORS_WITH_LIMITS, (name) => `\\def\\${name}{\\operatorname*{${name}}}`)}
  ${forEach(BIG_SIZES, (big) => `\\def\\${big}l{\\mathopen\\${big}} \\def\\${big}r{\\mathclose\\${big}}`)}
  ${forEach(BIG_SIZES, (big) => `\\def\\${big}m{\\mathrel\\${big}}`)}
`;

/** Exports do not load these packages by themselves, so their commands exist only if the preamble does. */
export const PACKAGE_MACROS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    gensymb: String.raw`
    \def\degree{\ensuremath{^\circ}} \def\celsius{\ifmmode^\circ\mathrm{C}\else$^\circ$C\fi}
    \def\ohm{\ensuremath\Omega} \def\micro{\text{\textmu}} \def\perthousand{\text{\textperthousand}}`,
    braket: String.raw`
    \def\bra#1{\mathinner{\langle{#1}|}} \def\ket#1{\mathinner{|{#1}\rangle}}
    \def\braket#1{\mathinner{\langle{#1}\rangle}} \def\set#1{\mathinner{\lbrace\,{#1}\,\rbrace}}`,
  }),
);

export function failUnknown(command: Token): never {
  const owner = [...PACKAGE_MACROS].find(([, code]) => code.split(/\\def|[#{]/).includes(command))?.[0];
  fail(owner ? `${command} needs \\usepackage{${owner}} in the preamble` : `Ajar does not know the command ${command}`);
}
