/** The parts of a key event that say which shortcut it is. */
export interface KeyPress {
  readonly key: string;
  readonly code: string;
  /** Ctrl, or Cmd on a Mac. */
  readonly mod: boolean;
  readonly shift: boolean;
  readonly alt: boolean;
  /** AltGr, which some systems report as Ctrl and Alt together. */
  readonly altGraph: boolean;
}

/** What the keys other than letters and digits are on a US keyboard. */
const US_SYMBOLS: Readonly<Record<string, string>> = {
  BracketLeft: '[',
  BracketRight: ']',
  Minus: '-',
  Equal: '=',
  Quote: "'",
  Backslash: '\\',
  Slash: '/',
};

const UNSHIFTED: Readonly<Record<string, string>> = { '{': '[', '}': ']', '"': "'" };

const chord = (mod: boolean, alt: boolean, shift: boolean, key: string): string =>
  [mod && 'Mod', alt && 'Alt', shift && 'Shift', key].filter(Boolean).join('+');

/**
 * The shortcuts that a press may mean, likeliest first. A Latin letter is itself wherever it lies, which suits AZERTY
 * and Dvorak. A letter of another script, or one made by a Mac's Option key, stands for the US key in its place.
 */
export function chordsOf({ key, code, mod, shift, alt, altGraph }: KeyPress): string[] {
  if (/^[a-z]$/i.test(key)) return [chord(mod, alt, shift, key.toUpperCase())];
  if (key.length > 1 && key !== 'Dead') return [chord(mod, alt, shift, key)];

  const digit = /^(?:Digit|Numpad)(\d)$/.exec(code)?.[1];
  if (!/^[ -~]$/.test(key)) {
    const inItsPlace = /^Key([A-Z])$/.exec(code)?.[1] ?? digit ?? US_SYMBOLS[code];
    return inItsPlace ? [chord(mod, alt, shift, inItsPlace)] : [];
  }
  // A symbol may take Shift or AltGr to type, and then those are no part of the shortcut.
  const [isMod, isAlt] = altGraph ? [false, false] : [mod, alt];
  return [
    chord(isMod, isAlt, shift, (shift && UNSHIFTED[key]) || key),
    ...(shift && !digit ? [chord(isMod, isAlt, false, key)] : []),
    ...(digit ? [chord(mod, alt, shift, digit), chord(isMod, isAlt, false, key)] : []),
  ];
}

const KEY_SYMBOLS: Readonly<Record<string, string>> = {
  ArrowUp: '↑',
  ArrowDown: '↓',
  ArrowLeft: '←',
  ArrowRight: '→',
  Escape: 'Esc',
  Delete: 'Del',
};
const MAC_SYMBOLS: Readonly<Record<string, string>> = { Mod: '⌘', Alt: '⌥', Shift: '⇧', Enter: '↩', Backspace: '⌫' };

/** A shortcut as it is printed on this kind of keyboard. */
export function describeKeys(keys: string, isMac: boolean): string {
  const parts = keys.split(/\+(?=.)/).map((part) => KEY_SYMBOLS[part] ?? part);
  return isMac ? parts.map((part) => MAC_SYMBOLS[part] ?? part).join('') : parts.join('+').replace('Mod', 'Ctrl');
}
