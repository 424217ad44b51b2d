import { chmodSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { isolatedEnvironment } from '../testing/isolatedEnvironment.ts';
import { temporaryFolder } from '../testing/temporaryFolder.ts';
import { credentialsPath, forgetLogin, readLogins, saveLogin } from './savedLogins.ts';

const loginTo = (name, apiKey = `key-${name}`) => ({
  server: `https://${name}.example`,
  apiKey,
  method: 'key',
});
const withFile = (content) => ({
  XDG_CONFIG_HOME: temporaryFolder({ 'localens/credentials.json': content }),
});

test('keeps one login per server, the latest first', async () => {
  const env = isolatedEnvironment();
  for (const login of [loginTo('a'), loginTo('b'), loginTo('c'), loginTo('a', 'new')])
    await saveLogin(login, env);
  await forgetLogin('https://c.example', env);
  expect(await readLogins(env)).toEqual([loginTo('a', 'new'), loginTo('b')]);
});

test('writes a versioned file that only its owner can read, and leaves nothing beside it', async () => {
  const env = isolatedEnvironment();
  const path = credentialsPath(env);
  await saveLogin(loginTo('a'), env);
  chmodSync(path, 0o644);
  await saveLogin(loginTo('b'), env);

  expect(statSync(path).mode & 0o777).toBe(0o600);
  expect(statSync(dirname(path)).mode & 0o777).toBe(0o700);
  expect(readdirSync(dirname(path))).toEqual(['credentials.json']);
  expect(JSON.parse(readFileSync(path, 'utf8')).version).toBe(1);
});

test('uses ~/.config unless XDG_CONFIG_HOME is an absolute path', () => {
  const HOME = temporaryFolder();
  expect(credentialsPath({ HOME, XDG_CONFIG_HOME: 'here' })).toBe(
    join(HOME, '.config/localens/credentials.json'),
  );
});

test('reports a damaged file without quoting it', async () => {
  const error = await readLogins(withFile('{"apiKey": secret')).catch((thrown) => thrown);
  expect(error.message).toMatch(/is damaged/);
  expect(error.message).not.toContain('secret');
});

test('does not overwrite the file of a newer CLI', async () => {
  const env = withFile('{"version":2}');
  await expect(saveLogin(loginTo('a'), env)).rejects.toThrow(/newer/);
  expect(readFileSync(credentialsPath(env), 'utf8')).toBe('{"version":2}');
});
