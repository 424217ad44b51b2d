import { expect, GERMAN, input, keyList, keyRow, keyRows, openKey, pane, test } from './testing/editor.ts';
import { alert, button, field, link, region } from './testing/steps.ts';

test('search, translate and review without the mouse', async ({ page, shop }) => {
  const { keyboard } = page;
  await shop.open(page);
  await keyboard.press('?');
  await expect(page.getByRole('dialog')).toContainText('Save and next');
  await keyboard.press('Escape');
  await expect(page.getByRole('dialog')).toBeHidden();

  await keyboard.press('j');
  await expect(openKey(page)).toHaveText('cart.greeting');
  await keyboard.press('e');
  await expect(input(page)).toBeFocused();
  await keyboard.type('Hej, jk/? ');
  await keyboard.press('Alt+1');
  await expect(input(page)).toHaveText('Hej, jk/? {name}');
  await keyboard.press('Alt+c');
  await expect(input(page)).toHaveText('Welcome back, {name}');
  await keyboard.press('Control+z');
  await expect(input(page)).toHaveText('Hej, jk/? {name}');
  await keyboard.press('Control+Enter');
  await expect(openKey(page)).toHaveText('cart.items');
  await expect(input(page)).toBeFocused();

  await keyboard.press('Escape');
  await expect(keyList(page)).toBeFocused();
  await keyboard.press('/');
  await keyboard.type('empty');
  await keyboard.press('Enter');
  await expect(keyRows(page)).toHaveCount(2);
  await expect(openKey(page)).toHaveText('cart.empty');
  await keyboard.press('a');
  await expect(keyRow(page, 'cart.empty')).toContainText('Approved');
  await expect(openKey(page)).toHaveText('cart.stillEmpty');

  await keyboard.press('Enter');
  const memory = region(page, 'Translation memory').getByRole('listitem').first();
  await expect(memory).toContainText(/\d\d% match/);
  await expect(memory.getByRole('insertion')).toHaveText('still');
  await keyboard.press('Alt+m');
  await keyboard.press('Alt+Enter');
  await expect(keyRow(page, 'cart.stillEmpty')).toContainText(new RegExp(`Reviewed.*${GERMAN.empty}`));
});

test('shortcuts wait while an input method composes', async ({ page, shop }) => {
  await shop.open(page, { key: 'cart.stillEmpty' });
  await input(page).click();
  const session = await page.context().newCDPSession(page);
  await session.send('Input.imeSetComposition', { text: 'から', selectionStart: 2, selectionEnd: 2 });
  await expect(keyRow(page, 'cart.stillEmpty')).toContainText('から');
  await page.keyboard.press('Escape');
  await expect(input(page)).toBeFocused();
  await session.send('Input.insertText', { text: '空' });
  await expect(input(page)).toHaveText('空');
});

test('unsaved text outlasts moving on, leaving, a reload and a lost connection', async ({ page, shop }) => {
  await shop.open(page);
  await input(page).fill('Ihr Korb');
  await page.keyboard.press('Alt+ArrowDown');
  await expect(keyRow(page, 'cart.title')).toContainText('Unsaved');
  await link(page, 'Reports').click();
  await expect(page).toHaveURL(/reports$/);
  await shop.open(page, { state: 'untranslated' });
  await button(page, '1 unsaved text').click();
  await expect(input(page)).toHaveText('Ihr Korb');

  await page.context().setOffline(true);
  await button(page, 'Save').click();
  await expect(alert(page).first()).toContainText('cannot be reached');
  await page.context().setOffline(false);
  await button(page, 'Save').click();
  await expect(pane(page).getByText('Draft')).toBeVisible();
  await expect(button(page, '1 unsaved text')).toBeHidden();
  await field(page, 'State').selectOption('Draft');
  await expect(keyRow(page, 'cart.title')).toContainText('Ihr Korb');
});
