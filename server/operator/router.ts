import { procedure, router } from '../trpc/init.ts';
import { discardJobs, failedJobsRef, listFailedJobs, listFailedJobsInput, retryJobs } from './failedJobs.ts';
import { getOperations } from './getOperations.ts';

export const operatorRouter = router({
  operations: procedure.query(({ ctx }) => getOperations(ctx)),
  failedJobs: procedure.input(listFailedJobsInput).query(({ ctx, input }) => listFailedJobs(ctx, input)),
  retryJobs: procedure.input(failedJobsRef).mutation(({ ctx, input }) => retryJobs(ctx, input)),
  discardJobs: procedure.input(failedJobsRef).mutation(({ ctx, input }) => discardJobs(ctx, input)),
});
