import { availableParallelism, cpus } from 'node:os';
import { growth, peakMemory, reading, startUp } from './commandRows';
import { blocks, bundle, frames, loads, memory, opening, scaling } from './editorRows';
import { stopHosts } from './hosts';
import { TABLE_HEAD, tableLine, type Row } from './rows';

/** By the names that select them. */
const MEASURES: Record<string, () => Iterable<Row> | AsyncIterable<Row>> = {
  frames,
  opening,
  scaling,
  blocks,
  loads,
  memory,
  bundle,
  reading,
  'start-up': startUp,
  growth,
  'peak-memory': peakMemory,
};

const [known, asked] = [Object.keys(MEASURES), process.argv.slice(2)];
const unknown = asked.find((name) => !known.includes(name));
if (unknown !== undefined) {
  console.error(`There is no measure "${unknown}". Choose from ${known.join(', ')}.`);
  process.exit(2);
}

console.log(`Node ${process.versions.node} on ${availableParallelism()} cores of ${cpus()[0]?.model}\n\n${TABLE_HEAD}`);
try {
  for (const name of asked.length > 0 ? asked : known) {
    for await (const row of MEASURES[name]!()) console.log(tableLine(row));
  }
} finally {
  await stopHosts();
}
