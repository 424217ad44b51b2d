import { startSite } from '#server/crawler/testing/startSite.ts';
import { samplePush } from '#server/testing/sampleStrings.ts';
import { findings, keyRow, keyRows } from './testing/editor.ts';
import { button, field, link, open, region, row } from './testing/steps.ts';
import { expect, test } from './testing/test.ts';
import { violations } from './testing/violations.ts';

// The first two are only on the page that a script draws.
const STRINGS = {
  'deck.title': { en: 'Flight Deck', de: 'Flugdeck' },
  'deck.intro': {
    en: 'The Flight Deck lists every Smart Inbox.',
    de: 'Das Cockpit listet jeden intelligenten Posteingang auf.',
  },
  'home.title': { en: 'Skylark keeps your team in sync', de: 'Skylark hält Ihr Team auf dem Laufenden' },
};

test('a crawled term, once approved, flags a translation in the editor beside its screenshot', async ({
  page,
  team,
}) => {
  const site = await startSite();
  const { apiKey } = await team.mutate('apiKeys.create', { project: 'web', name: 'CI' });
  await team.post(`/api/v1/projects/${team.slug}/web/push`, samplePush(STRINGS), { 'x-api-key': apiKey });

  try {
    await open(page, `${team.project}/context`);
    expect(await violations(page)).toEqual([]);
    await field(page, 'Address').fill(site.url);
    await button(page, 'Analyze').click();
    await expect(page.getByText('Finished', { exact: true })).toBeVisible({ timeout: 60_000 });
  } finally {
    await site.stop();
  }
  await expect(row(region(page, 'Pages'), '/pricing')).toBeVisible();
  await expect(row(region(page, 'Pages'), '/app')).toContainText('2 keys');
  await expect(region(page, 'New terms').getByText('Smart Inbox', { exact: true })).toBeVisible();
  expect(await violations(page)).toEqual([]);
  const review = await link(page, /^Review \d+ terms$/).getAttribute('href');

  await link(page, 'Profile').click();
  await expect(field(page, 'Product')).toHaveValue(/Skylark/);
  expect(await violations(page)).toEqual([]);
  await link(page, 'Sources').click();
  await expect(region(page, 'History')).toContainText('4 pages');
  expect(await violations(page)).toEqual([]);

  await open(page, review);
  await page
    .getByRole('listbox', { name: 'Terms' })
    .getByText(/^Flight Deck$/i)
    .click();
  await button(region(page, 'Open term'), /^Edit/).click();
  await field(page, 'Approved in German').fill('Flugdeck');
  await button(page, 'Save and approve').click();

  await link(page, /^1 translation breaks the glossary/).click();
  await expect(keyRows(page)).toHaveCount(1);
  await keyRow(page, 'deck.intro').click();
  await expect(findings(page)).toContainText('Flugdeck');
  const screenshot = page.getByRole('img', { name: /^Screenshot of/ });
  await expect(screenshot).toBeVisible();
  await expect.poll(() => screenshot.evaluate((image) => image.naturalWidth)).toBeGreaterThan(0);
  await expect(page.getByRole('tabpanel', { name: 'Context' })).toContainText('/app');
});
