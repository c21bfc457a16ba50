import { Excalidraw, loadFromBlob } from '@excalidraw/excalidraw';
import '@excalidraw/excalidraw/index.css';
import type { ExcalidrawImperativeAPI, NormalizedZoomValue } from '@excalidraw/excalidraw/types';
import { createElement } from 'react';
import { createRoot } from 'react-dom/client';

// It paints at most once a frame, as on its own site.
Object.assign(window, { EXCALIDRAW_THROTTLE_RENDER: true });

// The address gives the view in which Ajar opens the same shapes.
const query = new URLSearchParams(location.search);
const given = (name: string): number => Number(query.get(name));
const scale = given('scale') as NormalizedZoomValue;
const appState = { zoom: { value: scale }, scrollX: given('x') / scale, scrollY: given('y') / scale };

let editor: ExcalidrawImperativeAPI;

/** Excalidraw's own handler reads a file in the same way, but shows it at 100%, with most of it out of view. */
async function openDropped(event: DragEvent): Promise<void> {
  event.preventDefault();
  event.stopPropagation();
  const { elements } = await loadFromBlob(event.dataTransfer!.files[0]!, null, null);
  editor.updateScene({ elements, appState });
}
addEventListener('drop', openDropped, { capture: true });

const root = document.getElementById('root')!;
Object.assign(root.style, { width: `${given('width')}px`, height: `${given('height')}px` });
createRoot(root).render(createElement(Excalidraw, { excalidrawAPI: (api) => (editor = api) }));
