/** Why a label cannot be typeset, in words for its author. */
export class Problem extends Error {}

export function fail(reason: string): never {
  throw new Problem(reason);
}
