import { expect, it } from 'vitest';
import { createPicture, DEFAULT_TEX } from '../../src/model/picture';
import { OFFERS } from '../../src/ui/export/offers';
import { exportTex } from '../export/tex/support';
import { label } from '../support/objects';

it('advises the packages alone, when the first line goes on to speak of the preamble', async () => {
  const tex = { ...DEFAULT_TEX, preamble: '\\newcommand\\mine{x}' };
  const { code } = await exportTex({ ...createPicture([label('\\mine')]), tex }, 'tikz');
  expect(code).toMatch(/^% Needs .* this preamble:\n/);
  expect(OFFERS.tikz.usage!({ name: 'plan.tex', code, isDocument: false })).toBe(
    'Put `\\usepackage{tikz}` in your preamble, and `\\input{plan}` where the figure goes.',
  );
});
