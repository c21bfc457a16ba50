import { FILE_JOBS } from '../../storage/jobs/fileJobs';
import { serveJob } from '../../storage/jobs/job';
import type { ImageFiles } from '../../store/state';
import { listingJob } from '../dock/listingJob';
import { prepareJob } from '../export/prepare';
import { previewJob } from '../export/preview';
import { createBrowserHost } from './browserHost';
import { createBrowserTypesetter } from './typesetHost';

/** The first message, from which the worker makes a host like the page's. */
export interface WorkerSetup {
  readonly site: string;
  readonly imageFiles: ImageFiles;
}

function serve({ data: { site, imageFiles } }: MessageEvent<WorkerSetup>): void {
  const host = createBrowserHost(createBrowserTypesetter(site), imageFiles);
  const port = {
    postMessage: (message: unknown, transfer: Transferable[]) => postMessage(message, { transfer }),
    addEventListener: addEventListener.bind(self),
  };
  void serveJob(port, [...FILE_JOBS, prepareJob, previewJob, listingJob], host);
}

addEventListener('message', serve, { once: true });
