import type { TransactionSql } from 'postgres';
import { notOfExtension } from './catalog.ts';

/**
 * Takes foreign keys, plain indexes and triggers away, so that tables load fast and in any order, without a
 * superuser's `session_replication_role`. Returns the statements that bring them back, which check every row.
 */
export async function suspendChecks(sql: TransactionSql): Promise<string[]> {
  const checks = await sql<{ suspend: string; resume: string }[]>`
    with own as (
      select c.oid from pg_class c
      where relnamespace = 'public'::regnamespace and relkind = 'r' and not relispartition
        and ${notOfExtension(sql, 'c.oid')})
    select format('drop index %s', indexrelid::regclass) as suspend, pg_get_indexdef(indexrelid) as resume, 1 as turn
    from pg_index where indrelid in (select oid from own)
      and not exists (select from pg_constraint where conindid = indexrelid)
    union all select format('alter table %s drop constraint %I', conrelid::regclass, conname),
      format('alter table %s add constraint %I %s', conrelid::regclass, conname, pg_get_constraintdef(oid)), 2
    from pg_constraint where contype = 'f' and conrelid in (select oid from own)
    union all select format('alter table %s disable trigger %I', tgrelid::regclass, tgname),
      format('alter table %s enable trigger %I', tgrelid::regclass, tgname), 3
    from pg_trigger where not tgisinternal and tgenabled = 'O' and tgrelid in (select oid from own)
    order by turn`;
  await sql.unsafe(checks.map(({ suspend }) => suspend).join(';\n')).simple();
  return checks.map(({ resume }) => resume);
}
