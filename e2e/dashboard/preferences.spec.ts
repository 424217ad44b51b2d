import { finding } from './testing/buildReport.ts';
import { button, heading, open, region, row } from './testing/steps.ts';
import { expect, test } from './testing/test.ts';

async function choose(page, name) {
  await button(page, 'Account menu').click();
  await page.getByRole('menuitemradio', { name }).click();
}

test('switching to German keeps the page and its filters, and is remembered', async ({ page, team }) => {
  const report = await team.upload({ findings: [finding('cart.title')] });
  await open(page, `${report}?rule=missing-keys`);
  await choose(page, 'Deutsch');

  await expect(page).toHaveURL(`/de${report}?rule=missing-keys`);
  await expect(page).toHaveTitle('Bericht · web · Localens');
  await expect(page.locator('html')).toHaveAttribute('lang', 'de');
  await expect(region(page, 'Fehlende Schlüssel')).toContainText('1–1 von 1');
  await expect(page.getByText('1.200 Schlüssel, 3 Sprachen')).toBeVisible();

  await page.goto(team.project);
  await expect(row(page, 'Französisch')).toContainText('60 fehlen');
});

test.describe('in a German browser', () => {
  test.use({ locale: 'de-AT' });

  test('an address without a language opens in German, with its query', async ({ page }) => {
    await page.goto('/reset-password?token=abc');
    await expect(page).toHaveURL('/de/reset-password?token=abc');
    await expect(heading(page)).toHaveText('Neues Passwort wählen');
  });
});

test("the theme follows the system until one is chosen, and is set before the app's scripts load", async ({
  page,
  team,
}) => {
  const html = page.locator('html');
  await page.emulateMedia({ colorScheme: 'dark' });
  await open(page, team.home);
  await expect(html).toHaveCSS('color-scheme', 'dark');
  await choose(page, 'Light');
  await expect(html).toHaveCSS('color-scheme', 'light');

  await page.emulateMedia({ colorScheme: 'light' });
  await choose(page, 'Dark');
  await page.route('**/_next/**/*.js', (route) => route.abort());
  await page.reload();
  await expect(page.locator('body')).toHaveCSS('background-color', 'rgb(10, 10, 12)');
});
