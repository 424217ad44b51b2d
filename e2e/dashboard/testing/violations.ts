import { readFileSync } from 'node:fs';
import { expect, type Page } from '@playwright/test';
import type Axe from 'axe-core';

declare const axe: typeof Axe;

const AXE = readFileSync(new URL(import.meta.resolve('axe-core/axe.min.js')), 'utf8');

/** A theme changes only colours, so the second one needs only these rules. */
const COLOUR_RULES = ['color-contrast', 'link-in-text-block'];

async function runAxe(page: Page, options: Axe.RunOptions): Promise<string[]> {
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(AXE);
  return page.evaluate(async (chosen) => {
    const results = await axe.run({ ...chosen, resultTypes: ['violations'], preload: false });
    return results.violations.map(({ id, nodes }) => `${id}: ${nodes.map(({ html }) => html).join(' ')}`);
  }, options);
}

async function switchTheme(page: Page, colorScheme: 'light' | 'dark'): Promise<void> {
  await page.emulateMedia({ colorScheme });
  // The examples follow the system by CSS alone, and have no such attribute.
  await page.waitForFunction(
    (theme) => (document.documentElement.dataset.theme ?? theme) === theme,
    colorScheme,
  );
}

/** What axe finds wrong with the page as it is now, in the light theme and in the dark. */
export async function violations(page: Page): Promise<string[]> {
  // Next.js takes the title away for a moment when a page refreshes, so it is waited for instead.
  await expect(page).toHaveTitle(/\S/);
  await switchTheme(page, 'dark');
  const inDark = await runAxe(page, { runOnly: COLOUR_RULES });
  await switchTheme(page, 'light');
  const inLight = await runAxe(page, { rules: { 'document-title': { enabled: false } } });
  return [...inLight, ...inDark.map((violation) => `in the dark, ${violation}`)];
}
