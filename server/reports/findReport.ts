import { and, eq } from 'drizzle-orm';
import { z } from 'zod';
import type { Database } from '#db/client.ts';
import { reports } from '#db/schema/index.ts';
import type { ProjectAccess } from '../access/authorize.ts';
import { AppError } from '../errors.ts';
import { lineField, projectRef } from '../fields.ts';

export const reportIdField = lineField(100);
export const reportRef = projectRef.extend({ id: reportIdField });
export type ReportRef = z.infer<typeof reportRef>;

export type StoredReport = typeof reports.$inferSelect;

/** A report of this project, with the project's repository address in place of the uploaded one. */
export async function findReport(
  db: Database,
  { project }: ProjectAccess,
  id: string,
): Promise<StoredReport> {
  const [report] = z.uuid().safeParse(id).success
    ? await db
        .select()
        .from(reports)
        .where(and(eq(reports.id, id), eq(reports.projectId, project.id)))
    : [];
  if (!report)
    throw new AppError(
      'not_found',
      'This project has no such report. Check the id against its list of reports.',
    );
  return { ...report, repositoryUrl: project.repositoryUrl ?? report.repositoryUrl };
}
