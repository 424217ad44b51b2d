import { expect, test } from 'vitest';
import { readLogins } from '../connection/savedLogins.ts';
import { identity } from '../testing/identity.ts';
import { dropConnection, json, listener, refusal } from '../testing/listener.ts';
import { workstation } from '../testing/workstation.ts';

const answer = (error) => json(400, { error });
const approved = json(200, { access_token: 'secret-session' });

function deviceServer(polls) {
  return listener({
    'POST /api/auth/device/code': json(200, {
      device_code: 'secret-device',
      user_code: 'ABCD1234',
      verification_uri_complete: 'http://internal.example/device?user_code=ABCD1234',
      expires_in: 60,
      interval: 2,
    }),
    'POST /api/auth/device/token': polls,
    'POST /api/v1/me/tokens': [json(201, { apiKey: 'secret-first' }), json(201, { apiKey: 'secret-second' })],
    'GET /api/v1/me': identity(),
    'DELETE /api/v1/me/tokens/current': json(204),
  });
}

test('shows the code, waits as told, and saves the token that the approval buys', async () => {
  const polls = [answer('authorization_pending'), dropConnection, answer('slow_down'), approved];
  const { url, requests } = await deviceServer(polls);
  const { env, run } = workstation();
  const { exitCode, stdout, stderr, waits } = await run(['login', '--api-url', url]);

  expect(exitCode).toBe(0);
  expect(waits).toEqual([2000, 2000, 2000, 7000]);
  expect(stdout).toContain(`${url}/device?user_code=ABCD1234`);
  expect(stdout).toContain('as Owner <owner@example.com>');
  expect(stdout + stderr).not.toContain('secret');
  expect(requests.find(({ route }) => route.endsWith('/tokens')).headers.authorization).toBe(
    'Bearer secret-session',
  );
  expect(await readLogins(env)).toEqual([{ server: url, apiKey: 'secret-first', method: 'device' }]);
});

test('signing in again revokes the token that it replaces', async () => {
  const { url, requests } = await deviceServer(approved);
  const { run } = workstation();
  await run(['login', '--api-url', url]);
  await run(['login', '--api-url', url, '--no-browser']);
  const revoked = requests.filter(({ route }) => route.startsWith('DELETE'));
  expect(revoked.map(({ headers }) => headers['x-api-key'])).toEqual(['secret-first']);
});

test.each([
  ['is denied', answer('access_denied'), /denied/],
  ['expires', answer('expired_token'), /expired/],
  ['is never approved', answer('authorization_pending'), /expired/],
  ['loses the server', dropConnection, /Could not reach/],
])('saves nothing when the sign-in %s', async (_case, poll, explanation) => {
  const { url } = await deviceServer(poll);
  const { env, run } = workstation();
  const { exitCode, stderr } = await run(['login', '--api-url', url]);
  expect(exitCode).toBe(2);
  expect(stderr).toMatch(explanation);
  expect(await readLogins(env)).toEqual([]);
});

test('--api-key saves a key only once the server has accepted it', async () => {
  const { url } = await listener({
    'GET /api/v1/me': [refusal(401, 'unauthorized', 'Unknown key.'), identity({ scope: 'project' })],
  });
  const { env, run } = workstation();

  expect((await run(['login', '--api-url', url, '--api-key', 'wrong'])).exitCode).toBe(2);
  expect(await readLogins(env)).toEqual([]);
  expect((await run(['login', '--api-url', url, '--api-key', 'right'])).stdout).toContain(
    '"Laptop" (project scope)',
  );
  expect(await readLogins(env)).toEqual([{ server: url, apiKey: 'right', method: 'key' }]);
});
