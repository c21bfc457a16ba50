import { extname, join, parse } from 'node:path';
import { EXPORT_FORMATS, isExportFormat, type ExportFormatName } from '../export/formats';
import type { ExportOptions } from '../export/types';
import { isVersion, LATEST_VERSION, VERSIONS, type FileFormat } from '../model/version';
import type { ConvertFlags } from './convertFlags';
import { STANDARD_STREAM } from './files';
import { UsageError } from './report';

export type Target =
  | { readonly kind: 'drawing'; readonly format: FileFormat }
  | { readonly kind: 'export'; readonly format: ExportFormatName; readonly options: Partial<ExportOptions> };

export interface Job {
  readonly input: string;
  readonly output: string;
}

/** jdrconverter's names. */
const ALIASES = new Map([
  ['tex', { name: 'tikz', document: false }],
  ['tex_pgf', { name: 'pgf', document: false }],
  ['tex_doc', { name: 'pgf', document: true }],
  ['tex_flf', { name: 'flow', document: true }],
  ['image_pdf', { name: 'pdf', document: false }],
]);

function formatFromExtension(output: string | undefined): string {
  const extension = extname(output ?? '')
    .slice(1)
    .toLowerCase();
  if (extension === 'ajr' || extension === 'jdr') return extension;
  const found = Object.entries(EXPORT_FORMATS).find(([, { extensions }]) =>
    (extensions as readonly string[]).includes(extension),
  );
  if (found) return found[0];
  throw new UsageError(
    output && output !== STANDARD_STREAM
      ? `cannot tell the format from the name "${output}"; give it with --to`
      : 'give the format with --to',
  );
}

function drawingTarget(encoding: 'ajr' | 'jdr', named: string | undefined, flags: ConvertFlags): Target {
  const version = named ?? flags.jdrVersion ?? LATEST_VERSION;
  if (!isVersion(version))
    throw new UsageError(`there is no version "${version}"; the versions are ${VERSIONS.join(', ')}`);
  if (flags.jdrVersion && flags.jdrVersion !== version)
    throw new UsageError('--to and --jdr-version name different versions');
  return { kind: 'drawing', format: { encoding, version } };
}

function targetOf(flags: ConvertFlags, output: string | undefined): Target {
  const named = flags.to?.toLowerCase();
  const latex = flags.exportLatex === 'doc' ? 'pgf' : flags.exportLatex;
  // To jdrconverter, TEX is whatever --export-latex says.
  const asked = latex && (named ?? 'tex') === 'tex' ? latex : (named ?? formatFromExtension(output));
  const drawing = /^(ajr|jdr)(?:-(.*))?$/.exec(asked);
  if (drawing) return drawingTarget(drawing[1] as 'ajr' | 'jdr', drawing[2], flags);

  const { name, document } = ALIASES.get(asked) ?? { name: asked, document: false };
  if (!isExportFormat(name)) {
    throw new UsageError(`there is no format "${flags.to}"; use ajr, jdr, ${Object.keys(EXPORT_FORMATS).join(', ')}`);
  }
  const { area, bounds, crop, margin, labels, dpi, alpha, source } = flags;
  const given = {
    bounds: area ?? bounds ?? (crop ? 'image' : undefined),
    document: document || flags.doc || flags.exportLatex === 'doc',
    ...{ margin, labels, dpi, alpha, source },
  };
  const options = Object.fromEntries(Object.entries(given).filter(([, value]) => value !== undefined));
  return { kind: 'export', format: name, options };
}

/** What to make, and from which files. Every fault of usage is found here, before any file is touched. */
export function planConversion(files: readonly string[], flags: ConvertFlags): { target: Target; jobs: Job[] } {
  const names = flags.in === undefined ? [...files] : [flags.in, ...files];
  if (flags.watch && names[0] === STANDARD_STREAM) throw new UsageError('--watch cannot watch standard input');

  if (flags.outDir === undefined) {
    const [input, output, ...rest] = flags.output === undefined ? names : [...names, flags.output];
    if (!input || !output) throw new UsageError('convert needs an input and an output, or --out-dir');
    if (rest.length > 0) throw new UsageError('to convert several files, give --to and --out-dir');
    return { target: targetOf(flags, output), jobs: [{ input, output }] };
  }

  if (flags.output !== undefined) throw new UsageError('give --output or --out-dir, not both');
  if (names.length === 0) throw new UsageError('convert needs at least one input');
  if (names.includes(STANDARD_STREAM)) throw new UsageError('standard input has no name to keep in --out-dir');
  const target = targetOf(flags, undefined);
  const extension = target.kind === 'drawing' ? target.format.encoding : EXPORT_FORMATS[target.format].extensions[0];
  const folder = flags.outDir;
  return { target, jobs: names.map((input) => ({ input, output: join(folder, `${parse(input).name}.${extension}`) })) };
}
