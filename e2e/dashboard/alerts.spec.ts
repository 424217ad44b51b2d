import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { startSlack } from '#server/alerts/testing/startSlack.ts';
import { button, confirm, field, open, region, row } from './testing/steps.ts';
import { expect, test } from './testing/test.ts';
import { violations } from './testing/violations.ts';

test('a failing doctor run reaches Slack once, and so does its recovery', async ({
  page,
  team,
  sharedInstance,
}) => {
  const slack = await startSlack();
  const dialog = page.getByRole('dialog');
  const rule = row(region(page, 'Alerts'), 'When a report fails');
  const { apiKey } = await team.mutate('apiKeys.create', { project: 'web', name: 'CI' });
  const cwd = join(sharedInstance.scratch, team.slug);
  mkdirSync(join(cwd, 'messages'), { recursive: true });
  writeFileSync(join(cwd, 'package.json'), JSON.stringify({ dependencies: { 'next-intl': '4' } }));
  writeFileSync(join(cwd, 'messages/en.json'), JSON.stringify({ '<!channel>': 'Hello {name}' }));
  async function reportTwice(german: string) {
    writeFileSync(join(cwd, 'messages/de.json'), JSON.stringify({ '<!channel>': german }));
    const run = () => sharedInstance.cli(['doctor', '--report'], { cwd, env: { LOCALENS_API_KEY: apiKey } });
    expect(await Promise.all([run(), run()])).toMatchObject([{ status: 0 }, { status: 0 }]);
  }

  await open(page, `${team.project}/settings/alerts`);
  await expect(page.getByText('No alerts yet')).toBeVisible();
  await button(page, 'New alert').click();
  await field(dialog, 'Slack address').fill(`${slack.url}-mistyped`);
  await button(dialog, 'Send a test').click();
  await expect(dialog.getByRole('alert')).toContainText('404 channel_not_found');
  await field(dialog, 'Slack address').fill(slack.url);
  await button(dialog, 'Send a test').click();
  await expect(dialog.getByText('The test message was delivered.')).toBeVisible();
  await field(dialog, 'The score falls below').check();
  await field(dialog, 'Lowest acceptable score').fill('95');
  expect(await violations(page)).toEqual([]);
  await page.keyboard.press('Enter');
  await expect(rule).toContainText(/the score falls below 95.*Quiet/);

  await reportTwice('Hallo {nom}');
  await page.reload();
  await expect(rule).toContainText(/Firing.*Report failed, Score below 95/);
  expect(await violations(page)).toEqual([]);

  await reportTwice('Hallo {name}');
  await expect.poll(() => slack.messages.at(-1)?.text).toContain('Report passes again');
  // The log has all that was ever to be sent, so no further message is on its way.
  const query = async (procedure: string, input: object) => {
    const params = { input: JSON.stringify({ organization: team.slug, project: 'web', ...input }) };
    return (await (await team.request.get(`/api/trpc/${procedure}`, { params })).json()).result.data;
  };
  const [{ id }] = await query('webhooks.channels', {});
  expect((await query('webhooks.deliveries', { id })).items.map(({ eventType }) => eventType)).toEqual([
    'alert.recovered',
    'alert.fired',
    'webhook.test',
    'webhook.test',
  ]);
  expect(slack.messages.map(({ text }) => text)).toEqual([
    expect.stringContaining('This is a test'),
    expect.stringContaining('Report failed, score below 95'),
    expect.stringContaining('Report passes again'),
  ]);
  slack.stop();
  const sent = JSON.stringify(slack.messages[1]);
  expect(sent).toContain('`&lt;!channel&gt;`');
  expect(sent).toContain(`<${team.url}${team.project}/reports/`);

  await rule.getByRole('switch').click();
  await expect(rule).toContainText('Paused');
  await page.setViewportSize({ width: 375, height: 700 });
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(375);
  await confirm(rule, 'Delete');
  await expect(page.getByText('No alerts yet')).toBeVisible();
});
