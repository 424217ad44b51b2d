import { hostname } from 'node:os';
import { createPersonalToken, fetchIdentity, revokeToken } from '../api/account.ts';
import { approvalUrl, awaitApproval, requestDeviceCode } from '../api/deviceFlow.ts';
import type { Client } from '../api/request.ts';
import {
  checkKey,
  type ConnectionOptions,
  keyFromEnvironment,
  resolveServer,
  SAVED_LOGIN,
} from '../connection/resolveConnection.ts';
import { credentialsPath, findLogin, saveLogin } from '../connection/savedLogins.ts';
import type { Context } from '../context.ts';
import { EXIT, type ExitCode } from '../exitCodes.ts';
import { openProject } from '../openProject.ts';
import { describeKey, describeUser } from '../reporters/identity.ts';
import { plainText } from '../terminal/plainText.ts';
import { createProgress } from '../terminal/progress.ts';
import { printStatus } from '../terminal/status.ts';

export interface LoginOptions extends ConnectionOptions {
  dir?: string;
  browser?: boolean;
}

const MAX_TOKEN_NAME_LENGTH = 60;

export async function login(options: LoginOptions, context: Context): Promise<ExitCode> {
  const { env, sleep, stdout, stderr } = context;
  const { config } = await openProject(options.dir, context.cwd);
  const server = await resolveServer(options, config, env);
  // Read first, so that a damaged file shows before the trip to the browser.
  const previous = await findLogin(server, env);

  const key =
    options.apiKey === undefined
      ? { value: await signInWithBrowser({ server, sleep }, options, context), origin: SAVED_LOGIN }
      : { value: options.apiKey.trim(), origin: '--api-key' };
  const { user, apiKey } = await fetchIdentity({ server, sleep, key: checkKey(key) });
  await saveLogin(
    { server, apiKey: key.value, method: options.apiKey === undefined ? 'device' : 'key' },
    env,
  );

  const who = user ? ` as ${describeUser(user)}` : apiKey ? ` with the key ${describeKey(apiKey)}` : '';
  printStatus(stdout, 'success', `Signed in to ${server}${who}.\nThe key is in ${credentialsPath(env)}`);

  // Nobody else has the token that was just replaced, so it would stay valid for nothing.
  if (previous?.method === 'device' && previous.apiKey !== key.value) {
    await revokeToken(server, previous.apiKey).catch(() =>
      printStatus(
        stderr,
        'warning',
        'The token of your earlier login is still valid. Revoke it in the dashboard.',
      ),
    );
  }
  const override = keyFromEnvironment(env);
  if (override)
    printStatus(stderr, 'warning', `${override.origin} is set, and is used instead of this login.`);
  return EXIT.done;
}

async function signInWithBrowser(client: Client, options: LoginOptions, context: Context): Promise<string> {
  const { colors } = context.stdout;
  const code = await requestDeviceCode(client);
  const url = approvalUrl(client.server, code);
  context.stdout.print([
    'To sign in, open this address and check that it shows the same code.',
    '',
    `  Address  ${colors.cyan(url)}`,
    `  Code     ${colors.bold(plainText(code.user_code))}`,
    '',
  ]);
  if (options.browser !== false && context.isInteractive()) await openBrowser(url);

  const progress = createProgress(context.stderr);
  progress.update('Waiting for approval');
  const accessToken = await awaitApproval(client, code).finally(progress.clear);
  return createPersonalToken(client, accessToken, `CLI on ${hostname()}`.slice(0, MAX_TOKEN_NAME_LENGTH));
}

async function openBrowser(url: string): Promise<void> {
  const { default: open } = await import('open');
  // A machine may have no browser, which is why the address is printed in any case.
  const opener = await open(url).catch(() => undefined);
  opener?.on('error', () => undefined);
}
