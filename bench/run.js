// Node 20 runs no TypeScript, so the benchmark is bundled first, as the command is.
import { build } from 'vite';

await build({
  configFile: false,
  logLevel: 'warn',
  build: { ssr: 'bench/main.ts', outDir: 'bench/dist', target: 'node20', copyPublicDir: false },
});
await import('./dist/main.js');
