import {
  inverse,
  MATHS_ACCENTS,
  MATHS_SYMBOLS,
  SUBSCRIPTS,
  SUPERSCRIPTS,
  TEXT_ACCENTS,
  TEXT_SYMBOLS,
} from './source/symbols';
import { formulaAt, isCommand, parseSource, type Piece } from './source/tree';

const RAISED = new Map([...inverse(SUPERSCRIPTS), ['∘', '°'], ['′', '′'], ['∗', '*'], ['*', '*']]);
const LOWERED = inverse(SUBSCRIPTS);
const DOUBLE_STRUCK: Readonly<Record<string, string>> = { C: 'ℂ', H: 'ℍ', N: 'ℕ', P: 'ℙ', Q: 'ℚ', R: 'ℝ', Z: 'ℤ' };

// prettier-ignore
const TEXT_LIGATURES = [['---', '—'], ['--', '–'], ['``', '“'], ["''", '”']] as const;

const SPACE = /^([ ,;:\\]|q?quad|enspace|newline|par|hfill)$/;
/** Commands that change only how things look. What follows them, or is their argument, shows as it is. */
const STYLE =
  /^([!/@-]|text\w*|math\w+|\w+(family|series|shape|size|style)|em|emph|bf|it|rm|sf|tt|sc|sl|cal|tiny|small|large|huge|selectfont|normalfont|boldmath|boldsymbol|bm|[mfh]box|boxed|underline|ensuremath|operatorname|left|right|middle|bigg?[lrm]?|(no)?limits|strut|relax|centering|shortstack|substack|(over|under)brace|[bx]?cancel|makecell|ragged\w+|num|si|unit)$/i;

/** Commands whose first so many arguments are not for reading. */
// prettier-ignore
const HIDDEN_ARGUMENTS: ReadonlyMap<string, number> = new Map(Object.entries({
  color: 1, textcolor: 1, colorbox: 1, fcolorbox: 2, fontsize: 2, hspace: 1, vspace: 1, phantom: 1, hphantom: 1,
  vphantom: 1, raisebox: 1, parbox: 1, rotatebox: 1, scalebox: 1, rule: 2, begin: 1, end: 1, label: 1,
}));

const bracketed = (text: string): string => (/^([\p{L}\p{M}\p{N}.]+|.)$/u.test(text) ? text : `(${text})`);

function script(text: string, table: ReadonlyMap<string, string>, sign: string): string {
  const characters = [...text.replaceAll(' ', '')].map((character) => table.get(character));
  return characters.includes(undefined) ? sign + bracketed(text) : characters.join('');
}

function readable(source: readonly Piece[], inMaths: boolean): string {
  let at = 0;

  function argument(): string {
    while (source[at] === ' ') at++;
    return at < source.length ? next() : '';
  }

  function option(): string {
    const close = source[at] === '[' ? source.indexOf(']', at) : -1;
    if (close < 0) return '';
    const text = readable(source.slice(at + 1, close), inMaths);
    at = close + 1;
    return text;
  }

  function command(name: string): string {
    const symbol = (inMaths ? undefined : TEXT_SYMBOLS.get(name)) ?? MATHS_SYMBOLS.get(name) ?? TEXT_SYMBOLS.get(name);
    const accent = TEXT_ACCENTS.get(name) ?? MATHS_ACCENTS.get(name);
    if (symbol) return symbol;
    if (accent) return argument().replace('ı', 'i') + accent;
    if (SPACE.test(name)) return ' ';
    if (HIDDEN_ARGUMENTS.has(name)) {
      if (source[at] === '*') at++;
      while (source[at] === '[' && source.includes(']', at)) option();
      const hidden = Array.from({ length: HIDDEN_ARGUMENTS.get(name)! }, argument);
      if (name === 'begin' && /^(tabular|array|minipage)$/.test(hidden[0]!)) return command('label');
      return name === 'hspace' ? ' ' : '';
    }
    if (/^([dtcs]|nice)?frac$/.test(name)) return `${bracketed(argument())}/${bracketed(argument())}`;
    if (/^(SI|qty)$/.test(name)) {
      option();
      return `${argument()} ${argument()}`;
    }
    if (name === 'ang') return `${argument()}°`;
    if (name === 'sqrt') return `${script(option(), RAISED, '')}√${bracketed(argument())}`;
    if (name === 'mathbb') return argument().replace(/[A-Z]/g, (letter) => DOUBLE_STRUCK[letter] ?? letter);
    if (name === 'textsuperscript') return script(argument(), RAISED, '');
    if (name === 'textsubscript') return script(argument(), LOWERED, '');
    if (name === 'ensuremath') return readable(source.slice(at, ++at), true);
    if (/^(text\w*|mbox)$/.test(name)) return readable(source.slice(at, ++at), false);
    if (/^(left|right)$/.test(name) && source[at] === '.') at++;
    if (!STYLE.test(name)) return name === '|' ? '‖' : name;
    if (source[at] === ' ') at++;
    return '';
  }

  function next(): string {
    const formula = inMaths ? null : formulaAt(source, at);
    if (formula) {
      at = formula.end;
      return readable(formula.body, true);
    }
    const ligature = TEXT_LIGATURES.find(([letters]) => [...letters].every((letter, i) => source[at + i] === letter));
    if (ligature && !inMaths) {
      at += ligature[0].length;
      return ligature[1];
    }
    const piece = source[at++]!;
    if (typeof piece !== 'string') return readable(piece, inMaths);
    if (isCommand(piece)) return command(piece.slice(1));
    if (piece === '~') return ' ';
    if (!inMaths) return piece;
    if (piece === '^' || piece === '_') return script(argument(), piece === '^' ? RAISED : LOWERED, piece);
    return { '-': '−', "'": '′', '&': ' ' }[piece] ?? piece;
  }

  let text = '';
  while (at < source.length) text += next();
  return text;
}

/** A label's source as one readable line of Unicode, such as αᵢ² for `$\alpha_i^2$`. Empty only if the source is. */
export function toScreenText(source: string): string {
  const text = readable(parseSource(source), false).replace(/ +/g, ' ').trim().normalize('NFC');
  return text || source.replace(/\s/g, ' ');
}
