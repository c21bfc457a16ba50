import { rotation, scaling } from '../../geometry/matrix';
import { degrees, toRadians } from '../../geometry/units';
import type { Colour } from '../../model/paint';
import { setParbox } from '../paragraph/parbox';
import {
  ALIGNMENTS,
  blank,
  overlaid,
  raised,
  row,
  rule,
  totalHeight,
  transformed,
  widened,
  type TexBox,
} from './boxes';
import { readColour } from './colours';
import type { Input } from './input';
import { lengthOf, numberOf } from './lengths';
import { fail } from './problem';
import type { Setting } from './setting';
import { setShortStack } from './tables';
import { byCommand } from './tokens';

const readBox = (input: Input, setting: Setting): TexBox => setting.job.setText(input.argument(), setting);

function padded(box: TexBox, margin: number): TexBox {
  return { ...row([margin, box, margin]), height: box.height + margin, depth: box.depth + margin };
}

function framed(box: TexBox, setting: Setting, colour: Colour | null): TexBox {
  const thickness = lengthOf(['\\fboxrule'], setting);
  const outer = padded(box, thickness);
  const { width, height, depth } = outer;
  const side = rule(thickness, height, depth, colour);
  const edges = [rule(width, height, thickness - height, colour), rule(width, thickness - depth, depth, colour)];
  return overlaid(outer, side, row([width - thickness, side]), ...edges);
}

function onBackground(colour: Colour, input: Input, setting: Setting): TexBox {
  const box = padded(readBox(input, setting), lengthOf(['\\fboxsep'], setting));
  return overlaid(rule(box.width, box.height, box.depth, colour), box);
}

/** The arguments of `\makebox` and `\framebox`. The width that is asked for includes a margin on either side. */
function readSizedBox(input: Input, setting: Setting, margin: number): TexBox {
  const [width, alignment] = [input.option(), input.optionalWord()];
  const box = readBox(input, setting);
  return width ? widened(box, lengthOf(width, setting, box) - 2 * margin, ALIGNMENTS[alignment?.[0] ?? 'c']) : box;
}

/** The commands that make a box of text, in a formula too. */
export const BOX_COMMANDS = byCommand<(input: Input, setting: Setting) => TexBox>({
  mbox: readBox,
  hbox(input, setting) {
    return input.peekRaw() === '{'
      ? readBox(input, setting)
      : fail('Ajar takes \\hbox only as \\hbox{…}; try \\makebox');
  },
  makebox: (input, setting) => readSizedBox(input, setting, 0),
  'fbox framebox'(input, setting) {
    const margin = lengthOf(['\\fboxsep'], setting);
    const box = readSizedBox(input, setting, margin + lengthOf(['\\fboxrule'], setting));
    return framed(padded(box, margin), setting, setting.colour);
  },
  colorbox: (input, setting) => onBackground(readColour(input, setting.colour), input, setting),
  fcolorbox(input, setting) {
    const model = input.option();
    const [frame, fill] = [0, 1].map(() => {
      if (model && input.peekRaw() !== '[') input.insert(['[', ...model, ']']);
      return readColour(input, setting.colour);
    });
    return framed(onBackground(fill!, input, setting), setting, frame!);
  },
  raisebox(input, setting) {
    const [lift, height, depth] = [input.argument(), input.option(), input.option()];
    const box = readBox(input, setting);
    const lifted = row([raised(box, lengthOf(lift, setting, box))]);
    return {
      ...lifted,
      height: height ? lengthOf(height, setting, box) : lifted.height,
      depth: depth ? lengthOf(depth, setting, box) : lifted.depth,
    };
  },
  rule(input, setting) {
    const option = input.option();
    const lift = option ? lengthOf(option, setting) : 0;
    const [width, height] = [lengthOf(input.argument(), setting), lengthOf(input.argument(), setting)];
    return row([rule(width, height + lift, -lift, setting.colour)]);
  },
  strut: (_, { baselineSkip }) => blank(0, 0.7 * baselineSkip, 0.3 * baselineSkip),
  parbox: setParbox,
  shortstack: setShortStack,
  scalebox(input, setting) {
    const across = numberOf(input.word());
    const up = numberOf(input.optionalWord() ?? `${across}`);
    return transformed(readBox(input, setting), scaling(across, up));
  },
  resizebox(input, setting) {
    const measure = input.accept('*') ? totalHeight : ({ height }: TexBox): number => height;
    const wanted = [input.argument(), input.argument()];
    const box = readBox(input, setting);
    const [across, up] = [box.width, measure(box)].map((natural, axis) =>
      wanted[axis]!.includes('!') || natural === 0 ? undefined : lengthOf(wanted[axis]!, setting, box) / natural,
    );
    return transformed(box, scaling(across ?? up ?? 1, up ?? across ?? 1));
  },
  rotatebox(input, setting) {
    const option = input.optionalWord() ?? 'origin=lB';
    const origin =
      /^origin\s*=\s*([lrctbB]+)$/.exec(option)?.[1] ?? fail('Of the options of \\rotatebox, Ajar knows only origin');
    const angle = toRadians(degrees(numberOf(input.word())));
    const box = readBox(input, setting);
    const x = box.width * (ALIGNMENTS[/[lr]/.exec(origin)?.[0] ?? 'c'] ?? 0);
    const y = { t: -box.height, b: box.depth, B: 0 }[/[tbB]/.exec(origin)?.[0] ?? ''] ?? (box.depth - box.height) / 2;
    return transformed(box, rotation(-angle, { x, y }));
  },
});

/** The commands that hide a box or some of its size. Their argument is text in text and maths in maths. */
export const DISGUISES = byCommand<(input: Input) => (box: TexBox) => TexBox>({
  phantom: () => (box) => blank(box.width, box.height, box.depth),
  hphantom: () => (box) => blank(box.width),
  vphantom: () => (box) => blank(0, box.height, box.depth),
  smash(input) {
    const sides = input.optionalWord() ?? 'tb';
    return (box) => ({
      ...box,
      height: sides.includes('t') ? 0 : box.height,
      depth: sides.includes('b') ? 0 : box.depth,
    });
  },
  mathllap: () => (box) => widened(box, 0, 1),
  mathclap: () => (box) => widened(box, 0),
  mathrlap: () => (box) => widened(box, 0, 0),
});
