import { X } from 'lucide-react';
import { Tabs } from 'radix-ui';
import { useSyncExternalStore, type KeyboardEvent, type ReactElement, type ReactNode } from 'react';
import { create } from 'zustand';
import { focusCanvas } from '../../canvas/Canvas';
import { isLayingOut } from '../../store/layout';
import type { Dock as DockName } from '../../store/state';
import { Tip } from '../controls/Tip';
import { editor, useEditor } from '../editor';
import { LAYOUT_PANELS } from '../layout/sourcePanels';
import { CodePanel, CopyCodeButton } from './CodePanel';
import { TexSourceEditor } from './LatexEditor';
import { Resizer } from './Resizer';
import './dock.css';

interface Panel {
  readonly title: string;
  readonly content: ReactNode;
  /** It stands at the end of the row of tabs. */
  readonly aside?: ReactNode;
}

const PANELS: Readonly<Record<DockName, Panel>> = {
  code: { title: 'TikZ code', content: <CodePanel />, aside: <CopyCodeButton /> },
  preamble: {
    title: 'Preamble',
    content: (
      <TexSourceEditor
        source="preamble"
        label="Preamble"
        placeholder="Packages and macros for the labels, such as \newcommand{\R}{\mathbb{R}}"
      />
    ),
  },
  ...LAYOUT_PANELS,
};

const LEAST_HEIGHT = 96;
/** What the bars and a useful strip of canvas take of the window. */
const ROOM_FOR_THE_REST = 240;

/** It lasts for the visit. */
const useHeight = create(() => 220);

function onWindowResize(listener: () => void): () => void {
  window.addEventListener('resize', listener);
  return () => window.removeEventListener('resize', listener);
}

function close(): void {
  focusCanvas();
  editor.setState({ dock: null });
}

function leaveOnEscape(event: KeyboardEvent): void {
  if (event.key !== 'Escape' || event.defaultPrevented || event.nativeEvent.isComposing) return;
  event.preventDefault();
  focusCanvas();
}

/** The panel below the canvas. */
export default function Dock({ shown }: { shown: DockName }): ReactElement {
  const max = useSyncExternalStore(onWindowResize, () => Math.max(LEAST_HEIGHT, innerHeight - ROOM_FOR_THE_REST));
  const height = Math.min(useHeight(), max);
  const hasLayoutTabs = useEditor(isLayingOut) || shown in LAYOUT_PANELS;
  const tabs = Object.entries(PANELS).filter(([name]) => hasLayoutTabs || !(name in LAYOUT_PANELS));
  return (
    <Tabs.Root asChild value={shown} onValueChange={(dock) => editor.setState({ dock: dock as DockName })}>
      <section className="dock" aria-label="LaTeX" style={{ height }} onKeyDown={leaveOnEscape}>
        <Resizer height={height} min={LEAST_HEIGHT} max={max} onChange={(to) => useHeight.setState(to)} />
        <div className="dock-head">
          <Tabs.List className="dock-tabs" aria-label="Panels">
            {tabs.map(([name, { title }]) => (
              <Tabs.Trigger key={name} value={name}>
                {title}
              </Tabs.Trigger>
            ))}
          </Tabs.List>
          {PANELS[shown].aside}
          <Tip label="Close the panel" side="top">
            <button type="button" className="icon-button" aria-label="Close the panel" onClick={close}>
              <X size={15} />
            </button>
          </Tip>
        </div>
        <Tabs.Content key={shown} value={shown} className="dock-body" tabIndex={-1}>
          {PANELS[shown].content}
        </Tabs.Content>
      </section>
    </Tabs.Root>
  );
}
