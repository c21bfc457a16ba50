import { column, raised, row, type TexBox } from '../tex/boxes';
import { byCommand, FORMULA_END, type Token } from '../tex/tokens';
import { symbolAtom } from './characters';
import { fieldOf } from './layout';
import { atom, muSpace, type Item } from './list';
import type { MathsCommand, Reader } from './reader';

const CLOSING = /^([)\]]|\\(\}|r(brace|angle|ceil|floor|group)|right|[bB]igg?r))$/;

function dots({ list }: Reader, dot: Token, spaceAfter: boolean): Item[] {
  return [atom('inner', fieldOf(list([dot, dot, dot]))), ...(spaceAfter ? [muSpace(3)] : [])];
}

/** Whether amsmath puts a thin space after dots: before a closing bracket, the formula's end or this punctuation. */
function wantsSpace({ input }: Reader, punctuation: string): boolean {
  input.skipSpaces();
  const next = input.peekRaw() ?? '';
  return next === FORMULA_END || CLOSING.test(next) || (next.length === 1 && punctuation.includes(next));
}

const fullStop = ({ setting }: Reader): TexBox => setting.job.setText(['.'], setting);

export const DOTS = byCommand<MathsCommand>({
  'ldots mathellipsis': (reader) => dots(reader, '\\ldotp', false),
  'cdots dotsb dotsm': (reader) => dots(reader, '\\cdotp', wantsSpace(reader, ',;.')),
  dotsi: (reader) => [muSpace(-3), ...dots(reader, '\\cdotp', false)],
  dotsc: (reader) => dots(reader, '\\ldotp', wantsSpace(reader, ';.')),
  dotso: (reader) => dots(reader, '\\ldotp', wantsSpace(reader, '')),
  // These rise to the level of an operator or a relation that follows them.
  dots(reader) {
    const spaceAfter = wantsSpace(reader, '');
    const next = reader.input.peek() ?? '';
    const kind = next === '\\mathrel' ? 'rel' : symbolAtom(next, reader.setting)?.kind;
    const isRaised = kind === 'bin' || kind === 'rel' || kind === 'op';
    return dots(reader, isRaised ? '\\cdotp' : '\\ldotp', spaceAfter);
  },
  vdots(reader) {
    const dot = fullStop(reader);
    return atom('ord', () => column([6, dot, 4 - dot.height, dot, 4 - dot.height, dot]));
  },
  ddots(reader) {
    const dot = fullStop(reader);
    return atom('inner', ({ mu }) =>
      row([mu, raised(column([7, dot]), 7), 2 * mu, raised(dot, 4), 2 * mu, raised(dot, 1), mu]),
    );
  },
});
