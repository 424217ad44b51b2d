import type { BrowserContextOptions, Page } from '@playwright/test';
import { expect, test as base } from '../../testing/test.ts';
import { startNext } from './startNext.ts';
import { startVite } from './startVite.ts';

export { expect };

interface Fixtures {
  /** Starts both examples. They are stopped afterwards. */
  startApps: (settings: Parameters<typeof startNext>[0]) => Promise<{
    next: Awaited<ReturnType<typeof startNext>>;
    vite: Awaited<ReturnType<typeof startVite>>;
  }>;
  /** Opens an app in a new browser. Any error or warning there, of hydration too, fails the test. */
  visit: (url: string, options?: BrowserContextOptions & { allow?: RegExp }) => Promise<Page>;
}

export const test = base.extend<Fixtures>({
  // oxlint-disable-next-line no-empty-pattern -- Playwright reads a fixture's dependencies from this pattern.
  startApps: async ({}, provide) => {
    const started: { remove: () => Promise<void> }[] = [];
    await provide(async (settings) => {
      const next = await startNext(settings);
      started.push(next);
      const vite = await startVite(settings);
      started.push(vite);
      return { next, vite };
    });
    await Promise.all(started.map((app) => app.remove()));
  },

  visit: async ({ browser }, provide) => {
    const problems: string[] = [];
    const pages: Page[] = [];
    await provide(async (url, { allow, ...options } = {}) => {
      const page = await (await browser.newContext(options)).newPage();
      pages.push(page);
      page.on('pageerror', (error) => problems.push(`${page.url()}: ${error.message}`));
      page.on('console', (message) => {
        if (['error', 'warning'].includes(message.type()) && !allow?.test(message.text()))
          problems.push(`${page.url()}: ${message.text()} ${message.location().url}`);
      });
      await page.goto(url);
      return page;
    });
    await Promise.all(pages.map((page) => page.context().close()));
    expect(problems).toEqual([]);
  },
});
