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
const REVIVAL_PAUSE_MILLISECONDS = 1000;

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

function hold(holder: Sql): Promise<unknown> {
  return holder`select pg_advisory_lock_shared(${ADVISORY_LOCKS.embeddedLease})`;
}

async function connectOrStart(
  { folder, password }: LeaseOptions,
  onclose: () => void,
): Promise<{ url: string; holder: Sql }> {
  for (let retries = 0; ; retries++) {
    const port = (await runningPort(folder)) ?? (await startCluster(folder));
    const url = `postgres://${SUPERUSER}:${encodeURIComponent(password)}@127.0.0.1:${port}/postgres`;
    const holder = openClient(url, { max: 1, max_lifetime: null, onclose });
    try {
      await hold(holder);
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

/** Starts a Postgres that has died on its old port, where every connection looks for it, and takes the lease again. */
async function revive(
  { folder, onProgress }: LeaseOptions,
  { url, holder }: { url: string; holder: Sql },
  released: AbortSignal,
): Promise<void> {
  while (!released.aborted) {
    try {
      return await exclusively(folder, async () => {
        if (released.aborted) return;
        if (!(await runningPort(folder))) {
          onProgress?.('Postgres has stopped. Starting it again');
          await startCluster(folder, Number(new URL(url).port)).catch((error: Error) =>
            onProgress?.(error.message),
          );
        }
        await hold(holder);
      });
    } catch {
      await sleep(REVIVAL_PAUSE_MILLISECONDS);
    }
  }
}

/**
 * Starts the embedded Postgres of a folder, or joins the one that runs there: another process's, or
 * one that outlived a killed server. It is started again if it dies, and the last process to leave stops it.
 */
export function leasePostgres(options: LeaseOptions): Promise<PostgresLease> {
  const { folder, password, onProgress } = options;
  return exclusively(folder, async () => {
    if (!existsSync(folder)) {
      onProgress?.('Creating the database');
      await createCluster(folder, password);
    }
    onProgress?.('Starting Postgres');
    let onLoss = (): void => {};
    const connection = await connectOrStart(options, () => onLoss());
    const { url, holder } = connection;
    const released = new AbortController();
    let revival: Promise<void> | undefined;
    onLoss = () => {
      revival ??= revive(options, connection, released.signal).finally(() => (revival = undefined));
    };
    const release = (): Promise<void> => {
      released.abort();
      return exclusively(folder, async () => {
        const alone = await isLastHolder(holder).catch(() => true);
        await holder.end({ timeout: 1 });
        if (alone && (await runningPort(folder))) await stopCluster(folder);
      });
    };
    return { url, release };
  });
}
