import { eq } from 'drizzle-orm';
import { afterAll, describe, expect, test } from 'vitest';
import { users, webhookDeliveries } from '#db/schema/index.ts';
import { eventually } from '../testing/eventually.ts';
import { startMailServer } from '../testing/mailServer.ts';
import { addMember } from '../testing/scenes.ts';
import { expectRefusal } from '../testing/setUpTeam.ts';
import { chooseTurn, IN_FLIGHT } from './chooseTurn.ts';
import { deliverWebhook } from './deliverWebhook.ts';
import { recordDeliveries } from './recordDeliveries.ts';
import { MAX_ATTEMPTS, retryDelay } from './retries.ts';
import { answering, setUpEndpoints, verify } from './testing/setUpEndpoints.ts';
import { wakeDueDeliveries } from './wakeDeliveries.ts';

const mail = await startMailServer();
afterAll(mail.stop);
const { server, services, db, owner, api, setUp } = await setUpEndpoints({
  SMTP_URL: mail.url,
  SMTP_FROM: 'localens@example.com',
});

const failedAttempts = (length) => Array.from({ length }, () => ({ status: 500, failure: 'status' }));

describe('attempts', () => {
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

  test('a delivery fails after the last attempt, and can be redelivered by hand', async () => {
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

  test("a dead worker's delivery is taken up when its lease ends", async () => {
    const { record, change, expectLog } = await setUp();
    await record();
    await change({ leasedUntil: new Date(Date.now() + 200) });
    await wakeDueDeliveries(services);
    await expectLog({ status: 'delivered' });
  });
});

describe('turns', () => {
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
    const failing = [
      ...lines(IN_FLIGHT.failing, { failures: 1, leasedUntil }),
      ...lines(30, { failures: 1 }),
    ];
    expect(chooseTurn([...failing, healthy], now).ready).toEqual([healthy]);
    expect(chooseTurn([...lines(IN_FLIGHT.perOrganization, { leasedUntil }), healthy], now)).toEqual({
      ready: [],
      nextAt: now + 5000,
    });
    expect(chooseTurn([...lines(1, { lastAttemptAt: new Date(now) }), healthy], now).ready[0]).toBe(healthy);
  });
});

describe('giving up', () => {
  test('410 turns an endpoint off until someone turns it on', async () => {
    const { at, ref, record, publish, expectLog } = await setUp({ answer: answering(410) });
    await publish();
    await expectLog({ status: 'failed' });
    expect(await api.list.query(ref)).toMatchObject([{ disabledBy: 'gone' }]);
    expect(await record()).toEqual([]);
    await api.update.mutate({ ...at, isEnabled: true });
    expect(await record()).toHaveLength(1);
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
});
