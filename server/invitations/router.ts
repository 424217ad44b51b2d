import { z } from 'zod';
import { organizationRef } from '../fields.ts';
import { procedure, router } from '../trpc/init.ts';
import { acceptInvitation } from './acceptInvitation.ts';
import { createInvitation, createInvitationInput } from './createInvitation.ts';
import { listInvitations } from './listInvitations.ts';
import { previewInvitation } from './previewInvitation.ts';
import { revokeInvitation, revokeInvitationInput } from './revokeInvitation.ts';

const tokenInput = z.object({ token: z.string().max(500) });

export const invitationsRouter = router({
  create: procedure.input(createInvitationInput).mutation(({ ctx, input }) => createInvitation(ctx, input)),
  list: procedure.input(organizationRef).query(({ ctx, input }) => listInvitations(ctx, input)),
  revoke: procedure.input(revokeInvitationInput).mutation(({ ctx, input }) => revokeInvitation(ctx, input)),
  preview: procedure.input(tokenInput).query(({ ctx, input }) => previewInvitation(ctx, input)),
  accept: procedure.input(tokenInput).mutation(({ ctx, input }) => acceptInvitation(ctx, input)),
});
