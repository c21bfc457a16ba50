import { expect, test } from 'vitest';
import { createNodeHost } from '../../../src/cli/nodeHost';
import { planConversion } from '../../../src/cli/convertPlan';
import { exportPicture } from '../../../src/export/exportPicture';
import { openFile } from '../../../src/import/open';
import { createGroup } from '../../../src/model/objects';
import { createPicture, type Picture } from '../../../src/model/picture';
import { differences } from '../../support/drawings';
import { path, square } from '../../support/objects';
import { area, exportLayout, framed, layoutOf, margins, type Settings } from './support';

const box = () => area(100, 200, 300, 400);
const withFrame = (settings: Settings) => layoutOf([framed(box(), 'dynamic', 'note', settings)]);
const notched = path('0,0 L100,0 L150,100 L200,0 L300,0 L300,200 L0,200 L0,0 closed');

test('a frame is measured from the typeblock, with its pen and its margins', async () => {
  const settings = { margins: { top: 1, bottom: 2, left: 3, right: 4 } };
  const { code } = await exportLayout(
    layoutOf([framed(box(), 'flow', 'bare', settings), framed(square(100, 200, 50), 'static', 'stroked')]),
    'sty',
  );
  expect(code).toContain('\\newflowframe[all]{293bp}{397bp}{53bp}{153.89bp}[bare]');
  expect(code).toContain('\\newstaticframe[all]{51bp}{51bp}{49.5bp}{501.39bp}[stroked]');
});

test.each<[string, Picture, RegExp]>([
  ['nothing', createPicture([box()]), /no typeblock and no frames.*add a typeblock, then/],
  ['no typeblock', createPicture([framed(box(), 'flow', 'a')]), /no typeblock\. .*add a typeblock/],
  ['no frames', layoutOf([box()]), /no frames.*make it a flow/],
  ['a bad page list', withFrame({ pages: '1]\\input{x}' }), /“note” has the bad page list.*Give all, odd/],
  ['a label with code', withFrame({ label: 'a]\\input{x}' }), /Leave \\ \{ \}/],
  ['a label with a line break', withFrame({ label: 'a\nb' }), /control characters/],
  ['a repeated label', layoutOf([framed(box(), 'flow', 'a'), framed(box(), 'flow', ' a')]), /Another flow frame/],
  ['no size', withFrame({ margins: margins(150) }), /“note” has no size\. Make it larger/],
  ['a far frame', layoutOf([framed(area(1e6, 0, 9, 9), 'flow', 'a')]), /beyond 5 m/],
  ['an open brace', withFrame({ contents: '\\textbf{a \\} % }' }), /unpaired brace/],
  ['a bad style', withFrame({ style: 'a,b' }), /bad style/],
  ['a bad class', layoutOf([framed(box(), 'flow', 'a')], { documentClass: 'a}\\x' }), /is not a name/],
  ['a notch', layoutOf([framed(notched, 'static', 'a', { shape: 'parshape' })]), /cuts line 1 in two.*\\shapepar/],
])('a drawing with %s is refused with advice', async (_, picture, message) => {
  await expect(exportLayout(picture, 'cls')).rejects.toThrow(message);
});

test('frames of different kinds may share a label', async () => {
  const { warnings } = await exportLayout(layoutOf([framed(box(), 'flow', 'a'), framed(box(), 'static', 'a')]), 'sty');
  expect(warnings).toEqual([]);
});

test('what is left out is reported', async () => {
  const group = framed(createGroup([framed(box(), 'flow', 'inner')]), 'static', 'outer', { shape: 'shapepar' });
  const { warnings } = await exportLayout(layoutOf([group, createGroup([box(), box()])], {}, 10), 'sty');
  expect(warnings.join('\n')).toMatch(
    /2 objects are in no frame.*\n.*“inner” is left out.*\n.*not a path.*\n.*twoside/,
  );
});

test('the name of the output cannot become code or hide what it loads', async () => {
  const { code, warnings } = await exportLayout(withFrame({}), 'sty', 'a}\\bad{%\n');
  expect(code).toContain('\\ProvidesPackage{a-bad}\n');
  expect(warnings).toEqual([expect.stringContaining('may not find a package')]);
  await expect(exportLayout(withFrame({}), 'cls', 'article')).rejects.toThrow(/another file name/);
  await expect(exportLayout(withFrame({}), 'sty', 'flowfram')).rejects.toThrow(/another file name/);
});

test.each(['sty', 'cls', 'flow'] as const)('a %s export opens as the drawing', async (format) => {
  const picture = withFrame({ contents: 'Text' });
  const { bytes } = await exportPicture(picture, format, {}, createNodeHost());
  expect(differences((await openFile(bytes, { name: 'mine' })).picture, picture)).toEqual([]);
});

test.each([
  ['a.sty', {}, 'sty'],
  ['a.cls', {}, 'cls'],
  ['a.tex', {}, 'tikz'],
  ['a.tex', { exportLatex: 'flow' }, 'flow'],
  ['a.tex', { exportLatex: 'flow', to: 'TEX' }, 'flow'],
  ['a', { exportLatex: 'cls' }, 'cls'],
  ['a', { to: 'STY' }, 'sty'],
  ['a', { to: 'CLS' }, 'cls'],
  ['a', { to: 'TEX_FLF' }, 'flow'],
] as const)('the command writes %s with %o as %s', (output, flags, format) => {
  expect(planConversion(['in.ajr', output], { source: true, ...flags }).target).toMatchObject({ format });
});
