import type { DeliveryAttempt } from '#db/schema/index.ts';
import { guardedRequest } from '../network/guardedRequest.ts';
import { isPrivateAddressError } from '../network/requireAllowedUrl.ts';
import { retryAfterMs } from '../network/retryAfterMs.ts';
import type { CoreServices } from '../services.ts';
import type { Endpoint } from './findEndpoint.ts';
import type { Delivery } from './recordDelivery.ts';
import { signatureHeaders } from './signatureHeaders.ts';
import { loadSigningSecrets } from './signingSecrets.ts';
import { openSlackAddress } from './slackAddress.ts';

type Outcome = Omit<DeliveryAttempt, 'at' | 'milliseconds'> & { retryAfter?: number | undefined };

interface Target {
  url: URL;
  headers: Record<string, string>;
  /** Kept out of the log, as a receiver's error page may quote its settings or the request. */
  secrets: string[];
}

const TIMEOUT_MILLISECONDS = 15_000;
const KEPT_BYTES = 2048;
/** More is read than kept, so that the cut leaves no part of a secret unrecognized. */
const READ_BYTES = 2 * KEPT_BYTES;
const TOO_MANY_REQUESTS = 429;

function describeError(error: NodeJS.ErrnoException): Outcome {
  if (isPrivateAddressError(error)) return { status: null, failure: 'refused', detail: '' };
  if (error.name === 'AbortError') return { status: null, failure: 'timeout', detail: '' };
  const failure = error.syscall === 'getaddrinfo' ? 'unknown_host' : 'connection';
  // The failure of several addresses has a code and no message.
  return { status: null, failure, detail: error.message || (error.code ?? '') };
}

async function loadTarget(services: CoreServices, endpoint: Endpoint, delivery: Delivery): Promise<Target> {
  if (endpoint.kind === 'slack') return { ...(await openSlackAddress(services, endpoint)), headers: {} };
  const secrets = await loadSigningSecrets(services, endpoint);
  const headers = signatureHeaders(endpoint.signature, secrets, delivery);
  return { url: new URL(endpoint.url), headers, secrets };
}

async function send({ config }: CoreServices, target: Target, delivery: Delivery): Promise<Outcome> {
  const { status, headers, body } = await guardedRequest(target.url, config.allowedHosts, {
    method: 'POST',
    headers: { 'content-type': 'application/json', 'user-agent': 'Localens-Webhooks', ...target.headers },
    body: delivery.body,
    signal: AbortSignal.timeout(TIMEOUT_MILLISECONDS),
    maxBytes: READ_BYTES,
  });
  if (status >= 300 && status < 400) return { status, failure: 'redirect', detail: headers.location ?? '' };
  return {
    status,
    failure: status >= 200 && status < 300 ? null : 'status',
    detail: body.toString(),
    retryAfter: status === TOO_MANY_REQUESTS ? retryAfterMs(headers['retry-after']) : undefined,
  };
}

function toLogText(detail: string, secrets: readonly string[]): string {
  const redacted = secrets.reduce((text, secret) => text.replaceAll(secret, '[secret]'), detail);
  // Postgres stores no NUL.
  return Buffer.from(redacted)
    .toString('utf8', 0, KEPT_BYTES)
    .replaceAll(/[^\P{Cc}\n\t]/gu, '');
}

export interface AttemptResult {
  attempt: DeliveryAttempt;
  /** In milliseconds, if the endpoint asked for a pause. */
  retryAfter: number | undefined;
}

/** One request. Whatever goes wrong is part of the result. */
export async function attemptDelivery(
  services: CoreServices,
  endpoint: Endpoint,
  delivery: Delivery,
): Promise<AttemptResult> {
  const at = new Date().toISOString();
  const start = performance.now();
  const target = await loadTarget(services, endpoint, delivery).catch(() => undefined);
  const { status, failure, detail, retryAfter }: Outcome = target
    ? await send(services, target, delivery).catch(describeError)
    : { status: null, failure: 'secret', detail: '' };
  const milliseconds = Math.round(performance.now() - start);
  return {
    attempt: { at, milliseconds, status, failure, detail: toLogText(detail, target?.secrets ?? []) },
    retryAfter,
  };
}
