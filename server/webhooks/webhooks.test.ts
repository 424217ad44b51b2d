import { createHmac } from 'node:crypto';
import { eq, sql } from 'drizzle-orm';
import { Webhook } from 'standardwebhooks';
import { afterAll, beforeAll, expect, onTestFinished, test, vi } from 'vitest';
import { users, webhookDeliveries, webhookEndpoints } from '#db/schema/index.ts';
import { startWorkers } from '#workers/startWorkers.ts';
import { requeuePendingJobs } from '../jobs/requeuePendingJobs.ts';
import { startMailServer } from '../testing/mailServer.ts';
import { SHOP, stringsClient } from '../testing/sampleStrings.ts';
import { addMember, createTestProject } from '../testing/scenes.ts';
import { expectRefusal } from '../testing/setUpTeam.ts';
import { startTestServer } from '../testing/testServer.ts';
import { startReceiver } from '../testing/webhookReceiver.ts';
import { chooseTurn, IN_FLIGHT } from './chooseTurn.ts';
import { deliverWebhook } from './deliverWebhook.ts';
import { recordDeliveries } from './recordDeliveries.ts';
import { recordWebhookEvent } from './recordWebhookEvent.ts';
import { MAX_ATTEMPTS, retryDelay } from './retries.ts';
import { wakeDueDeliveries } from './wakeDeliveries.ts';
import { WEBHOOK_EVENTS } from './webhookEvents.ts';

let mail, server, owner, services, db, api;
const DATA = { project: 'web', languages: ['de', '日本語'], release: 7 };
const eventually = (check) => vi.waitFor(check, { timeout: 30_000, interval: 25 });
const answering = (status, body?, headers?) => (response) => response.writeHead(status, headers).end(body);

beforeAll(async () => {
  mail = await startMailServer();
  server = await startTestServer({
    LOCALENS_ALLOW_HOSTS: '127.0.0.1',
    SMTP_URL: mail.url,
    SMTP_FROM: 'localens@example.com',
  });
  ({ services } = server);
  ({ db } = services);
  owner = await server.signUp('owner@example.com');
  api = owner.trpc.webhooks;
  await startWorkers(services, server.cleanups);
});
afterAll(() => server.stop().then(mail.stop));

async function setUp({ answer, ref, path = '/hook', ...settings } = {}) {
  ref ??= (await createTestProject(owner)).ref;
  const receiver = await startReceiver(answer);
  const { id, secret } = await api.create.mutate({ ...ref, url: receiver.url + path, ...settings });
  const at = { ...ref, id };
  onTestFinished(async () => {
    await db.delete(webhookEndpoints).where(eq(webhookEndpoints.id, id));
    receiver.stop();
  });
  const [{ projectId }] = await db.select().from(webhookEndpoints).where(eq(webhookEndpoints.id, id));
  const record = (type = 'translations.published', on = db) =>
    recordWebhookEvent(services, on, { projectId, type, data: DATA });
  const log = async () => (await api.deliveries.query({ ...at, limit: 500 })).items;
  return {
    ref,
    at,
    secret,
    receiver,
    record,
    log,
    requests: receiver.requests,
    publish: async (type?) => (await record(type)).forEach((job) => job.dispatch()),
    alert: async (text = 'Report failed') => {
      const alert = { endpointIds: [id], type: 'alert.fired', data: DATA, slack: { text } };
      for (const job of await recordDeliveries(services, db, alert)) job.dispatch();
    },
    change: (fields) => db.update(webhookEndpoints).set(fields).where(eq(webhookEndpoints.id, id)),
    changeLog: (fields) =>
      db.update(webhookDeliveries).set(fields).where(eq(webhookDeliveries.endpointId, id)),
    expectLog: (...expected) => eventually(async () => expect(await log()).toMatchObject(expected)),
  };
}

const failedAttempts = (length) => Array.from({ length }, () => ({ status: 500, failure: 'status' }));
const verify = (secret, { body, headers }) => new Webhook(secret).verify(body, headers);

test('an event arrives signed as Standard Webhooks, and its answer is logged', async () => {
  const { at, ref, secret, requests, publish, expectLog } = await setUp();
  await publish();
  await expectLog({ status: 'delivered', attempts: [{ status: 200, failure: null, detail: 'Thanks' }] });
  expect(verify(secret, requests[0])).toMatchObject({
    id: requests[0].headers['webhook-id'],
    webhookConfigId: at.id,
    eventType: 'translations.published',
    timestamp: expect.any(Number),
    version: '1',
    data: DATA,
  });
  expect(requests[0].headers['content-length']).toBe(String(Buffer.byteLength(requests[0].body)));
  expect(await api.list.query(ref)).toMatchObject([{ lastDelivery: { status: 'delivered' } }]);
});

test("both of Better i18n's forms are keyed by the secret's text", async () => {
  const { at, secret, requests, publish, expectLog } = await setUp({ signature: 'better-i18n' });
  const hex = (text) => createHmac('sha256', secret).update(text).digest('hex');
  await publish();
  await expectLog({ status: 'delivered' });
  await api.update.mutate({ ...at, signature: 'better-i18n-timestamped' });
  await publish();
  await expectLog({ status: 'delivered' }, {});

  expect(requests[0].headers).toMatchObject({
    'x-better-i18n-signature': `sha256=${hex(requests[0].body)}`,
    'x-better-i18n-event': 'translations.published',
    'x-better-i18n-id': JSON.parse(requests[0].body).id,
  });
  const { body, headers } = requests[1];
  const [, seconds] = /^t=(\d{10}),/.exec(headers['x-better-i18n-signature']);
  expect(headers['x-better-i18n-signature']).toBe(
    `t=${seconds},v1=${hex(`${seconds}.${body}`)},sha256=${hex(body)}`,
  );
});

test('the secret is neither stored nor shown again, even if the receiver quotes it', async () => {
  const { ref, secret, receiver, publish, expectLog, log } = await setUp();
  receiver.answer = answering(200, `Checked with ${secret}\0`);
  await publish();
  await expectLog({ attempts: [{ detail: 'Checked with [secret]' }] });
  const all = [await db.select().from(webhookEndpoints), await api.list.query(ref), await log()];
  expect(JSON.stringify(all)).not.toContain(secret.slice(6));
});

test('after a rotation both secrets verify, and a day later only the new one', async () => {
  const { at, secret: old, requests, publish, expectLog } = await setUp();
  const { secret } = await api.rotateSecret.mutate(at);
  await publish();
  await expectLog({ status: 'delivered' });
  expect(verify(old, requests[0])).toEqual(verify(secret, requests[0]));

  await db.update(webhookEndpoints).set({ rotatedAt: sql`now() - interval '25 hours'` });
  await publish();
  await expectLog({ status: 'delivered' }, {});
  expect(verify(secret, requests[1]).data).toEqual(DATA);
  expect(() => verify(old, requests[1])).toThrow('No matching signature');
});

test('an unreadable secret is named in the log, and rotating mends it', async () => {
  const { at, expectLog } = await setUp();
  await db.update(webhookEndpoints).set({ secret: 'ab'.repeat(60) });
  await api.sendTest.mutate(at);
  await expectLog({ status: 'failed', attempts: [{ failure: 'secret' }] });
  await api.rotateSecret.mutate(at);
  await api.sendTest.mutate(at);
  await expectLog({ status: 'delivered' }, {});
});

test('a failed delivery is tried again with the same id and body', async () => {
  const { secret, receiver, requests, publish, expectLog } = await setUp({
    answer: answering(503, 'x'.repeat(9000)),
  });
  await publish();
  await expectLog({ status: 'pending', nextAttemptAt: expect.any(String) });
  receiver.answer = answering(204);
  await expectLog({
    status: 'delivered',
    nextAttemptAt: null,
    attempts: [{ status: 503, failure: 'status', detail: 'x'.repeat(2048) }, { status: 204 }],
  });
  expect(requests[1].headers['webhook-id']).toBe(requests[0].headers['webhook-id']);
  expect(verify(secret, requests[1])).toEqual(verify(secret, requests[0]));
});

test('it fails after the last attempt, and can be redelivered by hand', async () => {
  const { at, receiver, requests, record, log, changeLog, expectLog } = await setUp({
    answer: answering(500),
  });
  await record();
  await changeLog({ attempts: failedAttempts(MAX_ATTEMPTS - 1) });
  const [{ id: deliveryId }] = await log();
  await deliverWebhook(services, { deliveryId });
  await expectLog({ status: 'failed' });

  receiver.answer = answering(200);
  await api.redeliver.mutate({ ...at, deliveryId });
  await expectLog({ status: 'delivered', isManual: true }, { status: 'failed' });
  expect(requests[1].body).toBe(requests[0].body);

  const other = await setUp();
  await expectRefusal(api.redeliver.mutate({ ...other.at, deliveryId }), 'not_found');
});

test('a test is tried once, and says why it failed', async () => {
  const { at, receiver, expectLog } = await setUp({ answer: answering(308, '', { location: '/en/hook' }) });
  await api.sendTest.mutate(at);
  await expectLog({
    eventType: 'webhook.test',
    status: 'failed',
    attempts: [{ failure: 'redirect', detail: '/en/hook' }],
  });
  receiver.stop();
  await api.sendTest.mutate(at);
  await expectLog(
    { attempts: [{ failure: 'connection', detail: expect.stringContaining('ECONNREFUSED') }] },
    {},
  );
});

test('an address that is no longer allowed gets nothing', async () => {
  const { requests, record, log, expectLog } = await setUp();
  await record();
  const strict = { ...services, config: { ...services.config, allowedHosts: [] } };
  await deliverWebhook(strict, { deliveryId: (await log())[0].id });
  await expectLog({ attempts: [{ failure: 'refused' }] });
  expect(requests).toEqual([]);
});

test('410 turns an endpoint off until someone turns it on', async () => {
  const { at, ref, record, publish, expectLog } = await setUp({ answer: answering(410) });
  await publish();
  await expectLog({ status: 'failed' });
  expect(await api.list.query(ref)).toMatchObject([{ disabledBy: 'gone' }]);
  expect(await record()).toEqual([]);
  await api.update.mutate({ ...at, isEnabled: true });
  expect(await record()).toHaveLength(1);
});

test('pausing cancels what waits', async () => {
  const { at, requests, record, expectLog } = await setUp();
  const [job] = await record();
  await api.update.mutate({ ...at, isEnabled: false });
  job.dispatch();
  await expectLog({ status: 'cancelled' });
  expect(requests).toEqual([]);
});

test("only the project's endpoints that want an event get it, and a silent one holds up no other", async () => {
  const silent = await setUp({ answer: () => {} });
  const rollbacks = await setUp({ ref: silent.ref, events: ['translations.rolled_back'] });
  const foreign = await setUp();
  await silent.publish();
  await silent.publish('translations.rolled_back');
  await rollbacks.expectLog({ eventType: 'translations.rolled_back', status: 'delivered' });
  await silent.expectLog({ attempts: [] }, { attempts: [] });
  expect(await foreign.log()).toEqual([]);
});

test('an event exists exactly if its transaction commits, whether or not it was dispatched', async () => {
  const { record, expectLog } = await setUp();
  const undone = db.transaction(async (transaction) => {
    await record('translations.rolled_back', transaction);
    transaction.rollback();
  });
  await expect(undone).rejects.toThrow('Rollback');
  await record();
  await requeuePendingJobs(services);
  await expectLog({ eventType: 'translations.published', status: 'delivered' });
});

test('the log keeps the newest hundred, and whatever still waits', async () => {
  const { at, log } = await setUp();
  const row = { endpointId: at.id, eventId: 'evt_1', eventType: 'webhook.test', body: '{}' };
  const waiting = { ...row, nextAttemptAt: new Date(Date.now() + 3_600_000) };
  await db
    .insert(webhookDeliveries)
    .values([waiting, ...Array.from({ length: 120 }, () => ({ ...row, status: 'failed' }))]);
  const { deliveryId } = await api.sendTest.mutate(at);
  await eventually(async () => expect(await log()).toHaveLength(101));
  const kept = await log();
  expect([kept[0], kept[100]]).toMatchObject([{ id: deliveryId }, { status: 'pending' }]);
  const page = await api.deliveries.query({ ...at, cursor: (await api.deliveries.query(at)).nextCursor });
  expect(page.items).toEqual(kept.slice(20, 40));
});

test('bad addresses, too many endpoints and too many tests are refused', async () => {
  const { at, ref, receiver } = await setUp({ answer: () => {} });
  const host = `127.0.0.1:${receiver.port}`;
  for (const url of [host, `ftp://${host}`, `http://user:secret@${host}`, 'http://']) {
    await expectRefusal(api.create.mutate({ ...ref, url }), 'invalid_webhook_url');
  }
  await expectRefusal(api.update.mutate({ ...at, url: `http://[::1]:${receiver.port}` }), 'private_address');
  await expectRefusal(api.update.mutate({ ...at, events: ['alert.fired'] }), 'invalid_input');

  for (let count = 0; count < 5; count++) await api.sendTest.mutate(at);
  await expectRefusal(api.sendTest.mutate(at), 'webhook_busy');
  for (let count = 1; count < 20; count++) await api.create.mutate({ ...ref, url: receiver.url });
  await expectRefusal(api.create.mutate({ ...ref, url: receiver.url }), 'too_many_webhooks');
});

test("an organization's endpoint hears from all its projects and no others, and is managed there", async () => {
  const web = await setUp({ events: [] });
  const { organization } = web.ref;
  await owner.trpc.projects.create.mutate({ organization, slug: 'app' });
  const app = await setUp({ ref: { organization, project: 'app' }, events: [] });
  const whole = await setUp({ ref: { organization } });
  const foreign = await setUp();
  for (const project of [foreign, web, app]) await project.publish();
  await whole.expectLog({ status: 'delivered' }, { status: 'delivered' });
  expect(await web.log()).toEqual([]);

  expect(await api.list.query({ organization })).toMatchObject([{ id: whole.at.id }]);
  expect(await api.channels.query(web.ref)).toMatchObject([{ id: web.at.id }, { id: whole.at.id }]);
  for (const ref of [web.ref, { organization: foreign.ref.organization }])
    await expectRefusal(api.delete.mutate({ ...ref, id: whole.at.id }), 'not_found');
  await expectRefusal(api.delete.mutate({ organization, id: web.at.id }), 'not_found');
});

test('each transaction of the store sends one signed event of a kind, to those who chose it', async () => {
  const project = await createTestProject(owner);
  const { ref } = project;
  const strings = stringsClient(server, project);
  const { secret, requests, log } = await setUp({ ref, events: [...WEBHOOK_EVENTS] });
  const earlier = await setUp({ ref });
  let seen = 0;
  async function eventsOf(change) {
    await change;
    const { length } = await log();
    await eventually(() => expect(requests).toHaveLength(length));
    const events = requests.slice(seen).map((request) => verify(secret, request));
    seen = length;
    return events.map(({ type, data }) => [type, data]);
  }
  const title = { namespace: '', key: 'cart.title' };

  expect(await eventsOf(strings.push(SHOP, { dryRun: true }))).toEqual([]);
  expect(await eventsOf(strings.push(SHOP))).toMatchObject([
    ['language.added', { org: ref.organization, project: 'web', origin: 'push', languages: ['en', 'de'] }],
    ['keys.created', { count: 3, keys: [title, {}, {}] }],
    [
      'translations.updated',
      { count: 2, languages: ['de'], translations: [{ ...title, language: 'de' }, {}] },
    ],
  ]);
  expect(await eventsOf(strings.push(SHOP))).toEqual([]);

  const keys = { ...ref, keyIds: [(await strings.find('cart.title')).row.keyId] };
  const german = { ...ref, code: 'de' };
  const { trpc } = owner;
  expect(await eventsOf(trpc.keys.delete.mutate(keys))).toMatchObject([['keys.deleted', { keys: [title] }]]);
  expect(await eventsOf(trpc.keys.restore.mutate(keys))).toMatchObject([['keys.created', { count: 1 }]]);
  expect(await eventsOf(trpc.languages.remove.mutate(german))).toMatchObject([
    ['language.removed', { languages: ['de'] }],
  ]);
  expect(await eventsOf(trpc.languages.add.mutate(german))).toMatchObject([['language.added', { count: 1 }]]);

  const many = Array.from({ length: 80 }, (_, index) => [`${'語'.repeat(200)}${index}`, { en: 'Word' }]);
  expect(await eventsOf(strings.push(Object.fromEntries(many)))).toMatchObject([
    ['keys.created', { count: 80 }],
  ]);
  expect(Buffer.byteLength(requests.at(-1).body)).toBeLessThan(20_000);
  expect(await earlier.log()).toEqual([]);
});

test('an alert reaches the webhook that its rule names, signed', async () => {
  const { secret, requests, alert, expectLog } = await setUp({ events: [] });
  await alert();
  await expectLog({ status: 'delivered' });
  expect(verify(secret, requests[0])).toMatchObject({ type: 'alert.fired', data: DATA });
});

test('an event waits for the retry of an earlier one of its topic, brings that forward, and delays no other', async () => {
  const { at, receiver, requests, changeLog, expectLog } = await setUp({ answer: answering(500) });
  const send = async (type, topic) => {
    const event = { endpointIds: [at.id], type, data: { topic }, topic };
    for (const job of await recordDeliveries(services, db, event)) job.dispatch();
  };
  await send('alert.fired', 'main');
  await expectLog({ attempts: [{ status: 500 }] });
  await changeLog({ attempts: failedAttempts(5), nextAttemptAt: new Date(Date.now() + 3_600_000) });
  await send('alert.recovered', 'main');
  await expectLog({ attempts: [] }, { attempts: failedAttempts(6) });

  receiver.answer = answering(200);
  requests.length = 0;
  await send('alert.fired', 'other');
  await expectLog({ status: 'delivered' }, { attempts: [] }, { status: 'pending' });
  await send('alert.fired', 'main');
  await expectLog(...Array.from({ length: 4 }, () => ({ status: 'delivered' })));
  expect(
    requests.map(({ body }) => JSON.parse(body)).map(({ type, data }) => `${data.topic} ${type}`),
  ).toEqual(['other alert.fired', 'main alert.fired', 'main alert.recovered', 'main alert.fired']);
});

const SLACK_TOKEN = 'abcdefghijklmnopqrstWXYZ';
const SLACK = { kind: 'slack', path: `/services/T1/B1/${SLACK_TOKEN}` };

test("Slack gets unsigned messages a second apart, and the channel's address stays secret", async () => {
  const { at, ref, receiver, requests, alert, log, expectLog } = await setUp(SLACK);
  receiver.answer = answering(200, `Posted to ${SLACK.path}`);
  const [{ url }] = await api.list.query(ref);
  expect(url).toBe(`${receiver.url}/…WXYZ`);
  await api.update.mutate({ ...at, url, name: '#i18n' });
  await api.sendTest.mutate(at);
  await alert();
  await expectLog({ status: 'delivered' }, { attempts: [{ detail: 'Posted to [secret]' }] });

  const [second, first] = (await log()).map(({ attempts }) => Date.parse(attempts[0].at));
  expect(second - first).toBeGreaterThanOrEqual(1000);
  expect(JSON.parse(requests[0].body).text).toContain(`${ref.organization}/web`);
  expect(requests[1]).toMatchObject({ path: SLACK.path, body: '{"text":"Report failed"}' });
  expect(Object.keys(requests[1].headers).join()).not.toMatch(/signature/);
  expect(JSON.stringify([await db.select().from(webhookEndpoints), await log()])).not.toContain(SLACK_TOKEN);
  await expectRefusal(api.rotateSecret.mutate(at), 'invalid_input');
  await expectRefusal(api.update.mutate({ ...at, events: ['keys.created'] }), 'invalid_input');
});

test.each([
  [400, 'invalid_payload', 'failed', null],
  [403, 'action_prohibited', 'failed', null],
  [403, 'invalid_token', 'failed', 'gone'],
  [404, 'channel_not_found', 'failed', 'gone'],
  [410, 'channel_is_archived', 'failed', 'gone'],
  [500, 'rollup_error', 'pending', null],
])("Slack's %i %s leaves a delivery %s", async (code, detail, status, disabledBy) => {
  const { ref, alert, expectLog } = await setUp({ ...SLACK, answer: answering(code, detail) });
  await alert();
  await expectLog({ status, attempts: [{ detail }] });
  expect(await api.list.query(ref)).toMatchObject([{ disabledBy }]);
});

test('Retry-After holds back all that an endpoint gets, but for a test', async () => {
  const answer = answering(429, 'rate_limited', { 'retry-after': '600' });
  const { at, receiver, requests, record, publish, log, expectLog } = await setUp({ answer });
  await publish();
  await expectLog({ status: 'pending', attempts: [{ status: 429 }] });
  await record();
  await deliverWebhook(services, { deliveryId: (await log())[0].id });
  expect(requests).toHaveLength(1);

  receiver.answer = answering(200);
  await api.sendTest.mutate(at);
  await expectLog({ status: 'delivered' }, { status: 'delivered' }, {});
});

test('a hanging endpoint with hundreds waiting holds one request, and delays nobody', async () => {
  const held = [];
  const hanging = await setUp({ answer: (response) => held.push(response), events: [] });
  const neighbour = await setUp({ ref: hanging.ref });
  const row = { endpointId: hanging.at.id, eventId: 'evt_1', eventType: 'keys.created', body: '{}' };
  const backlog = await db
    .insert(webhookDeliveries)
    .values(Array.from({ length: 300 }, () => row))
    .returning();
  await hanging.alert();
  await eventually(() => expect(held).toHaveLength(1));
  // The job of a waiting delivery ends at once, which frees its worker.
  await Promise.all(backlog.slice(1, 20).map(({ id }) => deliverWebhook(services, { deliveryId: id })));

  await neighbour.publish();
  await neighbour.expectLog({ status: 'delivered' });
  expect(held).toHaveLength(1);
  expect((await hanging.log()).flatMap(({ attempts }) => attempts)).toEqual([]);

  held[0].end();
  await eventually(() => expect(held).toHaveLength(2));
  expect((await hanging.log()).slice(-2)).toMatchObject([{ status: 'pending' }, { status: 'delivered' }]);
});

test("an organization's requests are bounded, and its failing endpoints leave room for the rest", () => {
  const now = Date.now();
  const lines = (length, endpoint) =>
    Array.from({ length }, () => ({
      endpoint: {
        kind: 'webhook',
        failures: 0,
        leasedUntil: null,
        lastAttemptAt: null,
        throttledUntil: null,
        ...endpoint,
      },
      delivery: { isManual: false, nextAttemptAt: null },
    }));
  const leasedUntil = new Date(now + 5000);
  const [healthy] = lines(1);
  const failing = [...lines(IN_FLIGHT.failing, { failures: 1, leasedUntil }), ...lines(30, { failures: 1 })];
  expect(chooseTurn([...failing, healthy], now).ready).toEqual([healthy]);
  expect(chooseTurn([...lines(IN_FLIGHT.perOrganization, { leasedUntil }), healthy], now)).toEqual({
    ready: [],
    nextAt: now + 5000,
  });
  expect(chooseTurn([...lines(1, { lastAttemptAt: new Date(now) }), healthy], now).ready[0]).toBe(healthy);
});

test("a dead worker's delivery is taken up when its lease ends", async () => {
  const { record, change, expectLog } = await setUp();
  await record();
  await change({ leasedUntil: new Date(Date.now() + 200) });
  await wakeDueDeliveries(services);
  await expectLog({ status: 'delivered' });
});

test('the retries of one delivery outlast the three days after which an endpoint is turned off', () => {
  const delays = failedAttempts(MAX_ATTEMPTS - 1).map((_, index) =>
    retryDelay('webhook', failedAttempts(index + 1)),
  );
  expect(delays.reduce((sum, delay) => sum + delay) / 3_600_000).toBeGreaterThan(72);
});

test('days of failure turn an endpoint off, and its admins hear of it once, each in their language', async () => {
  const { at, ref, receiver, publish, change, expectLog } = await setUp({
    answer: answering(500),
    name: 'Shop',
  });
  await owner.trpc.instance.setSignUpOpen.mutate({ open: true });
  for (const role of ['admin', 'developer']) {
    const person = await server.signUp(`${role}@example.com`);
    await addMember(owner, ref.organization, person, role);
    await db.update(users).set({ locale: 'de' }).where(eq(users.id, person.id));
    if (role === 'developer')
      await expectRefusal(person.trpc.webhooks.list.query({ organization: ref.organization }), 'forbidden');
  }
  const daysAgo = (days) => new Date(Date.now() - days * 86_400_000);
  const attempted = { attempts: [{ status: 500 }] };
  await change({ failures: 1, failingSince: daysAgo(30) });
  await api.sendTest.mutate(at);
  await expectLog(attempted);
  await change({ failures: 500, failingSince: daysAgo(2.9) });
  await api.sendTest.mutate(at);
  await expectLog(attempted, {});
  expect(await api.list.query(ref)).toMatchObject([{ disabledBy: null }]);

  await change({ failingSince: daysAgo(3) });
  await publish();
  await expectLog({ status: 'cancelled', ...attempted }, {}, {});
  expect(await api.list.query(ref)).toMatchObject([{ disabledBy: 'failing' }]);
  await api.sendTest.mutate(at);
  await expectLog(attempted, {}, {}, {});
  const notices = () => mail.inbox.filter(({ subject }) => subject.endsWith('Shop'));
  await eventually(() =>
    expect(
      notices()
        .map(({ to, subject }) => `${to[0].address} ${subject}`)
        .toSorted(),
    ).toEqual([
      'admin@example.com Localens sendet nicht mehr an Shop',
      'owner@example.com Localens stopped sending to Shop',
    ]),
  );
  expect(notices()[0].text).toContain(`/orgs/${ref.organization}/projects/web/settings/webhooks`);

  await api.update.mutate({ ...at, isEnabled: true });
  await publish();
  await expectLog({ status: 'pending', ...attempted }, {}, {}, {}, {});
  receiver.stop();
});
