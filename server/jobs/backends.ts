import { setTimeout as sleep } from 'node:timers/promises';
import { type ConnectionOptions, createPostgresBackend, runMigrations } from 'bullmq';
import type { Pool } from 'pg';
import { isOutage } from '#db/isOutage.ts';

/** BullMQ types its classes by backend; both are used through the Redis types, which are its default. */
export interface QueueBackend {
  options: { connection: ConnectionOptions; prefix?: string };
  factory: undefined;
  /** Throws if a command would wait, in memory, for the backend to return. */
  requireConnection(): void;
  ping(): Promise<unknown>;
  close(): Promise<void>;
}

type ErrorListener = (error: Error) => void;

const SCHEMA = 'bullmq';
const QUERY_CONNECTIONS = 3;
const OUTAGE_PAUSE_MILLISECONDS = 250;
const LONGEST_RECONNECT_MILLISECONDS = 1000;

/** BullMQ pauses only after a refused connection. While Postgres starts or stops, it would ask without end. */
function pauseAfterOutages(pool: Pool): void {
  const query = pool.query.bind(pool) as (...given: unknown[]) => Promise<unknown>;
  pool.query = ((...given: unknown[]) =>
    query(...given).catch(async (error: unknown) => {
      if (isOutage(error)) await sleep(OUTAGE_PAUSE_MILLISECONDS);
      throw error;
    })) as Pool['query'];
}

/** All queues share one pool, in which each worker also keeps a connection to listen on. */
export async function postgresBackend(
  url: string,
  workers: number,
  onError: ErrorListener,
): Promise<QueueBackend> {
  const pg = await import('pg');
  const pool = new pg.Pool({
    connectionString: url,
    max: workers + QUERY_CONNECTIONS,
    options: `-c search_path=${SCHEMA}`,
    application_name: 'localens-queue',
    keepAlive: true,
  });
  pool.setMaxListeners(0).on('error', onError);
  // The pool hears only of idle connections, and an error that nobody hears ends the process.
  pool.on('connect', (client) => client.on('error', onError));
  pauseAfterOutages(pool);
  const client = await pool.connect();
  try {
    await runMigrations(client, SCHEMA);
  } finally {
    client.release();
  }
  return {
    options: { connection: pool as unknown as ConnectionOptions },
    factory: createPostgresBackend as unknown as undefined,
    requireConnection: () => {},
    ping: () => pool.query('select 1'),
    close: () => pool.end(),
  };
}

export async function redisBackend(
  url: string,
  prefix: string,
  onError: ErrorListener,
): Promise<QueueBackend> {
  const { Redis } = await import('ioredis');
  const redis = new Redis(url, {
    // Workers block on Redis, so BullMQ requires that commands never give up.
    maxRetriesPerRequest: null,
    retryStrategy: (retries) => Math.min(retries * 100, LONGEST_RECONNECT_MILLISECONDS),
    lazyConnect: true,
  });
  redis.setMaxListeners(0).on('error', onError);
  const unreachable = `Could not reach Redis at ${new URL(url).host}.`;
  try {
    await redis.connect();
  } catch (cause) {
    redis.disconnect();
    throw new Error(`${unreachable} Check REDIS_URL, or unset it to queue jobs in Postgres.`, { cause });
  }
  function requireConnection(): void {
    if (redis.status !== 'ready') throw new Error(unreachable);
  }
  return {
    options: { connection: redis, prefix },
    factory: undefined,
    requireConnection,
    ping: async () => {
      requireConnection();
      await redis.ping();
    },
    close: async () => redis.disconnect(),
  };
}
