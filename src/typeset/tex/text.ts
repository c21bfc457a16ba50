import { HYPHEN_COST } from '../paragraph/breaks';
import { setParagraphs } from '../paragraph/paragraphs';
import { setMinipage } from '../paragraph/parbox';
import { TEXT_ACCENTS, TEXT_SYMBOLS } from '../source/symbols';
import { accentCommandFor, addAccented } from './accents';
import { BOX_COMMANDS, DISGUISES } from './boxCommands';
import { fontDimension, overlaid, raised, row, widened, type TexBox } from './boxes';
import { beginOwnEnvironment, isCommon, runCommon } from './common';
import { DECLARATIONS, FONT_COMMANDS } from './fontCommands';
import type { Input } from './input';
import { FORCED_BREAK, glue, natural, NO_BREAK, penalty } from './items';
import { lengthOf, readLength, skipStretch } from './lengths';
import { Line, wordSpace } from './line';
import { fail } from './problem';
import { inputOf, scriptSize, textFont, type Setting } from './setting';
import { failUnknown } from './standardMacros';
import { setTabular } from './tables';
import { byCommand, isCommand, type Token } from './tokens';

const TYPED_AS: Readonly<Record<string, string>> = { "'": '’', '`': '‘' };
const ESCAPED = /^\\[%#&$_{}]$/;

type TextCommand = (input: Input, line: Line, setting: Setting) => void;

function addFormula(tokens: readonly Token[], line: Line, setting: Setting): void {
  line.add(0);
  for (const item of setting.job.setMaths(tokens, setting)) line.add(item);
  // A space before the formula, or one that ends it, is not the line's last.
  line.box(row([]));
}

const addFixedSpace: TextCommand = (_, line, setting) => line.glue(wordSpace(setting));

/** In a box of one line, this takes the spaces around it and does no more. */
const breakLine: TextCommand = (input, line, setting) => {
  const isPlain = input.command === '\\newline';
  if (!isPlain) input.accept('*');
  const gap = isPlain ? null : input.option();
  line.unskip();
  const endsParagraph = !isPlain && setting.alignment !== 'justified';
  if (!gap) input.skipSpaces();
  if (endsParagraph) line.endParagraph(setting);
  if (gap) line.skip(lengthOf(gap, setting));
  if (!endsParagraph) for (const item of [penalty(NO_BREAK), glue(0, 1, 0, 1), penalty(FORCED_BREAK)]) line.add(item);
};

const ENVIRONMENTS = new Map(Object.entries({ tabular: setTabular, minipage: setMinipage }));

const TEXT_COMMANDS = new Map([
  ['\\ ', addFixedSpace],
  ...byCommand<TextCommand>({
    '(': (input, line, setting) => addFormula(input.until(['\\)']), line, setting),
    '/': (_, line) => line.correctItalic(false),
    '@': (_, line) => line.resetSpaceFactor(),
    unskip: (_, line) => line.unskip(),
    '\\ newline': breakLine,
    linebreak(_, line) {
      line.unskip();
      line.add(penalty(FORCED_BREAK));
    },
    par: (_, line, setting) => line.endParagraph(setting),
    nobreak: (_, line) => line.forbidBreak(),
    allowbreak: (_, line) => line.add(penalty(0)),
    '-': (_, line, setting) => line.add({ ...penalty(HYPHEN_COST), hyphen: setting.job.setText(['-'], setting) }),
    'hfil hfill': ({ command }, line) => line.glue(glue(0, 1, 0, command === '\\hfil' ? 1 : 2)),
    vspace(input, line, setting) {
      input.accept('*');
      line.skip(lengthOf(input.argument(), setting));
      if (line.endsInSpace) input.skipSpaces();
    },
    kern: (input, line, setting) => line.add(readLength(input, setting)),
    hskip(input, line, setting) {
      line.glue(glue(readLength(input, setting)));
      skipStretch(input);
    },
    hspace(input, line, setting) {
      input.accept('*');
      line.glue(glue(lengthOf(input.argument(), setting)));
    },
    'dots ldots textellipsis'(_, line, setting) {
      for (let dot = 0; dot < 3; dot++) {
        line.character('.', setting);
        line.add(fontDimension(textFont(setting), 3));
      }
    },
    text: (input) => input.insert(['\\mbox']),
    underline: (input, line, setting) =>
      addFormula(['\\underline', '{', '\\mbox', '{', ...input.argument(), '}', '}'], line, setting),
    textcircled(input, line, setting) {
      const content = setting.job.setText(input.argument(), { ...setting, slope: 'upright' });
      const circle = setting.job.setText(['$', '\\bigcirc', '$'], setting);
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
      const set = ENVIRONMENTS.get(name) ?? fail(`Ajar does not know the environment ${name} in text`);
      line.box(set(input, setting));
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
  else failUnknown(command);
}

function addCharacter(token: Token, input: Input, line: Line, setting: Setting): void {
  if (token === ' ') line.space(setting);
  else if (token === '~') input.insert(['\\nobreak', '\\ ']);
  else if (token === '$') addFormula(input.until(['$']), line, setting);
  else if (token === '^' || token === '_') fail(`${token} works only in maths: put it between $ signs`);
  else if (token === '&' || token === '#') fail(`There is a stray ${token}`);
  else {
    const accented = token > '~' ? accentCommandFor(token) : null;
    if (accented) input.insert(accented);
    else line.character(TYPED_AS[token] ?? token, setting);
  }
}

/** Adds all that comes before `closer`, or before the end of the input. Gives the setting at that point. */
function addGroup(input: Input, line: Line, outer: Setting, closer: Token | undefined): Setting {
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
        if (token === '\\color') line.add(0);
        else line.endWord();
      } else if (isCommand(token)) addCommand(token, input, line, setting);
      else addCharacter(token, input, line, setting);
    }
  });
  line.endWord();
  // Each end of a colour is a mark in the line, which hides the last letter from an italic correction.
  if (setting.colour !== outer.colour) line.add(0);
  return setting;
}

/** `\hbox`. */
export function setText(tokens: readonly Token[], setting: Setting): TexBox {
  const line = new Line();
  addGroup(inputOf(tokens, setting), line, setting, undefined);
  return row(line.items.map(natural));
}

/** The lines of a `\vbox` of paragraphs, with the spaces between them. */
export function setLines(tokens: readonly Token[], width: number, outer: Setting): (TexBox | number)[] {
  const [line, setting] = [new Line(), { ...outer, alignment: 'justified', lineWidth: width } as const];
  line.endParagraph(addGroup(inputOf(tokens, setting), line, setting, undefined));
  return setParagraphs(line.items, width, outer);
}
