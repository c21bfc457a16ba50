import type { ReactElement } from 'react';
import { selectedObjects } from '../../edit/snapshot';
import { canShapeText } from '../../scene/paragraphShape';
import { isLayingOut } from '../../store/layout';
import { useEditor } from '../editor';
import { FrameSections } from './FrameSections';
import { LayoutSections } from './LayoutSections';
import { ParagraphSection } from './ParagraphSection';

/** The inspector's sections for page layouts and shaped paragraphs. Someone who only draws never loads them. */
export default function LayoutPanel(): ReactElement {
  const [objects, isOn] = useEditor((state) => [selectedObjects(state), isLayingOut(state)] as const);
  const isPreviewing = useEditor(({ shapePreview }) => shapePreview !== null);
  const [first] = objects;
  return (
    <>
      {isPreviewing && first && objects.length === 1 && canShapeText(first) && <ParagraphSection path={first} />}
      {isOn && (first ? <FrameSections objects={objects} /> : <LayoutSections />)}
    </>
  );
}
