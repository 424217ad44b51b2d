import { and, count, desc, eq, isNotNull, max, sql } from 'drizzle-orm';
import { reports } from '#db/schema/index.ts';
import type { Context } from '../access/actor.ts';
import { authorizeProject } from '../access/authorize.ts';
import type { ProjectRef } from '../fields.ts';

const MOST_BRANCHES = 200;

interface Branch {
  name: string;
  reports: number;
  isDefault: boolean;
}

/** The branches with reports: the default one, then the most recently reported. */
export async function listBranches(context: Context, input: ProjectRef): Promise<Branch[]> {
  const { project } = await authorizeProject(context, input, 'project.read');
  const isDefault = sql<boolean>`${reports.branch} is not distinct from ${project.defaultBranch}`;
  return context.db
    .select({ name: sql<string>`${reports.branch}`, reports: count(), isDefault })
    .from(reports)
    .where(and(eq(reports.projectId, project.id), isNotNull(reports.branch)))
    .groupBy(reports.branch)
    .orderBy(desc(isDefault), desc(max(reports.createdAt)))
    .limit(MOST_BRANCHES);
}
