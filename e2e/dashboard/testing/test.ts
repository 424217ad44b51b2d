import { randomUUID } from 'node:crypto';
import type { Cookie, Page } from '@playwright/test';
import { expect, test as base } from '../../testing/test.ts';
import { PASSWORD, Team } from './Team.ts';

export { expect };

interface Fixtures {
  /** An organization of this test's own, with the project "web". `page` is signed in as its owner. */
  team: Team;
  /** A second browser, signed out. */
  visitor: Page;
}

interface WorkerFixtures {
  ownerCookies: Cookie[];
}

const OWNER = { email: 'owner@dashboard.example.com', password: PASSWORD };

/** Collects uncaught errors, messages that next-intl cannot find or format, and what the policy blocks. */
async function watchForProblems(page: Page): Promise<string[]> {
  const problems: string[] = [];
  // The event also tells of an `eval` whose error was caught, which the console does not.
  await page.addInitScript(() =>
    addEventListener('securitypolicyviolation', ({ effectiveDirective, blockedURI, sourceFile }) =>
      console.error(`CSP_VIOLATION ${effectiveDirective} ${blockedURI} ${sourceFile}`),
    ),
  );
  page.on('pageerror', (error) => problems.push(error.message));
  page.on('console', (message) => {
    if (/MISSING_MESSAGE|FORMATTING_ERROR|INVALID_MESSAGE|CSP_VIOLATION/.test(message.text()))
      problems.push(message.text());
  });
  return problems;
}

export const test = base.extend<Fixtures, WorkerFixtures>({
  ownerCookies: [
    async ({ sharedInstance, playwright }, provide) => {
      await sharedInstance.bootstrap({ ...OWNER, project: 'dashboard/web' });
      const request = await playwright.request.newContext({ baseURL: sharedInstance.url });
      await expect(
        await request.post('/api/auth/sign-in/email', {
          data: OWNER,
          headers: { origin: sharedInstance.url },
        }),
      ).toBeOK();
      await provide((await request.storageState()).cookies);
      await request.dispose();
    },
    { scope: 'worker' },
  ],

  baseURL: ({ sharedInstance }, provide) => provide(sharedInstance.url),

  page: async ({ page }, provide) => {
    const problems = await watchForProblems(page);
    await provide(page);
    expect(problems).toEqual([]);
  },

  team: async ({ page, sharedInstance, ownerCookies }, provide) => {
    await page.context().addCookies(ownerCookies);
    const slug = `team-${randomUUID().slice(0, 8)}`;
    const team = new Team({ url: sharedInstance.url, slug, email: OWNER.email, request: page.request });
    await provide(await team.create());
  },

  visitor: async ({ browser, baseURL }, provide) => {
    const context = await browser.newContext({ baseURL });
    const page = await context.newPage();
    const problems = await watchForProblems(page);
    await provide(page);
    await context.close();
    expect(problems).toEqual([]);
  },
});
