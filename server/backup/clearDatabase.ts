import type { TransactionSql } from 'postgres';
import { ADVISORY_LOCKS } from '#db/advisoryLocks.ts';
import { listAppliedMigrations, listTables, notOfExtension } from './catalog.ts';

export async function refuseRunningProcesses(sql: TransactionSql): Promise<void> {
  // A transaction otherwise keeps seeing the sessions of its first look.
  await sql`select pg_stat_clear_snapshot()`;
  // The connection that only keeps the embedded Postgres running may be this command's own.
  const others = await sql`
    select from pg_stat_activity session
    where datname = current_database() and application_name like 'localens%' and not exists (
      select from pg_locks
      where pid = session.pid and locktype = 'advisory' and objid = ${ADVISORY_LOCKS.embeddedLease})`;
  if (others.length > 0)
    throw new Error('Localens is running on this database. Stop every web and worker process, then restore.');
}

async function refuseOtherEncodings(sql: TransactionSql): Promise<void> {
  const [{ server_encoding: encoding } = {}] = await sql`show server_encoding`;
  if (encoding === 'UTF8') return;
  throw new Error(
    `This database's encoding is ${encoding}. Create one with: create database localens encoding 'UTF8' template template0`,
  );
}

async function refuseData(sql: TransactionSql): Promise<void> {
  const [found] = await sql`
    select (select count(*) from users)::int as accounts, (select count(*) from organizations)::int as organizations`;
  if (found?.accounts === 0 && found.organizations === 0) return;
  throw new Error(
    `This install is not empty (accounts: ${found?.accounts}, organizations: ${found?.organizations}). Restore into another LOCALENS_DATA_DIR or DATABASE_URL, or pass --replace to delete all that it holds.`,
  );
}

/** Whatever is there, since a newer release may have made it. Extensions stay: their owner may be someone else. */
async function dropEverything(sql: TransactionSql): Promise<void> {
  const drops = await sql`
    select format('drop %s if exists %s cascade', kind, name) as statement from (
      select c.oid, c.oid::regclass::text as name, case relkind
        when 'S' then 'sequence' when 'v' then 'view' when 'm' then 'materialized view' else 'table' end as kind
      from pg_class c where relnamespace = 'public'::regnamespace and relkind in ('r', 'p', 'S', 'v', 'm')
      union all select t.oid, t.oid::regtype::text, 'type'
      from pg_type t where typnamespace = 'public'::regnamespace and typtype in ('e', 'd')
      union all select p.oid, p.oid::regprocedure::text, 'routine'
      from pg_proc p where pronamespace = 'public'::regnamespace
    ) object where ${notOfExtension(sql, 'object.oid')} order by kind = 'sequence'`;
  // The queue is filled again from the recorded jobs.
  const statements = [
    ...drops.map(({ statement }) => statement),
    'drop schema if exists drizzle, bullmq cascade',
  ];
  await sql.unsafe(statements.join(';\n')).simple();
}

/** Leaves a database without tables, or throws. A process that starts meanwhile waits for the transaction. */
export async function clearDatabase(
  sql: TransactionSql,
  { replace, firstMigration }: { replace: boolean; firstMigration: number | undefined },
): Promise<void> {
  await refuseOtherEncodings(sql);
  await sql`select pg_advisory_xact_lock(${ADVISORY_LOCKS.migration})`;
  await refuseRunningProcesses(sql);
  const [table] = await listTables(sql);
  if (!table) return;
  const [first] = await listAppliedMigrations(sql);
  if (first !== firstMigration) {
    throw new Error(
      `This database holds another application's tables, such as "${table.name}". Give Localens a database of its own in DATABASE_URL.`,
    );
  }
  if (!replace) await refuseData(sql);
  await dropEverything(sql);
}
