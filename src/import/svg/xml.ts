import { SaxesParser } from 'saxes';
import { toByteString } from '../../codec/base64';
import { textOf } from '../../codec/carried/text';
import { FormatError, quote } from '../../codec/errors';
import { BEYOND_LIMIT, MAX_NESTING } from '../../codec/limits';
import type { Losses } from './losses';

export interface SvgElement {
  /** An element of another vocabulary has a colon in its name. */
  readonly name: string;
  readonly attributes: Readonly<Record<string, string | undefined>>;
  readonly parent: SvgElement | null;
  readonly children: SvgElement[];
  /** The children, with the text between them. */
  readonly content: (SvgElement | string)[];
}

export interface SvgDocument {
  readonly root: SvgElement;
  /** In the order of the file. */
  readonly elements: readonly SvgElement[];
  readonly byId: ReadonlyMap<string, SvgElement>;
}

export const textIn = ({ content }: SvgElement): string =>
  content.map((part) => (typeof part === 'string' ? part : textIn(part))).join('');

function decode(bytes: Uint8Array, name: string): string {
  const charset = /^<\?xml[^>]*encoding\s*=\s*["']([\w.-]+)/.exec(toByteString(bytes.subarray(0, 200)))?.[1];
  if (!charset || /^utf/i.test(charset)) return textOf(bytes);
  try {
    return new TextDecoder(charset).decode(bytes);
  } catch {
    throw new FormatError(`${name}: the character set ${quote(charset)} is not known.`);
  }
}

/** Namespaces are told by the root's prefix alone, since SVG that was copied from a page often declares none. */
function localName(name: string, prefix: string): string {
  return name.startsWith(prefix) ? name.slice(prefix.length) : `other:${name}`;
}

export function parseSvg(bytes: Uint8Array, name: string, losses: Losses): SvgDocument {
  const parser = new SaxesParser({ xmlns: false });
  const [elements, open]: [SvgElement[], SvgElement[]] = [[], []];
  const byId = new Map<string, SvgElement>();
  let prefix = '';
  const fail = (problem: string): never => {
    throw new FormatError(`${name}, line ${parser.line}, column ${Math.max(1, parser.column)}: ${problem}.`);
  };
  const addText = (text: string): void => void open.at(-1)?.content.push(text);

  parser.on('error', ({ message }) => fail(`the XML is malformed: ${message.replace(/^\d+:\d+: |\.$/g, '')}`));
  parser.on('doctype', (doctype) => {
    for (const [, entity] of doctype.matchAll(/<!ENTITY\s+([^\s%]+)/g)) {
      if (entity! in parser.ENTITIES) continue;
      parser.ENTITIES[entity!] = '';
      losses.add('entity');
    }
  });
  parser.on('processinginstruction', ({ target }) => target === 'xml-stylesheet' && losses.add('outside'));
  parser.on('opentag', ({ name: tag, attributes }) => {
    const parent = open.at(-1) ?? null;
    if (!parent) prefix = tag.slice(0, tag.indexOf(':') + 1);
    if (!parent && tag !== `${prefix}svg`) fail(`expected an svg element, but found ${quote(tag)}`);
    if (open.length > MAX_NESTING) fail(BEYOND_LIMIT.groups);
    const link = Object.keys(attributes).find((key) => key.endsWith(':href'));
    if (link) attributes.href ??= attributes[link]!;

    const element: SvgElement = { name: localName(tag, prefix), attributes, parent, children: [], content: [] };
    parent?.children.push(element);
    parent?.content.push(element);
    if (attributes.id && !byId.has(attributes.id)) byId.set(attributes.id, element);
    elements.push(element);
    open.push(element);
  });
  parser.on('closetag', () => open.pop());
  parser.on('text', addText);
  parser.on('cdata', addText);

  // XML allows nothing before its declaration, but pasted text often has a blank line there.
  const text = decode(bytes, name).replace(/^(\s+)(<\?xml\s[^>]*>)/, '$2$1');
  parser.write(text).close();
  return { root: elements[0]!, elements, byId };
}
