import type { Page } from '@playwright/test';
import { expect } from './ajar';
import { seriousFaults } from './axe';

/** Works the inspector's controls, and those of its popovers, by their names. */
export function inspectorOf(page: Page) {
  const field = (name: string) => page.getByRole('textbox', { name, exact: true }).last();
  const role = (kind: 'button' | 'radio' | 'checkbox' | 'combobox', name: string) =>
    page.getByRole(kind, { name, exact: true }).last();
  return {
    field,
    role,
    async enter(values: Record<string, string>) {
      for (const [name, text] of Object.entries(values)) {
        await field(name).click();
        await page.keyboard.press('ControlOrMeta+a');
        await page.keyboard.type(text);
        await page.keyboard.press('Enter');
      }
    },
    async choose(values: Record<string, string>) {
      for (const [name, label] of Object.entries(values)) await role('combobox', name).selectOption({ label });
    },
    async pick(...names: string[]) {
      for (const name of names) await role('radio', name).click();
    },
    async tick(...names: string[]) {
      for (const name of names) await role('checkbox', name).click();
    },
    async unfold(...titles: string[]) {
      for (const title of titles) await page.locator('summary').getByText(title, { exact: true }).click();
    },
    open: (name: string) => page.getByRole('button', { name: `${name}:` }).click(),
    close: () => role('button', 'Close').click(),
    async expectAccessible() {
      expect(await seriousFaults(page, '.inspector, .popover')).toEqual([]);
    },
  };
}
