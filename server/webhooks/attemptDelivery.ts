import type { DeliveryAttempt } from '#db/schema/index.ts';
import { AppError } from '../errors.ts';
import { guardedRequest } from '../network/guardedRequest.ts';
import type { CoreServices } from '../services.ts';
import type { Endpoint } from './findEndpoint.ts';
import type { Delivery } from './recordDelivery.ts';
import { signatureHeaders } from './signatureHeaders.ts';
import { loadSigningSecrets } from './signingSecrets.ts';

type Outcome = Omit<DeliveryAttempt, 'at' | 'milliseconds'>;

const TIMEOUT_MILLISECONDS = 15_000;
const KEPT_BYTES = 2048;

function describeError(error: NodeJS.ErrnoException): Outcome {
  if (error instanceof AppError) return { status: null, failure: 'refused', detail: '' };
  if (error.name === 'AbortError') return { status: null, failure: 'timeout', detail: '' };
  const failure = error.syscall === 'getaddrinfo' ? 'unknown_host' : 'connection';
  // The failure of several addresses has a code and no message.
  return { status: null, failure, detail: error.message || (error.code ?? '') };
}

async function send(services: CoreServices, endpoint: Endpoint, delivery: Delivery): Promise<Outcome> {
  const secrets = await loadSigningSecrets(services, endpoint).catch(() => undefined);
  if (!secrets) return { status: null, failure: 'secret', detail: '' };
  const { status, headers, body } = await guardedRequest(
    new URL(endpoint.url),
    services.config.allowedHosts,
    {
      method: 'POST',
      headers: {
        'content-type': 'application/json',
        'user-agent': 'Localens-Webhooks',
        ...signatureHeaders(endpoint.signature, secrets, delivery),
      },
      body: delivery.body,
      signal: AbortSignal.timeout(TIMEOUT_MILLISECONDS),
      maxBytes: KEPT_BYTES,
    },
  );
  if (status >= 300 && status < 400) {
    return { status, failure: 'redirect', detail: headers.location?.slice(0, KEPT_BYTES) ?? '' };
  }
  // A receiver's error page may quote its settings.
  const detail = secrets.reduce((text, secret) => text.replaceAll(secret, '[secret]'), body.toString());
  return { status, failure: status >= 200 && status < 300 ? null : 'status', detail };
}

/** One signed request. Whatever goes wrong is part of the result. */
export async function attemptDelivery(
  services: CoreServices,
  endpoint: Endpoint,
  delivery: Delivery,
): Promise<DeliveryAttempt> {
  const at = new Date().toISOString();
  const start = performance.now();
  const outcome = await send(services, endpoint, delivery).catch(describeError);
  return {
    ...outcome,
    at,
    milliseconds: Math.round(performance.now() - start),
    // Postgres stores no NUL.
    detail: outcome.detail.replaceAll(/[^\P{Cc}\n\t]/gu, ''),
  };
}
