import type { TexBox } from '../tex/boxes';
import { glue, isKind, NO_BREAK, packed, penalty, type Alignment, type LineItem } from '../tex/items';
import { lengthOf } from '../tex/lengths';
import { interlineSpace } from '../tex/rows';
import type { Setting } from '../tex/setting';
import { tokenise } from '../tex/tokens';
import { bestFit } from './bestFit';
import { breaksOf, lineBetween } from './breaks';

const FIL = glue(0, 1, 0, 1);
const LETTERS_A_TOKEN = 8;

/** What stands to the left and the right of every line, and at the end of the last. */
const MARGINS: Readonly<Record<Alignment, readonly [LineItem, LineItem, LineItem]>> = {
  justified: [0, 0, FIL],
  left: [0, FIL, FIL],
  centre: [FIL, FIL, 0],
  right: [FIL, 0, 0],
};

/** As under `\sloppy`, which holds in every box of paragraphs. Words are divided only if the first pass fails. */
function linesOf(text: readonly LineItem[], alignment: Alignment, width: number, setting: Setting): LineItem[][] {
  const { budget, hyphenator } = setting.job;
  const [left, right, last] = MARGINS[alignment];
  const items = [...text.slice(0, isKind(text.at(-1), 'glue') ? -1 : undefined), penalty(NO_BREAK), last];
  // A word is set again for each place where it may be divided.
  for (const item of items) if (isKind(item, 'word')) budget.spend((item.slots.length / LETTERS_A_TOKEN) ** 2);
  const pass = { width, tolerance: 9999, slack: alignment === 'justified' ? 0 : Infinity, isLast: false };
  let chosen = bestFit(breaksOf(items), { ...pass, tolerance: 100 }, budget);
  if (!chosen) {
    const breaks = breaksOf(items, hyphenator());
    const slack = pass.slack + lengthOf(tokenise('3em'), setting);
    chosen = bestFit(breaks, pass, budget) ?? bestFit(breaks, { ...pass, slack, isLast: true }, budget)!;
  }
  return chosen.slice(1).map((end, index) => [left, ...lineBetween(items, chosen[index]!, end), right]);
}

/** Breaks text into lines of a width, with the spaces between them. The items finish with a paragraph's end. */
export function setParagraphs(items: readonly LineItem[], width: number, setting: Setting): (TexBox | number)[] {
  const stack: (TexBox | number)[] = [];
  let text: LineItem[] = [];
  let above: TexBox | undefined;
  for (const item of items) {
    if (isKind(item, 'end')) {
      for (const line of text.length > 0 ? linesOf(text, item.alignment, width, setting) : []) {
        const box = packed(line, width);
        if (above) stack.push(interlineSpace(above, box, { baselines: item.baselineSkip, clearance: 1, limit: 0 }));
        stack.push(box, ...line.flatMap((part) => (isKind(part, 'skip') ? [part.height] : [])));
        above = box;
      }
      text = [];
    } else if (text.length > 0) text.push(item);
    else if (isKind(item, 'skip')) stack.push(item.height);
    else if (item !== 0 && !(isKind(item, 'glue') && item.origin === 'space')) text.push(item);
  }
  return stack;
}
