import type { ExportHost } from '../../export/types';
import type { ImageFiles } from '../../store/state';
import { createBrowserHost } from './browserHost';
import { createBrowserTypesetter } from './typesetHost';
import type { WorkerSetup } from './worker';

const typesetter = createBrowserTypesetter(document.baseURI);

function startWorker(imageFiles: ImageFiles): Worker {
  const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
  worker.postMessage({ site: document.baseURI, imageFiles } satisfies WorkerSetup);
  return worker;
}

export const createEditorHost = (imageFiles: ImageFiles): ExportHost => ({
  ...createBrowserHost(typesetter, imageFiles),
  startWorker: () => startWorker(imageFiles),
});
