import { and, eq } from 'drizzle-orm';
import { afterAll, beforeAll, beforeEach, describe, expect, onTestFinished, test } from 'vitest';
import { jobs } from '#db/schema/index.ts';
import { startTranslateWorker } from '#workers/translate.ts';
import { watchAlerts } from '../../alerts/testing/watchAlerts.ts';
import { readBalance } from '../../credits/account.ts';
import { adjustCredits, findOrganizationId } from '../../credits/adjustCredits.ts';
import { withCredits } from '../../credits/withCredits.ts';
import { runRecordedJob } from '../../jobs/runRecordedJob.ts';
import { replies, startModelServer } from '../../models/testing/startModelServer.ts';
import { eventually } from '../../testing/eventually.ts';
import { stringsClient } from '../../testing/sampleStrings.ts';
import { addMember, createTestProject } from '../../testing/scenes.ts';
import { expectRefusal } from '../../testing/setUpTeam.ts';
import { startTestServer } from '../../testing/testServer.ts';
import { isPseudoLocale } from './isPseudoLocale.ts';
import { workOnRun } from './workOnRun.ts';

let server, db, model, owner, api, stopWorker, project, ref, strings;

const translated = ({ data }) => ({
  translations: data.segments.map(({ id, text }) => ({ id, text: `Übersetzt ${text}` })),
});

beforeAll(async () => {
  model = await startModelServer();
  server = await startTestServer(model.environment);
  db = server.services.db;
  owner = await server.signUp('owner@example.com');
  await owner.trpc.instance.setSignUpOpen.mutate({ open: true });
  api = owner.trpc.machine;
  stopWorker = startTranslateWorker(server.services);
});
beforeEach(async () => {
  project = await createTestProject(owner);
  ref = project.ref;
  strings = stringsClient(server, project);
  Object.assign(model, { reply: translated, requests: [] });
});
afterAll(async () => {
  await stopWorker();
  await server.stop();
  model.stop();
});

const start = (order = {}) => api.start.mutate({ ...ref, languages: ['de'], ...order });
const get = ({ id }, at = ref) => api.get.query({ ...at, machineRun: id });
const ended = (run, at = ref) =>
  eventually(async () => {
    const latest = await get(run, at);
    expect(latest.finishedAt).not.toBeNull();
    return latest;
  });
const translate = async (order) => ended(await start(order));
const texts = async (language = 'de') =>
  Object.fromEntries(
    (await strings.list(`language=${language}&limit=500`)).map((row) => [row.name, row.text]),
  );
const sent = () => model.requests.flatMap(({ data }) => data.segments.map(({ text }) => text));
const only = async (name) => ({ selection: { keyIds: [(await strings.find(name)).at.keyId] } });

/** Each has two words. */
const many = (count) =>
  Object.fromEntries(Array.from({ length: count }, (_, n) => [`k${n}`, { en: `Open door${n}` }]));

/** The model waits with its answer wherever a text matches, until `release`. */
function holdAt(pattern) {
  const { promise, resolve: release } = Promise.withResolvers();
  model.reply = async (request) => {
    if (request.data.segments.some(({ text }) => pattern.test(text))) await promise;
    return translated(request);
  };
  onTestFinished(() => release());
  return { release, reached: () => eventually(() => expect(sent().join()).toMatch(pattern)) };
}

async function credits(action, amount) {
  const id = await findOrganizationId(db, ref.organization);
  if (action)
    await adjustCredits(db, id, { action, credits: amount }, { authorId: null, authorName: 'Operator' });
  return (await readBalance(db, id)).balance;
}

async function approve(name) {
  const { at } = await strings.find(name);
  await owner.trpc.translations.review.mutate({ ...at, action: 'approve', selection: { items: [at] } });
}

describe('what is translated', () => {
  test('untranslated strings become drafts that name their engine, in each language', async () => {
    await strings.push(
      { title: { en: 'Your cart', de: 'Ihr Warenkorb' }, hello: { en: 'Hello there, {name}' } },
      { locales: ['en', 'de', 'fr'] },
    );
    const order = { languages: ['de', 'FR', 'fr'] };
    expect(await strings.send('POST', '/machine-runs/estimate', order)).toMatchObject({
      strings: 3,
      words: 6,
      credits: 6,
      byPeople: 1,
    });
    const run = await ended(await strings.send('POST', '/machine-runs', order));
    expect(run).toMatchObject({ status: 'done', engine: 'model', total: 3, translated: 3, credits: 6 });
    expect(await texts()).toEqual({ title: 'Ihr Warenkorb', hello: 'Übersetzt Hello there, {name}' });
    expect(await strings.list('language=de&machine=true')).toMatchObject([
      { name: 'hello', state: 'draft', origin: 'machine', engine: 'model' },
    ]);

    const { at } = await strings.find('hello');
    await owner.trpc.translations.save.mutate({ ...at, text: 'Hallo, {name}' });
    expect((await owner.trpc.translations.history.query(at)).items.slice(0, 2)).toMatchObject([
      { origin: 'person', engine: null },
      { origin: 'machine', engine: 'model', authorName: 'CI' },
    ]);
    expect(await strings.names('language=de&machine=true')).toEqual([]);
    expect(await start(order)).toMatchObject({ status: 'done', total: 0 });
  });

  test("people's work is replaced only when a reviewer asks", async () => {
    const sources = (end) => ({
      draft: { en: `First text${end}` },
      approved: { en: `Second text${end}` },
      pushed: { en: `Third text${end}`, de: 'Dritter Text' },
      current: { en: 'Fourth text' },
    });
    await strings.push(sources(''));
    await translate();
    await approve('approved');
    await strings.push(sources(' again'));
    expect(await translate()).toMatchObject({ total: 1, translated: 1 });
    expect(await strings.names('language=de&outdated=true')).toEqual(['approved', 'pushed']);
    expect(await translate({ replace: 'machine' })).toMatchObject({ total: 2, credits: 5 });

    const translator = await server.signUp('translator@example.com');
    await addMember(owner, ref.organization, translator, 'translator');
    const everything = { ...ref, languages: ['de'], replace: 'all' };
    await expectRefusal(translator.trpc.machine.start.mutate(everything), 'forbidden');
    expect(await translate(everything)).toMatchObject({ translated: 4 });
    expect((await strings.find('approved')).row).toMatchObject({
      text: 'Übersetzt Second text again',
      state: 'draft',
    });
  });

  test('an outdated draft that comes back the same is no longer outdated', async () => {
    model.reply = () => ({ translations: [{ id: 1, text: 'Farbe' }] });
    await strings.push({ color: { en: 'Colour' } });
    await translate();
    await strings.push({ color: { en: 'Color' } });
    await translate();
    expect((await strings.find('color')).row).toMatchObject({ text: 'Farbe', outdatedFrom: null });
  });

  test('a filter selects, and a misspelled one or the source language is refused', async () => {
    await strings.push({ cart: { en: 'Your cart' }, menu: { en: 'Main menu' } });
    await translate({ selection: { filter: { search: 'cart' } } });
    expect(await texts()).toEqual({ cart: 'Übersetzt Your cart', menu: null });
    await expectRefusal(start({ selection: { filter: { serach: 'cart' } } }), 'invalid_input');
    await expectRefusal(start({ languages: ['en'] }), 'invalid_input');
    await expectRefusal(start({ engine: 'deepl' }), 'no_engine');
  });

  test('what changes while the engine works is left as it is', async () => {
    const sources = {
      edited: { en: 'One text' },
      reworded: { en: 'Two texts' },
      approved: { en: 'Three texts' },
    };
    await strings.push({ ...sources, deleted: { en: 'Four texts' }, untouched: { en: 'Five texts' } });
    await translate(await only('approved'));
    const held = holdAt(/Five/);
    const run = await start({ replace: 'all' });
    await held.reached();
    await owner.trpc.translations.save.mutate({ ...(await strings.find('edited')).at, text: 'Von Hand' });
    await strings.push({ reworded: { en: 'Other words' } });
    await approve('approved');
    await owner.trpc.keys.delete.mutate({ ...ref, keyIds: [(await strings.find('deleted')).at.keyId] });
    held.release();

    expect(await ended(run)).toMatchObject({ translated: 1, skipped: 4 });
    expect(await texts()).toMatchObject({
      edited: 'Von Hand',
      reworded: null,
      untouched: 'Übersetzt Five texts',
    });
    expect(await strings.names('language=de&state=approved')).toEqual(['approved']);
  });

  test('pseudo text goes only into a pseudo-locale', async () => {
    await strings.push({ title: { en: 'Your cart' } }, { locales: ['en', 'de', 'en-XA'] });
    await expectRefusal(start({ engine: 'pseudo' }), 'no_engine');
    expect(await api.engines.query(ref)).toEqual(
      expect.arrayContaining([
        expect.objectContaining({ id: 'pseudo', targetLocales: ['en-XA'] }),
        expect.objectContaining({ id: 'model', targetLocales: ['de'] }),
      ]),
    );
    expect(await translate({ engine: 'pseudo', languages: ['en-XA'] })).toMatchObject({
      translated: 1,
      credits: 0,
    });
    const codes = ['ar_XB', 'qps-ploc', 'pseudo', 'pseudo-LOCALE', 'xh', 'es-MX', 'ps', 'en-XK'];
    expect(codes.filter(isPseudoLocale)).toEqual(codes.slice(0, 4));
  });
});

describe('failures', () => {
  test('a broken result is reported with its findings, and a retry takes only what is left', async () => {
    await strings.push({ a: { en: 'Hello, {name}' }, b: { en: 'Goodbye, {name}' }, c: { en: 'Your cart' } });
    model.reply = ({ data }) => ({
      translations: data.segments.map(({ id }) => ({ id, text: 'Ohne alles' })),
    });
    const run = await translate();
    expect(run).toMatchObject({ status: 'done', translated: 1, failed: 2 });
    expect((await strings.send('GET', `/machine-runs/${run.id}/failures?limit=1`)).items).toMatchObject([
      { key: 'a', language: 'de', source: 'Hello, {name}', problems: [expect.stringContaining('{name}')] },
    ]);

    await owner.trpc.translations.save.mutate({ ...(await strings.find('b')).at, text: 'Tschüss, {name}' });
    model.reply = translated;
    const retry = await translate({ selection: { leftBy: run.id }, replace: 'all' });
    expect(await texts()).toEqual({ a: 'Übersetzt Hello, {name}', b: 'Tschüss, {name}', c: 'Ohne alles' });

    await start({ ...(await only('c')), isInPlace: true });
    const first = await api.list.query({ ...ref, limit: 1 });
    const second = await api.list.query({ ...ref, cursor: first.nextCursor });
    expect([...first.items, ...second.items].map(({ id }) => id)).toEqual([retry.id, run.id]);
  });

  test("a service's refusal ends the run with its reason", async () => {
    const alerts = await watchAlerts(server, owner, ref, { conditions: ['job_failed'] });
    await strings.push(many(2));
    model.reply = () => replies.noQuota();
    expect(await translate()).toMatchObject({
      status: 'failed',
      translated: 0,
      failure: { reason: 'engine_failed', message: expect.stringContaining('quota') },
    });
    model.reply = translated;
    await translate();
    expect(await alerts.take()).toMatchObject([
      { status: 'firing', job: { name: 'translation', error: expect.stringContaining('quota') } },
      { status: 'recovered' },
    ]);
  });

  test('too few credits refuse a run, and running out halfway keeps what is finished', async () => {
    await strings.push(many(110));
    await credits('grant', 219);
    await expect(strings.send('POST', '/machine-runs', { languages: ['de'] })).rejects.toThrow(/^402 .*220/);
    expect([model.requests, (await api.list.query(ref)).items, await credits()]).toEqual([[], [], 219]);

    await credits('grant', 1);
    const held = holdAt(/door0/);
    const run = await start();
    await held.reached();
    await credits('take_back', 5);
    held.release();
    expect(await ended(run)).toMatchObject({
      translated: 100,
      credits: 200,
      failure: { reason: 'out_of_credits' },
    });
    await credits('grant', 5);
    expect(await translate({ selection: { leftBy: run.id } })).toMatchObject({ total: 10, translated: 10 });
    expect(await credits()).toBe(0);
  });

  test('a run waits for credits that are only held', async () => {
    await strings.push(many(1));
    await credits('grant', 2);
    await stopWorker();
    onTestFinished(() => void (stopWorker = startTranslateWorker(server.services)));
    const run = await start();
    const payer = { organizationId: await findOrganizationId(db, ref.organization) };
    await withCredits(server.services, { payer, worstCase: 2, purpose: 'review' }, () =>
      expect(workOffJobs()).rejects.toMatchObject({ reason: 'out_of_credits' }),
    );
    await workOffJobs();
    expect(await get(run)).toMatchObject({ status: 'done', translated: 1 });
  });
});

describe('as a job', () => {
  test('a cancel keeps the saved batches, and nothing is saved after it', async () => {
    await strings.push(many(110));
    const held = holdAt(/door100/);
    const run = await start();
    await held.reached();
    expect(await strings.send('POST', `/machine-runs/${run.id}/cancel`)).toMatchObject({
      status: 'cancelled',
      translated: 100,
    });
    held.release();
    await eventually(async () => expect(await pendingJobs()).toEqual([]));
    expect(await strings.names('language=de&state=untranslated')).toHaveLength(10);
  });

  test("one string does not wait for whole languages, nor one organization for another's backlog", async () => {
    const locales = ['en', 'de', 'fr', 'it'];
    await strings.push({ ...many(11), single: { en: 'Just this' } }, { locales });
    const held = holdAt(/door/);
    const runs = [];
    for (const code of ['de', 'de', 'fr', 'it'])
      runs.push(await start({ languages: [code], selection: { filter: { search: 'door' } } }));
    await eventually(() => expect(model.requests).toHaveLength(2));
    expect(await translate(await only('single'))).toMatchObject({ translated: 1 });

    const other = await createTestProject(owner);
    await stringsClient(server, other).push(
      Object.fromEntries(Array.from({ length: 11 }, (_, n) => [`k${n}`, { en: `Close gate${n}` }])),
    );
    expect(await ended(await start(other.ref), other.ref)).toMatchObject({ translated: 11 });
    const statuses = await Promise.all(runs.map(async (run) => (await get(run)).status));
    expect(statuses).toEqual(['running', 'queued', 'running', 'queued']);

    held.release();
    expect(await Promise.all(runs.map((run) => ended(run)))).toMatchObject([
      { translated: 11 },
      { skipped: 11, credits: 0 },
      { translated: 11 },
      { translated: 11 },
    ]);
  });

  test('a worker stops without waiting, and the next pays for nothing twice', async () => {
    await strings.push(many(40));
    await credits('grant', 1000);
    const held = holdAt(/door39/);
    const run = await start();
    await eventually(async () => expect(await credits()).toBe(1000 - 2 * 32));
    await stopWorker();
    onTestFinished(() => void (stopWorker = startTranslateWorker(server.services)));
    expect(await get(run)).toMatchObject({ status: 'running', translated: 0 });

    model.requests = [];
    held.release();

    await workOffJobs();
    expect(await get(run)).toMatchObject({ status: 'done', translated: 40, credits: 80 });
    expect(sent()).not.toContain('Open door0');
    expect(await credits()).toBe(1000 - 80);
  });
});

function pendingJobs() {
  return db
    .select()
    .from(jobs)
    .where(and(eq(jobs.queue, 'translate'), eq(jobs.status, 'pending')));
}

/** As the queue does for the next worker, or when a failed job is due again. */
async function workOffJobs() {
  const stopping = new AbortController().signal;
  for (let [job] = await pendingJobs(); job; [job] = await pendingJobs())
    await runRecordedJob(server.services, job.id, (payload, attempt) =>
      workOnRun(server.services, payload, { attempt, stopping }),
    );
}
