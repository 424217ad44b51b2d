import { randomUUID } from 'node:crypto';
import { gzipSync } from 'node:zlib';
import { createTRPCClient, httpBatchLink } from '@trpc/client';
import { sql } from 'drizzle-orm';
import * as fc from 'fast-check';
import { afterAll, beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { rateLimits } from '#db/schema/index.ts';
import { CLIENT_ADDRESS_HEADER } from '../access/clientAddress.ts';
import { readConfig } from '../process/config.ts';
import { handleRest } from '../rest/handleRest.ts';
import { createTestProject } from '../testing/scenes.ts';
import { ORIGIN, PASSWORD, startTestServer } from '../testing/testServer.ts';
import { handleTrpc } from '../trpc/handleTrpc.ts';
import { refuseOversizedJson } from './refuseOversizedJson.ts';

const HOUR = 3600;
const EMAIL = 'owner@example.com';
let servers, owner, project;
let turn = 0;

beforeAll(async () => {
  const settings = { LOCALENS_SECRET: randomUUID(), SMTP_URL: 'smtp://mail.invalid' };
  const first = await startTestServer(settings);
  servers = [first, await startTestServer({ ...settings, DATABASE_URL: first.services.config.databaseUrl })];
  owner = await first.signUp(EMAIL);
  project = await createTestProject(owner);
});
afterAll(() => Promise.all(servers.map((server) => server.stop())));
beforeEach(async () => {
  for (const { services } of servers) services.config.rates = readConfig({}).rates;
  await servers[0].services.db.delete(rateLimits);
});

/** For an hour, so that nothing drains while a test runs. */
function allow(limits) {
  for (const { services } of servers) {
    for (const [name, limit] of Object.entries(limits))
      services.config.rates[name] = { limit, seconds: HOUR };
  }
}

function letPass(seconds) {
  const lastRequest = sql`${rateLimits.lastRequest} - ${seconds * 1000}`;
  return servers[0].services.db.update(rateLimits).set({ lastRequest });
}

/** To each server in turn, as a load balancer would. */
function send(method, path, { from = '192.0.2.1', cookie = '', headers, ...call } = {}) {
  const all = { [CLIENT_ADDRESS_HEADER]: from, cookie, ...headers };
  return servers[turn++ % 2].send(method, path, { ...call, headers: all });
}

async function statusesOf(count, request) {
  const responses = await Promise.all(Array.from({ length: count }, (_, index) => request(index)));
  return responses.map(({ status }) => status).toSorted();
}

const me = (call) => send('GET', '/api/v1/me', call);
const signIn = (password, { email = EMAIL, ...call } = {}) =>
  send('POST', '/api/auth/sign-in/email', { ...call, body: { email, password } });

describe('the API', () => {
  test("two servers together admit exactly a key's limit, however many ask at once", async () => {
    allow({ api: 10 });
    const statuses = await statusesOf(40, () => me({ key: project.key }));
    expect(statuses).toEqual([...Array(10).fill(200), ...Array(30).fill(429)]);
    const other = await createTestProject(owner);
    expect((await me({ key: other.key })).status).toBe(200);
  });

  test('Retry-After is long enough, and refusals do not add to the wait', async () => {
    allow({ api: 2 });
    await statusesOf(9, () => me({ key: project.key }));
    const request = new Request(`${ORIGIN}/api/v1/me`, { headers: { 'x-api-key': project.key } });
    const refusal = await handleRest(servers[0].services, request);
    expect([refusal.status, refusal.headers.get('retry-after')]).toEqual([429, '1800']);
    expect((await refusal.json()).error).toEqual({
      code: 'rate_limited',
      message: 'Too many requests with this key. Try again in 1800 s. The limit "api" allows 2 in 3600 s.',
    });
    await letPass(1800);
    expect(await statusesOf(2, () => me({ key: project.key }))).toEqual([200, 429]);
  });

  test('wrong keys are limited by address, and shut no right key out', async () => {
    allow({ 'wrong-key': 2 });
    expect(await statusesOf(3, (index) => me({ key: `lcl_key_${index}` }))).toEqual([401, 401, 429]);
    expect((await me({ key: project.key })).status).toBe(200);
    expect((await me({ key: 'lcl_key_0', from: '192.0.2.2' })).status).toBe(401);
  });

  test.for([
    ['2001:db8:0:1::1', '2001:DB8:0:1:ffff::2', 429],
    ['2001:db8:0:1::1', '2001:db8:0:2::1', 401],
    ['192.0.2.1', '::ffff:192.0.2.1', 429],
  ])('after a stranger at %s, one at %s gets %i', async ([first, second, status]) => {
    allow({ anonymous: 1 });
    await me({ from: first });
    expect((await me({ from: second })).status).toBe(status);
  });

  test("each call of a batch counts against its user, and the dashboard's client learns why and how long", async () => {
    allow({ dashboard: 4 });
    let retryAfter;
    async function fetch(url, init) {
      const response = await handleTrpc(servers[turn++ % 2].services, new Request(url, init));
      retryAfter = response.headers.get('retry-after');
      return response;
    }
    const link = httpBatchLink({ url: `${ORIGIN}/api/trpc`, headers: { cookie: owner.cookie }, fetch });
    const trpc = createTRPCClient({ links: [link] });
    const calls = [1, 2, 3];
    const batch = () => Promise.allSettled(calls.map(() => trpc.instance.status.query()));
    expect(await batch()).toMatchObject(calls.map(() => ({ status: 'fulfilled' })));
    const data = { httpStatus: 429, reason: 'too_many_requests', retryAfterSeconds: 2700 };
    expect(await batch()).toMatchObject(calls.map(() => ({ reason: { data } })));
    expect(retryAfter).toBe('2700');
  });
});

describe('signing in', () => {
  test('counts only wrong passwords, also those that come at once', async () => {
    allow({ 'guess-by-address': 2 });
    for (let time = 0; time < 3; time++) expect((await signIn(PASSWORD)).status).toBe(200);
    expect(await statusesOf(4, (index) => signIn('wrong', { email: `${index}@example.com` }))).toEqual([
      401, 401, 429, 429,
    ]);
  });

  test("one address cannot use up an account's guesses", async () => {
    allow({ 'guess-by-client': 1, 'guess-by-account': 2 });
    expect(await statusesOf(5, () => signIn('wrong'))).toEqual([401, 429, 429, 429, 429]);
    expect((await signIn(PASSWORD, { from: '192.0.2.2' })).status).toBe(200);
  });

  test('many addresses can, in any spelling, and a browser that signed in before still gets in', async () => {
    allow({ 'guess-by-account': 1, 'guess-by-client': 1 });
    await signIn('wrong', { email: EMAIL.toUpperCase() });
    expect((await signIn(PASSWORD, { from: '192.0.2.2' })).status).toBe(429);

    const cookie = /localens\.known_browser=[^;]+/.exec(owner.cookie)[0];
    expect((await signIn(PASSWORD, { cookie: cookie.replace('=', '=x') })).status).toBe(429);
    expect((await signIn(PASSWORD, { cookie })).status).toBe(200);
    expect(await statusesOf(2, () => signIn('wrong', { cookie }))).toEqual([401, 429]);
  });

  test("a browser's standing holds for one account alone", async () => {
    allow({ 'guess-by-account': 1 });
    const email = 'other@example.com';
    await signIn('wrong', { email });
    expect((await signIn('wrong', { email, cookie: owner.cookie })).status).toBe(429);
  });

  test('no other spelling of the path or the body passes the count by', async () => {
    const body = { email: EMAIL, password: PASSWORD };
    for (const path of ['sign-in/email/', 'sign-in//email', 'sign-in/%65mail', 'sign-in/Email'])
      expect((await send('POST', `/api/auth/${path}`, { body })).status).toBe(404);
    const form = {
      body: Buffer.from(String(new URLSearchParams(body))),
      headers: { 'content-type': 'application/x-www-form-urlencoded' },
    };
    expect((await send('POST', '/api/auth/sign-in/email', form)).status).toBe(400);
  });

  test.for([
    ['guess-by-client', 'POST change-password', { currentPassword: 'wrong', newPassword: PASSWORD }, 400],
    ['guess-by-address', 'GET device?user_code=WRONGONE', undefined, 400],
    ['device-code', 'POST device/code', { client_id: 'localens-cli' }, 200],
    ['sign-up', 'POST sign-up/email', {}, 400],
    ['reset-by-address', 'POST request-password-reset', { email: EMAIL }, 200],
    ['reset-by-account', 'POST request-password-reset', { email: 'nobody@example.com' }, 200],
  ])('%s limits %s', async ([rate, route, body, status]) => {
    allow({ [rate]: 1 });
    const [method, path] = route.split(' ');
    const from = (index) => `192.0.2.${/account|client/.test(rate) ? index : 1}`;
    const request = (index) =>
      send(method, `/api/auth/${path}`, { body, cookie: owner.cookie, from: from(index) });
    expect(await statusesOf(2, request)).toEqual([status, 429]);
  });
});

test('the operator changes a rate or turns it off, and is told of a wrong name', async () => {
  const { rates } = readConfig({ LOCALENS_RATE_LIMITS: 'dashboard=9, api=off' });
  expect(rates.dashboard).toEqual({ limit: 9, seconds: 60 });
  for (const { services } of servers) services.config.rates = rates;
  expect((await me({ key: project.key })).status).toBe(200);
  expect(await servers[0].services.db.$count(rateLimits)).toBe(0);
  for (const setting of ['rest=5', 'api=0', 'api', 'constructor=1'])
    expect(() => readConfig({ LOCALENS_RATE_LIMITS: setting })).toThrow(/The names are api, dashboard/);
});

const nested = (depth, inner = '') => '['.repeat(depth) + inner + ']'.repeat(depth);

describe('bodies', () => {
  test.for(['/api/trpc/organizations.create', '/api/auth/update-user', 'reports'])(
    '%s refuses JSON of 101 levels',
    async (path) => {
      const call = { key: project.key, cookie: owner.cookie, body: Buffer.from(nested(101)) };
      expect(await send('POST', path === 'reports' ? project.reportsPath : path, call)).toMatchObject({
        status: 400,
        json: { error: { message: 'The JSON nests deeper than the limit of 100 levels.' } },
      });
    },
  );

  test('brackets in texts are not counted, however they are escaped', () => {
    fc.assert(
      fc.property(fc.array(fc.string({ unit: fc.constantFrom('[', ']', '{', '"', '\\') })), (texts) => {
        const list = JSON.stringify(texts);
        expect(() => refuseOversizedJson(nested(99, list))).not.toThrow();
        expect(() => refuseOversizedJson(`[${list},${nested(100)}]`)).toThrow('100 levels');
      }),
      { seed: 9 },
    );
  });

  test.for([
    ['reports', `[${'0,'.repeat(5_000_000)}0]`, '5,000,000 values'],
    ['languages', ' '.repeat(2 ** 20 + 1), '1 MiB'],
  ])('a few kilobytes of gzip to %s stop at the limit', async ([route, text, limit]) => {
    const call = { key: project.key, body: gzipSync(text), headers: { 'content-encoding': 'gzip' } };
    expect(await send('POST', project.reportsPath.replace(/reports$/, route), call)).toMatchObject({
      status: 413,
      json: { error: { message: expect.stringContaining(limit) } },
    });
  });

  test('a batch holds 50 calls', async () => {
    const batch = (size) =>
      send('GET', `/api/trpc/${Array(size).fill('instance.status')}?batch=1`, { cookie: owner.cookie });
    expect([(await batch(50)).status, (await batch(51)).status]).toEqual([200, 400]);
  });
});
