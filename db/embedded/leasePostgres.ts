import { existsSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Sql } from 'postgres';
import lockfile from 'proper-lockfile';
import { ADVISORY_LOCKS } from '../advisoryLocks.ts';
import { openClient } from '../client.ts';
import { createCluster, runningPort, startCluster, stopCluster, SUPERUSER } from './cluster.ts';

export interface PostgresLease {
  url: string;
  /** Stops Postgres, unless another process still holds a lease. */
  release(): Promise<void>;
}

interface LeaseOptions {
  folder: string;
  password: string;
  onProgress?: (step: string) => void;
}

const BUSY_CODES = new Set(['57P03', '57P01', 'ECONNREFUSED', 'ECONNRESET', 'CONNECTION_CLOSED']);
const BUSY_RETRIES = 600;

async function exclusively<T>(folder: string, work: () => Promise<T>): Promise<T> {
  const unlock = await lockfile.lock(folder, {
    realpath: false,
    stale: 5000,
    retries: { retries: 1200, minTimeout: 100, maxTimeout: 100 },
    // A machine that slept outlasts any timeout; Postgres has a lock of its own behind this one.
    onCompromised: () => {},
  });
  try {
    return await work();
  } finally {
    await unlock().catch(() => {});
  }
}

async function connectOrStart({ folder, password }: LeaseOptions): Promise<{ url: string; holder: Sql }> {
  for (let retries = 0; ; retries++) {
    const port = (await runningPort(folder)) ?? (await startCluster(folder));
    const url = `postgres://${SUPERUSER}:${encodeURIComponent(password)}@127.0.0.1:${port}/postgres`;
    const holder = openClient(url, { max: 1, max_lifetime: null });
    try {
      await holder`select pg_advisory_lock_shared(${ADVISORY_LOCKS.embeddedLease})`;
      return { url, holder };
    } catch (error) {
      await holder.end({ timeout: 0 });
      // An adopted server may be in the middle of starting or stopping.
      if (retries === BUSY_RETRIES || !BUSY_CODES.has((error as { code: string }).code)) throw error;
      await sleep(100);
    }
  }
}

async function isLastHolder(holder: Sql): Promise<boolean> {
  const [row] = await holder`select pg_try_advisory_lock(${ADVISORY_LOCKS.embeddedLease}) as alone`;
  return row?.alone === true;
}

/**
 * Starts the embedded Postgres of a folder, or joins the one that runs there: another process's, or
 * one that outlived a killed server. The last process to leave stops it.
 */
export function leasePostgres(options: LeaseOptions): Promise<PostgresLease> {
  const { folder, password, onProgress } = options;
  return exclusively(folder, async () => {
    if (!existsSync(folder)) {
      onProgress?.('Creating the database');
      await createCluster(folder, password);
    }
    onProgress?.('Starting Postgres');
    const { url, holder } = await connectOrStart(options);
    const release = (): Promise<void> =>
      exclusively(folder, async () => {
        const alone = await isLastHolder(holder).catch(() => true);
        await holder.end({ timeout: 1 });
        if (alone && (await runningPort(folder))) await stopCluster(folder);
      });
    return { url, release };
  });
}
