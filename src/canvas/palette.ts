/** The colours of what is drawn over the paper, which is white in both themes, as it will be in print. */
export const INK = {
  paper: '#ffffff',
  accent: '#2563eb',
  accentWash: 'rgba(37, 99, 235, 0.08)',
  snap: '#e11d74',
  construction: '#0d9488',
  guide: '#06a6c9',
  frame: '#8b5cf6',
  frameStrong: '#6d3fd6',
  frameWash: 'rgba(139, 92, 246, 0.25)',
  tag: 'rgba(255, 255, 255, 0.85)',
  problem: '#d97706',
  placeholder: '#94a3b8',
  gridRgb: '51, 85, 140',
  gridPoint: 'rgba(51, 85, 140, 0.45)',
  readout: '#1f2430',
} as const;

export const RULER_INK = {
  light: { ground: '#fbfbfc', paper: '#eceef2', tick: '#b4bac6', text: '#5b6373', edge: '#dfe2e8' },
  dark: { ground: '#1d2026', paper: '#2b2f38', tick: '#565d6b', text: '#a3abba', edge: '#30343d' },
} as const;

export type RulerInk = (typeof RULER_INK)[keyof typeof RULER_INK];

export const CANVAS_FONT = 'system-ui, sans-serif';
