import { afterAll, beforeAll, expect, test, vi } from 'vitest';
import { verifications } from '#db/schema/index.ts';
import { startWorkers } from '#workers/startWorkers.ts';
import { resetPassword } from '../admin/resetPassword.ts';
import { startMailServer } from '../testing/mailServer.ts';
import { createPersonalKey } from '../testing/scenes.ts';
import { ORIGIN, PASSWORD, startTestServer } from '../testing/testServer.ts';

const NEW_PASSWORD = 'another long password';

let server, mail;
beforeAll(async () => {
  mail = await startMailServer();
  server = await startTestServer({ SMTP_URL: mail.url });
  await startWorkers(server.services, server.cleanups);
  const operator = await server.signUp('operator@example.com');
  await operator.trpc.instance.setSignUpOpen.mutate({ open: true });
});
afterAll(async () => {
  await server.stop();
  await mail.stop();
});

const tokenIn = (text) => /reset-password\?token=(\w+)/.exec(text)[1];
const reset = (token) =>
  server.send('POST', '/api/auth/reset-password', { body: { token, newPassword: NEW_PASSWORD } });

async function expectNewPasswordOnly(email) {
  expect((await server.signIn(email, PASSWORD)).status).toBe(401);
  expect((await server.signIn(email, NEW_PASSWORD)).status).toBe(200);
}

test('changing a password needs the current one', async () => {
  const { email, cookie } = await server.signUp('change@example.com');
  const change = (currentPassword) =>
    server.send('POST', '/api/auth/change-password', {
      headers: { cookie },
      body: { currentPassword, newPassword: NEW_PASSWORD },
    });
  expect((await change('not the password')).status).toBe(400);
  expect((await change(PASSWORD)).status).toBe(200);
  await expectNewPasswordOnly(email);
});

test("a reset link comes by email in the reader's language, works once, and signs out everywhere", async () => {
  const person = await server.signUp('forgot@example.com');
  const key = await createPersonalKey(server, person);
  await server.send('POST', '/api/auth/request-password-reset', {
    headers: { 'x-localens-locale': 'de', host: 'elsewhere.example' },
    body: { email: person.email },
  });
  await vi.waitFor(() => expect(mail.inbox).toHaveLength(1), 20_000);
  const [{ to, subject, text }] = mail.inbox;
  expect(to[0].address).toBe(person.email);
  expect(subject).toBe('Localens-Passwort zurücksetzen');
  expect(text).toContain(`${ORIGIN}/reset-password?token=`);
  expect(JSON.stringify(await server.services.db.select().from(verifications))).not.toContain(tokenIn(text));

  expect((await reset(tokenIn(text))).status).toBe(200);
  expect((await reset(tokenIn(text))).status).toBe(400);
  await expectNewPasswordOnly(person.email);
  await expect(person.trpc.account.me.query()).rejects.toMatchObject({ data: { reason: 'unauthorized' } });
  expect((await server.send('GET', '/api/v1/me', { key })).status).toBe(401);
});

test('the admin command makes a reset link', async () => {
  const { email } = await server.signUp('link@example.com');
  const { url } = await resetPassword(server.services, { email });
  expect((await reset(tokenIn(url))).status).toBe(200);
  await expectNewPasswordOnly(email);
});

test('the admin command sets a password, and names an unknown address', async () => {
  const { email } = await server.signUp('set@example.com');
  await resetPassword(server.services, { email, password: NEW_PASSWORD });
  await expectNewPasswordOnly(email);
  await expect(resetPassword(server.services, { email: 'none@example.com' })).rejects.toThrow(
    /none@example.com/,
  );
});
