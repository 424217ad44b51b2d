import { accountRouter } from '../accounts/router.ts';
import { alertsRouter } from '../alerts/router.ts';
import { analysesRouter } from '../analyses/router.ts';
import { apiKeysRouter } from '../apiKeys/router.ts';
import { auditRouter } from '../audit/router.ts';
import { badgeRouter } from '../badge/router.ts';
import { commentsRouter } from '../comments/router.ts';
import { connectionsRouter } from '../connections/router.ts';
import { creditsRouter } from '../credits/router.ts';
import { deletionRouter } from '../deletion/router.ts';
import { digestRouter } from '../digest/router.ts';
import { exchangeRouter } from '../exchange/router.ts';
import { glossaryRouter } from '../glossary/router.ts';
import { instanceRouter } from '../instance/router.ts';
import { integrationsRouter } from '../integrations/router.ts';
import { invitationsRouter } from '../invitations/router.ts';
import { keysRouter } from '../keys/router.ts';
import { languagesRouter } from '../languages/router.ts';
import { machineRouter } from '../machine/router.ts';
import { membersRouter } from '../members/router.ts';
import { memoryRouter } from '../memory/router.ts';
import { mirrorRouter } from '../mirror/router.ts';
import { operatorRouter } from '../operator/router.ts';
import { organizationsRouter } from '../organizations/router.ts';
import { projectsRouter } from '../projects/router.ts';
import { qualityRouter } from '../quality/router.ts';
import { releasesRouter } from '../releases/router.ts';
import { reportsRouter } from '../reports/router.ts';
import { reviewsRouter } from '../reviews/router.ts';
import { sampleRouter } from '../sample/router.ts';
import { screenshotsRouter } from '../screenshots/router.ts';
import { translationsRouter } from '../translations/router.ts';
import { webhooksRouter } from '../webhooks/router.ts';
import { router } from './init.ts';

export const appRouter = router({
  account: accountRouter,
  alerts: alertsRouter,
  analyses: analysesRouter,
  apiKeys: apiKeysRouter,
  audit: auditRouter,
  badge: badgeRouter,
  comments: commentsRouter,
  connections: connectionsRouter,
  credits: creditsRouter,
  deletion: deletionRouter,
  digest: digestRouter,
  exchange: exchangeRouter,
  glossary: glossaryRouter,
  instance: instanceRouter,
  integrations: integrationsRouter,
  invitations: invitationsRouter,
  keys: keysRouter,
  languages: languagesRouter,
  machine: machineRouter,
  members: membersRouter,
  memory: memoryRouter,
  mirror: mirrorRouter,
  operator: operatorRouter,
  organizations: organizationsRouter,
  projects: projectsRouter,
  quality: qualityRouter,
  releases: releasesRouter,
  reports: reportsRouter,
  reviews: reviewsRouter,
  sample: sampleRouter,
  screenshots: screenshotsRouter,
  translations: translationsRouter,
  webhooks: webhooksRouter,
});

export type AppRouter = typeof appRouter;
