import { heightOf } from '../../geometry/box';
import { length } from './code';
import type { Layout, PlacedFrame } from './layout';

const TAB_LABEL = /^(even)?thumbtab[1-9]\d*$/;

const tabsOf = ({ frames }: Layout): PlacedFrame[] =>
  frames.filter(({ frame }) => frame.kind === 'dynamic' && TAB_LABEL.test(frame.label));

/** An index frame for each thumb tab that has none: a copy of the tab, on no page until flowfram asks for it. */
export function missingIndexFrames(layout: Layout): PlacedFrame[] {
  const labels = new Set(layout.frames.flatMap(({ frame }) => (frame.kind === 'dynamic' ? [frame.label] : [])));
  return tabsOf(layout)
    .map((tab) => ({
      ...tab,
      frame: { ...tab.frame, label: tab.frame.label.replace('tab', 'tabindex'), pages: 'none' },
    }))
    .filter(({ frame }) => !labels.has(frame.label));
}

/** Before version 2, flowfram can only make tabs of its own. That version is known by a package that comes with it. */
export function thumbTabLines(layout: Layout): string[] {
  const tabs = tabsOf(layout);
  if (tabs.length === 0) return [];
  layout.warnings.add(
    'Thumb tabs need flowfram 2.0. With an older one they are ordinary frames, which do not follow the chapters.',
  );
  const height = tabs.reduce((sum, { rectangle }) => sum + heightOf(rectangle), 0) / tabs.length;
  return [
    '\\IfFileExists{flowframtkutils.sty}',
    `  {\\makethumbtabs{${length(height)}}\\AtBeginDocument{\\enablethumbtabs}}`,
    '  {\\PackageWarningNoLine{flowfram}{The thumb tabs of this layout need flowfram 2.0}}',
  ];
}
