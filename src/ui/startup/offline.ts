import { makeSafe } from '../../commands/autosave';
import { announceTab, hasOtherTabs } from '../../storage/locks';
import { loaded } from '../../store/loading';
import { notify } from '../../store/notices';
import { editor, run } from '../editor';

/** In ms. Fetching all of the editor waits until the first picture has had the network to itself. */
const HEAD_START = 1500;

/** A new release takes the old one's files from the cache, so it must wait for every tab that still needs them. */
async function update(worker: ServiceWorker): Promise<void> {
  const refuse = (text: string): void => notify(editor, { kind: 'warning', text });
  if (await hasOtherTabs()) return refuse('Close Ajar’s other tabs first, then reload.');
  if (!(await makeSafe(editor))) return refuse('Save the drawing first: reloading now would lose it.');
  if (worker.state !== 'installed') return location.reload();
  navigator.serviceWorker.addEventListener('controllerchange', () => location.reload());
  worker.postMessage({ type: 'SKIP_WAITING' });
}

function offerUpdate(worker: ServiceWorker): void {
  notify(editor, {
    kind: 'warning',
    text: 'A new release of Ajar is ready. It starts when you next open Ajar.',
    action: { label: 'Reload now', run: () => run({ label: 'Reload', run: () => update(worker) }) },
  });
}

function watch(registration: ServiceWorkerRegistration): void {
  const { installing: worker, active } = registration;
  worker?.addEventListener('statechange', () => {
    if (active && worker.state === 'installed') offerUpdate(worker);
    if (!active && worker.state === 'activated') notify(editor, { kind: 'info', text: 'Ajar now works offline.' });
  });
}

export async function workOffline(): Promise<void> {
  announceTab();
  await loaded(editor);
  await new Promise((resolve) => setTimeout(resolve, HEAD_START));
  // Insecure pages and some private windows have no service workers. The editor then needs the network, and no more.
  const registration = await navigator.serviceWorker?.register('sw.js').catch(() => undefined);
  if (!registration) return;
  if (registration.waiting && registration.active) offerUpdate(registration.waiting);
  watch(registration);
  registration.addEventListener('updatefound', () => watch(registration));
}
