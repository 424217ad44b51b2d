import * as z from 'zod/mini';
import { type HttpRequest, type Reply, send } from '../api/send.ts';
import { CliError } from '../CliError.ts';
import type { Environment } from '../context.ts';

interface Host {
  name: string;
  /** The variables that hold the API's address and the token. No flag or config file can set either. */
  urlVariable: string;
  tokenVariable: string;
  headers: (token: string) => Record<string, string>;
  /** What to do about a token that is missing, or may not comment. */
  remedies: { missing: string; refused: string };
}

export class HostError extends CliError {
  readonly status: number;
  /** Set if a second attempt may succeed. */
  readonly retryAfterMs: number | undefined;

  constructor(
    code: string,
    message: string,
    { status, remedy, retryAfterMs }: { status: number; remedy?: string; retryAfterMs?: number },
  ) {
    super(code, message, remedy);
    this.status = status;
    this.retryAfterMs = retryAfterMs;
  }
}

export type HostClient = <Value>(
  request: Pick<HttpRequest, 'method' | 'path' | 'body'>,
  schema: z.ZodMiniType<Value>,
) => Promise<{ value: Value; hasNextPage: boolean }>;

const TIMEOUT_MS = 15_000;
const RETRY_MS = 2000;
// A page holds a hundred comments of any length.
const MAX_REPLY_BYTES = 32 * 1024 * 1024;
const MAX_REASON_LENGTH = 200;
const complaintSchema = z.object({ message: z.optional(z.unknown()), error: z.optional(z.unknown()) });

/** Calls GitHub's or GitLab's API. It follows neither redirects nor links, so the token goes nowhere else. */
export function createHostClient(host: Host, env: Environment): HostClient {
  const token = env[host.tokenVariable]?.trim();
  if (!token) throw new CliError('no_token', `${host.tokenVariable} is not set.`, host.remedies.missing);
  // fetch would quote such a value in its error.
  if (/[^!-~]/.test(token))
    throw new CliError('bad_token', `${host.tokenVariable} holds more than a token.`, 'Copy it again.');
  const url = env[host.urlVariable]?.replace(/\/+$/, '') ?? '';
  if (!/^https?:\/\/[^@?#]+$/.test(url) || !URL.canParse(url)) {
    const remedy = `${host.name} sets it for each job. Pass it on to the container that runs Localens.`;
    throw new CliError('no_api_url', `${host.urlVariable} holds no web address.`, remedy);
  }

  return async (request, schema) => {
    const limits = { timeoutMs: TIMEOUT_MS, maxReplyBytes: MAX_REPLY_BYTES };
    const reply = await send(url, { ...request, ...limits, headers: host.headers(token) }).catch(
      (error: CliError) => {
        if (error.code !== 'unreachable') throw error;
        throw new HostError(error.code, error.message, { status: 0, retryAfterMs: RETRY_MS });
      },
    );
    if (reply.status >= 300) throw explain(reply, host, token);
    const parsed = schema.safeParse(reply.json);
    if (!parsed.success) throw new CliError('bad_reply', `${url} does not answer like ${host.name}'s API.`);
    const { headers } = reply;
    const hasNextPage = Boolean(headers.get('x-next-page')) || /rel="next"/.test(headers.get('link') ?? '');
    return { value: parsed.data, hasNextPage };
  };
}

function explain({ status, headers, json }: Reply, host: Host, token: string): HostError {
  const complaint = complaintSchema.safeParse(json).data;
  const said = complaint?.message ?? complaint?.error ?? '';
  const reason = (typeof said === 'string' ? said : JSON.stringify(said))
    .replaceAll(token, '***')
    .slice(0, MAX_REASON_LENGTH)
    .replace(/\.$/, '');

  // GitHub answers 403 for a rate limit too.
  const isSpent = headers.get('x-ratelimit-remaining') === '0';
  if (status === 429 || (status === 403 && (isSpent || /rate limit/i.test(reason)))) {
    const reset = Number(isSpent ? headers.get('x-ratelimit-reset') : headers.get('ratelimit-reset'));
    const seconds = Number(headers.get('retry-after')) || (reset ? reset - Date.now() / 1000 : 60);
    const remedy = `Run the job again in ${Math.max(1, Math.ceil(seconds / 60))} min.`;
    const retryAfterMs = Math.max(seconds, 1) * 1000;
    return new HostError('rate_limited', `${host.name}'s rate limit is reached.`, {
      status,
      remedy,
      retryAfterMs,
    });
  }

  const message = `${host.name} answered HTTP ${status}${reason && `: ${reason}`}.`;
  if (status >= 500) return new HostError('host_failed', message, { status, retryAfterMs: RETRY_MS });
  if (status === 401)
    return new HostError('bad_token', message, {
      status,
      remedy: `${host.tokenVariable} is wrong or has expired. ${host.remedies.missing}`,
    });
  if (status === 403 || status === 404)
    return new HostError('refused', message, { status, remedy: host.remedies.refused });
  const remedy =
    status < 400 ? `Redirects are not followed with a token. Check ${host.urlVariable}.` : undefined;
  return new HostError('host_failed', message, { status, remedy });
}
