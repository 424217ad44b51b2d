import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Config } from '../process/config.ts';
import { POSTGRES_FOLDER } from '../process/storedSecrets.ts';
import { type BackupOptions, createBackup, type Written } from './createBackup.ts';
import { findSecret } from './secret.ts';
import { withPostgres } from './withPostgres.ts';

export async function backUpInstall(
  config: Config,
  file: string,
  options: BackupOptions = {},
): Promise<Written> {
  const { databaseUrl, dataDir } = config;
  // A mistyped folder would otherwise get a new database, and an empty backup would pass for a good one.
  if (!databaseUrl && !existsSync(join(dataDir, POSTGRES_FOLDER))) {
    throw new Error(
      `${dataDir} holds no database. Run this with the LOCALENS_DATA_DIR or the DATABASE_URL of the server.`,
    );
  }
  const secret = await findSecret(config);
  return withPostgres(config, options, (url) => createBackup({ url, secret, dataDir }, file, options));
}
