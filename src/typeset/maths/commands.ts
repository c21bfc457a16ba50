import { BOX_COMMANDS, DISGUISES } from '../tex/boxCommands';
import { centredOn, column, fontDimension, overlaid, raised, row, widened, type TexBox } from '../tex/boxes';
import { FONT_COMMANDS, NORMAL_FONT } from '../tex/fontCommands';
import { lengthOf, readFactor, readLength, skipStretch } from '../tex/lengths';
import { fail } from '../tex/problem';
import { axisOf, textFont } from '../tex/setting';
import { byCommand, tokenise, type Token } from '../tex/tokens';
import { setField } from './atoms';
import { cancelled } from './cancel';
import { ACCENT_COMMANDS, accentFor, readDelimiter } from './characters';
import { bigDelimiter, fraction, overline, root, setBoxed, underline } from './constructions';
import { DOTS } from './dots';
import { beginEnvironment } from './environments';
import { fieldOf, setList } from './layout';
import { atom, ATOM_KINDS, hasScripts, isAtom, muSpace, type Atom, type AtomKind, type Item } from './list';
import type { MathsCommand, Reader } from './reader';
import { labelledArrow, withArrow, withBrace } from './stretchy';
import { DISPLAY, SCRIPT, SCRIPT_SCRIPT, Style, TEXT } from './style';

/** The family that each command gives to letters. */
// prettier-ignore
const ALPHABETS = byCommand({
  mathrm: 'operators', mathnormal: 'letters', mathbf: 'bold', mathit: 'italic', mathsf: 'sans', mathtt: 'typewriter',
  mathcal: 'symbols', mathscr: 'script', mathbb: 'AMSb', mathfrak: 'fraktur',
});
const BIG_SIZES = byCommand({ big: 1, Big: 1.5, bigg: 2, Bigg: 2.5 });
const LEVELS = byCommand({
  displaystyle: DISPLAY,
  textstyle: TEXT,
  scriptstyle: SCRIPT,
  scriptscriptstyle: SCRIPT_SCRIPT,
});

const each = (commands: Iterable<Token>, run: MathsCommand): [Token, MathsCommand][] =>
  [...commands].map((command) => [command, run]);

/** Where LaTeX sets an argument in a box of its own, `\mathbf` and its kin do not reach in. */
const BOXED = { alphabet: null };

const ptSpace = (width: number): Item => ({ kind: 'space', width, unit: 'pt' });
const boxAtom = (box: TexBox): Atom => atom('ord', () => box);

/** What braces make of a list. An accented letter stays as it is, so that its scripts do not rise above the accent. */
export function grouped(items: readonly Item[]): Atom {
  const [only] = items;
  return items.length === 1 && isAtom(only) && only.accents ? only : atom('ord', fieldOf(items));
}

/** What amsmath decorates counts as a binary operator or a relation if it begins or ends with one. */
function kindOfList(items: readonly Item[]): AtomKind {
  const kinds = items.filter(isAtom).map(({ kind }) => kind);
  const ends = [kinds[0], kinds.at(-1)];
  return ends.includes('bin') ? 'bin' : ends.includes('rel') ? 'rel' : 'ord';
}

/** Text that shrinks in scripts. */
export function textAtom(tokens: readonly Token[], { setting }: Pick<Reader, 'setting'>): Atom {
  return atom('ord', ({ size }) => setting.job.setText(tokens, { ...setting, size }));
}

function accented({ command, input, list, setting }: Reader): Atom {
  const inner = grouped(list(input.argument()));
  const accent = accentFor(command, setting);
  if (hasScripts(inner)) return { ...atom('ord', fieldOf([inner])), accents: [accent] };
  return { ...inner, accents: [...(inner.accents ?? []), accent] };
}

function operatorName({ input, list, setting }: Reader): Atom {
  const limits = input.accept('*') ? undefined : false;
  const inWord = (token: Token): Token => (token === '-' ? '\\@hyphen' : token);
  const name = list(input.argument().map(inWord), { ...setting, alphabet: 'operators' });
  return { ...atom('op', (style) => setList(name, style)), limits };
}

function generalFraction({ input, setting, field }: Reader): Atom {
  const delimiters = [readDelimiter(input, setting), readDelimiter(input, setting)] as const;
  const [thickness, level] = [input.argument(), input.word()];
  if (!/^[0-3]?$/.test(level)) fail('The style of \\genfrac is 0, 1, 2 or 3');
  const made = fraction({
    numerator: field(),
    denominator: field(),
    thickness: thickness.length > 0 ? lengthOf(thickness, setting) : null,
    delimiters,
    colour: setting.colour,
  });
  return atom('ord', (style) => made(level ? style.at(Number(level) as Style['level']) : style));
}

/** A relation made of two symbols, one over the other. */
function overprinted(top: string, bottom: string, combine: (top: TexBox, bottom: TexBox) => TexBox): MathsCommand {
  return ({ list }) => {
    const fields = [top, bottom].map((code) => fieldOf(list(tokenise(code))));
    return atom('rel', (style) => combine(setBoxed(fields[0]!, style), setBoxed(fields[1]!, style)));
  };
}

const COMMANDS = byCommand<MathsCommand>({
  begin: beginEnvironment,
  operatorname: operatorName,
  genfrac: generalFraction,
  sqrt({ input, setting, list, field }) {
    const degree = input.option();
    return atom('ord', root(field(degree ? BOXED : {}), degree && fieldOf(list(degree, BOXED)), setting));
  },
  overline: ({ field, setting }) => atom('ord', overline(field(), setting.colour)),
  underline: ({ field, setting }) => atom('ord', underline(field(), setting.colour)),
  'overbrace underbrace': ({ command, field, setting }) => ({
    ...atom('op', withBrace(field(BOXED), command === '\\overbrace' ? 'over' : 'under', setting)),
    limits: true,
  }),
  'overrightarrow overleftarrow overleftrightarrow underrightarrow underleftarrow underleftrightarrow'({
    command,
    field,
    setting,
  }) {
    const heading = command.includes('leftright') ? 'both' : command.includes('left') ? 'left' : 'right';
    return atom('ord', withArrow(field(BOXED), heading, command.includes('over') ? 'over' : 'under', setting));
  },
  'xrightarrow xleftarrow'({ command, input, list, setting }) {
    const [below, above] = [input.option() ?? [], input.argument()].map((tokens) =>
      tokens.length > 0 ? fieldOf(list(tokens)) : null,
    );
    return atom(
      'rel',
      labelledArrow(command.includes('left') ? 'left' : 'right', above ?? null, below ?? null, setting),
    );
  },
  'dddot ddddot'({ command, field, setting }) {
    const dots = setting.job.setText(tokenise(`\\,${'.'.repeat(command.length - 3)}`), { ...setting, ...NORMAL_FONT });
    const lowered = ({ amsUnit }: Style): TexBox => ({
      ...raised(dots, 0.6 * amsUnit - dots.height),
      height: -1.4 * amsUnit,
      depth: 0,
    });
    const base = field();
    return atom(
      'ord',
      fieldOf([{ ...atom('op', (style) => setField(base, style)), limits: true, superscript: lowered }]),
    );
  },
  cong: overprinted('\\sim', '=', (top, bottom) => raised(column([top, -0.5, bottom]), -0.5)),
  notin: overprinted('\\mkern1mu/', '\\in', (top, bottom) => ({
    ...overlaid(bottom, widened(top, bottom.width)),
    depth: bottom.depth,
  })),
  vcenter({ field }) {
    const content = field();
    return atom('ord', (style) => centredOn(setField(content, style), style.parameter('axis')));
  },
  bm: ({ input, list }) => list(input.argument(), { boldSymbols: true }),
  boldsymbol({ input, list, setting }) {
    const items = list(input.argument(), { boldMaths: true, alphabet: null });
    return atom(kindOfList(items), ({ level }) => setList(items, new Style({ ...setting, boldMaths: true }, level)));
  },
  pmb({ input, list }) {
    const items = list(input.argument());
    return atom(kindOfList(items), (style) => {
      const [box, { mu }] = [setBoxed(fieldOf(items), style), style];
      return overlaid(box, row([-0.8 * mu, box]), row([-0.4 * mu, raised(box, 0.5 * mu)]));
    });
  },
  text: (reader) => textAtom(reader.input.argument(), reader),
  mathchoice: ({ input, list }) => ({ kind: 'choice', lists: Array.from({ length: 4 }, () => list(input.argument())) }),
  _: (reader) => textAtom([reader.command], reader),
  'mkern mskip'({ input }) {
    const width = readFactor(input);
    if (!input.match(/^mu ?/)) fail('A space in maths units needs a number and mu, as in 3mu');
    skipStretch(input);
    return muSpace(width);
  },
  'kern hskip'({ input, setting }) {
    const width = readLength(input, setting);
    skipStretch(input);
    return ptSpace(width);
  },
  hspace({ input, setting }) {
    input.accept('*');
    return ptSpace(lengthOf(input.argument(), setting));
  },
  '/': () => ptSpace(0),

  '@strike'({ input, field, setting }) {
    const [directions, content] = [input.word().split(',').map(Number), field(BOXED)];
    const struck = atom('ord', (style) =>
      cancelled(setBoxed(content, style), directions, axisOf(setting), setting.colour),
    );
    // A script does not attach to it, but follows it.
    return [struck, muSpace(0)];
  },
  '@likeclass': ({ input, list, field }) => atom(kindOfList(list(input.argument())), field()),
});

export const MATHS_COMMANDS: ReadonlyMap<Token, MathsCommand> = new Map([
  ...COMMANDS,
  ...DOTS,
  ...each(['\\ ', '~'], ({ setting }) => ptSpace(fontDimension(textFont(setting), 2))),
  ...each(ACCENT_COMMANDS, accented),
  ...each(LEVELS.keys(), ({ command }) => ({ kind: 'style', level: LEVELS.get(command)! })),
  ...each(ALPHABETS.keys(), ({ command, input, list }) =>
    grouped(list(input.argument(), { alphabet: ALPHABETS.get(command)! })),
  ),
  ...each(BIG_SIZES.keys(), ({ command, input, setting }) =>
    atom('ord', bigDelimiter(readDelimiter(input, setting), BIG_SIZES.get(command)!, setting)),
  ),
  ...each(FONT_COMMANDS.keys(), (reader) =>
    textAtom([FONT_COMMANDS.get(reader.command)!, ...reader.input.argument()], reader),
  ),
  ...each(BOX_COMMANDS.keys(), ({ command, input, setting }) => boxAtom(BOX_COMMANDS.get(command)!(input, setting))),
  ...each(DISGUISES.keys(), ({ command, input, field }) => {
    const [disguise, content] = [DISGUISES.get(command)!(input), field(BOXED)];
    return atom('ord', (style) => disguise(setBoxed(content, style)));
  }),
]);

/** `\mathrel` and its kin. */
export const KIND_COMMANDS: ReadonlyMap<Token, AtomKind> = new Map(ATOM_KINDS.map((kind) => [`\\math${kind}`, kind]));
