import { decimal } from '../../geometry/decimal';
import { INDENT } from '../tex/lines';

export const length = (value: number): string => `${decimal(value, 3)}bp`;

/** The lines of a user's LaTeX. A blank text has none. */
export const linesOf = (code: string): string[] => (code.trim() ? code.trim().split(/\r\n?|\n/) : []);

/** Code as it has to stand in the body of a macro. */
export const inMacro = (line: string): string => line.replace(/\\.|%.*|#/g, (token) => (token === '#' ? '##' : token));

/** A command whose last argument is a list of settings, on one line if it is short. */
export function withSettings(command: string, settings: readonly string[]): string[] {
  const oneLine = `${command}{${settings.join(',')}}`;
  if (oneLine.length <= 100 && !oneLine.includes('\n')) return [oneLine];
  return [`${command}{`, ...`${settings.join(',\n')}}`.split('\n').map((line) => INDENT + line)];
}

/** Parts of a file, with a blank line between them. */
export const paragraphs = (...parts: (readonly string[])[]): string[] =>
  parts.filter((part) => part.length > 0).flatMap((part, i) => (i === 0 ? part : ['', ...part]));
