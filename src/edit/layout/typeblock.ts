import { heightOf, widthOf, type Box } from '../../geometry/box';
import { compose, scaling, translation } from '../../geometry/matrix';
import { point } from '../../geometry/point';
import { BP_PER_UNIT } from '../../geometry/units';
import type { Typeblock } from '../../model/frame';
import { typeblockOf } from '../../model/layout';
import { paperBox, typeblockBox, type Picture } from '../../model/picture';
import { align, type Axis } from '../arrange';
import { frameAround, selectedObjects, withPicture, type Edit, type Snapshot } from '../snapshot';
import { transformSelection } from '../transform';
import { evenMargins } from './frames';

/** A tenth of the paper's shorter side all round, in whole millimetres. */
function firstTypeblock(picture: Picture): Typeblock {
  const paper = paperBox(picture);
  const millimetres = Math.floor(Math.min(widthOf(paper), heightOf(paper)) / 10 / BP_PER_UNIT.mm + 1e-6);
  return { kind: 'typeblock', margins: evenMargins(millimetres * BP_PER_UNIT.mm), evenXShift: 0 };
}

const withTypeblock = (snapshot: Snapshot, frame: Typeblock | null): Snapshot =>
  withPicture(snapshot, { root: { ...snapshot.picture.root, frame } });

/** It adds a typeblock if there is none. A layout depends on its paper, so the file starts to store that. */
export const changeTypeblock =
  (change: Partial<Typeblock>): Edit =>
  (snapshot) => {
    const { picture } = snapshot;
    const settingsMode = picture.settingsMode === 'none' ? 'paper' : picture.settingsMode;
    const typeblock = { ...(typeblockOf(picture) ?? firstTypeblock(picture)), ...change };
    return withTypeblock(withPicture(snapshot, { settingsMode }), typeblock);
  };

export const removeTypeblock: Edit = (snapshot) => withTypeblock(snapshot, null);

export const placeTypeblock =
  ({ minX, minY, maxX, maxY }: Box): Edit =>
  (snapshot, context) => {
    const paper = paperBox(snapshot.picture);
    const margins = { top: minY, bottom: paper.maxY - maxY, left: minX, right: paper.maxX - maxX };
    return changeTypeblock({ margins })(snapshot, context);
  };

/** The shift that makes even pages the mirror image of odd ones. */
export const mirroringShift = ({ margins }: Typeblock): number => margins.right - margins.left;

export const alignToTypeblock =
  (axis: Axis, fraction: number): Edit =>
  (snapshot, context) => {
    const typeblock = typeblockBox(snapshot.picture);
    return typeblock ? align(axis, fraction, typeblock)(snapshot, context) : snapshot;
  };

/** Stretches the selection, as a whole, to the typeblock along some axes. A level or upright line stays one. */
export const fitToTypeblock =
  (...axes: Axis[]): Edit =>
  (snapshot, context) => {
    const [typeblock, box] = [typeblockBox(snapshot.picture), frameAround(selectedObjects(snapshot), context)];
    if (!typeblock || !box || widthOf(typeblock) <= 0 || heightOf(typeblock) <= 0) return snapshot;
    const [across, down] = [axes.includes('x') && widthOf(box) > 1e-6, axes.includes('y') && heightOf(box) > 1e-6];
    const stretch = scaling(
      across ? widthOf(typeblock) / widthOf(box) : 1,
      down ? heightOf(typeblock) / heightOf(box) : 1,
      point(box.minX, box.minY),
    );
    const shift = translation(point(across ? typeblock.minX - box.minX : 0, down ? typeblock.minY - box.minY : 0));
    return transformSelection(snapshot, compose(shift, stretch));
  };
