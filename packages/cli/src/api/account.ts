import * as z from 'zod/mini';
import { SAVED_LOGIN } from '../connection/resolveConnection.ts';
import { replyError } from './replyError.ts';
import { type Client, request } from './request.ts';
import { send } from './send.ts';

// Scopes and roles are not enums, so that this CLI keeps working with a newer server.
const identitySchema = z.object({
  user: z.nullable(z.object({ id: z.string(), name: z.string(), email: z.string() })),
  apiKey: z.nullable(z.object({ name: z.string(), scope: z.string() })),
  organizations: z.array(z.object({ slug: z.string(), name: z.string(), role: z.nullish(z.string()) })),
});

export type Identity = z.infer<typeof identitySchema>;

export function fetchIdentity(client: Client): Promise<Identity> {
  return request(client, { method: 'GET', path: '/api/v1/me' }, identitySchema);
}

/** Trades the session that the device flow gave for a key that lasts. */
export async function createPersonalToken(
  client: Client,
  accessToken: string,
  name: string,
): Promise<string> {
  const { apiKey } = await request(
    client,
    {
      method: 'POST',
      path: '/api/v1/me/tokens',
      headers: { authorization: `Bearer ${accessToken}` },
      body: JSON.stringify({ name }),
    },
    z.object({ apiKey: z.string().check(z.minLength(1)) }),
  );
  return apiKey;
}

/** Only a personal token can revoke itself; the keys of a project or organization are shared. */
export async function revokeToken(server: string, apiKey: string): Promise<'revoked' | 'shared' | 'invalid'> {
  const reply = await send(server, {
    method: 'DELETE',
    path: '/api/v1/me/tokens/current',
    headers: { 'x-api-key': apiKey },
  });
  if (reply.status === 204) return 'revoked';
  const error = replyError(reply, { server, key: { value: apiKey, origin: SAVED_LOGIN } });
  if (error.status === 400) return 'shared';
  if (error.status === 401) return 'invalid';
  throw error;
}
