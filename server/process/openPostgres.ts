import { join } from 'node:path';
import { leasePostgres, type PostgresLease } from '#db/embedded/leasePostgres.ts';
import type { Config } from './config.ts';
import { loadStoredSecrets, POSTGRES_FOLDER } from './storedSecrets.ts';

/** The one at DATABASE_URL, or else the embedded one. */
export async function openPostgres(
  config: Config,
  onProgress?: (step: string) => void,
): Promise<PostgresLease> {
  if (config.databaseUrl) return { url: config.databaseUrl, release: async () => {} };
  const { postgresPassword } = await loadStoredSecrets(config.dataDir);
  return leasePostgres({
    folder: join(config.dataDir, POSTGRES_FOLDER),
    password: postgresPassword,
    onProgress,
  });
}
