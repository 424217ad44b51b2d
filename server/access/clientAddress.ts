import type { IncomingMessage } from 'node:http';
import { isIP } from 'node:net';

/** Set by our own HTTP server on every request, over whatever the client sent. Rate limits count by it. */
export const CLIENT_ADDRESS_HEADER = 'x-localens-client-address';

/** Some proxies add the client's port, which differs for each connection. */
const WITH_PORT = /^(?:\[(.+)\]|([\d.]+))(?::\d+)?$/;

function forwardedAddress({ headers }: IncomingMessage): string | undefined {
  // The last entry is the one that the trusted proxy wrote; a client can make up the others.
  const [last = ''] = String(headers['x-forwarded-for'] ?? '')
    .split(',')
    .slice(-1);
  const address = last.trim().replace(WITH_PORT, '$1$2');
  return isIP(address) ? address : undefined;
}

export function clientAddress(request: IncomingMessage, { trustProxy }: { trustProxy: boolean }): string {
  return (trustProxy && forwardedAddress(request)) || request.socket.remoteAddress || '';
}
