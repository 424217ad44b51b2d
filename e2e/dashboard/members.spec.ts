import {
  alert,
  button,
  confirm,
  copy,
  field,
  heading,
  link,
  open,
  region,
  row,
  signIn,
  signUp,
} from './testing/steps.ts';
import { PASSWORD } from './testing/Team.ts';
import { expect, test } from './testing/test.ts';

test('an invited translator only reads, does more as a developer, and nothing once removed', async ({
  page,
  visitor,
  team,
}) => {
  await open(page, `${team.home}/settings/members`);
  await button(page, 'Invite someone').click();
  await field(page, 'Role').selectOption('Translator');
  await button(page, 'Create link').click();
  const invitation = await copy(page);

  await visitor.goto(invitation);
  await expect(visitor.getByText('invited you, with the role Translator')).toBeVisible();
  await signUp(visitor, 'Colleague', `colleague@${team.slug}.example.com`);
  await expect(link(visitor, 'web')).toBeVisible();
  await expect(link(visitor, 'New project')).toHaveCount(0);

  await open(visitor, team.project);
  await expect(heading(visitor)).toHaveText('No reports yet');
  await expect(link(visitor, 'Settings')).toHaveCount(0);
  await open(visitor, `${team.home}/settings`);
  await expect(field(visitor, 'Name')).toBeDisabled();
  await expect(link(visitor, 'API keys')).toHaveCount(0);
  await open(visitor, `${team.home}/settings/members`);
  await expect(button(visitor, /Invite|Remove|Role of/)).toHaveCount(0);
  await open(visitor, `${team.home}/settings/api-keys`);
  await expect(visitor.getByText('You have no access to this page')).toBeVisible();

  await page.reload();
  await expect(region(page, 'Invitations')).toContainText('No open invitations');
  await button(page, 'Role of Colleague: Translator').click();
  await page.getByRole('menuitemradio', { name: /^Developer/ }).click();
  await expect(button(page, 'Role of Colleague: Developer')).toBeVisible();
  await open(visitor, team.home);
  await expect(link(visitor, 'New project')).toBeVisible();

  await confirm(row(page, 'Colleague'), 'Remove');
  await expect(page.getByText(`colleague@${team.slug}`)).toHaveCount(0);
  await visitor.reload();
  await expect(heading(visitor)).toHaveText('Page not found');
});

test('someone with an account signs in, accepts, and can leave again', async ({
  visitor,
  team,
  sharedInstance,
}) => {
  const email = `guest@${team.slug}.example.com`;
  await sharedInstance.bootstrap({ email, password: PASSWORD, project: `${team.slug}-guest/app` });

  await visitor.goto(await team.invite({ role: 'reviewer', email }));
  await link(visitor, 'Sign in').click();
  await expect(heading(visitor)).toHaveText('Sign in to Localens');
  await signIn(visitor, email);
  await button(visitor, 'Accept invitation').click();
  await expect(visitor).toHaveURL(`/en${team.home}`);

  await open(visitor, `${team.home}/settings/members`);
  await confirm(row(visitor, email), 'Leave');
  await expect(visitor).toHaveURL(`/en${team.home}-guest`);
});

test('an invitation says when it is for someone else, and stops working when revoked', async ({
  page,
  team,
}) => {
  const invitation = await team.invite({ role: 'admin', email: 'admin@example.com' });
  await open(page, invitation);
  await expect(page.getByText('This invitation is for admin@example.com')).toBeVisible();
  await expect(button(page, 'Accept invitation')).toHaveCount(0);

  await open(page, `${team.home}/settings/members`);
  await confirm(row(page, 'admin@example.com'), 'Revoke');
  await expect(region(page, 'Invitations')).toContainText('No open invitations');
  await open(page, invitation);
  await expect(page.getByText('This invitation was used, revoked or has expired.')).toBeVisible();
});

test('the last owner is told why they cannot leave', async ({ page, team }) => {
  await open(page, `${team.home}/settings/members`);
  await confirm(row(page, team.email), 'Leave');
  await expect(alert(page)).toContainText('An organization needs an owner.');
});
