import { accountRouter } from '../accounts/router.ts';
import { apiKeysRouter } from '../apiKeys/router.ts';
import { instanceRouter } from '../instance/router.ts';
import { invitationsRouter } from '../invitations/router.ts';
import { membersRouter } from '../members/router.ts';
import { organizationsRouter } from '../organizations/router.ts';
import { projectsRouter } from '../projects/router.ts';
import { reportsRouter } from '../reports/router.ts';
import { router } from './init.ts';

export const appRouter = router({
  account: accountRouter,
  apiKeys: apiKeysRouter,
  instance: instanceRouter,
  invitations: invitationsRouter,
  members: membersRouter,
  organizations: organizationsRouter,
  projects: projectsRouter,
  reports: reportsRouter,
});

export type AppRouter = typeof appRouter;
