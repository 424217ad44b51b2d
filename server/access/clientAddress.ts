import type { IncomingMessage } from 'node:http';

/** Set by our own HTTP server on every request, over whatever the client sent. Rate limits count by it. */
export const CLIENT_ADDRESS_HEADER = 'x-localens-client-address';

export function clientAddress(request: IncomingMessage, { trustProxy }: { trustProxy: boolean }): string {
  // The last entry is the one that the trusted proxy wrote; a client can make up the others.
  const forwarded = String(request.headers['x-forwarded-for'] ?? '')
    .split(',')
    .at(-1)
    ?.trim();
  return (trustProxy && forwarded) || request.socket.remoteAddress || '';
}
