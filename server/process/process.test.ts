import { mkdirSync, mkdtempSync, readdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { sql } from 'drizzle-orm';
import { expect, onTestFinished, test } from 'vitest';
import { freePort } from '#db/embedded/freePort.ts';
import { MIGRATIONS_FOLDER } from '#db/migrate.ts';
import { clientAddress } from '../access/clientAddress.ts';
import { createDatabase, startTestServer } from '../testing/testServer.ts';
import { Cleanups } from './cleanups.ts';
import { readConfig } from './config.ts';
import { openServices } from './openServices.ts';
import { requireSharedSettings } from './requireSharedSettings.ts';
import { loadStoredSecrets } from './storedSecrets.ts';

const SECRET = 'a'.repeat(32);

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

async function open(settings) {
  const cleanups = new Cleanups();
  onTestFinished(() => cleanups.run());
  return openServices(
    readConfig({ LOCALENS_SECRET: SECRET, LOCALENS_LOG_LEVEL: 'silent', ...settings }),
    cleanups,
  );
}

test("processes that start together on an empty database apply each migration once, and the queue's too", async () => {
  const DATABASE_URL = await createDatabase();
  const [{ db }] = await Promise.all([1, 2, 3].map(() => open({ DATABASE_URL })));
  const [found] = await db.execute(sql`select
    (select count(*)::int from drizzle.__drizzle_migrations) as migrations,
    (select count(*)::int from pg_extension where extname in ('pg_trgm', 'btree_gin')) as extensions,
    exists (select from pg_tables where schemaname = 'bullmq') as queue`);
  const files = readdirSync(MIGRATIONS_FOLDER).filter((name) => name.endsWith('.sql'));
  expect(found).toEqual({ migrations: files.length, extensions: 2, queue: true });
});

test('an older process refuses a newer database', async () => {
  const DATABASE_URL = await createDatabase('migrated');
  const { db } = await open({ DATABASE_URL });
  await db.execute(sql`insert into drizzle.__drizzle_migrations (hash, created_at)
    select 'of the next version', max(created_at) + 1 from drizzle.__drizzle_migrations`);
  await expect(open({ DATABASE_URL })).rejects.toThrow(
    /^The database belongs to a newer version of Localens/,
  );
});

test('another secret is refused, until it is accepted by its fingerprint', async () => {
  const DATABASE_URL = await createDatabase('migrated');
  await open({ DATABASE_URL });
  const changed = { DATABASE_URL, LOCALENS_SECRET: 'b'.repeat(32) };
  const { message } = await open(changed).catch((error) => error);
  expect(message).toMatch(/^LOCALENS_SECRET is not the one that this database was set up with/);
  expect(message).not.toContain(changed.LOCALENS_SECRET);

  const [, LOCALENS_ACCEPT_SECRET] = /LOCALENS_ACCEPT_SECRET=(\w+)/.exec(message);
  await open({ ...changed, LOCALENS_ACCEPT_SECRET });
  await open(changed);
  await expect(open({ DATABASE_URL, LOCALENS_ACCEPT_SECRET })).rejects.toThrow(/is not the one/);
});

test('a web process or a worker names each shared setting that it lacks', () => {
  const check = (settings, role) => () => requireSharedSettings(readConfig(settings), role);
  const DATABASE_URL = 'postgres://127.0.0.1/localens';
  expect(check({}, 'all')).not.toThrow();
  expect(check({}, 'web')).toThrow(/need DATABASE_URL.*and LOCALENS_SECRET/);
  expect(check({ DATABASE_URL }, 'worker')).toThrow(/need LOCALENS_SECRET/);
  expect(check({ DATABASE_URL, LOCALENS_SECRET: SECRET }, 'worker')).not.toThrow();
});

test('a terminal is spared a line for each request, unless it asks', () => {
  const { isTTY } = process.stderr;
  onTestFinished(() => void (process.stderr.isTTY = isTTY));
  process.stderr.isTTY = false;
  expect(readConfig({}).routineLogLevel).toBe('info');
  process.stderr.isTTY = true;
  expect(readConfig({}).routineLogLevel).toBe('debug');
  expect(readConfig({ LOCALENS_ACCESS_LOG: 'true' }).routineLogLevel).toBe('info');
});

test.for([
  ['DATABASE_URL', 'postgres'],
  ['REDIS_URL', 'redis'],
])('says so when nothing answers at %s', async ([name, scheme]) => {
  const settings = { [name]: `${scheme}://user:hunter2@127.0.0.1:${await freePort()}` };
  await expect(startTestServer(settings)).rejects.toThrow(new RegExp(`^(?!.*hunter2).*Check ${name}`));
});
