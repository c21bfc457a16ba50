import { toBase64Lines } from '../base64';
import { damaged } from './pack';
import { textOf, unpackBase64 } from './text';
import type { CarrierReader } from './types';

/** An XML tool may have given the namespace a prefix. */
const START = /<(?:[\w.-]+:)?ajar-drawing(?:\s[^<>]*)?>/;
const SPACE_REFERENCE = /&#(?:9|10|13|32|x0*(?:9|a|d|20));/gi;

export function svgWithDrawing(bytes: Uint8Array, packed: Uint8Array): Uint8Array {
  const svg = textOf(bytes);
  const end = svg.lastIndexOf('</svg>');
  const lines = [
    '<metadata><ajar-drawing xmlns="urn:ajar:drawing">',
    ...toBase64Lines(packed),
    '</ajar-drawing></metadata>',
  ];
  return new TextEncoder().encode(`${svg.slice(0, end)}${lines.join('\n')}\n${svg.slice(end)}`);
}

export const drawingInSvg: CarrierReader = (bytes, name) => {
  const svg = textOf(bytes);
  const tag = START.exec(svg);
  if (!tag) return null;
  const start = tag.index + tag[0].length;
  const end = svg.indexOf('<', start);
  if (end < 0) throw damaged(name, 'its end is missing');
  return unpackBase64(svg.slice(start, end).replace(SPACE_REFERENCE, ''), name);
};
