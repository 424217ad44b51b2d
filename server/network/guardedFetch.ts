import type { AllowedHost } from './allowedHosts.ts';
import { guardedRequest } from './guardedRequest.ts';

const BODILESS_STATUSES = new Set([204, 205, 304]);

/** A `fetch` for SDKs that send text to an address that a user typed. It neither streams nor follows redirects. */
export function guardedFetch(allowed: readonly AllowedHost[], maxBytes: number): typeof fetch {
  return async (input, init) => {
    const request = new Request(input, init);
    const { status, headers, body, isComplete } = await guardedRequest(new URL(request.url), allowed, {
      method: request.method,
      headers: Object.fromEntries(request.headers),
      body: request.body ? await request.text() : undefined,
      // A request's copy of the signal stops following the original once the request is collected.
      signal: init?.signal ?? request.signal,
      maxBytes,
    });
    if (!isComplete) throw new Error(`The response broke off, or is longer than ${maxBytes} bytes.`);
    return new Response(BODILESS_STATUSES.has(status) ? null : new Uint8Array(body), {
      status,
      headers: Object.entries(headers).map(([name, value]): [string, string] => [name, String(value)]),
    });
  };
}
