import { MODEL_KEY, startModelServer } from '#server/models/testing/startModelServer.ts';
import { button, open } from './testing/steps.ts';
import { expect, test } from './testing/test.ts';
import { violations } from './testing/violations.ts';

test('an admin connects a model, learns that the key is wrong, and corrects it', async ({ page, team }) => {
  const model = await startModelServer();
  const card = page.getByRole('region', { name: 'Language model' });
  const dialog = page.getByRole('dialog');
  const key = dialog.getByLabel('API key');

  await open(page, `${team.home}/settings/connections`);
  await card.getByRole('button', { name: 'Connect' }).click();
  await dialog.getByLabel('Provider').selectOption('openai-compatible');
  await dialog.getByLabel('Address').fill(model.url);
  await dialog.getByLabel('Full model').fill('full');
  await key.fill('a-wrong-key');
  expect(await violations(page)).toEqual([]);
  await key.press('Enter');
  await expect(card.getByRole('alert')).toContainText('did not accept the key');

  await button(page, 'Edit').click();
  await expect(key).toHaveValue('');
  await key.fill(MODEL_KEY);
  await key.press('Enter');
  await expect(card.getByRole('status')).toHaveText('The connection works.');
  expect(model.requests.map(({ apiKey }) => apiKey)).toEqual(['a-wrong-key', MODEL_KEY]);
  expect(await violations(page)).toEqual([]);
  model.stop();

  await button(page, 'Disconnect').click();
  await dialog.getByRole('button', { name: 'Disconnect' }).click();
  await expect(card.getByText('Not connected')).toBeVisible();
});
