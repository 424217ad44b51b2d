import { AxeBuilder } from '@axe-core/playwright';
import { expect, type Page } from '@playwright/test';

/** What axe finds wrong with the page as it is now. */
export async function violations(page: Page): Promise<string[]> {
  // Next.js takes the title away for a moment when a page refreshes, so it is waited for instead.
  await expect(page).toHaveTitle(/\S/);
  // No page has frames, and the other mode opens a further tab for each check.
  const results = await new AxeBuilder({ page }).setLegacyMode().disableRules('document-title').analyze();
  return results.violations.map(({ id, nodes }) => `${id}: ${nodes.map(({ html }) => html).join(' ')}`);
}
