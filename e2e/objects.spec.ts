import { expect, test, type Ajar } from './support/ajar';
import { seriousFaults } from './support/axe';
import { drawingWith, group, square } from './support/squares';

const row = ({ page }: Ajar, name: string) => page.getByRole('treeitem', { name, exact: true });

/** The rows from the top, with a dot for each group round one and a star on those that are selected. */
const expectRows = ({ page }: Ajar, expected: string) =>
  expect
    .poll(() =>
      page
        .getByRole('treeitem')
        .evaluateAll((rows) =>
          rows
            .map(
              ({ ariaLevel, ariaLabel, ariaSelected }) =>
                '.'.repeat(Number(ariaLevel) - 1) + ariaLabel + (ariaSelected === 'true' ? '*' : ''),
            )
            .join(' '),
        ),
    )
    .toBe(expected);

async function openLetters(ajar: Ajar) {
  const objects = [square(0, 'E'), square(1, 'D'), group('G', square(2, 'C'), square(3, 'B')), square(4, 'A')];
  await ajar.open(drawingWith('letters', objects));
  await ajar.press('o');
  await expectRows(ajar, 'A G D E');
}

/** Drags a row to a share of the way down another, and keeps hold of it. */
async function dragRow(ajar: Ajar, from: string, to: string, share: number) {
  await row(ajar, from).hover();
  await ajar.page.mouse.down();
  const { x, y, width, height } = (await row(ajar, to).boundingBox())!;
  await ajar.page.mouse.move(x + width / 2, y + height * share, { steps: 4 });
}

test('rows say what was drawn, follow the selection and outline their object', async ({ ajar, page }) => {
  await ajar.press('o');
  await expect(page.getByText('What you draw is listed here.')).toBeVisible();
  await ajar.press('r');
  await ajar.drag([100, 100], [200, 180]);
  await ajar.press('e');
  await ajar.drag([300, 100], [420, 180]);
  await ajar.press('a');
  await ajar.drag([150, 140], [360, 140]);
  await ajar.press('t');
  await ajar.click([150, 300]);
  await ajar.type('Start');
  await ajar.click([500, 500]);
  await ajar.press('Escape');
  await ajar.click([125, 100]);
  await expectRows(ajar, 'Start Connector Ellipse Rectangle*');

  await row(ajar, 'Rectangle').hover();
  const plain = await ajar.canvas.screenshot();
  await row(ajar, 'Ellipse').hover();
  await expect.poll(async () => plain.equals(await ajar.canvas.screenshot())).toBe(false);
  expect(await seriousFaults(page)).toEqual([]);
});

test('the pointer selects one, a range or several, and drags them into and out of groups', async ({ ajar, page }) => {
  await openLetters(ajar);
  await row(ajar, 'A').click();
  await row(ajar, 'D').click({ modifiers: ['Shift'] });
  await expectRows(ajar, 'A* G* D* E');
  await row(ajar, 'G').click({ modifiers: ['ControlOrMeta'] });
  await dragRow(ajar, 'A', 'G', 0.5);
  await page.mouse.up();
  await expectRows(ajar, 'G .A* .D* .B .C E');
  await dragRow(ajar, 'C', 'E', 0.8);
  await page.mouse.up();
  await expectRows(ajar, 'G .A .D .B E C*');
  await dragRow(ajar, 'E', 'G', 0.1);
  await ajar.press('Escape');
  await page.mouse.up();
  await dragRow(ajar, 'G', 'D', 0.2);
  await page.mouse.up();
  await expectRows(ajar, 'G* .A .D .B E C');
  await ajar.press('Mod+z', 'Mod+z');
  expect((await ajar.save()).objects.map(({ description }) => description)).toEqual(['E', 'D', 'G', 'A']);
});

test('keys alone select, reorder, rename, tag and find', async ({ ajar, page }) => {
  await openLetters(ajar);
  await page.getByRole('tree').focus();
  await ajar.press('ArrowDown', 'ArrowDown', 'ArrowRight', 'ArrowRight', 'Shift+ArrowDown');
  await expectRows(ajar, 'A G .B* .C* D E');
  await ajar.press('ArrowLeft', 'Mod+End', 'Space');
  await expectRows(ajar, 'A G* .B .C D E*');
  await ajar.press('End', 'Alt+ArrowUp', 'Alt+ArrowRight', 'Alt+ArrowDown');
  await expectRows(ajar, 'A G .B .E* .C D');
  await ajar.press('Alt+ArrowLeft', 'F2');
  await ajar.type('Roof');
  await ajar.press('Enter', 'Shift+F2');
  await ajar.type('red tile!');
  await ajar.press('Enter');
  await expect(page.getByRole('alert')).toContainText('A tag cannot hold “!”');
  await ajar.press('Backspace', 'Enter', 'ArrowUp', 'F2');
  await ajar.type('Dropped');
  await ajar.press('Escape');
  await expectRows(ajar, 'A* Roof G .B .C D');
  expect((await ajar.save()).objects[2]).toMatchObject({ description: 'Roof', tag: 'red tile' });

  const find = page.getByRole('searchbox', { name: 'Find objects' });
  await find.fill('TILE rectangle');
  await expectRows(ajar, 'Roof');
  await find.fill('b');
  await expectRows(ajar, 'G .B');
  await ajar.press('Enter', 'ArrowLeft', 'ArrowLeft');
  await expectRows(ajar, 'G*');
  await ajar.press('ArrowRight', 'ArrowRight', 'Delete');
  await expect(page.getByText('No object matches.')).toBeVisible();
});

test('a long list keeps few rows in the page, and stands still during a drag', async ({ ajar, page }) => {
  await ajar.open(
    drawingWith(
      'many',
      Array.from({ length: 5000 }, (_, n) => square(n)),
    ),
  );
  await ajar.press('o');
  await row(ajar, 'Square 4999').dblclick();
  await ajar.type('Top');
  await row(ajar, 'Square 4998').click();
  await expect(row(ajar, 'Top')).toBeVisible();
  await ajar.press('End');
  await expect(row(ajar, 'Square 0')).toBeInViewport();
  expect(await page.getByRole('treeitem').count()).toBeLessThan(60);

  await ajar.press('r');
  await ajar.hover([100, 100]);
  await page.mouse.down();
  await ajar.hover([150, 150]);
  const changes = await page.getByRole('tree').evaluateHandle((tree) => {
    const records: MutationRecord[] = [];
    new MutationObserver((more) => records.push(...more)).observe(tree, {
      subtree: true,
      attributes: true,
      childList: true,
    });
    return records;
  });
  await ajar.hover([300, 300]);
  expect(await changes.evaluate(({ length }) => length)).toBe(0);
  await page.mouse.up();
  await expect(row(ajar, 'Rectangle')).toBeInViewport();
});
