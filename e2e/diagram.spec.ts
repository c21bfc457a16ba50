import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { boxAt } from '../src/geometry/box';
import { distanceTo } from '../src/geometry/proximity';
import { diagramOf } from '../src/model/diagram';
import type { Group, Path } from '../src/model/objects';
import { lastPoint, toOutline } from '../src/model/pathGeometry';
import { lacks } from '../test/support/needs';
import { mismatches } from '../test/support/pixels';
import { COMMAND, expect, test, type Ajar, type Spot } from './support/ajar';
import { pdflatex, pictureOf } from './support/tex';
import { photograph } from './support/view';

test.use({ viewport: { width: 1400, height: 1000 }, deviceScaleFactor: 1.5 });

async function label(ajar: Ajar, source: string) {
  await ajar.press('Enter');
  await ajar.type(source);
  await ajar.press('Enter');
}

async function arrow(ajar: Ajar, from: Spot, to: Spot) {
  await ajar.press('a');
  await ajar.drag(from, to);
}

/** Each connector as "source > target", by their labels, after checking that its ends lie at their outlines. */
function linksIn(root: Group) {
  const { connectors, labelsOn } = diagramOf(root);
  return [...connectors.values()].map(({ path, from, to }) => {
    expect(distanceTo(toOutline(from!.target as Path), path.start)).toBeLessThan(1);
    expect(distanceTo(toOutline(to!.target as Path), lastPoint(path))).toBeLessThan(7);
    return [from!, to!].map(({ target }) => labelsOn.get(target.id)![0]!.label.latex.text).join(' > ');
  });
}

test('a flowchart keeps its arrows through moves, a save and more moves, and compiles as the canvas shows it', async ({
  ajar,
}) => {
  test.skip(lacks('the flowchart', 'pdflatex', 'mutool'));
  await ajar.press('u');
  await ajar.drag([300, 100], [440, 150]);
  await label(ajar, '$x_0 = 1$');
  await ajar.press('Mod+ArrowDown');
  await label(ajar, '$x \\gets f(x)$');
  await ajar.press('d');
  await ajar.drag([270, 330], [470, 430]);
  await label(ajar, '$|x| < \\epsilon$');
  await ajar.press('e');
  await ajar.drag([300, 500], [440, 560]);
  await label(ajar, '$\\hat x$');
  await ajar.press('r');
  await ajar.drag([560, 355], [680, 405]);
  await label(ajar, '$n + 1$');
  await arrow(ajar, [340, 225], [370, 385]);
  await arrow(ajar, [370, 385], [370, 530]);
  await label(ajar, 'yes');
  await arrow(ajar, [370, 385], [620, 385]);
  await arrow(ajar, [620, 385], [340, 225]);
  await ajar.command('Right-angled connector');
  await ajar.drag([370, 530], [300, 590]);
  await ajar.drag([620, 380], [660, 440]);

  const first = await ajar.save();
  const links = [
    '$x_0 = 1$ > $x \\gets f(x)$',
    '$x \\gets f(x)$ > $|x| < \\epsilon$',
    '$|x| < \\epsilon$ > $\\hat x$',
    '$|x| < \\epsilon$ > $n + 1$',
    '$n + 1$ > $x \\gets f(x)$',
  ];
  expect(linksIn(first.picture.root)).toEqual(links);

  await ajar.reopen(first.path);
  await ajar.press('n', 'Shift+ArrowLeft', 'Shift+ArrowLeft', 'n', 'n', 'Shift+ArrowRight');
  const second = await ajar.save();
  expect(linksIn(second.picture.root)).toEqual(links);
  expect((second.objects[0] as Path).start.x).toBeCloseTo((first.objects[0] as Path).start.x - 72 / 2.54);

  const area = [60, 10, 360, 340] as const;
  const tex = second.path.replace(/ajr$/, 'tex');
  execFileSync(process.execPath, [COMMAND, 'convert', '--doc', '--no-source', `--area=${area}`, second.path, tex]);
  expect(readFileSync(tex, 'utf8')).toMatch(/\\draw\[[^\]]*\] \(\w+\) -- \(\w+\);/);
  const compiled = pictureOf(pdflatex(tex), 144);
  await expect(async () => {
    const { png, region } = await photograph(ajar, boxAt(...area));
    expect(await mismatches(compiled, png, region)).toEqual([]);
  }).toPass({ timeout: 40_000 });
});
