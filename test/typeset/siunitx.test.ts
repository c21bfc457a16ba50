import { expect, it } from 'vitest';
import { BP_PER_UNIT } from '../../src/geometry/units';
import { layoutOf } from './support';

const r = String.raw;

/** Width, height and depth in pt, from \sbox in pdflatex with siunitx 3.2.0, which a small TeX Live does not have. */
const MEASURED: [string, number, number, number][] = [
  [r`\SI{10}{\kilo\ohm}`, 24.167, 6.889, 0],
  [r`$v=\qty{3e8}{m/s}$`, 69.266, 8.14, 2.5],
  [r`\num{12345.678}`, 44.444, 6.297, 0],
  [r`\num{1234.56789} \num{-.5} \num{+3} \num{1,5}`, 97.778, 6.297, 0.833],
  [r`\num{1e-3} \num{e5} \num{2E+04} \num{3e0}`, 99.152, 8.14, 0.833],
  [r`$x\num{-3}$`, 22.937, 6.297, 0.833],
  [r`$x=\num{-3}$`, 31.826, 6.297, 0.833],
  [r`$\num{2}^2$`, 9.486, 8.14, 0],
  [r`\num{1.23(4)} \num{1.2\pm0.1} \num{12.3+-1.25e2}`, 135.042, 8.14, 2.5],
  [r`\num[separate-uncertainty]{1.23(4)e3}`, 82.264, 8.14, 2.5],
  [r`\SI[separate-uncertainty=true]{9.81\pm0.02}{\metre\per\second\squared}`, 81.977, 8.14, 2.5],
  [r`\num{<5} \num{\approx 3}`, 28.889, 6.297, 0.391],
  [r`\num{\pm 3}`, 12.778, 6.297, 0.833],
  [r`\ang{30}`, 14.597, 6.886, 0],
  [r`\ang{12;30;5}`, 37.514, 7.518, 0],
  [r`\ang{-1.5}`, 25.153, 6.886, 0.833],
  [r`\SI{45}{\degree}`, 14.597, 6.886, 0],
  [r`\SI{25}{\degreeCelsius}`, 23.486, 6.889, 0],
  [r`\SI{25}{\celsius}`, 23.486, 6.889, 0],
  [r`\SI{50}{\percent}`, 20, 7.5, 0.56],
  [r`\SI{50}{\%}`, 20, 7.5, 0.56],
  [r`\SI{50}{%}`, 20, 7.5, 0.56],
  [r`\qty{5}{\micro\metre}`, 20.63, 6.297, 1.944],
  [r`\qty{5}{\um}`, 20.63, 6.297, 1.944],
  [r`\qty{5}{\micro m}`, 20.63, 6.297, 1.944],
  [r`\si{kg.m/s^2}`, 33.91, 8.14, 2.5],
  [r`\si{kg~m^{-1}}`, 31.216, 8.14, 1.944],
  [r`\si{\kilogram\metre\per\square\second}`, 36.827, 8.14, 1.944],
  [r`\si{\joule\per\mole\per\kelvin}`, 53.883, 8.928, 0],
  [r`\si[per-mode=symbol]{\joule\per\mole\per\kelvin}`, 43.522, 7.5, 2.5],
  [r`\si[per-mode=symbol]{\per\second}`, 13.944, 7.5, 2.5],
  [r`\si[per-mode=symbol]{\km\per\hour}`, 24.313, 7.5, 2.5],
  [r`\si[per-mode=fraction]{\metre\per\second\cubed}`, 9.471, 6.951, 3.448],
  [r`\unit{\volt\tothe{4}\raiseto{1.5}\farad\kg\of{dry}}`, 55.421, 8.14, 3.806],
  [r`\unit{\V\per\m}`, 28.388, 8.14, 0],
  [r`\unit{\N\m}`, 17.574, 6.889, 0],
  [r`\unit{\watt\per\metre\squared}`, 31.178, 8.14, 0],
  [r`\unit{\W\squared}`, 14.854, 8.14, 0],
  [r`\unit{mV}`, 15.077, 6.889, 0],
  [
    r`\unit{Hz} \unit{\GHz} \unit{\mega\byte} \unit{\ml} \unit{\litre} \unit{\dB} \unit{\electronvolt}`,
    112.646,
    6.889,
    0,
  ],
  [r`\qty{2}{\angstrom}`, 14.167, 8.78, 0],
  [r`Time (\si{\milli\second})`, 46.166, 7.5, 2.5],
  [r`\large\SI{1.5e-3}{\ampere}`, 63.558, 9.51, 1.0],
  [r`\scriptsize$R_1=\SI{4.7}{\kohm}$`, 42.241, 4.822, 1.0],
  [r`\bfseries\SI{3}{\volt}`, 14.495, 6.889, 0],
  [r`\sffamily\SI{3}{\micro\volt}`, 19.8, 6.889, 1.944],
  [r`\itshape\SI{3}{\micro\ohm}`, 19.482, 6.889, 1.944],
  [r`$x_{\SI{3}{\volt}}$`, 17.47, 4.306, 1.5],
  [r`$\frac{\SI{3}{\micro\volt}}{\SI{2}{\ohm}}$`, 18.071, 9.283, 3.448],
  [r`\SIrange{1}{5}{\volt}`, 44.045, 6.889, 0],
  [r`\qtyrange[range-phrase=--,range-units=single]{1}{5}{\volt}`, 24.245, 6.889, 0],
  [r`$\numrange{10}{20}$`, 35.556, 6.297, 0],
  [r`\num[locale=DE]{1.5e3}`, 34.486, 8.14, 1.944],
  [r`\num[output-decimal-marker={,}]{12345.5}`, 34.444, 6.297, 1.944],
  [r`\num[group-separator={,},group-minimum-digits=4]{1234}`, 22.778, 6.297, 1.944],
  [r`\DeclareSIUnit\pc{pc}\SI{3}{\kilo\pc\per\s}`, 38.57, 8.14, 1.944],
  [r`\sisetup{per-mode=symbol}\SI{3}{\m\per\s}`, 24.019, 7.5, 2.5],
];

it.each(MEASURED)('sets %s in the box that siunitx does', async (source, ...box) => {
  const { width, height, depth } = await layoutOf(source);
  const errors = [width, height, depth].map((length, i) => Math.abs(length / BP_PER_UNIT.pt - box[i]!));
  expect(Math.max(...errors)).toBeLessThan(0.01);
});

it('follows the options and the units of the preamble', async () => {
  const preamble = r`\usepackage[locale=DE]{siunitx}\sisetup{detect-all, per-mode = symbol}\DeclareSIUnit{\mile}{mi}`;
  const { glyphs } = await layoutOf(r`\SI{1.5}{\mile\per\hour}`, preamble);
  expect(glyphs.map(({ shape }) => shape.text).join('')).toBe('1,5mi/h');
});
