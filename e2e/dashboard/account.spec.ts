import { startMailServer } from '#server/testing/mailServer.ts';
import { alert, button, field, heading, link, open, region, settled, signIn } from './testing/steps.ts';
import { PASSWORD } from './testing/Team.ts';
import { expect, test } from './testing/test.ts';

const NEW_PASSWORD = 'quite another password';

test('changing the password needs the current one, and retires it', async ({ page, sharedInstance }) => {
  const email = 'forgetful@example.com';
  await sharedInstance.bootstrap({ email, password: PASSWORD, project: 'forgetful/web' });
  await page.goto('/account');
  await signIn(page, email);
  await expect(heading(page)).toHaveText('Account');
  await settled(page);
  await field(page, 'Current password').fill('not the password');
  await field(page, 'New password').fill(NEW_PASSWORD);
  await button(page, 'Change password').click();
  await expect(alert(page)).toContainText('The current password is wrong.');

  await field(page, 'Current password').fill(PASSWORD);
  await button(page, 'Change password').click();
  await expect(region(page, 'Password')).toContainText('Saved');

  await button(page, 'Account menu').click();
  await page.getByRole('menuitem', { name: 'Sign out' }).click();
  await expect(heading(page)).toHaveText('Sign in to Localens');
  await signIn(page, email);
  await expect(alert(page)).toContainText('The email or password is wrong.');
  await signIn(page, email, NEW_PASSWORD);
  await expect(heading(page)).toHaveText('Projects');
});

test('a new name shows at once, and stays text', async ({ page, team }) => {
  await open(page, '/account');
  await field(page, 'Name').fill('<b>Owner</b> {name}');
  await button(page, 'Save changes').click();
  await expect(region(page, 'Profile')).toContainText('Saved');
  await button(page, 'Account menu').click();
  await expect(page.getByRole('menu')).toContainText(`<b>Owner</b> {name}${team.email}`);
});

test('signing in returns to the requested page, but never to another site', async ({ visitor, team }) => {
  await visitor.goto(`${team.project}/reports?branch=release`);
  await signIn(visitor, team.email);
  await expect(visitor).toHaveURL(`/en${team.project}/reports?branch=release`);

  // The same server under another name stands in for another site.
  await visitor.goto(`/sign-in?next=//localhost:${new URL(team.url).port}/account`);
  await expect(visitor).toHaveURL(`/en${team.home}`);
});

test('a session that ends on an open page leads to sign-in', async ({ page, team }) => {
  await open(page, team.project);
  await page.context().clearCookies();
  await expect(heading(page)).toHaveText('Sign in to Localens');
});

test("without email, a forgotten password points to the operator's command", async ({ page }) => {
  await open(page, '/forgot-password');
  await expect(page.getByRole('code')).toHaveText(
    'npm run -s admin -- reset-password --email you@example.com',
  );
});

test("with email, a reset link arrives in the reader's language and works once", async ({
  page,
  createInstance,
}) => {
  const mail = await startMailServer();
  try {
    const instance = await (await createInstance({ SMTP_URL: mail.url })).start();
    await instance.bootstrap({ email: 'owner@example.com', password: PASSWORD, project: 'acme/web' });

    await open(page, `${instance.url}/de/forgot-password`);
    await field(page, 'E-Mail-Adresse').fill('owner@example.com');
    await button(page, 'Link senden').click();
    await expect.poll(() => mail.inbox[0]?.subject).toBe('Localens-Passwort zurücksetzen');

    for (const outcome of ['Ihr Passwort ist festgelegt', 'Dieser Link gilt nicht mehr']) {
      await open(page, mail.inbox[0].text.match(/http\S+/)[0]);
      await field(page, 'Neues Passwort').fill(NEW_PASSWORD);
      await button(page, 'Passwort festlegen').click();
      await expect(heading(page)).toHaveText(outcome);
    }

    await page.goto(`${instance.url}/en/sign-in`);
    await signIn(page, 'owner@example.com', NEW_PASSWORD);
    await expect(link(page, 'web')).toBeVisible();
  } finally {
    await mail.stop();
  }
});
