import { describe, expect, test } from 'vitest';
import { findings } from '#db/schema/index.ts';
import { pruneFindings } from '../retention/pruneFindings.ts';
import { sampleBetterI18nReport, sampleReport } from '../testing/sampleReports.ts';
import { createTestProject } from '../testing/scenes.ts';
import { expectRefusal, setUpTeam } from '../testing/setUpTeam.ts';

const team = setUpTeam();
const overview = () => team.owner.trpc.projects.overview.query({ organization: team.organization });

async function upload(branch, total) {
  const body = sampleReport({ git: { branch }, score: { ...sampleReport().score, total } });
  await team.server.send('POST', team.reportsPath, { key: team.key, body });
}

test('a slug is taken once, and must suit an address', async () => {
  const { organization, owner } = team;
  await expectRefusal(owner.trpc.projects.create.mutate({ organization, slug: 'web' }), 'slug_taken');
  await expectRefusal(
    owner.trpc.organizations.create.mutate({ slug: organization, name: 'Again' }),
    'slug_taken',
  );
  await expectRefusal(owner.trpc.projects.create.mutate({ organization, slug: '../Web' }), 'invalid_input');
});

test('an update changes only the fields that it names', async () => {
  const update = (changes) => team.owner.trpc.projects.update.mutate({ ...team.ref, ...changes });
  await update({ repositoryUrl: 'https://user:secret@gitlab.com/acme/web.git', defaultBranch: 'develop' });
  await update({ name: 'Shop', defaultBranch: null });
  await expectRefusal(update({ repositoryUrl: 'javascript:alert(1)' }), 'invalid_repository_url');
  expect(await team.owner.trpc.projects.get.query(team.ref)).toMatchObject({
    name: 'Shop',
    repositoryUrl: 'https://gitlab.com/acme/web',
    defaultBranch: null,
  });
});

test('the overview follows any branch until the default one has reports', async () => {
  await team.owner.trpc.projects.create.mutate({ organization: team.organization, slug: 'empty' });
  await upload('feature', 50);
  expect(await overview()).toMatchObject([
    { slug: 'empty', latest: null, trend: [] },
    { slug: 'web', latest: { score: 50 } },
  ]);

  await upload('main', 80);
  await upload('main', 90);
  await upload('feature', 10);
  expect((await overview())[1]).toMatchObject({
    latest: { score: 90, branch: 'main' },
    trend: [{ score: 80 }, { score: 90 }],
  });
});

test("a trend never mixes two tools' scores, and ours lead", async () => {
  await upload('main', 90);
  const headers = { 'x-doctor-project': `${team.organization}/web` };
  await team.server.send('POST', '/api/doctor/report', {
    key: team.key,
    headers,
    body: sampleBetterI18nReport(),
  });
  expect((await overview())[0].trend).toMatchObject([{ score: 90 }]);
});

describe('the retention of findings', () => {
  async function uploadAged(daysAgo, branch, target = team) {
    const body = sampleReport({ git: { branch }, createdAt: new Date(Date.now() - daysAgo * 86_400_000) });
    return (await team.server.send('POST', target.reportsPath, { key: target.key, body })).json.id;
  }
  async function keptAfterPruning() {
    const { services } = team.server;
    await pruneFindings(services);
    const rows = await services.db.select({ id: findings.reportId }).from(findings);
    return rows.map(({ id }) => id);
  }

  test("spares what is recent, and each branch's latest report from each tool", async () => {
    const old = [
      await uploadAged(181, 'main'),
      await uploadAged(400, 'fix'),
      await uploadAged(400, undefined),
    ];
    const spared = [
      await uploadAged(179, 'main'),
      await uploadAged(1, 'main'),
      await uploadAged(300, 'fix'),
      await uploadAged(300, undefined),
    ];
    const body = { ...sampleBetterI18nReport(), git: { ref: 'fix' }, runAt: new Date() };
    const headers = { 'x-doctor-project': `${team.organization}/web` };
    expect(
      (await team.server.send('POST', '/api/doctor/report', { key: team.key, body, headers })).status,
    ).toBeLessThan(300);
    const kept = await keptAfterPruning();
    expect([...old, ...spared].filter((id) => kept.includes(id))).toEqual(spared);
  });

  test("follows each project's own setting, through a backlog of more than one batch", async () => {
    const other = await createTestProject(team.owner);
    await team.owner.trpc.projects.update.mutate({ ...other.ref, findingsKeptDays: null });
    await team.owner.trpc.projects.update.mutate({ ...team.ref, findingsKeptDays: 7 });
    const forever = [await uploadAged(900, 'main', other), await uploadAged(800, 'main', other)];
    const own = await Promise.all(Array.from({ length: 12 }, (_, n) => uploadAged(8 + n, 'main')));
    const kept = await keptAfterPruning();
    expect([...forever, ...own].filter((id) => kept.includes(id))).toEqual([...forever, own[0]]);
  });

  test('leaves the scores, and says that the findings are gone instead of showing none', async () => {
    const { reports } = team.owner.trpc;
    const [baseId, headId] = [await uploadAged(200, 'main'), await uploadAged(0, 'main')];
    await keptAfterPruning();
    expect(await reports.get.query({ ...team.ref, id: baseId })).toMatchObject({
      score: 91,
      rules: [{ rule: 'missing-keys', errors: 1 }],
      findingsPrunedAt: expect.any(String),
    });
    const { status, json } = await team.server.send('GET', `${team.reportsPath}/${baseId}/findings`, {
      key: team.key,
    });
    expect([status, json.error.message]).toEqual([
      404,
      expect.stringContaining('Its scores and counts remain'),
    ]);
    expect(
      await reports.compare.query({ ...team.ref, base: { id: baseId }, head: { branch: 'main' } }),
    ).toMatchObject({
      base: { findingsPrunedAt: expect.any(String) },
      head: { findingsPrunedAt: null },
      rules: [],
    });
    await expectRefusal(
      reports.comparedFindings.query({ ...team.ref, baseId, headId, change: 'new' }),
      'findings_pruned',
    );
  });
});
