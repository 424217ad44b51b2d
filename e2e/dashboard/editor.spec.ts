import {
  choose,
  ENGLISH,
  expect,
  findings,
  GERMAN,
  input,
  keyRow,
  keyRows,
  openKey,
  pane,
  save,
  showTab,
  test,
} from './testing/editor.ts';
import { alert, button, field, link, open, region, row } from './testing/steps.ts';

test('push, translate, a blocked placeholder, review, a source change, outdated, pull', async ({
  page,
  shop,
}) => {
  await shop.open(page);
  await button(page, '4 untranslated').click();
  await expect(keyRows(page)).toHaveCount(4);
  await expect(openKey(page)).toHaveText('cart.greeting');
  await expect(page.getByRole('tabpanel')).toContainText('src/Cart.tsx:8');

  await input(page).fill('Willkommen zurück, {Name}');
  await expect(row(findings(page), 'Placeholder mismatches')).toContainText('Blocks saving');
  await button(page, 'Save and next').click();
  await expect(alert(page)).toContainText('Not saved');
  await shop.run('pull');
  expect(shop.messages('de')).toEqual(GERMAN);

  await input(page).fill('Willkommen zurück, ');
  await button(page, 'Insert {name}').click();
  await expect(input(page).locator('[data-markup=placeholder]')).toHaveText('{name}');
  await expect(findings(page)).toBeHidden();
  await button(page, 'Save and next').click();
  await expect(openKey(page)).toHaveText('cart.items');
  await expect(page.getByText('4 of 7 translated')).toBeVisible();

  await keyRow(page, 'cart.greeting').click();
  await button(page, 'Mark reviewed').click();
  await expect(keyRow(page, 'cart.greeting')).toContainText('Reviewed');
  await button(page, 'Approve').click();
  await expect(keyRow(page, 'cart.greeting')).toContainText('Approved');

  shop.setMessages('en', { ...ENGLISH, greeting: 'Welcome home, {name}', checkout: 'Pay Now' });
  await shop.run('push');
  await shop.open(page, { outdated: 'true' });
  await expect(keyRows(page)).toHaveText([/cart.greeting.*Outdated/, /cart.checkout.*Outdated/]);
  await expect(pane(page).getByRole('deletion').first()).toHaveText('back');
  await expect(pane(page).getByRole('insertion').first()).toHaveText('home');
  await input(page).fill('Willkommen zu Hause, {name}');
  await button(page, 'Save and next').click();
  await expect(openKey(page)).toHaveText('cart.checkout');
  await button(page, 'Translation still fits').click();
  await expect(keyRows(page).filter({ hasText: 'Outdated' })).toHaveCount(0);

  await shop.run('pull');
  expect(shop.messages('de')).toEqual({ ...GERMAN, greeting: 'Willkommen zu Hause, {name}' });
});

test('a warning does not stop a save, and can be dismissed or fixed', async ({ page, shop }) => {
  await shop.open(page, { key: 'cart.title' });
  await save(page, 'Ihr  Einkaufskorb');
  await button(findings(page), 'Dismiss').click();
  await expect(findings(page)).toContainText('Dismissed');
  await button(findings(page), 'Bring back').click();
  await button(findings(page), 'Fix').click();
  await expect(findings(page)).toBeHidden();
  expect(await input(page).textContent()).toBe('Ihr Einkaufskorb');
});

test('a note in the code shows, and its length limit counts down', async ({ page, shop }) => {
  await shop.open(page, { key: 'cart.checkout' });
  await expect(pane(page)).toContainText('Starts the payment.');
  await expect(pane(page)).toContainText('12 of 16 characters');
  await input(page).fill('Jetzt kostenpflichtig zahlen');
  await expect(pane(page)).toContainText('28 of 16 characters');
  await expect(row(findings(page), 'Over the length limit')).toContainText('Blocks saving');
});

test('Arabic runs right to left, and a plural is previewed for each of its forms', async ({ page, shop }) => {
  await shop.open(page, { language: 'ar', key: 'cart.items' });
  await button(page, 'Insert {count, plural, …}').click();
  await page.keyboard.insertText('لا شيء');
  await expect(input(page)).toHaveText('{count, plural, zero {لا شيء} one {} two {} few {} many {} other {}}');
  await expect(input(page)).toHaveAttribute('lang', 'ar');
  await expect(input(page)).toHaveCSS('direction', 'rtl');
  const preview = region(page, 'Preview');
  await expect(preview.getByRole('term')).toHaveText(
    [0, 1, 2, 3, 11, 100].map((count) => `count = ${count}`),
  );
  await expect(preview.getByRole('definition').first()).toHaveText('لا شيء');

  await shop.open(page, { language: 'ar', key: 'cart.greeting' });
  await expect(input(page).locator('[data-markup]')).toHaveCSS('direction', 'ltr');
});

test('a list is translated item by item, and pulled as a list', async ({ page, shop }) => {
  await shop.open(page, { key: 'cart.steps' });
  await input(page).first().fill('„Wählen“');
  await input(page).last().fill('Zahlen');
  await button(page, 'Edit as one text').click();
  await expect(input(page)).toHaveText('["„Wählen“","Zahlen"]');
  await input(page).fill('["Wählen", ');
  await expect(findings(page)).toContainText('Blocks saving');
  await save(page, '["Wählen", "Zahlen"]');
  await shop.run('pull');
  expect(shop.messages('de').steps).toEqual(['Wählen', 'Zahlen']);
});

test('an earlier text is restored, and a comment is seen in every language', async ({ page, shop }) => {
  await shop.open(page, { key: 'cart.title' });
  await save(page, 'Ihr Korb');
  const history = await showTab(page, 'History');
  await expect(row(history, 'Ihr Warenkorb')).toContainText('Push by CI');
  await button(row(history, 'Ihr Warenkorb'), 'Restore').click();
  await expect(input(page)).toHaveText('Ihr Warenkorb');
  await expect(history.getByRole('listitem').first()).toContainText('Text restored');

  const comments = await showTab(page, 'Comments');
  await field(page, 'New comment').fill('Basket or <b>trolley</b>?');
  await button(page, 'Comment').click();
  await expect(keyRow(page, 'cart.title')).toContainText('1 comment');
  await field(page, 'Language').selectOption('ar');
  await expect(row(comments, 'Basket or <b>trolley</b>?')).toContainText('German');
  await button(comments, 'Delete').click();
  await button(page.getByRole('dialog'), 'Delete').click();
  await expect(comments).toContainText('No comments yet');
  await expect(row(await showTab(page, 'Languages'), 'German')).toContainText('Ihr Warenkorb');
});

test('a developer edits a source text, and adds, deletes and restores a key', async ({ page, shop }) => {
  await shop.open(page, { language: 'en', key: 'cart.title' });
  await save(page, 'Your basket');
  await field(page, 'Language').selectOption('de');
  await expect(keyRow(page, 'cart.title')).toContainText('Outdated');

  await button(page, 'Add key').click();
  const dialog = page.getByRole('dialog');
  await field(dialog, 'Key').fill('cart.title');
  await field(dialog, 'Source text').fill('Total');
  await button(dialog, 'Add key').click();
  await expect(alert(page)).toContainText('exists already');
  await field(dialog, 'Key').fill('cart.total');
  await button(dialog, 'Add key').click();
  await expect(openKey(page)).toHaveText('cart.total');
  await save(page, 'Summe');

  await choose(page, 'More for this key', 'Delete key');
  await expect(keyRows(page)).toHaveCount(0);
  await shop.open(page, { deleted: 'true' });
  await button(page, 'Restore key').click();
  await expect(button(page, 'Save and next')).toBeVisible();
  await shop.run('pull');
  expect(shop.messages('en')).toEqual({ ...ENGLISH, title: 'Your basket', total: 'Total' });
  expect(shop.messages('de').total).toBe('Summe');
});

test('a finding in a health report opens its key in its language', async ({ page, team, shop }) => {
  shop.setMessages('en', { ...ENGLISH, unpushed: 'Not pushed yet' });
  await shop.run('doctor', '--report');
  await open(page, team.project);
  await link(page, 'View findings').click();
  await field(page, 'Language').selectOption('ar');
  await expect(link(page, 'cart.greeting')).toHaveCount(0);
  await link(page, 'cart.checkout').click();
  await expect(openKey(page)).toHaveText('cart.checkout');
  await expect(field(page, 'Language')).toHaveValue('ar');

  await page.goBack();
  await link(page, 'cart.unpushed').click();
  await expect(page.getByText('This key is not in the editor')).toBeVisible();
  await button(page, 'Show all keys').click();
  await expect(keyRows(page)).toHaveCount(7);
});

test('an empty project says how to fill it', async ({ page, team }) => {
  await open(page, `${team.project}/editor`);
  await expect(page.getByRole('main')).toContainText(`localens push --project ${team.slug}/web`);
  await expect(link(page, 'Import files')).toHaveAttribute('href', new RegExp(`${team.project}/files$`));
});
