import { scopeRef } from '../access/scope.ts';
import { passwordConfirmation } from '../accounts/confirmPassword.ts';
import { organizationRef, projectRef } from '../fields.ts';
import { procedure, router } from '../trpc/init.ts';
import { deleteAccount, previewAccountDeletion } from './deleteAccount.ts';
import { deleteOrganization } from './deleteOrganization.ts';
import { deleteProject } from './deleteProject.ts';
import { describeContents } from './describeContents.ts';

export const deletionRouter = router({
  contents: procedure.input(scopeRef).query(({ ctx, input }) => describeContents(ctx, input)),
  project: procedure.input(projectRef).mutation(({ ctx, input }) => deleteProject(ctx, input)),
  organization: procedure.input(organizationRef).mutation(({ ctx, input }) => deleteOrganization(ctx, input)),
  previewAccount: procedure.query(({ ctx }) => previewAccountDeletion(ctx)),
  account: procedure.input(passwordConfirmation).mutation(({ ctx, input }) => deleteAccount(ctx, input)),
});
