import type { Route } from '../rest/defineRoute.ts';

export const reviewerRoutes: Route[] = [];
