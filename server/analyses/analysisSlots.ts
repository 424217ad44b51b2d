import { and, eq, isNull, sql } from 'drizzle-orm';
import { ADVISORY_LOCKS } from '#db/advisoryLocks.ts';
import type { Database } from '#db/client.ts';
import { analyses, contextSources, projects } from '#db/schema/index.ts';
import { type RecordedJob, recordJob } from '../jobs/recordJob.ts';
import type { CoreServices } from '../services.ts';

const SLOTS_PER_ORGANIZATION = 2;
export const SLOTS_PER_WORKER = SLOTS_PER_ORGANIZATION + 1;

async function admitAnalyses(
  services: CoreServices,
  transaction: Database,
  organizationId: string,
): Promise<RecordedJob[]> {
  const open = await transaction
    .select({ id: analyses.id, isAdmitted: analyses.isAdmitted })
    .from(analyses)
    .innerJoin(contextSources, eq(contextSources.id, analyses.sourceId))
    .innerJoin(projects, eq(projects.id, contextSources.projectId))
    .where(and(eq(projects.organizationId, organizationId), isNull(analyses.finishedAt)))
    // Someone is watching an analysis that they started, so it goes before the scheduled ones.
    .orderBy(sql`${analyses.startedBy} is null`, analyses.createdAt);
  const waiting = open.filter(({ isAdmitted }) => !isAdmitted);
  const freeSlots = Math.max(0, SLOTS_PER_ORGANIZATION - (open.length - waiting.length));
  const jobs = [];
  for (const { id } of waiting.slice(0, freeSlots)) {
    await transaction.update(analyses).set({ isAdmitted: true }).where(eq(analyses.id, id));
    jobs.push(await recordJob(services, transaction, { queue: 'analysis', payload: { analysisId: id } }));
  }
  return jobs;
}

/**
 * The transaction for whatever starts, ends or removes an analysis. An organization's analyses wait here, and not
 * in the queue, until it has a free slot, so that its backlog never stands before another's first one.
 */
export async function withAnalysisSlots<Result>(
  services: CoreServices,
  organizationId: string,
  work: (transaction: Database) => Promise<Result>,
): Promise<Result> {
  const { result, jobs } = await services.db.transaction(async (transaction) => {
    await transaction.execute(
      sql`select pg_advisory_xact_lock(${ADVISORY_LOCKS.analysisSlots}, hashtext(${organizationId}))`,
    );
    const outcome = await work(transaction);
    return { result: outcome, jobs: await admitAnalyses(services, transaction, organizationId) };
  });
  for (const job of jobs) job.dispatch();
  return result;
}
