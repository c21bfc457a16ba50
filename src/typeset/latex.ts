import { scaling } from '../geometry/matrix';
import { BP_PER_UNIT } from '../geometry/units';
import type { FontLibrary } from './fonts/library';
import { TexFonts } from './fonts/texFonts';
import { inkOf } from './ink';
import { onDemand } from './loading';
import { isMathsCommand, setMaths } from './maths/formula';
import { readHyphenation } from './paragraph/hyphenation';
import { toUnicodeLatex } from './source';
import { glyphsOf } from './tex/boxes';
import { isCommon } from './tex/common';
import { namedSize, NORMAL_FONT } from './tex/fontCommands';
import { Budget, Definitions } from './tex/input';
import { createPreambleReader } from './tex/preamble';
import { Problem } from './tex/problem';
import type { Job } from './tex/setting';
import { isTextCommand, setLines, setText } from './tex/text';
import { tokenise, type Token } from './tex/tokens';
import type { TextLayout, Typeset, Typesetter } from './types';

type Question = Parameters<Typesetter['latex']>;

const isBuiltIn = (command: Token): boolean => isTextCommand(command) || isMathsCommand(command) || isCommon(command);

/** Makes the function that typesets a label. That function throws `StillLoading` while it lacks a font. */
export function createLatexEngine(library: FontLibrary): (...question: Question) => Typeset {
  const fonts = new TexFonts(library);
  const readPreamble = createPreambleReader(isBuiltIn);
  const hyphenator = onDemand('The hyphenation patterns', async () =>
    readHyphenation(new TextDecoder().decode(await library.bytes('hyphen.tex'))),
  );

  function layOut(...[source, font, { normalSize, preamble }]: Question): TextLayout {
    const job: Job = {
      fonts,
      normalSize,
      definitions: new Definitions(readPreamble(preamble)),
      budget: new Budget(),
      missing: new Set(),
      hyphenator,
      isBuiltIn,
      setText,
      setLines,
      setMaths,
    };
    const declarations = [font.family, font.series, font.shape, font.size].map((code) => code.trim());
    const tokens = [...declarations, toUnicodeLatex(source, font.hAlign)].flatMap((code) => tokenise(code));
    const start = {
      ...NORMAL_FONT,
      ...namedSize('normalsize', normalSize),
      colour: null,
      frenchSpacing: false,
      boldMaths: false,
      alignment: 'justified',
    } as const;
    const box = setText(tokens, { ...start, job });

    const { pt } = BP_PER_UNIT;
    const glyphs = glyphsOf(box, scaling(pt));
    const missing = [...job.missing].join('');
    return {
      glyphs,
      width: box.width * pt,
      height: box.height * pt,
      depth: box.depth * pt,
      ink: inkOf(glyphs),
      missing,
    };
  }

  return (...question) => {
    try {
      return { layout: layOut(...question) };
    } catch (thrown) {
      if (thrown instanceof Problem) return { problem: thrown.message };
      throw thrown;
    }
  };
}
