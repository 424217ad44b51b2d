import { sql } from 'drizzle-orm';
import { expect } from 'vitest';
import type { Database } from '#db/client.ts';
import { eventually } from './eventually.ts';

/** What keeps a job in the middle of its work. */
export interface Hold {
  /** Resolves once a job waits there. */
  reached(): Promise<unknown>;
  release(): unknown;
}

/** For a stand-in, which awaits `pass` before it answers. */
export function holdAnswers(): Hold & { pass(): Promise<void> } {
  const { promise, resolve: release } = Promise.withResolvers<void>();
  let arrivals = 0;
  return {
    pass: () => (arrivals++, promise),
    reached: () => eventually(() => expect(arrivals).toBeGreaterThan(0)),
    release,
  };
}

/** Keeps the locks that `lock` takes, in a transaction that is rolled back in the end. */
export async function holdLocks(db: Database, lock: (transaction: Database) => Promise<unknown>) {
  const [locked, released] = [Promise.withResolvers<number>(), Promise.withResolvers<void>()];
  const ended = db
    .transaction(async (transaction) => {
      await lock(transaction);
      const [own] = await transaction.execute<{ pid: number }>(sql`select pg_backend_pid() as pid`);
      locked.resolve(own?.pid ?? 0);
      await released.promise;
      transaction.rollback();
    })
    .catch(locked.reject);
  // The second to wait for a row waits for the first.
  const waiting = sql`
    with recursive line(pid) as (
      select ${await locked.promise}::int
      union select other.pid from pg_stat_activity other, line where line.pid = any(pg_blocking_pids(other.pid)))
    select from line offset 1`;
  return {
    reached: (waiters = 1) =>
      eventually(async () => expect((await db.execute(waiting)).length).toBeGreaterThanOrEqual(waiters)),
    release: () => (released.resolve(), ended),
  };
}
