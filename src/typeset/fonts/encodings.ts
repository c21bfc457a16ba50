/** The character in each slot of a font. A space marks a slot that is not used. */
export interface Encoding {
  /** With which the names of its metric files begin. */
  readonly prefix: string;
  readonly characters: readonly string[];
  readonly slots: ReadonlyMap<string, number>;
  /** The names of the glyphs that are not the font's usual ones for their characters. */
  readonly variants?: Readonly<Record<string, string>>;
}

function encoding(prefix: string, rows: string[]): Encoding {
  const characters = [...rows.join('')];
  const used = characters
    .map((character, slot) => [character, slot] as const)
    .filter(([character]) => character !== ' ');
  return { prefix, characters, slots: new Map(used.reverse()) };
}

/** Text. */
export const T1 = encoding('ec', [
  '`´ˆ˜¨˝˚ˇ˘¯˙¸˛‚‹›“”„«»–—  ıȷﬀﬁﬂﬃﬄ',
  '␣!"#$%&’()*+,-./0123456789:;<=>?',
  '@ABCDEFGHIJKLMNOPQRSTUVWXYZ[\\]^_',
  '‘abcdefghijklmnopqrstuvwxyz{|}~-',
  'ĂĄĆČĎĚĘĞĹĽŁŃŇŊŐŔŘŚŠŞŤŢŰŮŸŹŽŻĲİđ§',
  'ăąćčďěęğĺľłńňŋőŕřśšşťţűůÿźžżĳ¡¿£',
  'ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÐÑÒÓÔÕÖŒØÙÚÛÜÝÞ ',
  'àáâãäåæçèéêëìíîïðñòóôõöœøùúûüýþß',
]);

/** The symbols that go with text. */
export const TS1: Encoding = {
  ...encoding('ts1', [
    '                        ←→      ',
    "    $  '  ∗    ⁄             −  ",
    '                       \u2126      ↑↓',
    '`             ♪                 ',
    '    †‡‖‰•℃  ƒ ₩₦ ₱  ‽ ₫™‱ ฿№ ℮◦℠',
    '  ¢£¤¥¦§¨©ª ¬ ®¯°±²³´µ¶·※¹º√¼½¾€',
    '                      ×         ',
    '                      ÷         ',
  ]),
  variants: { '`': 'grave.ts1', '´': 'acute.ts1', '¨': 'dieresis.ts1', '¯': 'macron.ts1', "'": 'quotesingle.ts1' },
};

/** Upright letters and digits in formulas. */
export const OT1 = encoding('rm', [
  'ΓΔΘΛΞΠΣΥΦΨΩﬀﬁﬂﬃﬄıȷ`´ˇ˘¯˚¸ßæœøÆŒØ',
  ' !”#$%&’()*+,-./0123456789:;¡=¿?',
  '@ABCDEFGHIJKLMNOPQRSTUVWXYZ[“]ˆ˙',
  '‘abcdefghijklmnopqrstuvwxyz–—˝˜¨',
]);
