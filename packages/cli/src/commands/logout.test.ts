import { expect, test } from 'vitest';
import { readLogins, saveLogin } from '../connection/savedLogins.ts';
import { dropConnection, json, listener, refusal } from '../testing/listener.ts';
import { workstation } from '../testing/workstation.ts';

test.each([
  ['a personal token', json(204), 0, /token is revoked/],
  ["a project's key", refusal(400, 'bad_request', 'Not personal.'), 0, /stays valid/],
  ['a key that was revoked before', refusal(401, 'unauthorized', 'Unknown key.'), 0, /no longer valid/],
  ['a key whose server is down', dropConnection, 2, /not revoked.*Revoke it in the dashboard/s],
])('forgets %s, and says what became of it', async (_case, answer, expected, outcome) => {
  const { url, requests } = await listener({ 'DELETE /api/v1/me/tokens/current': answer });
  const { env, run } = workstation();
  await saveLogin({ server: url, apiKey: 'saved', method: 'device' }, env);
  const { exitCode, stdout, stderr } = await run(['logout']);

  expect(exitCode).toBe(expected);
  expect(stdout + stderr).toMatch(outcome);
  expect(requests[0].headers['x-api-key']).toBe('saved');
  expect(await readLogins(env)).toEqual([]);
});

test('never revokes a key from the environment', async () => {
  const { url, requests } = await listener();
  const { exitCode, stderr } = await workstation().run(['logout'], {
    LOCALENS_API_URL: url,
    LOCALENS_API_KEY: 'team',
  });
  expect({ exitCode, requests }).toEqual({ exitCode: 0, requests: [] });
  expect(stderr).toContain('LOCALENS_API_KEY is set');
});
