import { and, eq, isNull } from 'drizzle-orm';
import { z } from 'zod';
import type { Database } from '#db/client.ts';
import { projects, reviewRuns } from '#db/schema/index.ts';
import { type Slots, withSlots } from '../../jobs/withSlots.ts';
import type { CoreServices } from '../../services.ts';

/** They share the organization's connection to its model, so a second one would only slow the first. */
const RUNS_PER_ORGANIZATION = 1;
export const JOBS_PER_WORKER = 4;

export const reviewPayload = z.object({ runId: z.uuid(), organizationId: z.uuid() });
export type ReviewPayload = z.infer<typeof reviewPayload>;

/** The transaction for whatever starts or ends a run. */
export function withReviewSlots<Result>(
  services: CoreServices,
  organizationId: string,
  work: (transaction: Database) => Promise<Result>,
): Promise<Result> {
  const slots: Slots = {
    queue: 'review',
    perOrganization: RUNS_PER_ORGANIZATION,
    listOpen: (transaction) =>
      transaction
        .select({ id: reviewRuns.id, isAdmitted: reviewRuns.isAdmitted })
        .from(reviewRuns)
        .innerJoin(projects, eq(projects.id, reviewRuns.projectId))
        .where(and(eq(projects.organizationId, organizationId), isNull(reviewRuns.finishedAt)))
        .orderBy(reviewRuns.createdAt),
    admit: async (transaction, runId): Promise<ReviewPayload> => {
      await transaction.update(reviewRuns).set({ isAdmitted: true }).where(eq(reviewRuns.id, runId));
      return { runId, organizationId };
    },
  };
  return withSlots(services, slots, organizationId, work);
}
