import { eq, sql } from 'drizzle-orm';
import { describe, expect, onTestFinished, test } from 'vitest';
import { analyses, contextSources, jobs } from '#db/schema/index.ts';
import { maintenanceProcessor } from '#workers/maintenance.ts';
import { watchAlerts } from '../alerts/testing/watchAlerts.ts';
import { startSite } from '../crawler/testing/startSite.ts';
import { createTestProject } from '../testing/scenes.ts';
import { expectRefusal } from '../testing/setUpTeam.ts';
import { READING_ATTEMPTS } from './run/runAnalysis.ts';
import { about, NO_PAGE } from './testing/pages.ts';
import { setUpAnalyses, termsOf } from './testing/setUpAnalyses.ts';

const {
  server,
  db,
  owner,
  api,
  ref,
  worker,
  serve,
  add,
  get,
  ended,
  analyze,
  again,
  reached,
  rest,
  changesOf,
} = await setUpAnalyses();

const HANGING = { '/': () => {} };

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

    const own = { ...ref };
    Object.assign(ref, (await createTestProject(owner)).ref);
    expect(await analyze(quick.url)).toMatchObject({ failure: { reason: 'http_error' } });
    Object.assign(ref, own);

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
    await worker.stop();
    const site = await serve(NO_PAGE);
    const { latestAnalysis } = await add(site.url);
    await db.update(jobs).set({ attempts: READING_ATTEMPTS }).where(eq(jobs.queue, 'analysis'));
    worker.start();
    expect(await ended(latestAnalysis)).toMatchObject({
      status: 'failed',
      failure: { reason: 'interrupted' },
    });
    expect(site.requests).toEqual([]);
  });
});
