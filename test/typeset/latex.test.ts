import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { rgb } from '../../src/model/paint';
import { DEFAULT_LATEX } from '../../src/model/text';
import { RecentCache } from '../../src/typeset/cache';
import { createTypesetter } from '../../src/typeset/typesetter';
import { layoutOf, typeset, typesetter, whenLoaded } from './support';

const r = String.raw;
const CONTEXT = { normalSize: 10, preamble: '' };
const textOf = async (source: string, preamble = '') =>
  (await layoutOf(source, preamble)).glyphs.map(({ shape }) => shape.text).join('');

describe('a typeset label', () => {
  it('has glyphs that say what they are and where they come from', async () => {
    expect(await textOf(r`office $\alpha_i\le\sum-1$`)).toBe('officeαi≤∑−1');
    const { glyphs } = await layoutOf(r`ffi\tiny a$\frac xy$`);
    expect(glyphs.map(({ shape }) => shape.font?.file)).toEqual([
      'lmroman10-regular.otf',
      'lmroman5-regular.otf',
      'maths-letters5.otf',
      undefined,
      'maths-letters5.otf',
    ]);
    expect((await typesetter.fontBytes('maths-letters5.otf')).length).toBeGreaterThan(1000);
  });

  it("takes the font's declarations", async () => {
    const font = { family: r`\sffamily`, series: r`\bfseries`, shape: r`\em`, size: r`\fontsize{30}{30}\selectfont` };
    const result = await whenLoaded(() => typesetter.latex('a', font, CONTEXT));
    expect(result).toEqual(await typeset(r`\sffamily\bfseries\em\fontsize{30}{30}\selectfont a`));
  });

  it('lines up several lines as it is asked to', async () => {
    const starts = [];
    for (const hAlign of ['left', 'centre', 'right'] as const) {
      const result = await whenLoaded(() => typesetter.latex(r`1\\111`, { ...DEFAULT_LATEX, hAlign }, CONTEXT));
      starts.push('layout' in result && Math.round(result.layout.glyphs[0]!.matrix[4]));
    }
    expect(starts).toEqual([0, 5, 10]);
  });

  it.each([
    ['{red!25}', rgb(1, 0.75, 0.75)],
    ['{black!50!blue}', rgb(0, 0, 0.5)],
    ['{-red}', rgb(0, 1, 1)],
    ['{cyan!50}', { kind: 'cmyk', cyan: 0.5, magenta: 0, yellow: 0, black: 0, alpha: 1 }],
    ['[RGB]{255, 0, 51}', rgb(1, 0, 0.2)],
    ['[hsb]{.5,1,1}', rgb(0, 1, 1)],
    ['{mine}', rgb(0, 0.5, 0)],
  ])('is coloured by \\textcolor%s', async (colour, expected) => {
    const { glyphs } = await layoutOf(
      `\\textcolor${colour}{a}b`,
      r`\definecolor{g}{HTML}{00FF00}\colorlet{mine}{g!50!black}`,
    );
    expect(glyphs.map((glyph) => glyph.colour)).toEqual([expected, null]);
  });

  it('shows what pdflatex cannot set', async () => {
    const { glyphs } = await layoutOf('Ж中$x_Ж$');
    expect(glyphs.filter(({ shape }) => shape.outline.length > 0)).toHaveLength(4);
    expect(glyphs[0]!.shape.text).toBe('Ж');
  });

  it('gets past what it does not understand in a preamble', async () => {
    const preamble = r`\usepackage{x}\tikzset{a/.code={\def\one{no}}}\newcommand{}\def\one{1}\AtBeginDocument{\def\two{2}}
      \DeclarePairedDelimiter\abs{\lvert}{\rvert}\newcommand\three{`;
    expect(await textOf(r`\one\two$\abs{x}\abs*{y}\abs[\big]{z}$`, preamble)).toMatch(/^12\|x\|\|y\|z$/);
  });

  it('keeps its own definitions to itself', async () => {
    expect(await textOf(r`\def\own{x}\own`)).toBe('x');
    expect(await typeset(r`\own`)).toHaveProperty('problem');
  });
});

describe('a label that cannot be typeset', () => {
  it.each([
    [r`\nonesuch`, r`Ajar does not know the command \nonesuch`],
    [r`\underbrace{x}`, r`\underbrace works only in maths`],
    [r`\liminf x`, r`\liminf works only in maths`],
    [r`$\ket0$`, r`\ket needs \usepackage{braket} in the preamble`],
    [r`\num{1x}`, '“1x” is not a number'],
    [r`\num[round-mode=places]{1}`, 'option round-mode'],
    [r`\begin{minipage}{1cm}a`, r`\begin{minipage} has no \end`],
    [r`$\frac1$`, r`\frac lacks an argument`],
    [r`$x^$`, 'Something is missing after ^'],
    [r`$x^1^2$`, 'two superscripts'],
    [r`$\left(x$`, r`\left has no \right`],
    [r`$\begin{matrix}a$`, r`\begin{matrix} has no \end`],
    [r`\begin{tikzpicture}\end{tikzpicture}`, 'environment tikzpicture'],
    [r`\textcolor{rouge}{a}`, '“rouge” is not defined'],
    [r`\hspace{2}`, 'needs a number and a unit'],
  ])('says why: %s', async (source, reason) => {
    expect(await typeset(source)).toEqual({ problem: expect.stringContaining(reason) });
  });

  it.each([
    r`\def\a{\a}`,
    r`\def\a{x\a\a}`,
    r`\def\a{{\a}}`,
    r`\def\a{\mbox{$\a$}}`,
    r`\def\a{\ensuremath{x^{\a}}}`,
    r`\def\a{\ensuremath{\text{\a}}}`,
  ])('stops the macro %s', async (preamble) =>
    expect(await typeset(r`\a`, preamble)).toEqual({ problem: r`The macro \a never ends` }),
  );

  it('says so when its fonts cannot be loaded', async () => {
    const offline = createTypesetter({
      readFont: () => Promise.reject(new Error('offline')),
      systemGlyph: async () => null,
    });
    const result = await whenLoaded(() => offline.latex('a', DEFAULT_LATEX, CONTEXT), offline);
    expect(result).toEqual({ problem: expect.stringContaining('could not be loaded') });
  });

  it('never throws or gives a length that is not a number, whatever is typed', async () => {
    const words = r`$ $ $ { } { } [ ] ^ _ & \\ ' a 1 2pt . ( \frac \sqrt \left \right \middle \hat \text \mbox \color \def \let \a # \over
      \begin{matrix} \end{matrix} \begin{tabular} \end{tabular} \begin{aligned} \end{aligned} \hline \multicolumn \limits \sum \big \kern
      \rule \scalebox \raisebox \shortstack \' \bm \dots \genfrac \substack \fontsize \ifmmode \else \fi \overbrace constructor
      \parbox{9pt} \begin{minipage} \end{minipage} \par \centering \- \hfill \cancel \num \SI \si \per \metre`;
    const source = fc.array(fc.constantFrom(...words.split(/\s+/)), { maxLength: 9, size: 'max' });
    const property = fc.asyncProperty(source, fc.boolean(), async (parts, inMaths) => {
      const result = await typeset(inMaths ? `$${parts.join(' ')}$` : parts.join(' '));
      if ('problem' in result) return !/undefined|null|@/.test(result.problem);
      const { width, height, depth, glyphs } = result.layout;
      return [width, height, depth, ...glyphs.flatMap(({ matrix }) => matrix)].every(Number.isFinite);
    });
    await fc.assert(property, { seed: 1, numRuns: 3000 });
  });
});

it('forgets old answers, but not those in use', () => {
  const cache = new RecentCache<number>(10);
  for (let i = 0; i < 100; i++) {
    cache.set(`${i}`, i);
    cache.get('0');
  }
  expect([cache.get('0'), cache.get('1'), cache.get('99')]).toEqual([0, undefined, 99]);
});
