import { and, eq, inArray, isNull, or } from 'drizzle-orm';
import {
  alertIncidents,
  alertRules,
  analyses,
  channels,
  contextSources,
  machineRuns,
  projects,
  releases,
  reviewRuns,
  webhookEndpoints,
} from '#db/schema/index.ts';
import { withAnalysisSlots } from '../analyses/analysisSlots.ts';
import { withRunSlots } from '../machine/runs/runSlots.ts';
import { withReviewSlots } from '../reviews/runs/reviewSlots.ts';
import type { CoreServices } from '../services.ts';
import type { Doomed } from './recordPurge.ts';

/** The slots that the stopped jobs had go to those of the organization that wait. */
async function refillSlots(services: CoreServices, organizationId: string): Promise<void> {
  const nothing = async (): Promise<void> => {};
  await withAnalysisSlots(services, organizationId, nothing);
  await withReviewSlots(services, organizationId, nothing);
  // Short and long runs have slots of their own.
  for (const total of [1, Infinity]) await withRunSlots(services, { organizationId, total }, nothing);
}

/**
 * Ends all that runs or would start for deleted projects. A worker notices that its row has ended, and frees the
 * credits that it holds. Each statement commits by itself, so that none deadlocks with a worker.
 */
export async function stopWork(services: CoreServices, { id, deletion }: Doomed): Promise<void> {
  const { db } = services;
  const own = db.select({ id: projects.id }).from(projects).where(eq(projects.organizationId, id));
  const isOwnSource = inArray(contextSources.projectId, own);
  const sources = db.select({ id: contextSources.id }).from(contextSources).where(isOwnSource);
  const cancelled = { status: 'cancelled', finishedAt: new Date() } as const;

  for (const runs of [machineRuns, reviewRuns])
    await db
      .update(runs)
      .set(cancelled)
      .where(and(inArray(runs.projectId, own), isNull(runs.finishedAt)));
  await db.update(contextSources).set({ nextRunAt: null }).where(isOwnSource);
  await db
    .update(analyses)
    .set(cancelled)
    .where(and(inArray(analyses.sourceId, sources), isNull(analyses.finishedAt)));
  await db
    .update(releases)
    .set({ ...cancelled, status: 'failed' })
    .where(and(inArray(releases.projectId, own), inArray(releases.status, ['queued', 'building'])));
  for (const table of [channels, alertIncidents]) await db.delete(table).where(inArray(table.projectId, own));
  for (const table of [alertRules, webhookEndpoints])
    await db.delete(table).where(or(inArray(table.projectId, own), eq(table.organizationId, id)));
  await refillSlots(services, deletion.organizationId);
}
