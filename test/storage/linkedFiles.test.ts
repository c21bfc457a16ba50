import { expect, test } from 'vitest';
import { resolveLinks } from '../../src/storage/linkedFiles';

test.each([
  [
    'relative links are followed',
    ['a/x.png', '.\\b\\x.png', '../x.png'],
    ['p/x.png', 'p/figs/b/x.png', 'p/figs/a/x.png'],
    ['p/figs/a/x.png', 'p/figs/b/x.png', 'p/x.png'],
  ],
  ['a link from elsewhere takes the likeliest file', ['C:\\old\\b\\X.png'], ['p/a/x.png', 'p/b/x.png'], ['p/b/x.png']],
  ['a loose file goes by its name', ['images/x.png', 'y.png'], ['x.png'], ['x.png', undefined]],
  ['one file is not guessed between two links', ['a/x.png', 'b/x.png'], ['x.png'], [undefined, undefined]],
  ['one link is not guessed between two files', ['/old/x.png'], ['p/a/x.png', 'p/b/x.png'], [undefined]],
  [
    'a file that one link leads to is not lent to another',
    ['a/x.png', 'b/x.png'],
    ['p/figs/a/x.png'],
    ['p/figs/a/x.png', undefined],
  ],
])('%s', (_, links, paths, expected) => {
  const found = resolveLinks(links, paths, 'p/figs/drawing.ajr');
  expect(links.map((link) => found.get(link))).toEqual(expected);
});
