const lines = (text: TemplateStringsArray) =>
  text.raw[0]!.split('\n')
    .map((line) => line.trim())
    .filter(Boolean);

export const PREAMBLE = String.raw`
\usepackage[dvipsnames]{xcolor} \usepackage{bm,graphicx,braket,cancel,gensymb,mathrsfs,upgreek}
\newcommand{\norm}[1]{\lVert #1\rVert} % \newcommand{\norm}{wrong}
\newcommand*\pair[2][x]{(#1,#2)}
\def\swap#1/#2.{#2/#1}
\let\oldvec\vec \renewcommand{\vec}[1]{\oldvec{\mathbf{#1}}}
\providecommand{\alpha}{wrong} \providecommand{\R}{\ensuremath{\mathbb{R}}}
\newcommand{\either}{\ifmmode m\else text\fi}
\newenvironment{loud}{\bfseries(}{)}
\DeclareMathOperator*{\argmax}{arg\,max} \DeclareMathOperator{\tr}{tr}
\definecolor{sky}{HTML}{3080FF}
`;

export const TEXT_LABELS = [
  "``Quoted,'' she said --- 1--2, `yes' !`",
  '\\`a la carte, \\\'etude, \\^{\\i}le, na\\"\\i ve, gar\\c con, \\~n',
  ...lines`
    Input layer
    AVATAR To Wave office affluent shelf{}ful
    Hello, world. Again: yes; no! Really? NASA. Dr.\ Who~and (so.) on NASA\@. End
    \frenchspacing One. Two, three
    \parbox{3cm}{\centering Feature extraction and \textbf{selection}\\[2pt]\small of state-of-the-art inputs}
    \parbox[t]{25mm}{An efficient convolutional representation, for classification of $x_i+y=z$ in Fig.~3.}
    \fbox{\parbox[b][15mm][c]{4cm}{\raggedleft Left out\par\smallskip\rule{.5\linewidth}{1pt}}}
    \begin{minipage}{22mm} Preprocessing\newline a\hfill b\\ hyper\-parameter of the table \end{minipage}
    \begin{tabular}{|l|p{2cm}|}a&Some longer text that wraps\\\hline b&c\end{tabular}
    \begin{small}small\end{small} \frac{1}{2} \sqrt[3]{2} \mathbb{R} \hat x \sin x
    \emph{see off~}\textit{if }Fig.~1
    \tiny Tiny words, 123
    \scriptsize Script size words
    \footnotesize Footnote words
    \small Small words
    \large Large words
    \Large Larger words
    \LARGE Still larger
    \Huge Huge words
    \fontsize{33}{40}\selectfont Odd size
    \textbf{Bold} and \emph{stressed \emph{twice} over}, \textit{f}, \textit{f} b \textsl{half}way
    \itshape of\/f \textup{b} f\textbf{b} \emph{up}
    \sffamily Sans \textbf{bold \textit{both}} \textsl{slanted} \textsc{Caps}
    \ttfamily mono. x--y \textbf{bold} \textit{italic} \textsc{Caps} \textsl{s}
    \scshape Small Caps \textbf{Bold} \textit{Italic} \upshape up
    \bfseries\large Bold \itshape italic \slshape slanted
    {\bf old} {\it style} {\tt commands}
    Ångström façade Straße łódź Ærø Œuvre İı őű čšž
    āēī ŵŷ ḥṭ ẖ ķ ǎ į ą Ḃ \~{} \^{} \"{}
    «guillemets» „Anführung“ "straight" ð þ Đ đ ŋ
    50% of R&D_1 #2 x^2 a<b>c|d $5 {
    \S\P\dag\ddag\copyright\pounds\textregistered\texttrademark\textbullet\textdegree\texteuro
    ±×÷ µ ¼½¾ ‰ № ← → ↑ ↓ ¥¢ · ℃ \textohm\textminus\textquotesingle
    \textbackslash\textasciitilde\{\}\$\ldots and… so
    \LaTeX, \TeX\ and \LaTeXe
    \Large\LaTeX
    1\textsuperscript{st} H\textsubscript{2}O m² CO₂
    \textcircled{a} ① șț \underline{under g} \underline{x}
    a\,b\;c\!d\quad e\qquad f\hspace{1cm}g\hspace*{-.5em}h\enspace i\kern2pt j\hskip 1ex plus 1fil k
    \mbox{box} \phantom{gone}|\hphantom{x}\vphantom{(}\smash{y}\strut
    \fbox{framed} \framebox[2cm][r]{right} \makebox[1cm]{c} \llap{l}
    \raisebox{2pt}{up} \raisebox{-.5\height}{mid} \rule[-1pt]{1cm}{2pt}
    \colorbox{yellow}{mark} \fcolorbox{red}{sky!20}{both}
    \rotatebox{30}{turned} \scalebox{1.5}[.8]{scaled} \reflectbox{R} \resizebox{1cm}{!}{fit} \rotatebox[origin=c]{90}{up}
    \textcolor{red}{Red} {\color{blue!50!black} blue} \textcolor[rgb]{0,.5,0}{A}V \textcolor{ForestGreen}{g}
    Two\\lines here
    \large Three\\[3pt] \textbf{long lines\\of} $\frac{a}{g}$
    \shortstack{short\\stacked g\\x} \shortstack[l]{a\\bb}
    \begin{tabular}{|l||c|r@{:}l}\hline a&bb&c&d\\\hline\multicolumn{2}{|c|}{a wide one}&e\\\hline\end{tabular}
    \begin{tabular}[t]{*{2}{c}}a&b\\c&d\end{tabular}
    \swap a/b. \either\ \pair{y} \pair[z]{y} \begin{loud}x\end{loud} \verb|a_b \c|
  `,
];

export const MATHS_LABELS = lines`
  $x$
  $x_i^2$
  $f(x,y)=ax^2+by-c$
  $-1.5\times10^{-3}$
  $e^{i\pi}+1=0$
  $x_{i_j}^{y^z} V_a P_1^2 {}^{14}_6C$
  $f'(x) g''_1 h'^2$
  $\alpha\to\beta\Gamma\varGamma\Omega_\mu$
  $\frac{a+b}{c}$
  \large$\frac{1}{1+\frac{x}{y}}$
  $\dfrac{\partial f}{\partial x}\tfrac12 {a\over b}$
  \[\frac{-b\pm\sqrt{b^2-4ac}}{2a}\]
  $\binom{n}{k}\dbinom nk {n\choose 2}\cfrac{1}{2+\cfrac{1}{x}}$
  $\sum_{i=1}^{n} w_i x_i$
  $$\sum_{i=1}^{n}\prod_j\bigcup_{k}A$$
  \large$\displaystyle\int_0^1 f(t)\,dt$
  $\int_a^b\oint_C\iint_D\iiint\int\limits_0^1\sum\nolimits^2$
  \Huge$\displaystyle\sum_k\left(\frac{x^{2^n}}{2}\right)\iint$
  \tiny$\sum_k x^2+\frac12$
  \scriptsize$y=\sqrt{x_1}$
  \footnotesize$a_{n+1}\le b$
  \fontsize{30}{36}\selectfont$x_{i_j}$
  $\sqrt{1-\rho^2}\sqrt[3]{x}\sqrt{\dfrac ab}\surd$
  $\sqrt{\begin{matrix}a\\b\\c\\d\end{matrix}}$
  $\hat\theta\le\bar y\tilde A\dot x\ddot q\check c\oldvec v\mathring a$
  $\hat x_i^2\hat{x_i}\bar{\mathbf x}\mathbf{\hat n}\hat{\mathcal L}\vec F_1$
  $\hat{\bar x}\dot{\tilde A}\dddot x$
  $\widehat{xy}\widetilde{abc}\widehat{abcdefg}$
  $\overline{AB}\underline{x}\overline{z^2}^2$
  $\overrightarrow{AB}\overleftarrow{xyz}\underrightarrow{abc}\overleftrightarrow{PQ}$
  $\overbrace{a+b+c}^{n}\underbrace{x+y+z}_{\text{sum}}$
  $A\xrightarrow{f\circ g}B\xleftarrow[below]{}C$
  $a\overset{!}{=}b\underset{n}{\to}c\stackrel{\text{def}}{=}d\overset{*}{X}$
  $\mathbb{R}^n\mathcal{ABL}\mathfrak{gA}\mathsf{Tx}\mathtt{ab}\mathit{diff}\mathrm{off}\mathbf{Av1}$
  Input $\mathbf{x}$ layer. \(y\), \R
  $\bm{x}_i+\bm{\alpha\cdot A}$
  \boldmath$x^2+\alpha\le\sum\frac12$
  $\sin^2\theta+\log_2 n\cos(x)\tr A\operatorname{erf-c}x$
  $\displaystyle\lim_{n\to\infty}\max_i\argmax_\theta\limsup x$
  $a\bmod b\equiv c\pmod n\mod 2$
  $\left(\frac ab\right)^2\left[x\right]\left\{\dfrac ab\middle|y\right.$
  $\bigl(\Bigl[\biggl\{\Biggl\langle x\Biggr\rangle\biggr\}\Bigr]\bigr)\big|_0$
  $|x|\|y\|\norm{v}\lfloor a\rfloor\lceil b\rceil\langle u,v\rangle\{z\}$
  $\begin{pmatrix}1&0\\0&1\end{pmatrix}$
  \large$\begin{bmatrix}a&\cdots&b\\\vdots&\ddots&\vdots\\c&\dots&d\end{bmatrix}^T$
  $\begin{Vmatrix}a\\b\\c\end{Vmatrix}\begin{Bmatrix}a\\b\\c\\d\end{Bmatrix}$
  $\left(\begin{smallmatrix}a&b\\c&d\end{smallmatrix}\right)$
  $f=\begin{cases}1&\text{if }x>0\\-x&\text{else}\end{cases}$
  $\begin{aligned}a&=b+c\\xy&\le\frac12\end{aligned}$
  $\begin{aligned}[t]a&=b&c&=d\\[2pt]e&=f\end{aligned}\begin{gathered}a\\bcd\end{gathered}$
  \begin{align*}a&=b\\&=c\end{align*}
  $\left[\begin{array}{c|r}1&22\\\hline333&4\end{array}\right]$
  $\displaystyle\sum_{\substack{i<n\\j\ne i}}$
  $x_1,\dots,x_n+\dots+y\ldots(\cdots)a\dots$
  $a\neq b\notin C\cong D\doteq E\models F\bowtie G\not\subset H$
  $a\mapsto b\longrightarrow c\Longleftrightarrow d\hookrightarrow e\implies f\iff g\longmapsto h$
  $f\colon A\to B; x:y!$
  $\hbar\ell\Re\nabla\infty\emptyset\varnothing\angle\square\leqslant\therefore\checkmark\dashrightarrow\Join$
  $x_{\text{max}}^{\textbf{b}}\mbox{ box }\textit{it}\text{ for $y$}$
  $a\,b\:c\;d\!e\quad f\ g~h\hspace{2mm}i\mkern4mu j$
  $\phantom{x}y\vphantom{\frac12}\smash{g}\mathstrut\boxed{z}$
  $\textcolor{red}{x}^2+{\color{blue}y}\color{sky}=z$
  $5% \_ \# \& \$ 90° αβ ≤ ℝ x²$ α ∈ 𝐀
  $a\mathrel{R}b\mathbin{\#}c\mathop{X}_1\mathord+{=}\scriptstyle a+b$
  $\bra\psi A\ket0=3\degree+2\celsius\ohm$ 1\degree 2\celsius\ohm
  $\cancel{x}+\bcancel{abc+d}\xcancel{\frac ab}\frac{\cancel2}{\cancel{10}}\cancel{\dfrac ab}^2$ \cancel{word}
  $\mathscr{L}\hat{\mathscr{H}}_{\mathscr{F}^{\mathscr A}}$
  $\varliminf a\varlimsup_n\hdots\root3\of x a\buildrel d\over=b{n\brack k}{n\brace k}$
  \begin{eqnarray*}a&=&b\\c&=&d\end{eqnarray*} \begin{alignat*}{2}a&=b\end{alignat*}
  \[\begin{split}a&=b\\&=c\end{split}\tag{1}\]
  $\pmb{x}\either\mathchoice{a}{bb}{c}{d}$
`;

export const SIUNITX_LABELS = lines`
\SI{10}{\kilo\ohm}
$v=\qty{3e8}{m/s}$
\num{12345.678}
\num{1234.56789} \num{-.5} \num{+3} \num{1,5}
\num{1e-3} \num{e5} \num{2E+04} \num{3e0}
$x\num{-3}$
$x=\num{-3}$
$\num{2}^2$
\num{1.23(4)} \num{1.2\pm0.1} \num{12.3+-1.25e2}
\num[separate-uncertainty]{1.23(4)e3}
\SI[separate-uncertainty=true]{9.81\pm0.02}{\metre\per\second\squared}
\num{<5} \num{\approx 3}
\num{\pm 3}
\ang{30}
\ang{12;30;5}
\ang{-1.5}
\SI{45}{\degree}
\SI{25}{\degreeCelsius}
\SI{25}{\celsius}
\SI{50}{\percent}
\SI{50}{\%}
\SI{50}{%}
\qty{5}{\micro\metre}
\qty{5}{\um}
\qty{5}{\micro m}
\si{kg.m/s^2}
\si{kg~m^{-1}}
\si{\kilogram\metre\per\square\second}
\si{\joule\per\mole\per\kelvin}
\si[per-mode=symbol]{\joule\per\mole\per\kelvin}
\si[per-mode=symbol]{\per\second}
\si[per-mode=symbol]{\km\per\hour}
\si[per-mode=fraction]{\metre\per\second\cubed}
\unit{\volt\tothe{4}\raiseto{1.5}\farad\kg\of{dry}}
\unit{\V\per\m}
\unit{\N\m}
\unit{\watt\per\metre\squared}
\unit{\W\squared}
\unit{mV}
\unit{Hz} \unit{\GHz} \unit{\mega\byte} \unit{\ml} \unit{\litre} \unit{\dB} \unit{\electronvolt}
\qty{2}{\angstrom}
Time (\si{\milli\second})
\large\SI{1.5e-3}{\ampere}
\scriptsize$R_1=\SI{4.7}{\kohm}$
\bfseries\SI{3}{\volt}
\sffamily\SI{3}{\micro\volt}
\itshape\SI{3}{\micro\ohm}
$x_{\SI{3}{\volt}}$
$\frac{\SI{3}{\micro\volt}}{\SI{2}{\ohm}}$
\SIrange{1}{5}{\volt}
\qtyrange[range-phrase=--,range-units=single]{1}{5}{\volt}
$\numrange{10}{20}$
\num[locale=DE]{1.5e3}
\num[output-decimal-marker={,}]{12345.5}
\num[group-separator={,},group-minimum-digits=4]{1234}
\DeclareSIUnit\pc{pc}\SI{3}{\kilo\pc\per\s}
\sisetup{per-mode=symbol}\SI{3}{\m\per\s}
`;
