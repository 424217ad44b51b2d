import { and, desc, eq, sql } from 'drizzle-orm';
import { z } from 'zod';
import type { Database } from '#db/client.ts';
import { reviewRuns } from '#db/schema/index.ts';
import type { Context } from '../../access/actor.ts';
import { authorizeProject } from '../../access/authorize.ts';
import { AppError } from '../../errors.ts';
import { type Page, pageSizeField, projectRef, toPage } from '../../fields.ts';
import { type ReviewRun, type RunSummary, summarizeRun } from './runSummary.ts';

export const runRef = projectRef.extend({ reviewRun: z.uuid() });
export type RunRef = z.infer<typeof runRef>;

export const listRunsInput = projectRef.extend({ cursor: z.uuid().nullish(), limit: pageSizeField(20) });

export async function findRun(db: Database, projectId: string, id: string): Promise<ReviewRun> {
  const [run] = await db
    .select()
    .from(reviewRuns)
    .where(and(eq(reviewRuns.projectId, projectId), eq(reviewRuns.id, id)));
  if (run) return run;
  throw new AppError(
    'not_found',
    'This project has no such review. Check the id against its list of reviews.',
  );
}

export async function getRun(context: Context, input: RunRef): Promise<RunSummary> {
  const { project } = await authorizeProject(context, input, 'project.read');
  return summarizeRun(await findRun(context.db, project.id, input.reviewRun));
}

/** Newest first. */
export async function listRuns(
  context: Context,
  input: z.infer<typeof listRunsInput>,
): Promise<Page<RunSummary>> {
  const { project } = await authorizeProject(context, input, 'project.read');
  const last = input.cursor ? await findRun(context.db, project.id, input.cursor) : undefined;
  const runs = await context.db
    .select()
    .from(reviewRuns)
    .where(
      and(
        eq(reviewRuns.projectId, project.id),
        last &&
          sql`(${reviewRuns.createdAt}, ${reviewRuns.id}) < (${last.createdAt.toISOString()}, ${last.id})`,
      ),
    )
    .orderBy(desc(reviewRuns.createdAt), desc(reviewRuns.id))
    .limit(input.limit + 1);
  return toPage(runs.map(summarizeRun), input.limit, ({ id }) => id);
}
