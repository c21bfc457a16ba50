import { column, row, rule, widened, type TexBox } from '../tex/boxes';
import { setField, withLimits } from './atoms';
import { characterIn, symbolAtom } from './characters';
import { setBoxed } from './constructions';
import type { Construction, Field, MathsSetting } from './list';
import { DISPLAY, SCRIPT, TEXT, type Style } from './style';

export type Heading = 'left' | 'right' | 'both';

/** In mu, how far the ends of an arrow overlap its shaft. */
const OVERLAP = 7;

/** An arrow that is at least this wide. */
function arrow(heading: Heading, width: number, style: Style, setting: MathsSetting): TexBox {
  const symbol = (token: string): TexBox => setField(symbolAtom(token, setting)!.nucleus, style);
  const tail = { ...symbol('-'), height: 0, depth: 0 };
  const [left, right] = [
    heading === 'right' ? tail : symbol('\\leftarrow'),
    heading === 'left' ? tail : symbol('\\rightarrow'),
  ];
  const overlap = OVERLAP * style.mu;
  const length = Math.max(0, width - left.width - right.width + 2 * overlap);
  const [axis, half] = [style.parameter('axis'), style.largeParameter('rule') / 2];
  const shaft = { ...rule(length, axis + half, half - axis, setting.colour), height: 0, depth: 0 };
  return row([left, -overlap, shaft, -overlap, right]);
}

/** `\overrightarrow` and its kin. */
export const withArrow =
  (field: Field, heading: Heading, side: 'over' | 'under', setting: MathsSetting): Construction =>
  (style) => {
    const box = setBoxed(field, style);
    const mark = arrow(heading, box.width, style, setting);
    const centred = widened(box, mark.width);
    return side === 'over' ? column([mark, centred]) : column([centred, 1.3 * style.amsUnit, mark], 0);
  };

/** `\xrightarrow` and `\xleftarrow`. */
export const labelledArrow =
  (heading: Heading, above: Field | null, below: Field | null, setting: MathsSetting): Construction =>
  (style) => {
    const measuring = style.at(SCRIPT);
    const width = Math.max(setField(above, measuring).width, setField(below, measuring).width) + 14 * measuring.mu;
    // Labels keep clear of the head.
    const label = (field: Field | null, own: Style): TexBox | undefined => {
      if (!field) return undefined;
      const [box, margin] = [setField(field, own), 3 * own.mu];
      return row(heading === 'left' ? [margin, box] : [box, margin]);
    };
    const shaft = arrow(heading, width, style.at(DISPLAY), setting);
    return withLimits(shaft, label(above, style.superscript), label(below, style.subscript), style);
  };

/** The slots of the four curved ends of a horizontal brace, from left to right. */
const BRACE_TIPS = { over: [0x7a, 0x7d, 0x7c, 0x7b], under: [0x7c, 0x7b, 0x7a, 0x7d] };
const BRACE_GAP = 3;

/** `\overbrace` and `\underbrace`. */
export const withBrace =
  (field: Field, side: 'over' | 'under', setting: MathsSetting): Construction =>
  (style) => {
    const box = setField(field, style.at(DISPLAY));
    const tips = BRACE_TIPS[side].map((slot) =>
      setField(characterIn('largesymbols', slot, '', setting), style.at(TEXT)),
    );
    const arm = rule(Math.max(0, box.width - row(tips).width) / 2, tips[0]!.height, 0, setting.colour);
    const brace = row(tips.flatMap((tip, index) => (index % 2 === 0 ? [tip, arm] : [tip])));
    const centred = widened(box, brace.width);
    return side === 'over'
      ? column([BRACE_GAP, brace, BRACE_GAP, centred])
      : column([centred, BRACE_GAP, brace, BRACE_GAP], 0);
  };
