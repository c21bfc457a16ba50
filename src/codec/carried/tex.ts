import { toBase64Lines } from '../base64';
import { checksumOf, concatenate } from '../bytes';
import { damaged } from './pack';
import { textOf, unpackBase64 } from './text';
import type { CarrierReader } from './types';

const START = '%<ajar-drawing';
const END = '%</ajar-drawing>';
const EXPLANATION = '% Ajar opens this file from the copy below. TeX does not need it.';

/** The lines without what editors change unasked: line ends, space at either end, blank lines and byte order marks. */
const significantLines = (text: string): string[] =>
  text
    .split(/[\r\n]/)
    .map((line) => line.trim())
    .filter(Boolean);

const checksumOfLines = (lines: readonly string[]): string => checksumOf(lines.join('\n'));

/** The block says how many lines above it are the export's own, so that it can be pasted into a larger file. */
export function texWithDrawing(bytes: Uint8Array, packed: Uint8Array): Uint8Array {
  const exported = textOf(bytes);
  const lines = [...significantLines(exported), EXPLANATION];
  const block = [
    EXPLANATION,
    `${START} lines="${lines.length}" checksum="${checksumOfLines(lines)}">`,
    ...toBase64Lines(packed).map((line) => `% ${line}`),
    END,
  ];
  const tail = `${exported.endsWith('\n') ? '' : '\n'}${block.join('\n')}\n`;
  return concatenate([bytes, new TextEncoder().encode(tail)]);
}

function isEdited(lines: readonly string[], start: number): boolean {
  const [, count, checksum] = /lines="(\d+)" checksum="(\w+)"/.exec(lines[start]!) ?? [];
  return checksumOfLines(lines.slice(Math.max(0, start - Number(count)), start)) !== checksum;
}

export const drawingInTex: CarrierReader = (bytes, name) => {
  const lines = significantLines(textOf(bytes));
  const starts = lines.flatMap((line, i) => (line.startsWith(START) ? [i] : []));
  if (starts.length === 0 && !lines.includes(END)) return null;
  // The block of an exported document follows its end. Any other would be part of its preamble.
  const own = starts.find((start) => lines[start - 2] === '\\end{document}');
  const start = own ?? starts[0];
  if (start === undefined) throw damaged(name, 'its first line is missing');
  const end = lines.indexOf(END, start);
  if (end < 0) throw damaged(name, 'its end is missing');

  const block = lines.slice(start + 1, end).join('');
  const carried = unpackBase64(block.replaceAll('%', ''), name);
  const warnings = [...carried.warnings];
  if (own === undefined && starts.length > 1) {
    warnings.push(`${name} holds ${starts.length} drawings, and only the first was opened.`);
  }
  if (isEdited(lines, start)) {
    warnings.push(`${name} has been edited by hand since it was exported. The drawing opens without those edits.`);
  }
  return { ...carried, warnings };
};
