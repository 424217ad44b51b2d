import { expect, type Page } from '@playwright/test';

/** What the browser and the SDK log for each request to a CDN that is down. */
export const FAILED_REQUESTS = /Failed to load resource|\[localens\] Could not load/;

export const switcher = (page: Page) => page.locator('[data-better-locale-trigger]');
export const options = (page: Page) => page.getByRole('listbox').getByRole('option');

/** Presses the key again if the page was not yet hydrated. The first language then has the focus. */
export async function openSwitcher(page: Page): Promise<void> {
  await expect(async () => {
    if (!(await page.getByRole('listbox').isVisible())) await switcher(page).press('ArrowDown');
    await expect(page.getByRole('listbox')).toBeFocused({ timeout: 500 });
  }).toPass();
}

export async function pick(page: Page, name: string): Promise<void> {
  await openSwitcher(page);
  await options(page).filter({ hasText: name }).click();
}

/** The codes in the switcher, in alphabetical order. */
export async function offered(page: Page): Promise<string[]> {
  await openSwitcher(page);
  const texts = await options(page).allTextContents();
  await page.keyboard.press('Escape');
  return texts.map((text) => text.slice(-2).toLowerCase()).toSorted();
}
