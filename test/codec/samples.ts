import { readAjr } from '../support/drawings';

export const BLACK = 'R 0 0 0 1';
/** From 1.1 to 1.7. */
export const STYLE = `${BLACK} T 1 0 0 1 0 0 0 0`;
export const LINE = 'O 1 10 10 L 90 50';
/** The paint, font, matrix and text of a text path, up to 1.7. */
export const PATH_TEXT = `${BLACK} 5 Serif 0 0 10 1 0 0 1 0 0 0 2 Hi`;

/** A file of version 1.2 to 1.7, with no settings. The object is on line 3. */
export const fileWith = (version: string, object: string) => `AJR ${version}\n0 G 1\n${object}\n0 0\n`;

export const objectIn = (version: string, object: string) =>
  readAjr(fileWith(version, object)).picture.root.children[0]!;

export const labelFile = (text: string, header = 'AJR 1.3') =>
  `${header}\n0 G 1\nT 5 Serif 0 0 10 1 0 0 1 0 0 0 ${BLACK} ${text.length} ${text} 0 0\n0 0\n`;

/** A file of the newest version, with nothing in it but a preamble. */
export const preambleFile = (preamble: string, charset = 'UTF-8') =>
  `AJR 2.2 ${charset}\n3 0 0 0 10 ${preamble.length} ${preamble}\n0 0 0 0 0 0 0\nG 0\n0 0 0\n`;
