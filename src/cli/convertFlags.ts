import type { Command } from 'commander';
import { EXPORT_FORMATS } from '../export/formats';
import { BOUNDS, DEFAULT_EXPORT_OPTIONS, type Bounds } from '../export/types';
import type { Box } from '../geometry/box';
import { SETTINGS_MODES, type SettingsMode } from '../model/picture';
import { LATEST_VERSION, VERSIONS, type Version } from '../model/version';
import type { LabelView } from '../scene/types';
import * as value from './values';

const LATEX_EXPORTS = ['pgf', 'doc', 'flow', 'sty', 'cls'] as const;
const INPUT_FORMATS = ['ajr', 'jdr', 'tex', 'sty', 'cls', 'svg', 'pdf', 'png'] as const;

export interface ConvertFlags {
  readonly in?: string;
  readonly output?: string;
  readonly outDir?: string;
  readonly to?: string;
  readonly jdrVersion?: Version;
  readonly settings?: SettingsMode | 'match-input';
  readonly doc?: boolean;
  readonly exportLatex?: (typeof LATEX_EXPORTS)[number];
  readonly bounds?: Bounds;
  readonly crop?: boolean;
  readonly area?: Box;
  readonly margin?: number;
  readonly dpi?: number;
  readonly alpha?: boolean;
  readonly labels?: LabelView;
  readonly source: boolean;
  readonly normalsize?: number;
  readonly inCharset?: string;
  readonly watch?: boolean;
  readonly quiet?: boolean;
}

export function declareConvert(command: Command): Command {
  const formats = ['ajr', 'jdr', 'ajr-1.6 and the like', ...Object.keys(EXPORT_FORMATS)].join(', ');
  return command
    .description('convert drawings to another version, or export them')
    .usage('[options] IN OUT\n       ajar convert [options] --to FORMAT --out-dir DIR IN...')
    .argument('[file...]', 'input and output; - is standard input or output')
    .option('-t, --to <format>', `${formats} (default: from the extension of OUT)`)
    .option('--out-dir <dir>', 'convert every file into this folder, keeping its base name')
    .option('--watch', 'convert again whenever an input changes')
    .option('-q, --quiet', 'print errors only')
    .optionsGroup('Drawing files:')
    .option('--jdr-version <version>', `the version to write (default: ${LATEST_VERSION})`, value.oneOf(VERSIONS))
    .option(
      '--settings <mode>',
      'store none, all, paper or match-input (default)',
      value.oneOf([...SETTINGS_MODES, 'match-input']),
    )
    .option('--normalsize <pt>', "set LaTeX's normal font size", value.fontSize)
    .option('--in-charset <name>', 'the character set of AJR input', value.charset)
    .optionsGroup('Exports:')
    .option('--doc', 'a whole document instead of a fragment to \\input')
    .option('--bounds <bounds>', 'show the image (default), the paper or the typeblock', value.oneOf(BOUNDS))
    .option('--area <x,y,w,h>', "show exactly this area, in bp from the paper's top left", value.area)
    .option('--margin <bp>', 'add space on every side', value.margin)
    .option('--labels <view>', 'typeset (default) or plain, in PNG, SVG and PDF', value.oneOf(['typeset', 'plain']))
    .option('--dpi <number>', `the resolution of a PNG (default: ${DEFAULT_EXPORT_OPTIONS.dpi})`, value.resolution)
    .option('--alpha', 'give a PNG a transparent background')
    .option('--no-source', 'leave out the copy of the drawing that lets an export open again')
    .optionsGroup('As in jdrconverter:')
    .option('-i, --in <file>', 'the input')
    .option('-o, --output <file>', 'the output')
    .option('-f, --from <format>', 'accepted, though the content of the input decides', value.oneOf(INPUT_FORMATS))
    .option('--export-latex <kind>', LATEX_EXPORTS.join(', '), value.oneOf(LATEX_EXPORTS))
    .option('--crop', 'the same as --bounds image');
}
