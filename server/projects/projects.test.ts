import { expect, test } from 'vitest';
import { sampleBetterI18nReport, sampleReport } from '../testing/sampleReports.ts';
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
