import { mkdirSync, mkdtempSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { freePort } from '#db/embedded/freePort.ts';
import { migrateDatabase } from '#db/migrate.ts';
import { clientAddress } from '../access/clientAddress.ts';
import { createDatabase, startTestServer } from '../testing/testServer.ts';
import { readConfig } from './config.ts';
import { loadStoredSecrets } from './storedSecrets.ts';

function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'localens-data-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}

test('needs no setting, and takes an empty one as unset', () => {
  expect(readConfig({ PORT: '', REDIS_URL: '' })).toMatchObject({
    publicUrl: 'http://127.0.0.1:3000',
    redisUrl: undefined,
  });
  expect(readConfig({ HOST: '0.0.0.0', PORT: '80' }).publicUrl).toBe('http://localhost');
  expect(readConfig({ HOST: '::1' }).publicUrl).toBe('http://[::1]:3000');
});

test('names a wrong setting without repeating its value', () => {
  expect(() => readConfig({ PORT: 'http' })).toThrow(/PORT: expected a port number/);
  expect(() => readConfig({ DATABASE_URL: 'mysql://user:hunter2@host' })).toThrow(
    /^(?!.*hunter2).*DATABASE_URL: expected/,
  );
});

test('believes X-Forwarded-For only when told to, and only its last entry', () => {
  const request = {
    headers: { 'x-forwarded-for': '192.0.2.1, 192.0.2.2' },
    socket: { remoteAddress: '127.0.0.1' },
  };
  expect(clientAddress(request, { trustProxy: false })).toBe('127.0.0.1');
  expect(clientAddress(request, { trustProxy: true })).toBe('192.0.2.2');
});

test('generates secrets once, even for several processes at a time, for its owner alone', async () => {
  const folder = scratchFolder();
  const [first, ...others] = await Promise.all([1, 2, 3].map(() => loadStoredSecrets(folder)));
  expect(others).toEqual([first, first]);
  expect(statSync(join(folder, 'secrets.json')).mode & 0o777).toBe(0o600);
});

test('never replaces the secrets of an existing database', async () => {
  const folder = scratchFolder();
  mkdirSync(join(folder, 'postgres'));
  await expect(loadStoredSecrets(folder)).rejects.toThrow(/secrets.json is missing/);
  writeFileSync(join(folder, 'secrets.json'), '{"secret": hunter2');
  await expect(loadStoredSecrets(folder)).rejects.toThrow(/secrets.json is damaged/);
});

test('migrates safely when several processes start at once', async () => {
  const url = await createDatabase();
  const outcomes = await Promise.allSettled([1, 2, 3].map(() => migrateDatabase(url)));
  expect(outcomes.filter(({ status }) => status === 'rejected')).toEqual([]);
});

test.for([
  ['DATABASE_URL', 'postgres'],
  ['REDIS_URL', 'redis'],
])('says so when nothing answers at %s', async ([name, scheme]) => {
  const settings = { [name]: `${scheme}://user:hunter2@127.0.0.1:${await freePort()}` };
  await expect(startTestServer(settings)).rejects.toThrow(new RegExp(`^(?!.*hunter2).*Check ${name}`));
});
