import type { Connection } from '../connection/resolveConnection.ts';
import type { Context } from '../context.ts';
import { ApiError } from './ApiError.ts';
import { replyError } from './replyError.ts';
import { type HttpRequest, send } from './send.ts';

export interface Client extends Pick<Context, 'sleep'> {
  server: string;
  key?: Connection['key'];
  onRetry?: (error: ApiError, waitMs: number) => void;
}

/** Of zod, or of its mini build. */
interface Schema<Result> {
  safeParse(value: unknown): { success: true; data: Result } | { success: false };
}

const BACKOFF_MS = [500, 1500, 4000];
const MAX_RETRY_AFTER_MS = 60_000;

async function requestOnce<Result>(
  client: Client,
  http: HttpRequest,
  schema: Schema<Result>,
): Promise<Result> {
  const headers = { ...(client.key && { 'x-api-key': client.key.value }), ...http.headers };
  const reply = await send(client.server, { ...http, headers });
  const result = reply.status < 300 ? schema.safeParse(reply.json) : undefined;
  if (result?.success) return result.data;
  throw replyError(reply, client);
}

async function retrying<Result>(
  client: Client,
  attempt: () => Promise<Result>,
  mayRepeat: (error: ApiError) => boolean,
): Promise<Result> {
  for (const backoffMs of BACKOFF_MS) {
    try {
      return await attempt();
    } catch (error) {
      if (!(error instanceof ApiError) || !mayRepeat(error)) throw error;
      const waitMs = Math.max(error.retryAfterMs ?? 0, backoffMs);
      if (waitMs > MAX_RETRY_AFTER_MS) throw error;
      client.onRetry?.(error, waitMs);
      await client.sleep(waitMs);
    }
  }
  return attempt();
}

/** Calls the API, and checks that the reply has the expected shape. Only what a rate limit turned away is sent again. */
export function request<Result>(client: Client, http: HttpRequest, schema: Schema<Result>): Promise<Result> {
  return retrying(
    client,
    () => requestOnce(client, http, schema),
    ({ status }) => status === 429,
  );
}

/** For requests that do no harm when they arrive twice. */
export function requestWithRetries<Result>(
  client: Client,
  http: HttpRequest,
  schema: Schema<Result>,
): Promise<Result> {
  return retrying(
    client,
    () => requestOnce(client, http, schema),
    ({ isTransient }) => isTransient,
  );
}
