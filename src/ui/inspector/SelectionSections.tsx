import type { ReactElement } from 'react';
import { partsOf } from '../../edit/parts';
import { selectedObjects } from '../../edit/snapshot';
import { useEditor } from '../editor';
import { ArrangeSection } from './ArrangeSection';
import { ConstructionSections } from './ConstructionSections';
import { DiagramSections } from './DiagramSections';
import { BitmapSection, DetailsSection } from './ObjectSections';
import { PointsSection } from './PointsSection';
import { StyleSection } from './StyleSection';
import { TextSection } from './TextSection';

export default function SelectionSections(): ReactElement {
  // Each comes back as the same thing until it changes. In a tuple, they are compared as such and not item by item.
  const [objects, parts] = useEditor((state) => [selectedObjects(state), partsOf(state)] as const);
  const isInPoints = useEditor(({ points }) => points !== null);
  const sole = objects.length === 1 ? objects[0] : undefined;
  const { paths, fillable, markable, letterings, constructions } = parts;
  return (
    <>
      {isInPoints ? <PointsSection /> : <ArrangeSection objects={objects} />}
      {paths.length > 0 && <StyleSection styles={paths} fillable={fillable} markable={markable} />}
      <DiagramSections objects={objects} />
      <ConstructionSections constructions={constructions} />
      {letterings.length > 0 && <TextSection styles={letterings} letterings={letterings} />}
      {sole?.kind === 'bitmap' && <BitmapSection bitmap={sole} />}
      {sole && <DetailsSection object={sole} />}
    </>
  );
}
