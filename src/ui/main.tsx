import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { listenToClipboard } from './input/clipboard';
import { listenToDrops } from './input/drops';
import { listenToKeys } from './input/keyboard';
import './theme.css';
import { App } from './App';

listenToKeys();
listenToClipboard();
listenToDrops();

createRoot(document.getElementById('root')!).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
