import { and, eq, isNotNull } from 'drizzle-orm';
import type { Database } from '#db/client.ts';
import { reports } from '#db/schema/index.ts';
import { NEWEST_FIRST } from '../reports/reportSummary.ts';

/** The one in the project's settings, or else the last that a report named. */
export async function findRepositoryUrl(
  db: Database,
  project: { id: string; repositoryUrl: string | null },
): Promise<string | null> {
  if (project.repositoryUrl) return project.repositoryUrl;
  const [report] = await db
    .select({ url: reports.repositoryUrl })
    .from(reports)
    .where(and(eq(reports.projectId, project.id), isNotNull(reports.repositoryUrl)))
    .orderBy(...NEWEST_FIRST)
    .limit(1);
  return report?.url ?? null;
}
