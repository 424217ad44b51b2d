import { createHmac } from 'node:crypto';
import { eq, sql } from 'drizzle-orm';
import { Webhook } from 'standardwebhooks';
import { afterAll, beforeAll, expect, onTestFinished, test, vi } from 'vitest';
import { webhookDeliveries, webhookEndpoints } from '#db/schema/index.ts';
import { startWorkers } from '#workers/startWorkers.ts';
import { JOB_ATTEMPTS } from '../jobs/queueNames.ts';
import { requeuePendingJobs } from '../jobs/requeuePendingJobs.ts';
import { createTestProject } from '../testing/scenes.ts';
import { expectRefusal } from '../testing/setUpTeam.ts';
import { startTestServer } from '../testing/testServer.ts';
import { startReceiver } from '../testing/webhookReceiver.ts';
import { deliverWebhook } from './deliverWebhook.ts';
import { recordWebhookEvent } from './recordWebhookEvent.ts';

let server, owner, services, db, api;
const DATA = { project: 'web', languages: ['de', '日本語'], release: 7 };
const eventually = (check) => vi.waitFor(check, { timeout: 30_000, interval: 25 });
const answering = (status, body?, headers?) => (response) => response.writeHead(status, headers).end(body);

beforeAll(async () => {
  server = await startTestServer({ LOCALENS_ALLOW_HOSTS: '127.0.0.1' });
  ({ services } = server);
  ({ db } = services);
  owner = await server.signUp('owner@example.com');
  api = owner.trpc.webhooks;
  await startWorkers(services, server.cleanups);
});
afterAll(() => server.stop());

async function setUp({ answer, ref, ...settings } = {}) {
  ref ??= (await createTestProject(owner)).ref;
  const receiver = await startReceiver(answer);
  const { id, secret } = await api.create.mutate({ ...ref, url: `${receiver.url}/hook`, ...settings });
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
    expectLog: (...expected) => eventually(async () => expect(await log()).toMatchObject(expected)),
  };
}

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
  const { at, receiver, requests, record, log, expectLog } = await setUp({ answer: answering(500) });
  await record();
  const [{ id: deliveryId }] = await log();
  await deliverWebhook(services, { deliveryId }, JOB_ATTEMPTS);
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
  await deliverWebhook(strict, { deliveryId: (await log())[0].id }, JOB_ATTEMPTS);
  await expectLog({ status: 'failed', attempts: [{ failure: 'refused' }] });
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
  await db
    .insert(webhookDeliveries)
    .values([row, ...Array.from({ length: 120 }, () => ({ ...row, status: 'failed' }))]);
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
  await expectRefusal(api.update.mutate({ ...at, events: [] }), 'invalid_input');

  for (let count = 0; count < 5; count++) await api.sendTest.mutate(at);
  await expectRefusal(api.sendTest.mutate(at), 'webhook_busy');
  for (let count = 1; count < 20; count++) await api.create.mutate({ ...ref, url: receiver.url });
  await expectRefusal(api.create.mutate({ ...ref, url: receiver.url }), 'too_many_webhooks');
});
