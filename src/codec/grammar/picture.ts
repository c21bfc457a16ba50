import { ORIGIN, point, times } from '../../geometry/point';
import { BP_PER_UNIT, UNITS, type Unit } from '../../geometry/units';
import type { Picture } from '../../model/picture';
import type { FileFormat } from '../../model/version';
import { featuresOf } from '../features';
import type { FieldReader } from '../fields/reader';
import type { FieldWriter } from '../fields/writer';
import type { Omission, Reading, Writing } from './context';
import { inUnits, writtenUnit } from './measures';
import { readRoot } from './readObjects';
import { readPreferences, writePreferences } from './settings';
import { writeObject } from './writeObjects';

const originUnit = ({ settingsMode, settings }: Pick<Picture, 'settingsMode' | 'settings'>, storageUnit: Unit): Unit =>
  settingsMode === 'all' ? settings.grid.unit : storageUnit;

/** Reads all that follows the header. */
export function readPicture(
  fields: FieldReader,
  { encoding, version }: FileFormat,
  omission: Omission | null,
): Picture {
  const has = featuresOf(version);
  const storageUnit = has.units ? fields.choice(UNITS, 'the storage unit') : 'bp';
  const bpPerUnit = BP_PER_UNIT[storageUnit];
  const reading: Reading = { fields, encoding, version, has, bpPerUnit, omission, segmentCount: 0, lastStyle: null };
  const origin = has.origin
    ? point(fields.double('the x of the origin'), fields.double('the y of the origin'))
    : ORIGIN;
  const preferences = readPreferences(reading);
  return {
    storageUnit,
    origin: times(origin, BP_PER_UNIT[originUnit(preferences, storageUnit)]),
    ...preferences,
    clipTag: has.clipping ? fields.string('a clip tag') : '',
    root: readRoot(reading),
  };
}

/** Writes all that follows the header. */
export function writePicture(fields: FieldWriter, { encoding, version }: FileFormat, picture: Picture): void {
  const has = featuresOf(version);
  const storageUnit = has.units ? writtenUnit(picture.storageUnit) : 'bp';
  const writing: Writing = { fields, encoding, version, has, bpPerUnit: BP_PER_UNIT[storageUnit], segmentCount: 0 };
  if (has.units) fields.choice(UNITS, storageUnit);
  if (has.origin) {
    const bpPerUnit = BP_PER_UNIT[writtenUnit(originUnit(picture, storageUnit))];
    fields.double(inUnits(picture.origin.x, bpPerUnit));
    fields.double(inUnits(picture.origin.y, bpPerUnit));
  }
  writePreferences(writing, picture);
  if (has.clipping) fields.string(picture.clipTag);
  writeObject(writing, picture.root);
}
