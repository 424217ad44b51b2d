import type { TransactionSql } from 'postgres';
import { openClient } from '#db/client.ts';

/** COPY's text then reads alike on every server, and no time limit of the server's cuts it short. */
const SETTINGS = {
  search_path: 'public',
  datestyle: 'ISO, YMD',
  intervalstyle: 'postgres',
  timezone: 'UTC',
  bytea_output: 'hex',
  extra_float_digits: '3',
  row_security: 'off',
  statement_timeout: '0',
  lock_timeout: '0',
  idle_in_transaction_session_timeout: '0',
  transaction_timeout: '0',
};

/** One transaction, on a connection of its own, which `signal` cuts. */
export async function inTransaction<Result>(
  { url, mode, signal }: { url: string; mode: string; signal?: AbortSignal },
  work: (sql: TransactionSql) => Promise<Result>,
): Promise<Result> {
  signal?.throwIfAborted();
  const client = openClient(url, { max: 1, max_lifetime: null, connection: { application_name: 'backup' } });
  const close = (): Promise<void> => client.end({ timeout: 0 });
  signal?.addEventListener('abort', close);
  let working: Promise<Result> | undefined;
  try {
    await client`
      select set_config(key, value, false) from json_each_text(${client.json(SETTINGS)}::json)
      where current_setting(key, true) is not null`.catch((cause: Error & { code?: string }) => {
      throw new Error(
        `Could not reach the database: ${cause.message || cause.code}. Check DATABASE_URL, and that Postgres runs.`,
        { cause },
      );
    });
    // Never cut during the commit, or nobody would know how it ended.
    const run = (sql: TransactionSql): Promise<Result> =>
      (working = work(sql).finally(() => signal?.removeEventListener('abort', close)));
    return (await client.begin(mode, run)) as Result;
  } catch (error) {
    // A lost connection ends the transaction before the work has tidied up, and said what it means.
    const cause = await working?.then(
      () => error,
      (own: unknown) => own,
    );
    throw signal?.aborted ? signal.reason : (cause ?? error);
  } finally {
    signal?.removeEventListener('abort', close);
    await close();
  }
}
