import { afterAll, beforeAll, expect, test } from 'vitest';
import { parseInput } from '../fields.ts';
import { PASSWORD, startTestServer } from '../testing/testServer.ts';
import { bootstrap, bootstrapInput } from './bootstrap.ts';

let server;
beforeAll(async () => {
  server = await startTestServer();
});
afterAll(() => server.stop());

const run = async (changes = {}) =>
  bootstrap(
    server.services,
    parseInput(bootstrapInput, {
      email: 'Owner@example.com',
      password: PASSWORD,
      project: 'acme/web',
      ...changes,
    }),
  );

test('creates an operator who can sign in, and a key for the project, as often as it is run', async () => {
  for (const { apiKey } of [await run(), await run()]) {
    expect((await server.send('GET', '/api/v1/projects/acme/web/reports', { key: apiKey })).status).toBe(200);
  }
  const { cookie } = await server.signIn('owner@example.com', PASSWORD);
  expect(await server.trpcAs(cookie).account.me.query()).toMatchObject({
    user: { isOperator: true },
    organizations: [{ slug: 'acme', role: 'owner' }],
  });
});

test("refuses another password, and another's organization, and leaves nothing half made", async () => {
  await run();
  await expect(run({ password: 'a different password' })).rejects.toThrow(/reset-password/);
  await expect(run({ email: 'second@example.com' })).rejects.toThrow(/acme exists already/);
  expect((await server.signIn('second@example.com', PASSWORD)).status).toBe(401);
});

test('runs that start together make one account, and each get a key', async () => {
  const same = { email: 'replicas@example.com', project: 'replicas/web' };
  const results = await Promise.all([run(same), run(same), run(same)]);
  expect(new Set(results.map(({ apiKey }) => apiKey)).size).toBe(3);
});

test('names the argument that is wrong', async () => {
  await expect(run({ project: 'web' })).rejects.toThrow(/project: Write it as organization\/project/);
  await expect(run({ password: 'short' })).rejects.toThrow(/password: Use at least 8/);
});
