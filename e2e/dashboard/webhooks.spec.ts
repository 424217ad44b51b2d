import { Webhook } from 'standardwebhooks';
import { startReceiver } from '#server/testing/webhookReceiver.ts';
import { button, open } from './testing/steps.ts';
import { expect, test } from './testing/test.ts';
import { violations } from './testing/violations.ts';

test('an admin adds a webhook, sees why a test failed, and redelivers it', async ({ page, team }) => {
  const receiver = await startReceiver((response) => response.writeHead(401).end('<b>Wrong secret</b>'));
  const dialog = page.getByRole('dialog');

  await open(page, `${team.project}/settings/webhooks`);
  await expect(page.getByText('No webhooks yet')).toBeVisible();
  await button(page, 'New webhook').click();
  await dialog.getByLabel('Address').fill(`http://[::1]:${receiver.port}`);
  await page.keyboard.press('Enter');
  await expect(dialog.getByRole('alert')).toContainText('LOCALENS_ALLOW_HOSTS');
  expect(await violations(page)).toEqual([]);
  await dialog.getByLabel('Address').fill(`${receiver.url}/${'unbreakable'.repeat(6)}`);
  await page.keyboard.press('Enter');
  await expect(dialog.getByText(/^whsec_/)).toBeVisible();
  await button(page, 'Done').click();

  await button(page, 'Send a test').click();
  await page.locator('summary', { hasText: 'HTTP 401' }).press('Enter');
  await expect(page.getByText('<b>Wrong secret</b>')).toBeVisible();
  expect(await violations(page)).toEqual([]);

  await button(page, 'Rotate secret').click();
  await dialog.getByRole('button', { name: 'Rotate secret' }).click();
  const secret = await dialog.getByText(/^whsec_/).innerText();
  await button(page, 'Done').click();
  receiver.answer = (response) => response.end();
  await button(page, 'Redeliver').click();
  await expect(page.locator('summary')).toHaveText([/Delivered/, /Failed/]);
  const { body, headers } = receiver.requests[1];
  expect(new Webhook(secret).verify(body, headers)).toEqual(JSON.parse(receiver.requests[0].body));
  receiver.stop();

  await button(page, 'Edit').click();
  await dialog.getByLabel('Rollback').uncheck();
  await button(page, 'Save changes').click();
  await expect(page.getByText('Publish, Mirror update')).toBeVisible();
  await page.getByRole('switch', { name: 'Send events' }).click();
  await expect(page.getByText('Off', { exact: true })).toBeVisible();
  await page.setViewportSize({ width: 375, height: 700 });
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(375);

  await button(page, 'Delete').click();
  await dialog.getByRole('button', { name: 'Delete' }).click();
  await expect(page.getByText('No webhooks yet')).toBeVisible();
});
