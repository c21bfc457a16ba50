import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';

const CORPUS = resolve(import.meta.dirname, '../../../shared/corpus');

export const corpusPath = (...parts: string[]) => join(CORPUS, ...parts);

const isPresent = (need: string) => (need === 'corpus' ? existsSync(CORPUS) : !spawnSync(need, ['--version']).error);

/**
 * Whether a test has to be skipped, given what it needs: 'corpus', or the name of a program such as 'pdflatex'.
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
