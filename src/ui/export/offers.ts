import type { ExportFormatName } from '../../export/formats';
import { withoutExtension } from '../../model/fileNames';

export type OfferedOption = 'selection' | 'bounds' | 'document' | 'dpi' | 'alpha' | 'labels' | 'source';

/** What the Export dialog offers for a format. */
export interface Offer {
  readonly summary: string;
  readonly options: readonly OfferedOption[];
  /** What Copy puts on the clipboard. Null if no clipboard takes the format. */
  readonly copies: 'text' | 'image' | null;
  /** Marks a format that is TeX code, and says how to use it: a sentence with code between backticks. */
  readonly usage?: (file: TexFile) => string;
}

export interface TexFile {
  readonly name: string;
  readonly code: string;
  readonly isDocument: boolean;
}

function pictureUsage({ name, code, isDocument }: TexFile): string {
  if (isDocument) return `Compile it by itself: \`pdflatex ${name.includes(' ') ? `"${name}"` : name}\``;
  const input = `\`\\input{${name.replace(/\.tex$/, '')}}\``;
  // A fragment's first line names its packages and libraries, and may go on in words.
  const packages = /^% Needs (.*\})/.exec(code)?.[1];
  return packages
    ? `Put \`${packages}\` in your preamble, and ${input} where the figure goes.`
    : `Use it with ${input}.`;
}

const FIGURE = ['selection', 'bounds', 'source'] as const;

export const OFFERS: Readonly<Record<ExportFormatName, Offer>> = {
  tikz: {
    summary: 'Code that you can read and edit. Labels take your document’s fonts.',
    options: [...FIGURE, 'document'],
    copies: 'text',
    usage: pictureUsage,
  },
  pgf: {
    summary: 'Low-level code that compiles faster. Labels take your document’s fonts.',
    options: [...FIGURE, 'document'],
    copies: 'text',
    usage: pictureUsage,
  },
  pdf: {
    summary: 'Vectors with the fonts embedded, for \\includegraphics.',
    options: [...FIGURE, 'labels'],
    copies: null,
  },
  svg: { summary: 'Vectors for the web and for other editors.', options: [...FIGURE, 'labels'], copies: 'text' },
  png: { summary: 'Pixels, for slides and messages.', options: [...FIGURE, 'labels', 'dpi', 'alpha'], copies: 'image' },
  sty: {
    summary: 'The frames as a package for flowfram, to add to a document of any class.',
    options: ['source'],
    copies: 'text',
    usage: ({ name }) => `Put it beside your document, and write \`\\usepackage{${withoutExtension(name)}}\`.`,
  },
  cls: {
    summary: 'The frames as a document class for flowfram, with the drawing’s font size.',
    options: ['source'],
    copies: 'text',
    usage: ({ name }) => `Put it beside your document, and write \`\\documentclass{${withoutExtension(name)}}\`.`,
  },
  flow: {
    summary: 'One file with the frames and the drawing’s document body.',
    options: ['source'],
    copies: 'text',
    usage: (file) => pictureUsage({ ...file, isDocument: true }),
  },
};
