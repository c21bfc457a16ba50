export interface Example {
  readonly title: string;
  /** `public/examples` holds the drawing as NAME.ajr, and its thumbnail as NAME.png. */
  readonly name: string;
}

export const EXAMPLES: readonly Example[] = [
  { title: 'Flowchart', name: 'flowchart' },
  { title: 'Neural network', name: 'neural-network' },
  { title: 'Commutative diagram', name: 'commutative-diagram' },
  { title: 'State machine', name: 'state-machine' },
  { title: 'Construction', name: 'construction' },
  { title: 'Rose window', name: 'rose-window' },
  { title: 'Poster', name: 'poster' },
];
