import {
  DEFAULT_SETTINGS,
  DEFAULT_TEX,
  SETTINGS_MODES,
  STORED_TOOLS,
  type Picture,
  type Settings,
  type SettingsMode,
  type TexSettings,
} from '../../model/picture';
import { atLeast, notInVersion, positive, type Reading, type Writing } from './context';
import { readGrid, writeGrid } from './grid';
import { readLength, writeLength } from './measures';
import { readPaper, writePaper } from './paper';

const NORMAL_SIZE = 'the normal font size';
const HANDLE_SIZE = 'the size of the handles';

type Preferences = Pick<Picture, 'settingsMode' | 'settings' | 'tex'>;

function readMode({ fields, has }: Reading): SettingsMode {
  if (has.paperOnlySettings) return fields.choice(SETTINGS_MODES, 'which settings are stored');
  return fields.bool('whether settings are stored') ? 'all' : 'none';
}

/** Before the TeX settings had a place of their own, the normal size was among these. */
function readAllSettings(reading: Reading): Settings & { normalSize: number } {
  const { fields, has } = reading;
  return {
    showGrid: fields.bool('whether the grid is shown'),
    lockGrid: fields.bool('whether the grid is locked'),
    showRulers: fields.bool('whether the rulers are shown'),
    tool: fields.wideChoice(STORED_TOOLS, 'a tool'),
    normalSize: has.texSettings ? DEFAULT_TEX.normalSize : fields.intFrom(1, NORMAL_SIZE),
    paper: readPaper(reading),
    grid: readGrid(reading),
    pointSize: has.handleSettings ? readLength(reading, HANDLE_SIZE, Number.MIN_VALUE) : DEFAULT_SETTINGS.pointSize,
    scalePoints: has.handleSettings ? fields.bool('whether handles grow with the zoom') : DEFAULT_SETTINGS.scalePoints,
  };
}

function writeAllSettings(writing: Writing, settings: Settings, normalSize: number): void {
  const { fields, has } = writing;
  if (settings.tool === 'maths' && !has.mathsTool) notInVersion(writing, 'maths tool');
  fields.bool(settings.showGrid);
  fields.bool(settings.lockGrid);
  fields.bool(settings.showRulers);
  fields.wideChoice(STORED_TOOLS, settings.tool);
  if (!has.texSettings) fields.int(atLeast(1, normalSize, NORMAL_SIZE));
  writePaper(writing, settings.paper);
  writeGrid(writing, settings.grid);
  if (!has.handleSettings) return;
  positive(settings.pointSize.value, HANDLE_SIZE);
  writeLength(writing, settings.pointSize);
  fields.bool(settings.scalePoints);
}

function readTex({ fields, has }: Reading): TexSettings {
  return {
    normalSize: fields.intFrom(1, NORMAL_SIZE),
    preamble: fields.string('a preamble'),
    midPreamble: has.splitPreamble ? fields.string('a mid preamble') : '',
    endPreamble: has.splitPreamble ? fields.string('an end preamble') : '',
    documentBody: has.documentBody ? fields.string('a document body') : '',
    magicComments: has.documentBody ? fields.string('magic comments') : '',
    documentClass: fields.string('a document class'),
    absolutePages: fields.bool('whether page numbers are absolute'),
  };
}

function writeTex({ fields, has }: Writing, tex: TexSettings): void {
  fields.int(atLeast(1, tex.normalSize, NORMAL_SIZE));
  fields.string(tex.preamble);
  if (has.splitPreamble) {
    fields.string(tex.midPreamble);
    fields.string(tex.endPreamble);
  }
  if (has.documentBody) {
    fields.string(tex.documentBody);
    fields.string(tex.magicComments);
  }
  fields.string(tex.documentClass);
  fields.bool(tex.absolutePages);
}

export function readPreferences(reading: Reading): Preferences {
  const settingsMode = readMode(reading);
  const { normalSize, ...settings } = {
    ...DEFAULT_SETTINGS,
    normalSize: DEFAULT_TEX.normalSize,
    ...(settingsMode === 'all' && readAllSettings(reading)),
    ...(settingsMode === 'paper' && { paper: readPaper(reading) }),
  };
  return { settingsMode, settings, tex: reading.has.texSettings ? readTex(reading) : { ...DEFAULT_TEX, normalSize } };
}

export function writePreferences(writing: Writing, { settingsMode, settings, tex }: Preferences): void {
  const { fields, has } = writing;
  if (settingsMode === 'paper' && !has.paperOnlySettings) notInVersion(writing, 'way to store the paper alone');
  fields.choice(SETTINGS_MODES, settingsMode);
  if (settingsMode === 'all') writeAllSettings(writing, settings, tex.normalSize);
  if (settingsMode === 'paper') writePaper(writing, settings.paper);
  if (has.texSettings) writeTex(writing, tex);
}
