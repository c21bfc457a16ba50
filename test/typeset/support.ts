import { createNodeTypesetter } from '../../src/cli/typesetHost';
import { DEFAULT_LATEX } from '../../src/model/text';

export const typesetter = createNodeTypesetter();

/** Asks, waits once, and asks again, as the contract says. */
export async function whenLoaded<Result>(ask: () => Result | undefined, from = typesetter): Promise<Result> {
  ask();
  await from.settled();
  const result = ask();
  if (result === undefined) throw new Error('Still no answer after settling');
  return result;
}

export const typeset = (source: string, preamble = '', normalSize = 10) =>
  whenLoaded(() => typesetter.latex(source, DEFAULT_LATEX, { normalSize, preamble }));

export async function layoutOf(...question: Parameters<typeof typeset>) {
  const result = await typeset(...question);
  if ('problem' in result) throw new Error(`${question[0]}: ${result.problem}`);
  return result.layout;
}
