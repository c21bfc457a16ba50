import { createNodeTypesetter } from '../../src/cli/typesetHost';

export const typesetter = createNodeTypesetter();

/** Asks, waits once, and asks again, as the contract says. */
export async function whenLoaded<Result>(ask: () => Result | undefined, from = typesetter): Promise<Result> {
  ask();
  await from.settled();
  const result = ask();
  if (result === undefined) throw new Error('Still no answer after settling');
  return result;
}
