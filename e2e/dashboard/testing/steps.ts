import { expect, type Locator, type Page } from '@playwright/test';
import { PASSWORD } from './Team.ts';

type Scope = Page | Locator;

export const button = (scope: Scope, name: string | RegExp) =>
  scope.getByRole('button', { name, exact: true });
export const link = (scope: Scope, name: string | RegExp) => scope.getByRole('link', { name, exact: true });
export const field = (scope: Scope, label: string) => scope.getByLabel(label, { exact: true });
export const region = (page: Page, name: string) => page.getByRole('region', { name, exact: true });
export const row = (scope: Scope, text: string) => scope.getByRole('listitem').filter({ hasText: text });
export const heading = (page: Page) => page.getByRole('heading', { level: 1 });

/** Next.js keeps an alert of its own on every page, for announcing routes. */
export const alert = (page: Page) => page.locator('main, [role=dialog]').getByRole('alert');

/** Waits until the page has its heading, and nothing on it is loading. */
export async function settled(page: Page): Promise<void> {
  await expect(heading(page)).toBeVisible();
  await expect(page.locator('[aria-busy=true], [type=submit]:disabled')).toHaveCount(0);
}

export async function open(page: Page, path: string): Promise<void> {
  await page.goto(path);
  await settled(page);
}

export async function signIn(page: Page, email: string, password = PASSWORD): Promise<void> {
  await settled(page);
  await field(page, 'Email').fill(email);
  await field(page, 'Password').fill(password);
  await button(page, 'Sign in').click();
}

export async function signUp(page: Page, name: string, email: string): Promise<void> {
  await settled(page);
  await field(page, 'Name').fill(name);
  await field(page, 'Email').fill(email);
  await field(page, 'Password').fill(PASSWORD);
  await button(page, /^Create account/).click();
}

/** Clicks a row's button, then the same verb in the dialog that asks for confirmation. */
export async function confirm(scope: Locator, action: string): Promise<void> {
  await button(scope, action).click();
  await button(scope.page().getByRole('dialog'), action).click();
}

/** Clicks Copy, and returns what reached the clipboard. */
export async function copy(page: Page): Promise<string> {
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await button(page, 'Copy').click();
  await expect(button(page, 'Copied')).toBeVisible();
  return page.evaluate(() => navigator.clipboard.readText());
}
