import { boxAt } from '../../geometry/box';
import { scaling } from '../../geometry/matrix';
import type { Size } from '../../model/paper';
import { createPicture, DEFAULT_SETTINGS, type Picture } from '../../model/picture';
import type { Typesetter } from '../../typeset/types';
import { Cascade } from './cascade';
import type { Context, Reading } from './context';
import { drawChildren, drawElement, drawStyled, titleOf } from './elements';
import { Losses } from './losses';
import { Styles } from './style';
import { BP_PER_PX, inRange, lengthFrom, sizeOf, viewBoxFrom } from './values';
import { inViewport } from './viewports';
import { parseSvg, type SvgDocument, type SvgElement } from './xml';

export interface ImportedSvg {
  readonly picture: Picture;
  /** The files of the embedded images, by the names under which the picture links them. */
  readonly images: ReadonlyMap<string, Uint8Array>;
  /** What could not be kept. */
  readonly warnings: readonly string[];
}

/** In px, as in a browser. */
const DEFAULT_SIZE: Size = { width: 300, height: 150 };
const RUNS_BY_ITSELF = /^(script|set|animate\w*)$/;

/** In px. What the file leaves open follows from its view box. */
function pageSize({ attributes }: SvgElement): Size {
  const usable = (length = 0): number | undefined => (length > 0 && inRange(length) ? length : undefined);
  const view = viewBoxFrom(attributes.viewBox);
  const natural = view ? sizeOf(view) : DEFAULT_SIZE;
  const [width, height] = [attributes.width, attributes.height].map((text) => usable(lengthFrom(text, 0)));
  const scale = !view ? 1 : width ? width / natural.width : height ? height / natural.height : 1;
  return {
    width: width ?? usable(scale * natural.width) ?? DEFAULT_SIZE.width,
    height: height ?? usable(scale * natural.height) ?? DEFAULT_SIZE.height,
  };
}

function drawDocument(document: SvgDocument, name: string, layOut: Reading['layOut']): ImportedSvg {
  const { root, elements } = document;
  const losses = new Losses();
  for (const { name, attributes } of elements) {
    if (RUNS_BY_ITSELF.test(name) || Object.keys(attributes).some((key) => key.startsWith('on'))) losses.add('script');
  }
  const styles = new Styles(new Cascade(document, losses), losses);
  const reading: Reading = {
    name,
    document,
    styles,
    losses,
    layOut,
    images: new Map(),
    active: new Set([root]),
    draw: drawElement,
    spent: 0,
  };
  const viewport = pageSize(root);
  const page: Context = {
    reading,
    style: {},
    matrix: scaling(BP_PER_PX),
    viewport,
    opacity: 1,
    clips: [],
    isBare: false,
    host: null,
  };
  // What lies off the page is kept, as on any paper.
  const port = boxAt(0, 0, viewport.width, viewport.height);
  const objects = drawStyled(root, page, (context) => drawChildren(root, inViewport(root.attributes, port, context)));

  // Most programs put one group round everything, which would only be in the way.
  const [only] = objects.length === 1 ? objects : [];
  const picture = createPicture(only?.kind === 'group' ? only.children : objects);
  const description = titleOf(root) || (only?.kind === 'group' ? only.description : '');
  const paper = { kind: 'custom', width: viewport.width * BP_PER_PX, height: viewport.height * BP_PER_PX } as const;
  return {
    picture: { ...picture, settings: { ...DEFAULT_SETTINGS, paper }, root: { ...picture.root, description } },
    images: reading.images,
    warnings: losses.sentences(),
  };
}

/** Makes editable objects of an SVG file. Without a typesetter, the widths of texts are estimated. */
export async function importSvg(bytes: Uint8Array, name: string, typesetter?: Typesetter): Promise<ImportedSvg> {
  const losses = new Losses();
  const document = parseSvg(bytes, name, losses);
  for (;;) {
    let isWaiting = false;
    const imported = drawDocument(document, name, (text, font) => {
      const layout = typesetter?.plain(text, font);
      if (typesetter && !layout) isWaiting = true;
      return layout;
    });
    if (!isWaiting) return { ...imported, warnings: [...losses.sentences(), ...imported.warnings] };
    await typesetter?.settled();
  }
}
