import { checksumOf } from '../../codec/bytes';

/** An undefined value leaves the attribute out. */
export type Attributes = Readonly<Record<string, string | undefined>>;

const ENTITIES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
/** XML has no way to write these, not even as references. */
const FORBIDDEN = /[^\t\n\r\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

export const isWritable = (text: string): boolean => text.search(FORBIDDEN) < 0;

/** A user's text, for an element's content or an attribute's value. */
export const escaped = (text: string): string =>
  text.replace(FORBIDDEN, '\ufffd').replace(/[&<>"\t\n\r]/g, (sign) => ENTITIES[sign] ?? `&#${sign.charCodeAt(0)};`);

function attributesText(attributes: Attributes): string {
  let text = '';
  for (const name in attributes) if (attributes[name] !== undefined) text += ` ${name}="${attributes[name]}"`;
  return text;
}

export const startTag = (name: string, attributes: Attributes = {}): string => `<${name}${attributesText(attributes)}>`;

/** The values and the content are markup already. */
export const element = (name: string, attributes: Attributes, content = ''): string =>
  content ? `${startTag(name, attributes)}${content}</${name}>` : `<${name}${attributesText(attributes)}/>`;

/** What is written once and referred to by its id. */
export class Definitions {
  readonly elements: string[] = [];
  private readonly ids = new Map<string, string>();
  private readonly taken = new Set<string>();

  /** The id comes from the content, so that figures which are inlined in one web page do not take each other's. */
  idOf(name: string, attributes: Attributes, content = ''): string {
    const markup = element(name, attributes, content);
    const known = this.ids.get(markup);
    if (known) return known;
    let id = name.charAt(0) + checksumOf(markup);
    while (this.taken.has(id)) id += '_';
    this.taken.add(id);
    this.ids.set(markup, id);
    this.elements.push(element(name, { id, ...attributes }, content));
    return id;
  }
}
