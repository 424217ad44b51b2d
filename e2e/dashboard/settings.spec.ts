import { COMMIT, finding } from './testing/buildReport.ts';
import { alert, button, confirm, copy, field, link, open, row } from './testing/steps.ts';
import { expect, test } from './testing/test.ts';

async function createKey(page, name, scope?) {
  await button(page, 'New key').click();
  const dialog = page.getByRole('dialog');
  await field(dialog, 'Name').fill(name);
  if (scope) await field(dialog, 'Scope').selectOption(scope);
  await button(dialog, 'Create key').click();
  const apiKey = await copy(page);
  await button(dialog, 'Done').click();
  return apiKey;
}

test('an API key reaches only its scope', async ({ page, team }) => {
  await team.mutate('projects.create', { slug: 'app' });
  await open(page, `${team.home}/settings/api-keys`);
  const wide = await createKey(page, 'Everything', 'All projects');
  const narrow = await createKey(page, 'Only the app', 'app');

  expect(await team.statusFor(wide, 'web')).toBe(200);
  expect(await team.statusFor(narrow, 'app')).toBe(200);
  expect(await team.statusFor(narrow, 'web')).toBe(404);
});

test('a project key is shown once, and works until its revocation is confirmed', async ({ page, team }) => {
  await open(page, `${team.project}/settings/api-keys`);
  const apiKey = await createKey(page, 'Nightly');
  await expect(row(page, 'Nightly')).toContainText('Never used');
  await button(page, 'New key').click();
  await expect(page.locator('body')).not.toContainText(apiKey);
  await button(page, 'Cancel').click();

  await button(row(page, 'Nightly'), 'Revoke').click();
  await button(page, 'Cancel').click();
  expect(await team.statusFor(apiKey)).toBe(200);

  await confirm(row(page, 'Nightly'), 'Revoke');
  await expect(page.getByText('Nightly')).toHaveCount(0);
  await expect(page.getByRole('region', { name: 'API keys' })).toBeFocused();
  expect(await team.statusFor(apiKey)).toBe(401);
});

test('a renamed organization shows in the header', async ({ page, team }) => {
  await open(page, `${team.home}/settings`);
  await field(page, 'Name').fill('Renamed');
  await button(page, 'Save changes').click();
  await expect(link(page.getByRole('banner'), 'Renamed')).toBeVisible();
});

test("a project's repository address is checked, and findings then link to it", async ({ page, team }) => {
  const report = await team.upload({ findings: [finding('cart.title')] });
  await open(page, `${team.project}/settings`);
  await expect(field(page, 'Default branch')).toHaveValue('main');

  await field(page, 'Repository address').fill('not an address');
  await button(page, 'Save changes').click();
  await expect(alert(page)).toContainText('That is not a repository address.');
  await field(page, 'Repository address').fill('https://code.example.com/acme/shop');
  await button(page, 'Save changes').click();
  await expect(page.getByText('Saved')).toBeVisible();

  await open(page, report);
  await expect(link(page, 'messages/de.json:7')).toHaveAttribute(
    'href',
    `https://code.example.com/acme/shop/blob/${COMMIT}/messages/de.json#L7`,
  );
});
