import { AxeBuilder } from '@axe-core/playwright';
import type { Page } from '@playwright/test';

/** What axe finds wrong with the page as it is now. */
export async function violations(page: Page): Promise<string[]> {
  // No page has frames, and the other mode opens a further tab for each check.
  const results = await new AxeBuilder({ page }).setLegacyMode().analyze();
  return results.violations.map(({ id, nodes }) => `${id}: ${nodes.map(({ html }) => html).join(' ')}`);
}
