/** The lines of a preamble under which pdflatex sets a label as Ajar shows it. */
export const LABEL_PACKAGES: readonly string[] = [
  '\\usepackage[T1]{fontenc}',
  '\\usepackage{lmodern}',
  '\\usepackage{amsmath,amssymb}',
  // Without this, lmodern keeps sums, integrals and big brackets at 10 pt whatever the size of the label.
  '\\DeclareSymbolFont{largesymbols}{OMX}{cmex}{m}{n}',
];
