import { projectRef } from '../fields.ts';
import { procedure, router } from '../trpc/init.ts';
import { createWorkflow, createWorkflowInput } from './createWorkflow.ts';
import { getWorkflowSetup } from './getWorkflowSetup.ts';
import { forgetToken } from './savedToken.ts';

export const integrationsRouter = router({
  workflow: procedure.input(projectRef).query(({ ctx, input }) => getWorkflowSetup(ctx, input)),
  createWorkflow: procedure
    .input(createWorkflowInput)
    .mutation(({ ctx, input }) => createWorkflow(ctx, input)),
  forgetToken: procedure.input(projectRef).mutation(({ ctx, input }) => forgetToken(ctx, input)),
});
