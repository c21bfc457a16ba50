import { addSetup } from '../siunitx/options';
import { declaredUnit } from '../siunitx/units';
import { colourInModel, namedColour } from './colours';
import type { Input, Macro } from './input';
import { fail } from './problem';
import { byCommand, isCommand, tokenise, trimmed, type Token } from './tokens';

const ordinaryParameters = (count: number): Token[][] => Array.from({ length: count }, () => []);

function readName(input: Input): Token {
  input.accept('*');
  const [name = ''] = trimmed(input.argument());
  return isCommand(name) ? name : fail(`${input.command} needs the name of a command`);
}

/** What follows the name in `\newcommand`. */
function readMacro(input: Input): Macro {
  const count = input.optionalWord() ?? '0';
  if (!/^\d$/.test(count)) fail(`A command cannot have “${count}” arguments`);
  const fallback = input.option() ?? undefined;
  return { parameters: ordinaryParameters(Number(count)), fallback, body: input.argument() };
}

/** What follows the name in `\def`. */
function readPrimitiveMacro(input: Input): Macro {
  const delimiters: Token[][] = [[]];
  while (input.peekRaw() !== '{') {
    const token = input.nextRaw() ?? fail('\\def lacks the text of its macro');
    if (token === '#' && input.nextRaw()) delimiters.push([]);
    else delimiters.at(-1)!.push(token);
  }
  const [prefix, ...parameters] = delimiters;
  return { prefix, parameters, body: input.argument() };
}

type Definer = (input: Input, isBuiltIn: (command: Token) => boolean) => void;

/** The commands that define something. They work in the preamble and in a label alike. */
export const DEFINERS = byCommand<Definer>({
  'newcommand renewcommand DeclareRobustCommand'(input) {
    input.definitions.commands.set(readName(input), readMacro(input));
  },
  providecommand(input, isBuiltIn) {
    const [name, macro] = [readName(input), readMacro(input)];
    if (!input.definitions.meaning(name) && !isBuiltIn(name)) input.definitions.commands.set(name, macro);
  },
  'def gdef'(input) {
    input.definitions.commands.set(readName(input), readPrimitiveMacro(input));
  },
  let(input) {
    const name = readName(input);
    input.accept('=');
    input.skipSpaces();
    const original = input.nextRaw() ?? fail(`\\let${name} lacks a meaning`);
    input.definitions.commands.set(name, input.definitions.meaning(original) ?? original);
  },
  'newenvironment renewenvironment'(input) {
    input.accept('*');
    const name = input.word();
    input.definitions.commands.set(`\\begin ${name}`, readMacro(input));
    input.definitions.commands.set(`\\end ${name}`, { parameters: [], body: input.argument() });
  },
  DeclareMathOperator(input) {
    const star = input.accept('*') ? ['*'] : [];
    const name = readName(input);
    const body = ['\\operatorname', ...star, '{', ...input.argument(), '}'];
    input.definitions.commands.set(name, { parameters: [], body });
  },
  DeclarePairedDelimiter(input) {
    const [name, left, right] = [readName(input), input.argument(), input.argument()];
    const grown = ['\\mathopen', '{', '}', '\\mathclose', '{', '\\left', ...left, '#', '1', '\\right', ...right, '}'];
    input.definitions.commands.set(name, {
      parameters: ordinaryParameters(2),
      fallback: [],
      body: [...tokenise('\\mathopen{#1'), ...left, ...tokenise('}#2\\mathclose{#1'), ...right, '}'],
      starred: { parameters: ordinaryParameters(1), body: grown },
    });
  },
  sisetup: (input) => addSetup(input, input.argument()),
  DeclareSIUnit(input) {
    input.option();
    input.definitions.commands.set(declaredUnit(readName(input)), { parameters: [], body: input.argument() });
  },
  'definecolor providecolor'(input) {
    const onlyIfNew = input.command === '\\providecolor';
    input.option();
    const [name, colour] = [input.word(), colourInModel(input.word(), input.word())];
    if (!onlyIfNew || !input.definitions.colour(name)) input.definitions.colours.set(name, colour);
  },
  colorlet(input) {
    input.definitions.colours.set(input.word(), namedColour(input.word(), input.definitions, null));
  },
  newlength(input) {
    input.definitions.lengths.set(readName(input), tokenise('0pt'));
  },
  setlength(input) {
    input.definitions.lengths.set(readName(input), input.argument());
  },
});
