import { expect, test } from 'vitest';
import { apiKeys } from '#db/schema/index.ts';
import { expectRefusal, setUpTeam } from '../testing/setUpTeam.ts';

const team = setUpTeam();
const revoke = (by, id) => by.trpc.apiKeys.revoke.mutate({ organization: team.organization, id });

test('a key is shown once: lists and the database hold only its start', async () => {
  const listed = await team.owner.trpc.apiKeys.list.query(team.ref);
  expect(listed).toMatchObject([
    { name: 'CI', prefix: team.key.slice(0, 12), project: { slug: 'web' }, lastUsedAt: null },
  ]);
  const stored = await team.server.services.db.select().from(apiKeys);
  expect(JSON.stringify([listed, stored])).not.toContain(team.key.slice(12));
});

test('a key works until it is revoked, and its use is noted', async () => {
  const call = () => team.server.send('GET', team.reportsPath, { key: team.key });
  expect((await call()).status).toBe(200);
  expect((await team.owner.trpc.apiKeys.list.query(team.ref))[0].lastUsedAt).not.toBeNull();
  await revoke(team.developer, team.keyId);
  expect(await call()).toMatchObject({ status: 401, json: { error: { code: 'unauthorized' } } });
  expect(await team.owner.trpc.apiKeys.list.query(team.ref)).toEqual([]);
});

test("a developer manages neither the organization's keys nor stronger ones", async () => {
  const { organization, ref, developer, admin } = team;
  await expectRefusal(developer.trpc.apiKeys.create.mutate({ organization, name: 'All' }), 'forbidden');
  await expectRefusal(
    developer.trpc.apiKeys.create.mutate({ ...ref, name: 'Strong', role: 'admin' }),
    'forbidden',
  );
  await expectRefusal(developer.trpc.apiKeys.list.query({ organization }), 'forbidden');

  const wide = await admin.trpc.apiKeys.create.mutate({ organization, name: 'All' });
  const strong = await admin.trpc.apiKeys.create.mutate({ ...ref, name: 'Strong', role: 'admin' });
  for (const { id } of [wide, strong]) await expectRefusal(revoke(developer, id), 'forbidden');
});

test('a key lists the projects that it reaches, page by page', async () => {
  const { organization, owner, server } = team;
  for (const slug of ['app', 'docs']) await owner.trpc.projects.create.mutate({ organization, slug });
  const { apiKey } = await owner.trpc.apiKeys.create.mutate({ organization, name: 'All' });
  const list = async (key, query = '') =>
    (await server.send('GET', `/api/v1/projects?${query}`, { key })).json;

  expect(await list(team.key)).toEqual({
    items: [{ organization, slug: 'web', name: 'web' }],
    nextCursor: null,
  });
  const first = await list(apiKey, 'limit=2');
  expect(first.items.map(({ slug }) => slug)).toEqual(['app', 'docs']);
  expect(await list(apiKey, `limit=2&cursor=${first.nextCursor}`)).toMatchObject({
    items: [{ slug: 'web' }],
    nextCursor: null,
  });
});
