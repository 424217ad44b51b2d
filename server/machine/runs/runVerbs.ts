import { eq } from 'drizzle-orm';
import { z } from 'zod';
import { machineRuns } from '#db/schema/index.ts';
import { projectRef } from '../../fields.ts';
import { createRunVerbs } from '../../jobs/createRunVerbs.ts';
import { endRun } from './runSlots.ts';
import { runSummary } from './runSummary.ts';

export const runRef = projectRef.extend({ machineRun: z.uuid() });

export const { findRun, getRun, listRuns, cancelRun } = createRunVerbs({
  table: machineRuns,
  noun: 'run',
  field: 'machineRun',
  isListed: eq(machineRuns.isListed, true),
  summarize: (run) => runSummary.parse(run),
  cancelling: 'translation.machine',
  // It ends at once, and what it has saved stays. Its worker notices, and saves nothing more.
  cancel: (context, { organizationId }, run) =>
    endRun(context, { ...run, organizationId }, { status: 'cancelled' }),
});
