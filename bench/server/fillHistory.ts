import { gzipSync } from 'node:zlib';
import { generateReport } from './generateReport.ts';
import type { ReportedServer } from './ReportedServer.ts';

export const PROJECTS = 50;
const FINDINGS_PER_REPORT = 100;

/**
 * A report a day for each project, each with one finding fixed and one new. Postgres copies them from one real
 * upload, day by day as they would arrive. Returns the megabytes that they take, with their indexes.
 */
export async function fillHistory(
  server: ReportedServer,
  days: number,
): Promise<Record<'reports' | 'findings', number>> {
  const { sql } = server;
  const model = await server.upload(gzipSync(JSON.stringify(generateReport(FINDINGS_PER_REPORT + days))));
  await sql.begin(async (transaction) => {
    await transaction`
      insert into projects (organization_id, slug, name)
      select organization_id, 'app-' || n, 'App ' || n from projects, generate_series(2, ${PROJECTS}::int) n`;
    await transaction`update projects set default_branch = 'main', findings_kept_days = null`;
    await transaction`
      create temporary table copies on commit drop as
      select gen_random_uuid() as id, projects.id as project_id, day
      from generate_series(0, ${days - 1}::int) day, projects order by day desc`;
    await transaction`create temporary table model on commit drop as select * from findings`;
    await transaction`
      insert into reports select copy.* from copies, reports, jsonb_populate_record(reports, jsonb_build_object(
        'id', copies.id, 'project_id', copies.project_id, 'upload_digest', encode(sha256(uuid_send(copies.id)), 'hex'),
        'score', 85 + day % 10, 'created_at', now() - interval '1 day' * day - interval '1 hour')) copy`;
    await transaction`delete from reports where id = ${model}`;
    // The rows are known to have their reports, and checking each would triple the time.
    await transaction`set local session_replication_role = replica`;
    await transaction`
      insert into findings (report_id, fingerprint, position, category, severity, line, "column", rule, message, file, key, locale, text)
      select copies.id, fingerprint, position - day, category, severity, line, "column", rule, message, file, key, locale, text
      from copies, lateral (select * from model where position >= day order by position limit ${FINDINGS_PER_REPORT}) own`;
  });
  await sql`vacuum analyze`;
  await sql`checkpoint`;
  const [stored] = await sql`
    select count(*)::int, pg_total_relation_size('reports') as reports, pg_total_relation_size('findings') as findings from findings`;
  if (stored?.count !== PROJECTS * days * FINDINGS_PER_REPORT) throw new Error('The history is not whole.');
  return { reports: Number(stored.reports) / 1e6, findings: Number(stored.findings) / 1e6 };
}
