/** What people call a thing elsewhere, by the word that the names of commands have for it. */
const SYNONYMS: Readonly<Record<string, string>> = {
  ellipse: 'circle oval dot',
  rectangle: 'box square',
  arc: 'angle compasses',
  curve: 'pen bezier spline',
  pencil: 'freehand brush',
  arrow: 'connector edge',
  'right-angled': 'elbow orthogonal',
  maths: 'formula equation latex',
  text: 'label',
  hand: 'pan',
  bitmap: 'image picture photo png jpeg',
  'open…': 'import load svg',
  export: 'download tikz pgf pdf svg png latex',
  'save as': 'rename',
  recent: 'history restore',
  delete: 'remove erase',
  duplicate: 'clone',
  flip: 'mirror reflect',
  symmetry: 'mirror reflect',
  rotate: 'turn',
  centres: 'centers',
  subtract: 'difference boolean',
  union: 'unite boolean',
  intersect: 'intersection boolean',
  exclusive: 'xor exclude boolean',
  clip: 'mask crop',
  fit: 'zoom',
  'object list': 'layers',
  inspector: 'properties style colour color',
  preamble: 'macros packages',
};

/** The other words by which the command of this name is found. */
export const synonymsOf = (name: string): string[] =>
  Object.entries(SYNONYMS).flatMap(([word, others]) =>
    ` ${name.toLowerCase()}`.includes(` ${word}`) ? others.split(' ') : [],
  );
