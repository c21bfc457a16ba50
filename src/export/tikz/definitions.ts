import { DEFINITION_WIDTH, enclosed, INDENT, wrapBody } from '../tex/lines';
import { fingerprint, Names } from '../tex/names';

/** An entry of a `\tikzset`, on one line if it fits. */
export function keyDefinition(key: string, words: readonly string[]): string[] {
  const whole = `${key}={${words.join(' ')}}`;
  return whole.length <= DEFINITION_WIDTH ? [whole] : [`${key}={`, ...wrapBody(enclosed('', words, '}'))];
}

/** The arrow tips and pics of a figure, each defined once. Their names end in a word that none of TikZ's own has. */
export class Definitions {
  /** Lines for the start of the picture. */
  readonly arrowTips: string[] = [];
  /** Lines for the picture's `\tikzset`, without the commas between them. */
  readonly pics: string[][] = [];
  /** The tip that `>` stands for, once there is one. */
  usualTip: string | undefined;
  /** Whether a connector is one of TikZ's loops, which bring a tip and a gap of their own unless told not to. */
  hasLoops = false;
  private readonly known = new Map<string, string>();
  private readonly names = new Names(' ');

  /** PGF caches a tip for the whole document by its name and parameters, so the parameters tell figures apart. */
  arrowTip(wish: string, setup: readonly string[], commands: readonly string[]): string {
    const code = [...setup, ...commands].join(' ');
    return this.once(`${wish} tip`, code, (name) => {
      const opening = `\\pgfdeclarearrow{name=${name}, parameters=${fingerprint(code)},`;
      const lengths = `${INDENT}setup code={${setup.join(' ')}},`;
      this.arrowTips.push(
        ...(setup.length > 0 ? [opening, `${lengths} drawing code={`] : [`${opening} drawing code={`]),
      );
      this.arrowTips.push(...wrapBody(enclosed('', commands, '}}')));
    });
  }

  pic(wish: string, words: readonly string[]): string {
    const code = words.join(' ');
    return this.once(wish, code, (name) => {
      this.pics.push(keyDefinition(`${name}/.pic`, words));
    });
  }

  private once(wish: string, code: string, define: (name: string) => void): string {
    let name = this.known.get(code);
    if (name === undefined) {
      name = this.names.take(wish);
      this.known.set(code, name);
      define(name);
    }
    return name;
  }
}
