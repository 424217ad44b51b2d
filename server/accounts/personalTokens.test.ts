import { afterAll, beforeAll, expect, test } from 'vitest';
import { personalTokens, sessions } from '#db/schema/index.ts';
import {
  addMember,
  approveDeviceLogin,
  createPersonalKey,
  createTestProject,
  exchangeDeviceLogin,
} from '../testing/scenes.ts';
import { startTestServer } from '../testing/testServer.ts';

let server, owner, other;
beforeAll(async () => {
  server = await startTestServer();
  owner = await server.signUp('owner@example.com');
  await owner.trpc.instance.setSignUpOpen.mutate({ open: true });
  other = await server.signUp('other@example.com');
});
afterAll(() => server.stop());

const whoIs = (key) => server.send('GET', '/api/v1/me', { key });

test('a device login is exchanged once, for a key that is stored as a hash', async () => {
  const accessToken = await approveDeviceLogin(server, owner);
  const { json } = await exchangeDeviceLogin(server, accessToken);
  expect((await whoIs(json.apiKey)).json).toMatchObject({
    user: { email: owner.email },
    apiKey: { name: 'laptop', scope: 'personal' },
  });
  expect(JSON.stringify(await server.services.db.select().from(personalTokens))).not.toContain(json.apiKey);
  expect((await exchangeDeviceLogin(server, accessToken)).status).toBe(401);
});

test('an old session cannot be exchanged', async () => {
  const accessToken = await approveDeviceLogin(server, owner);
  await server.services.db.update(sessions).set({ createdAt: new Date(Date.now() - 6 * 60_000) });
  expect((await exchangeDeviceLogin(server, accessToken)).status).toBe(401);
});

test('only its holder sees and revokes a personal key', async () => {
  const key = await createPersonalKey(server, owner);
  const [{ id }] = await owner.trpc.account.tokens.query();
  expect(await other.trpc.account.tokens.query()).toEqual([]);
  await expect(other.trpc.account.revokeToken.mutate({ id })).rejects.toMatchObject({
    data: { reason: 'not_found' },
  });
  expect((await whoIs(key)).status).toBe(200);
  await owner.trpc.account.revokeToken.mutate({ id });
  expect((await whoIs(key)).status).toBe(401);
});

test("logging out revokes a personal key, and never a team's", async () => {
  const logOut = (key) => server.send('DELETE', '/api/v1/me/tokens/current', { key });
  const personal = await createPersonalKey(server, owner);
  const { key: shared } = await createTestProject(owner);
  expect([(await logOut(personal)).status, (await whoIs(personal)).status]).toEqual([204, 401]);
  expect([(await logOut(shared)).status, (await whoIs(shared)).status]).toEqual([400, 200]);
});

test('a personal key loses an organization when its holder does', async () => {
  const { organization, reportsPath } = await createTestProject(owner);
  await addMember(owner, organization, other, 'developer');
  const key = await createPersonalKey(server, other);
  expect((await server.send('GET', reportsPath, { key })).status).toBe(200);
  await owner.trpc.members.remove.mutate({ organization, userId: other.id });
  expect((await server.send('GET', reportsPath, { key })).status).toBe(404);
});
