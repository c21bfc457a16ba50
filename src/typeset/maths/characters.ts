import { MATHS_ACCENTS, MATHS_SYMBOLS } from '../source/symbols';
import { fail } from '../tex/problem';
import type { Input } from '../tex/input';
import { trimmed, type Token } from '../tex/tokens';
import { inputOf } from '../tex/setting';
import { atom, type Accent, type Atom, type AtomKind, type Delimiter, type MathsSetting } from './list';
import type { MathsCharacter } from './style';
import TABLES from './symbols.json';

/** A symbol of the kind `alpha` is an ordinary one that follows `\mathbf` and its kin. */
type Declared = readonly [kind: AtomKind | 'alpha', family: string, slot: number];
type DeclaredDelimiter = readonly [smallFamily: string, small: number, largeFamily: string, large: number];

const tableOf = <Entry>(entries: Record<string, unknown>): Map<Token, Entry> =>
  new Map(Object.entries(entries) as [Token, Entry][]);

const SYMBOLS = tableOf<Declared>({
  ...TABLES.symbols,
  '@': ['ord', 'operators', 64],
  '`': ['ord', 'operators', 96],
  '"': ['ord', 'operators', 34],
  '\\#': ['ord', 'operators', 35],
  '\\$': ['ord', 'operators', 36],
  '\\%': ['ord', 'operators', 37],
  '\\&': ['ord', 'operators', 38],
  // Pieces that the standard macros use.
  '\\@hyphen': ['ord', 'operators', 0x2d],
  '\\@surd': ['op', 'symbols', 0x70],
  '\\@checkmark': ['ord', 'AMSa', 0x58],
  '\\@maltese': ['ord', 'AMSa', 0x7a],
  '\\@yen': ['ord', 'AMSa', 0x55],
  '\\@circledR': ['ord', 'AMSa', 0x72],
  '\\@dashrightarrow': ['ord', 'AMSa', 0x4b],
  '\\@dashleftarrow': ['ord', 'AMSa', 0x4c],
  '\\S': TABLES.symbols['\\mathsection'],
  '\\P': TABLES.symbols['\\mathparagraph'],
});
const DELIMITERS = tableOf<DeclaredDelimiter>(TABLES.delimiters);
const ACCENTS = tableOf<Declared>(TABLES.accents);

const OTHER_NAMES: Readonly<Record<Token, Token>> = { '\\{': '\\lbrace', '\\}': '\\rbrace', '\\|': '\\Vert' };
const WIDEST_ACCENTS: Readonly<Record<Token, number>> = { '\\widehat': 0x5b, '\\widetilde': 0x5d };

// prettier-ignore
const OTHER_TEXTS: Readonly<Record<Token, string>> = {
  '-': '−', '*': '∗', '\\intop': '∫', '\\ointop': '∮', '\\smallint': '∫', '\\ldotp': '.', '\\cdotp': '⋅', '\\S': '§',
  '\\P': '¶', '\\@hyphen': '-',
};

function textOf(token: Token): string {
  const name = token.slice(1);
  const known = OTHER_TEXTS[token] ?? MATHS_SYMBOLS.get(name) ?? MATHS_SYMBOLS.get(name.replace(/^(var|@)/, ''));
  return known ?? MATHS_ACCENTS.get(name) ?? (/^\\[a-zA-Z]/.test(token) ? '' : token.at(-1)!);
}

export const characterIn = (family: string, slot: number, text: string, setting: MathsSetting): MathsCharacter => ({
  family,
  slot,
  text,
  bold: setting.boldMaths || setting.boldSymbols,
  colour: setting.colour,
});

/** The upgreek package has each letter in the slot of the italic one, and no second form of rho or sigma. */
function uprightGreek(token: Token): Declared | undefined {
  const [, initial, name] = /^\\([uU])p(?:var(?=rho|sigma))?([a-z]+)$/.exec(token) ?? [];
  if (!name || !MATHS_SYMBOLS.has(token.slice(1))) return undefined;
  const slot = SYMBOLS.get(`\\${initial === 'U' ? name[0]!.toUpperCase() + name.slice(1) : name}`)?.[2];
  return slot === undefined ? undefined : ['ord', 'greek', slot];
}

function declaredAs(token: Token): Declared | undefined {
  if (/^[a-zA-Z]$/.test(token)) return ['alpha', 'letters', token.charCodeAt(0)];
  return /^\d$/.test(token) ? ['alpha', 'operators', token.charCodeAt(0)] : (SYMBOLS.get(token) ?? uprightGreek(token));
}

export const isSymbol = (token: Token): boolean => declaredAs(OTHER_NAMES[token] ?? token) !== undefined;

/** The atom for a character or a symbol's command, or null if it is neither. */
export function symbolAtom(token: Token, setting: MathsSetting): Atom | null {
  const name = OTHER_NAMES[token] ?? token;
  const declared = declaredAs(name);
  if (!declared) return null;
  const [kind, family, slot] = declared;
  if (kind !== 'alpha') return atom(kind, characterIn(family, slot, textOf(name), setting));
  return atom('ord', characterIn(setting.alphabet ?? family, slot, textOf(name), setting));
}

export const ACCENT_COMMANDS: readonly Token[] = [...ACCENTS.keys()];

export function accentFor(command: Token, setting: MathsSetting): Accent {
  const [, family, slot] = ACCENTS.get(command)!;
  const widest = WIDEST_ACCENTS[command];
  // An alphabet that is a text font supplies the accent. So `\mathbf{\vec x}` has a tilde, as it has in print.
  const hasOwn = widest === undefined && /^(operators|bold|italic|sans|typewriter)$/.test(setting.alphabet ?? '');
  return {
    mark: characterIn(hasOwn ? setting.alphabet! : family, slot, textOf(command), setting),
    wider: widest === undefined ? undefined : characterIn('AMSb', widest, textOf(command), setting),
  };
}

/** Null for a full stop, or for nothing. */
export function delimiterFor(token: Token, setting: MathsSetting): Delimiter | null {
  if (token === '.' || token === '') return null;
  const name = OTHER_NAMES[token] ?? token;
  const [smallFamily, small, largeFamily, large] =
    DELIMITERS.get(name) ?? fail(`${token} is not a bracket that can grow`);
  const text = textOf(name);
  return {
    small: characterIn(smallFamily, small, text, setting),
    large: characterIn(largeFamily, large, text, setting),
  };
}

export const readDelimiter = (input: Input, setting: MathsSetting): Delimiter | null =>
  delimiterFor(inputOf(trimmed(input.argument()), setting).next() ?? '', setting);
