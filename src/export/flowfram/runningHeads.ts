import { RUNNING_LABELS, type TextFrame } from '../../model/layout';
import type { Layout } from './layout';

type Running = (typeof RUNNING_LABELS)[number];

/** The contents of a header or footer frame: its stored contents format the page style's text. Null for other frames. */
export function runningText({ kind, label }: TextFrame, formatting: readonly string[]): string[] | null {
  const running = RUNNING_LABELS.find(({ odd, even }) => label === odd || label === even);
  if (kind !== 'dynamic' || !running) return null;
  const closed = formatting.map((line, i) => (i === formatting.length - 1 ? `${line}%` : line));
  return ['\\noindent', ...closed, `{\\ajarRunningLine{\\csname @the${running.part}\\endcsname}}\\par`];
}

const hasFrame = ({ frames }: Layout, label: string): boolean =>
  frames.some(({ frame }) => frame.kind === 'dynamic' && frame.label === label);

/** Moves the head or foot into its frames, and hides them, borders and all, on pages whose style has none. */
function takeOver({ odd, even, part }: Running, layout: Layout): string[] {
  const [hasOdd, hasEven] = [hasFrame(layout, odd), hasFrame(layout, even)];
  if (!hasOdd && !hasEven) return [];
  const hide = (label: string, isHidden: boolean): string => `\\setdynamicframe*{${label}}{hide=${isHidden}}`;
  const showOdd = hasOdd ? hide(odd, false) : '';
  const show = hasEven ? `\\ifodd\\c@page${showOdd}\\else${hide(even, false)}\\fi` : showOdd;
  const hideAll = [...(hasOdd ? [odd] : []), ...(hasEven ? [even] : [])].map((label) => hide(label, true));
  return [
    // With only an even frame, odd pages keep LaTeX's own head or foot.
    ...(hasOdd
      ? [`\\renewcommand{\\@dothe${part}}{}`]
      : [
          `\\let\\ajar@dothe${part}\\@dothe${part}`,
          `\\renewcommand{\\@dothe${part}}{\\ifodd\\c@page\\ajar@dothe${part}\\fi}`,
        ]),
    `\\renewcommand{\\@dodynamicthe${part}}{%`,
    `  ${hideAll.join('')}%`,
    `  \\ifdefempty{\\@the${part}}{}{%`,
    `    ${show}}}`,
  ];
}

/**
 * Page styles are made for a box as wide as the text, and place their words in it with glue. A head that is too long
 * for that becomes a paragraph. Some styles reset the font, and fancyhdr has a width of its own.
 */
const RUNNING_LINE = [
  '\\protected\\def\\ajarRunningLine#1{\\let\\reset@font\\relax\\ifdef{\\headwidth}{\\headwidth=\\hsize}{}%',
  '  \\sbox\\@tempboxa{#1}\\ifdim\\wd\\@tempboxa>\\hsize#1\\else\\hbox to\\hsize{\\unhbox\\@tempboxa\\hskip0pt plus 0.001fil}\\fi}',
];

/** The name is FlowframTk's, since documents that were written for its layouts ask for the style by it. */
const PAGE_STYLE = [
  '\\providecommand{\\ps@flowframtk}{%',
  '  \\@ifundefined{ps@headings}{}{\\ps@headings}%',
  '  \\def\\@oddhead{\\hfil\\rightmark}\\def\\@evenhead{\\leftmark\\hfil}%',
  '  \\def\\@oddfoot{\\hfil\\thepage\\hfil}\\let\\@evenfoot\\@oddfoot}',
];

/** The code for header and footer frames. It needs `@` to be a letter. */
export function runningHeadLines(layout: Layout): string[] {
  const parts = RUNNING_LABELS.map((running) => takeOver(running, layout));
  if (parts.every((lines) => lines.length === 0)) return [];
  const [head, foot] = parts.map((lines) => lines.length > 0);
  return [
    '% The running head and foot go in their frames, which show only on pages whose style has them.',
    ...RUNNING_LINE,
    ...parts.flat(),
    ...PAGE_STYLE,
    ...(head && foot ? ['\\pagestyle{flowframtk}'] : []),
  ];
}

export const hasEvenRunningFrames = (layout: Layout): boolean =>
  RUNNING_LABELS.some(({ even }) => hasFrame(layout, even));
