import { join } from 'node:path';
import { leasePostgres } from '#db/embedded/leasePostgres.ts';
import type { Config } from '../process/config.ts';
import { loadStoredSecrets, POSTGRES_FOLDER } from '../process/storedSecrets.ts';
import type { Progress } from './Progress.ts';

export async function withPostgres<Result>(
  { databaseUrl, dataDir }: Config,
  { onProgress }: Progress,
  work: (url: string) => Promise<Result>,
): Promise<Result> {
  if (databaseUrl) return work(databaseUrl);
  const { postgresPassword: password } = await loadStoredSecrets(dataDir);
  const { url, release } = await leasePostgres({
    folder: join(dataDir, POSTGRES_FOLDER),
    password,
    onProgress,
  });
  try {
    return await work(url);
  } finally {
    await release();
  }
}
