import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { ROOT } from '../testing/instance.ts';
import { alert, button, confirm, field, heading, open, region, row, signIn } from './testing/steps.ts';
import { expect, test as base } from './testing/test.ts';

const test = base.extend({
  /** A running `localens login`, once it has printed its address and code. */
  login: async ({ sharedInstance }, provide, testInfo) => {
    const env = { XDG_CONFIG_HOME: join(sharedInstance.scratch, testInfo.testId) };
    const child = spawn(process.execPath, [join(ROOT, 'packages/cli/dist/localens.js'), 'login'], {
      cwd: sharedInstance.scratch,
      env: { ...sharedInstance.cliEnv, ...env },
    });
    const exitCode = once(child, 'close').then(([code]) => code);
    let output = '';
    child.stdout.on('data', (text) => (output += stripVTControlCharacters(String(text))));
    await expect.poll(() => output).toMatch(/user_code=\S+\s/);

    const [url] = output.match(/http\S+user_code=\S+/);
    const code = new URL(url).searchParams.get('user_code');
    await provide({ url, code, exitCode, whoami: () => sharedInstance.cli(['whoami'], { env }) });
    child.kill();
  },
});

test('approving signs the CLI in, until the sign-in is revoked', async ({ visitor, team, login }) => {
  await visitor.goto(login.url);
  await signIn(visitor, team.email);
  await expect(visitor.getByRole('code')).toHaveText(login.code);
  await button(visitor, 'Approve').click();
  await expect(heading(visitor)).toHaveText('The CLI is signed in');
  expect(await login.exitCode).toBe(0);
  expect((await login.whoami()).stdout).toContain(team.email);

  await open(visitor, '/account');
  await confirm(row(visitor, 'CLI on'), 'Revoke');
  await expect(region(visitor, 'CLI sign-ins')).toContainText('No terminal is signed in');
  expect((await login.whoami()).status).toBe(2);
});

test('a typed code is checked, and denying it leaves the CLI signed out', async ({ page, team, login }) => {
  await open(page, '/device');
  await field(page, 'Code').fill('WRONG');
  await button(page, 'Continue').click();
  await expect(alert(page)).toContainText('This code is wrong, used or expired.');

  await field(page, 'Code').fill(login.code.toLowerCase());
  await button(page, 'Continue').click();
  await expect(page.getByText(team.email)).toBeVisible();
  await button(page, 'Deny').click();
  await expect(heading(page)).toHaveText('Sign-in denied');
  expect(await login.exitCode).toBe(2);
});
