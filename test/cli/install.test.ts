import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { afterAll, beforeAll, describe, test, type ExpectStatic } from 'vitest';
import { lacks } from '../support/needs';

const ROOT = resolve(import.meta.dirname, '../..');
const SLOW = 900_000;
const scratch = mkdtempSync(join(tmpdir(), 'ajar-install-'));
const repository = join(scratch, 'repository');
afterAll(() => rmSync(scratch, { recursive: true }), SLOW);

/** As in a person's shell: without what `npm test` and Vitest tell their children about this project. */
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_(?!config_(registry|cache|userconfig)$)|INIT_CWD|NODE_ENV|VITEST)/.test(name),
  ),
);

const run = async (cwd: string, program: string, ...args: string[]) =>
  (await promisify(execFile)(program, args, { cwd, env })).stdout.trim();

async function install(name: string, source: string) {
  const folder = join(scratch, name);
  mkdirSync(folder);
  await run(folder, 'npm', 'install', '--prefix', '.', '--prefer-offline', '--no-audit', '--no-fund', source);
  return folder;
}

async function expectEditor(folder: string, expect: ExpectStatic) {
  const server = spawn('npx', ['--no', '--', 'ajar', '--no-open', '--port', '0'], { cwd: folder, env, detached: true });
  try {
    const [greeting] = (await once(server.stdout, 'data')) as [Buffer];
    const address = /http:\S+/.exec(greeting.toString())![0];
    const get = async (path: string) => (await fetch(new URL(path, address))).text();
    const script = /<script[^>]* src="([^"]+)"/.exec(await get('.'))![1]!;
    expect((await get(script)).length).toBeGreaterThan(1000);
    const licences = await get('licences.txt');
    for (const name of ['react', 'konva', 'pdfkit', 'saxes', 'workbox-core'])
      expect(licences).toMatch(new RegExp(`^${name} \\d`, 'm'));
    expect(licences).toMatch(/GUST Font License[^]*SIL OPEN FONT LICENSE/i);
    expect(licences).not.toMatch(/^(vitest|commander) \d/m);
  } finally {
    process.kill(-server.pid!);
  }
}

async function expectCommand(folder: string, expect: ExpectStatic) {
  cpSync(join(ROOT, 'public/examples/commutative-diagram.ajr'), join(folder, 'maths.ajr'));
  await run(folder, 'npx', '--no', '--', 'ajar', 'convert', 'maths.ajr', 'maths.pdf');
  expect(await run(folder, 'pdffonts', 'maths.pdf')).toMatch(/math/i);
  expect(existsSync(join(folder, 'node_modules/react'))).toBe(false);
}

async function expectLibrary(folder: string, expect: ExpectStatic) {
  const example = /```ts\n([^]*?)```/.exec(readFileSync(join(ROOT, 'docs/library.md'), 'utf8'))![1]!;
  writeFileSync(join(folder, 'example.mts'), example);
  cpSync(join(ROOT, 'test/import/svg/fixtures/matplotlib.svg'), join(folder, 'figure.svg'));
  const types = ['--typeRoots', join(ROOT, 'node_modules/@types'), '--types', 'node', '--lib', 'es2023'];
  await run(folder, join(ROOT, 'node_modules/.bin/tsc'), '--strict', '--module', 'nodenext', ...types, 'example.mts');
  await run(folder, 'node', 'example.mjs');
  expect(readFileSync(join(folder, 'figure.pdf'), 'latin1')).toMatch(/^%PDF[^]*\/Subtype \/Image/);
  expect(await run(folder, 'npx', '--no', '--', 'ajar', 'info', 'figure.jdr')).toContain('JDR 1.9');
}

describe.skipIf(lacks('installing', 'git', 'pdffonts')).concurrent('installs in an empty folder', () => {
  // A copy of the working tree, so that its builds leave this one's alone.
  beforeAll(async () => {
    const skipped = /^(node_modules|dist|\.git|test|e2e|docs|test-results)$/;
    cpSync(ROOT, repository, { recursive: true, filter: (path) => !skipped.test(path.slice(ROOT.length + 1)) });
    await run(repository, 'git', 'init');
    await run(repository, 'git', 'add', '.');
    await run(repository, 'git', '-c', 'user.name=Test', '-c', 'user.email=test@example.org', 'commit', '-qm', 'Copy');
    symlinkSync(join(ROOT, 'node_modules'), join(repository, 'node_modules'));
  }, SLOW);

  test('from a tarball', { timeout: SLOW }, async ({ expect }) => {
    const tarball = await run(repository, 'npm', 'pack', '--silent');
    const folder = await install('tarball', join(repository, tarball));
    await Promise.all([expectEditor, expectCommand, expectLibrary].map((check) => check(folder, expect)));
  });

  test('from git', { timeout: SLOW }, async ({ expect }) => {
    const folder = await install('git', `git+${pathToFileURL(repository)}`);
    await Promise.all([expectEditor, expectCommand].map((check) => check(folder, expect)));
    expect(existsSync(join(folder, 'node_modules/ajar/dist/types/cli/library.d.ts'))).toBe(true);
  });
});
