/** A file that cannot be read, or a picture that cannot be written. The message is one whole sentence for the user. */
export class FormatError extends Error {
  override readonly name = 'FormatError';
}

const LONGEST_QUOTE = 40;

/** A piece of a file, made short and printable for a message. */
export function quote(text: string): string {
  const shown = text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text;
  const escape = (unit: string): string => `<U+${unit.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}>`;
  return `"${shown.replace(/[^\S ]|[\p{Cc}\p{Cf}\p{Cs}]/gu, escape)}"`;
}
