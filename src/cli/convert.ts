import { existsSync, mkdirSync, watchFile } from 'node:fs';
import { join, parse, resolve } from 'node:path';
import { exportPicture } from '../export/exportPicture';
import type { Exported } from '../export/types';
import { openFile } from '../import/open';
import type { Opened } from '../import/types';
import type { Picture } from '../model/picture';
import { descendants } from '../model/tree';
import type { ConvertFlags } from './convertFlags';
import { planConversion, type Job, type Target } from './convertPlan';
import { displayName, folderOf, readInput, STANDARD_STREAM, writeOutput } from './files';
import { locateLink, moveLinks } from './links';
import { createNodeHost } from './nodeHost';
import { FileError, reasonOf, reportFailure, say } from './report';

function withFlags(picture: Picture, { settings, normalsize }: ConvertFlags): Picture {
  return {
    ...picture,
    settingsMode: !settings || settings === 'match-input' ? picture.settingsMode : settings,
    tex: normalsize ? { ...picture.tex, normalSize: normalsize } : picture.tex,
  };
}

async function make({ picture, format, images }: Opened, target: Target, { input, output }: Job): Promise<Exported> {
  // The images of an SVG have been written beside the output.
  const [from, to] = [folderOf(images ? output : input), folderOf(output)];
  if (target.kind === 'export') {
    const name = output === STANDARD_STREAM ? parse(input).name : parse(output).name;
    const options = name === STANDARD_STREAM ? target.options : { ...target.options, name };
    // The copy of the drawing inside the export has to find its bitmaps from where the export lies.
    return exportPicture(moveLinks(picture, from, to), target.format, options, createNodeHost(to));
  }
  // Before 1.8 a link cannot be relative to the drawing.
  const needsFullPaths = target.format.version < '1.8' && (from !== to || !format || format.version >= '1.8');
  const { drawingFile } = await import('../export/drawingFile');
  return drawingFile(moveLinks(picture, from, needsFullPaths ? 'anywhere' : to), target.format, createNodeHost(to));
}

/** An image of an SVG is named after its content, so one that is there already is left alone. */
function writeImages({ images }: Opened, folder: string): void {
  for (const [name, bytes] of images ?? []) if (!existsSync(join(folder, name))) writeOutput(join(folder, name), bytes);
}

/** In bytes. For less, memory is no concern, and setting a flag of V8's would only slow the start. */
const LARGE_INPUT = 1e6;

/** V8 would let the heap grow fourfold between collections, which nearly doubles the peak for a large drawing. */
async function collectGarbageSooner(): Promise<void> {
  (await import('node:v8')).setFlagsFromString('--heap-growing-percent=40');
}

/** Converts one file, reporting any failure. Returns the picture if the input could be read. */
async function run(job: Job, target: Target, flags: ConvertFlags): Promise<Picture | null> {
  const name = displayName(job.input);
  let picture: Picture | null = null;
  try {
    const { typesetter } = createNodeHost();
    const input = await readInput(job.input);
    if (input.length > LARGE_INPUT) await collectGarbageSooner();
    const opened = await openFile(input, { name, charset: flags.inCharset, typesetter });
    writeImages(opened, folderOf(job.output));
    picture = withFlags(opened.picture, flags);
    const { bytes, warnings, companions = [] } = await make({ ...opened, picture }, target, job);
    for (const companion of companions) writeOutput(join(folderOf(job.output), companion.name), companion.bytes);
    writeOutput(job.output, bytes);
    if (flags.quiet) return picture;
    for (const warning of [...opened.warnings, ...warnings])
      say(warning.startsWith(name) ? `warning: ${warning}` : `warning: ${name}: ${warning}`);
    if (flags.watch) say(`wrote ${job.output}`);
  } catch (error) {
    reportFailure(error, name);
  }
  return picture;
}

/** Runs the job now, and again when the input or a bitmap that it links changes. */
async function keepConverting(job: Job, target: Target, flags: ConvertFlags): Promise<void> {
  const watched = new Set<string>();
  let queue = Promise.resolve();
  const again = (): Promise<void> =>
    (queue = queue.then(async () => {
      const picture = await run(job, target, flags);
      for (const object of picture ? descendants(picture.root) : []) {
        if (object.kind === 'bitmap')
          watch(locateLink(object.filename, folderOf(job.input)) ?? resolve(folderOf(job.input), object.filename));
      }
    }));
  // Polling also sees the saves of programs that replace the file, which a watch on the file itself would lose.
  function watch(file: string): void {
    if (!watched.has(file))
      watchFile(file, { interval: 200 }, (now, before) => now.ctimeMs !== before.ctimeMs && void again());
    watched.add(file);
  }
  watch(job.input);
  await again();
}

export async function convert(files: readonly string[], flags: ConvertFlags): Promise<void> {
  const { target, jobs } = planConversion(files, flags);
  try {
    if (flags.outDir !== undefined) mkdirSync(flags.outDir, { recursive: true });
  } catch (error) {
    throw new FileError(`cannot make the folder ${flags.outDir}: ${reasonOf(error)}`);
  }

  const inputOf = new Map<string, string>();
  for (const job of jobs) {
    const rival = inputOf.get(job.output);
    if (rival !== undefined) {
      reportFailure(new Error(`not converted, because ${rival} is written to ${job.output} already`), job.input);
    } else if (flags.watch && resolve(job.input) === resolve(job.output)) {
      reportFailure(new Error('cannot be watched, because it is its own output'), job.input);
    } else {
      inputOf.set(job.output, job.input);
      await (flags.watch ? keepConverting : run)(job, target, flags);
    }
  }
}
