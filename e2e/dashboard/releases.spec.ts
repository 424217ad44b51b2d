import { samplePush, SHOP } from '#server/testing/sampleStrings.ts';
import { alert, button, confirm, field, link, open, region, row, signUp } from './testing/steps.ts';
import { expect, test } from './testing/test.ts';
import { violations } from './testing/violations.ts';

const STRINGS = {
  ...SHOP,
  bye: { en: 'Bye, {name}', de: 'Tschüss, {nmae}', 'zh-CN': '再见，{name}' },
  ['Unbreakable'.repeat(7)]: { en: '<b>Long</b>' },
};

async function push(team, strings, force = false) {
  const { apiKey } = await team.mutate('apiKeys.create', { project: 'web', name: 'Push' });
  const body = samplePush(strings, { locales: ['en', 'de', 'zh-CN', 'zh-TW'], force });
  await team.post(`/api/v1/projects/${team.slug}/web/push`, body, { 'x-api-key': apiKey });
}

async function served(team, locale, base = `${team.url}/cdn`) {
  const response = await fetch(`${base}/${team.slug}/web/${locale}/translations.json`);
  return response.ok ? response.json() : response.status;
}

async function expectAccessible(page) {
  expect(await violations(page)).toEqual([]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(375);
}

test.use({ viewport: { width: 375, height: 700 } });

test('a release is looked over, published and rolled back', async ({ page, team }) => {
  await push(team, STRINGS);
  await open(page, `${team.project}/releases`);
  const next = region(page, 'Next release');
  await expect(row(next, 'German')).toContainText(/2 added.*1 held back.*3 from a fallback/);
  await expect(row(region(page, 'Held back'), 'bye')).toContainText(/Tschüss.*fallback ships.*Bye, \{name\}/);
  await expect(link(region(page, 'Held back'), 'bye')).toHaveAttribute(
    'href',
    /editor\?language=de&key=bye$/,
  );

  await field(page, 'Note (optional)').fill('Launch');
  await page.keyboard.press('Enter');
  await expect(page.getByText('Release 1 is live')).toBeVisible();
  await expect(next).toContainText(/with 1 broken message held back.*Nothing new to publish/);

  await push(team, { 'cart.title': { en: 'Your cart', de: 'Ihr Korb' } }, true);
  await page.reload();
  await expect(next.locator('del, ins')).toHaveText(['Warenkorb', 'Korb']);
  await button(page, 'Publish').click();
  await expect(page.getByText('Release 2 is live')).toBeVisible();
  await expect.poll(() => served(team, 'de')).toMatchObject({ cart: { title: 'Ihr Korb' } });

  await button(page, 'Roll back to release 1').click();
  await expect(row(region(page, 'History'), 'Launch')).toContainText('Live');
  await expect(region(page, 'History')).toBeFocused();
  await expect(button(page, 'Restore release 2')).toBeVisible();
  await expect.poll(() => served(team, 'de')).toMatchObject({ cart: { title: 'Ihr Warenkorb' } });
  await expectAccessible(page);

  await link(page, 'Release 1').click();
  await expect(page).toHaveTitle(/^Release 1/);
  await expect(region(page, 'Held back')).toContainText(/would have broken.*Tschüss/);
  await expectAccessible(page);
});

test('settings reach the preview and block a publish, and a translator only reads', async ({
  page,
  team,
  visitor,
}) => {
  await push(team, STRINGS);
  await open(page, `${team.project}/settings/publishing`);
  await field(page, 'Minimum QA score').fill('99');
  await field(page, 'Language for a new chain').selectOption('zh-TW');
  await button(page, 'Add a chain').click();
  await page.getByLabel(/^Fallback 1 of/).selectOption('zh-CN');
  await button(page, 'Save changes').click();
  await expect(page.getByText('Saved')).toBeVisible();

  await page.getByRole('switch').click();
  const address = region(page, 'Preview channel').getByText('/cdn/_preview/');
  const first = await address.innerText();
  await expect.poll(() => served(team, 'zh-TW', first)).toMatchObject({ bye: '再见，{name}' });
  await confirm(region(page, 'Preview channel'), 'Replace the address');
  await expect(address).not.toHaveText(first);
  await expect.poll(() => served(team, 'zh-TW', first)).toBe(404);
  await expectAccessible(page);

  await link(page, 'Releases').click();
  await expect(alert(page)).toContainText(/German has a QA score of .*, below the minimum of 99/);
  await expect(button(page, 'Publish')).toBeDisabled();

  await visitor.goto(await team.invite({ role: 'translator' }));
  await signUp(visitor, 'Translator', `translator@${team.slug}.example.com`);
  await visitor.waitForURL(`**${team.home}`);
  await open(visitor, `${team.project}/releases`);
  await expect(visitor.getByRole('group', { name: 'Preview address' })).toContainText('/cdn/_preview/');
  await expect(button(visitor, 'Publish')).toHaveCount(0);
  await link(visitor, 'Release settings').click();
  await expect(field(visitor, 'Minimum QA score')).toBeDisabled();
  await expect(visitor.getByRole('switch')).toBeDisabled();
});
