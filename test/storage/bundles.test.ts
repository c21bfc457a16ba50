import fc from 'fast-check';
import { unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { bundlePaths, zipOf } from '../../src/storage/bundles';

test('a link keeps its path if that leads down, and else only its name', () => {
  const links = ['./images/a.png', 'images\\b.png', '../a.png', '/home/me/A.png', 'C:\\photos\\a.png', 'figure.tex'];
  expect(links.map(bundlePaths(['figure.tex']))).toEqual([
    'images/a.png',
    'images/b.png',
    'a.png',
    'A-2.png',
    'a-3.png',
    'figure-2.tex',
  ]);
});

test('any links get paths of their own that stay inside the zip', () => {
  const link = fc
    .array(fc.constantFrom('..', '.', '/', '\\', 'C:', 'a', 'A', '.png', ' '))
    .map((parts) => parts.join(''));
  fc.assert(
    fc.property(fc.uniqueArray(link), (links) => {
      const pathOf = bundlePaths();
      const paths = Object.keys(unzipSync(zipOf(new Map(links.map((one) => [pathOf(one), new Uint8Array(1)])))));
      expect(new Set(paths.map((path) => path.toLowerCase())).size).toBe(links.length);
      for (const path of paths) expect(path).not.toMatch(/^\/|[\\:]|(^|\/)\.\.(\/|$)/);
    }),
    { seed: 1 },
  );
});

test('a path that leads out is refused', () => {
  expect(() => zipOf(new Map([['../a.png', new Uint8Array(1)]]))).toThrow('not a path inside a folder');
});
