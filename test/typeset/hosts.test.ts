import { describe, expect, it } from 'vitest';
import { toLatex } from '../../src/typeset/source';
import { namesIn, packagesOf } from '../../src/typeset/source/packages';
import { lacks } from '../support/needs';
import { compile } from './pdflatex';
import { typeset } from './support';

const range = (first: number, last: number) =>
  Array.from({ length: last - first + 1 }, (_, i) => String.fromCodePoint(first + i));

const CONVERTED = [
  ...range(0xa0, 0x3ff),
  ...range(0x1d00, 0x2bff),
  ...range(0xfb00, 0xfb06),
  ...range(0x1d400, 0x1d7ff),
].filter((character) => toLatex(character).unsupported.length === 0);

// prettier-ignore
const AWKWARD = [
  '50% a_b #1 R&D x^2 $5 } {', 'a<b>c|d "quoted" x: y; z! w?', '$a"b % # & c$', 'ends in \\', 'one\\\\[b] two\\\\*three\\\\',
  '\\(x \\] y', '\\alpha', '中文 $中$', '\\textcolor{red!50}{a\\\\b}', '\\[x\\] $$y$$ $$', '$x^α_½ e^° y²³₁$', '$x^2°$', '$a\\\\b$\\\\c',
  '\\verb|%{\\|', 'line\n\nbreak',
];

function documentFor(sources: readonly string[], head: string) {
  const labels = sources.map((source) => toLatex(source));
  const packages = packagesOf(labels.flatMap(({ latex }) => namesIn(latex)));
  const boxes = labels.map(({ latex }) => `\\sbox0{${latex}}`);
  return `${head}\\usepackage{${packages}}\\begin{document}\n${boxes.join('\n')}\nx\\end{document}`;
}

const SOURCES = [...AWKWARD, ...CONVERTED.map((character) => `a${character}b $a${character}b$`)];

describe('the code for a label', () => {
  it.skipIf(lacks('labels in other documents', 'pdflatex')).each([
    ['OT1', '\\documentclass{article}'],
    ['French', '\\documentclass{article}\\usepackage[T1]{fontenc}\\usepackage{lmodern}\\usepackage[french]{babel}'],
    ['German', '\\documentclass{article}\\usepackage[ngerman]{babel}'],
  ])('compiles in a document that is %s', (_, head) => {
    expect(compile(documentFor(SOURCES, head)).errors).toEqual([]);
  });

  it.skipIf(lacks('labels under LuaTeX', 'lualatex'))('compiles with lualatex', () => {
    expect(compile(documentFor(SOURCES, '\\documentclass{article}'), 'lualatex').errors).toEqual([]);
  });

  it('is typeset on the canvas as well', async () => {
    const results = await Promise.all(SOURCES.map((source) => typeset(source)));
    expect(results.flatMap((result, i) => ('problem' in result ? [`${SOURCES[i]}: ${result.problem}`] : []))).toEqual(
      [],
    );
  });
});
