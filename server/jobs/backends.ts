import { type ConnectionOptions, createPostgresBackend, runMigrations } from 'bullmq';

/** BullMQ types its classes by backend; both are used through the Redis types, which are its default. */
export interface QueueBackend {
  options: { connection: ConnectionOptions; prefix?: string };
  factory: undefined;
  close(): Promise<void>;
}

type ErrorListener = (error: Error) => void;

const SCHEMA = 'bullmq';
const QUERY_CONNECTIONS = 3;

/** All queues share one pool, in which each worker also keeps a connection to listen on. */
export async function postgresBackend(
  url: string,
  workers: number,
  onError: ErrorListener,
): Promise<QueueBackend> {
  const { Pool } = await import('pg');
  const pool = new Pool({
    connectionString: url,
    max: workers + QUERY_CONNECTIONS,
    options: `-c search_path=${SCHEMA}`,
    application_name: 'localens-queue',
    keepAlive: true,
  });
  pool.setMaxListeners(0).on('error', onError);
  const client = await pool.connect();
  try {
    await runMigrations(client, SCHEMA);
  } finally {
    client.release();
  }
  return {
    options: { connection: pool as unknown as ConnectionOptions },
    factory: createPostgresBackend as unknown as undefined,
    close: () => pool.end(),
  };
}

export async function redisBackend(
  url: string,
  prefix: string,
  onError: ErrorListener,
): Promise<QueueBackend> {
  const { Redis } = await import('ioredis');
  // Workers block on Redis, so BullMQ requires that commands never give up.
  const redis = new Redis(url, { maxRetriesPerRequest: null, lazyConnect: true });
  redis.setMaxListeners(0).on('error', onError);
  try {
    await redis.connect();
  } catch (cause) {
    redis.disconnect();
    throw new Error(
      `Could not reach Redis at ${new URL(url).host}. Check REDIS_URL, or unset it to queue jobs in Postgres.`,
      { cause },
    );
  }
  return {
    options: { connection: redis, prefix },
    factory: undefined,
    close: async () => redis.disconnect(),
  };
}
