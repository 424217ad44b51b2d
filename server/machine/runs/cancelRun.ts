import type { Context } from '../../access/actor.ts';
import { authorizeProject } from '../../access/authorize.ts';
import { findRun, getRun, type RunRef } from './readRuns.ts';
import { endRun } from './runSlots.ts';
import type { RunSummary } from './runSummary.ts';

/** It ends at once, and what it has saved stays. Its worker notices, and saves nothing more. */
export async function cancelRun(context: Context, input: RunRef): Promise<RunSummary> {
  const { project } = await authorizeProject(context, input, 'translation.machine');
  const run = await findRun(context.db, project.id, input.machineRun);
  await endRun(context, { ...run, organizationId: project.organizationId }, { status: 'cancelled' });
  return getRun(context, input);
}
