import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { rgb } from '../../../src/model/paint';
import { LABEL_PACKAGES } from '../../../src/typeset/labelPackages';
import { lacks } from '../../support/needs';
import { mismatches } from '../../support/pixels';
import { sampler, SHEET } from './samples';
import { canvasOf, compile, DIALECTS, exportTex, pagesIn, scratchFolder } from './support';

/** The second gives the first's names to other colours, shadings, tips and styles. */
const [FIRST, SECOND] = [sampler(), sampler(12, rgb(0.3, 0.5, 0.3))];
const SEQUENCE = [FIRST, SECOND, FIRST];

const HOSTS = [
  { name: 'an article, with pdflatex', engine: 'pdflatex', opening: '\\documentclass{article}' },
  {
    name: 'German babel, with lualatex',
    engine: 'lualatex',
    opening: '\\documentclass{article}\\usepackage[ngerman]{babel}',
  },
  {
    name: 'French babel, with xelatex',
    engine: 'xelatex',
    opening: '\\documentclass{article}\\usepackage[french]{babel}',
  },
  {
    name: 'beamer with German and French babel, with pdflatex',
    engine: 'pdflatex',
    opening: '\\documentclass[10pt]{beamer}\\usefonttheme{serif}\\usepackage[ngerman,french]{babel}',
  },
];

/** Fails if a name that the sampler defines is still there. */
const LEAK_CHECK = String.raw`\makeatletter
\extractcolorspec{yellow}\ink
\newcommand\mustlack[1]{\@ifundefined{#1}{}{\errmessage{Leaked: #1}}}
\newcommand\checkleaks{%
  \mustlack{\string\color@darkGreen}\mustlack{pgf@ar@code@pointed tip}\mustlack{pgfk@/tikz/pics/dot mark/.@cmd}%
  \mustlack{@pgfshadingajar red to dark green!}%
  \extractcolorspec{yellow}\spec\ifx\spec\ink\else\errmessage{Leaked: yellow}\fi}
\makeatother`;

const SHEET_PAGES = String.raw`\geometry{papersize={400bp,400bp}}
\newcommand\sheet{\typeout{SHEET \the\wd0}\shipout\vbox{\vskip-1in\hbox{\hskip-1in\box0}}}`;

describe.each(DIALECTS)('%s fragments', (dialect) => {
  for (const { name, engine, opening } of HOSTS) {
    test.skipIf(lacks(`${dialect} in ${name}`, engine, 'mutool'))(
      `match the canvas, and leave no trace, in ${name}`,
      async () => {
        const folder = scratchFolder();
        const codes = await Promise.all(
          SEQUENCE.map(async (picture) => (await exportTex(picture, dialect, { bounds: SHEET })).code),
        );
        codes.forEach((code, i) => writeFileSync(join(folder, `figure${i}.tex`), code));
        const packages = LABEL_PACKAGES.filter((line) => engine === 'pdflatex' || !line.includes('fontenc'));
        const isBeamer = opening.includes('beamer');
        const sheets = codes.map((_, i) => String.raw`\setbox0=\hbox{\color{red}\input{figure${i}}}\sheet`);
        const log = await compile(
          folder,
          [
            opening,
            ...packages,
            `\\usepackage{${dialect},geometry}`,
            LEAK_CHECK,
            SHEET_PAGES,
            '\\begin{document}',
            ...sheets,
            // A frame reads its body as an argument, with the language's active characters already in it.
            isBeamer ? `\\begin{frame}\n${codes[0]}\\checkleaks\\end{frame}` : '\\input{figure0}\\checkleaks',
            '\\end{document}',
          ].join('\n'),
          engine,
        );

        const widths = [...log.matchAll(/^SHEET (.*)pt/gm)].map(([, width]) => Number(width));
        expect(widths).toEqual(SEQUENCE.map(() => expect.closeTo(401.5, 1)));
        const pages = await pagesIn(folder);
        expect(await mismatches(await canvasOf(FIRST, SHEET), pages[0]!)).toEqual([]);
        expect(await mismatches(await canvasOf(SECOND, SHEET), pages[1]!)).toEqual([]);
        expect(pages[2]!.equals(pages[0]!)).toBe(true);
        expect(await mismatches(pages[0]!, pages[1]!)).not.toEqual([]);
      },
    );
  }
});
