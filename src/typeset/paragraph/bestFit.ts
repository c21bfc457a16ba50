import type { Budget } from '../tex/input';
import { FORCED_BREAK } from '../tex/items';
import type { Break } from './breaks';

/** One of TeX's attempts at a paragraph. */
export interface Pass {
  readonly width: number;
  /** The greatest badness that a line may have. */
  readonly tolerance: number;
  /** What every line may stretch by, besides its own glue. Infinite for ragged text. */
  readonly slack: number;
  /** The last attempt lets a line stick out, where the others give up. */
  readonly isLast: boolean;
}

/** The best way found to reach a break with a line of one fitness, from 0 (very loose) to 3 (tight). */
interface Way {
  readonly at: Break;
  readonly fitness: number;
  readonly demerits: number;
  readonly from: Way | null;
}

const [INFINITELY_BAD, DECENT] = [10_000, 2];
const DEMERITS = { line: 10, adjacent: 10_000, doubleHyphen: 10_000, finalHyphen: 5000 };
/** Trying this many lines costs as much as reading one token. */
const LINES_A_TOKEN = 50;

/** About 100 times the cube of the ratio, rounded as TeX does it. */
function badness(needed: number, available: number): number {
  if (needed < 2 ** -16) return 0;
  const ratio = available > 0 ? Math.floor((297 * needed) / available) : Infinity;
  return ratio > 1290 ? INFINITELY_BAD : Math.floor((ratio ** 3 + 2 ** 17) / 2 ** 18);
}

function judge({ toNext: from }: Break, { toEnd: to }: Break, { width, slack }: Pass): [bad: number, fitness: number] {
  const spare = width - (to.width - from.width);
  if (spare > 0) {
    const bad = to.fills > from.fills ? 0 : badness(spare, to.stretch - from.stretch + slack);
    return [bad, bad > 99 ? 0 : bad > 12 ? 1 : DECENT];
  }
  const shrink = to.shrink - from.shrink;
  const bad = -spare > shrink + 2 ** -16 ? Infinity : badness(-spare, shrink);
  return [bad, bad > 12 ? 3 : DECENT];
}

/** Knuth and Plass's choice of breaks, from the first to the last. Null if the pass finds none. */
export function bestFit(breaks: readonly Break[], pass: Pass, budget: Budget): Break[] | null {
  const finalHyphen = pass.slack === Infinity ? 0 : DEMERITS.finalHyphen;
  let active: Way[] = [{ at: breaks[0]!, fitness: DECENT, demerits: 0, from: null }];
  for (const at of breaks.slice(1)) {
    budget.spend(active.length / LINES_A_TOKEN);
    const hyphenAgain = at === breaks.at(-1) ? finalHyphen : at.isInWord ? DEMERITS.doubleHyphen : 0;
    const [kept, best]: [Way[], Way[]] = [[], []];
    active.forEach((from, index) => {
      const [bad, fitness] = judge(from.at, at, pass);
      const isSpent = bad === Infinity || at.cost === FORCED_BREAK;
      const isOnlyHope = isSpent && pass.isLast && index === active.length - 1 && kept.length + best.length === 0;
      if (!isSpent) kept.push(from);
      if (bad > pass.tolerance && !isOnlyHope) return;
      const own =
        Math.min(DEMERITS.line + bad, INFINITELY_BAD) ** 2 +
        (at.cost === FORCED_BREAK ? 0 : at.cost * Math.abs(at.cost)) +
        (from.at.isInWord ? hyphenAgain : 0) +
        (Math.abs(fitness - from.fitness) > 1 ? DEMERITS.adjacent : 0);
      const demerits = from.demerits + (isOnlyHope ? 0 : own);
      if (demerits <= (best[fitness]?.demerits ?? Infinity)) best[fitness] = { at, fitness, demerits, from };
    });
    const found = best.filter(Boolean);
    const least = Math.min(...found.map(({ demerits }) => demerits));
    active = [...kept, ...found.filter(({ demerits }) => demerits <= least + DEMERITS.adjacent)];
    if (active.length === 0) return null;
  }
  const chosen: Break[] = [];
  let way: Way | null = active.reduce((best, other) => (other.demerits < best.demerits ? other : best));
  for (; way; way = way.from) chosen.push(way.at);
  return chosen.reverse();
}
