import { writeFile } from 'node:fs/promises';
import { createCanvas } from '@napi-rs/canvas';
import { outlineBox } from '../src/geometry/outline';
import type { DrawingObject, Path } from '../src/model/objects';
import { toOutline } from '../src/model/pathGeometry';
import { ownTags, tiesOf } from '../src/model/ties';
import { expect, test, type Ajar, type Spot } from './support/ajar';
import { inspectorOf } from './support/inspector';

const near = (value: number) => expect.closeTo(value, 2);
const boxOf = (object: DrawingObject | undefined) => outlineBox(toOutline(object as Path));

async function draw(ajar: Ajar, key: string, from: Spot = [150, 150], to: Spot = [270, 230]) {
  await ajar.press(key);
  await ajar.drag(from, to);
}

async function write(ajar: Ajar, text: string) {
  await ajar.press('t');
  await ajar.click([200, 400]);
  await ajar.type(text);
  await ajar.press('Enter');
}

test('nothing out of date shows while a label is typed, and a scaled label can be set back', async ({ ajar, page }) => {
  const { enter, field } = inspectorOf(page);
  await write(ajar, 'Old');
  await expect(field('LaTeX text')).toHaveValue('Old');
  await ajar.press('Enter');
  await ajar.type('Much longer');
  for (const name of ['LaTeX text', 'Screen text', 'Width']) await expect(field(name)).toHaveValue('');
  await ajar.press('Enter');
  await expect(field('LaTeX text')).toHaveValue('Much longer');

  const width = await field('Width').inputValue();
  await expect(field('Label scale')).toBeHidden();
  await enter({ Width: '9cm' });
  await enter({ 'Label scale': '100' });
  await expect(field('Width')).toHaveValue(width);
});

test('an object is called what it was drawn as, and its hint offers only what works', async ({ ajar, page }) => {
  const heading = (name: string) => page.getByRole('heading', { name, exact: true });
  const hint = page.locator('#hint');
  await draw(ajar, 'r');
  await inspectorOf(page).enter({ Angle: '30' });
  await expect(heading('Rectangle')).toBeVisible();
  await expect(hint).toHaveText(/^Rectangle\. Enter gives it a label.*connected copy/);
  await draw(ajar, 'l', [400, 300], [500, 400]);
  await expect(heading('Line')).toBeVisible();
  await expect(hint).not.toContainText('connected copy');
});

test('fields take any unit, step, revert, and say what is wrong', async ({ ajar, page }) => {
  const { enter, field, role } = inspectorOf(page);
  await draw(ajar, 'r');
  await enter({ X: '1in', Y: '2,54', Width: '100bp', Height: '50 bp' });
  await expect(ajar.canvas).toBeFocused();
  await role('button', 'Keep proportions').click();
  await enter({ Width: '200bp' });

  await enter({ Height: 'tall' });
  await expect(page.getByRole('alert')).toHaveText('Type a length, such as 12 or 2.5cm.');
  await enter({ Height: '-1' });
  await expect(page.getByRole('alert')).toContainText('The least is');
  await ajar.press('Escape');
  await expect(field('Height')).toHaveValue('3.528');

  await field('X').click();
  await ajar.press('ArrowUp', 'Shift+ArrowUp');
  await expect(field('X')).toHaveValue('3.64');
  await ajar.press('Shift+ArrowDown', 'ArrowDown', 'Enter');
  expect(boxOf((await ajar.save()).objects[0])).toEqual({
    minX: near(72),
    minY: near(72),
    maxX: near(272),
    maxY: near(172),
  });

  await enter({ Angle: '30' });
  await expect(field('Angle')).toHaveValue('30');
  const { start, segments } = (await ajar.save()).objects[0] as Path;
  expect(segments[0]!.to.y - start.y).toBeCloseTo(-100);
});

test('what is typed goes to the selection that it was typed for, and differences show as mixed', async ({
  ajar,
  page,
}) => {
  const { enter, field } = inspectorOf(page);
  await draw(ajar, 'r');
  await draw(ajar, 'r', [350, 150], [450, 230]);
  await field('Stroke width').click();
  await ajar.type('3');
  await ajar.click([150, 170]);
  await expect(field('Stroke width')).toHaveValue('0.8');
  expect((await ajar.save()).objects).toMatchObject([0.8, 3].map((value) => ({ stroke: { width: { value } } })));

  await ajar.press('Mod+a');
  await expect(field('Stroke width')).toHaveAttribute('placeholder', 'Mixed');
  await enter({ 'Stroke width': '1mm' });
  const width = { value: 1, unit: 'mm' };
  expect((await ajar.save()).objects).toMatchObject([{ stroke: { width } }, { stroke: { width } }]);
});

test('a dragged control is one undo step', async ({ ajar, page }) => {
  const { enter, field, open, close } = inspectorOf(page);
  async function dragAcross(selector: string) {
    const { x, y, width, height } = (await page.locator(selector).first().boundingBox())!;
    await page.mouse.move(x + width / 2, y + height / 2);
    await page.mouse.down();
    await page.mouse.move(x + width / 2 + 30, y + height / 3, { steps: 6 });
    await page.mouse.up();
  }
  await draw(ajar, 'r');
  await enter({ X: '2' });
  await dragAcross('.field-prefix');
  await expect(field('X')).toHaveValue('3');

  await open('Stroke paint');
  for (const [control, name, before] of [
    ['[aria-label=Color]', 'Hex', '#000000'],
    ['.channel-slider', 'Opacity', '100'],
  ] as const) {
    await dragAcross(control);
    await expect(field(name)).not.toHaveValue(before);
    await ajar.press('Mod+z');
    await expect(field(name)).toHaveValue(before);
  }
  await close();
  await ajar.press('Mod+z');
  await expect(field('X')).toHaveValue('2');
});

test('paints keep their own model, and gradients have three colours', async ({ ajar, page }) => {
  const { enter, choose, pick, tick, role, open, close, expectAccessible } = inspectorOf(page);
  await draw(ajar, 'e');
  await open('Stroke paint');
  await choose({ 'Colour model': 'CMYK' });
  await role('button', 'red').click();
  await enter({ Black: '20', Opacity: '50' });
  await close();

  await open('Fill paint');
  await enter({ Hex: '00f' });
  await pick('Radial', 'Top left', 'End colour');
  await choose({ 'Colour model': 'Grey' });
  await enter({ Grey: '25' });
  await tick('Mid colour');
  await choose({ 'Colour model': 'HSB' });
  await enter({ Hue: '120' });
  await expect(page.getByRole('toolbar', { name: 'Recent' }).getByRole('button')).toHaveAccessibleName('#cc0000');
  await expectAccessible();
  expect((await ajar.save()).objects[0]).toMatchObject({
    line: { kind: 'cmyk', cyan: 0, magenta: 1, yellow: 1, black: near(0.2), alpha: 0.5 },
    fill: {
      kind: 'radial',
      from: 'nw',
      start: { kind: 'rgb', red: 0, blue: 1 },
      mid: { kind: 'hsb', hue: 120 },
      end: { kind: 'grey', grey: 0.25 },
    },
  });
});

test('the pen and the markers have every option', async ({ ajar, page }) => {
  const { enter, choose, pick, tick, unfold, role, open, close, expectAccessible } = inspectorOf(page);
  await page.emulateMedia({ colorScheme: 'dark' });
  await draw(ajar, 'l');
  await choose({ 'Dash pattern': 'Dotted' });
  await unfold('Dashes, caps and joins');
  await enter({ 'Dashes and gaps': '4bp 1,5bp', 'Dash offset': '2bp', 'Mitre limit': '4' });
  await pick('Square', 'Even-odd');

  await open('End marker');
  await expect(page.getByRole('radiogroup', { name: 'Kind of marker' }).getByRole('radio')).toHaveCount(107);
  await page.getByRole('searchbox', { name: 'Find a marker' }).pressSequentially('steal');
  await pick('Stealth');
  await unfold('More options');
  await enter({
    'Marker size': '3mm',
    'Marker width': '2',
    Repeat: '2',
    'Fixed angle': '90',
    Offset: '1',
    'Repeat offset': '6',
  });
  await tick('Reverse');
  await expectAccessible();
  await open('Marker paint');
  await role('button', 'blue').click();
  await close();
  await open('Composite marker');
  await pick('Bar');
  await tick('Overlay');
  expect((await ajar.save()).objects[0]).toMatchObject({
    stroke: {
      dash: { lengths: [near(4), near(1.5)], offset: near(2) },
      cap: 'square',
      mitreLimit: 4,
      fillRule: 'evenodd',
      endMarker: {
        type: 94,
        size: { value: 3, unit: 'mm' },
        width: { value: 2 },
        repeat: 2,
        reversed: true,
        angle: { value: -90, unit: 'deg' },
        offset: { value: 1 },
        repeatOffset: { value: 6 },
        paint: { blue: 1 },
        composite: { type: 6, overlay: true },
      },
    },
  });
});

test('a label has its words, fonts, anchor and outline', async ({ ajar, page }) => {
  const { enter, field, choose, pick, tick, unfold, role, open, expectAccessible } = inspectorOf(page);
  await write(ajar, '\\unheardof');
  await expect(page.getByRole('region', { name: 'Text' })).toContainText('Shown as plain text');
  await enter({ 'LaTeX text': '$\\alpha$' });
  await expect(field('Screen text')).toHaveValue('α');
  await enter({ 'Screen text': 'alpha', 'LaTeX text': '$\\alpha_1$' });
  await choose({ 'Font family': 'Sans serif', 'Font series': 'Bold', 'Font size': 'Large (14.4 pt)' });
  await pick('Top right');
  await tick('Outline the letters');
  await unfold('Declarations', 'Screen font');
  await enter({ 'Shape declaration': '\\itshape\\relax', 'Screen font family': 'Optima' });
  await expectAccessible();
  await open('Outline fill');
  await role('button', 'white').click();
  expect((await ajar.save()).objects[0]).toMatchObject({
    text: 'alpha',
    latex: {
      text: '$\\alpha_1$',
      family: '\\sffamily',
      series: '\\bfseries',
      shape: '\\itshape\\relax',
      size: '\\Large',
      hAlign: 'right',
      vAlign: 'top',
    },
    font: { family: 'Optima', weight: 'bold', shape: 'italic', size: { value: near(14.4) } },
    outline: { fill: { red: 1, green: 1, blue: 1 } },
  });
});

test('constructions have their values, and too many copies are refused', async ({ ajar, page }) => {
  const { enter, field, choose, tick, unfold, role, expectAccessible } = inspectorOf(page);
  await draw(ajar, 'l');
  await write(ajar, 'along');
  await ajar.press('Mod+a');
  await ajar.command('Put text on path');
  await unfold('Letters and delimiters');
  await enter({
    'Offset along the path': '5bp',
    'Raise above the path': '2bp',
    'Scale of letters X': '2',
    'Left delimiter': '<',
  });
  await tick('Show the path');
  await ajar.command('Add symmetry');
  await choose({ 'Join the halves': 'Curve', 'Close the halves': 'Line' });
  await ajar.command('Add rotational pattern');
  await enter({ Copies: '9999999' });
  await expect(page.getByRole('alert')).toContainText('too large');
  await enter({ Copies: '11', 'Anchor X': '300bp' });
  await expect(field('Angle between copies')).toHaveValue('-30');
  await tick('Show original');
  await expectAccessible();
  const textPath = { showPath: true, delimiters: ['<', '|'], transform: [2, 0, 0, 1, near(5), near(2)] };
  expect((await ajar.save()).objects).toMatchObject([
    {
      replicas: 11,
      anchor: { x: near(300) },
      showOriginal: false,
      shape: { join: { kind: 'curve' }, close: { kind: 'line' }, shape: textPath },
    },
  ]);

  await role('button', 'Release').click();
  await ajar.command('Add scaled pattern');
  await enter({ 'Scale Y': '0,5', 'Adjust Y': '1in' });
  expect((await ajar.save()).objects).toMatchObject([{ kind: 'scaled', scaleY: 0.5, adjust: { y: near(72) } }]);
  await role('button', 'Release').click();
  await ajar.command('Add spiral pattern');
  await enter({ 'Distance between turns': '1in', 'Angle between copies': '45' });
  expect((await ajar.save()).objects).toMatchObject([{ kind: 'spiral', distance: near(72), angle: { value: -45 } }]);
});

test('diagram parts have their routes, sides and radii', async ({ ajar, page }) => {
  const { enter, choose, pick, role, expectAccessible } = inspectorOf(page);
  await draw(ajar, 'u');
  await enter({ Radius: '9bp' });
  await draw(ajar, 'r', [450, 350], [550, 420]);
  await draw(ajar, 'a', [220, 180], [490, 395]);
  await pick('Bent connector');
  await enter({ Bend: '-45' });
  await choose({ 'Starts at': 'Bottom', 'Ends at': 'Left' });
  await expectAccessible();
  expect((await ajar.save()).objects.map(tiesOf)).toMatchObject([
    { preset: { size: 9 } },
    {},
    { route: { kind: 'bent', angle: -45 }, from: { side: 's' }, to: { side: 'w' } },
  ]);
  await role('button', 'Detach').click();
  expect(tiesOf((await ajar.save()).objects[2]!).from).toBeNull();
});

test('a point is placed by its coordinates, and an object is named, tagged and made a grid', async ({ ajar, page }) => {
  const { enter, tick, unfold, role, expectAccessible } = inspectorOf(page);
  await draw(ajar, 'r');
  await ajar.press('Shift+Enter');
  await ajar.click([150, 150]);
  await enter({ 'Position X': '1in', 'Position Y': '0.5in' });
  await unfold('Details');
  await enter({ Description: 'Roof', Tags: 'a_b' });
  await expect(page.getByRole('alert')).toContainText('cannot hold “_”');
  await enter({ Tags: 'roof v1.2' });
  await expectAccessible();
  await tick('Clip what lies above');
  await role('button', 'Use as grid').click();
  const { picture, objects } = await ajar.save();
  expect(objects[0]).toMatchObject({ description: 'Roof', start: { x: near(72), y: near(36) } });
  expect(ownTags(objects[0]!)).toEqual(['roof', 'v1.2', picture.clipTag]);
  expect(picture.settings.grid.kind).toBe('path');
});

test('a bitmap has its link and its LaTeX command', async ({ ajar, page }) => {
  const { enter, expectAccessible } = inspectorOf(page);
  const file = test.info().outputPath('photo.png');
  await writeFile(file, createCanvas(40, 30).toBuffer('image/png'));
  await ajar.choose('i', file);
  await enter({ 'LaTeX path': 'figures/photo', 'LaTeX command': '\\pgfimage', Link: 'other.png' });
  await expect(page.getByRole('region', { name: 'Linked file' })).toContainText('other.png is missing');
  await expectAccessible();
  expect((await ajar.save()).objects).toMatchObject([
    { filename: 'other.png', latexPath: 'figures/photo', latexCommand: '\\pgfimage' },
  ]);
});

test('a tool draws in the style that was set for it', async ({ ajar, page }) => {
  const { enter, choose, expectAccessible } = inspectorOf(page);
  await ajar.press('y');
  await enter({ Sides: '5', 'Stroke width': '2' });
  await expectAccessible();
  await ajar.drag([200, 200], [260, 200]);
  await ajar.press('t');
  await choose({ 'Font shape': 'Italic' });
  await ajar.click([200, 400]);
  await ajar.type('word');
  await choose({ 'Font series': 'Bold' });
  expect((await ajar.save()).objects).toMatchObject([
    { segments: { length: 5 }, stroke: { width: { value: 2 } } },
    { text: 'word', latex: { shape: '\\itshape', series: '\\bfseries' } },
  ]);
});

test('the document has its paper, unit, grid and file settings', async ({ ajar, page }) => {
  const { enter, choose, pick, tick, unfold, expectAccessible } = inspectorOf(page);
  await choose({ Paper: 'B5', Unit: 'Inches (in)', 'Kind of grid': 'Radial' });
  await pick('Landscape');
  await unfold('File', "For FlowframTk's window");
  await enter({ 'Normal font size': '12', 'Grid spacing': '8mm', 'Grid divisions': '2', Spokes: '16' });
  await enter({ 'Description of the drawing': 'A plan', 'Clip tag': 'mask', 'Size of handles': '6' });
  await tick('Centre on the page', 'Lock to grid');
  await expectAccessible();
  expect((await ajar.save()).picture).toMatchObject({
    storageUnit: 'in',
    clipTag: 'mask',
    tex: { normalSize: 12 },
    root: { description: 'A plan' },
    settings: {
      paper: { name: 'b5', landscape: true },
      grid: { kind: 'radial', unit: 'mm', major: 8, minor: 2, spokes: 16, pageCentred: false },
      lockGrid: true,
      pointSize: { value: 6 },
    },
  });

  await enter({ 'Paper width': '4', 'Paper height': '3' });
  await choose({ 'Settings that the file stores': 'Paper only' });
  expect((await ajar.save()).picture).toMatchObject({
    settingsMode: 'paper',
    settings: { paper: { kind: 'custom', width: near(288), height: near(216) } },
  });
});

test('the inspector can be worked by keys alone', async ({ ajar, page }) => {
  const { field, role } = inspectorOf(page);
  await draw(ajar, 'l');
  await field('Stroke width').focus();
  await ajar.press('Tab', 'Tab', 'Tab', 'Tab', 'Enter');
  await expect(page.getByRole('dialog', { name: 'End marker' })).toBeFocused();
  await ajar.press('Tab', 'Tab', 'Tab');
  await page.keyboard.press('ArrowRight', { delay: 50 });
  await ajar.press('Tab');
  await ajar.type('99');
  await ajar.press('Escape');
  await expect(field('Marker size')).toHaveValue('5');
  await ajar.press('Escape');
  await expect(role('button', 'End marker: Stealth')).toBeFocused();
});
