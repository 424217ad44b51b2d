import { openClient } from '#db/client.ts';
import { readConfig } from '#server/process/config.ts';
import { openPostgres } from '#server/process/openPostgres.ts';
import { startMailServer } from '#server/testing/mailServer.ts';
import { button, confirm, heading, region, row } from './testing/steps.ts';
import { PASSWORD } from './testing/Team.ts';
import { expect, test } from './testing/test.ts';
import { violations } from './testing/violations.ts';

const EMAIL = 'operator@example.com';
const TOKEN = 'a-token-for-the-metrics';

test('the operator finds a failed email by its request, and retries it', async ({ page, createInstance }) => {
  const mail = await startMailServer({ refusals: 2 });
  const instance = await createInstance({
    SMTP_URL: mail.url,
    LOCALENS_METRICS_TOKEN: TOKEN,
    LOCALENS_TAKEOVER_SECONDS: '3',
  });
  const { url } = await instance.start();
  const post = (path, data) =>
    page.request.post(`${url}/api/auth/${path}`, { data, headers: { origin: url } });
  await expect(await post('sign-up/email', { name: 'Operator', email: EMAIL, password: PASSWORD })).toBeOK();

  // The second attempt is made the last, to spare the minutes between the others.
  const postgres = await openPostgres(readConfig(instance.env));
  const sql = openClient(postgres.url, { max: 1 });
  mail.stall = () => sql`update jobs set attempts = 7 where queue = 'email' and attempts = 1`;
  const requestId = (await post('request-password-reset', { email: EMAIL })).headers()['x-request-id'];
  await expect.poll(() => sql`select from jobs where status = 'failed'`).toHaveLength(1);
  mail.stall = async () => {};
  await sql`insert into jobs (queue, status, attempts, error, finished_at) values ('publish', 'failed', 8, 'Disk full', now())`;
  await sql.end();
  await postgres.release();

  await page.goto(`${url}/invite/a-secret-token`);
  await page.goto(`${url}/account`);
  await expect(async () => {
    await button(page, 'Account menu').click();
    await page.getByRole('menuitem', { name: 'Server' }).click({ timeout: 1000 });
  }).toPass();
  await expect(heading(page)).toHaveText('Jobs');
  const failed = region(page, 'Failed jobs');
  await expect(row(failed, 'Emails')).toContainText(
    new RegExp(`8 attempts.*Try again later.*Request ${requestId}`),
  );
  await expect(page.getByRole('row', { name: /^Emails/ }).getByRole('cell')).toHaveText(['0', '0', '0', '1']);
  await expect(row(region(page, 'Processes'), 'Running').first()).toBeVisible();
  expect(await violations(page)).toEqual([]);

  await button(row(failed, 'Emails'), 'Retry').click();
  await expect.poll(() => mail.inbox).toHaveLength(1);
  await confirm(row(failed, 'Disk full'), 'Discard');
  await expect(failed).toContainText('No failed jobs');
  await mail.stop();

  expect(instance.output).toMatch(new RegExp(`"attempt":8,"requestId":"${requestId}".*"A job failed"`));
  expect(instance.output).toContain('"route":"/{locale}/invite/{token}"');
  expect(instance.output).not.toContain('a-secret-token');
  const metrics = await page.request.get(`${instance.directUrl}/api/metrics`, {
    headers: { authorization: `Bearer ${TOKEN}` },
  });
  expect(await metrics.text()).toMatch(/^localens_jobs\{queue="email",state="failed"\} 0$/m);
});
