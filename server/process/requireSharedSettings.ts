import type { Config } from './config.ts';
import type { ProcessRole } from './processRoles.ts';

/** Left to themselves, separate processes would each make a database and a secret of their own. */
export function requireSharedSettings({ databaseUrl, secret }: Config, role: ProcessRole): void {
  if (role === 'all') return;
  const remedies = [
    !databaseUrl && 'DATABASE_URL, the address of the Postgres that they share',
    !secret && 'LOCALENS_SECRET, at least 32 random characters and the same for each',
  ].filter(Boolean);
  if (remedies.length > 0)
    throw new Error(
      `Separate web and worker processes need ${remedies.join(', and ')}. Or leave out "${role}" to run everything in one process.`,
    );
}
