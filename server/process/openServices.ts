import { join } from 'node:path';
import { connectDatabase } from '#db/client.ts';
import { leasePostgres, type PostgresLease } from '#db/embedded/leasePostgres.ts';
import { migrateDatabase } from '#db/migrate.ts';
import { createAuth } from '../accounts/createAuth.ts';
import { openQueues } from '../jobs/queues.ts';
import { createLogger, withoutQueryParameters } from '../logging.ts';
import type { Services } from '../services.ts';
import type { Cleanups } from './cleanups.ts';
import type { Config } from './config.ts';
import { loadStoredSecrets, POSTGRES_FOLDER } from './storedSecrets.ts';

type Progress = (step: string) => void;

async function openPostgres(config: Config, onProgress?: Progress): Promise<PostgresLease> {
  if (config.databaseUrl) return { url: config.databaseUrl, release: async () => {} };
  const { postgresPassword } = await loadStoredSecrets(config.dataDir);
  return leasePostgres({
    folder: join(config.dataDir, POSTGRES_FOLDER),
    password: postgresPassword,
    onProgress,
  });
}

async function migrateOrExplain(config: Config, url: string): Promise<void> {
  try {
    await migrateDatabase(url);
  } catch (error) {
    const cause = withoutQueryParameters(error);
    const remedy = config.databaseUrl ? ' Check DATABASE_URL, and that its user may create tables.' : '';
    throw new Error(`Could not prepare the database: ${cause.message || cause.name}.${remedy}`, {
      cause: error,
    });
  }
}

/** Connects to everything that verbs need. `cleanups` closes it again, also when this fails halfway. */
export async function openServices(
  config: Config,
  cleanups: Cleanups,
  onProgress?: Progress,
): Promise<Services> {
  const log = createLogger(config.logLevel);
  const secret = config.secret ?? (await loadStoredSecrets(config.dataDir)).secret;

  const { url, release } = await openPostgres(config, onProgress);
  cleanups.add(release);

  onProgress?.('Migrating the database');
  await migrateOrExplain(config, url);
  const { db, subscribe, close } = connectDatabase(url);
  cleanups.add(close);

  const queues = await openQueues({
    databaseUrl: url,
    redisUrl: config.redisUrl,
    secret,
    log,
    pace: config.jobPace,
  });
  cleanups.add(queues.close);

  const core = { config, secret, db, subscribe, queues, log };
  return { ...core, auth: createAuth(core) };
}
