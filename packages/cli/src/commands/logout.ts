import { revokeToken } from '../api/account.ts';
import { CliError, messageOf } from '../CliError.ts';
import { keyFromEnvironment, resolveServer } from '../connection/resolveConnection.ts';
import { findLogin, forgetLogin } from '../connection/savedLogins.ts';
import type { Context } from '../context.ts';
import { EXIT, type ExitCode } from '../exitCodes.ts';
import { openProject } from '../openProject.ts';
import { printStatus } from '../terminal/status.ts';

export interface LogoutOptions {
  dir?: string;
  apiUrl?: string;
}

const OUTCOMES = {
  revoked: 'The token is revoked.',
  invalid: 'The key was no longer valid.',
  shared:
    'The key belongs to a project or organization, and stays valid until it is revoked in the dashboard.',
};

/** Ends the saved login only. A key from the environment may be a whole team's, so it is left alone. */
export async function logout(
  options: LogoutOptions,
  { cwd, env, stdout, stderr }: Context,
): Promise<ExitCode> {
  const { config } = await openProject(options.dir, cwd);
  const server = await resolveServer(options, config, env);
  const saved = await findLogin(server, env);

  if (saved) {
    // Forgotten first: whoever leaves a shared machine needs that even when the server is down.
    await forgetLogin(server, env);
    const outcome = await revokeToken(server, saved.apiKey).catch((error: unknown) => {
      throw new CliError(
        'not_revoked',
        `The login is removed from this machine, but its key is not revoked. ${messageOf(error)}`,
        'Revoke it in the dashboard.',
      );
    });
    printStatus(stdout, 'success', `Signed out of ${server}. ${OUTCOMES[outcome]}`);
  } else {
    printStatus(stdout, 'success', `There is no saved login for ${server}.`);
  }

  const override = keyFromEnvironment(env);
  if (override) printStatus(stderr, 'warning', `${override.origin} is set, so commands still use that key.`);
  return EXIT.done;
}
