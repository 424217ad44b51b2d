import type { Route } from '../../rest/defineRoute.ts';

export const machineRunRoutes: Route[] = [];
