import { finding, manyFindings } from './testing/buildReport.ts';
import { button, open } from './testing/steps.ts';
import { expect, test } from './testing/test.ts';
import { violations } from './testing/violations.ts';

// Names that cannot wrap are what breaks a narrow layout.
const LONG = 'Unbreakable'.repeat(7);

/** Fills the organization, and returns every page of the dashboard. */
async function preparePages(team) {
  await team.mutate('organizations.rename', { name: LONG });
  await team.mutate('projects.create', { slug: 'empty', name: LONG });
  await team.mutate('apiKeys.create', { name: LONG, project: 'empty' });
  await team.invite({ role: 'admin', email: `${LONG.slice(0, 60)}@example.com` });
  await team.upload({ score: 72, daysAgo: 3, findings: manyFindings(3) });
  await team.upload({ score: 100, daysAgo: 2, branch: LONG });
  await team.uploadFromBetterI18n(55);
  const warning = finding(LONG, { rule: LONG, severity: 'warning', file: `${LONG}.json`, locale: LONG });
  const report = await team.upload({
    packages: ['apps/web', LONG],
    locales: ['de', LONG],
    findings: [warning, ...manyFindings(55)],
  });
  const invitation = await team.invite({ role: 'developer' });
  const device = await team.post('/api/auth/device/code', { client_id: 'localens-cli' });
  const { home, project } = team;

  return {
    signedIn: [
      '/account',
      '/device',
      `/device?user_code=${device.user_code}`,
      '/new',
      invitation,
      home,
      `${home}/new`,
      ...['', '/members', '/api-keys', '/usage', '/webhooks', '/audit-log'].map(
        (path) => `${home}/settings${path}`,
      ),
      ...['', '/reports', '/compare'].flatMap((path) => [project + path, `${home}/projects/empty${path}`]),
      `${project}/settings`,
      `${project}/settings/api-keys`,
      `${project}/settings/integrations`,
      report,
      `${report}?rule=${LONG}`,
    ],
    signedOut: [
      '/sign-in',
      '/sign-up',
      '/forgot-password',
      '/reset-password?token=x',
      invitation,
      '/invite/x',
      '/unsubscribe/x',
      '/nowhere',
    ],
  };
}

async function visitEveryPage(page, team, locale, check) {
  const { signedIn, signedOut } = await preparePages(team);
  for (const paths of [signedIn, signedOut]) {
    for (const path of paths) {
      await open(page, `/${locale}${path}`);
      await check(path);
    }
    await page.context().clearCookies();
  }
}

test.describe('in both themes', () => {
  test('every page has a title and passes axe', async ({ page, team }) => {
    test.slow();
    await visitEveryPage(page, team, 'en', async (path) => {
      await expect.soft(page, path).toHaveTitle(/^.+ · Localens$/);
      expect.soft(await violations(page), path).toEqual([]);
    });
  });

  test('open menus and dialogs pass axe', async ({ page, team }) => {
    await open(page, `${team.home}/settings/members`);
    for (const name of ['Account menu', 'Switch organization', /^Role of/, 'Leave', 'Invite someone']) {
      await button(page, name).click();
      await expect(page.locator('[role=menu], [role=dialog]')).toBeVisible();
      expect.soft(await violations(page), String(name)).toEqual([]);
      await page.keyboard.press('Escape');
    }
  });
});

test.describe('at 375 px', () => {
  test.use({ viewport: { width: 375, height: 700 } });

  // German has the longer words.
  test('no page scrolls sideways', async ({ page, team }) => {
    test.slow();
    await visitEveryPage(page, team, 'de', async (path) => {
      expect.soft(await page.evaluate(() => document.documentElement.scrollWidth), path).toBe(375);
    });
  });
});
