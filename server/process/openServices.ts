import { connectDatabase } from '#db/client.ts';
import { migrateDatabase, NewerDatabaseError } from '#db/migrate.ts';
import { createAuth } from '../accounts/createAuth.ts';
import { readUploadInThread } from '../exchange/readUploadInThread.ts';
import { requireSameSecret } from '../instance/requireSameSecret.ts';
import { openQueues } from '../jobs/queues.ts';
import { createLogger, withoutQueryParameters } from '../logging.ts';
import type { Services } from '../services.ts';
import type { Cleanups } from './cleanups.ts';
import type { Config } from './config.ts';
import { openPostgres } from './openPostgres.ts';
import { loadStoredSecrets } from './storedSecrets.ts';

interface Options {
  onProgress?: ((step: string) => void) | undefined;
  /** Without workers, the queue needs few connections. */
  runsWorkers?: boolean;
}

async function migrateOrExplain(config: Config, url: string): Promise<void> {
  try {
    await migrateDatabase(url);
  } catch (error) {
    if (error instanceof NewerDatabaseError) throw error;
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
  { onProgress, runsWorkers = true }: Options = {},
): Promise<Services> {
  const log = createLogger(config.logLevel);
  const secret = config.secret ?? (await loadStoredSecrets(config.dataDir)).secret;

  const { url, release } = await openPostgres(config, onProgress);
  cleanups.add(release);

  onProgress?.('Migrating the database');
  await migrateOrExplain(config, url);
  const { db, subscribe, close } = connectDatabase(url);
  cleanups.add(close);
  await requireSameSecret({ config, db, secret });

  const queues = await openQueues({
    databaseUrl: url,
    redisUrl: config.redisUrl,
    secret,
    log,
    pace: config.jobPace,
    runsWorkers,
  });
  cleanups.add(queues.close);

  const core = { config, secret, db, subscribe, queues, log, readUploadInThread };
  return { ...core, auth: createAuth(core) };
}
