import { and, eq, sql } from 'drizzle-orm';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { alertIncidents, organizations, projects, releases, reports } from '#db/schema/index.ts';
import { abandonMirroring } from '../mirror/mirrorProject.ts';
import { abandonRelease } from '../releases/buildRelease.ts';
import { publishNow } from '../testing/publishNow.ts';
import { sampleBetterI18nReport, sampleFinding, sampleReport } from '../testing/sampleReports.ts';
import { SHOP, stringsClient } from '../testing/sampleStrings.ts';
import { createTestProject } from '../testing/scenes.ts';
import { expectRefusal } from '../testing/setUpTeam.ts';
import { startTestServer } from '../testing/testServer.ts';
import { watchAlerts } from './testing/watchAlerts.ts';

let server, owner, db, api;

beforeAll(async () => {
  server = await startTestServer({ LOCALENS_ALLOW_HOSTS: '127.0.0.1' });
  ({ db } = server.services);
  owner = await server.signUp('owner@example.com');
  api = owner.trpc.alerts;
});
afterAll(() => server.stop());

function report(total, { passed = total >= 80, branch = 'main', ...changes } = {}) {
  const { score, git } = sampleReport();
  return sampleReport({ score: { ...score, total, passed }, git: { ...git, branch }, ...changes });
}

async function setUp(rule, { isOrganizationWide = false } = {}) {
  const team = await createTestProject(owner);
  const ref = isOrganizationWide ? { organization: team.organization } : team.ref;
  const watch = await watchAlerts(server, owner, ref, rule);
  const send = async (body) => {
    const { status, json } = await server.send('POST', team.reportsPath, { key: team.key, body });
    expect(status).toBeLessThan(300);
    return json;
  };
  return {
    ...team,
    ...watch,
    at: { ...ref, id: watch.ruleId },
    send,
    upload: (...given) => send(report(...given)),
  };
}

test('a failure that persists alerts once, and its recovery once', async () => {
  const { ref, upload, take } = await setUp({ conditions: ['report_failed', 'score_below'] });
  await upload(90);
  expect(await take()).toEqual([]);

  const findings = [
    sampleFinding('cart.title'),
    sampleFinding('a.hint', { severity: 'info' }),
    sampleFinding('b.warning', { severity: 'warning' }),
    sampleFinding('c.error'),
  ];
  const { id } = await upload(71.5, { findings });
  await upload(70, { findings });
  const fired = await take();
  expect(fired).toMatchObject([
    {
      status: 'firing',
      conditions: ['report_failed', 'score_below'],
      url: `http://localens.test/orgs/${ref.organization}/projects/web/reports/${id}`,
      report: {
        score: 71.5,
        change: -18.5,
        branch: 'main',
        commit: 'c0ffee1',
        newFindings: 2,
        findings: [{ key: 'c.error' }, { key: 'b.warning' }],
      },
    },
  ]);
  expect(await api.list.query(ref)).toMatchObject([
    { firing: 1, incidents: [{ branch: 'main', since: fired[0].since }] },
  ]);

  await upload(85, { passed: false });
  await upload(70);
  expect(await take()).toEqual([]);
  await upload(92);
  await upload(93);
  expect(await take()).toMatchObject([
    { status: 'recovered', incidentId: fired[0].incidentId, report: { score: 92, change: 22 } },
  ]);
  expect(await api.list.query(ref)).toMatchObject([{ firing: 0 }]);
});

test('uploads at the same moment alert once', async () => {
  const { upload, take } = await setUp({ conditions: ['report_failed'] });
  for (const [score, status] of [
    [60, 'firing'],
    [95, 'recovered'],
    [60, 'firing'],
  ]) {
    await Promise.all(Array.from({ length: 6 }, () => upload(score)));
    expect(await take()).toMatchObject([{ status }]);
  }
});

test('a duplicate, a back-dated and an overtaken upload alert nobody', async () => {
  const { send, upload, take } = await setUp({ conditions: ['report_failed'] });
  const failing = report(50);
  await send(failing);
  const { id } = await upload(95);
  expect(await take()).toHaveLength(2);
  await send(failing);
  await upload(50, { createdAt: new Date().toISOString() });
  await db
    .update(reports)
    .set({ createdAt: sql`now() + interval '1 minute'` })
    .where(eq(reports.id, id));
  await upload(50);
  expect(await take()).toEqual([]);
});

test("Better i18n's scores are compared only with each other", async () => {
  const { ref, key, upload, take } = await setUp({ conditions: ['score_dropped'] });
  function uploadTheirs(total) {
    const body = sampleBetterI18nReport();
    body.score.total = total;
    return server.send('POST', '/api/doctor/report', {
      key,
      body,
      headers: { 'x-doctor-project': `${ref.organization}/web` },
    });
  }
  await upload(99);
  await uploadTheirs(73);
  expect(await take()).toEqual([]);
  await uploadTheirs(60);
  await upload(99);
  expect(await take()).toMatchObject([{ status: 'firing', report: { source: 'better-i18n', change: -13 } }]);
});

test('each branch fires by itself, and a new one is compared with the default branch', async () => {
  const { upload, take } = await setUp({
    conditions: ['score_dropped'],
    branches: 'patterns',
    patterns: ['release/*'],
  });
  await upload(95);
  for (const branch of ['feature/a', 'release/1', 'release/2', 'release/1']) await upload(85, { branch });
  await upload(95, { branch: 'release/2' });
  expect((await take()).map(({ status, report: { branch, change } }) => [status, branch, change])).toEqual([
    ['firing', 'release/1', -10],
    ['firing', 'release/2', -10],
    ['recovered', 'release/2', 10],
  ]);
});

test('a pull request is compared with its base, and is not taken for the default branch', async () => {
  const { ref, upload, take } = await setUp({ conditions: ['report_failed'] });
  const drops = await watchAlerts(server, owner, ref, { conditions: ['score_dropped'], branches: 'all' });
  await upload(90, { branch: 'next' });
  for (const branch of ['fork:fix', undefined])
    await upload(50, { git: { branch, pullRequest: { number: 7, baseBranch: 'next' } } });
  expect(await take()).toEqual([]);
  expect(await drops.take()).toMatchObject([{ droppedFrom: 90 }, { droppedFrom: 90 }]);
});

test('a branch without a report for a month is forgotten, and the default branch is not', async () => {
  const { ref, ruleId, upload } = await setUp({ conditions: ['report_failed'], branches: 'all' });
  for (const branch of ['main', 'merged']) await upload(50, { branch });
  await db
    .update(alertIncidents)
    .set({ seenAt: sql`now() - interval '31 days'` })
    .where(eq(alertIncidents.ruleId, ruleId));
  await upload(95, { branch: 'other' });
  expect(await api.list.query(ref)).toMatchObject([{ incidents: [{ branch: 'main' }] }]);
});

test("an organization's rule covers each of its projects, and no other's", async () => {
  const { ref, organization, at, upload, take } = await setUp(
    { conditions: ['report_failed'] },
    { isOrganizationWide: true },
  );
  const other = await setUp({ conditions: ['job_failed'] });
  await owner.trpc.projects.create.mutate({ organization, slug: 'app' });
  await other.upload(50);
  await upload(50);
  expect(await take()).toMatchObject([{ org: organization, project: 'web' }]);
  expect(await api.list.query(ref)).toMatchObject([{ isInherited: true, firing: 1 }]);
  expect(await api.list.query({ organization, project: 'app' })).toMatchObject([
    { isInherited: true, firing: 0 },
  ]);
  expect(await api.list.query({ organization })).toMatchObject([
    { isInherited: false, incidents: [{ project: 'web' }] },
  ]);
  await expectRefusal(api.delete.mutate({ ...at, project: 'web' }), 'not_found');
  await expectRefusal(
    api.update.mutate({ ...at, organization: other.organization, isPaused: true }),
    'not_found',
  );
});

test("a rule takes only its project's and its organization's channels", async () => {
  const { ref, organization, channelId, at } = await setUp({ conditions: ['job_failed'] });
  const other = await setUp({ conditions: ['job_failed'] }, { isOrganizationWide: true });
  await owner.trpc.projects.create.mutate({ organization, slug: 'app' });
  const create = (where, id, rule = {}) =>
    api.create.mutate({ ...where, conditions: ['job_failed'], channelIds: [id], ...rule });
  await expectRefusal(create(ref, other.channelId), 'not_found');
  await expectRefusal(create({ organization }, channelId), 'not_found');
  await expectRefusal(create({ organization, project: 'app' }, channelId), 'not_found');
  await expectRefusal(api.update.mutate({ ...at, channelIds: [channelId, other.channelId] }), 'not_found');
  await expectRefusal(create(ref, channelId, { branches: 'patterns' }), 'invalid_input');
  expect(await api.list.query(ref)).toMatchObject([{ channels: [{ id: channelId }] }]);
  await create(other.ref, other.channelId);

  await Promise.all(Array.from({ length: 19 }, () => create(ref, channelId)));
  await expectRefusal(create(ref, channelId), 'too_many_alerts');
});

test('a paused rule is silent, and an edit ends only what the rule no longer watches', async () => {
  const { ref, at, upload, take } = await setUp({ conditions: ['report_failed'], branches: 'all' });
  for (const branch of ['main', 'feature']) await upload(50, { branch });
  await take();
  await api.update.mutate({ ...at, branches: 'default' });
  expect(await api.list.query(ref)).toMatchObject([{ incidents: [{ branch: 'main' }] }]);
  await upload(50, { branch: 'feature' });
  await api.update.mutate({ ...at, isPaused: true });
  await upload(50);
  expect(await take()).toEqual([]);
  await api.update.mutate({ ...at, isPaused: false });
  await upload(50);
  expect(await take()).toMatchObject([
    { status: 'firing', report: { newFindings: 0, findings: [{ key: 'cart.title' }] } },
  ]);
});

test('held messages and a failed publish alert until a publish has neither', async () => {
  const team = await setUp({ conditions: ['messages_held', 'job_failed'] });
  const { ref, take } = team;
  const { push } = stringsClient(server, team);
  await push({ ...SHOP, 'cart.greeting': { en: 'Hello, {name}!', de: 'Hallo, {name' } });
  await publishNow(server, owner, ref);
  await publishNow(server, owner, ref);
  expect(await take()).toMatchObject([
    { release: { number: 1, heldBack: 1, held: [{ key: 'cart.greeting', language: 'de' }] } },
  ]);

  await owner.trpc.releases.publish.mutate(ref);
  const [payload] = await db
    .select({ releaseId: releases.id, projectId: projects.id })
    .from(releases)
    .innerJoin(projects, eq(projects.id, releases.projectId))
    .innerJoin(organizations, eq(organizations.id, projects.organizationId))
    .where(and(eq(organizations.slug, ref.organization), eq(releases.number, 3)));
  await abandonRelease(server.services, payload);
  await abandonMirroring(server.services, payload);
  await abandonMirroring(server.services, payload);
  expect(await take()).toMatchObject([{ job: { name: 'publish' } }, { job: { name: 'mirror' } }]);

  await push(SHOP);
  await publishNow(server, owner, ref);
  expect(await take()).toMatchObject([
    { status: 'recovered', job: { name: 'publish', error: null } },
    { status: 'recovered', release: { number: 4, heldBack: 0 } },
  ]);
});

test('terms alert when the first awaits review, and when the last is decided', async () => {
  const { ref, take } = await setUp({ conditions: ['terms_waiting'] });
  const { glossary } = owner.trpc;
  const propose = (term) => glossary.create.mutate({ ...ref, term, status: 'candidate' });
  const [cart, basket] = [await propose('Cart'), await propose('Basket')];
  await glossary.review.mutate({ ...ref, status: 'approved', terms: [{ id: cart.id }] });
  expect(await take()).toMatchObject([{ status: 'firing', terms: { waiting: 1, first: ['Cart'] } }]);
  await glossary.delete.mutate({ ...ref, termIds: [basket.id] });
  await glossary.review.mutate({ ...ref, status: 'candidate', terms: [{ id: cart.id }] });
  expect(await take()).toMatchObject([{ status: 'recovered' }, { status: 'firing' }]);
});
