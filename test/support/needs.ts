import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';

const CORPUS = resolve(import.meta.dirname, '../../../shared/corpus');

export const corpusPath = (...parts: string[]) => join(CORPUS, ...parts);

function isPresent(need: string) {
  if (need === 'corpus') return existsSync(CORPUS);
  return need.endsWith('.sty') ? spawnSync('kpsewhich', [need]).status === 0 : !spawnSync(need, ['--version']).error;
}

/**
 * Whether a test has to be skipped, given what it needs: 'corpus', a program, or a TeX package's .sty file.
 * A skip is announced by name. Under AJAR_SKIP_NOTHING, which `.ci/run` sets, it is a failure.
 */
export function lacks(testName: string, ...needs: string[]) {
  const missing = needs.filter((need) => !isPresent(need));
  if (missing.length === 0) return false;
  const reason = `"${testName}" needs ${missing.join(' and ')}`;
  if (process.env.AJAR_SKIP_NOTHING) throw new Error(reason);
  process.stderr.write(`Skipped: ${reason}\n`);
  return true;
}
