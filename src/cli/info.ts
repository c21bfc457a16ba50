import { decimal } from '../geometry/decimal';
import { BP_PER_UNIT } from '../geometry/units';
import { openFile } from '../import/open';
import type { Opened } from '../import/types';
import { KIND_NAMES } from '../model/names';
import { paperSize, paperTitle } from '../model/paper';
import type { Picture } from '../model/picture';
import { descendants } from '../model/tree';
import { displayName, readInput } from './files';
import { print, printable, reportFailure, say } from './report';

function describePaper({ settings: { paper }, settingsMode }: Picture): string {
  const { width, height } = paperSize(paper);
  const name =
    paper.kind === 'custom' ? 'custom' : `${paperTitle(paper.name)} ${paper.landscape ? 'landscape' : 'portrait'}`;
  const size = [width, height].map((side) => decimal(side / BP_PER_UNIT.mm, 1)).join(' × ');
  return `${name}, ${size} mm${settingsMode === 'none' ? ' (the default; the file stores none)' : ''}`;
}

function describeObjects({ root }: Picture): string {
  const counts = new Map<string, number>();
  for (const object of descendants(root)) {
    if (object !== root) counts.set(KIND_NAMES[object.kind], (counts.get(KIND_NAMES[object.kind]) ?? 0) + 1);
  }
  const total = [...counts.values()].reduce((sum, count) => sum + count, 0);
  const kinds = [...counts].map(([name, count]) => `${count} ${name.toLowerCase()}${count === 1 ? '' : 's'}`);
  return total === 0 ? '0' : `${total} (${kinds.join(', ')})`;
}

function describe(name: string, { picture, format }: Opened): string {
  return [
    printable(name),
    `  format:  ${format ? `${format.encoding.toUpperCase()} ${format.version}` : 'not a drawing file itself, but it opens as one'}`,
    `  paper:   ${describePaper(picture)}`,
    `  unit:    ${picture.storageUnit}`,
    `  objects: ${describeObjects(picture)}`,
    '',
  ].join('\n');
}

export async function info(files: readonly string[]): Promise<void> {
  for (const file of files) {
    const name = displayName(file);
    try {
      const opened = await openFile(await readInput(file), { name });
      for (const warning of opened.warnings) say(`warning: ${warning}`);
      print(describe(name, opened));
    } catch (error) {
      reportFailure(error, name);
    }
  }
}
