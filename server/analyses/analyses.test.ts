import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { eq, sql } from 'drizzle-orm';
import { afterAll, beforeAll, beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { analyses, contextSources, jobs } from '#db/schema/index.ts';
import { startAnalysisWorker } from '#workers/analysis.ts';
import { maintenanceProcessor } from '#workers/maintenance.ts';
import { watchAlerts } from '../alerts/testing/watchAlerts.ts';
import { startFirecrawl } from '../crawler/testing/startFirecrawl.ts';
import { htmlPage, startSite } from '../crawler/testing/startSite.ts';
import { MODEL_KEY, replies, startModelServer } from '../models/testing/startModelServer.ts';
import { allowedHostsField } from '../network/allowedHosts.ts';
import { startGitServer } from '../repositories/testing/startGitServer.ts';
import { SHOP, stringsClient } from '../testing/sampleStrings.ts';
import { addMember, createTestProject } from '../testing/scenes.ts';
import { expectRefusal } from '../testing/setUpTeam.ts';
import { startTestServer } from '../testing/testServer.ts';
import { fillProfile } from './fillProfile.ts';
import { loadProfile } from './profile.ts';
import { READING_ATTEMPTS } from './run/runAnalysis.ts';

const dataDir = mkdtempSync(join(tmpdir(), 'localens-analyses-'));
let server, db, owner, api, stopWorker, project, ref;

beforeAll(async () => {
  server = await startTestServer({ LOCALENS_DATA_DIR: dataDir });
  db = server.services.db;
  owner = await server.signUp('owner@example.com');
  api = owner.trpc.analyses;
  stopWorker = startAnalysisWorker(server.services);
});
beforeEach(async () => {
  project = await createTestProject(owner);
  ref = project.ref;
});
afterAll(async () => {
  await stopWorker();
  await server.stop();
  rmSync(dataDir, { recursive: true, force: true });
});

const eventually = (check) => vi.waitFor(check, { timeout: 30_000, interval: 50 });
const links = (...paths) => `<nav>${paths.map((path) => `<a href="${path}">More</a>`).join(' ')}</nav>`;
const about = (name, ...paths) =>
  htmlPage(`${links(...paths)}<h1>${name}</h1><p>With the ${name}, your team at Skylark answers sooner.</p>
    <p>Open the ${name} to sort what has arrived in Skylark.</p><p>Every plan includes the ${name}.</p>`);
const NO_PAGE = { '/': (response) => response.writeHead(404).end() };
const HANGING = { '/': () => {} };

/** Lets the product reach a server that this test has started. */
function allow(started, stop = started.stop) {
  server.services.config.allowedHosts.push(...allowedHostsField.parse(started.host));
  onTestFinished(() => stop());
  return started;
}
const serve = async (routes) => allow(await startSite(routes));
const add = (url, settings = {}) =>
  api.addSource.mutate({ ...ref, kind: 'website', url, screenshots: false, ...settings });
const get = ({ id }) => api.get.query({ ...ref, analysis: id });
const ended = (analysis) =>
  eventually(async () => {
    const details = await get(analysis);
    expect(details.finishedAt).not.toBeNull();
    return details;
  });
const analyze = async (...given) => ended((await add(...given)).latestAnalysis);
const again = async ({ sourceId }) => ended(await api.start.mutate({ ...ref, source: sourceId }));
const termsOf = ({ terms }) => terms.map(({ term }) => term);
const reached = (analysis, progress) =>
  eventually(async () => expect(await get(analysis)).toMatchObject(progress));
const rest = (method, path, body?) =>
  server.send(method, `/api/v1/projects/${ref.organization}/web${path}`, { key: project.key, body });
const connect = (kind, settings, apiKey) =>
  owner.trpc.connections.save.mutate({ organization: ref.organization, kind, settings, apiKey });
async function changesOf({ id }) {
  const { items } = await api.pages.query({ ...ref, analysis: id });
  return items.map(({ url, change }) => `${change} ${URL.parse(url)?.pathname ?? url}`);
}

describe('a website', () => {
  test('analyzed again shows only what is new', async () => {
    const site = await serve({
      '/': about('Smart Inbox', '/deck', '/old'),
      '/deck': about('Flight Deck'),
      '/old': about('Paper Trail'),
    });
    const first = await analyze(site.url);
    expect(first).toMatchObject({
      status: 'done',
      pagesRead: 3,
      result: { isFirst: true, isRefined: false },
    });
    expect(termsOf(first)).toEqual(expect.arrayContaining(['Skylark', 'Smart Inbox', 'Flight Deck']));
    expect(first.result.termsAdded).toBe(first.terms.length);

    // Even with an empty glossary, the same text proposes nothing twice.
    const queue = await owner.trpc.glossary.list.query({ ...ref, status: 'candidate' });
    await owner.trpc.glossary.delete.mutate({ ...ref, termIds: queue.items.map(({ id }) => id) });
    expect((await again(first)).result).toMatchObject({
      isFirst: false,
      pages: { new: 0, changed: 0, gone: 0, unchanged: 3 },
      termsAdded: 0,
    });

    site.routes['/deck'] = about('Flight Deck', '/tower');
    site.routes['/tower'] = about('Signal Tower');
    delete site.routes['/old'];
    const third = await again(first);
    expect(await changesOf(third)).toEqual(['new /tower', 'changed /deck', 'gone /old', 'unchanged /']);
    expect(termsOf(third)).toContain('Signal Tower');
    expect(termsOf(third)).not.toContain('Smart Inbox');

    // A page that the limit or an outage keeps from being read is not gone.
    site.routes['/deck'] = (response) => response.writeHead(500).end();
    expect(await changesOf(await again(first))).toEqual(['unchanged /']);
    await api.updateSource.mutate({ ...ref, source: first.sourceId, maxPages: 1 });
    expect(await again(first)).toMatchObject({ limitReached: 'page_limit', result: { pages: { gone: 0 } } });
  });

  test('keeps its pages past a redirect loop, an endless page and a redirect to a disallowed port', async () => {
    const disallowed = await startSite({ '*': about('Secret Plan') });
    onTestFinished(disallowed.stop);
    const site = await serve({
      '/': about('Smart Inbox', '/loop', '/endless', '/inside'),
      '/loop': (response) => response.writeHead(302, { location: '/loop' }).end(),
      '/inside': (response) => response.writeHead(302, { location: disallowed.url }).end(),
      '/endless': (response) => {
        response.writeHead(200, { 'content-type': 'text/html' });
        const write = () => response.write('<!-- more -->'.repeat(10_000));
        response.on('drain', write);
        write();
      },
    });
    const analysis = await analyze(site.url);
    expect(analysis).toMatchObject({ status: 'done', pagesRead: 1 });
    expect(termsOf(analysis)).toContain('Smart Inbox');
    expect(
      Object.fromEntries(analysis.problems.map(({ url, reason }) => [url.slice(site.url.length), reason])),
    ).toEqual({
      '/loop': 'redirect_loop',
      '/endless': 'too_large',
      '/inside': 'private_address',
    });

    for (const [path, message] of [
      ['/loop', /redirects in a loop\. Correct the redirect/],
      ['/endless', /never ends/],
      ['/inside', /private or local host.+LOCALENS_ALLOW_HOSTS/],
    ]) {
      const { json: source } = await rest('POST', '/sources', { kind: 'website', url: site.url + path });
      const { id } = await ended(source.latestAnalysis);
      expect((await rest('GET', `/analyses/${id}`)).json).toMatchObject({
        status: 'failed',
        result: null,
        failure: { message: expect.stringMatching(message) },
      });
    }
    expect(disallowed.connections()).toBe(0);
  });

  test('shows its progress, and when cancelled still gives the terms of what it read', async () => {
    const site = await serve({ '/': about('Smart Inbox', '/slow'), '/slow': () => {} });
    const { id: source, latestAnalysis: analysis } = await add(site.url);
    await reached(analysis, {
      status: 'running',
      phase: 'reading',
      pagesRead: 1,
      pagesExpected: 2,
      currentUrl: expect.stringContaining(site.url),
    });
    await expectRefusal(api.start.mutate({ ...ref, source }), 'analysis_running');
    await expectRefusal(
      api.updateSource.mutate({ ...ref, source, url: `${site.url}/other` }),
      'analysis_running',
    );

    expect((await rest('POST', `/analyses/${analysis.id}/cancel`)).json.isCancelling).toBe(true);
    const cancelled = await ended(analysis);
    expect(cancelled).toMatchObject({
      status: 'cancelled',
      pagesRead: 1,
      failure: null,
      problems: [],
      phase: null,
    });
    expect(termsOf(cancelled)).toContain('Smart Inbox');
  });

  test('that failed can be tried again, and the history keeps both', async () => {
    const alerts = await watchAlerts(server, owner, ref, { conditions: ['job_failed', 'terms_waiting'] });
    const site = await serve({ ...NO_PAGE });
    const failed = await analyze(site.url);
    expect(failed).toMatchObject({ status: 'failed', failure: { reason: 'http_error', detail: '404' } });

    site.routes['/'] = about('Smart\0 Inbox');
    await ended((await rest('POST', `/sources/${failed.sourceId}/analyses`)).json);
    const { items, nextCursor } = await api.list.query({ ...ref, limit: 1 });
    expect(items).toMatchObject([{ status: 'done', startedBy: 'CI', pagesRead: 1 }]);
    expect(await api.list.query({ ...ref, cursor: nextCursor })).toMatchObject({
      items: [{ id: failed.id }],
      nextCursor: null,
    });
    expect(await alerts.take()).toMatchObject([
      { status: 'firing', job: { name: 'analysis', error: expect.stringContaining('127.0.0.1') } },
      { status: 'recovered' },
      { status: 'firing', kind: 'terms' },
    ]);
  });
});

describe('the queue', () => {
  test("leaves a slot to others, and starts an organization's next analysis when one ends", async () => {
    const [busy, quick] = [await serve(HANGING), await serve(NO_PAGE)];
    const sources = [];
    for (const { url } of [busy, busy, quick, quick]) sources.push(await add(url));
    const [first, second, third, fourth] = sources.map((source) => source.latestAnalysis);
    for (const analysis of [first, second]) await reached(analysis, { status: 'running' });

    const own = ref;
    ref = (await createTestProject(owner)).ref;
    expect(await analyze(quick.url)).toMatchObject({ failure: { reason: 'http_error' } });
    ref = own;

    expect(await get(third)).toMatchObject({ status: 'queued' });
    expect(await api.cancel.mutate({ ...ref, analysis: fourth.id })).toMatchObject({ status: 'cancelled' });
    await api.removeSource.mutate({ ...ref, source: first.sourceId });
    await ended(third);
    await api.cancel.mutate({ ...ref, analysis: second.id });
    expect(await ended(second)).toMatchObject({ status: 'cancelled', result: null });
    expect(await get(fourth)).toMatchObject({ startedAt: null });
  });

  test('starts a due source once with two workers, and prunes old analyses', async () => {
    const site = await serve(NO_PAGE);
    const due = await add(site.url, { schedule: 'weekly', start: false });
    await add(site.url, { schedule: 'daily', start: false });
    const byHand = await add(site.url, { start: false });
    const old = Array.from({ length: 102 }, (_, age) => ({
      sourceId: byHand.id,
      url: site.url,
      status: 'done',
      createdAt: new Date(1000 - age),
      finishedAt: new Date(),
    }));
    const ids = await db.insert(analyses).values(old).returning({ id: analyses.id });
    await db.execute(
      sql`insert into analysis_pages (analysis_id, url, title, digest, change) select id, url, '', '', 'new' from analyses where source_id = ${byHand.id}`,
    );
    await db
      .update(contextSources)
      .set({ nextRunAt: new Date(0) })
      .where(eq(contextSources.id, due.id));

    const maintain = () => maintenanceProcessor(server.services)({ id: 'hourly' });
    await Promise.all([maintain(), maintain()]);
    const [weekly, daily] = await api.sources.query(ref);
    expect(await ended(weekly.latestAnalysis)).toMatchObject({ startedBy: null });
    await maintain();
    expect((await api.list.query({ ...ref, source: due.id })).items).toHaveLength(1);
    expect((Date.parse(weekly.nextRunAt) - Date.now()) / 86_400_000).toBeCloseTo(7, 1);
    expect(daily.latestAnalysis).toBeNull();

    expect((await api.list.query({ ...ref, source: byHand.id, limit: 500 })).items).toHaveLength(100);
    expect([await changesOf(ids[4]), await changesOf(ids[5])]).toEqual([['new /'], []]);
    expect(await get(ids[5])).toMatchObject({ isPruned: true });
  });

  test('lets someone cancel an analysis that lost its job long ago', async () => {
    const { id: sourceId, url } = await add('shop.example', { start: false });
    const orphan = { sourceId, url, status: 'running', isAdmitted: true, startedAt: new Date(0) };
    const [{ id }] = await db.insert(analyses).values(orphan).returning();
    expect(await api.cancel.mutate({ ...ref, analysis: id })).toMatchObject({ status: 'cancelled' });
  });

  test('ends an analysis whose worker died too often, without reading again', async () => {
    await stopWorker();
    const site = await serve(NO_PAGE);
    const { latestAnalysis } = await add(site.url);
    await db.update(jobs).set({ attempts: READING_ATTEMPTS }).where(eq(jobs.queue, 'analysis'));
    stopWorker = startAnalysisWorker(server.services);
    expect(await ended(latestAnalysis)).toMatchObject({
      status: 'failed',
      failure: { reason: 'interrupted' },
    });
    expect(site.requests).toEqual([]);
  });
});

describe('with Firecrawl', () => {
  async function setUp(options) {
    const site = await serve(NO_PAGE);
    const pages = ['Smart Inbox', 'Flight Deck', 'Signal Tower'].map((name, index) => ({
      url: `${site.url}/${index || ''}`,
      html: about(name),
    }));
    const firecrawl = allow(await startFirecrawl({ apiKey: 'fc-key', pages, polls: 0, ...options }));
    await connect('firecrawl', { url: firecrawl.url }, 'fc-key');
    return { site, firecrawl };
  }

  test('a failure halfway keeps the pages before it', async () => {
    const { site } = await setUp({ interrupt: ({ path }) => path.includes('skip=2') && { status: 402 } });
    const analysis = await analyze(site.url);
    expect(analysis).toMatchObject({
      status: 'failed',
      failure: { reason: 'firecrawl_credits' },
      viaFirecrawl: true,
      pagesRead: 2,
    });
    expect(termsOf(analysis)).toContain('Flight Deck');
    expect(site.requests).toEqual([]);
  });

  test('a worker stops without waiting, and the next one goes on with the same crawl', async () => {
    const { site, firecrawl } = await setUp({ polls: 1 });
    const { latestAnalysis } = await add(site.url);
    await eventually(() => expect(firecrawl.calls).toHaveLength(2));
    await stopWorker();
    expect(await get(latestAnalysis)).toMatchObject({ status: 'running', finishedAt: null });

    stopWorker = startAnalysisWorker(server.services);
    expect(await ended(latestAnalysis)).toMatchObject({ status: 'done', pagesRead: 3 });
    expect(firecrawl.calls.map(({ method }) => method).filter((method) => method !== 'GET')).toEqual([
      'POST',
    ]);
  });
});

test('the operator’s model and Firecrawl wait for credits, and tokens are recorded', async () => {
  const site = await serve({ '/': about('Smart Inbox', '/deck'), '/deck': about('Flight Deck') });
  const model = allow(
    await startModelServer(({ data }) =>
      data.candidates ? { verdicts: [] } : { product: 'An inbox.', audience: '', tone: '' },
    ),
  );
  const firecrawl = allow(await startFirecrawl({ apiKey: 'fc-key', pages: [], polls: 0 }));
  const { config } = server.services;
  const { accounts } = config;
  onTestFinished(() => void (config.accounts = accounts));
  config.accounts = {
    model: {
      settings: { provider: 'openai-compatible', url: model.url, fullModel: 'full' },
      apiKey: MODEL_KEY,
    },
    firecrawl: { settings: { url: firecrawl.url }, apiKey: 'fc-key' },
  };
  const { organization } = ref;
  await owner.trpc.credits.adjust.mutate({ organization, adjustment: { action: 'limited' } });
  const first = await analyze(site.url);
  expect(first).toMatchObject({ status: 'done', viaFirecrawl: false });
  expect(first.problems.map(({ reason }) => reason)).toEqual([
    'no_credits_for_model',
    'no_credits_for_firecrawl',
  ]);
  expect(termsOf(first)).toContain('Smart Inbox');
  expect([...model.requests, ...firecrawl.calls]).toEqual([]);

  config.accounts.firecrawl = undefined;
  await owner.trpc.credits.adjust.mutate({ organization, adjustment: { action: 'grant', credits: 1 } });
  expect((await again(first)).problems).toEqual([]);
  const [line] = (await owner.trpc.credits.ledger.query({ organization })).items;
  expect(line).toMatchObject({
    kind: 'analysis',
    project: 'web',
    model: 'full',
    authorName: 'owner',
    entries: model.requests.length,
    balanceAfter: 1,
  });
  expect(line.inputTokens).toBeGreaterThan(0);
});

test('a model that fails costs no terms, and one that works sifts and defines them', async () => {
  const site = await serve({ '/': about('Smart Inbox', '/deck'), '/deck': about('Flight Deck') });
  const model = allow(await startModelServer(() => replies.noQuota()));
  await connect('model', { provider: 'openai-compatible', url: model.url, fullModel: 'full' }, MODEL_KEY);
  await api.updateProfile.mutate({ ...ref, fields: { tone: 'Dry' } });
  const first = await analyze(site.url);
  expect(first).toMatchObject({
    status: 'done',
    result: { isRefined: false, modelFailure: { reason: 'quota' } },
  });
  expect(termsOf(first)).toContain('Smart Inbox');

  model.reply = ({ data: { candidates } }) =>
    candidates
      ? {
          verdicts: candidates.map(({ id, term }) => ({
            id,
            isTerm: term !== 'Signal Tower',
            kind: 'feature',
            doNotTranslate: false,
            definition: `About ${term}.`,
          })),
        }
      : { product: 'A shared inbox.', audience: 'Support teams.', tone: 'Warm' };
  site.routes['/deck'] = about('Flight Deck', '/tower');
  site.routes['/tower'] = about('Signal Tower');
  expect(await again(first)).toMatchObject({ result: { isRefined: true, modelFailure: null } });
  const { items } = await owner.trpc.glossary.list.query({ ...ref, status: 'candidate' });
  expect(items).toContainEqual(
    expect.objectContaining({ term: 'Smart Inbox', definition: 'About Smart Inbox.' }),
  );
  expect(JSON.stringify(model.requests.at(-1).data.candidates)).toContain('"term":"Signal Tower"');
  expect(items.map(({ term }) => term)).not.toContain('Signal Tower');
  expect((await api.profile.query(ref)).fields).toMatchObject([
    { value: 'A shared inbox.', origin: 'model' },
    { value: 'Support teams.', origin: 'model' },
    { value: 'Dry', origin: 'person' },
    { value: '', origin: null },
  ]);

  const asked = model.requests.length;
  await again(first);
  expect(model.requests).toHaveLength(asked);
});

describe('a repository', () => {
  const TOKEN = 'a-token-for-reading';

  test('gives its stack, its terms and a health report', async () => {
    const started = await startGitServer();
    const git = allow(started, started.close);
    const inbox = {
      title: 'Smart Inbox',
      open: 'Open the Smart Inbox',
      empty: 'Your Smart Inbox is empty, {name}',
    };
    const { url, commit } = git.publish(
      'acme/web',
      {
        'package.json': { dependencies: { next: '16.0.0', 'next-intl': '4.0.0' } },
        'messages/en.json': { inbox },
        'messages/de.json': { inbox: { title: 'Posteingang' } },
      },
      { token: TOKEN },
    );
    const refused = await analyze(url, { kind: 'repository' });
    expect(refused).toMatchObject({ status: 'failed', failure: { reason: 'repository_not_found' } });

    await api.updateSource.mutate({ ...ref, source: refused.sourceId, token: TOKEN });
    const analysis = await again(refused);
    expect(analysis).toMatchObject({
      status: 'done',
      repository: {
        commit,
        branch: 'main',
        stack: { libraries: ['next-intl'], namespaces: [{ name: 'inbox', keys: 3 }] },
      },
      report: { commit },
    });
    expect(termsOf(analysis)).toContain('Smart Inbox');
    expect((await rest('GET', '/reports')).json.items).toMatchObject([{ id: analysis.reportId, commit }]);
    expect((await api.profile.query(ref)).fields.at(-1)).toMatchObject({
      value: expect.stringContaining('next-intl'),
      origin: 'statistics',
    });
  });

  test('keeps its token secret, and drops it when the host changes', async () => {
    const added = await add('git@git.example:acme/web.git', {
      kind: 'repository',
      token: TOKEN,
      folder: './apps\\web/',
      start: false,
    });
    expect(added).toMatchObject({ url: 'https://git.example/acme/web', folder: 'apps/web', hasToken: true });
    expect(
      JSON.stringify([added, await rest('GET', '/sources'), await db.select().from(contextSources)]),
    ).not.toContain(TOKEN);

    async function hasTokenAfter(changes) {
      await api.updateSource.mutate({ ...ref, source: added.id, ...changes });
      return (await api.sources.query(ref))[0].hasToken;
    }
    expect(await hasTokenAfter({ url: 'https://git.example/acme/shop' })).toBe(true);
    expect(await hasTokenAfter({ url: 'https://other.example/acme/shop' })).toBe(false);
    expect(await hasTokenAfter({ url: 'https://git.example/acme/shop', token: TOKEN })).toBe(true);
    expect(await hasTokenAfter({ url: 'http://git.example/acme/shop' })).toBe(false);
    expect(await hasTokenAfter({ token: TOKEN })).toBe(true);
    expect(await hasTokenAfter({ token: null })).toBe(false);
  });

  test('that the project names is offered until one is a source', async () => {
    const repositoryUrl = 'https://git.example/acme/web';
    await owner.trpc.projects.update.mutate({ ...ref, repositoryUrl });
    expect(await api.setup.query(ref)).toMatchObject({ offeredRepository: repositoryUrl, hasModel: false });
    await add(repositoryUrl, { kind: 'repository', start: false });
    expect(await api.setup.query(ref)).toMatchObject({ offeredRepository: null });
  });
});

test('a source with a bad address or setting is refused, and so is one too many', async () => {
  const unlisted = await startSite(NO_PAGE);
  onTestFinished(unlisted.stop);
  const save = (url, settings = {}) => add(url, { start: false, ...settings });
  for (const url of ['ftp://shop.example', 'https://me:secret@shop.example', 'not an address'])
    await expectRefusal(save(url), 'invalid_url');
  await expectRefusal(save(unlisted.url), 'private_address');
  await expectRefusal(save('shop.example', { maxPages: 2001 }), 'invalid_input');
  await expectRefusal(save('git.example/web', { kind: 'repository', folder: 'apps/../..' }), 'invalid_input');

  expect(await save('shop.example/docs#top')).toMatchObject({ url: 'https://shop.example/docs' });
  await Promise.all(Array.from({ length: 19 }, () => save('shop.example')));
  await expectRefusal(save('shop.example'), 'too_many_sources');
});

describe('the profile', () => {
  async function prepare() {
    await stringsClient(server, project).push(SHOP);
    const { id } = await add('shop.example', { start: false });
    const [{ projectId }] = await db.select().from(contextSources).where(eq(contextSources.id, id));
    return {
      projectId,
      fill: (origin, values) => fillProfile(server.services, projectId, { origin, values }),
    };
  }

  test("keeps a person's text over a model's, and a model's over statistics", async () => {
    const { projectId, fill } = await prepare();
    await fill('statistics', { product: 'Counted', audience: 'Counted', tone: 'Counted' });
    await fill('model', { product: 'Drafted', audience: 'Drafted' });
    await api.updateProfile.mutate({ ...ref, fields: { product: 'Written', tone: 'Counted' } });
    await fill('model', { product: 'Drafted again' });
    await fill('statistics', { product: 'Recounted', audience: 'Recounted', tone: 'Recounted' });
    expect(await loadProfile(db, projectId)).toMatchObject({
      product: 'Written',
      audience: 'Drafted',
      tone: 'Recounted',
    });

    await api.updateProfile.mutate({ ...ref, fields: { product: '' } });
    await fill('statistics', { product: 'Recounted' });
    expect(await loadProfile(db, projectId)).toMatchObject({ product: 'Recounted' });
    await expectRefusal(api.updateProfile.mutate({ ...ref, fields: { tone: 'A\0' } }), 'invalid_input');
  });

  test('shares formality with the quality checks, and never refills what someone has cleared', async () => {
    const { projectId, fill } = await prepare();
    const german = async () => (await api.profile.query(ref)).formality.find(({ code }) => code === 'de');
    await fill('statistics', { formality: { de: 'formal', fr: 'formal' } });
    expect(await german()).toMatchObject({ value: 'formal', origin: 'statistics' });
    const { settings, recheck } = await owner.trpc.quality.settings.query(ref);
    expect([settings.formality, recheck]).toEqual([{ de: 'formal' }, { done: 0, total: 3 }]);

    await owner.trpc.quality.updateSettings.mutate({ ...ref, settings: { formality: { de: 'informal' } } });
    expect(await german()).toMatchObject({ value: 'informal', origin: 'person' });
    await api.updateProfile.mutate({ ...ref, formality: { de: null } });
    await fill('statistics', { formality: { de: 'formal' } });
    expect((await loadProfile(db, projectId)).formality).toEqual({});

    await owner.trpc.instance.setSignUpOpen.mutate({ open: true });
    const reviewer = await server.signUp('reviewer@example.com');
    await addMember(owner, ref.organization, reviewer, 'reviewer');
    await expectRefusal(
      reviewer.trpc.analyses.updateProfile.mutate({ ...ref, formality: { de: 'formal' } }),
      'forbidden',
    );
  });
});
