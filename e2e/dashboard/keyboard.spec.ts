import { finding } from './testing/buildReport.ts';
import { button, field, heading, link, open, region, row, settled } from './testing/steps.ts';
import { PASSWORD } from './testing/Team.ts';
import { expect, test } from './testing/test.ts';

const MOST_TAB_STOPS = 40;

async function tabTo(target) {
  await expect(target).toBeVisible();
  for (let stop = 0; stop < MOST_TAB_STOPS; stop++) {
    if (await target.evaluate((element) => element === document.activeElement)) break;
    await target.page().keyboard.press('Tab');
  }
  await expect(target).toBeFocused();
  await expect(target).toHaveCSS('outline-style', 'solid');
}

test('from signing in to a finding without a mouse', async ({ visitor: page, team }) => {
  await team.upload({ score: 82, daysAgo: 2 });
  await team.upload({ score: 93, findings: [finding('cart.title')] });
  const { keyboard } = page;

  await open(page, '/sign-in');
  await tabTo(field(page, 'Email'));
  await keyboard.type(team.email);
  await keyboard.press('Tab');
  await keyboard.type(`${PASSWORD}\n`);

  await expect(link(page, 'web')).toBeVisible();
  await keyboard.press('Tab');
  await expect(link(page, 'Skip to content')).toBeInViewport();
  await keyboard.press('Enter');
  await keyboard.press('Tab');
  await expect(link(page, 'New project')).toBeFocused();
  await tabTo(link(page, 'web'));
  await keyboard.press('Enter');

  await expect(heading(page)).toHaveText('Overview');
  await settled(page);
  await tabTo(page.getByRole('application', { name: 'Health score over time' }));
  await expect(page.getByRole('tooltip')).toContainText('Health score82');
  await keyboard.press('ArrowRight');
  await expect(page.getByRole('tooltip')).toContainText('Health score93');
  await keyboard.press('Shift+Tab');
  await keyboard.press('Enter');

  await tabTo(button(page, 'Missing keys 1'));
  await keyboard.press('Space');
  await tabTo(link(region(page, 'Missing keys'), 'messages/de.json:7'));
});

test('menus and dialogs take the focus, and give it back', async ({ page, team }) => {
  const { keyboard } = page;
  await open(page, `${team.project}/settings/api-keys`);

  await tabTo(button(page, 'Switch project'));
  await keyboard.press('Enter');
  await expect(page.getByRole('menuitem', { name: 'web' })).toBeFocused();
  await keyboard.press('ArrowDown');
  await expect(page.getByRole('menuitem', { name: 'New project' })).toBeFocused();
  await keyboard.press('Escape');
  await expect(button(page, 'Switch project')).toBeFocused();

  await tabTo(button(page, 'New key'));
  await keyboard.press('Enter');
  await expect(field(page.getByRole('dialog'), 'Name')).toBeFocused();
  await keyboard.type('By keyboard\n');
  await expect(button(page, 'Copy')).toBeFocused();
  await keyboard.press('Escape');
  await expect(button(page, 'New key')).toBeFocused();

  await tabTo(button(row(page, 'By keyboard'), 'Revoke'));
  await keyboard.press('Enter');
  await expect(button(page, 'Cancel')).toBeFocused();
});
