import { projectRef } from '../fields.ts';
import { listRunsInput } from '../jobs/createRunVerbs.ts';
import { procedure, router } from '../trpc/init.ts';
import { listFailures, listFailuresInput } from './runs/listFailures.ts';
import { listRunEngines } from './runs/listRunEngines.ts';
import { estimateRun } from './runs/planRun.ts';
import { runOrderInput } from './runs/runOrder.ts';
import { cancelRun, getRun, listRuns, runRef } from './runs/runVerbs.ts';
import { startRun } from './runs/startRun.ts';

export const machineRouter = router({
  engines: procedure.input(projectRef).query(({ ctx, input }) => listRunEngines(ctx, input)),
  // A mutation, as a selection can be too long for an address.
  estimate: procedure.input(runOrderInput).mutation(({ ctx, input }) => estimateRun(ctx, input)),
  start: procedure.input(runOrderInput).mutation(({ ctx, input }) => startRun(ctx, input)),
  cancel: procedure.input(runRef).mutation(({ ctx, input }) => cancelRun(ctx, input)),
  list: procedure.input(listRunsInput).query(({ ctx, input }) => listRuns(ctx, input)),
  get: procedure.input(runRef).query(({ ctx, input }) => getRun(ctx, input)),
  failures: procedure.input(listFailuresInput).query(({ ctx, input }) => listFailures(ctx, input)),
});
