import { expect, test } from 'vitest';
import { createNodeHost } from '../../../src/cli/nodeHost';
import { pgfDrawing } from '../../../src/export/pgf/pgf';
import { point } from '../../../src/geometry/point';
import { bp } from '../../../src/geometry/units';
import { createGroup } from '../../../src/model/objects';
import { createPicture } from '../../../src/model/picture';
import { loadScene } from '../../../src/scene/scene';
import { box, GREEN, label, line } from '../tex/samples';
import { exportTex } from '../tex/support';

test('a setting is written only when it changes, and a pen of no width draws nothing', async () => {
  const picture = createPicture([line([0, 0, 9, 0]), line([0, 5, 9, 5]), line([0, 9, 9, 9], { width: bp(0) })]);
  const { code } = await exportTex(picture, 'pgf');
  expect(code.match(/\\pgfsetlinewidth/g)).toHaveLength(1);
  expect(code.match(/\\pgfusepath\{stroke\}/g)).toHaveLength(2);
});

test('one object can be drawn about any origin, with what it needs', async () => {
  const border = createGroup([box(100, 100, 50, 20, { fill: GREEN }), label('$\\mathbb{R}$', 110, 115)]);
  const [picture, host] = [createPicture([line([0, 0, 9, 9]), border]), createNodeHost()];
  const { children } = await loadScene(picture, host);
  const { declarations, lines, names } = await pgfDrawing(children[1]!, point(100, 120), picture, host);
  expect(declarations).toEqual(['\\definecolor{darkGreen}{rgb}{0.1,0.6,0.2}']);
  expect(lines.join('\n')).toContain('\\pgfpathrectanglecorners{\\pgfqpoint{0bp}{20bp}}{\\pgfqpoint{50bp}{0bp}}');
  expect(lines.join('\n')).toContain('\\pgftext[left,base,at={\\pgfqpoint{10bp}{5bp}}]');
  expect(names).toEqual(['mathbb']);
});
