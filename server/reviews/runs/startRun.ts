import { and, eq, inArray, isNull, sum } from 'drizzle-orm';
import type { Database } from '#db/client.ts';
import { reviewRuns, reviewTasks } from '#db/schema/index.ts';
import { writeRows } from '#db/writeRows.ts';
import type { Context } from '../../access/actor.ts';
import { authorizeProject } from '../../access/authorize.ts';
import { requireCredits } from '../../credits/requireCredits.ts';
import { AppError } from '../../errors.ts';
import { authorOf } from '../../store/withStore.ts';
import { requireReviewModels } from '../reviewer/requireReviewModels.ts';
import { planRun, type PlanRunInput } from './planRun.ts';
import { withReviewSlots } from './reviewSlots.ts';
import type { RunSummary } from './runSummary.ts';
import { findRun, getRun, type RunRef } from './runVerbs.ts';

async function requireIdle(db: Database, projectId: string): Promise<void> {
  if (await db.$count(reviewRuns, and(eq(reviewRuns.projectId, projectId), isNull(reviewRuns.finishedAt))))
    throw new AppError(
      'run_under_way',
      'A review of this project is under way. Wait for it to end, or cancel it.',
    );
}

export async function startRun(context: Context, input: PlanRunInput): Promise<RunSummary> {
  const { project } = await authorizeProject(context, input, 'review.run');
  const { id: projectId, organizationId } = project;
  await requireReviewModels(context, organizationId);
  await requireIdle(context.db, projectId);
  const { languages, tasks, estimate } = await planRun(context.db, project, input);
  if (tasks.length === 0)
    throw new AppError(
      'invalid_input',
      'No translation matches. Choose more languages, a wider scope or fewer words.',
    );
  await requireCredits(context, { payer: project, worstCase: estimate.credits });

  const { authorId, authorName } = authorOf(context);
  const runId = crypto.randomUUID();
  await withReviewSlots(context, organizationId, async (transaction) => {
    await requireIdle(transaction, projectId);
    // Only the latest run can be resumed.
    const earlier = transaction
      .select({ id: reviewRuns.id })
      .from(reviewRuns)
      .where(eq(reviewRuns.projectId, projectId));
    await transaction.delete(reviewTasks).where(inArray(reviewTasks.runId, earlier));
    await transaction.insert(reviewRuns).values({
      id: runId,
      projectId,
      languages: languages.map(({ code }) => code),
      scope: input.scope,
      minWords: input.minWords,
      total: tasks.length,
      authorId,
      authorName,
    });
    await writeRows(
      transaction,
      reviewTasks,
      tasks.map((task) => ({ ...task, runId, hasFailed: false })),
    );
  });
  return getRun(context, { ...input, reviewRun: runId });
}

/** Goes on with what a run left undone, the texts that failed included. */
export async function resumeRun(context: Context, input: RunRef): Promise<RunSummary> {
  const { project } = await authorizeProject(context, input, 'review.run');
  const { id } = await findRun(context.db, project.id, input.reviewRun);
  await requireReviewModels(context, project.organizationId);
  const isLeft = eq(reviewTasks.runId, id);
  const [left] = await context.db
    .select({ worstCase: sum(reviewTasks.worstCase) })
    .from(reviewTasks)
    .where(isLeft);
  if (!left?.worstCase)
    throw new AppError(
      'conflict',
      'This review has nothing left, or a newer one has replaced it. Start a new one.',
    );
  await requireCredits(context, { payer: project, worstCase: Number(left.worstCase) });

  await withReviewSlots(context, project.organizationId, async (transaction) => {
    await requireIdle(transaction, project.id);
    await transaction
      .update(reviewTasks)
      .set({ hasFailed: false })
      .where(and(isLeft, eq(reviewTasks.hasFailed, true)));
    await transaction
      .update(reviewRuns)
      .set({ status: 'queued', isAdmitted: false, turnId: null, failed: 0, failure: null, finishedAt: null })
      .where(eq(reviewRuns.id, id));
  });
  return getRun(context, input);
}
