import {
  IDEMPOTENCY_HEADER,
  REVIEW_PATH,
  reviewRequestSchema,
  reviewResponseSchema,
} from '@localens/engine/review';
import { z } from 'zod';
import { defineRoute, type Route } from '../../rest/defineRoute.ts';
import { reviewRequest } from './reviewRequest.ts';

export const reviewEndpointRoutes: Route[] = [
  defineRoute({
    method: 'POST',
    path: REVIEW_PATH,
    summary:
      'Score a translation and polish it. With an Idempotency-Key header, a resent request is charged once.',
    parameters: z.object({}),
    body: reviewRequestSchema,
    response: reviewResponseSchema,
    handle: (context, { headers, readBody }) =>
      reviewRequest(context, { readBody, idempotencyKey: headers.get(IDEMPOTENCY_HEADER) }),
  }),
];
