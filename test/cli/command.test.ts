import { createCanvas } from '@napi-rs/canvas';
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { get } from 'node:http';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { afterEach, beforeEach, describe, expect, it, onTestFinished } from 'vitest';
import type { ConvertFlags } from '../../src/cli/convertFlags';
import { planConversion } from '../../src/cli/convertPlan';
import { readDrawing } from '../../src/codec/read';

// These run the built command, which `npm test` makes first.
const COMMAND = resolve(import.meta.dirname, '../../dist/cli/ajar.js');
const LINE = 'AJR 1.3\n2 a4r\nG 1 P R 0 0 0 1 T 1 0 0 1 0 0 0 0 O 1 10 10 L 90 50 0 0\n0 4 Plan\n';

let folder: string;
const at = (name: string) => join(folder, name);
const drawingAt = (name: string) => readDrawing(readFileSync(at(name)), { name });

beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), 'ajar-cli-'));
  writeFileSync(at('line.ajr'), LINE);
  writeFileSync(at('bad.ajr'), LINE.replace('90', '90,5'));
});
afterEach(() => rmSync(folder, { recursive: true }));

const ajar = (words: string, input?: string) =>
  spawnSync(process.execPath, [COMMAND, ...words.split(' ')], { cwd: folder, encoding: 'utf8', input });

describe('convert', () => {
  it('goes from standard input to standard output, with warnings on standard error', () => {
    expect(ajar('convert --to AJR-1.1 - -', LINE)).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/^AJR 1\.1\s/),
      stderr: expect.stringMatching(/^ajar: warning: standard input: .*description/m),
    });
    expect(ajar('convert --quiet --to ajr-1.1 - -', LINE).stderr).toBe('');
  });

  it('takes the flags of jdrconverter', () => {
    expect(
      ajar(
        'convert -i line.ajr -o out.bin -f AJR -t Jdr --jdr-version 1.9 --settings ALL --normalsize 12 --in-charset utf-8',
      ).status,
    ).toBe(0);
    expect(drawingAt('out.bin')).toMatchObject({
      format: { encoding: 'jdr', version: '1.9' },
      picture: { settingsMode: 'all', tex: { normalSize: 12 } },
    });
  });

  it('goes on past a bad file, and leaves its earlier output whole', () => {
    mkdirSync(at('out'));
    writeFileSync(at('out/bad.jdr'), 'earlier');
    writeFileSync(at('line.txt'), LINE);
    const { status, stderr } = ajar('convert --to jdr --out-dir out bad.ajr missing.ajr line.ajr line.txt');
    expect(status).toBe(1);
    expect(stderr.trim().split('\n')).toEqual([
      expect.stringMatching(/^ajar: bad\.ajr:3:\d+: .*decimal comma/),
      'ajar: cannot read missing.ajr: no such file or directory',
      expect.stringMatching(/^ajar: line\.txt: not converted, because line\.ajr is written/),
    ]);
    expect(readdirSync(at('out'))).toEqual(['bad.jdr', 'line.jdr']);
    expect(readFileSync(at('out/bad.jdr'), 'utf8')).toBe('earlier');
  });

  it('says where it cannot write', () => {
    expect(ajar('convert line.ajr nowhere/out.ajr')).toMatchObject({
      status: 1,
      stderr: 'ajar: cannot write nowhere/out.ajr: no such file or directory\n',
    });
  });

  it.each([
    'convert line.ajr',
    'convert line.ajr out.xyz',
    'convert --to ajr-3.0 line.ajr out',
    'convert --area 1,2,3 line.ajr out.png',
    'convert --nonsense',
    'paint',
  ])('"%s" is bad usage', (words) => {
    expect(ajar(words)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringMatching(/^ajar: /) });
    expect(readdirSync(folder)).toHaveLength(2);
  });

  it('rewrites a link so that it works from the folder of the output', async () => {
    writeFileSync(at('dot.png'), await createCanvas(2, 2).encode('png'));
    writeFileSync(at('linked.ajr'), 'AJR 1.8\n3 0 10 0 0 0\nG 1 I 7 dot.png 0 1 0 0 1 0 0 0 0\n0 0\n');
    ajar('convert --to ajr --out-dir new linked.ajr');
    ajar('convert --to ajr-1.7 linked.ajr old.ajr');
    expect(drawingAt('new/linked.ajr').picture.root.children).toMatchObject([{ filename: '../dot.png' }]);
    expect(drawingAt('old.ajr').picture.root.children).toMatchObject([
      { filename: expect.stringMatching(/^\/.*dot\.png$|^\w:/) },
    ]);
  });

  it('with --watch converts again after each change, a bad one included', async () => {
    const watcher = spawn(process.execPath, [COMMAND, 'convert', '--watch', 'line.ajr', 'line.jdr'], { cwd: folder });
    onTestFinished(() => void watcher.kill());
    let said = '';
    watcher.stderr.on('data', (text) => (said += text));
    const eventually = (read: () => unknown) => expect.poll(read, { timeout: 60_000 });
    await eventually(() => existsSync(at('line.jdr'))).toBe(true);
    writeFileSync(at('line.ajr'), 'AJR 1.3\n2');
    await eventually(() => said).toMatch(/line\.ajr:2/);
    writeFileSync(at('line.ajr'), LINE.replace('Plan', 'Next'));
    await eventually(() => drawingAt('line.jdr').picture.root.description).toBe('Next');
  });
});

it.each([
  ['out.tex', {}, 'tikz', false],
  ['out.tex', { to: 'TEX_PGF' }, 'pgf', false],
  ['out.tex', { to: 'tex_doc' }, 'pgf', true],
  ['out.tex', { exportLatex: 'doc' }, 'pgf', true],
  ['out.tex', { to: 'TEX', exportLatex: 'pgf' }, 'pgf', false],
  ['out.PGF', { doc: true }, 'pgf', true],
  ['out', { to: 'IMAGE_PDF' }, 'pdf', false],
])('%s with %j is %s', (output, flags, format, document) => {
  const { target } = planConversion(['in.ajr', output], { source: true, ...flags } as ConvertFlags);
  expect(target).toMatchObject({ format, options: { document } });
});

it('info describes each file that it can', () => {
  const { status, stdout, stderr } = ajar('info bad.ajr line.ajr');
  expect([status, stderr]).toEqual([1, expect.stringContaining('bad.ajr:3')]);
  expect(stdout).toBe(
    'line.ajr\n  format:  AJR 1.3\n  paper:   A4 landscape, 297 × 210 mm\n  unit:    bp\n  objects: 1 (1 path)\n',
  );
});

it('serve gives the editor on loopback, and nothing but its own files', async () => {
  const server = spawn(process.execPath, [COMMAND, '--port', '0', '--no-open'], { cwd: folder });
  onTestFinished(() => void server.kill());
  const port = /http:\/\/127\.0\.0\.1:(\d+)\//.exec(String(await once(server.stdout, 'data')))![1];
  const statusOf = (path: string) =>
    new Promise((done) => get({ host: '127.0.0.1', port, path }, (response) => done(response.resume().statusCode)));
  const paths = ['/', '/icon.svg?v=1', '/../cli/ajar.js', '/%2e%2e/%2e%2e/package.json', '/line.ajr', '/fonts/'];
  expect(await Promise.all(paths.map(statusOf))).toEqual([200, 200, 404, 404, 404, 404]);
  expect(ajar(`serve --no-open --port ${port}`)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('already in use'),
  });
});
