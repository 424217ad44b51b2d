import { and, eq, lt } from 'drizzle-orm';
import { machineRuns, machineRunStrings } from '#db/schema/index.ts';
import { writeRows } from '#db/writeRows.ts';
import type { Context } from '../../access/actor.ts';
import { confinedProjectId } from '../../access/authorize.ts';
import { requireCredits } from '../../credits/requireCredits.ts';
import { DAY_MILLISECONDS } from '../../days.ts';
import { AppError } from '../../errors.ts';
import { authorOf } from '../../store/withStore.ts';
import { planRun } from './planRun.ts';
import type { RunOrder } from './runOrder.ts';
import { listOpenRuns, withRunSlots } from './runSlots.ts';
import type { RunSummary } from './runSummary.ts';
import { getRun } from './runVerbs.ts';

const MAX_OPEN_RUNS = 30;
const KEPT_MILLISECONDS = 30 * DAY_MILLISECONDS;

export async function startRun(context: Context, order: RunOrder): Promise<RunSummary> {
  const { id, resumes, project, engine, languages, strings, estimate } = await planRun(context, order);
  if (!engine) throw new Error('A run was planned without an engine.');
  const { organizationId } = project;
  await requireCredits(context, { payer: { organizationId }, worstCase: estimate.credits });
  const { authorId, authorName } = authorOf(context);
  const total = strings.length;

  await withRunSlots(context, { organizationId, total }, async (transaction) => {
    if ((await listOpenRuns(transaction, organizationId, total)).length >= MAX_OPEN_RUNS) {
      throw new AppError(
        'run_under_way',
        `The organization has ${MAX_OPEN_RUNS} runs under way. Wait for one to end, or cancel it.`,
      );
    }
    const isOld = lt(machineRuns.finishedAt, new Date(Date.now() - KEPT_MILLISECONDS));
    await transaction.delete(machineRuns).where(and(eq(machineRuns.projectId, project.id), isOld));
    await transaction.insert(machineRuns).values({
      id,
      resumes,
      projectId: project.id,
      engine,
      languages,
      replace: order.replace,
      isConfined: confinedProjectId(context) !== null,
      isListed: !order.isInPlace || total > 1,
      total,
      authorId,
      authorName,
      ...(total === 0 && { status: 'done', finishedAt: new Date() }),
    });
    await writeRows(transaction, machineRunStrings, strings);
  });
  return getRun(context, { ...order, machineRun: id });
}
