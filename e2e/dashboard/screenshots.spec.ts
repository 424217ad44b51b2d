import { expect, openKey, test } from './testing/editor.ts';
import { alert, button, link } from './testing/steps.ts';
import { violations } from './testing/violations.ts';

test('a screenshot is uploaded for a string, marked, and found in the gallery', async ({ page, shop }) => {
  await shop.open(page, { key: 'cart.title' });
  const upload = (name, buffer) =>
    page.locator('input[type=file]').setInputFiles({ name, buffer, mimeType: 'image/png' });
  await upload('notes.png', Buffer.from('Not an image'));
  await expect(alert(page)).toContainText('notes.png was not uploaded. That is not a PNG');

  await upload('Cart.png', await page.screenshot());
  const dialog = page.getByRole('dialog', { name: 'Cart' });
  const mark = button(page, 'Box of cart.title');
  const { x, y } = await dialog.getByRole('img').boundingBox();
  const saved = () => page.waitForResponse(/screenshots\.placeKey/);
  await page.mouse.move(x + 100, y + 100);
  await page.mouse.down();
  await page.mouse.move(x + 300, y + 140);
  await Promise.all([saved(), page.mouse.up()]);
  const drawn = await mark.evaluate((element) => parseFloat(element.style.left));
  await Promise.all([saved(), mark.press('ArrowRight')]);
  expect(await violations(page)).toEqual([]);

  await link(dialog, 'All its strings').click();
  await expect(page.getByRole('heading', { name: '1 string' })).toBeVisible();
  expect(await mark.evaluate((element) => parseFloat(element.style.left))).toBeGreaterThan(drawn);
  await page.getByRole('searchbox').fill('pay now');
  await button(page, /^Pay now/).click();
  await expect(button(page, 'Add a box')).toBeVisible();
  expect(await violations(page)).toEqual([]);

  await button(page, 'All screenshots').click();
  await expect(page.getByText('2 strings')).toBeVisible();
  await link(page, 'Cart').click();
  await link(page, 'Open cart.checkout in the editor').click();
  await expect(openKey(page)).toHaveText('cart.checkout');
  await expect(page.getByRole('img', { name: 'Screenshot of Cart' })).toHaveJSProperty('naturalWidth', 1280);
});
