import { exportPicture } from '../../export/exportPicture';
import { EXPORT_FORMATS, type ExportFormatName } from '../../export/formats';
import { withSource } from '../../export/source';
import type { ExportHost, ExportOptions } from '../../export/types';
import type { Picture } from '../../model/picture';
import { descendants } from '../../model/tree';
import { bundlePaths, type Bundle } from '../../storage/bundles';
import type { Choices } from './choices';
import { OFFERS } from './offers';

/** An export, made before the user acts so that its warnings can be shown first. */
export interface Prepared {
  readonly format: ExportFormatName;
  readonly name: string;
  readonly bytes: Uint8Array;
  /** What Copy gives, for a format that is copied as text. */
  readonly text: string | null;
  /** The files that TeX code reads. */
  readonly images: Bundle;
  /** Whether they go with it. */
  readonly isBundle: boolean;
  readonly warnings: readonly string[];
}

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

export async function prepare(picture: Picture, choices: Choices, stem: string, host: ExportHost): Promise<Prepared> {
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
  const carrying = isText && (options.source || carriesInCopy) ? withSource(made, format, picture) : made;
  const file = options.source ? carrying : made;
  const copy = isText && (carriesInCopy ? carrying : made);

  // A link that TeX cannot read has a companion in its place.
  const code = linked.size > 0 ? decode(file.bytes) : '';
  const images = new Map([...linked].filter(([path]) => code.includes(`{${path}}`)));
  for (const companion of file.companions ?? []) images.set(companion.name, companion.bytes);
  const { warnings } = carrying;
  const isBundle = withImages && images.size > 0;
  return { format, name, bytes: file.bytes, text: copy ? decode(copy.bytes) : null, images, isBundle, warnings };
}
