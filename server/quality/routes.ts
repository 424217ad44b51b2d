import { defineRoute, pageOf, PROJECT_PATH } from '../rest/defineRoute.ts';
import { getQuality, getQualityInput, quality } from './getQuality.ts';
import { getQualityTrend, getQualityTrendInput, qualityPoint } from './getQualityTrend.ts';

export const qualityRoutes = [
  defineRoute({
    method: 'GET',
    path: `${PROJECT_PATH}/quality`,
    summary: 'Get the QA score of a project, its languages and its translators, and whether it passes',
    parameters: getQualityInput,
    response: quality,
    handle: (context, { parameters }) => getQuality(context, parameters),
  }),
  defineRoute({
    method: 'GET',
    path: `${PROJECT_PATH}/quality/trend`,
    summary: 'List the QA score by day, oldest first',
    parameters: getQualityTrendInput,
    response: pageOf(qualityPoint),
    handle: async (context, { parameters }) => ({
      items: await getQualityTrend(context, parameters),
      nextCursor: null,
    }),
  }),
];
