import { Tooltip } from 'radix-ui';
import { lazy, Suspense, useEffect, useLayoutEffect, type ReactElement } from 'react';
import { useMediaQuery } from '../canvas/useMediaQuery';
import { isUnsaved } from '../store/derived';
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

function useLeavingGuard(): void {
  const isAtRisk = useEditor(isUnsaved);
  useEffect(() => {
    if (!isAtRisk) return;
    const ask = (event: BeforeUnloadEvent): void => event.preventDefault();
    window.addEventListener('beforeunload', ask);
    return () => window.removeEventListener('beforeunload', ask);
  }, [isAtRisk]);
}

export function App(): ReactElement {
  const isDark = useTheme();
  const [showInspector, showObjects, dock] = useEditor(
    (state) => [state.showInspector, state.showObjects, state.dock] as const,
  );
  useLeavingGuard();
  return (
    <Tooltip.Provider delayDuration={400} disableHoverableContent>
      <div className="app">
        <TopBar />
        <div className="app-body">
          <Toolbar />
          <Suspense>{showObjects && <ObjectList />}</Suspense>
          <main className="app-centre">
            <Workspace isDark={isDark} />
            <Suspense>{dock && <Dock shown={dock} />}</Suspense>
          </main>
          {showInspector && (
            <aside className="inspector" aria-label="Inspector">
              <Suspense>
                <Inspector />
              </Suspense>
            </aside>
          )}
        </div>
        <StatusLine />
      </div>
      <Notices />
      <Dialogs />
    </Tooltip.Provider>
  );
}
