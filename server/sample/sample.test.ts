import { eq } from 'drizzle-orm';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { samples } from '#db/schema/index.ts';
import { publishProcessor } from '#workers/publish.ts';
import { recheckProcessor } from '#workers/recheck.ts';
import { eventually } from '../testing/eventually.ts';
import { createTestProject } from '../testing/scenes.ts';
import { startTestCdn } from '../testing/startTestCdn.ts';
import { startTestServer } from '../testing/testServer.ts';
import { abandonSample, makeSample } from './makeSample.ts';

let server, owner;

beforeAll(async () => {
  server = await startTestServer();
  owner = await server.signUp('owner@example.com');
});
afterAll(() => server.stop());

async function startSample() {
  const { organization } = await createTestProject(owner);
  const { project } = await owner.trpc.sample.create.mutate({ organization });
  const [{ projectId }] = await server.services.db.select().from(samples).where(eq(samples.step, 'checking'));
  const step = async () => (await owner.trpc.sample.get.query({ organization }))?.step;
  return { organization, ref: { organization, project }, projectId, step };
}

test('the sample is checked, pushed, learnt from and published, also on a second attempt', async () => {
  const { ref, projectId, step } = await startSample();
  const { services, cleanups } = server;
  // As if a worker had died just before the end.
  await makeSample(services, projectId);
  expect(await step()).toBe('publishing');
  await services.db.update(samples).set({ step: 'publishing' });
  const stops = [
    services.queues.work('recheck', recheckProcessor(services), 1),
    services.queues.work('publish', publishProcessor(services), 1),
  ];
  cleanups.add(() => Promise.all(stops.map((stop) => stop())));
  await eventually(async () => expect(await step()).toBe('done'));
  await Promise.all(stops.map((stop) => stop()));

  const reports = await owner.trpc.reports.list.query(ref);
  expect(reports.items).toMatchObject([{ passed: false, errors: 6, warnings: 4 }]);
  const broken = await owner.trpc.translations.list.query({ ...ref, language: 'de', finding: 'error' });
  expect(broken.items.map(({ name }) => name)).toEqual(['header.welcome']);
  const { items: terms } = await owner.trpc.glossary.list.query({ ...ref, status: 'candidate' });
  expect(terms.map(({ term }) => term)).toEqual(
    expect.arrayContaining(['Freewheel', 'cargo bike', 'docking station']),
  );
  expect((await owner.trpc.releases.list.query(ref)).items).toMatchObject([{ status: 'published' }]);
  const german = await (
    await startTestCdn(server)
  ).json(`/cdn/${ref.organization}/sample/de/translations.json`);
  expect(german.header).toMatchObject({ language: 'Sprache', welcome: 'Welcome back, {name}' });
});

test('an organization has one, beside a project of that name, until it is deleted', async () => {
  const { organization } = await createTestProject(owner);
  await owner.trpc.projects.create.mutate({ organization, slug: 'sample' });
  expect(await owner.trpc.sample.get.query({ organization })).toBeNull();
  const create = () => owner.trpc.sample.create.mutate({ organization });
  const expected = { project: 'sample-2', step: 'checking' };
  expect(await Promise.all([create(), create()])).toEqual([expected, expected]);

  for (let round = 0; round < 2; round++) {
    expect(await create()).toEqual(expected);
    await owner.trpc.deletion.project.mutate({ organization, project: 'sample-2' });
    expect(await owner.trpc.sample.get.query({ organization })).toBeNull();
  }
  await server.services.db.delete(samples);
});

test('one that failed says why, and can be tried again', async () => {
  const { organization, projectId, step } = await startSample();
  const config = { ...server.services.config, rootDir: import.meta.dirname };
  await expect(makeSample({ ...server.services, config }, projectId)).rejects.toThrow(
    'The sample app is missing',
  );
  await abandonSample(server.services, { sampleId: projectId });
  expect(await step()).toBe('failed');
  expect(await owner.trpc.sample.create.mutate({ organization })).toEqual({
    project: 'sample',
    step: 'checking',
  });
});
