import { create } from 'zustand';
import type { ExportFormatName } from '../../export/formats';
import { DEFAULT_EXPORT_OPTIONS, type Bounds, type ExportOptions } from '../../export/types';

export interface Choices extends Omit<ExportOptions, 'name'> {
  readonly format: ExportFormatName;
  readonly bounds: Bounds;
  readonly onlySelection: boolean;
  /** Whether copied code carries the drawing. `source` says the same of a file. */
  readonly sourceInCopy: boolean;
  /** Whether the image files that TeX code needs go with it. */
  readonly withImages: boolean;
  /** The name that was typed, which holds for the drawing that it was typed for. */
  readonly naming: { readonly drawing: string; readonly name: string } | null;
}

/** They last for the visit. */
export const useChoices = create<Choices>(() => ({
  ...DEFAULT_EXPORT_OPTIONS,
  format: 'tikz',
  bounds: 'image',
  onlySelection: false,
  sourceInCopy: false,
  withImages: true,
  naming: null,
}));

export const choose = (change: Partial<Choices>): void => useChoices.setState(change);
