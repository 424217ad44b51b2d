import { and, eq, exists, inArray, isNull, lt, or, sql } from 'drizzle-orm';
import { alias } from 'drizzle-orm/pg-core';
import type { Database } from '#db/client.ts';
import { findings, projects, reports } from '#db/schema/index.ts';
import type { CoreServices } from '../services.ts';

const REPORTS_AT_ONCE = 10;
/** A longer backlog, as after a shorter period was chosen, is left for the next hour. */
const LONGEST_MILLISECONDS = 10_000;

/** Returns whether there were any. */
function pruneBatch(db: Database): Promise<boolean> {
  const later = alias(reports, 'later');
  const isLater = and(
    eq(later.projectId, reports.projectId),
    eq(later.source, reports.source),
    sql`(${later.createdAt}, ${later.id}) > (${reports.createdAt}, ${reports.id})`,
  );
  // Apart, as `is not distinct from` cannot use the index.
  const [onBranch, onNone] = [
    eq(later.branch, reports.branch),
    and(isNull(later.branch), isNull(reports.branch)),
  ].map((isSameBranch) => exists(db.select({ id: later.id }).from(later).where(and(isLater, isSameBranch))));

  return db.transaction(async (transaction) => {
    const due = await transaction
      .select({ id: reports.id })
      .from(reports)
      .innerJoin(projects, eq(projects.id, reports.projectId))
      .where(
        and(
          isNull(reports.findingsPrunedAt),
          lt(reports.createdAt, sql`now() - make_interval(days => ${projects.findingsKeptDays})`),
          or(onBranch, onNone),
        ),
      )
      .limit(REPORTS_AT_ONCE)
      .for('no key update', { of: reports, skipLocked: true });
    const ids = due.map(({ id }) => id);
    if (ids.length === 0) return false;
    await transaction.update(reports).set({ findingsPrunedAt: new Date() }).where(inArray(reports.id, ids));
    await transaction.delete(findings).where(inArray(findings.reportId, ids));
    return true;
  });
}

/** Old reports lose their findings and keep their scores. A branch's latest report from each tool keeps both. */
export async function pruneFindings({ db }: CoreServices): Promise<void> {
  const deadline = Date.now() + LONGEST_MILLISECONDS;
  while ((await pruneBatch(db)) && Date.now() < deadline);
}
