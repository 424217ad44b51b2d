import * as fc from 'fast-check';
import { describe, expect, onTestFinished, test } from 'vitest';
import { readConfig } from '../process/config.ts';
import { startReceiver } from '../testing/webhookReceiver.ts';
import { guardedRequest } from './guardedRequest.ts';
import { isPublicAddress } from './isPublicAddress.ts';
import { mayConnect } from './mayConnect.ts';
import { requireAllowedUrl } from './requireAllowedUrl.ts';

const allowing = (list) => readConfig({ LOCALENS_ALLOW_HOSTS: list }).allowedHosts;

describe('the address check, which connects to nothing', () => {
  test('refuses private and special addresses', () => {
    const special = `0.0.0.0 10.1.2.3 100.64.0.1 127.0.0.1 127.255.0.9 169.254.0.1 172.16.0.1 172.31.255.255
      192.0.0.1 192.0.2.1 192.168.1.1 198.18.0.1 224.0.0.1 240.0.0.1 255.255.255.255
      :: ::1 ::a00:1 fe80::1 fe80::1%eth0 fec0::1 fd12::1 ff02::1 2001:db8::1 2001::1 2002:a00:1:: 64:ff9b:1::1 nonsense`;
    expect(special.split(/\s+/).filter(isPublicAddress)).toEqual([]);
  });

  test('passes the neighbours of those ranges', () => {
    const open = ['9.255.255.255', '11.0.0.0', '100.128.0.0', '172.15.255.255', '172.32.0.0', '2a00::1'];
    expect(open.filter(isPublicAddress)).toEqual(open);
  });

  test('judges an IPv4 address alike when it is written as IPv6', () => {
    fc.assert(
      fc.property(fc.ipV4(), fc.constantFrom('::ffff:', '64:ff9b::'), (address, prefix) => {
        expect(isPublicAddress(prefix + address)).toBe(isPublicAddress(address));
      }),
      { seed: 1, numRuns: 500 },
    );
  });

  test.for([
    ['app.internal', 'http://APP.internal.:3000', '10.0.0.1', true],
    ['app.internal', 'http://myapp.internal', '10.0.0.1', false],
    ['*.internal', 'http://a.b.internal', '10.0.0.1', true],
    ['*.corp.test', 'http://notcorp.test', '10.0.0.1', false],
    ['other, 10.0.0.0/8', 'http://app.test', '10.9.9.9', true],
    ['10.0.0.0/8', 'http://app.test', '192.168.0.1', false],
    ['10.0.0.0/8', 'http://app.test', 'fd00::1', false],
    ['127.0.0.1', 'http://app.test', '::ffff:127.0.0.1', true],
    ['::1', 'http://[::1]:3000', '::1', true],
    ['[::1]:3001', 'http://[::1]:3000', '::1', false],
    ['app.internal:443', 'https://app.internal', '10.0.0.1', true],
    ['app.internal:443', 'http://app.internal', '10.0.0.1', false],
  ])('with %s allowed, %s at %s is %s', ([list, url, address, expected]) => {
    expect(mayConnect(new URL(url), address, allowing(list))).toBe(expected);
  });

  test.for(['localhost', 'LOCALHOST.', '127.1', '0x7f000001', '2130706433', '[::1]', '[::ffff:127.0.0.1]'])(
    'knows %s for this machine without DNS',
    (host) => expect(() => requireAllowedUrl(new URL(`http://${host}`), [])).toThrow('LOCALENS_ALLOW_HOSTS'),
  );

  test.for(['http://app.internal', '*', '10.0.0.0/33', '10.0.0.300', 'app:99999'])(
    'the server does not start with %s allowed',
    (entry) => expect(() => allowing(entry)).toThrow(`LOCALENS_ALLOW_HOSTS: expected hosts such as`),
  );
});

describe('a guarded request', () => {
  async function listen(answer?) {
    const receiver = await startReceiver(answer);
    onTestFinished(receiver.stop);
    return receiver;
  }
  const get = (url, list, signal = AbortSignal.timeout(30_000)) =>
    guardedRequest(new URL(url), allowing(list), { method: 'GET', headers: {}, signal, maxBytes: 10 });

  test.for(['127.0.0.1', 'localhost'])('reaches %s only if it is allowed', async (host) => {
    const { port, requests } = await listen();
    const url = `http://${host}:${port}`;
    await expect(get(url, '')).rejects.toMatchObject({ reason: 'private_address' });
    expect(requests).toEqual([]);
    expect(await get(url, '127.0.0.1')).toMatchObject({
      status: 200,
      body: Buffer.from('Thanks'),
      isComplete: true,
    });
  });

  test('checks what a name resolves to, not what it might', async () => {
    const { port, requests } = await listen();
    // Passes the check before DNS, as localhost might be ::1 only.
    await expect(get(`http://localhost:${port}`, '::1')).rejects.toThrow(
      /private or local|ECONNREFUSED|EADDRNOTAVAIL/,
    );
    expect(requests).toEqual([]);
  });

  test('follows no redirect', async () => {
    const { url, requests } = await listen((response) =>
      response.writeHead(307, { location: '/moved' }).end(),
    );
    expect(await get(url, '127.0.0.1')).toMatchObject({ status: 307, headers: { location: '/moved' } });
    expect(requests).toHaveLength(1);
  });

  test('reads only the start of a response that never ends', async () => {
    const { url } = await listen((response) => response.write('0123456789abcdef'));
    expect(await get(url, '127.0.0.1')).toMatchObject({ body: Buffer.from('0123456789'), isComplete: false });
  });

  test('gives up on a silent server when its signal says so', async () => {
    const controller = new AbortController();
    const { url } = await listen(() => controller.abort());
    await expect(get(url, '127.0.0.1', controller.signal)).rejects.toMatchObject({ name: 'AbortError' });
  });
});
