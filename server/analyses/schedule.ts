import { and, eq, lte } from 'drizzle-orm';
import type { Database } from '#db/client.ts';
import { analyses, contextSources, projects } from '#db/schema/index.ts';
import { DAY_MILLISECONDS } from '../days.ts';
import type { CoreServices } from '../services.ts';
import { withAnalysisSlots } from './analysisSlots.ts';
import type { Source } from './findSource.ts';

const DAYS = { daily: 1, weekly: 7, monthly: 30 };
/** Maintenance runs hourly. Without this, a source that it misses by a second would drift an hour each time. */
const LEEWAY = 5 * 60 * 1000;

export function nextRunOf(schedule: Source['schedule']): Date | null {
  return schedule === 'never' ? null : new Date(Date.now() + DAYS[schedule] * DAY_MILLISECONDS);
}

/** Inside `withAnalysisSlots`. Returns the new analysis's id, or nothing while the source has one under way. */
export async function queueAnalysis(
  transaction: Database,
  source: Source,
  startedBy: string | null,
): Promise<string | undefined> {
  await transaction
    .update(contextSources)
    .set({ nextRunAt: nextRunOf(source.schedule) })
    .where(eq(contextSources.id, source.id));
  const [queued] = await transaction
    .insert(analyses)
    .values({ sourceId: source.id, url: source.url, startedBy })
    .onConflictDoNothing()
    .returning({ id: analyses.id });
  return queued?.id;
}

export async function startDueAnalyses(services: CoreServices): Promise<void> {
  const isDue = lte(contextSources.nextRunAt, new Date(Date.now() + LEEWAY));
  const due = await services.db
    .select({ id: contextSources.id, organizationId: projects.organizationId })
    .from(contextSources)
    .innerJoin(projects, eq(projects.id, contextSources.projectId))
    .where(isDue);
  for (const { id, organizationId } of due) {
    await withAnalysisSlots(services, organizationId, async (transaction) => {
      // Asked again under the lock, as another worker may have started it meanwhile.
      const [source] = await transaction
        .select()
        .from(contextSources)
        .where(and(eq(contextSources.id, id), isDue));
      if (source) await queueAnalysis(transaction, source, null);
    });
  }
}
