import { button, heading, link, open, region } from './testing/steps.ts';
import { expect, test } from './testing/test.ts';
import { violations } from './testing/violations.ts';

test('one click makes a sample with real faults, which can be deleted again', async ({ page, team }) => {
  await open(page, `/orgs/${team.slug}/new`);
  await button(page, 'Try the sample project').click();
  await expect(heading(page)).toHaveText('Making the sample project');

  const tour = region(page, 'This is a sample project');
  await expect(tour).toBeVisible({ timeout: 60_000 });
  await expect(page.getByText('6 errors').first()).toBeVisible();
  expect(await violations(page)).toEqual([]);
  await expect(await page.request.get(`/cdn/${team.slug}/sample/ja/translations.json`)).toBeOK();

  await link(page, 'Fix a placeholder').click();
  await expect(page.getByText('header.welcome').first()).toBeVisible();
  await page.goBack();

  await tour.getByRole('button', { name: 'Delete sample' }).click();
  await page.getByRole('dialog').getByRole('button', { name: 'Delete sample' }).click();
  await expect(heading(page)).toHaveText('Projects');
  await expect(link(page, 'Freewheel (sample)')).toBeHidden();
});
