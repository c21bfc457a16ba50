import { asPlainPath } from '../edit/diagram/connect';
import * as construct from '../edit/paths/constructions';
import { mapSelected, replaceSelected, selectedObjects, withPicture, type Edit, type Snapshot } from '../edit/snapshot';
import { KIND_NAMES } from '../model/names';
import { isConstruction, isShape, type DrawingObject, type Pattern, type Shape, type TextArea } from '../model/objects';
import { ownTags, withOwnTags } from '../model/ties';
import { letteringOf } from '../model/tree';
import { isClip } from '../scene/scene';
import { command, editing, type Command } from './command';
import { all, some } from './conditions';
import { replacingEach } from './replacing';

const wrapping = (
  label: string,
  applies: (object: DrawingObject) => boolean,
  wrap: (shape: Shape) => Shape,
): Command => ({
  label,
  enabled: some(applies),
  run: editing((snapshot) =>
    mapSelected(snapshot, (object) => (isShape(object) && applies(object) ? wrap(asPlainPath(object)) : object)),
  ),
});

export const addSymmetry = wrapping('Add symmetry', construct.canAddSymmetry, construct.addSymmetry);

const patterning = (kind: Pattern['kind']): Command =>
  wrapping(`Add ${KIND_NAMES[kind].toLowerCase()}`, construct.canAddPattern, (shape) =>
    construct.addPattern(shape, kind),
  );

export const addRotationalPattern = patterning('rotational');
export const addScaledPattern = patterning('scaled');
export const addSpiralPattern = patterning('spiral');

const isBareShape = (object: DrawingObject): object is Shape => isShape(object) && !letteringOf(object);

function labelAndShape(objects: readonly DrawingObject[]): [TextArea, Shape] | null {
  const [label, shape] = [objects.find((object) => object.kind === 'text'), objects.find(isBareShape)];
  return objects.length === 2 && label && shape ? [label, shape] : null;
}

export const putTextOnPath = command({
  label: 'Put text on path',
  enabled: (state) => labelAndShape(selectedObjects(state)) !== null,
  run: editing((snapshot) => {
    const [label, shape] = labelAndShape(selectedObjects(snapshot))!;
    return replaceSelected(snapshot, (object) =>
      object === shape ? [construct.putTextOnPath(label, asPlainPath(shape))] : [],
    );
  }),
});

export const release = command({
  label: 'Release construction',
  enabled: some(isConstruction),
  run: editing((snapshot) =>
    replaceSelected(snapshot, (object) => (isConstruction(object) ? construct.release(object) : [object])),
  ),
});

export const expand = command({
  label: 'Expand construction',
  enabled: some(isConstruction),
  run: replacingEach((object, context) => (isConstruction(object) ? construct.expand(object, context) : null)),
});

const DEFAULT_CLIP_TAG = 'clip';

const allClip = (state: Snapshot): boolean =>
  state.selection.length > 0 && selectedObjects(state).every((object) => isClip(object, state.picture.clipTag));

const toggleClip: Edit = (snapshot) => {
  const [clipTag, clips] = [snapshot.picture.clipTag || DEFAULT_CLIP_TAG, !allClip(snapshot)];
  const retag = (object: DrawingObject): DrawingObject =>
    withOwnTags(object, [...ownTags(object).filter((tag) => tag !== clipTag), ...(clips ? [clipTag] : [])]);
  return withPicture(mapSelected(snapshot, retag), { clipTag });
};

export const markAsClip = command({
  label: 'Clip what lies above',
  enabled: all(isBareShape),
  checked: allClip,
  run: editing(toggleClip),
});
