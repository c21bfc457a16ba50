import { compile, type Options } from 'css-select';
import type { Atrule, CssNode, List, Rule, Selector } from 'css-tree';
import parse from 'css-tree/parser';
import type { Losses } from './losses';
import { textIn, type SvgDocument, type SvgElement } from './xml';

export interface Declaration {
  readonly property: string;
  readonly value: string;
  readonly important: boolean;
}

interface StyleRule {
  readonly matches: (element: SvgElement) => boolean;
  readonly specificity: number;
  readonly order: number;
  readonly declarations: readonly Declaration[];
}

const ADAPTER: Options<SvgElement, SvgElement>['adapter'] = {
  isTag: (node): node is SvgElement => node !== null,
  getAttributeValue: ({ attributes }, name) => attributes[name],
  hasAttrib: ({ attributes }, name) => name in attributes,
  getChildren: ({ children }) => children,
  getName: ({ name }) => name,
  getParent: ({ parent }) => parent,
  getSiblings: (element) => element.parent?.children ?? [element],
  getText: textIn,
  removeSubsets: (elements) => elements,
};

const RAW_VALUES = { parseValue: false, parseAtrulePrelude: false } as const;
const WEIGHTS: Readonly<Record<string, number>> = {
  IdSelector: 1e6,
  ClassSelector: 1e3,
  AttributeSelector: 1e3,
  PseudoClassSelector: 1e3,
  TypeSelector: 1,
};

const childrenOf = (node: CssNode): CssNode[] => ('children' in node && node.children ? [...node.children] : []);

function specificityOf(node: CssNode): number {
  if (node.type === 'SelectorList')
    return childrenOf(node).reduce((most, one) => Math.max(most, specificityOf(one)), 0);
  if (node.type === 'TypeSelector' && node.name === '*') return 0;
  if (node.type === 'PseudoClassSelector' && node.name === 'where') return 0;
  const isSum = node.type === 'Selector' || (node.type === 'PseudoClassSelector' && /^(not|is|has)$/.test(node.name));
  return isSum ? childrenOf(node).reduce((sum, part) => sum + specificityOf(part), 0) : (WEIGHTS[node.type] ?? 0);
}

/** The id or class that an element must have to match, by which rules are looked up. Empty if there is none. */
function keyOf(selector: Selector): string {
  const last = selector.children.last;
  if (last?.type !== 'IdSelector' && last?.type !== 'ClassSelector') return '';
  return last.name.includes('\\') ? '' : (last.type === 'IdSelector' ? '#' : '.') + last.name;
}

function declarationsIn(block: CssNode): Declaration[] {
  return childrenOf(block).flatMap((node) => {
    if (node.type !== 'Declaration' || node.value.type !== 'Raw') return [];
    const property = node.property.startsWith('--') ? node.property : node.property.toLowerCase();
    return [{ property, value: node.value.value.replace(/\/\*.*?\*\//gs, '').trim(), important: !!node.important }];
  });
}

/** The style sheets of a document. */
export class Cascade {
  private readonly rules = new Map<string, StyleRule[]>();
  private readonly inline = new Map<string, Declaration[]>();
  private count = 0;

  constructor(
    { elements }: SvgDocument,
    private readonly losses: Losses,
  ) {
    for (const element of elements.filter(({ name }) => name === 'style')) {
      const css = textIn(element);
      const sheet = parse(css, { ...RAW_VALUES, positions: true });
      if (this.applies(element.attributes.media ?? 'all') && sheet.type === 'StyleSheet')
        this.read(sheet.children, css);
    }
  }

  /** From the sheets and the style attribute, weakest first. */
  declarationsFor(element: SvgElement): Declaration[] {
    const { id, class: classes, style } = element.attributes;
    const keys = ['', `#${id}`, ...(classes?.split(/\s+/).map((name) => `.${name}`) ?? [])];
    const all = keys
      .flatMap((key) => this.rules.get(key) ?? [])
      .filter(({ matches }) => matches(element))
      .sort((a, b) => a.specificity - b.specificity || a.order - b.order)
      .flatMap(({ declarations }) => declarations)
      .concat(style ? this.readInline(style) : []);
    return all.sort((a, b) => Number(a.important) - Number(b.important));
  }

  private readInline(style: string): Declaration[] {
    const known = this.inline.get(style) ?? declarationsIn(parse(style, { ...RAW_VALUES, context: 'declarationList' }));
    this.inline.set(style, known);
    return known;
  }

  private applies(media: string): boolean {
    const isPlain = /(^|,)\s*(all|screen)\s*(,|$)/i.test(media);
    if (!isPlain) this.losses.add('rule');
    return isPlain;
  }

  private read(nodes: List<CssNode>, css: string): void {
    for (const node of nodes) {
      if (node.type === 'Rule') this.readRule(node, css);
      else if (node.type === 'Atrule') this.readAtRule(node, css);
    }
  }

  private readAtRule({ name, prelude, block }: Atrule, css: string): void {
    if (name === 'import') this.losses.add('outside');
    else if (name === 'font-face') this.losses.add('webFont');
    else if (name === 'keyframes') this.losses.add('script');
    else if (name === 'charset' || name === 'namespace') return;
    else if (name !== 'media' || prelude?.type !== 'Raw' || !block) this.losses.add('rule');
    else if (this.applies(prelude.value)) this.read(block.children, css);
  }

  private readRule({ prelude, block }: Rule, css: string): void {
    if (prelude.type === 'Raw' || block.children.some(({ type }) => type !== 'Declaration')) this.losses.add('rule');
    const declarations = declarationsIn(block);
    for (const selector of childrenOf(prelude) as Selector[]) {
      try {
        const source = css.slice(selector.loc!.start.offset, selector.loc!.end.offset);
        const matches = compile<SvgElement, SvgElement>(source, { adapter: ADAPTER, xmlMode: true });
        const rules = this.rules.get(keyOf(selector)) ?? [];
        rules.push({ matches, specificity: specificityOf(selector), order: this.count++, declarations });
        this.rules.set(keyOf(selector), rules);
      } catch {
        this.losses.add('rule');
      }
    }
  }
}
