import { SIUNITX_COMMANDS } from '../siunitx/commands';
import { DEFINERS } from './definitions';
import type { Input } from './input';
import { fail } from './problem';
import type { Setting } from './setting';
import { byCommand, type Token } from './tokens';

/** Passes over one branch of a conditional. */
function skipBranch(input: Input): void {
  for (let depth = 0; depth >= 0;) {
    const token = input.nextRaw() ?? fail('\\fi is missing');
    if (/^\\if(?!f$|thenelse)/.test(token)) depth++;
    else if (token === '\\fi' || (token === '\\else' && depth === 0)) depth--;
  }
}

/** Commands that only rearrange the input, or do nothing in a box of one line. */
const REWRITES = byCommand<(input: Input, inMaths: boolean) => void>({
  'relax protect leavevmode noindent centering raggedright raggedleft nobreak allowbreak nonumber notag - fi iftrue'() {},
  'long global makeatletter makeatother hfil hfill hss'() {},
  ifmmode: (input, inMaths) => inMaths || skipBranch(input),
  'else iffalse': skipBranch,
  ignorespaces: (input) => input.skipSpaces(),
  vspace(input) {
    input.accept('*');
    input.argument();
  },
  ensuremath(input, inMaths) {
    input.insert(inMaths ? input.argument() : ['\\(', ...input.argument(), '\\)']);
  },
  textcolor(input) {
    const model = input.option();
    const colour = [...(model ? ['[', ...model, ']'] : []), '{', ...input.argument(), '}'];
    input.insert(['{', '\\color', ...colour, ...input.argument(), '}']);
  },
  xspace(input, inMaths) {
    if (!inMaths && !/^([,.'/?;:!~)}{ -]|\\[ /]|)$/.test(input.peekRaw() ?? '')) input.insert([' ']);
  },
  'MakeUppercase uppercase MakeLowercase lowercase'(input) {
    const change = /upper/i.test(input.command) ? 'toUpperCase' : 'toLowerCase';
    input.insert(input.argument().flatMap((token) => (token.startsWith('\\') ? [token] : [...token[change]()])));
  },
  end(input) {
    const name = input.word();
    if (!input.definitions.meaning(`\\end ${name}`)) fail(`\\end{${name}} has no \\begin`);
    input.insert([`\\end ${name}`, '\\endgroup']);
  },
});

export const isCommon = (command: Token): boolean =>
  [REWRITES, DEFINERS, SIUNITX_COMMANDS].some((table) => table.has(command));

/** Carries out one of the commands that are the same in text and in maths, and set nothing themselves. */
export function runCommon(command: Token, input: Input, { job }: Setting, inMaths: boolean): void {
  DEFINERS.get(command)?.(input, job.isBuiltIn);
  REWRITES.get(command)?.(input, inMaths);
  SIUNITX_COMMANDS.get(command)?.(input);
}

/** Starts an environment that the user has defined, if there is one of that name. */
export function beginOwnEnvironment(name: string, input: Input): boolean {
  const isOwn = input.definitions.meaning(`\\begin ${name}`) !== undefined;
  if (isOwn) input.insert(['\\begingroup', `\\begin ${name}`]);
  return isOwn;
}
