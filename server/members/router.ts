import { organizationRef } from '../fields.ts';
import { procedure, router } from '../trpc/init.ts';
import { memberRef, removeMember, setMemberRole, setMemberRoleInput } from './changeMember.ts';
import { listMembers } from './listMembers.ts';

export const membersRouter = router({
  list: procedure.input(organizationRef).query(({ ctx, input }) => listMembers(ctx, input)),
  setRole: procedure.input(setMemberRoleInput).mutation(({ ctx, input }) => setMemberRole(ctx, input)),
  remove: procedure.input(memberRef).mutation(({ ctx, input }) => removeMember(ctx, input)),
});
