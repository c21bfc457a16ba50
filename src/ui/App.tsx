import { Tooltip } from 'radix-ui';
import { lazy, useLayoutEffect, type ReactElement } from 'react';
import { useMediaQuery } from '../canvas/useMediaQuery';
import { Boundary } from './crashes/Boundary';
import { Dialogs } from './dialogs/Dialogs';
import { useEditor } from './editor';
import { Notices } from './shell/Notices';
import { StatusLine } from './shell/StatusLine';
import { Toolbar } from './shell/Toolbar';
import { TopBar } from './shell/TopBar';
import { Workspace } from './stage/Workspace';
import './shell/shell.css';

const Dock = lazy(() => import('./dock/Dock'));
const ObjectList = lazy(() => import('./objects/ObjectList'));
const Inspector = lazy(() => import('./inspector/Inspector'));

function useTheme(): boolean {
  const theme = useEditor((state) => state.theme);
  const prefersDark = useMediaQuery('(prefers-color-scheme: dark)');
  const isDark = theme === 'system' ? prefersDark : theme === 'dark';
  useLayoutEffect(() => {
    document.documentElement.dataset.theme = isDark ? 'dark' : 'light';
  }, [isDark]);
  return isDark;
}

export function App(): ReactElement {
  const isDark = useTheme();
  const [showInspector, showObjects, dock] = useEditor(
    (state) => [state.showInspector, state.showObjects, state.dock] as const,
  );
  return (
    <Tooltip.Provider delayDuration={400} disableHoverableContent>
      <div className="app">
        <Boundary name="The menu bar">
          <TopBar />
        </Boundary>
        <div className="app-body">
          <Boundary name="The toolbar">
            <Toolbar />
          </Boundary>
          {showObjects && (
            <Boundary name="The list of objects">
              <ObjectList />
            </Boundary>
          )}
          <main className="app-centre">
            <Boundary name="The canvas">
              <Workspace isDark={isDark} />
            </Boundary>
            {dock && (
              <Boundary name="The panel">
                <Dock shown={dock} />
              </Boundary>
            )}
          </main>
          {showInspector && (
            <aside className="inspector" aria-label="Inspector">
              <Boundary name="The inspector">
                <Inspector />
              </Boundary>
            </aside>
          )}
        </div>
        <Boundary name="The status line">
          <StatusLine />
        </Boundary>
      </div>
      <Notices />
      <Dialogs />
    </Tooltip.Provider>
  );
}
