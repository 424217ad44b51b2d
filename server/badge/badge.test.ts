import { afterAll, beforeAll, expect, onTestFinished, test, vi } from 'vitest';
import { sampleReport } from '../testing/sampleReports.ts';
import { createTestProject } from '../testing/scenes.ts';
import { ORIGIN, startTestServer } from '../testing/testServer.ts';
import { forgetBadges } from './badgeCache.ts';
import { drawBadge } from './drawBadge.ts';
import { serveBadge } from './serveBadge.ts';

let server, owner;
beforeAll(async () => {
  server = await startTestServer();
  owner = await server.signUp('owner@example.com');
});
afterAll(() => server.stop());

/** Until the test ends, the clock is past the time for which badges are kept. */
function letCacheExpire() {
  const now = performance.now.bind(performance);
  const clock = vi.spyOn(performance, 'now').mockImplementation(() => now() + 6000);
  onTestFinished(() => clock.mockRestore());
}

async function load(ref, headers = {}) {
  const response = await serveBadge(server.services, new Request(ORIGIN, { headers }), ref);
  return {
    status: response.status,
    headers: Object.fromEntries(response.headers),
    body: await response.text(),
  };
}

test.for([
  [{ score: 99.9, passed: true, errors: 0 }, '99', '#15803d', '99 of 100, passing'],
  [{ score: 85, passed: true, errors: 0 }, '85', '#4d7c0f', '85 of 100, passing'],
  [{ score: 70, passed: true, errors: 0 }, '70', '#a16207', '70 of 100, passing'],
  [{ score: 70, passed: false, errors: 0 }, '70 · failing', '#c0222b', '70 of 100, failing'],
  [
    { score: 99, passed: false, errors: 1200 },
    '99 · 1,200 errors',
    '#c0222b',
    '99 of 100, failing, 1,200 errors',
  ],
  [
    { score: 95, passed: true, errors: 1, source: 'better-i18n' },
    '95 · 1 error',
    '#a16207',
    '95 of 100, passing, 1 error, scored by Better i18n',
  ],
])('%o reads "%s"', ([result, value, color, spoken]) => {
  const { svg } = drawBadge(result);
  expect(svg).toContain(`>${value}</text>`);
  expect(svg).toContain(`fill="${color}"`);
  expect(svg).toContain(`<title>i18n health: ${spoken}</title>`);
});

test('a project that has not opted in answers as one that does not exist', async () => {
  const [{ ref }, other] = [await createTestProject(owner), await createTestProject(owner)];
  const missing = await load({ ...ref, project: 'nothing' });
  expect(missing.status).toBe(404);
  expect(await load(ref)).toEqual(missing);
  expect(await load({ ...ref, project: 'w\0eb' })).toEqual(missing);

  await owner.trpc.badge.setPublic.mutate({ ...ref, isPublic: true });
  expect((await load(ref)).body).toContain('>no report</text>');
  expect(await load(other.ref)).toEqual(missing);

  await owner.trpc.badge.setPublic.mutate({ ...ref, isPublic: false });
  expect(await load(ref)).toEqual(missing);
});

test('it follows the default branch alone, and is sent again only when it changes', async () => {
  const { ref, key, reportsPath } = await createTestProject(owner);
  const upload = (branch) =>
    server.send('POST', reportsPath, { key, body: sampleReport({ git: { branch } }) });
  await owner.trpc.badge.setPublic.mutate({ ...ref, isPublic: true });
  const { headers } = await load(ref);
  const reload = () => load(ref, { 'if-none-match': `W/${headers.etag}` });

  expect((await upload('feature')).status).toBe(201);
  forgetBadges();
  expect(await reload()).toMatchObject({ status: 304, body: '', headers: { etag: headers.etag } });
  await upload('main');
  letCacheExpire();
  const changed = await reload();
  expect(changed.body).toContain('>91 · 1 error</text>');
  expect(changed.headers['cache-control']).toContain('max-age=120');
  const { preview, markdown } = await owner.trpc.badge.get.query(ref);
  expect(preview.svg).toBe(changed.body);
  expect(markdown).toContain(`(${ORIGIN}/api/badges/${ref.organization}/web/health.svg)`);
});

test('any number of requests cost one query, and one more for each badge that exists', async () => {
  const { ref } = await createTestProject(owner);
  await owner.trpc.badge.setPublic.mutate({ ...ref, isPublic: true });
  const select = vi.spyOn(server.services.db, 'select');
  onTestFinished(() => select.mockRestore());
  const refs = Array.from({ length: 40 }, (_, at) => (at % 2 ? ref : { ...ref, project: `unknown-${at}` }));
  const answers = await Promise.all(refs.map((it) => load(it)));
  expect(answers.map(({ status }) => status)).toEqual(refs.map((it) => (it === ref ? 200 : 404)));
  expect(select).toHaveBeenCalledTimes(2);
});
