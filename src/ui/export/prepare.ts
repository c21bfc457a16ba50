import { loadFigure } from '../../export/figure';
import { EXPORT_FORMATS, type ExportFormatName } from '../../export/formats';
import type { ExportHost, ExportOptions } from '../../export/types';
import { heightOf, widthOf } from '../../geometry/box';
import type { Picture } from '../../model/picture';
import { descendants } from '../../model/tree';
import { primitivesOf } from '../../scene/leaves';
import { bundlePaths, zipOf, type Bundle } from '../../storage/bundles';
import { isLargeToExport } from '../../storage/jobs/fileJobs';
import type { Job } from '../../storage/jobs/job';
import { excerptOf, type Excerpt } from '../dock/excerpt';
import type { Choices } from './choices';
import { OFFERS } from './offers';

/** An export, made before the user acts so that its warnings can be shown first. */
export interface Prepared {
  readonly format: ExportFormatName;
  readonly name: string;
  readonly bytes: Uint8Array;
  /** What Copy gives. */
  readonly copied: Uint8Array;
  /** The start of that, for a format that is TeX code. */
  readonly excerpt: Excerpt | null;
  /** The files that TeX code reads. */
  readonly images: Bundle;
  /** The file with its images, if they go with it. */
  readonly zip: Uint8Array | null;
  readonly warnings: readonly string[];
}

interface Request {
  readonly picture: Picture;
  readonly choices: Choices;
  readonly stem: string;
}

export const bundleOf = ({ name, bytes, images }: Pick<Prepared, 'name' | 'bytes' | 'images'>): Bundle =>
  new Map([[name, bytes], ...images]);

/** An option that the format does not offer may still be set, from another format. */
export function optionsOf(choices: Choices, name: string): ExportOptions {
  const offered = OFFERS[choices.format].options;
  return {
    ...choices,
    name,
    labels: offered.includes('labels') ? choices.labels : 'typeset',
    source: offered.includes('source') && choices.source,
    ...(!offered.includes('bounds') && { bounds: 'paper', margin: 0 }),
  };
}

const decode = (bytes: Uint8Array): string => new TextDecoder().decode(bytes);

async function prepare({ picture, choices, stem }: Request, host: ExportHost): Promise<Prepared> {
  const [{ exportPicture }, { withSource }] = await Promise.all([
    import('../../export/exportPicture'),
    import('../../export/source'),
  ]);
  const { format, withImages, sourceInCopy } = choices;
  const name = `${stem}.${EXPORT_FORMATS[format].extensions[0]}`;
  const options = optionsOf(choices, stem);

  // Code that takes its images along names them by their paths in the bundle.
  const pathOf = withImages ? bundlePaths([name]) : host.pathFromOutput;
  const linked = new Map<string, Uint8Array>();
  const pathFromOutput = (link: string): string => {
    const image = host.images.get(link);
    if (image) linked.set(pathOf(link), image.bytes);
    return pathOf(link);
  };
  const { options: offered, copies, usage } = OFFERS[format];
  // Another host means another scene, which is not worth building for a picture with no bitmap.
  const linksFiles = usage && [...descendants(picture.root)].some(({ kind }) => kind === 'bitmap');
  // Text is written once, bare, for the file and the clipboard, and each then gets the drawing if it is to carry it.
  const isText = copies === 'text';
  const made = await exportPicture(
    picture,
    format,
    { ...options, source: options.source && !isText },
    linksFiles ? { ...host, pathFromOutput } : host,
  );
  const carriesInCopy = sourceInCopy && offered.includes('source');
  const isCarried = isText && (options.source || carriesInCopy);
  const carrying = isCarried ? await withSource(async () => made, format, picture) : made;
  const file = options.source ? carrying : made;
  const copied = (isText && carriesInCopy ? carrying : made).bytes;

  // A link that TeX cannot read has a companion in its place.
  const code = linked.size > 0 ? decode(file.bytes) : '';
  const images = new Map([...linked].filter(([path]) => code.includes(`{${path}}`)));
  for (const companion of file.companions ?? []) images.set(companion.name, companion.bytes);
  const { warnings } = carrying;
  const { bytes } = file;
  const zip = withImages && images.size > 0 ? zipOf(bundleOf({ name, bytes, images })) : null;
  return { format, name, bytes, copied, excerpt: usage ? excerptOf(decode(copied)) : null, images, zip, warnings };
}

/** Counting those of the linked images, which may have to be converted or packed. */
const MANY_PIXELS = 2e6;

async function hasManyPixels({ picture, choices, stem }: Request, host: ExportHost): Promise<boolean> {
  const { root, area } = await loadFigure(picture, optionsOf(choices, stem), host);
  const sizes = primitivesOf(root).flatMap((primitive) => (primitive.kind === 'image' && primitive.image) || []);
  const output = choices.format === 'png' ? widthOf(area) * heightOf(area) * (choices.dpi / 72) ** 2 : 0;
  return sizes.reduce((sum, { width, height }) => sum + width * height, output) > MANY_PIXELS;
}

export const prepareJob: Job<Request, Prepared> = {
  step: 'Making the file',
  isLarge: (request, host) => isLargeToExport(request.picture) || hasManyPixels(request, host),
  run: prepare,
};
