import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { pt } from '../../src/geometry/units';
import { proposeLatexFont, screenFontFor } from '../../src/typeset/declarations';
import { toScreenText } from '../../src/typeset/screenText';
import { toLatex } from '../../src/typeset/source';
import { namesIn, packagesOf } from '../../src/typeset/source/packages';

const r = String.raw;
const awkward = fc.string({
  unit: fc.constantFrom(...'a {}$\\%#&_^[]é²α中', '\\\\', '\\textbf', '\\frac'),
  maxLength: 14,
});

describe('toLatex', () => {
  it.each([
    [r`$x_i^2$ \emph{y}`, r`$x_i^2$ \emph{y}`],
    ['50% a_b #1 R&D x^2', r`50\% a\_b \#1 R\&D x\textasciicircum{}2`],
    ['$5 } {', r`\$5 \} \{`],
    ['a\\', r`a\textbackslash{}`],
    ['$5% #$', r`$5\% \#$`],
    [r`$\text{a_b}_c$`, r`$\text{a\_b}_c$`],
    [r`\includegraphics[width=1cm]{a_b}`, r`\includegraphics[width=1cm]{a_b}`],
    [r`\begin{tabular}{l|r}a&b\\c&d\end{tabular}`, r`\begin{tabular}{l|r}a&b\\c&d\end{tabular}`],
    ['a<b|c', r`a\textless{}b\textbar{}c`],
    ['$αx²⁺ ≤ ℝ$', r`$\alpha x^{2+} \leq \mathbb{R}$`],
    ['α café m²', r`\ensuremath{\alpha} café m\textsuperscript{2}`],
    [r`\[x\] $$y$$`, r`$\displaystyle x$ $\displaystyle y$`],
    [r`\frac12 of \sqrt[3]{x_1} m`, r`\ensuremath{\frac12} of \ensuremath{\sqrt[3]{x_1}} m`],
    [r`\verb|a_\b|`, r`\texttt{a\_\textbackslash{}b}`],
    [r`\def\f#1{#1_2}$\f x$`, r`\def\f#1{#1_2}$\f x$`],
  ])('writes %s', (source, latex) => expect(toLatex(source).latex).toBe(latex));

  it('sets several lines as a table, carrying styles over', () => {
    expect(toLatex(r`\textbf{a\\b}\\[2pt] [c]`, 'centre').latex).toBe(
      r`\begin{tabular}[b]{@{}c@{}}\textbf{a}\\\textbf{b}\\[2pt]{}[c]\end{tabular}`,
    );
    expect(toLatex(r`\shortstack{a\\b}`).latex).toBe(r`\shortstack{a\\b}`);
  });

  it('names the packages that typed and converted symbols need', () => {
    const packages = (source: string) => packagesOf(namesIn(toLatex(source).latex));
    expect(packages(r`\textcolor{red}{$\bm x ∈ ℝ \begin{cases}\end{cases}$}`)).toEqual([
      'amsmath',
      'amssymb',
      'bm',
      'xcolor',
    ]);
    expect(packages(r`$\alpha$ \\text`)).toEqual([]);
  });

  it('replaces and lists what pdflatex cannot set', () => {
    expect(toLatex('a中b中')).toMatchObject({ latex: 'a?b?', unsupported: ['中'] });
  });

  it('always gives balanced code with no comment in it', () => {
    const property = fc.property(awkward, (source) => {
      const bare = toLatex(source).latex.replace(/\\./g, '');
      expect(bare).not.toMatch(/[%#\\]/);
      expect(bare.split('{').length).toBe(bare.split('}').length);
      expect(bare.split('$').length % 2).toBe(1);
    });
    fc.assert(property, { seed: 1, numRuns: 2000 });
  });
});

describe('toScreenText', () => {
  it.each([
    [r`$\alpha_i^2$`, 'αᵢ²'],
    [r`$\frac{a+b}{2} \le \sqrt{x}$`, '(a+b)/2 ≤ √x'],
    [r`\textcolor{red}{\bfseries caf\'e}\\50\% -- a_b`, 'café 50% – a_b'],
    [r`$x_{\text{big}} \in \mathbb{R}^n$, $90^\circ$`, 'x_big ∈ ℝⁿ, 90°'],
    [r`\begin{minipage}[t]{2cm}\raggedright\SI{5}{mV}\end{minipage}`, '5 mV'],
    [r`$\sin\theta$ \LaTeX`, 'sinθ LaTeX'],
  ])('reads %s', (source, text) => expect(toScreenText(source)).toBe(text));

  it('is never empty for a source that is not', () => {
    fc.assert(
      fc.property(awkward, (source) => (toScreenText(source) === '') === (source === '')),
      { seed: 1, numRuns: 1000 },
    );
  });
});

describe('declarations', () => {
  it('go from a screen font and back', () => {
    const font = { family: 'SansSerif', weight: 'bold', shape: 'slanted', size: pt(14.4) } as const;
    const latex = proposeLatexFont(font, 10);
    expect(latex).toEqual({ family: r`\sffamily`, series: r`\bfseries`, shape: r`\slshape`, size: r`\Large` });
    expect(screenFontFor(latex, 10)).toEqual(font);
  });

  it('ask for an exact size when no named one is near', () => {
    const latex = proposeLatexFont({ family: 'Courier', weight: 'medium', shape: 'upright', size: pt(40) }, 10);
    expect(latex.size).toBe(r`\fontsize{40}{40}\selectfont`);
    expect(screenFontFor(latex, 10)).toMatchObject({ family: 'Monospaced', size: pt(40) });
  });
});
