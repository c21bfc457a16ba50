import { heightOf, widthOf, type Box } from '../../geometry/box';
import {
  bracesProblem,
  framedObjects,
  isFramed,
  labelKey,
  labelProblem,
  styleProblem,
  tidyLabel,
  type TextFrame,
} from '../../model/layout';
import type { Group } from '../../model/objects';
import { pageListProblem, tidyPageList } from '../../model/pageList';
import { paperBox, typeblockBox, type Picture } from '../../model/picture';
import { descendants } from '../../model/tree';
import { sceneContext } from '../../scene/context';
import { frameRectangle, shiftedBox, shiftOnPage } from '../../scene/frames';
import { canShapeText, paragraphShape, type ParagraphShape } from '../../scene/paragraphShape';
import { loadNode } from '../../scene/scene';
import type { SceneNode, SceneSources } from '../../scene/types';
import { quoted } from '../figure';
import { ExportError } from '../types';

export interface PlacedFrame {
  /** With its label and page list as TeX is to read them. */
  readonly frame: TextFrame;
  readonly node: SceneNode;
  /** Where the text goes, on an odd page. */
  readonly rectangle: Box;
  readonly shape: ParagraphShape | null;
}

/** A drawing that flowfram can hold. */
export interface Layout {
  readonly picture: Picture;
  readonly typeblock: Box;
  /** Back to front, which is also the order in which text flows. */
  readonly frames: readonly PlacedFrame[];
  /** Whatever writes a part of the layout adds to these. */
  readonly warnings: Set<string>;
}

/** The side of the largest PDF page, in bp. It leaves room below TeX's largest length. */
const RANGE = 14_400;

/** A frame that is thinner than this, in bp, has no size. */
const THINNEST = 0.01;

const hasSize = (box: Box): boolean => Math.min(widthOf(box), heightOf(box)) >= THINNEST;

const isInRange = (box: Box): boolean =>
  [box.minX, box.minY, box.maxX, box.maxY, widthOf(box), heightOf(box)].every((length) => Math.abs(length) <= RANGE);

export const nameOf = ({ kind, label }: TextFrame): string => `The ${kind} frame ${quoted(label)}`;

function checkedTypeblock(picture: Picture): Box {
  const typeblock = typeblockBox(picture);
  const addFrames = 'select an object and make it a flow, static or dynamic frame';
  const hasFrames = framedObjects(picture.root).length > 0;
  if (!typeblock) {
    throw new ExportError(
      `The drawing has no typeblock${hasFrames ? '' : ' and no frames'}. In the editor’s Layout menu, ` +
        `add a typeblock${hasFrames ? '' : `, then ${addFrames}`}.`,
    );
  }
  if (!hasFrames) throw new ExportError(`The drawing has no frames. In the editor, ${addFrames} (Layout menu).`);
  if (!hasSize(typeblock)) throw new ExportError('The typeblock has no size. Make its margins narrower.');
  if (![paperBox(picture), typeblock, shiftedBox(typeblock, shiftOnPage(picture, 2))].every(isInRange)) {
    throw new ExportError('The paper or the typeblock reaches beyond 5 m, the most that TeX can set. Make it smaller.');
  }
  return typeblock;
}

function shapeOf(frame: TextFrame, node: SceneNode, picture: Picture, warnings: Set<string>): ParagraphShape | null {
  if (frame.kind === 'flow' || frame.shape === 'rectangle') return null;
  if (!canShapeText(node.object)) {
    warnings.add(`${nameOf(frame)} is not a path, so its text is set in a rectangle.`);
    return null;
  }
  const shape = paragraphShape(node, frame.shape, picture.tex.normalSize);
  if ('problem' in shape) throw new ExportError(`${nameOf(frame)} cannot shape its text. ${shape.problem}`);
  if (frame.shape === 'parshape' && frame.vAlign !== 'top') {
    warnings.add(`${nameOf(frame)} is not aligned at the top, so its text follows the shape only if it fills it.`);
  }
  return shape;
}

function place(frame: TextFrame, node: SceneNode, picture: Picture, warnings: Set<string>): PlacedFrame {
  const refusal = (fault: string): ExportError => new ExportError(`${nameOf(frame)} ${fault}`);
  const badPages = pageListProblem(frame.pages);
  const badContents = frame.kind !== 'flow' && bracesProblem(frame.contents);
  const badStyle = frame.kind === 'dynamic' && styleProblem(frame.style);
  const rectangle = frameRectangle(node);
  if (badPages) throw refusal(`has the bad page list ${quoted(frame.pages)}. ${badPages}`);
  if (badContents) throw refusal(`has contents that TeX cannot read. ${badContents}`);
  if (badStyle) throw refusal(`has a bad style. ${badStyle}`);
  if (!rectangle || !hasSize(rectangle)) throw refusal('has no size. Make it larger, or its margins narrower.');
  if (![node.box!, rectangle, shiftedBox(rectangle, shiftOnPage(picture, 2, frame))].every(isInRange)) {
    throw refusal('reaches beyond 5 m, the most that TeX can set. Move it onto the paper.');
  }
  const shape = shapeOf(frame, node, picture, warnings);
  return { frame: { ...frame, pages: tidyPageList(frame.pages) }, node, rectangle, shape };
}

const countUnframed = ({ children }: Group): number =>
  children
    .filter((child) => !isFramed(child))
    .reduce((count, child) => count + (child.kind === 'group' ? countUnframed(child) : 1), 0);

function omissions({ root }: Picture): string[] {
  const count = countUnframed(root);
  const unframed = `${count === 1 ? 'One object is' : `${count} objects are`} in no frame, and so left out.`;
  const nested = framedObjects(root).flatMap((object) => [...descendants(object)].slice(1).filter(isFramed));
  return [
    ...(count > 0 ? [`${unframed} To print an object, make it a static frame with a border.`] : []),
    ...nested.map(({ frame }) => `${nameOf(frame)} is left out, because its group is a frame itself.`),
  ];
}

/** Throws an `ExportError` that says what to do if flowfram could not hold the drawing. */
export async function loadLayout(picture: Picture, sources: SceneSources): Promise<Layout> {
  const typeblock = checkedTypeblock(picture);
  const context = sceneContext(picture, sources);
  const warnings = new Set(omissions(picture));
  const counts = { static: 0, flow: 0, dynamic: 0 };
  const taken = new Set<string>();
  const frames: PlacedFrame[] = [];
  for (const object of framedObjects(picture.root)) {
    // flowfram knows a frame that has no label by its number.
    const number = ++counts[object.frame.kind];
    const frame = { ...object.frame, label: tidyLabel(object.frame.label) || String(number) };
    const badLabel = labelProblem(frame, taken);
    if (badLabel) throw new ExportError(`${nameOf(frame)} cannot keep its label. ${badLabel}`);
    taken.add(labelKey(frame));
    frames.push(place(frame, await loadNode(object, context), picture, warnings));
  }
  return { picture, typeblock, frames, warnings };
}
