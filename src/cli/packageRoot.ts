import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** Ajar's own folder, whether this runs from the source or from the build, which has a package.json of its own. */
export function packageRoot(): string {
  let folder = dirname(fileURLToPath(import.meta.url));
  while (!existsSync(join(folder, 'LICENSE')) && dirname(folder) !== folder) folder = dirname(folder);
  return folder;
}
