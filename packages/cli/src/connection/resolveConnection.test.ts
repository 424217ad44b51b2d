import { expect, test } from 'vitest';
import { isolatedEnvironment } from '../testing/isolatedEnvironment.ts';
import { requireConnection, resolveKey, resolveServer } from './resolveConnection.ts';
import { saveLogin } from './savedLogins.ts';

const server = 'https://saved.example';

async function signedIn() {
  const env = isolatedEnvironment();
  await saveLogin({ server, apiKey: 'saved', method: 'device' }, env);
  return env;
}

test('takes the server from the flag, the environment, the config, the login, then the default', async () => {
  const env = await signedIn();
  const config = { apiUrl: 'https://config.example' };
  const theirs = { ...env, BETTER_I18N_API_URL: 'https://theirs.example' };
  const ours = { ...theirs, LOCALENS_API_URL: 'https://ours.example' };

  expect(await resolveServer({ apiUrl: 'HTTPS://Flag.example:443/' }, config, ours)).toBe(
    'https://flag.example',
  );
  expect(await resolveServer({}, config, ours)).toBe('https://ours.example');
  expect(await resolveServer({}, config, theirs)).toBe('https://theirs.example');
  expect(await resolveServer({}, config, env)).toBe('https://config.example');
  expect(await resolveServer({}, {}, env)).toBe(server);
  expect(await resolveServer({}, {}, isolatedEnvironment())).toBe('http://127.0.0.1:3000');
});

test('takes the key from the flag, the environment, then the login', async () => {
  const env = await signedIn();
  const theirs = { ...env, LOCALENS_API_KEY: '', BETTER_I18N_API_KEY: 'theirs' };
  const ours = { ...theirs, LOCALENS_API_KEY: 'ours\n' };

  expect((await resolveKey({ apiKey: 'flag' }, server, ours)).value).toBe('flag');
  expect((await resolveKey({}, server, ours)).value).toBe('ours');
  expect((await resolveKey({}, server, theirs)).value).toBe('theirs');
  expect((await resolveKey({}, server, env)).value).toBe('saved');
});

test("does not give one server's saved key to another", async () => {
  await expect(requireConnection({}, { apiUrl: 'https://other.example' }, await signedIn())).rejects.toThrow(
    'You are not signed in to https://other.example.',
  );
});

test.each([
  [{ apiUrl: 'localhost:4000', apiKey: 'secret' }, /--api-url is not an http/],
  [{ apiUrl: 'https://me:secret@a.example', apiKey: 'a' }, /--api-url contains a user name or password/],
  [{ apiUrl: server, apiKey: 'secret\nsecret' }, /The key from --api-key/],
])('refuses %o without repeating it', async (options, message) => {
  const error = await requireConnection(options, {}, isolatedEnvironment()).catch((thrown) => thrown);
  expect(error.message).toMatch(message);
  expect(error.message).not.toContain('secret');
});
