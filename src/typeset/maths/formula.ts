import { mapLoading } from '../loading';
import { TEXT_ACCENTS, TEXT_SYMBOLS } from '../source/symbols';
import { readColour } from '../tex/colours';
import { isCommon, runCommon } from '../tex/common';
import { DECLARATIONS } from '../tex/fontCommands';
import type { Input } from '../tex/input';
import type { LineItem } from '../tex/items';
import { fail } from '../tex/problem';
import { inputOf, type Setting } from '../tex/setting';
import { failUnknown } from '../tex/standardMacros';
import { byCommand, FORMULA_END, isCommand, type Token } from '../tex/tokens';
import { delimiterFor, isSymbol, readDelimiter, symbolAtom } from './characters';
import { grouped, KIND_COMMANDS, MATHS_COMMANDS, textAtom } from './commands';
import { fraction } from './constructions';
import { fieldOf, spacedList } from './layout';
import { atom, isAtom, muSpace, type Atom, type Field, type Item, type MathsSetting } from './list';
import { SCRIPT, Style, TEXT } from './style';

/** The commands that make a fraction of the list that they stand in. */
const INFIX_FRACTIONS = byCommand<{ thickness: number | null; brackets: readonly [Token, Token] }>({
  over: { thickness: null, brackets: ['.', '.'] },
  atop: { thickness: 0, brackets: ['.', '.'] },
  brack: { thickness: 0, brackets: ['[', ']'] },
  brace: { thickness: 0, brackets: ['\\{', '\\}'] },
  choose: { thickness: 0, brackets: ['(', ')'] },
});
const OLD_ALPHABETS = byCommand({
  rm: 'operators',
  bf: 'bold',
  it: 'italic',
  sf: 'sans',
  tt: 'typewriter',
  cal: 'symbols',
});
const LIMITS = byCommand({ limits: true, nolimits: false, displaylimits: undefined });

const UNMATCHED: Readonly<Record<Token, string>> = {
  '\\right': '\\right has no \\left',
  '\\middle': '\\middle has no \\left',
  '\\\\': 'In maths, \\\\ needs an environment such as aligned',
  '&': 'In maths, & needs an environment such as aligned',
};

/** Reads one list of a formula: all of it, or what braces or `\left` and `\right` enclose. */
class ListReader {
  private items: Item[] = [];
  /** Makes the fraction, once its denominator has been read. */
  private finishFraction: ((denominator: Field) => Item) | null = null;

  constructor(
    private readonly input: Input,
    private setting: MathsSetting,
  ) {}

  read(closer: Token | undefined): Item[] {
    this.readUntil(closer);
    return this.finishFraction ? [this.finishFraction(fieldOf(this.items))] : this.items;
  }

  private readUntil(closer: Token | undefined): void {
    this.input.budget.nested(() => {
      for (let token = this.input.next(); token !== closer; token = this.input.next()) {
        if (token === undefined || token === FORMULA_END)
          fail(closer === '\\right' ? '\\left has no \\right' : `${closer?.trim() || '}'} is missing`);
        if (token === '\\middle' && closer === '\\right') this.items.push(this.fence('middle'));
        else this.add(token);
      }
    });
  }

  private add(token: Token): void {
    const { input, setting } = this;
    if (token === ' ') return;
    if (token === '^' || token === '_') this.attach(token, this.readField());
    else if (token === "'") this.attachPrimes();
    else if (token === '\\begingroup') {
      this.readUntil('\\endgroup');
      this.setting = setting;
    } else if (token === '\\color') {
      this.setting = { ...setting, colour: readColour(input, setting.colour) };
      // A change of colour is a mark in the list, which parts the atoms around it as a space does.
      this.items.push(muSpace(0));
    } else if (OLD_ALPHABETS.has(token)) this.setting = { ...setting, alphabet: OLD_ALPHABETS.get(token)! };
    else if (LIMITS.has(token)) this.setLimits(token);
    else if (INFIX_FRACTIONS.has(token)) this.startFraction(token);
    else if (isCommon(token)) runCommon(token, input, setting, true);
    else this.items.push(...this.itemsFor(token));
  }

  private itemsFor(token: Token): Item[] {
    const { input, setting } = this;
    if (token === '{') return [grouped(new ListReader(input, setting).read('}'))];
    if (token === '\\left') {
      const open = this.fence('open');
      const inside = new ListReader(input, setting).read('\\right');
      return [atom('inner', fieldOf([open, ...inside, this.fence('close')]))];
    }
    const kind = KIND_COMMANDS.get(token);
    if (kind) return [atom(kind, this.readField())];

    const list = (tokens: readonly Token[], change?: Partial<MathsSetting>): Item[] =>
      new ListReader(inputOf(tokens, setting), { ...setting, ...change }).read(undefined);
    const field = (change?: Partial<MathsSetting>): Field => fieldOf(list(input.argument(), change));
    const formula = (tokens: readonly Token[]): Item[] => readFormula(tokens, setting);
    const made =
      MATHS_COMMANDS.get(token)?.({ command: token, input, setting, list, formula, field }) ??
      symbolAtom(token, setting);
    if (made) return [made].flat();
    if (TEXT_SYMBOLS.has(token.slice(1)) || (!isCommand(token) && token > '~')) return [textAtom([token], { setting })];
    // LaTeX warns of these in a formula, and carries on.
    if (/^\\(\w+size|tiny|small|large|huge|(un)?boldmath)$/i.test(token) && DECLARATIONS.has(token)) return [];
    return fail(UNMATCHED[token] ?? complaintAbout(token, setting));
  }

  /** A script, or the argument of `\mathrel` or its kin: the next thing that adds to a formula. */
  private readField(): Field {
    const reader = new ListReader(this.input, this.setting);
    this.input.budget.nested(() => {
      while (reader.items.length === 0) {
        const token = this.input.next();
        if (token === undefined || token === FORMULA_END || /^[}^_]$/.test(token))
          fail('Something is missing after ^, _ or a command');
        reader.add(token);
      }
    });
    const [first] = reader.items;
    const isSymbolAlone =
      reader.items.length === 1 && isAtom(first) && typeof first.nucleus === 'object' && !first.accents;
    return isSymbolAlone && first.nucleus ? first.nucleus : fieldOf(reader.items);
  }

  private attach(sign: '^' | '_', script: Field): void {
    const side = sign === '^' ? 'superscript' : 'subscript';
    if (!isAtom(this.items.at(-1))) this.items.push(atom('ord', null));
    const base = this.items.at(-1) as Atom;
    if (base[side]) fail(`There are two ${side}s on one symbol: use braces, as in x${sign}{ab}`);
    base[side] = script;
  }

  private attachPrimes(): void {
    const primes: Item[] = [];
    do primes.push(symbolAtom('\\prime', this.setting)!);
    while (this.input.accept("'"));
    if (this.input.accept('^'))
      primes.push(...new ListReader(inputOf(this.input.argument(), this.setting), this.setting).read(undefined));
    this.attach('^', fieldOf(primes));
  }

  private setLimits(command: Token): void {
    const last = this.items.at(-1);
    if (last?.kind !== 'op') fail(`${command} must follow an operator such as \\sum`);
    last.limits = LIMITS.get(command);
  }

  private startFraction(command: Token): void {
    if (this.finishFraction) fail(`${command} is ambiguous here: use braces`);
    const { thickness, brackets } = INFIX_FRACTIONS.get(command)!;
    const delimiters = [delimiterFor(brackets[0], this.setting), delimiterFor(brackets[1], this.setting)] as const;
    const [numerator, { colour }] = [fieldOf(this.items), this.setting];
    this.finishFraction = (denominator) =>
      atom('ord', fraction({ numerator, denominator, thickness, delimiters, colour }));
    this.items = [];
  }

  private fence(side: 'open' | 'close' | 'middle'): Item {
    return { kind: 'fence', side, delimiter: readDelimiter(this.input, this.setting) };
  }
}

const readFormula = (tokens: readonly Token[], setting: MathsSetting): Item[] =>
  new ListReader(inputOf([...tokens, FORMULA_END], setting), { ...setting, alphabet: null }).read(FORMULA_END);

function complaintAbout(token: Token, { job }: Setting): string {
  if (!isCommand(token) || token === '\\endgroup') return `There is a stray ${token}`;
  const isText = job.isBuiltIn(token) || TEXT_ACCENTS.has(token.slice(1));
  return isText ? `${token} does not work in maths: put it in \\text{…}` : failUnknown(token);
}

export const isMathsCommand = (command: Token): boolean =>
  isSymbol(command) ||
  /^\\(left|middle|right)$/.test(command) ||
  [MATHS_COMMANDS, KIND_COMMANDS, INFIX_FRACTIONS, LIMITS].some((table) => table.has(command));

/** Nearly every formula needs these. Asking for all at once saves waiting for each in turn. */
function loadUsualFonts(style: Style): void {
  const families = ['operators', 'letters', 'symbols', 'largesymbols'];
  const wanted = [style, style.at(SCRIPT)].flatMap((each) => families.map((family) => ({ each, family })));
  mapLoading(wanted, ({ each, family }) => each.font({ family, bold: style.setting.boldMaths }));
}

/** What stands between two dollar signs. */
export function setMaths(tokens: readonly Token[], setting: Setting): LineItem[] {
  const style = new Style(setting, TEXT);
  loadUsualFonts(style);
  return spacedList(readFormula(tokens, { ...setting, alphabet: null, boldSymbols: false }), style);
}
