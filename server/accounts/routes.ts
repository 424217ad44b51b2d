import { z } from 'zod';
import { ROLES } from '../access/roles.ts';
import { lineField, parseInput } from '../fields.ts';
import { defineRoute } from '../rest/defineRoute.ts';
import { describeCaller } from './describeCaller.ts';
import { createPersonalToken, revokeCurrentToken } from './personalTokens.ts';

const tokenRequest = z.object({ name: lineField(255) });

export const accountRoutes = [
  defineRoute({
    method: 'GET',
    path: '/api/v1/me',
    summary: 'Describe the caller',
    parameters: z.object({}),
    response: z.object({
      user: z.object({ id: z.string(), name: z.string(), email: z.string() }).nullable(),
      apiKey: z
        .object({ name: z.string(), scope: z.enum(['personal', 'organization', 'project']) })
        .nullable(),
      organizations: z.array(z.object({ slug: z.string(), name: z.string(), role: z.enum(ROLES) })),
    }),
    handle: (context) => describeCaller(context),
  }),
  defineRoute({
    method: 'POST',
    path: '/api/v1/me/tokens',
    summary: 'Exchange the access token of a device login for a personal key',
    security: 'deviceLogin',
    parameters: z.object({}),
    body: tokenRequest,
    response: z.object({ apiKey: z.string() }),
    status: 201,
    handle: async (context, { headers, readBody }) =>
      createPersonalToken(context, {
        accessToken: headers.get('authorization')?.replace(/^Bearer /i, '') ?? '',
        ...parseInput(tokenRequest, (await readBody()).json),
      }),
  }),
  defineRoute({
    method: 'DELETE',
    path: '/api/v1/me/tokens/current',
    summary: 'Revoke the personal key in use',
    parameters: z.object({}),
    response: z.void(),
    status: 204,
    handle: (context) => revokeCurrentToken(context),
  }),
];
