import { createCanvas } from '@napi-rs/canvas';
import { writeFileSync } from 'node:fs';
import { centreOf, heightOf, pointIn, widthOf } from '../src/geometry/box';
import { outlineBox } from '../src/geometry/outline';
import { covers } from '../src/geometry/proximity';
import { BP_PER_UNIT, toDegrees } from '../src/geometry/units';
import type { Group, Path, RotationalPattern, Shape } from '../src/model/objects';
import { toOutline } from '../src/model/pathGeometry';
import { geometryOf } from '../src/scene/constructions';
import { differences } from '../test/support/drawings';
import { Ajar, expect, test } from './support/ajar';
import { seriousFaults } from './support/axe';

const outlineOf = (shape: unknown) => toOutline(geometryOf(shape as Shape));
const boxOf = (shape: unknown) => outlineBox(outlineOf(shape))!;
const inCentimetres = ({ start, segments }: Path) =>
  [start, ...segments.map(({ to }) => to)]
    .map(({ x, y }) => `${+(x / BP_PER_UNIT.cm).toFixed(3)},${+(y / BP_PER_UNIT.cm).toFixed(3)}`)
    .join(' ');

/** Saves, opens the saved file in the place of the drawing, and gives what saving that gives. */
async function savedAndReopened(ajar: Ajar) {
  const first = await ajar.save();
  await ajar.reopen(first.path);
  const second = await ajar.save();
  expect(differences(second.picture, first.picture)).toEqual([]);
  return second.objects;
}

test('builds a house', async ({ ajar, page }) => {
  await ajar.press('r');
  await ajar.drag([200, 300], [500, 500]);
  await ajar.press('l');
  await ajar.click([202, 298], [352, 180], [503, 302], [201, 299]);
  await ajar.press('r');
  await ajar.drag([320, 410], [380, 497]);
  await ajar.press('r');
  await ajar.drag([230, 330], [290, 380]);
  await ajar.holding('Alt', () => ajar.drag([250, 345], [340, 346], [430, 347]));
  await ajar.press('t');
  await ajar.click([300, 560]);
  await ajar.type('Home');
  await ajar.press('Enter', 'Escape');
  await ajar.drag([120, 120], [600, 530]);
  await page.mouse.click(...(await ajar.onScreen([350, 270])), { button: 'right' });
  await page.getByRole('menuitem', { name: 'Group', exact: true }).click();
  await expect(page.getByRole('contentinfo')).toContainText('Group.');

  const [house, name] = await savedAndReopened(ajar);
  const [walls, roof, door, left, right] = (house as Group).children.map(boxOf);
  expect(name).toMatchObject({ text: 'Home' });
  expect([roof!.minX, roof!.maxX, roof!.maxY, door!.maxY]).toEqual(
    [walls!.minX, walls!.maxX, walls!.minY, walls!.maxY].map((value) => expect.closeTo(value)),
  );
  expect(((house as Group).children[1] as Path).segments[0]!.to.x).toBeCloseTo(centreOf(walls!).x);
  expect([right!.minY, widthOf(right!)]).toEqual([expect.closeTo(left!.minY), expect.closeTo(widthOf(left!))]);
});

test('builds a house with no mouse', async ({ ajar, page }) => {
  async function enter(opening: string, ...numbers: string[]) {
    await ajar.press(opening);
    for (const [i, number] of numbers.entries()) {
      if (i > 0) await ajar.press('Tab');
      await ajar.type(number);
    }
    await ajar.press('Enter');
  }
  const place = (x: string, y: string) => enter('x', x, y);
  await ajar.press('r');
  await place('3', '5');
  await enter('4', '', '30mm');
  await ajar.press('Shift+l');
  await place('3', '5');
  await enter('2', ',828427', '45');
  await place('7', '5');
  await ajar.press('Enter', 'r');
  await place('4,5', '8');
  await ajar.press('Shift+ArrowRight', 'Shift+ArrowRight', ...Array(3).fill('Shift+ArrowUp'), 'Space');
  await ajar.press('Shift+n', 'Shift+Enter', 'n', 'n', 'Shift+ArrowUp', 'Escape', 'Shift+n', 'Enter');
  await ajar.type('Home');
  await ajar.press('Enter');
  await expect(page.getByRole('textbox', { name: 'Label', exact: true })).toBeHidden();

  const [walls, name, roof, door] = await savedAndReopened(ajar);
  expect(name).toMatchObject({ text: 'Home' });
  expect([walls, roof, door].map((path) => inCentimetres(path as Path))).toEqual([
    '3,5 7,5 7,8 3,8 3,5',
    '3,5 5,2.5 7,5 3,5',
    '4.5,6.5 5.5,6.5 5.5,8 4.5,8 4.5,6.5',
  ]);
});

test('builds a rose window from one symmetric petal', async ({ ajar, page }) => {
  await ajar.press('p');
  await ajar.click([400, 350]);
  await ajar.drag([360, 230], [360, 190]);
  await ajar.click([401, 150]);
  await ajar.press('Enter');
  await ajar.command('Add symmetry');
  await ajar.command('Add rotational pattern');
  await page.getByLabel('Copies', { exact: true }).fill('11');
  await ajar.press('Enter');

  const [rose] = (await savedAndReopened(ajar)) as RotationalPattern[];
  expect(rose).toMatchObject({
    kind: 'rotational',
    replicas: 11,
    shape: { kind: 'symmetric', shape: { kind: 'path' } },
  });
  expect(toDegrees(rose!.angle)).toBeCloseTo(30);
  expect(outlineOf(rose)).toHaveLength(12);
  expect(widthOf(boxOf(rose))).toBeCloseTo(heightOf(boxOf(rose)));
  expect(centreOf(boxOf(rose))).toEqual({ x: expect.closeTo(rose!.anchor.x), y: expect.closeTo(rose!.anchor.y) });
});

test('cuts a bus out with boolean operations', async ({ ajar, page }) => {
  await ajar.press('u');
  await ajar.drag([100, 200], [700, 400]);
  await ajar.press('q', 'e');
  for (const x of [180, 540]) await ajar.drag([x, 360], [x + 80, 440]);
  await ajar.press('Mod+a');
  await ajar.command('Union');
  await expect(page.getByRole('contentinfo')).toContainText('Closed curve.');
  await ajar.press('r');
  for (const x of [140, 280, 420, 560]) await ajar.drag([x, 230], [x + 100, 290]);
  await ajar.press('Mod+a');
  await ajar.command('Subtract');
  await expect(page.getByRole('contentinfo')).toContainText('Path.');

  const [bus, ...rest] = (await savedAndReopened(ajar)) as Path[];
  const isSolid = (x: number, y: number) =>
    covers(outlineOf(bus), bus!.stroke.fillRule, pointIn(boxOf(bus), (x - 100) / 600, (y - 200) / 240));
  expect([rest, outlineOf(bus).length]).toEqual([[], 5]);
  expect([isSolid(400, 340), isSolid(220, 425), isSolid(330, 260), isSolid(400, 425)]).toEqual([
    true,
    true,
    false,
    false,
  ]);
  expect(bus!.segments.filter(({ kind }) => kind === 'curve').length).toBeGreaterThanOrEqual(8);
  expect(bus!.segments.length).toBeLessThan(50);
});

test('copies objects and their bitmaps to another tab, and pastes text as a label', async ({
  ajar,
  context,
  address,
  page,
}) => {
  const image = test.info().outputPath('photo.png');
  writeFileSync(image, await createCanvas(40, 30).encode('png'));
  await ajar.choose('i', image);
  await expect(page.getByRole('contentinfo')).toContainText('Bitmap.');
  await ajar.press('e');
  await ajar.drag([100, 100], [200, 160]);
  await ajar.press('Mod+a', 'Mod+x');
  expect((await ajar.save()).objects).toEqual([]);

  const other = new Ajar(await context.newPage());
  await other.page.goto(address);
  await other.click([600, 600]);
  await other.press('Mod+v');
  await expect(other.page.getByRole('contentinfo')).toContainText('2 objects');
  await other.press('Escape', 'n');
  await expect(other.page.getByRole('contentinfo')).toContainText('Bitmap.');
  await other.page.evaluate(() => navigator.clipboard.writeText('$E=mc^2$'));
  await other.press('Mod+v');
  await expect(other.page.getByRole('contentinfo')).toContainText('Label.');

  // In a text field, the same keys work on the text.
  await other.press('Enter', 'Mod+c', 'End', 'Mod+v', 'Enter');
  expect((await other.save()).objects).toMatchObject([
    { filename: 'photo.png' },
    { kind: 'path' },
    { latex: { text: '$E=mc^2$$E=mc^2$' } },
  ]);
});

test('answers to shortcuts on a Cyrillic keyboard', async ({ ajar, page }) => {
  const device = await page.context().newCDPSession(page);
  const strike = (key: string, code: string, modifiers = 0) =>
    device.send('Input.dispatchKeyEvent', { type: 'keyDown', key, code, modifiers });
  await strike('к', 'KeyR');
  await ajar.drag([200, 200], [300, 300]);
  await expect(page.getByRole('button', { name: 'Undo' })).toBeEnabled();
  await strike('я', 'KeyZ', 2);
  await expect(page.getByRole('button', { name: 'Undo' })).toBeDisabled();
});

for (const colorScheme of ['light', 'dark'] as const) {
  test(`axe finds no serious fault in the ${colorScheme} window, its menus or its dialogs`, async ({ ajar, page }) => {
    const faults = () => seriousFaults(page);
    await page.emulateMedia({ colorScheme });
    expect(await faults()).toEqual([]);
    await ajar.press('r');
    await ajar.drag([100, 100], [200, 160]);
    for (const keys of ['Mod+k', '?', 'Mod+Shift+s']) {
      await ajar.press(keys);
      await expect(page.getByRole('dialog')).toBeVisible();
      expect(await faults()).toEqual([]);
      await ajar.press('Escape');
      await expect(page.getByRole('dialog')).toBeHidden();
    }
    await page.getByRole('menuitem', { name: 'View' }).click();
    expect(await faults()).toEqual([]);
  });
}

test('the palette finds a command by what other editors call it', async ({ ajar, page }) => {
  await ajar.press('Mod+k');
  for (const [typed, found] of Object.entries({ circle: 'Ellipse', 'export pdf': 'Export', imag: 'Insert bitmap' })) {
    await page.getByRole('combobox', { name: 'Find a command' }).fill(typed);
    await expect(page.getByRole('option', { selected: true })).toContainText(found);
  }
});
