import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { runCommand } from '../testing/instance.ts';
import {
  alert,
  button,
  copy,
  field,
  heading,
  link,
  open,
  region,
  row,
  settled,
  signUp,
} from './testing/steps.ts';
import { expect, test } from './testing/test.ts';

test('a new user gets from sign-up to a first report with the copied command', async ({
  page,
  createInstance,
}) => {
  test.slow();
  const instance = await (await createInstance()).start();
  const shop = join(instance.scratch, 'shop');
  cpSync(join(import.meta.dirname, 'fixtures/shop'), shop, { recursive: true });

  await page.goto(instance.url);
  await expect(page.getByText('The first account is this server’s operator.')).toBeVisible();
  await signUp(page, 'Owner', 'owner@example.com');

  await expect(heading(page)).toHaveText('New organization');
  await settled(page);
  await field(page, 'Name').fill('Acme Inc.');
  await expect(field(page, 'Slug')).toHaveValue('acme-inc');
  await button(page, 'Create organization').click();

  await expect(heading(page)).toHaveText('New project');
  await field(page, 'Name').fill('Shop');
  await button(page, 'Create project').click();

  await button(page, 'Create key and show command').click();
  const command = await copy(page);
  expect(command.replaceAll(instance.url, 'ORIGIN')).toMatch(
    /^npx --yes ORIGIN\/downloads\/\S+\.tgz doctor --report --api-url ORIGIN --project acme-inc\/shop --api-key \S+$/,
  );
  const run = await runCommand('sh', ['-c', command], { cwd: shop, env: instance.cliEnv });
  expect(run.status, run.stderr).toBe(0);

  // Without a reload.
  await expect(heading(page)).toHaveText('Overview');
  await expect(row(region(page, 'Coverage per language'), 'German')).toContainText('1 missing');

  await link(page, 'View findings').click();
  const findings = region(page, 'All findings');
  await expect(row(findings, 'cart.greeting')).toContainText('{customer}');
  await expect(row(findings, 'cart.checkout')).toContainText('Missing keys');
  await expect(row(findings, 'Free shipping on every order')).toContainText('src/Cart.tsx:9');

  await button(page, 'Switch organization').click();
  await page.getByRole('menuitem', { name: 'Acme Inc.' }).click();
  await expect(row(page, 'acme-inc/shop')).toContainText('2 errors');
});

test('sign-up is closed after the first account, until the operator opens it', async ({
  page,
  visitor,
  createInstance,
}) => {
  const { url } = await (await createInstance()).start();
  await page.goto(url);
  await signUp(page, 'Operator', 'operator@example.com');
  await expect(heading(page)).toHaveText('New organization');

  await visitor.goto(`${url}/sign-up`);
  await expect(heading(visitor)).toHaveText('Sign-up is by invitation');

  await open(page, `${url}/account`);
  await page.getByRole('switch', { name: 'Open sign-up' }).click();
  await expect(page.getByRole('switch')).toBeChecked();

  await visitor.reload();
  await signUp(visitor, 'Newcomer', 'operator@example.com');
  await expect(alert(visitor)).toContainText('An account with this email exists already.');
  await signUp(visitor, 'Newcomer', 'newcomer@example.com');
  await expect(heading(visitor)).toHaveText('New organization');
  await open(visitor, `${url}/account`);
  await expect(visitor.getByRole('switch')).toHaveCount(0);
});

test('a slug that is taken is refused with the reason', async ({ page, team }) => {
  await open(page, '/new');
  await field(page, 'Name').fill('New');
  await field(page, 'Slug').fill(team.slug);
  await button(page, 'Create organization').click();
  await expect(alert(page)).toContainText('This slug is taken.');
});
