import { and, eq, sql } from 'drizzle-orm';
import { afterAll, beforeAll, beforeEach, expect, test } from 'vitest';
import { isOutage } from '#db/isOutage.ts';
import { jobs, organizations, projects } from '#db/schema/index.ts';
import { watchAlerts } from '../alerts/testing/watchAlerts.ts';
import { JOB_ATTEMPTS } from '../jobs/queueNames.ts';
import { runRecordedJob } from '../jobs/runRecordedJob.ts';
import { createTestProject } from '../testing/scenes.ts';
import { startTestServer } from '../testing/testServer.ts';
import { catchUpGlossarySyncs } from './catchUpGlossarySyncs.ts';
import { findDeeplGlossary } from './findDeeplGlossary.ts';
import { syncGlossary } from './syncGlossary.ts';
import { startDeepl } from './testing/startDeepl.ts';

const PUT = 'PUT /v3/glossaries/{id}/dictionaries';
const CREATE = 'POST /v3/glossaries';

const deepl = await startDeepl();
let server, trpc, ref, project, account;

beforeAll(async () => {
  server = await startTestServer({ LOCALENS_ALLOW_HOSTS: deepl.host });
  ({ trpc } = await server.signUp('owner@example.com'));
});
afterAll(async () => {
  deepl.stop();
  await server.stop();
});

beforeEach(async () => {
  const { db } = server.services;
  await db.delete(organizations);
  await db.delete(jobs);
  ({ ref } = await createTestProject({ trpc }));
  [project] = await db.select().from(projects);
  await addLanguages('en', 'de', 'fr');
  Object.assign(deepl, { requests: [], fault: () => undefined });
  account = await connect(deepl.addKey());
});

async function connect(key) {
  await trpc.connections.save.mutate({
    ...ref,
    kind: 'deepl',
    settings: { url: deepl.url },
    apiKey: key.apiKey,
  });
  return key.account;
}

async function addLanguages(...codes) {
  for (const code of codes) await trpc.languages.add.mutate({ ...ref, code });
}

const approved = (texts) =>
  Object.fromEntries(Object.entries(texts).map(([code, text]) => [code, { approved: text, prohibited: [] }]));
const addTerm = async (term, texts, more = {}) =>
  (await trpc.glossary.create.mutate({ ...ref, term, translations: approved(texts), ...more })).id;
const editTerm = (termId, change) => trpc.glossary.update.mutate({ ...ref, termId, ...change });
const status = () => trpc.connections.deeplStatus.query(ref);
const glossaryFor = (target, source = 'en') =>
  findDeeplGlossary(server.services, project, { source, target });

function pendingJobs() {
  const isPending = and(eq(jobs.queue, 'glossary-sync'), eq(jobs.status, 'pending'));
  return server.services.db.select().from(jobs).where(isPending);
}

/** Gives each waiting job one attempt, and returns the requests that changed something. */
async function work() {
  const { services } = server;
  deepl.requests = [];
  await Promise.allSettled(
    (await pendingJobs()).map(({ id }) =>
      runRecordedJob(services, id, (payload, attempt) => syncGlossary(services, payload, attempt)),
    ),
  );
  const writes = deepl.requests.filter(({ route }) => !route.startsWith('GET'));
  return writes.map(({ route, target }) => (route === PUT ? `PUT ${target}` : route));
}

const held = (from = account) =>
  from.glossaries.map(({ dictionaries }) =>
    Object.fromEntries([...dictionaries].map(([pair, entries]) => [pair, Object.fromEntries(entries)])),
  );
const CART = { 'en>de': { cart: 'Warenkorb' }, 'en>fr': { cart: 'panier' } };
const addCart = () => addTerm('cart', { de: 'Warenkorb', fr: 'panier' });

test('sends approved and do-not-translate terms in one job, and names the languages that DeepL lacks', async () => {
  await addLanguages('kab', 'en-GB');
  await addCart();
  await addTerm('Acme', {}, { doNotTranslate: true });
  await addTerm('unreviewed', { de: 'ungeprüft' }, { status: 'candidate' });
  expect(await pendingJobs()).toHaveLength(1);
  expect(await status()).toMatchObject({ state: 'queued' });

  expect(await work()).toEqual([CREATE, 'PUT fr']);
  expect(held()).toEqual([
    { 'en>de': { Acme: 'Acme', cart: 'Warenkorb' }, 'en>fr': { Acme: 'Acme', cart: 'panier' } },
  ]);
  expect(await status()).toMatchObject({
    state: 'synced',
    failure: null,
    languages: [
      { locale: 'de', isSent: true, entryCount: 2 },
      { locale: 'fr', isSent: true },
      { locale: 'kab', isSent: false, outcome: 'unsupported' },
      { locale: 'en-GB', isSent: false, outcome: 'unsupported' },
    ],
  });
  expect(await glossaryFor('de')).toBe(account.glossaries[0].id);
  expect([await glossaryFor('kab'), await glossaryFor('de', 'fr')]).toEqual([undefined, undefined]);
});

test('sends only the dictionary that changed, and nothing when none did', async () => {
  await work();
  expect(deepl.requests).toEqual([]);
  const cart = await addCart();
  await work();
  await editTerm(cart, { translations: approved({ fr: 'chariot' }) });
  expect(await work()).toEqual(['PUT fr']);
  await editTerm(cart, { caseSensitive: true });
  expect(await pendingJobs()).toHaveLength(1);
  await work();
  expect(deepl.requests).toEqual([]);
});

test("deletes a term, a language's last term and the whole glossary, and nothing of anyone else", async () => {
  const foreign = {
    id: crypto.randomUUID(),
    name: `Localens a/b [${crypto.randomUUID()}]`,
    dictionaries: new Map(),
  };
  account.glossaries.push(foreign);
  const cart = await addCart();
  const order = await addTerm('order', { de: 'Bestellung' });
  await work();
  await trpc.glossary.delete.mutate({ ...ref, termIds: [cart] });
  await work();
  expect(held()).toEqual([{}, { 'en>de': { order: 'Bestellung' } }]);
  expect(await glossaryFor('fr')).toBeUndefined();
  await trpc.glossary.delete.mutate({ ...ref, termIds: [order] });
  await work();
  expect(account.glossaries).toEqual([foreign]);
  expect(await glossaryFor('de')).toBeUndefined();
});

test('regional variants share a dictionary under the root code until their terms differ', async () => {
  await addLanguages('pt', 'pt-PT');
  const screen = await addTerm('screen', { pt: 'tela' });
  await work();
  expect(held()).toEqual([{ 'en>pt': { screen: 'tela' } }]);
  expect(await glossaryFor('pt_pt')).toBe(account.glossaries[0].id);

  await editTerm(screen, { translations: approved({ 'pt-PT': 'ecrã' }) });
  expect(await work()).toEqual([CREATE]);
  expect(held()).toEqual([{ 'en>pt': { screen: 'tela' } }, { 'en>pt': { screen: 'ecrã' } }]);
  expect([await glossaryFor('pt'), await glossaryFor('pt-PT')]).toEqual(
    account.glossaries.map(({ id }) => id),
  );

  await editTerm(screen, { translations: approved({ 'pt-PT': 'tela' }) });
  expect(await work()).toEqual(['DELETE /v3/glossaries/{id}']);
});

test('stops at 456, keeps what was sent, and goes on when asked', async () => {
  const alerts = await watchAlerts(server, { trpc }, ref, { conditions: ['job_failed'] });
  account.maxGlossaries = 1;
  await addLanguages('fr-CA');
  await addTerm('cart', { de: 'Warenkorb', fr: 'panier', 'fr-CA': 'chariot' });
  await work();
  expect(await pendingJobs()).toEqual([]);
  expect(await status()).toMatchObject({
    state: 'failed',
    failure: { reason: 'quota', detail: 'Too many glossaries' },
    languages: [{ isSent: true }, { isSent: true }, { isSent: false }],
  });
  expect(await glossaryFor('fr-CA')).toBeUndefined();

  account.maxGlossaries = 2;
  await trpc.connections.syncDeepl.mutate(ref);
  expect(await work()).toEqual([CREATE]);
  expect(await status()).toMatchObject({ state: 'synced', failure: null });
  expect(await alerts.take()).toMatchObject([
    { status: 'firing', job: { name: 'deepl_sync', error: expect.stringContaining('quota') } },
    { status: 'recovered' },
  ]);
});

test.for([
  [{ status: 429 }, 'rate_limited'],
  [{ status: 503 }, 'unavailable'],
  ['disconnect', 'unreachable'],
])('resumes where it was after %j halfway', async ([fault, reason]) => {
  await addCart();
  deepl.fault = ({ route }) => (route === PUT ? fault : undefined);
  await work();
  expect(await status()).toMatchObject({ state: 'queued', failure: { reason } });
  deepl.fault = () => undefined;
  expect(await work()).toEqual(['PUT fr']);
  expect(held()).toEqual([CART]);
  expect(await status()).toMatchObject({ state: 'synced', failure: null });
});

test('makes no duplicate, and misses no undo, when DeepL applied a request that it reported as failed', async () => {
  const failing =
    (failed) =>
    ({ route }) =>
      route === failed ? { status: 500, isApplied: true } : undefined;
  const cart = await addCart();
  deepl.fault = failing(CREATE);
  await work();
  await work();
  expect(held()).toEqual([CART]);

  deepl.fault = failing(PUT);
  await editTerm(cart, { translations: approved({ de: 'Korb' }) });
  await work();
  deepl.fault = () => undefined;
  await editTerm(cart, { translations: approved({ de: 'Warenkorb' }) });
  expect(await work()).toEqual(['PUT de']);
  expect(held()).toEqual([CART]);
});

test('gives up after its last attempt, and the next change starts again', async () => {
  await addCart();
  deepl.fault = () => ({ status: 500 });
  await server.services.db.update(jobs).set({ attempts: JOB_ATTEMPTS - 1 });
  await work();
  expect(await status()).toMatchObject({ state: 'failed', failure: { reason: 'unavailable' } });
  expect(await pendingJobs()).toEqual([]);
  await addTerm('order', { de: 'Bestellung' });
  expect(await pendingJobs()).toHaveLength(1);
});

test('a change during a run gets a run of its own, and two runs at once make one glossary', async () => {
  await addCart();
  await trpc.connections.syncDeepl.mutate(ref);
  expect(await work()).toEqual([CREATE, 'PUT fr']);

  await addTerm('order', { de: 'Bestellung' });
  deepl.fault = async ({ route }) => void (route === PUT && (await addTerm('tax', { de: 'Steuer' })));
  await work();
  expect(await status()).toMatchObject({ state: 'queued' });
  deepl.fault = () => undefined;
  await work();
  expect(Object.keys(held()[0]['en>de'])).toEqual(['cart', 'order', 'tax']);
});

test('repairs a glossary that was edited or deleted at DeepL, and follows one that was renamed', async () => {
  await addCart();
  await work();
  account.glossaries[0].name = 'Shop';
  account.glossaries[0].dictionaries.get('en>de').set('stray', 'Streuner');
  await trpc.connections.syncDeepl.mutate(ref);
  expect(await work()).toEqual(['PUT de']);

  account.glossaries = [];
  await trpc.connections.syncDeepl.mutate(ref);
  await work();
  expect(held()).toEqual([CART]);
  expect(await glossaryFor('de')).toBe(account.glossaries[0].id);
});

test("keeps the glossary under a new key of the same account, and makes it in another account's", async () => {
  await addCart();
  await work();
  await connect(deepl.addKey(account));
  expect(await work()).toEqual([]);
  expect(await glossaryFor('de')).toBe(account.glossaries[0].id);

  await connect({ apiKey: 'revoked' });
  await work();
  expect(await status()).toMatchObject({
    state: 'failed',
    failure: { reason: 'unauthorized' },
    languages: [],
  });
  expect(await glossaryFor('de')).toBeUndefined();

  const other = await connect(deepl.addKey());
  await work();
  expect(held(other)).toEqual([CART]);
  expect(await glossaryFor('de')).toBe(other.glossaries[0].id);
});

test('catches up with a new language', async () => {
  await addTerm('Acme', {}, { doNotTranslate: true });
  await work();
  await catchUpGlossarySyncs(server.services);
  expect(await pendingJobs()).toEqual([]);
  await addLanguages('ja');
  expect(await status()).toMatchObject({ state: 'outdated' });
  await catchUpGlossarySyncs(server.services);
  expect(await work()).toEqual(['PUT ja']);
});

test('records nothing without DeepL', async () => {
  await trpc.connections.remove.mutate({ ...ref, kind: 'deepl' });
  await work();
  await addCart();
  expect([await pendingJobs(), await status()]).toEqual([[], null]);
  await expect(trpc.connections.syncDeepl.mutate(ref)).rejects.toMatchObject({
    data: { reason: 'not_connected' },
  });
});

test('an attempt that loses its lock with its connection does not end while it still talks to DeepL', async () => {
  const { db } = server.services;
  await addTerm('cart', { de: 'Warenkorb' });
  const holders = sql`from pg_stat_activity where datname = current_database() and state = 'idle in transaction'`;
  deepl.fault = async ({ route }) => {
    if (route === CREATE) await db.execute(sql`select pg_terminate_backend(pid, 60000) ${holders}`);
  };
  const attempt = syncGlossary(server.services, { projectId: project.id, verify: false }, 1);
  await expect(attempt).rejects.toSatisfy(isOutage);
  expect([account.glossaries.length, (await status()).state]).toEqual([1, 'synced']);
});
