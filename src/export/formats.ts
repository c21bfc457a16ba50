import type { Exporter } from './types';

export interface ExportFormat {
  readonly title: string;
  /** The first is the one to write. */
  readonly extensions: readonly [string, ...string[]];
  readonly mediaType: string;
  /** Each exporter is loaded when it is first used. */
  readonly load: () => Promise<Exporter>;
}

export const EXPORT_FORMATS = {
  tikz: {
    title: 'TikZ',
    extensions: ['tex', 'tikz'],
    mediaType: 'text/x-tex',
    load: async () => (await import('./tikz/tikz')).exportTikz,
  },
  pgf: {
    title: 'PGF',
    extensions: ['pgf'],
    mediaType: 'text/x-tex',
    load: async () => (await import('./pgf/pgf')).exportPgf,
  },
  pdf: {
    title: 'PDF',
    extensions: ['pdf'],
    mediaType: 'application/pdf',
    load: async () => (await import('./pdf/pdf')).exportPdf,
  },
  svg: {
    title: 'SVG',
    extensions: ['svg'],
    mediaType: 'image/svg+xml',
    load: async () => (await import('./svg/svg')).exportSvg,
  },
  png: {
    title: 'PNG',
    extensions: ['png'],
    mediaType: 'image/png',
    load: async () => (await import('./png')).exportPng,
  },
  sty: {
    title: 'Layout package',
    extensions: ['sty'],
    mediaType: 'text/x-tex',
    load: async () => (await import('./flowfram/flowfram')).exportPackage,
  },
  cls: {
    title: 'Layout class',
    extensions: ['cls'],
    mediaType: 'text/x-tex',
    load: async () => (await import('./flowfram/flowfram')).exportClass,
  },
  // After TikZ, which a name that ends in .tex stands for.
  flow: {
    title: 'Layout document',
    extensions: ['tex'],
    mediaType: 'text/x-tex',
    load: async () => (await import('./flowfram/flowfram')).exportDocument,
  },
} as const satisfies Record<string, ExportFormat>;

export type ExportFormatName = keyof typeof EXPORT_FORMATS;

export const isExportFormat = (name: string): name is ExportFormatName => Object.hasOwn(EXPORT_FORMATS, name);
