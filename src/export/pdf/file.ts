import PDFKitDocument from 'pdfkit';
import { concatenate } from '../../codec/bytes';
import { attachmentOf } from '../../codec/carried/pdf';
import type { Size } from '../../model/paper';

/** An indirect object. In pdfkit's dictionaries a string is a name, and a `String` object is text. */
export interface Reference {
  data: Record<string, unknown>;
  end(stream?: Uint8Array | string): void;
}

/** A font that pdfkit will subset and embed. The lists are indexed by a glyph's number in the subset. */
export interface EmbeddedFont {
  /** Its second to seventh characters, each moved up by 17, make the tag in the subset's name. */
  id: string;
  readonly subset: { includeGlyph(glyphId: number): number };
  /** In thousandths of an em. */
  readonly widths: number[];
  readonly unicode: number[][];
  ref(): Reference;
}

/** The parts of pdfkit's document that are used here. Its published types leave several of them out. */
interface Kit extends AsyncIterable<Uint8Array> {
  readonly page: { readonly dictionary: Reference; readonly resources: Reference };
  readonly info: { CreationDate?: Date };
  readonly _font: EmbeddedFont;
  font(bytes: Uint8Array): void;
  ref(dictionary: object): Reference;
  addContent(operators: string): void;
  addNamedEmbeddedFile(name: string, file: Reference): void;
  endMetadata(): void;
  end(): void;
}

type ResourceKind = 'ExtGState' | 'Font' | 'Pattern' | 'XObject';

const ATTACHMENT_NAME = 'drawing.ajr';

const pdfText = (text: string): unknown => new String(text);

/** A PDF file of one page. The page's content starts with the origin at the top left and y down. */
export class PdfFile {
  private readonly kit: Kit;
  private readonly names = new Map<string, string>();

  /** `size` is in units of `userUnit` bp. */
  constructor({ width, height }: Size, userUnit: number, title: string) {
    const options = {
      // pdfTeX warns of an included file that is newer than 1.5, but UserUnit came with 1.6.
      pdfVersion: userUnit === 1 ? ('1.5' as const) : ('1.6' as const),
      size: [width, height],
      font: '',
      info: { Creator: 'Ajar', CreationDate: new Date(0), ...(title ? { Title: title } : {}) },
    };
    this.kit = new PDFKitDocument(options) as unknown as Kit;
    this.kit.page.dictionary.data.UserUnit = userUnit === 1 ? undefined : userUnit;
    // pdfkit has no setting for a file without a date, which it also repeats in the XMP metadata.
    delete this.kit.info.CreationDate;
    this.kit.endMetadata = () => {};
  }

  /** Writes an object. A stream is compressed unless its dictionary names a filter. */
  add(dictionary: object, stream?: Uint8Array | string): Reference {
    const reference = this.kit.ref(dictionary);
    reference.end(stream);
    return reference;
  }

  /** The name, with its slash, by which the page knows a resource. It is made only once for each `key`. */
  resource(kind: ResourceKind, key: string, make: () => object): string {
    let name = this.names.get(kind + key);
    if (!name) {
      const value = make();
      name = `${kind.charAt(0)}${this.names.size + 1}`;
      this.names.set(kind + key, name);
      const resources = (this.kit.page.resources.data[kind] ??= {}) as Record<string, object>;
      resources[name] = value;
    }
    return `/${name}`;
  }

  /**
   * `subsetKey` is hexadecimal, and differs between subsets. Left alone, pdfkit gives the first font of every file the
   * same tag, and a program that gathers several figures in one document may then take one subset for another.
   */
  embedFont(bytes: Uint8Array, subsetKey: string): EmbeddedFont {
    this.kit.font(bytes);
    this.kit._font.id = `F${subsetKey.toUpperCase()}`;
    return this.kit._font;
  }

  attachDrawing(packed: Uint8Array): void {
    const { dictionary, stream } = attachmentOf(packed);
    const file = this.add({
      Type: 'Filespec',
      F: pdfText(ATTACHMENT_NAME),
      UF: pdfText(ATTACHMENT_NAME),
      Desc: pdfText('The drawing that this figure was exported from'),
      EF: { F: this.add(dictionary, stream) },
    });
    this.kit.addNamedEmbeddedFile(ATTACHMENT_NAME, file);
  }

  async finish(content: string): Promise<Uint8Array> {
    this.kit.addContent(content);
    this.kit.end();
    const parts: Uint8Array[] = [];
    for await (const part of this.kit) parts.push(part);
    return concatenate(parts);
  }
}
