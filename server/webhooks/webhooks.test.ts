import { createHmac } from 'node:crypto';
import { sql } from 'drizzle-orm';
import { describe, expect, test } from 'vitest';
import { webhookEndpoints } from '#db/schema/index.ts';
import { requeuePendingJobs } from '../jobs/requeuePendingJobs.ts';
import { eventually } from '../testing/eventually.ts';
import { SHOP, stringsClient } from '../testing/sampleStrings.ts';
import { createTestProject } from '../testing/scenes.ts';
import { expectRefusal } from '../testing/setUpTeam.ts';
import { deliverWebhook } from './deliverWebhook.ts';
import { answering, DATA, setUpEndpoints, verify } from './testing/setUpEndpoints.ts';
import { WEBHOOK_EVENTS } from './webhookEvents.ts';

const { server, services, db, owner, api, setUp } = await setUpEndpoints();

describe('signatures', () => {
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
});

describe('events', () => {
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
    expect(await eventsOf(trpc.keys.delete.mutate(keys))).toMatchObject([
      ['keys.deleted', { keys: [title] }],
    ]);
    expect(await eventsOf(trpc.keys.restore.mutate(keys))).toMatchObject([['keys.created', { count: 1 }]]);
    expect(await eventsOf(trpc.languages.remove.mutate(german))).toMatchObject([
      ['language.removed', { languages: ['de'] }],
    ]);
    expect(await eventsOf(trpc.languages.add.mutate(german))).toMatchObject([
      ['language.added', { count: 1 }],
    ]);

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
});

describe('endpoints', () => {
  test('bad addresses, too many endpoints and too many tests are refused', async () => {
    const { at, ref, receiver } = await setUp({ answer: () => {} });
    const host = `127.0.0.1:${receiver.port}`;
    for (const url of [host, `ftp://${host}`, `http://user:secret@${host}`, 'http://']) {
      await expectRefusal(api.create.mutate({ ...ref, url }), 'invalid_webhook_url');
    }
    await expectRefusal(
      api.update.mutate({ ...at, url: `http://[::1]:${receiver.port}` }),
      'private_address',
    );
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

  test('pausing cancels what waits', async () => {
    const { at, requests, record, expectLog } = await setUp();
    const [job] = await record();
    await api.update.mutate({ ...at, isEnabled: false });
    job.dispatch();
    await expectLog({ status: 'cancelled' });
    expect(requests).toEqual([]);
  });

  test('an address that is no longer allowed gets nothing', async () => {
    const { requests, record, log, expectLog } = await setUp();
    await record();
    const strict = { ...services, config: { ...services.config, allowedHosts: [] } };
    await deliverWebhook(strict, { deliveryId: (await log())[0].id });
    await expectLog({ attempts: [{ failure: 'refused' }] });
    expect(requests).toEqual([]);
  });
});

describe('a Slack channel', () => {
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
    expect(JSON.stringify([await db.select().from(webhookEndpoints), await log()])).not.toContain(
      SLACK_TOKEN,
    );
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
});
