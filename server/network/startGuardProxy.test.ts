import { once } from 'node:events';
import { request } from 'node:http';
import { text } from 'node:stream/consumers';
import { describe, expect, onTestFinished, test } from 'vitest';
import { serve } from '../crawler/testing/crawl.ts';
import { allowedHostsField } from './allowedHosts.ts';
import { startGuardProxy } from './startGuardProxy.ts';

async function guard(list, options) {
  const proxy = await startGuardProxy(allowedHostsField.parse(list), options);
  onTestFinished(proxy.close);
  return proxy;
}

async function forwarded(proxy, host) {
  const [response] = await once(
    request(proxy.url, { path: `http://${host}/`, agent: false }).end(),
    'response',
  );
  return { status: response.statusCode, body: await text(response) };
}

async function tunnelled(proxy, host) {
  const [{ statusCode }, socket] = await once(
    request(proxy.url, { method: 'CONNECT', path: host }).end(),
    'connect',
  );
  if (statusCode === 200) socket.write('GET / HTTP/1.0\r\n\r\n');
  return { status: statusCode, body: (await text(socket)).split('\r\n\r\n').at(-1) };
}

describe.for([forwarded, tunnelled])('a request, %o', (send) => {
  test.for(['127.0.0.1', 'localhost'])('reaches only the allowed port of %s', async (name) => {
    const [open, closed] = [await serve({ '/': 'Hello' }), await serve({ '/': 'Private' })];
    const proxy = await guard(open.host);
    expect(await send(proxy, `${name}:${open.port}`)).toEqual({ status: 200, body: 'Hello' });
    expect(await send(proxy, `${name}:${closed.port}`)).toEqual({ status: 403, body: '' });
    expect(proxy.refusals).toEqual([`${name}:${closed.port}`]);
    expect(closed.connections()).toBe(0);
  });

  test('is judged by what its name resolves to', async () => {
    const site = await serve({ '/': 'Private' });
    // Passes the check before DNS, as localhost might be ::1 only.
    const { status } = await send(await guard(`[::1]:${site.port}`), `localhost:${site.port}`);
    expect([403, 502]).toContain(status);
    expect(site.connections()).toBe(0);
  });

  test('is cut off past the limit of bytes', async () => {
    const site = await serve({ '/': (response) => response.write('x'.repeat(5000)) });
    const proxy = await guard(site.host, { maxBytes: 1000 });
    await send(proxy, site.host).catch(() => undefined);
    expect(proxy.isOverLimit).toBe(true);
  });
});

test('closing the proxy ends the requests under way', async () => {
  const site = await serve({ '/': () => void proxy.close() });
  const proxy = await guard(site.host);
  await expect(forwarded(proxy, site.host)).rejects.toThrow('socket hang up');
});
