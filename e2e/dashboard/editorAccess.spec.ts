import {
  ENGLISH,
  expect,
  GERMAN,
  input,
  keyList,
  keyRow,
  openKey,
  save,
  showTab,
  test,
} from './testing/editor.ts';
import { button, field, open, region } from './testing/steps.ts';
import { violations } from './testing/violations.ts';

const LONG = 'Unbreakable'.repeat(9);

/** Leaves cart.title outdated and in conflict, with a finding. */
async function makeBusy(page, shop) {
  await shop.open(page, { key: 'cart.title' });
  await save(page, `Ihr  ${LONG}`);
  shop.setMessages('en', { ...ENGLISH, title: 'Your basket', [LONG]: `${LONG} <b>{name}</b>` });
  shop.setMessages('de', { ...GERMAN, title: 'Ihr Wagen' });
  await shop.run('push');
}

test.describe('in both themes', () => {
  test('every part of the editor passes axe', async ({ page, team, shop }) => {
    test.slow();
    async function check(part) {
      await expect(page.locator('[aria-busy=true]')).toHaveCount(0);
      expect.soft(await violations(page), part).toEqual([]);
    }
    await makeBusy(page, shop);
    await shop.open(page);
    await expect(page).toHaveTitle(/^Editor · .+ · Localens$/);
    await expect(region(page, 'Conflict')).toBeVisible();
    for (const tab of ['Context', 'Languages', 'History', 'Comments']) {
      await showTab(page, tab);
      await check(tab);
    }
    await keyRow(page, 'cart.items').click();
    await input(page).fill('{count, plural, one {# <b>Ding</b>} other {{x}}}');
    await field(page, 'Select all that match').click();
    await check('a plural with an error');
    for (const name of ['Actions', 'More for this key', 'Keyboard shortcuts', 'Add key']) {
      await button(page, name).click();
      await expect(page.locator('[role=menu], [role=dialog]')).toBeVisible();
      await check(name);
      await page.keyboard.press('Escape');
    }
    for (const filters of [
      { language: 'ar', key: 'cart.steps' },
      { language: 'xx', key: 'absent' },
    ]) {
      await shop.open(page, filters);
      await check(filters.key);
    }
    await team.mutate('projects.create', { slug: 'empty' });
    await open(page, `${team.home}/projects/empty/editor`);
    await check('an empty project');
  });
});

test('at 375 px, the list and a key take turns, and nothing scrolls sideways', async ({
  page,
  team,
  shop,
}) => {
  await makeBusy(page, shop);
  await page.setViewportSize({ width: 375, height: 700 });
  await shop.open(page);
  await keyRow(page, 'cart.checkout').click();
  await expect(openKey(page)).toHaveText('cart.checkout');
  await expect(keyList(page)).toBeHidden();
  await button(page, 'Back to the list').click();
  await expect(keyList(page)).toBeFocused();
  await expect(keyRow(page, 'cart.checkout')).toHaveAttribute('aria-current', 'true');

  // German has the longer words.
  const widest = () =>
    page.evaluate(() =>
      Math.max(...[...document.querySelectorAll('html, [data-key-pane]')].map((it) => it.scrollWidth)),
    );
  for (const key of ['cart.title', `cart.${LONG}`]) {
    await open(page, `/de${team.project}/editor?language=de&key=${key}`);
    expect(await widest()).toBe(375);
    await page.getByRole('listbox').getByRole('option').click();
    await expect(page.getByRole('textbox')).toBeVisible();
    expect(await widest()).toBe(375);
  }
});
