import { once } from 'node:events';
import { createServer, get, type IncomingHttpHeaders } from 'node:http';
import type { AddressInfo } from 'node:net';
import { buffer } from 'node:stream/consumers';
import { startCdn } from '../cdn/startCdn.ts';
import type { TestServer } from './testServer.ts';

/** The CDN of one more web process, on a loopback port. It stops with the server. */
export async function startTestCdn({ services, cleanups }: TestServer, overrides: object = {}) {
  const http = createServer(await startCdn({ ...services, ...overrides }, cleanups));
  await once(http.listen(0, '127.0.0.1'), 'listening');
  cleanups.add(() => void http.close().closeAllConnections());
  const origin = `http://127.0.0.1:${(http.address() as AddressInfo).port}`;

  /** Unlike `fetch`, it sends only these headers, and leaves the body as it came. */
  async function request(path: string, headers: IncomingHttpHeaders = {}) {
    const [response] = await once(get(origin + path, { headers }), 'response');
    return { status: response.statusCode, headers: response.headers, body: await buffer(response) };
  }
  const json = async (path: string) => JSON.parse((await request(path)).body.toString());
  return { origin, request, json };
}
