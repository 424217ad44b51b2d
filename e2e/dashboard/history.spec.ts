import { finding } from './testing/buildReport.ts';
import { button, field, heading, link, open, region, row } from './testing/steps.ts';
import { expect, test } from './testing/test.ts';

const scoreChart = (page) => page.getByRole('application', { name: 'Health score over time' });
const metric = (page, name) => page.locator('dl', { hasText: name }).getByRole('definition');

test('the overview follows the branch and the period', async ({ page, team }) => {
  await team.upload({ score: 70, daysAgo: 400 });
  await team.upload({ score: 85, daysAgo: 20 });
  await team.upload({ score: 91, daysAgo: 10, findings: [finding('cart.title')] });
  await team.upload({ score: 60, branch: 'redesign' });

  await open(page, team.project);
  await expect(field(page, 'Branch')).toHaveValue('main');
  await expect(metric(page, 'Coverage')).toHaveText('91+6');
  await expect(metric(page, 'Errors')).toHaveText('1+1');
  await expect(metric(page, 'Code')).toHaveText('Skipped');
  await expect(scoreChart(page).locator('circle')).toHaveCount(3);

  await page.getByRole('radio', { name: '30 days' }).click();
  await expect(scoreChart(page).locator('circle')).toHaveCount(2);
  await page.getByRole('radio', { name: '7 days' }).click();
  await expect(page.getByText('No reports in this period')).toBeVisible();

  await field(page, 'Branch').selectOption('redesign');
  await expect(metric(page, 'Coverage')).toHaveText('60');
  await expect(page).toHaveURL(/period=7&branch=redesign/);
});

test("a point opens its report, and Better i18n's scores are a series of their own", async ({
  page,
  team,
}) => {
  const report = await team.upload({ score: 95, daysAgo: 2 });
  await team.uploadFromBetterI18n(55);

  await open(page, team.project);
  await expect(page.getByRole('list', { name: 'Scored by' }).getByRole('listitem')).toHaveText([
    'Localens',
    'Better i18n',
  ]);
  await expect(metric(page, 'Coverage')).toHaveText('95');

  const point = { position: { x: 60, y: 80 } };
  await scoreChart(page).hover(point);
  await expect(page.getByRole('tooltip')).toContainText('Localens95');
  await scoreChart(page).click(point);
  await expect(page).toHaveURL(`/en${report}`);
});

test('many languages fold away, least complete first, and each leads to its findings', async ({
  page,
  team,
}) => {
  const locales = 'ar bg cs da el es fi fr hu it ja cz de'.split(' ');
  await team.upload({ locales, findings: [finding('cart.title'), finding('cart.total', { locale: 'fr' })] });

  await open(page, team.project);
  const languages = region(page, 'Coverage per language').getByRole('listitem');
  await expect(languages).toHaveCount(12);
  await button(page, 'Show all 14').click();
  await expect(languages.last()).toContainText('Source language');

  await languages.first().getByRole('link').click();
  await expect(region(page, 'All findings').getByRole('listitem')).toHaveText([/cart\.title/]);
});

test('reports are paged and filtered, and two from different pages can be compared', async ({
  page,
  team,
}) => {
  await team.upload({ score: 50, daysAgo: 30, branch: 'legacy' });
  for (let daysAgo = 25; daysAgo > 0; daysAgo--) await team.upload({ daysAgo });
  const rows = page.getByRole('main').getByRole('listitem');

  await open(page, `${team.project}/reports`);
  await expect(rows).toHaveCount(25);
  await rows.first().getByRole('checkbox').check();
  await button(page, 'Next page').click();
  await row(page, 'legacy').getByRole('checkbox').check();
  await button(page, 'Previous page').click();
  await expect(rows).toHaveCount(25);
  await field(page, 'Branch').selectOption('legacy');
  await expect(rows).toHaveCount(1);

  await button(page, 'Compare 2/2').click();
  await expect(metric(page, 'Coverage')).toHaveText('90+40');
});

test('a comparison sorts findings into new, fixed and unchanged, for reports and for branches', async ({
  page,
  team,
}) => {
  const [kept, gone, added] = ['cart.kept', 'cart.gone', 'cart.added'].map((key) => finding(key));
  await team.upload({ score: 88, daysAgo: 2, findings: [kept, gone] });
  const report = await team.upload({ score: 86, daysAgo: 1, findings: [{ ...kept, line: 99 }, added] });
  await team.upload({ score: 100, branch: 'cleanup' });
  const shown = region(page, 'All findings').getByRole('code');

  await open(page, report);
  await link(page, 'Compare with previous').click();
  await expect(heading(page)).toHaveText('Compare');
  await expect(metric(page, 'Coverage')).toHaveText('86-2');
  await expect(shown).toHaveText(['cart.added']);
  await page.getByRole('radio', { name: 'Unchanged 1' }).click();
  await expect(shown).toHaveText(['cart.kept']);
  await page.getByRole('radio', { name: 'Fixed 1' }).click();
  await expect(shown).toHaveText(['cart.gone']);

  await field(page, 'Before').selectOption({ label: 'main' });
  await field(page, 'After').selectOption({ label: 'cleanup' });
  await expect(metric(page, 'Errors')).toHaveText('0-2');
  await expect(shown).toHaveText(['cart.added', 'cart.kept']);

  await button(page, 'Swap before and after').click();
  await expect(page.getByText('No findings were fixed')).toBeVisible();
});
