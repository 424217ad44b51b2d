import { CliError } from '../CliError.ts';

export const DEFAULT_SERVER = 'http://127.0.0.1:3000';

/** The one spelling of a server's address, under which its login is saved. `origin` names the setting. */
export function normalizeServer(address: string, origin: string): string {
  const url = URL.canParse(address) ? new URL(address) : undefined;
  // Neither message repeats the address, which may hold a secret.
  if (!url || !['http:', 'https:'].includes(url.protocol)) {
    throw new CliError(
      'invalid_server',
      `${origin} is not an http or https address.`,
      'Write it in full, like https://localens.example.com.',
    );
  }
  if (url.username || url.password) {
    throw new CliError(
      'invalid_server',
      `${origin} contains a user name or password.`,
      'Remove them. Localens signs in with an API key.',
    );
  }
  return url.origin + url.pathname.replace(/\/+$/, '');
}
