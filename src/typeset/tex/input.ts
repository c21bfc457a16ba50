import type { Colour } from '../../model/paint';
import { fail } from './problem';
import { FORMULA_END, isCommand, type Token } from './tokens';

export interface Macro {
  /** For each parameter, the tokens that end its argument; none, if it is an ordinary one. */
  readonly parameters: readonly (readonly Token[])[];
  /** What must come between the name and the first argument. */
  readonly prefix?: readonly Token[];
  /** If given, the first argument is optional, and this is its default. */
  readonly fallback?: readonly Token[];
  /** If given, this takes the macro's place when a star follows. */
  readonly starred?: Macro;
  readonly body: readonly Token[];
}

/** What a command has been defined as: a macro or, through `\let`, a built-in command or a character. */
export type Meaning = Macro | Token;

/** Everything that a preamble or a label can define. What it does not define, it takes from `outer`. */
export class Definitions {
  readonly commands = new Map<Token, Meaning>();
  readonly colours = new Map<string, Colour>();
  readonly lengths = new Map<Token, readonly Token[]>();

  constructor(private readonly outer?: Definitions) {}

  meaning(command: Token): Meaning | undefined {
    return this.commands.get(command) ?? this.outer?.meaning(command);
  }

  colour(name: string): Colour | undefined {
    return this.colours.get(name) ?? this.outer?.colour(name);
  }

  length(command: Token): readonly Token[] | undefined {
    return this.lengths.get(command) ?? this.outer?.length(command);
  }
}

/** Far more than a label needs, and few enough to be through in a moment. */
const MAX_TOKENS = 30_000;
const MAX_DEPTH = 120;

/** Stops a macro that never ends, whether it grows in length or in depth. */
export class Budget {
  private tokens = 0;
  private depth = 0;
  /** The last macro to have been expanded. */
  suspect: Token | null = null;

  /** `allowance` is on top of what a label may use. */
  constructor(private readonly allowance = 0) {}

  spend(tokens: number): void {
    this.tokens += tokens;
    if (this.tokens > MAX_TOKENS + this.allowance) this.giveUp('long');
  }

  nested<Result>(work: () => Result): Result {
    if (++this.depth > MAX_DEPTH) this.giveUp('deeply nested');
    const result = work();
    this.depth--;
    return result;
  }

  private giveUp(excess: string): never {
    fail(this.suspect ? `The macro ${this.suspect} never ends` : `The label is too ${excess}`);
  }
}

/** Tokens to be read, in which macros are expanded on the way. */
export class Input {
  /** The next token is the last. */
  private readonly stack: Token[] = [];
  /** The last command read. */
  command: Token = '';
  /** The outermost macro whose expansion is being read, and how many tokens lie beyond that expansion. */
  private origin: { macro: Token; beyond: number } | null = null;

  constructor(
    tokens: readonly Token[],
    readonly definitions: Definitions,
    readonly budget: Budget,
  ) {
    this.insert(tokens);
  }

  insert(tokens: readonly Token[]): void {
    this.budget.spend(tokens.length + 1);
    for (let i = tokens.length - 1; i >= 0; i--) this.stack.push(tokens[i]!);
  }

  /** The command to name in a message: the one that the author typed, not one that it expands to. */
  get culprit(): Token {
    return this.origin?.macro ?? this.command;
  }

  /** The next token as it stands. */
  peekRaw(): Token | undefined {
    return this.stack.at(-1);
  }

  nextRaw(): Token | undefined {
    return this.stack.pop();
  }

  /** The next token that is not a macro. */
  peek(): Token | undefined {
    for (;;) {
      const token = this.stack.at(-1);
      if (this.origin && this.stack.length <= this.origin.beyond) this.origin = null;
      const meaning = token !== undefined && isCommand(token) ? this.definitions.meaning(token) : undefined;
      if (typeof meaning !== 'object') return meaning ?? token;
      this.command = this.stack.pop()!;
      if (meaning.body.some((inner) => this.definitions.meaning(inner))) this.budget.suspect = this.command;
      this.expand(meaning.starred && this.accept('*') ? meaning.starred : meaning);
    }
  }

  next(): Token | undefined {
    const token = this.peek();
    this.stack.pop();
    if (token && isCommand(token)) this.command = token;
    return token;
  }

  skipSpaces(): void {
    while (this.peekRaw() === ' ') this.stack.pop();
  }

  /** Takes the token if it comes next, after any spaces. */
  accept(token: Token): boolean {
    const at = this.stack.findLastIndex((other) => other !== ' ');
    if (this.stack[at] !== token) return false;
    this.stack.length = at;
    return true;
  }

  /** Takes the next tokens if they spell a match for `pattern`, which must start with `^`. */
  match(pattern: RegExp): RegExpExecArray | null {
    const found = pattern.exec(this.stack.slice(-40).reverse().join(''));
    for (let taken = 0; found && taken < found[0].length;) taken += this.stack.pop()!.length;
    return found;
  }

  /** One token, or what a pair of braces holds. */
  argument(): Token[] {
    this.skipSpaces();
    const token = this.stack.pop();
    if (token === undefined || token === '}' || token === FORMULA_END) fail(`${this.culprit} lacks an argument`);
    return token === '{' ? this.until(['}']) : [token];
  }

  option(): Token[] | null {
    return this.accept('[') ? this.until([']']) : null;
  }

  /** An argument or option that is a name or a number, with its macros expanded. */
  spell(tokens: readonly Token[]): string {
    const input = new Input(tokens, this.definitions, this.budget);
    let text = '';
    for (let token = input.next(); token !== undefined; token = input.next()) text += token;
    return text.trim();
  }

  word(): string {
    return this.spell(this.argument());
  }

  optionalWord(): string | null {
    const option = this.option();
    return option && this.spell(option);
  }

  /** All that comes before `end`, which counts only outside braces. */
  until(end: readonly Token[]): Token[] {
    const tokens: Token[] = [];
    let depth = 0;
    while (depth > 0 || !end.every((token, i) => this.stack.at(-1 - i) === token)) {
      const token = this.stack.pop() ?? fail(`${end.join('')} is missing after ${this.culprit}`);
      depth += Number(token === '{') - Number(token === '}');
      tokens.push(token);
    }
    this.stack.length -= end.length;
    return tokens;
  }

  private expand({ prefix, parameters, fallback, body }: Macro): void {
    if (prefix && this.until(prefix).length > 0) fail(`${this.culprit} is not used as it was defined`);
    const values = parameters.map((end, index) => {
      if (index === 0 && fallback) return this.option() ?? fallback;
      return end.length > 0 ? this.until(end) : this.argument();
    });
    this.origin = { macro: this.culprit, beyond: Math.min(this.origin?.beyond ?? Infinity, this.stack.length) };
    const pieces: (readonly Token[])[] = [];
    for (let i = 0; i < body.length; i++) {
      if (body[i] !== '#') pieces.push([body[i]!]);
      else if (body[++i] === '#') pieces.push(['#']);
      else pieces.push(values[Number(body[i]) - 1] ?? fail(`${this.culprit} has no argument #${body[i] ?? ''}`));
    }
    for (const piece of pieces.reverse()) this.insert(piece);
  }
}
