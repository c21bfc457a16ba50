import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { readDrawing } from '../src/codec/read';
import { SCRATCH, shapesFile } from './drawings';
import { atMost, median, ratioRow, under, type Row } from './rows';

export const COMMAND = resolve('dist/cli/ajar.js');
const HOUSE = resolve('../shared/corpus/real/src/examples/house.jdr');

const FORMATS = { ajr: 'AJR', jdr: 'JDR', tikz: 'TikZ', pgf: 'PGF', svg: 'SVG', pdf: 'PDF', png: 'PNG' };
type Format = keyof typeof FORMATS;

/** At the default resolution the sheet of shapes is too large for an image. */
const PNG_DPI = '72';

/** Makes Node print its peak resident memory, in KiB, as it ends. */
const REPORT_MEMORY = 'data:text/javascript,process.on("exit", () => console.log(process.resourceUsage().maxRSS))';

/** Node's own variables can make even `node -e 0` slow, which would flatter the command. */
const PLAIN_ENVIRONMENT = Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith('NODE_')));

function timed(work: () => unknown): number {
  const start = performance.now();
  work();
  return performance.now() - start;
}

/** The median time of each piece of work. They take turns, so that a busy moment slows both. */
function sideBySide(turns: number, first: () => unknown, second: () => unknown): [number, number] {
  const times = Array.from({ length: turns }, () => [timed(first), timed(second)] as const);
  return [median(times.map(([time]) => time)), median(times.map(([, time]) => time))];
}

function node(...args: string[]): string {
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { encoding: 'utf8', env: PLAIN_ENVIRONMENT });
  assert.equal(status, 0, stderr);
  return stdout;
}

function convert(input: string, format: Format, ...nodeFlags: string[]): string {
  const output = join(SCRATCH, `converted.${format}`);
  const flags = format === 'png' ? ['--dpi', PNG_DPI] : [];
  const printed = node(...nodeFlags, COMMAND, 'convert', input, output, ...flags);
  assert(statSync(output).size > 0);
  return printed;
}

export function* reading(): Generator<Row> {
  const bytes = readFileSync(shapesFile(100_000));
  const read = (): unknown => readDrawing(bytes, { name: 'shapes.ajr' }).picture;
  const json = JSON.stringify(read());
  const times = sideBySide(5, read, () => JSON.parse(json));
  yield ratioRow('Reading 100,000 shapes: AJR / `JSON.parse`', ...times, 'ms', atMost(2));
}

export function* startUp(): Generator<Row> {
  if (!existsSync(HOUSE)) return console.error(`Skipped: the start-up rows need ${HOUSE}`);
  for (const format of ['ajr', 'pgf'] as const) {
    const times = sideBySide(
      21,
      () => convert(HOUSE, format),
      () => node('-e', '0'),
    );
    yield ratioRow(`\`house.jdr\` to ${FORMATS[format]} / \`node -e 0\``, ...times, 'ms', atMost(2));
  }
}

export function* growth(): Generator<Row> {
  const [large, small] = [shapesFile(100_000), shapesFile(10_000)];
  for (const format of Object.keys(FORMATS) as Format[]) {
    const times = sideBySide(
      1,
      () => convert(large, format),
      () => convert(small, format),
    );
    yield ratioRow(`To ${FORMATS[format]}: 100,000 shapes / 10,000`, ...times, 'ms', atMost(11));
  }
}

export function* peakMemory(): Generator<Row> {
  for (const format of ['jdr', 'pgf'] as const) {
    const value = (Number(convert(shapesFile(100_000), format, '--import', REPORT_MEMORY)) * 1024) / 1e6;
    const measure = `Peak memory, 100,000 shapes to ${FORMATS[format]}`;
    yield { measure, figures: 'resident', value, target: under(600, 'MB') };
  }
}
