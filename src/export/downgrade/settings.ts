import { canStoreGridKind, canStoreGridUnit } from '../../codec/grammar/grid';
import { canStorePaper } from '../../codec/grammar/paper';
import { ORIGIN } from '../../geometry/point';
import { fromBp, toBp, type Unit } from '../../geometry/units';
import { squareGrid, type Grid } from '../../model/grid';
import { paperSize, type Paper } from '../../model/paper';
import { DEFAULT_SETTINGS, DEFAULT_TEX, type Picture, type Settings, type TexSettings } from '../../model/picture';
import { isClip } from '../../scene/scene';
import { descendants } from '../../model/tree';
import { applyRules, resetting, withFields, type Fitting, type Rule } from './rule';

/** The units that every version has for a grid, largest first. */
const EARLY_GRID_UNITS: readonly Unit[] = ['in', 'cm', 'bp', 'pt'];

function withUnit(grid: Grid, unit: Unit, major: number): Grid {
  return grid.kind === 'rectangular' ? squareGrid(unit, major, grid.minor) : { ...grid, unit, major };
}

const spacingIn = ({ major, unit }: Grid, other: Unit): number =>
  Number(fromBp(toBp({ value: major, unit }), other).value.toPrecision(12));

function inEarlyUnit(grid: Grid, { has }: Fitting): Grid {
  if (canStoreGridUnit(has, grid.unit)) return grid;
  const unit = grid.unit === 'mm' ? 'cm' : 'pt';
  return withUnit(grid, unit, spacingIn(grid, unit));
}

function withWholeSpacing(grid: Grid, fitting: Fitting): Grid {
  if (Number.isInteger(grid.major)) return grid;
  const exact = EARLY_GRID_UNITS.find((unit) => Number.isInteger(spacingIn(grid, unit)));
  fitting.note(exact ? 'gridUnit' : 'gridSpacing');
  const unit = exact ?? 'bp';
  return withUnit(grid, unit, Math.max(1, Math.round(spacingIn(grid, unit))));
}

const GRID_RULES: readonly Rule<Grid>[] = [
  {
    without: 'oblongGrids',
    change: 'gridHeight',
    fit: (grid) => (grid.kind === 'rectangular' ? withFields(grid, { majorY: grid.major, minorY: grid.minor }) : grid),
  },
  {
    without: 'pathGrids',
    change: 'gridKind',
    fit: (grid, { has }) => (canStoreGridKind(has, grid.kind) ? grid : squareGrid(grid.unit, grid.major, grid.minor)),
  },
  {
    without: 'gridCentring',
    change: 'gridCentre',
    fit: (grid) => (grid.kind === 'radial' ? withFields(grid, { pageCentred: true }) : grid),
  },
  { without: 'units', change: 'gridUnit', fit: inEarlyUnit },
  { without: 'gridKinds', fit: withWholeSpacing },
];

const PAPER_RULES: readonly Rule<Paper>[] = [
  {
    without: 'allPapers',
    change: 'paper',
    fit: (paper, { has }) => (canStorePaper(has, paper) ? paper : { kind: 'custom', ...paperSize(paper) }),
  },
];

const SETTINGS_RULES: readonly Rule<Settings>[] = [
  {
    without: 'handleSettings',
    change: 'handles',
    fit: resetting({ pointSize: DEFAULT_SETTINGS.pointSize, scalePoints: DEFAULT_SETTINGS.scalePoints }),
  },
  { without: 'mathsTool', fit: (settings) => (settings.tool === 'maths' ? { ...settings, tool: 'text' } : settings) },
];

const TEX_RULES: readonly Rule<TexSettings>[] = [
  { without: 'documentBody', change: 'documentBody', fit: resetting({ documentBody: '' }) },
  { without: 'documentBody', change: 'magicComments', fit: resetting({ magicComments: '' }) },
  { without: 'splitPreamble', fit: withOnePreamble },
  { without: 'texSettings', change: 'preamble', fit: resetting({ preamble: '' }) },
  { without: 'texSettings', change: 'documentClass', fit: resetting({ documentClass: '' }) },
  { without: 'texSettings', change: 'absolutePages', fit: resetting({ absolutePages: false }) },
];

/** Labels may use macros from any part of the preamble, so the parts are kept in the one that remains. */
function withOnePreamble(tex: TexSettings, fitting: Fitting): TexSettings {
  if (!tex.midPreamble && !tex.endPreamble) return tex;
  if (fitting.has.texSettings) fitting.note('laterPreamble');
  const preamble = [tex.preamble, tex.midPreamble, tex.endPreamble].filter(Boolean).join('\n');
  return { ...tex, preamble, midPreamble: '', endPreamble: '' };
}

function withoutClipping(picture: Picture, fitting: Fitting): Picture {
  if (!picture.clipTag) return picture;
  const clips = [...descendants(picture.root)].filter((object) => isClip(object, picture.clipTag));
  clips.forEach(() => fitting.note('clips'));
  if (clips.length === 0) fitting.note('clipTag');
  return { ...picture, clipTag: '' };
}

/** These versions store the normal size only with all the other settings. */
function keepingNormalSize(picture: Picture, fitting: Fitting): Picture {
  const { normalSize } = DEFAULT_TEX;
  if (picture.settingsMode === 'all' || picture.tex.normalSize === normalSize) return picture;
  fitting.note(picture.settingsMode === 'paper' ? 'allSettings' : 'normalSize');
  if (picture.settingsMode === 'paper') return { ...picture, settingsMode: 'all' };
  return { ...picture, tex: { ...picture.tex, normalSize } };
}

const PICTURE_RULES: readonly Rule<Picture>[] = [
  { without: 'clipping', fit: withoutClipping },
  { without: 'origin', change: 'origin', fit: resetting({ origin: ORIGIN }) },
  { without: 'units', change: 'storageUnit', fit: resetting({ storageUnit: 'bp' }) },
  {
    without: 'paperOnlySettings',
    fit: (picture) => (picture.settingsMode === 'paper' ? { ...picture, settingsMode: 'all' } : picture),
  },
  { without: 'texSettings', fit: keepingNormalSize },
];

/** Fits all but the objects. Settings that the file is not going to hold are left as they are. */
export function fitSettings(original: Picture, fitting: Fitting): Picture {
  const picture = applyRules(PICTURE_RULES, original, fitting);
  let { settings } = picture;
  if (picture.settingsMode !== 'none') {
    settings = withFields(settings, { paper: applyRules(PAPER_RULES, settings.paper, fitting) });
  }
  if (picture.settingsMode === 'all') {
    const grid = applyRules(GRID_RULES, settings.grid, fitting);
    settings = withFields(applyRules(SETTINGS_RULES, settings, fitting), { grid });
  }
  return withFields(picture, { settings, tex: applyRules(TEX_RULES, picture.tex, fitting) });
}
