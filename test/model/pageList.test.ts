import { expect, test } from 'vitest';
import { listsPage, pageListProblem, pagesToReach } from '../../src/model/pageList';

test.each([
  ['all', [1, 2, 3, 4, 5, 6], 1],
  ['odd', [1, 3, 5], 1],
  [' Even ', [2, 4, 6], 2],
  ['none', [], 1],
  ['1, 3 - 4', [1, 3, 4], 4],
  ['<3,>5', [1, 2, 6], 6],
])('the page list "%s"', (list, pages, reach) => {
  expect(pageListProblem(list)).toBeNull();
  expect([1, 2, 3, 4, 5, 6].filter((page) => listsPage(list, page))).toEqual(pages);
  expect(pagesToReach(list)).toBe(reach);
});

test.each([
  ...['', '1,', '1 2', '3-', '<2-4', '1.5', 'constructor', '-1'].map((list) => [list, 'Give all, odd']),
  ['5-3', 'as 3-5'],
  ['1,odd', 'stand alone'],
  ['>99999999999', 'below 100000'],
])('"%s" is no page list', (list, advice) => {
  expect(pageListProblem(list)).toContain(advice);
});
