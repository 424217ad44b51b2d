import { accountRoutes } from '../accounts/routes.ts';
import { projectRoutes } from '../projects/routes.ts';
import { reportRoutes } from '../reports/routes.ts';
import type { Route } from './defineRoute.ts';

export const ROUTES: Route[] = [...accountRoutes, ...projectRoutes, ...reportRoutes];
