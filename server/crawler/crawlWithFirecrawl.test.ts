import { expect, onTestFinished, test, vi } from 'vitest';
import { testFirecrawl } from '../providers/firecrawl.ts';
import { crawl, serve } from './testing/crawl.ts';
import { startFirecrawl } from './testing/startFirecrawl.ts';
import { htmlPage } from './testing/startSite.ts';

const apiKey = 'fc-secret';

async function setUp(behaviour) {
  const site = await serve({});
  const pages = ['/', '/a', '/b', '/c', '/d'].map((path) => ({
    url: site.url + path,
    html: htmlPage(`<h1>About ${path}</h1>`),
  }));
  const service = await startFirecrawl({ apiKey, pages, ...behaviour });
  onTestFinished(service.stop);
  const run = ({ firecrawl, ...options } = {}) =>
    crawl(site, { allow: [service], firecrawl: { url: service.url, apiKey, ...firecrawl }, ...options });
  const count = (method) => service.calls.filter((call) => call.method === method).length;
  return { site, service, pages, run, count };
}

test('reads every batch, and tells the pages that failed from the others', async () => {
  const elsewhere = await serve({});
  const { site, service, pages, run } = await setUp({
    nextOrigin: elsewhere.url,
    errors: [{ id: '1', url: 'https://site.test/slow', error: 'Timed out' }],
    robotsBlocked: ['https://site.test/private'],
  });
  pages.push({ url: `${site.url}/gone`, html: '<h1>Not found</h1>', statusCode: 404 });
  pages.push({ url: `${site.url}/de`, html: htmlPage('<h1>Hallo</h1>', { lang: 'de' }) });
  const { ending, paths, reasons, read } = await run({ allow: [service, elsewhere] });
  expect([ending, ...paths]).toEqual(['complete', '/', '/a', '/b', '/c', '/d']);
  expect(reasons).toEqual({ '/gone': 'http_error', '/slow': 'unreachable', '/private': 'robots_disallowed' });
  expect(read['/a'].blocks).toContainEqual({ role: 'heading', text: 'About /a' });
  expect(service.calls[0].body).toMatchObject({
    limit: 50,
    scrapeOptions: { formats: ['rawHtml'], maxAge: 0 },
  });
  expect(elsewhere.connections() + site.connections()).toBe(0);
});

test.for([
  [402, {}, 'firecrawl_credits', 1],
  [401, {}, 'firecrawl_key', 1],
  [429, { 'retry-after': '0' }, 'firecrawl_rate_limited', 4],
  [429, { 'retry-after': '3600' }, 'firecrawl_rate_limited', 1],
  [307, { location: '/moved' }, 'firecrawl_failed', 1],
])('a start that gets %i %j is %s after %i tries', async ([status, headers, reason, tries]) => {
  const { run, service } = await setUp({ interrupt: () => ({ status, headers, error: `No, ${apiKey}` }) });
  expect((await run()).failure).toEqual({ reason, url: service.url, detail: `${status}: No, …` });
  expect(service.calls).toHaveLength(tries);
});

test('goes on after a 429 and a 503', async () => {
  const failures = [{ status: 429, headers: { 'retry-after': '0' } }, undefined, { status: 503 }];
  const { run } = await setUp({ interrupt: () => failures.shift() });
  expect(await run()).toMatchObject({ ending: 'complete', pages: 5 });
});

test.for([
  ['while paging', { interrupt: ({ path }) => path.endsWith('skip=4') && { status: 500 } }, 4],
  ['of the crawl itself', { ending: 'failed' }, 5],
])('a failure %s keeps the pages read', async ([, behaviour, pages]) => {
  const { run } = await setUp(behaviour);
  expect(await run()).toMatchObject({ ending: 'failed', failure: { reason: 'firecrawl_failed' }, pages });
});

test.for([
  [false, 1],
  [true, 0],
])('cancelling, with a hand-over %s, sends %i DELETE', async ([isHandingOver, deletes]) => {
  const controller = new AbortController();
  const { run, count } = await setUp({ polls: Infinity });
  const result = await run({
    signal: controller.signal,
    onPage: () => controller.abort(),
    firecrawl: { isHandingOver: () => isHandingOver },
  });
  expect(result).toMatchObject({ ending: 'cancelled', pages: 1 });
  expect(count('DELETE')).toBe(deletes);
});

test('goes on with a crawl that was started before', async () => {
  const { run, count } = await setUp();
  let crawlId;
  await run({ firecrawl: { onStarted: (id) => (crawlId = id) } });
  expect((await run({ firecrawl: { crawlId } })).pages).toBe(5);
  expect(count('POST')).toBe(1);
});

test('the guard covers the site and an organization’s Firecrawl, and not the operator’s', async () => {
  const { run, service } = await setUp();
  const closed = await serve({});
  expect((await run({ url: closed.url })).failure).toMatchObject({
    reason: 'private_address',
    detail: closed.host,
  });
  expect((await run({ allow: [] })).failure).toMatchObject({
    reason: 'private_address',
    detail: service.host,
  });
  expect(service.connections()).toBe(0);
  expect((await run({ allow: [], firecrawl: { owner: 'operator' } })).pages).toBe(5);
});

test('a connection test starts no crawl, and never borrows the key of the environment', async () => {
  vi.stubEnv('FIRECRAWL_API_KEY', apiKey);
  onTestFinished(vi.unstubAllEnvs);
  const { service, count } = await setUp();
  const settings = { url: `${service.url}/v2/`, owner: 'operator' };
  expect(await testFirecrawl([], { ...settings, apiKey })).toBeUndefined();
  expect(await testFirecrawl([], settings)).toMatchObject({ reason: 'firecrawl_key' });
  expect(count('POST')).toBe(0);
});
