import manifest from '../../package.json' with { type: 'json' };
import { ApiError } from './ApiError.ts';

export interface HttpRequest {
  method: 'GET' | 'POST' | 'PUT' | 'PATCH' | 'DELETE';
  path: string;
  headers?: Record<string, string>;
  /** JSON, as text or already encoded. */
  body?: string | Uint8Array<ArrayBuffer>;
  timeoutMs?: number;
  maxReplyBytes?: number;
}

export interface Reply {
  status: number;
  headers: Headers;
  /** Undefined if the body is not JSON. */
  json: unknown;
}

const DEFAULT_TIMEOUT_MS = 30_000;
const MAX_REPLY_BYTES = 4 * 1024 * 1024;

/** One exchange with a server. Any answer is returned; only getting none is an error. */
export async function send(server: string, request: HttpRequest): Promise<Reply> {
  const { method, path, body, timeoutMs = DEFAULT_TIMEOUT_MS, maxReplyBytes = MAX_REPLY_BYTES } = request;
  try {
    const response = await fetch(server + path, {
      method,
      body,
      headers: {
        accept: 'application/json',
        'user-agent': `localens-cli/${manifest.version}`,
        ...(body !== undefined && { 'content-type': 'application/json' }),
        ...request.headers,
      },
      // fetch would carry x-api-key along to wherever a redirect points.
      redirect: 'manual',
      signal: AbortSignal.timeout(timeoutMs),
    });
    return {
      status: response.status,
      headers: response.headers,
      json: await readJson(response, maxReplyBytes),
    };
  } catch (error) {
    throw networkError(server, error, timeoutMs);
  }
}

async function readJson(response: Response, maxBytes: number): Promise<unknown> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of (response.body ?? []) as AsyncIterable<Uint8Array>) {
    size += chunk.length;
    if (size > maxBytes) return undefined;
    chunks.push(chunk);
  }
  try {
    return JSON.parse(Buffer.concat(chunks).toString());
  } catch {
    return undefined;
  }
}

function networkError(server: string, error: unknown, timeoutMs: number): ApiError {
  const cause = ((error as Error).cause ?? error) as NodeJS.ErrnoException;
  const code = String(cause.code);
  if (/CERT|SIGNATURE/.test(code)) {
    return new ApiError('certificate', `The certificate of ${server} is not trusted: ${cause.message}.`, {
      remedy: "For a private authority, set NODE_EXTRA_CA_CERTS to its certificate's file.",
    });
  }
  if (code.startsWith('ERR_SSL')) {
    return new ApiError('tls', `No secure connection to ${server} could be made (${code}).`, {
      remedy: 'If the server speaks plain HTTP, start its address with http://.',
    });
  }
  const reason =
    cause.name === 'TimeoutError'
      ? `no answer within ${timeoutMs / 1000} s`
      : (REASONS[code] ?? cause.message);
  return new ApiError('unreachable', `Could not reach ${server}: ${reason}.`, {
    remedy: 'Check that the server is running. To use another, set --api-url or LOCALENS_API_URL.',
    isTransient: true,
  });
}

const REASONS: Record<string, string> = {
  ECONNREFUSED: 'the connection was refused',
  ECONNRESET: 'the connection was dropped',
  EPIPE: 'the connection was dropped',
  UND_ERR_SOCKET: 'the connection was dropped',
  UND_ERR_CONNECT_TIMEOUT: 'the connection timed out',
  ETIMEDOUT: 'the connection timed out',
  ENOTFOUND: 'its name could not be resolved',
  EAI_AGAIN: 'its name could not be resolved',
};
