import { COMMIT, finding, manyFindings } from './testing/buildReport.ts';
import { alert, button, field, link, open, region, row } from './testing/steps.ts';
import { expect, test } from './testing/test.ts';
import { violations } from './testing/violations.ts';

const MARKUP = '<img src=x onerror="document.title=1">';
const FINDINGS = [
  ...manyFindings(120),
  finding('cart.total', { rule: 'plural-forms', category: 'quality', severity: 'warning', locale: 'fr' }),
  finding('cart.note', { rule: 'from-a-newer-cli', category: 'quality', severity: 'info', message: MARKUP }),
];

const pager = (page) => page.getByRole('navigation', { name: 'Pages' });

test('findings are paged, and the page survives a reload and Back', async ({ page, team }) => {
  await open(page, await team.upload({ findings: FINDINGS }));
  await expect(pager(page)).toContainText('1–50 of 122');
  await expect(link(row(page, 'item.001'), 'messages/de.json:7')).toHaveAttribute(
    'href',
    `https://git.example.com/acme/web/blob/${COMMIT}/messages/de.json#L7`,
  );

  await button(page, 'Next page').click();
  await expect(row(page, 'item.051')).toBeInViewport();
  await button(page, 'Last page').click();
  await expect(page).toHaveURL(/page=3/);
  await page.reload();
  await expect(pager(page)).toContainText('101–122 of 122');
  await page.goBack();
  await expect(row(page, 'item.051')).toBeVisible();
});

test("a key's further languages open by keyboard, and each leads to the editor", async ({ page, team }) => {
  const findings = ['de', 'fr', 'pl'].map((locale) =>
    finding('cart.title', { locale, file: `messages/${locale}.json`, fingerprint: locale }),
  );
  await open(page, await team.upload({ findings }));
  await expect(pager(page)).toContainText('Rows 1–1 of 1, for 3 findings');
  await page.locator('summary', { hasText: 'And in 2 more languages' }).press('Enter');
  await expect(link(page, 'messages/pl.json:7')).toBeVisible();
  await expect(link(page, /^pl$/)).toHaveAttribute('href', /editor\?language=pl&key=cart\.title$/);
  expect(await violations(page)).toEqual([]);
});

test('search and filters narrow the findings, start at the first page, and live in the address', async ({
  page,
  team,
}) => {
  await open(page, `${await team.upload({ findings: FINDINGS })}?page=3`);
  await page.getByRole('searchbox').fill('CART.');
  await expect(pager(page)).toContainText('1–2 of 2');

  await field(page, 'Severity').selectOption('Warnings');
  await expect(page).toHaveURL(/search=CART\.&severity=warning$/);
  await page.reload();
  await expect(page.getByRole('searchbox')).toHaveValue('CART.');
  await expect(region(page, 'All findings').getByRole('listitem')).toHaveText([/cart\.total/]);

  await field(page, 'Language').selectOption('de');
  await button(page, 'Clear filters').click();
  await expect(pager(page)).toContainText('of 122');
  await expect(page.getByRole('searchbox')).toHaveValue('');
});

test('a category leads to its rules, known or not, and a message stays text', async ({ page, team }) => {
  await open(page, await team.upload({ findings: FINDINGS }));
  await button(page, 'Quality 2').click();
  await expect(region(page, 'Quality').getByRole('listitem')).toHaveCount(2);

  await button(page, 'Incomplete plurals 1').click();
  await expect(region(page, 'Incomplete plurals')).toContainText('A plural message lacks a form');
  await button(page, 'from-a-newer-cli 1').click();
  await expect(row(region(page, 'from-a-newer-cli'), 'cart.note')).toContainText(MARKUP);
});

test('a failed request says so, and trying again recovers', async ({ page, team }) => {
  const report = await team.upload({ findings: [] });
  await page.route('**/api/trpc/**', (route) => route.abort());
  await page.goto(report);
  await expect(alert(page)).toContainText('The server cannot be reached.');

  await page.unrouteAll();
  await button(page, 'Try again').click();
  await expect(page.getByText('This report has no findings')).toBeVisible();
});

test('an unknown report gets the not-found page', async ({ page, team }) => {
  for (const id of [crypto.randomUUID(), 'mistyped']) {
    await page.goto(`${team.project}/reports/${id}`);
    await expect(page.getByRole('heading', { name: 'Page not found' })).toBeVisible();
  }
});

test('a page that cannot be drawn gets the error page', async ({ page, team }) => {
  const report = await team.upload({ findings: [] });
  await page.route('**/api/trpc/**', (route) => {
    const procedures = new URL(route.request().url()).pathname.split(',');
    return route.fulfill({ json: procedures.map(() => ({ result: { data: {} } })) });
  });
  await page.goto(report);
  await expect(page.getByRole('heading', { name: 'Something went wrong' })).toBeVisible();
});

test("a workspace shows each package's score, and leads to its findings alone", async ({ page, team }) => {
  await team.upload({
    packages: ['apps/admin', 'apps/docs', 'apps/web'],
    findings: [
      finding('cart.title', { package: 'apps/web' }),
      finding('users.old', {
        package: 'apps/admin',
        rule: 'orphan-keys',
        category: 'structure',
        severity: 'warning',
      }),
    ],
  });
  await open(page, team.project);
  const packages = region(page, 'Packages');
  await expect(packages).toContainText('2 of 3 pass');
  await expect(packages.getByRole('listitem').first()).toContainText(/apps\/web.*1 error/);

  await link(packages, 'apps/admin').click();
  await expect(region(page, 'All findings').getByRole('listitem')).toHaveText([/users\.old/]);
  await expect(row(page, 'users.old')).toBeInViewport();
  await page.getByRole('combobox', { name: 'Package' }).selectOption('apps/docs');
  await expect(page.getByText('This package has no findings')).toBeVisible();
});
