import { alert, button, field, open, region, row, signUp } from './testing/steps.ts';
import { PASSWORD } from './testing/Team.ts';
import { expect, test } from './testing/test.ts';
import { violations } from './testing/violations.ts';

test('a member deletes a project and then their account, and the audit log keeps both', async ({
  page,
  team,
  visitor,
}) => {
  await team.upload({});
  await team.mutate('releases.updateSettings', {
    project: 'web',
    settings: { fillsGaps: false, texts: 'approved' },
  });
  const email = `leaver@${team.slug}.example.com`;
  await visitor.goto(await team.invite({ role: 'admin' }));
  await signUp(visitor, 'Leaver', email);
  await expect(visitor).toHaveURL(new RegExp(team.home));

  await open(visitor, `${team.project}/settings`);
  await button(visitor, 'Delete project').click();
  const dialog = visitor.getByRole('dialog');
  await expect(dialog).toContainText('1 report and 0 releases');
  const confirmation = field(dialog, 'Type “web” to confirm');
  await confirmation.fill('we');
  await expect(button(dialog, 'Delete project')).toBeDisabled();
  await confirmation.fill('web');
  await confirmation.press('Enter');
  await expect(visitor).toHaveURL(`/en${team.home}`);
  expect(
    (
      await page.request.get(
        `/api/trpc/projects.get?input=${JSON.stringify({ organization: team.slug, project: 'web' })}`,
      )
    ).status(),
  ).toBe(404);

  await open(visitor, '/account');
  await button(visitor, 'Delete account').click();
  await field(dialog, 'Your password').fill('not the password');
  await button(dialog, 'Delete account').click();
  await expect(alert(visitor)).toContainText('password is wrong');
  await field(dialog, 'Your password').fill(PASSWORD);
  await button(dialog, 'Delete account').click();
  await expect(visitor).toHaveURL('/en/sign-in');

  await open(page, `${team.home}/settings/audit-log`);
  const log = region(page, 'Audit log');
  await expect(row(log, 'Leaver deleted their account')).toContainText(email);
  await expect(row(log, 'changed what is published')).toContainText(/Fill from fallbacks\s*Yes → No/);
  await expect(row(log, 'changed what is published')).toContainText(
    'Everything translated → Only approved text',
  );
  expect(await violations(page)).toEqual([]);
  await field(log, 'Done by').selectOption(`Leaver (${email})`);
  await field(log, 'Project').selectOption('web');
  await expect(log.getByRole('listitem')).toHaveText([/^Leaver deleted the project web\./]);
  await field(log, 'Kind').selectOption('Invitations');
  await button(log, 'Clear filters').click();
  await expect(row(log, 'created an invitation link with the role Admin')).toBeVisible();
});
