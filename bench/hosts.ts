import { execSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { chromium, type Browser } from '@playwright/test';
import { build, preview, type Plugin } from 'vite';
import { findBrowser } from '../e2e/support/browser';
import { COMMAND } from './commandRows';

// The browser and the two servers. Each starts when it is first needed.

const stops: (() => unknown)[] = [];

export const stopHosts = (): Promise<unknown> => Promise.all(stops.map((stop) => stop()));

/** Does `work` at the first call, and gives every call its result. */
export function shared<Result>(work: () => Promise<Result>): () => Promise<Result> {
  let result: Promise<Result> | undefined;
  return () => (result ??= work());
}

export const browser = shared(async (): Promise<Browser> => {
  // Without a GPU a canvas is painted on the main thread, where its cost is counted.
  const launched = await chromium.launch({ executablePath: await findBrowser(), args: ['--disable-gpu'] });
  stops.push(() => launched.close());
  return launched;
});

export const ajarAddress = shared(async () => {
  const server = spawn(process.execPath, [COMMAND, 'serve', '--port', '0', '--no-open']);
  stops.push(() => server.kill());
  const [greeting] = await once(server.stdout, 'data');
  return /http\S+/.exec(String(greeting))![0];
});

/** Excalidraw always names a CDN as the last source of its fonts. The shapes need none. */
const WITHOUT_CDN: Plugin = {
  name: 'without-cdn',
  renderChunk: (code) => code.replaceAll('`https://esm.sh/', '`${location.origin}/'),
};

export const excalidrawAddress = shared(async () => {
  if (!existsSync('bench/node_modules/@excalidraw'))
    execSync('npm ci --no-audit --no-fund --loglevel error', { cwd: 'bench', stdio: ['ignore', 'ignore', 'inherit'] });
  const site = { configFile: false, root: 'bench/peer', logLevel: 'error' } as const;
  // Only its dialog for Mermaid loads this, which is slow to build.
  const external = ['@excalidraw/mermaid-to-excalidraw'];
  await build({ ...site, plugins: [WITHOUT_CDN], build: { rolldownOptions: { external } } });
  const server = await preview({ ...site, preview: { host: '127.0.0.1', port: 0 } });
  stops.push(() => server.close());
  return server.resolvedUrls!.local[0]!;
});
