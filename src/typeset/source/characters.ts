import {
  inverse,
  isAccentBelow,
  MATHS_ACCENTS,
  MATHS_SYMBOLS,
  T1_ONLY_SYMBOLS,
  TEXT_ACCENTS,
  TEXT_SYMBOLS,
} from './symbols';

const MATHS_NAMES = inverse(MATHS_SYMBOLS);
const TEXT_NAMES = inverse(TEXT_SYMBOLS);
const TEXT_ACCENT_NAMES = inverse(TEXT_ACCENTS);
const MATHS_ACCENT_NAMES = inverse(MATHS_ACCENTS);

/** Letters that every engine reads as they stand, in every font encoding. */
const PORTABLE_LETTER = /^[À-ÏÑ-ÖØ-Ýß-ïñ-öø-ýÿĀ-ăĆ-ďĒ-ėĚ-ĥĨ-ĭİıĴ-ķĹ-ľŁ-ňŌ-ťŨ-űŴ-ž]$/;

/** Spaces and marks that mean the same in text and in maths. */
const IN_EITHER_MODE: Readonly<Record<string, string>> = {
  '\u00a0': '~',
  '\u2002': '\\enspace{}',
  '\u2003': '\\quad{}',
  '\u2009': '\\,',
  '\u200a': '\\,',
  '\u202f': '\\,',
  '‐': '-',
  '‑': '-',
  '%': '\\%',
  '#': '\\#',
  '&': '\\&',
  $: '\\$',
  '{': '\\{',
  '}': '\\}',
};

const IN_TEXT: Readonly<Record<string, string>> = { _: '\\_', '–': '\\textendash{}', ʼ: "'", '―': '\\textemdash{}' };

// prettier-ignore
const IN_MATHS: Readonly<Record<string, string>> = {
  '"': "''", '−': '-', '–': '-', '’': "'", '′': "'", '″': "''", '‴': "'''", '·': '\\cdot', '•': '\\bullet',
  '°': '{}^\\circ', 'µ': '\\mu', '∆': '\\Delta', '∕': '/', '⁄': '/', '∎': '\\blacksquare', '●': '\\bullet',
  '◦': '\\circ', '◯': '\\bigcirc', '✔': '\\checkmark', '✕': '\\times', '✗': '\\times', '⟂': '\\perp', '∊': '\\in',
  '〈': '\\langle', '〉': '\\rangle', '≔': '\\mathrel{:=}', '≕': '\\mathrel{=:}', '∛': '\\sqrt[3]{}', '∜': '\\sqrt[4]{}',
  '▹': '\\triangleright', '◃': '\\triangleleft', '⬦': '\\diamond', '◆': '\\blacklozenge', '♥': '\\heartsuit',
  '♦': '\\diamondsuit', 'ℎ': 'h', 'ⅆ': '\\mathrm{d}', 'ⅇ': '\\mathrm{e}', 'ⅈ': '\\mathrm{i}', 'ο': 'o',
};

/** Greek capitals that TeX has no command for, as they look like Latin ones. */
const [GREEK_TWINS, LATIN_TWINS] = ['ΑΒΕΖΗΙΚΜΝΟΡΤΧ', 'ABEZHIKMNOPTX'];

/** Unicode's mathematical alphabets, each with its command. Null is the ordinary italic of maths. */
const ALPHABETS: readonly (readonly [RegExp, string | null])[] = [
  [/[𝐀-𝐳𝟎-𝟗]/u, 'mathbf'],
  [/[𝐴-𝑧𝛢-𝜛]/u, null],
  [/[𝑨-𝒛𝚨-𝛡𝜜-𝟉]/u, 'boldsymbol'],
  [/[𝒜-𝒵𝓐-𝓩ℬℰℱℋℐℒℳℛ]/u, 'mathcal'],
  [/[𝒶-𝓏𝓪-𝔃ℯℊℴ]/u, null],
  [/[𝔄-𝔷𝕬-𝖟ℭℌℨ]/u, 'mathfrak'],
  [/[𝔸-𝕐ℂℍℕℙℚℝℤ]/u, 'mathbb'],
  [/[𝕒-𝕫𝟘-𝟡]/u, 'mathbf'],
  [/[𝖠-𝙯𝟢-𝟵]/u, 'mathsf'],
  [/[𝙰-𝚣𝟶-𝟿]/u, 'mathtt'],
];

function mathsOnly(character: string): string | null {
  const name = MATHS_NAMES.get(character);
  const known = IN_MATHS[character] ?? (name && `\\${name}`);
  if (known) return known;
  if (GREEK_TWINS.includes(character)) return `\\mathrm{${LATIN_TWINS[GREEK_TWINS.indexOf(character)]}}`;

  const plain = character.normalize('NFKD');
  const fraction = /^(\d+)⁄(\d+)$/.exec(plain);
  if (fraction) return `\\frac{${fraction[1]}}{${fraction[2]}}`;
  const [base = '', ...marks] = character.normalize('NFD');
  if (marks.length > 0) {
    const accents = marks.map((mark) => MATHS_ACCENT_NAMES.get(mark));
    const nucleus = characterInMaths(base);
    if (nucleus === null || accents.includes(undefined)) return null;
    return accents.reduce<string>(
      (code, name) => (name === 'not' ? `\\not${code.replace(/^\w/, ' $&')}` : `\\${name}{${code}}`),
      nucleus,
    );
  }
  const alphabet = ALPHABETS.find(([range]) => range.test(character));
  const letter = alphabet && plain !== character && characterInMaths(plain);
  if (!letter) return null;
  return alphabet[1] ? `\\${alphabet[1]}{${letter}}` : letter;
}

function accentedLetter(character: string): string | null {
  const [base = '', ...marks] = character.normalize('NFD');
  const accents = marks.map((mark) => TEXT_ACCENT_NAMES.get(mark));
  if (!/[a-z]/i.test(base) || accents.length === 0 || accents.includes(undefined)) return null;
  const losesDot = /[ij]/.test(base) && !isAccentBelow(accents[0]!);
  return accents.reduce<string>(
    (code, name) => (name === 'k' ? `\\UseTextSymbol{T1}{\\k{${code}}}` : `\\${name}{${code}}`),
    losesDot ? `\\${base}` : base,
  );
}

function textOnly(character: string): string | null {
  if (PORTABLE_LETTER.test(character)) return character;
  if (/^[ﬀ-ﬄĲĳⅠ-ⅿ]$/.test(character)) return character.normalize('NFKC');
  if (/^[①-⑨ⓐ-ⓩ]$/.test(character)) return `\\textcircled{\\scriptsize ${character.normalize('NFKC')}}`;
  const name = TEXT_NAMES.get(character);
  if (name) return T1_ONLY_SYMBOLS.has(name) ? `\\UseTextSymbol{T1}{\\${name}}` : `\\${name}{}`;
  return accentedLetter(character);
}

/** The code for a character, with any combining marks, that is to stand for itself in text. Null if there is none. */
export function characterInText(character: string): string | null {
  const fixed = IN_EITHER_MODE[character] ?? IN_TEXT[character];
  if (fixed) return fixed;
  if (/^[ -~]$/.test(character) && !/["<>|^\\]/.test(character)) return character;
  const text = textOnly(character);
  if (text) return text;
  const maths = mathsOnly(character);
  return maths && `\\ensuremath{${maths}}`;
}

/** As `characterInText`, within a formula. */
export function characterInMaths(character: string): string | null {
  const fixed = IN_EITHER_MODE[character];
  if (fixed) return fixed;
  if (/^[ -~]$/.test(character) && !/["\\]/.test(character)) return character;
  const maths = mathsOnly(character);
  if (maths) return maths;
  const text = textOnly(character);
  return text && `\\text{${text}}`;
}
