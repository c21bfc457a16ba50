import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from '@playwright/test';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];

/** The browser named in AJAR_BROWSER or found on PATH; else Playwright's own; else one that npm can bring. */
export async function findBrowser() {
  const onPath = (process.env.PATH ?? '').split(delimiter).flatMap((folder) => NAMES.map((name) => join(folder, name)));
  const installed = process.env.AJAR_BROWSER ?? [...onPath, chromium.executablePath()].find(existsSync);
  if (installed) return installed;
  if (process.platform === 'linux') return (await import('@sparticuz/chromium')).default.executablePath();
  // The packaged browser is for Linux only.
  (await import('node:child_process')).execSync('npx playwright install chromium', { stdio: 'inherit' });
  return chromium.executablePath();
}
