import { TEXT_ACCENTS, TEXT_SYMBOLS } from '../source/symbols';
import { accentCommandFor, addAccented } from './accents';
import { BOX_COMMANDS, DISGUISES } from './boxCommands';
import { fontDimension, overlaid, raised, widened, type TexBox } from './boxes';
import { beginOwnEnvironment, isCommon, runCommon } from './common';
import { DECLARATIONS, FONT_COMMANDS } from './fontCommands';
import type { Input } from './input';
import { lengthOf, readLength, skipStretch } from './lengths';
import { Line } from './line';
import { fail } from './problem';
import { inputOf, scriptSize, textFont, type Setting } from './setting';
import { setTabular } from './tables';
import { byCommand, isCommand, type Token } from './tokens';

const TYPED_AS: Readonly<Record<string, string>> = { "'": '’', '`': '‘' };
const ESCAPED = /^\\[%#&$_{}]$/;

type TextCommand = (input: Input, line: Line, setting: Setting) => void;

const addFormula = (tokens: readonly Token[], line: Line, setting: Setting): void =>
  line.box(setting.job.setMaths(tokens, setting));

const addFixedSpace: TextCommand = (_, line, setting) => line.glue(fontDimension(textFont(setting), 2));

const TEXT_COMMANDS = new Map([
  ['\\ ', addFixedSpace],
  ...byCommand<TextCommand>({
    '(': (input, line, setting) => addFormula(input.until(['\\)']), line, setting),
    '/': (_, line) => line.correctItalic(false),
    '@': (_, line) => line.resetSpaceFactor(),
    'unskip linebreak newline': (_, line) => line.unskip(),
    // Within a box, a line break takes the spaces around it and does no more.
    '\\'(input, line) {
      line.unskip();
      input.option();
      input.skipSpaces();
    },
    kern: (input, line, setting) => line.kern(readLength(input, setting)),
    hskip(input, line, setting) {
      line.glue(readLength(input, setting));
      skipStretch(input);
    },
    hspace(input, line, setting) {
      input.accept('*');
      line.glue(lengthOf(input.argument(), setting));
    },
    'dots ldots textellipsis'(_, line, setting) {
      for (let dot = 0; dot < 3; dot++) {
        line.character('.', setting);
        line.kern(fontDimension(textFont(setting), 3));
      }
    },
    text: (input) => input.insert(['\\mbox']),
    underline: (input, line, setting) =>
      addFormula(['\\underline', '{', '\\mbox', '{', ...input.argument(), '}', '}'], line, setting),
    textcircled(input, line, setting) {
      const content = setting.job.setText(input.argument(), { ...setting, slope: 'upright' });
      const circle = setting.job.setMaths(['\\bigcirc'], setting);
      const width = Math.max(content.width, circle.width);
      const lifted = raised(content, 0.07 * fontDimension(textFont(setting), 5));
      line.box({
        ...overlaid(widened(circle, width), widened(lifted, width)),
        height: lifted.height,
        depth: circle.depth,
      });
    },
    '@raisedA'(_, line, setting) {
      const capital = setting.job.setText(['T'], setting);
      const small = setting.job.setText(['A'], { ...setting, size: scriptSize(setting, 1) });
      line.box(raised(small, capital.height - small.height));
    },
    begin(input, line, setting) {
      const name = input.word();
      if (beginOwnEnvironment(name, input)) return;
      if (name !== 'tabular') fail(`Ajar does not know the environment ${name} in text`);
      line.box(setTabular(input, setting));
    },
  }),
]);

export const isTextCommand = (command: Token): boolean =>
  [TEXT_COMMANDS, DECLARATIONS, FONT_COMMANDS, BOX_COMMANDS, DISGUISES].some((table) => table.has(command)) ||
  TEXT_SYMBOLS.has(command.slice(1)) ||
  TEXT_ACCENTS.has(command.slice(1));

/** `\textit` and its kin add an italic correction wherever upright text follows, unless a comma or full stop does. */
function addInFont(declaration: Token, input: Input, line: Line, setting: Setting): void {
  const argument = input.argument();
  const inner = { ...setting, ...DECLARATIONS.get(declaration)!(setting, input) };
  const isBlank = argument.every((token) => token === ' ');
  const correct = ({ slope }: Setting, next: Token | undefined): void => {
    if (!isBlank && slope === 'upright' && next !== ',' && next !== '.') line.correctItalic(true);
  };
  correct(inner, argument[0]);
  addGroup(inputOf(argument, setting), line, inner, undefined);
  correct(setting, input.peekRaw());
}

function addCommand(command: Token, input: Input, line: Line, setting: Setting): void {
  const name = command.slice(1);
  const symbol = TEXT_COMMANDS.has(command) ? undefined : ESCAPED.test(command) ? name : TEXT_SYMBOLS.get(name);
  if (symbol) return line.character(symbol, setting);
  if (TEXT_ACCENTS.has(name)) return addAccented(name, input.argument(), line, setting);

  line.endWord();
  if (TEXT_COMMANDS.has(command)) TEXT_COMMANDS.get(command)!(input, line, setting);
  else if (FONT_COMMANDS.has(command)) addInFont(FONT_COMMANDS.get(command)!, input, line, setting);
  else if (BOX_COMMANDS.has(command)) line.box(BOX_COMMANDS.get(command)!(input, setting));
  else if (DISGUISES.has(command))
    line.box(DISGUISES.get(command)!(input)(setting.job.setText(input.argument(), setting)));
  else if (isCommon(command)) runCommon(command, input, setting, false);
  else if (setting.job.isBuiltIn(command)) fail(`${input.culprit} works only in maths: put it between $ signs`);
  else fail(`Ajar does not know the command ${command}`);
}

function addCharacter(token: Token, input: Input, line: Line, setting: Setting): void {
  if (token === ' ') line.space(setting);
  else if (token === '~') addFixedSpace(input, line, setting);
  else if (token === '$') addFormula(input.until(['$']), line, setting);
  else if (token === '^' || token === '_') fail(`${token} works only in maths: put it between $ signs`);
  else if (token === '&' || token === '#') fail(`There is a stray ${token}`);
  else {
    const accented = token > '~' ? accentCommandFor(token) : null;
    if (accented) input.insert(accented);
    else line.character(TYPED_AS[token] ?? token, setting);
  }
}

/** Adds all that comes before `closer`, or before the end of the input. */
function addGroup(input: Input, line: Line, outer: Setting, closer: Token | undefined): void {
  let setting = outer;
  line.endWord();
  input.budget.nested(() => {
    for (let token = input.next(); token !== closer; token = input.next()) {
      if (token === undefined) fail(`${closer} is missing`);
      else if (token === '}' || token === '\\endgroup') fail(`There is a stray ${token}`);
      else if (token === '{') addGroup(input, line, setting, '}');
      else if (token === '\\begingroup') addGroup(input, line, setting, '\\endgroup');
      else if (DECLARATIONS.has(token)) {
        setting = { ...setting, ...DECLARATIONS.get(token)!(setting, input) };
        if (token === '\\color') line.kern(0);
        else line.endWord();
      } else if (isCommand(token)) addCommand(token, input, line, setting);
      else addCharacter(token, input, line, setting);
    }
  });
  line.endWord();
  // Each end of a colour is a mark in the line, which hides the last letter from an italic correction.
  if (setting.colour !== outer.colour) line.kern(0);
}

/** `\hbox`. */
export function setText(tokens: readonly Token[], setting: Setting): TexBox {
  const line = new Line();
  addGroup(inputOf(tokens, setting), line, setting, undefined);
  return line.finish();
}
