import type { Database } from '#db/client.ts';

/**
 * A transaction whose work also acts outside it. The driver rejects as soon as the connection is lost, while the
 * work goes on. This waits for it, or the job's next attempt would run beside it, with no lock between them.
 */
export async function withLongTransaction<Result>(
  db: Database,
  work: (transaction: Database) => Promise<Result>,
): Promise<Result> {
  let working: Promise<Result> | undefined;
  try {
    return await db.transaction((transaction) => (working = work(transaction)));
  } finally {
    await working?.catch(() => {});
  }
}
