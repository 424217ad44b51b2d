import {
  choose,
  ENGLISH,
  expect,
  GERMAN,
  input,
  keyList,
  keyRow,
  keyRows,
  pane,
  save,
  showTab,
  test,
} from './testing/editor.ts';
import { alert, button, field, region, row } from './testing/steps.ts';

test('two people save one text, and neither loses theirs', async ({ page, shop, joinAs }) => {
  const colleague = await joinAs('translator');
  await shop.open(colleague, { key: 'cart.title' });
  await input(colleague).fill('Ihre Tasche');
  await shop.open(page, { key: 'cart.title' });
  await save(page, 'Ihr Korb');

  await button(colleague, 'Save').click();
  await expect(alert(colleague)).toContainText('Someone else saved first');
  await expect(region(colleague, 'Conflict')).toContainText(/Ihr Korb.*Colleague.*Ihre Tasche/);
  await button(colleague, 'Use this text').click();
  await expect(region(colleague, 'Conflict')).toBeHidden();
  await expect(input(colleague)).toHaveText('Ihre Tasche');
  await expect(button(row(await showTab(colleague, 'History'), 'Ihr Korb'), 'Restore')).toBeVisible();

  await expect(button(colleague, 'Approve')).toHaveCount(0);
  await field(colleague, 'Language').selectOption('en');
  await expect(input(colleague)).toHaveAttribute('aria-readonly', 'true');
});

test('a push that clashes with an edit is settled in the editor', async ({ page, shop }) => {
  await shop.open(page, { key: 'cart.title' });
  await save(page, 'Ihr Korb');
  shop.setMessages('de', { ...GERMAN, title: 'Ihr Wagen' });
  await shop.run('push');

  await shop.open(page);
  await choose(page, 'More filters', 'Conflict');
  await expect(keyRows(page)).toHaveCount(1);
  await expect(region(page, 'Conflict')).toContainText(/Push by CI.*Ihr Wagen/);
  await button(page, 'Keep the current text').click();
  await expect(region(page, 'Conflict')).toBeHidden();
  await shop.run('pull');
  expect(shop.messages('de').title).toBe('Ihr Korb');
});

test('a critical key needs a second, different approver', async ({ page, shop, joinAs }) => {
  await shop.open(page, { key: 'cart.checkout' });
  await choose(page, 'More for this key', 'Mark as critical');
  await expect(pane(page)).toContainText('two different people have to approve it');
  await button(page, 'Approve').click();
  await expect(pane(page)).toContainText('1 of 2 approvals, by you');
  await expect(button(page, 'Approve')).toBeDisabled();

  const colleague = await joinAs('reviewer');
  await shop.open(colleague, { critical: 'true' });
  await expect(pane(colleague)).toContainText('1 of 2 approvals');
  await button(colleague, 'Approve').click();
  await expect(keyRow(colleague, 'cart.checkout')).toContainText('Approved');
});

test('bulk actions take a selection, or all that match beyond the loaded rows', async ({ page, shop }) => {
  const many = (word) =>
    Object.fromEntries(Array.from({ length: 1100 }, (_, n) => [`row${n}`, `${word} ${n}`]));
  shop.setMessages('en', { ...ENGLISH, ...many('Shelf') });
  shop.setMessages('de', { ...GERMAN, ...many('Regal') });
  await shop.run('push');
  await shop.open(page);
  const result = page.getByRole('main').getByRole('status').first();

  await keyRow(page, 'cart.title').click({ modifiers: ['ControlOrMeta'] });
  await keyRow(page, 'cart.checkout').click({ modifiers: ['Shift'] });
  await expect(page.getByText('4 selected')).toBeVisible();
  await choose(page, 'Actions', 'Mark reviewed');
  await expect(result).toHaveText('2 changed · 2 untranslated');
  await expect(keyRows(page).filter({ hasText: 'Reviewed' })).toHaveCount(2);

  await expect(async () => {
    await keyList(page).evaluate((list) => list.scrollTo(0, list.scrollHeight));
    await expect(keyRow(page, 'cart.row1099')).toBeVisible({ timeout: 200 });
  }).toPass();
  expect(await keyRows(page).count()).toBeLessThan(40);

  await shop.open(page, { q: 'Regal' });
  for (const action of ['Approve', 'Delete keys']) {
    await field(page, 'Select all that match').click();
    await choose(page, 'Actions', action);
    await button(page.getByRole('dialog'), action).click();
    if (action === 'Approve') await expect(result).toHaveText('1,100 changed');
  }
  await expect(page.getByText('3 of 7 translated')).toBeVisible();

  await button(page, 'Look among deleted keys').click();
  await expect(keyRow(page, 'cart.row0')).toContainText('Approved');
  await keyList(page).press('x');
  await choose(page, 'Actions', 'Restore keys');
  await expect(page.getByText('4 of 8 translated')).toBeVisible();
});
