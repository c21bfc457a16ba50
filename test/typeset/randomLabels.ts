import fc from 'fast-check';

const oneOf = (words: string) =>
  fc.constantFrom(...words.split(/\s+/).map((word) => word.replace(/\\[a-zA-Z]+$/, '$& ')));

/** Fills each `#` in one of the templates with something from `part`. */
const filled = (templates: string, part: fc.Arbitrary<string>) =>
  fc
    .tuple(oneOf(templates), part, part, part)
    .map(([template, ...parts]) => template.replace(/#/g, () => parts.shift()!));

const run = (item: fc.Arbitrary<string>) =>
  fc.array(item, { minLength: 1, maxLength: 3 }).map((items) => items.join(''));

const SYMBOLS = String.raw`a f j x A T V 1 0 + - = < , . ; ( ) [ | / ! \alpha \Gamma \ell \infty \cdot \to \neq \in \sum \int
  \sin \lim \, \quad \ldots \cdots \mathbb{R} \mathcal{F} \mathrm{d} \mathbf{v} \text{if} \big( \Bigr] \bmod \colon`;

const CONSTRUCTIONS = String.raw`{#} {#}^{#} {#}_{#} {#}_{#}^{#} f_{#}^{#}{} \sum_{#}^{#}{} \int_{#}^{#}{} \lim_{#}{} {#}' \frac{#}{#}
  \dfrac{#}{#} \binom{#}{#} \sqrt{#} \sqrt[n]{#} \left(#\right) \left|#\right| \hat{#} \vec{#} \widetilde{#} \overline{#} \underline{#}
  \overrightarrow{#} \underbrace{#}_{#}{} \overset{#}{#} \xrightarrow{#} \mathrm{#} \mathbf{#} \boldsymbol{#} {\displaystyle{}#} \boxed{#}
  \begin{pmatrix}#&{#}\\{#}\end{pmatrix} \begin{cases}#\\{#}\end{cases}`;

function formula(depth: number): fc.Arbitrary<string> {
  return run(depth === 0 ? oneOf(SYMBOLS) : fc.oneof(oneOf(SYMBOLS), filled(CONSTRUCTIONS, formula(depth - 1))));
}

const WORDS = String.raw`off if AV To way. NB. yes, (so) é -- ? ~ \, 42 \% \LaTeX \dots`;
const STYLES = String.raw`{#} \textbf{#} \emph{#} \textit{#} \textsc{#} \textsf{#} \texttt{#} \textsl{#} {\small{}#} {\Large{}#} \mbox{#}
  \underline{#} \textsuperscript{#} \textcolor{red}{#}`;

function text(depth: number): fc.Arbitrary<string> {
  const word = fc.oneof(oneOf(WORDS), oneOf(WORDS), fc.constant(' '));
  return run(depth === 0 ? word : fc.oneof(word, filled(STYLES, text(depth - 1))));
}

const SIZES = oneOf(String.raw`\normalsize \normalsize \scriptsize \small \large \LARGE`);

export const randomLabels = (seed: number, count: number): string[] =>
  fc
    .sample(fc.tuple(SIZES, text(2), formula(2)), { seed, numRuns: count })
    .map(([size, words, maths]) => `${size}${words}$${maths}$`);

const PROSE = String.raw`the of a and in to is with feature extraction selection convolutional network, input layer.
  Preprocessing efficient difficult classification data-driven state-of-the-art (optional) results: table project
  well--known Fig.~3 representation office hyper\-parameter café \textbf{heading} \emph{emphasised} $x_i+y=z$ $n$
  $\frac12$ \textcolor{red}{important} {\small{}smaller} end\\ end\\[2pt] end\par end\newline end\par\smallskip`;

/** Boxes of paragraphs, most of them too narrow to set without dividing words. */
export function randomParagraphs(seed: number, count: number): string[] {
  const paragraph = fc
    .tuple(
      fc.constantFrom('', '[t]', '[b]', '[b][15mm][t]'),
      fc.integer({ min: 12, max: 60 }),
      fc.constantFrom('', '', '\\centering', '\\raggedright', '\\raggedleft', '\\footnotesize', '\\sffamily\\large'),
      fc.array(fc.constantFrom(...PROSE.split(/\s+/)), { minLength: 2, maxLength: 16, size: 'max' }),
    )
    .map(([options, width, style, words]) => `\\parbox${options}{${width}mm}{${style} ${words.join(' ')} end}`);
  return fc.sample(fc.noBias(paragraph), { seed, numRuns: count });
}
