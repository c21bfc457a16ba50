import type { MarkerShape } from '../../scene/markers/types';
import type { TexJob } from '../tex/job';
import type { Definitions } from './definitions';
import type { PenSettings } from './pens';
import type { Stealth } from './stealth';

/** What the writers of statements share. */
export interface Writing extends TexJob {
  /** The picture's own settings, which a statement need not repeat. */
  readonly pen: PenSettings;
  readonly usualHead: MarkerShape | undefined;
  /** The markers that connectors end in. Their tips have a length, for which TikZ shortens the line. */
  readonly touchingHeads: ReadonlySet<MarkerShape>;
  readonly stealthHeads: ReadonlyMap<MarkerShape, Stealth | null>;
  readonly definitions: Definitions;
  /** Whether the statements will be turned, mirrored or scaled as copies. */
  readonly inCopy: boolean;
}
