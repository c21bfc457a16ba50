import { toByteString } from '../base64';
import { drawingInPdf } from './pdf';
import { drawingInPng } from './png';
import { drawingInSvg } from './svg';
import { drawingInTex } from './tex';
import { textOf } from './text';
import type { CarrierReader } from './types';

/** The kinds of file that can carry a drawing, as messages call them. */
export type Carrier = 'PNG' | 'PDF' | 'SVG' | 'TeX';

export const CARRIER_READERS: Readonly<Record<Carrier, CarrierReader>> = {
  PNG: drawingInPng,
  PDF: drawingInPdf,
  SVG: drawingInSvg,
  TeX: drawingInTex,
};

/** PDF allows this much before its header. */
const HEAD_LENGTH = 1024;
const SVG_ROOT = /<([\w.-]+:)?svg[\s>]/;
const TEX = /\\(documentclass|usepackage|begin\s*\{|tikz|pgf|draw\b)|%<\/?ajar-drawing/;

/** Told from the content alone. */
export function carrierOf(bytes: Uint8Array): Carrier | null {
  const head = toByteString(bytes.subarray(0, HEAD_LENGTH));
  if (head.startsWith('\x89PNG')) return 'PNG';
  if (/^[^\\<]*%PDF-\d/.test(head)) return 'PDF';
  const text = textOf(bytes);
  if (text.trimStart().startsWith('<') && SVG_ROOT.test(text)) return 'SVG';
  return TEX.test(text) ? 'TeX' : null;
}
