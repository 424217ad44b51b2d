import * as z from 'zod/mini';
import { type Connection, SAVED_LOGIN } from '../connection/resolveConnection.ts';
import { truncate } from '../terminal/layout.ts';
import { ApiError } from './ApiError.ts';
import type { Reply } from './send.ts';

const errorBodySchema = z.object({ error: z.object({ code: z.string(), message: z.string() }) });
const MAX_MESSAGE_WIDTH = 500;

/** Says why a reply is not the expected one, and what to do about it. */
export function replyError(
  reply: Reply,
  { server, key }: Pick<Connection, 'server'> & Partial<Connection>,
): ApiError {
  const { status } = reply;
  if (status >= 300 && status < 400) return redirectError(reply, server);

  const body = errorBodySchema.safeParse(reply.json).data?.error;
  const isTransient = status === 408 || status === 429 || status >= 500;
  if (!body && !isTransient && status !== 413) {
    return new ApiError(
      'not_localens',
      `${server} does not answer like a Localens server (HTTP ${status}).`,
      {
        remedy:
          "Set --api-url or LOCALENS_API_URL to the dashboard's address, and check any proxy in between.",
      },
    );
  }

  const said = key ? body?.message.replaceAll(key.value, '[key]') : body?.message;
  const message = `${server} answered HTTP ${status}${said ? `: ${truncate(said, MAX_MESSAGE_WIDTH)}` : '.'}`;
  return new ApiError(body?.code ?? `http_${status}`, message, {
    remedy: remedyFor(status, { isFromLocalens: body !== undefined, keyOrigin: key?.origin }),
    status: body && status,
    isTransient,
    retryAfterMs: parseRetryAfter(reply.headers.get('retry-after')),
  });
}

function redirectError({ headers }: Reply, server: string): ApiError {
  const location = headers.get('location');
  const target = location && URL.canParse(location, server) ? new URL(location, server) : undefined;
  const where = target ? ` to ${target.origin}${target.pathname}` : '';
  return new ApiError('redirected', `${server} redirects${where}, and credentials are never sent on.`, {
    remedy: "Set --api-url or LOCALENS_API_URL to the server's final address.",
  });
}

function remedyFor(
  status: number,
  facts: { isFromLocalens: boolean; keyOrigin?: string },
): string | undefined {
  const { isFromLocalens, keyOrigin } = facts;
  switch (status) {
    case 401:
      return keyOrigin && keyOrigin !== SAVED_LOGIN
        ? `The key from ${keyOrigin} is mistyped, revoked or for another server. Create one in the dashboard.`
        : 'Run `localens login` to sign in again.';
    case 403:
      return "Run `localens whoami` to see the key's scope and your role, and use a key that allows this.";
    case 404:
      return 'Check the name in --project or the config. `localens init` links or creates a project.';
    case 413:
      return isFromLocalens
        ? undefined
        : 'A proxy in front of the server limits the size of requests. Raise its limit.';
    case 429:
      return 'The server is limiting requests. Try again later.';
    default:
      return status >= 500 ? "Try again later. If it goes on, the server's log has the cause." : undefined;
  }
}

/** The header holds either seconds or a date. */
function parseRetryAfter(header: string | null): number | undefined {
  if (!header) return undefined;
  const wait = /^\d+$/.test(header) ? Number(header) * 1000 : Date.parse(header) - Date.now();
  return Number.isNaN(wait) ? undefined : Math.max(wait, 0);
}
