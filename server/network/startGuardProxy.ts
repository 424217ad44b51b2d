import { once } from 'node:events';
import {
  createServer,
  type IncomingHttpHeaders,
  type IncomingMessage,
  request,
  type ServerResponse,
} from 'node:http';
import { type AddressInfo, connect, type Socket } from 'node:net';
import type { Duplex } from 'node:stream';
import type { AllowedHost } from './allowedHosts.ts';
import { guardedLookup } from './guardedLookup.ts';
import { hostOf, portOf } from './mayConnect.ts';
import { isPrivateAddressError, requireAllowedUrl } from './requireAllowedUrl.ts';

export interface GuardProxy {
  url: string;
  /** The hosts that were refused so far, as `URL.host` spells them. */
  refusals: string[];
  /** Whether more than `maxBytes` came in, after which nothing passes. */
  readonly isOverLimit: boolean;
  close: () => Promise<void>;
}

/** Set on the proxy's own answers, to `refused` or `unreachable`. */
const GUARD_HEADER = 'x-localens-guard';

const MAX_REFUSALS = 100;
const HOP_HEADERS = /^(connection|keep-alive|proxy-.+|te|trailer|upgrade|x-localens-guard)$/;

function endToEnd(headers: IncomingHttpHeaders): IncomingHttpHeaders {
  return Object.fromEntries(Object.entries(headers).filter(([name]) => !HOP_HEADERS.test(name)));
}

/** The address guard as an HTTP proxy on loopback, for programs that make their own connections. */
export async function startGuardProxy(
  allowed: readonly AllowedHost[],
  { maxBytes = Infinity }: { maxBytes?: number } = {},
): Promise<GuardProxy> {
  const refusals: string[] = [];
  const sockets = new Set<Duplex>();
  let received = 0;

  function track(socket: Duplex): void {
    sockets.add(socket);
    socket.on('error', () => socket.destroy()).on('close', () => sockets.delete(socket));
  }

  function dropAll(): void {
    for (const socket of sockets) socket.destroy();
  }

  function count(chunk: Buffer): void {
    received += chunk.length;
    if (received > maxBytes) dropAll();
  }

  async function open(url: URL, client: Duplex): Promise<Socket> {
    // Node looks up no IP address.
    requireAllowedUrl(url, allowed);
    const socket = connect({
      host: hostOf(url),
      port: portOf(url),
      lookup: guardedLookup(url, allowed),
      noDelay: true,
    });
    track(socket);
    const drop = (): void => void socket.destroy();
    client.once('close', drop);
    socket.once('close', () => client.off('close', drop));
    await once(socket, 'connect');
    return socket;
  }

  function noteFailure(url: URL, error: unknown): { status: number; verdict: string } {
    if (!isPrivateAddressError(error)) return { status: 502, verdict: 'unreachable' };
    if (refusals.length < MAX_REFUSALS && !refusals.includes(url.host)) refusals.push(url.host);
    return { status: 403, verdict: 'refused' };
  }

  async function forward(incoming: IncomingMessage, outgoing: ServerResponse): Promise<void> {
    const url = URL.parse(incoming.url ?? '');
    if (url?.protocol !== 'http:') return void outgoing.writeHead(400).end();
    try {
      const socket = await open(url, incoming.socket);
      const upstream = request({
        createConnection: () => socket,
        method: incoming.method,
        path: url.pathname + url.search,
        headers: { ...endToEnd(incoming.headers), host: url.host },
      });
      incoming.pipe(upstream.on('error', () => outgoing.destroy()));
      upstream.on('response', (response) => {
        try {
          outgoing.writeHead(response.statusCode ?? 502, endToEnd(response.headers));
        } catch {
          // Node reads statuses, such as 099, that it refuses to write.
          return void outgoing.destroy();
        }
        response
          .on('data', count)
          .on('error', () => outgoing.destroy())
          .pipe(outgoing);
      });
    } catch (error) {
      const { status, verdict } = noteFailure(url, error);
      outgoing.writeHead(status, { [GUARD_HEADER]: verdict }).end();
    }
  }

  async function tunnel(incoming: IncomingMessage, client: Duplex, head: Buffer): Promise<void> {
    const url = URL.parse(`https://${incoming.url}`);
    if (!url) return void client.end('HTTP/1.1 400 Bad Request\r\n\r\n');
    try {
      const socket = await open(url, client);
      client.write('HTTP/1.1 200 Connection Established\r\n\r\n');
      socket.write(head);
      socket.on('data', count).on('error', () => client.destroy());
      client.pipe(socket).pipe(client);
    } catch (error) {
      const { status, verdict } = noteFailure(url, error);
      client.end(`HTTP/1.1 ${status} ${verdict}\r\n${GUARD_HEADER}: ${verdict}\r\n\r\n`);
    }
  }

  const server = createServer((incoming, outgoing) => void forward(incoming, outgoing))
    .on('connect', (incoming, client, head) => void tunnel(incoming, client, head))
    .on('connection', (socket) => (received > maxBytes ? socket.destroy() : track(socket)));
  await once(server.listen(0, '127.0.0.1'), 'listening');

  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    refusals,
    get isOverLimit() {
      return received > maxBytes;
    },
    close: () =>
      new Promise((resolve) => {
        server.close(() => resolve());
        dropAll();
      }),
  };
}
