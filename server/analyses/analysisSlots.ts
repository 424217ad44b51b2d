import { and, eq, isNull, sql } from 'drizzle-orm';
import type { Database } from '#db/client.ts';
import { analyses, contextSources, projects } from '#db/schema/index.ts';
import { type Slots, withSlots } from '../jobs/withSlots.ts';
import type { CoreServices } from '../services.ts';

const SLOTS: Slots = {
  queue: 'analysis',
  perOrganization: 2,
  listOpen: (transaction, organizationId) =>
    transaction
      .select({ id: analyses.id, isAdmitted: analyses.isAdmitted })
      .from(analyses)
      .innerJoin(contextSources, eq(contextSources.id, analyses.sourceId))
      .innerJoin(projects, eq(projects.id, contextSources.projectId))
      .where(and(eq(projects.organizationId, organizationId), isNull(analyses.finishedAt)))
      // Someone is watching an analysis that they started, so it goes before the scheduled ones.
      .orderBy(sql`${analyses.startedBy} is null`, analyses.createdAt),
  admit: async (transaction, id) => {
    await transaction.update(analyses).set({ isAdmitted: true }).where(eq(analyses.id, id));
    return { analysisId: id };
  },
};

export const JOBS_PER_WORKER = SLOTS.perOrganization + 1;

/** The transaction for whatever starts, ends or removes an analysis. */
export function withAnalysisSlots<Result>(
  services: CoreServices,
  organizationId: string,
  work: (transaction: Database) => Promise<Result>,
): Promise<Result> {
  return withSlots(services, SLOTS, organizationId, work);
}
