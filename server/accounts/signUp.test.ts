import { afterEach, beforeEach, expect, test } from 'vitest';
import { invitations } from '#db/schema/index.ts';
import { createTestProject } from '../testing/scenes.ts';
import { PASSWORD, startTestServer } from '../testing/testServer.ts';

let server;
beforeEach(async () => {
  server = await startTestServer();
});
afterEach(() => server.stop());

async function invite(details) {
  const operator = await server.signUp('operator@example.com');
  const { organization } = await createTestProject(operator);
  const { token } = await operator.trpc.invitations.create.mutate({
    organization,
    role: 'reviewer',
    ...details,
  });
  return { organization, headers: { 'x-invitation-token': token } };
}

const statuses = (responses) => responses.map(({ status }) => status);

test('the first account is the operator, and closes sign-up until it opens it', async () => {
  const operator = await server.signUp('operator@example.com');
  expect((await operator.trpc.account.me.query()).user.isOperator).toBe(true);
  expect((await server.trySignUp('second@example.com')).json.code).toBe('SIGN_UP_CLOSED');

  await operator.trpc.instance.setSignUpOpen.mutate({ open: true });
  const second = await server.signUp('second@example.com');
  expect((await second.trpc.account.me.query()).user.isOperator).toBe(false);
});

test('of several first accounts at once, one is created', async () => {
  const responses = await Promise.all(['a', 'b', 'c'].map((name) => server.trySignUp(`${name}@example.com`)));
  expect(statuses(responses).filter((status) => status === 200)).toHaveLength(1);
});

test('nobody makes themselves the operator', async () => {
  const { headers } = await invite();
  const member = await server.signUp('member@example.com', headers);
  await server.send('POST', '/api/auth/update-user', {
    headers: { cookie: member.cookie },
    body: { isOperator: true },
  });
  expect((await member.trpc.account.me.query()).user.isOperator).toBe(false);
});

test('an invitation admits one account, into its organization with its role', async () => {
  const { organization, headers } = await invite();
  const responses = await Promise.all(
    ['a', 'b', 'c'].map((name) => server.trySignUp(`${name}@example.com`, headers)),
  );
  expect(statuses(responses).toSorted()).toEqual([200, 400, 400]);

  const { cookie } = responses.find(({ status }) => status === 200);
  const { organizations } = await server.trpcAs(cookie).account.me.query();
  expect(organizations).toEqual([{ slug: organization, name: 'Acme', role: 'reviewer' }]);
  expect((await server.trySignUp('late@example.com', headers)).json.code).toBe('INVITATION_INVALID');
});

test('an invitation for an address admits that address alone, in any case', async () => {
  const { headers } = await invite({ email: ' Invited@Example.com ' });
  expect((await server.trySignUp('other@example.com', headers)).json.code).toBe('INVITATION_FOR_OTHER_EMAIL');
  expect((await server.trySignUp('INVITED@example.com', headers)).status).toBe(200);
});

test('an expired invitation admits nobody', async () => {
  const { headers } = await invite();
  await server.services.db.update(invitations).set({ expiresAt: new Date(Date.now() - 1000) });
  expect((await server.trySignUp('late@example.com', headers)).json.code).toBe('INVITATION_INVALID');
});

test.for(['', ' ', 'a'.repeat(81), 'line\nbreak', 'nul\0'])('the name %j is refused', async (name) => {
  const body = { name, email: 'operator@example.com', password: PASSWORD };
  expect((await server.send('POST', '/api/auth/sign-up/email', { body })).status).toBe(400);
});
