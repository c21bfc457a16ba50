import { expect, it } from 'vitest';
import { layoutOf } from './support';

const r = String.raw;

it('follows the options and the units of the preamble', async () => {
  const preamble = r`\usepackage[locale=DE]{siunitx}\sisetup{detect-all, per-mode = symbol}\DeclareSIUnit{\mile}{mi}`;
  const { glyphs } = await layoutOf(r`\SI{1.5}{\mile\per\hour}`, preamble);
  expect(glyphs.map(({ shape }) => shape.text).join('')).toBe('1,5mi/h');
});
