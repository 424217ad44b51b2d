import { accountRoutes } from '../accounts/routes.ts';
import { analysisRoutes } from '../analyses/routes.ts';
import { auditRoutes } from '../audit/routes.ts';
import { creditRoutes } from '../credits/routes.ts';
import { exchangeRoutes } from '../exchange/routes.ts';
import { glossaryRoutes } from '../glossary/routes.ts';
import { languageRoutes } from '../languages/routes.ts';
import { machineRoutes } from '../machine/routes.ts';
import { machineRunRoutes } from '../machine/runs/routes.ts';
import { projectRoutes } from '../projects/routes.ts';
import { pushRoutes } from '../push/routes.ts';
import { qualityRoutes } from '../quality/routes.ts';
import { releaseRoutes } from '../releases/routes.ts';
import { reportRoutes } from '../reports/routes.ts';
import { reviewEndpointRoutes } from '../reviews/endpoint/routes.ts';
import { reviewRoutes } from '../reviews/routes.ts';
import { screenshotRoutes } from '../screenshots/routes.ts';
import { translationRoutes } from '../translations/routes.ts';
import type { Route } from './defineRoute.ts';

export const ROUTES: Route[] = [
  ...accountRoutes,
  ...projectRoutes,
  ...reportRoutes,
  ...languageRoutes,
  ...pushRoutes,
  ...translationRoutes,
  ...exchangeRoutes,
  ...qualityRoutes,
  ...releaseRoutes,
  ...glossaryRoutes,
  ...analysisRoutes,
  ...screenshotRoutes,
  ...machineRoutes,
  ...machineRunRoutes,
  ...reviewEndpointRoutes,
  ...reviewRoutes,
  ...creditRoutes,
  ...auditRoutes,
];
