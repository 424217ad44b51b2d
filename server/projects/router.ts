import { organizationRef, projectRef } from '../fields.ts';
import { procedure, router } from '../trpc/init.ts';
import { createProject, createProjectInput } from './createProject.ts';
import { getProject } from './getProject.ts';
import { listProjectNames } from './listProjectNames.ts';
import { listProjectOverviews } from './listProjectOverviews.ts';
import { updateProject, updateProjectInput } from './updateProject.ts';

export const projectsRouter = router({
  create: procedure.input(createProjectInput).mutation(({ ctx, input }) => createProject(ctx, input)),
  get: procedure.input(projectRef).query(({ ctx, input }) => getProject(ctx, input)),
  update: procedure.input(updateProjectInput).mutation(({ ctx, input }) => updateProject(ctx, input)),
  names: procedure.input(organizationRef).query(({ ctx, input }) => listProjectNames(ctx, input)),
  overview: procedure.input(organizationRef).query(({ ctx, input }) => listProjectOverviews(ctx, input)),
});
