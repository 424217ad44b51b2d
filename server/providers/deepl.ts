import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import type { ClientRequest, IncomingMessage } from 'node:http';
import { DeepLClient, DeepLError, GlossaryEntries } from 'deepl-node';
import { failureOf, reasonOfStatus, type ServiceFailure } from '../connections/failure.ts';
import type { Connection } from '../connections/findConnection.ts';
import { retryAfterMs } from '../network/retryAfterMs.ts';
import { startGuardProxy } from '../network/startGuardProxy.ts';

const TIMEOUT_MILLISECONDS = 30_000;
const MAX_RESPONSE_BYTES = 32 * 1024 * 1024;
const RESPONSES = 'http.client.response.finish';

/** `retryAfter` is in milliseconds. */
export type DeeplAnswer<Value> =
  | { value: Value; failure?: undefined }
  | { failure: ServiceFailure; status?: number | undefined; retryAfter?: number | undefined };

export function toGlossaryEntries(pairs: [string, string][]): GlossaryEntries {
  const entries = new GlossaryEntries();
  // They are kept in a plain object, where "constructor" would count as a duplicate.
  Object.setPrototypeOf(entries.entries(), null);
  for (const [source, target] of pairs) entries.add(source, target);
  return entries;
}

export function isNotFound(error: unknown): boolean {
  return error instanceof DeepLError && error.httpStatusCode === 404;
}

function explain(error: DeepLError, apiKey: string | undefined): ServiceFailure {
  const status = error.httpStatusCode;
  // Also the guard's answer for an address that it cannot connect to.
  if (status === 502) return failureOf('unreachable');
  if (status) {
    const [, said = `HTTP ${status}`] = /, message: (.*?)(?:, content: .*)?$/s.exec(error.message) ?? [];
    return failureOf(reasonOfStatus(status), said, apiKey);
  }
  if (!error.error || !('isAxiosError' in error.error)) return failureOf('wrong_service');
  // The code alone, as the message would name the operator's internal address.
  const code = 'code' in error.error ? String(error.error.code) : '';
  return ['ECONNABORTED', 'ETIMEDOUT'].includes(code) ? failureOf('timeout') : failureOf('unreachable', code);
}

/** Runs `work` with a client, and turns DeepL's errors, which hold the key, into a failure that does not. */
export async function withDeepl<Value>(
  { settings: { url }, apiKey, guard }: Connection<'deepl'>,
  work: (client: DeepLClient) => Promise<Value>,
): Promise<DeeplAnswer<Value>> {
  const proxy = guard && (await startGuardProxy(guard, { maxBytes: MAX_RESPONSE_BYTES }));
  // The SDK drops a response's headers, so they are read as Node receives them.
  let retryAfter: number | undefined;
  const readHeaders = (message: unknown): void => {
    const { request, response } = message as { request: ClientRequest; response: IncomingMessage };
    if (request.getHeader('authorization') === `DeepL-Auth-Key ${apiKey}`)
      retryAfter = retryAfterMs(response.headers['retry-after']) ?? retryAfter;
  };
  subscribe(RESPONSES, readHeaders);
  try {
    const client = new DeepLClient(apiKey ?? '', {
      serverUrl: url ?? undefined,
      proxy: proxy?.url,
      // The SDK would repeat a creation that may have succeeded. The job backs off instead, and looks first.
      maxRetries: 0,
      minTimeout: TIMEOUT_MILLISECONDS,
      sendPlatformInfo: false,
    });
    return { value: await work(client) };
  } catch (error) {
    if (!(error instanceof DeepLError)) throw error;
    if (proxy?.refusals.length) return { failure: failureOf('private_address') };
    return { failure: explain(error, apiKey), status: error.httpStatusCode, retryAfter };
  } finally {
    unsubscribe(RESPONSES, readHeaders);
    await proxy?.close();
  }
}
