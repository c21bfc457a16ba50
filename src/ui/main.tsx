import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { listenToFaults } from './crashes/faultNotices';
import { listenToClipboard } from './input/clipboard';
import { listenToDrops } from './input/drops';
import { listenToKeys } from './input/keyboard';
import { arrive } from './startup/arrival';
import './theme.css';
import { App } from './App';
import { Boundary } from './crashes/Boundary';

listenToFaults();
listenToKeys();
listenToClipboard();
listenToDrops();
void arrive().then(async () => {
  if (import.meta.env.PROD) await (await import('./startup/offline')).workOffline();
});

createRoot(document.getElementById('root')!).render(
  <StrictMode>
    <Boundary name="Ajar">
      <App />
    </Boundary>
  </StrictMode>,
);
