import { RecentCache } from '../cache';
import { addSetup } from '../siunitx/options';
import { COLOUR_SETS, defineColours, furtherColours } from './colours';
import { DEFINERS } from './definitions';
import { Budget, Definitions, Input } from './input';
import { Problem } from './problem';
import { PACKAGE_MACROS, STANDARD_MACROS } from './standardMacros';
import { tokenise, type Token } from './tokens';

/** What is inside braces belongs to some package, and is passed over, unless it follows one of these. */
const RUNS_ITS_ARGUMENT = ['\\AtBeginDocument', '\\AtEndPreamble'];

function macrosOfPackages(input: Input): Token[] {
  const options = input.option() ?? [];
  const names = input.word().split(/\s*,\s*/);
  if (names.includes('siunitx')) addSetup(input, options);
  return names.flatMap((name) => tokenise(PACKAGE_MACROS.get(name) ?? ''));
}

/** Takes the definitions from a preamble and ignores the rest, along with any definition that is faulty. */
function define(code: string, definitions: Definitions, isBuiltIn: (command: Token) => boolean): Definitions {
  const tokens = tokenise(code, true);
  const input = new Input(tokens, definitions, new Budget(2 * tokens.length));
  for (let token = input.nextRaw(); token !== undefined; token = input.nextRaw()) {
    try {
      input.command = token;
      if (token === '{') input.until(['}']);
      else if (RUNS_ITS_ARGUMENT.includes(token)) input.accept('{');
      else if (token === '\\usepackage' || token === '\\RequirePackage') input.insert(macrosOfPackages(input));
      else DEFINERS.get(token)?.(input, isBuiltIn);
    } catch (thrown) {
      if (!(thrown instanceof Problem)) throw thrown;
    }
  }
  return definitions;
}

/** Makes a function that gives the definitions in force after a preamble. */
export function createPreambleReader(isBuiltIn: (command: Token) => boolean): (preamble: string) => Definitions {
  const standard = define(STANDARD_MACROS, new Definitions(), isBuiltIn);
  defineColours(standard, COLOUR_SETS.base);

  const cache = new RecentCache<Definitions>(4);
  function read(preamble: string): Definitions {
    const definitions = new Definitions(standard);
    defineColours(definitions, furtherColours(preamble));
    return define(preamble, definitions, isBuiltIn);
  }
  return (preamble) => cache.get(preamble) ?? cache.set(preamble, read(preamble));
}
