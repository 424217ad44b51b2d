import { randomUUID } from 'node:crypto';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { Webhook } from 'standardwebhooks';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { ADVISORY_LOCKS } from '#db/advisoryLocks.ts';
import { openClient } from '#db/client.ts';
import { migrateDatabase } from '#db/migrate.ts';
import { startWorkers } from '#workers/startWorkers.ts';
import { fingerprintOf } from '../instance/requireSameSecret.ts';
import { readConfig } from '../process/config.ts';
import { eventually } from '../testing/eventually.ts';
import { publishNow } from '../testing/publishNow.ts';
import { SHOP, stringsClient } from '../testing/sampleStrings.ts';
import { createTestProject } from '../testing/scenes.ts';
import { startTestCdn } from '../testing/startTestCdn.ts';
import { createDatabase, PASSWORD, startTestServer } from '../testing/testServer.ts';
import { startReceiver } from '../testing/webhookReceiver.ts';
import { readArchive, writeArchive } from './archive.ts';
import { backUpInstall } from './backUpInstall.ts';
import { createBackup } from './createBackup.ts';
import { applyMigrations, readMigrations } from './migrations.ts';
import { checkBackup, restoreInstall } from './restoreInstall.ts';
import { createHostedDatabase, dump, fillEveryTable, withSql } from './testing/databases.ts';
import { withPostgres } from './withPostgres.ts';

const SECRET = randomUUID();
const scratch = mkdtempSync(join(tmpdir(), 'localens-backup-'));
const newPath = () => join(mkdtempSync(join(scratch, 'in-')), 'it');
const configOf = (url, settings) =>
  readConfig({ DATABASE_URL: url, LOCALENS_SECRET: SECRET, LOCALENS_DATA_DIR: newPath(), ...settings });
const forgetting = ({ tables, schema }) => ({
  schema,
  tables: { ...tables, mirror_states: [], processes: [] },
});

/** A database with a row in every table, and its backup. */
const full = { file: newPath() };

beforeAll(async () => {
  full.url = await createDatabase('migrated');
  full.config = configOf(full.url);
  await withSql(full.url, async (sql) => {
    await fillEveryTable(sql);
    await sql`update instance_settings set secret_fingerprint = ${fingerprintOf(SECRET)}`;
    // Read by another server's rules, this would be the 3rd of April.
    await sql.unsafe(`alter database ${sql.options.database} set datestyle = 'SQL, DMY'`);
  });
  mkdirSync(join(full.config.dataDir, 'dictionaries'), { recursive: true });
  writeFileSync(join(full.config.dataDir, 'dictionaries', 'dé.dic'), Buffer.from([0xff, 0, 0xe4]));
  await backUpInstall(full.config, full.file);
  full.dump = await dump(full.url);
});
afterAll(() => rmSync(scratch, { recursive: true }));

/** Without the one entry that a restore adds to the audit log. */
async function dumpRestored(url) {
  const undone = await withSql(
    url,
    (sql) => sql`
      delete from audit_entries where action = 'server.restored'
      returning setval('audit_entries_id_seq', greatest(id - 1, 1), id > 1)`,
  );
  expect(undone).toHaveLength(1);
  return dump(url);
}

/** A copy of the backup with other entries, and checksums that fit them. */
async function rewritten(change) {
  const file = newPath();
  await writeArchive(file, (await Array.fromAsync(readArchive(full.file))).flatMap(change));
  return file;
}

function withManifest(change) {
  return rewritten(({ name, data }) => {
    if (name !== 'manifest.json') return { name, data };
    const manifest = JSON.parse(data);
    return { name, data: Buffer.from(JSON.stringify({ ...manifest, ...change(manifest) })) };
  });
}

function fileOf(bytes) {
  const file = newPath();
  writeFileSync(file, bytes);
  return file;
}

describe('a restore', () => {
  test('gives every table, sequence, index and file back, to an owner who is no superuser', async () => {
    expect(Object.entries(full.dump.tables).filter(([, rows]) => rows.length === 0)).toEqual([]);
    const config = configOf(await createHostedDatabase());
    const count = Object.keys(full.dump.tables).length;
    expect(await restoreInstall(config, full.file)).toMatchObject({
      tables: count,
      rows: count,
      files: 1,
      migrations: 0,
    });
    expect(await dumpRestored(config.databaseUrl)).toEqual(forgetting(full.dump));
    expect(readdirSync(config.dataDir)).toEqual(['dictionaries']);
    expect([...readFileSync(join(config.dataDir, 'dictionaries', 'dé.dic'))]).toEqual([0xff, 0, 0xe4]);
  });

  test('of an earlier release ends as an upgrade of that release does', async () => {
    const [url, file, migrations] = [await createDatabase(), newPath(), readMigrations()];
    await withSql(url, async (sql) => {
      await sql.begin((transaction) => applyMigrations(transaction, migrations.slice(0, 3)));
      await fillEveryTable(sql);
      await sql`create table of_the_operator (note text)`;
      await sql`insert into of_the_operator values ('Not ours')`;
    });
    await backUpInstall(configOf(url), file);
    const config = configOf(await createDatabase());
    expect(await restoreInstall(config, file)).toMatchObject({
      migrations: migrations.length - 3,
      skippedTables: ['of_the_operator'],
    });
    await withSql(url, (sql) => sql`drop table of_the_operator`);
    await migrateDatabase(url);
    expect(await dumpRestored(config.databaseUrl)).toEqual(await dump(url));
  });

  test('leaves a server that goes on where the old one was', async () => {
    const receiver = await startReceiver();
    onTestFinished(receiver.stop);
    const mirror = newPath();
    const settings = {
      LOCALENS_ALLOW_HOSTS: '127.0.0.1',
      LOCALENS_MIRROR: mirror,
      LOCALENS_MIRROR_URL: 'https://cdn.invalid',
      LOCALENS_DATA_DIR: newPath(),
    };
    const old = await startTestServer(settings);
    onTestFinished(old.stop);
    const owner = await old.signUp('owner@example.com');
    const project = await createTestProject(owner);
    const { ref } = project;
    await stringsClient(old, project).push(SHOP);
    await publishNow(old, owner, ref);
    const webhook = await owner.trpc.webhooks.create.mutate({ ...ref, url: receiver.url });
    await owner.trpc.webhooks.sendTest.mutate({ ...ref, id: webhook.id });
    const waiting = await createTestProject(owner);
    await stringsClient(old, waiting).push(SHOP);
    await owner.trpc.releases.publish.mutate(waiting.ref);
    const file = newPath();
    await backUpInstall(old.services.config, file);

    // Without LOCALENS_SECRET, and over an install that was started once.
    const target = { ...settings, DATABASE_URL: await createDatabase('migrated'), LOCALENS_SECRET: '' };
    const { release, createdAt } = await restoreInstall(readConfig(target), file);
    expect(statSync(join(settings.LOCALENS_DATA_DIR, 'secrets.json')).mode & 0o777).toBe(0o600);
    const restored = await startTestServer(target);
    onTestFinished(restored.stop);

    const cdns = [await startTestCdn(old), await startTestCdn(restored)];
    for (const path of ['manifest.json', 'de/translations.json']) {
      const [before, after] = await Promise.all(
        cdns.map((cdn) => cdn.request(`/cdn/${ref.organization}/web/${path}`, { 'accept-encoding': 'br' })),
      );
      expect([after.status, after.headers.etag, after.body]).toEqual([200, before.headers.etag, before.body]);
    }
    expect((await restored.signIn(owner.email, PASSWORD)).status).toBe(200);
    const session = restored.trpcAs(owner.cookie);
    expect((await session.audit.list.query({})).items[0]).toMatchObject({
      action: 'server.restored',
      actor: { type: 'command_line' },
      details: { release, madeAt: createdAt },
    });
    expect(await stringsClient(restored, project).push({ ...SHOP, more: { en: 'More' } })).toMatchObject({
      keysAdded: 1,
    });

    await startWorkers(restored.services, restored.cleanups);
    await eventually(async () => {
      const { body, headers } = receiver.requests[0];
      expect(new Webhook(webhook.secret).verify(body, headers)).toHaveProperty('type');
      expect(await session.releases.get.query({ ...waiting.ref, number: 1 })).toMatchObject({
        status: 'published',
      });
      expect(existsSync(join(mirror, ref.organization, 'web', 'manifest.json'))).toBe(true);
    });
  });

  test('replaces an install only when told to, and then whole or not at all', async () => {
    const url = await createDatabase('migrated');
    const config = configOf(url, { LOCALENS_SECRET: '' });
    await withSql(url, async (sql) => {
      await sql`insert into organizations (id, slug, name) values (${randomUUID()}, 'kept', 'Kept')`;
      await sql`create table of_a_newer_release (id serial, role role, owner uuid references organizations)`;
    });
    const before = await dump(url);
    await expect(restoreInstall(config, full.file)).rejects.toThrow(
      /not empty .*organizations: 1.*--replace/,
    );
    const secrets = readFileSync(join(config.dataDir, 'secrets.json'), 'utf8');

    const orphaned = await rewritten((entry) =>
      entry.name.startsWith('tables/organizations/') ? [] : entry,
    );
    await expect(restoreInstall(config, orphaned, { replace: true })).rejects.toThrow(
      /foreign key.*Nothing was changed/,
    );
    const stop = new AbortController();
    const onProgress = (step) => step === 'Loading rows' && stop.abort(new Error('Stopped.'));
    await expect(
      restoreInstall(config, full.file, { replace: true, signal: stop.signal, onProgress }),
    ).rejects.toThrow('Stopped.');
    expect(await dump(url)).toEqual(before);
    expect(readdirSync(config.dataDir)).toEqual(['secrets.json']);
    expect(readFileSync(join(config.dataDir, 'secrets.json'), 'utf8')).toBe(secrets);

    // Like the connection with which a restore keeps the embedded Postgres running.
    const lease = openClient(url, { max: 1 });
    onTestFinished(() => lease.end());
    await lease`select pg_advisory_lock_shared(${ADVISORY_LOCKS.embeddedLease})`;
    await restoreInstall(config, full.file, { replace: true });
    expect(await dumpRestored(url)).toEqual(forgetting(full.dump));
  });

  test('refuses a running server, and a database that is not fit for it', async () => {
    const running = openClient(full.url, { max: 1 });
    await running`select 1`;
    await expect(restoreInstall(full.config, full.file, { replace: true })).rejects.toThrow(
      'Stop every web and worker',
    );
    await running.end();

    const shared = await createDatabase();
    await withSql(shared, (sql) => sql`create table invoices (id int)`);
    await expect(restoreInstall(configOf(shared), full.file, { replace: true })).rejects.toThrow(
      /another application.*invoices/,
    );
    await expect(backUpInstall(configOf(shared), newPath())).rejects.toThrow('holds no Localens data');

    const ascii = await createHostedDatabase(
      "template template0 encoding 'SQL_ASCII' locale_provider libc locale 'C'",
    );
    await expect(restoreInstall(configOf(ascii), full.file)).rejects.toThrow('encoding is SQL_ASCII');
  });

  test('refuses another LOCALENS_SECRET, and tells how to get the right one without showing it', async () => {
    const { message } = await restoreInstall(
      configOf(full.url, { LOCALENS_SECRET: randomUUID() }),
      full.file,
    ).catch((error) => error);
    expect(message).toContain(`tar -xzOf '${full.file}' secret`);
    expect(message).not.toContain(SECRET);
  });

  test('of a backup without its secret takes that secret and no other, also into the embedded Postgres', async () => {
    const file = newPath();
    await backUpInstall(full.config, file, { withSecret: false });
    expect([full.file, file].map((it) => gunzipSync(readFileSync(it)).includes(SECRET))).toEqual([
      true,
      false,
    ]);
    expect(await checkBackup(file)).toMatchObject({ hasSecret: false });

    const config = configOf('');
    await expect(restoreInstall({ ...config, secret: undefined }, file)).rejects.toThrow('SECRET is not set');
    await expect(restoreInstall({ ...config, secret: randomUUID() }, file)).rejects.toThrow('not the one');
    expect(existsSync(config.dataDir)).toBe(false);

    // This lease saves a second start of Postgres.
    await withPostgres(config, {}, async (url) => {
      await restoreInstall(config, file);
      expect(await dumpRestored(url)).toEqual(forgetting(full.dump));
    });
  });

  test.for([
    ['missing', newPath, 'There is no file'],
    ['empty', () => fileOf(''), 'not a Localens backup'],
    ['text', () => fileOf('-- PostgreSQL database dump'), 'not a Localens backup'],
    [
      'another archive',
      () => rewritten(({ name, data }) => ({ name: `other/${name}`, data })),
      'not a Localens backup',
    ],
    ['cut short', () => fileOf(readFileSync(full.file).subarray(0, -500)), 'cut short or damaged'],
    ['without its last byte', () => fileOf(readFileSync(full.file).subarray(0, -1)), 'cut short or damaged'],
    [
      'edited and packed again',
      () =>
        fileOf(
          gzipSync(
            Buffer.from(
              gunzipSync(readFileSync(full.file)).toString('latin1').replace('quote', 'QUOTE'),
              'latin1',
            ),
          ),
        ),
      'checksums do not match',
    ],
    [
      'holding a file for another folder',
      () =>
        rewritten(({ name, data }) => ({ name: name.replace('dictionaries/', 'dictionaries/../'), data })),
      'does not belong in it',
    ],
    ['of a newer format', () => withManifest(() => ({ version: 3 })), 'newer release of Localens. Upgrade'],
    [
      'of a newer release',
      () => withManifest(({ migrations }) => ({ release: '9.0.0', migrations: [...migrations, 2e12] })),
      /newer .*9\.0\.0.*Install that release/,
    ],
  ])('refuses a file that is %s, before it touches anything', async ([, createFile, message]) => {
    const config = configOf('');
    await expect(restoreInstall(config, await createFile())).rejects.toThrow(message);
    expect(existsSync(config.dataDir)).toBe(false);
  });
});

describe('a backup', () => {
  test('is one moment, however much is written meanwhile, in parts of whole rows', async () => {
    const [url, file] = [await createDatabase('migrated'), newPath()];
    await withSql(url, async (sql) => {
      const addPair = () =>
        sql`
        with made as (insert into organizations (id, slug, name) values (gen_random_uuid(), gen_random_uuid(), '') returning id)
        insert into projects (id, organization_id, slug, name) select id, id, 'web', repeat('ü', 40000) from made`.execute();
      await sql`insert into jobs (id, queue) values (gen_random_uuid(), 'email')`;
      for (let count = 0; count < 5; count++) await addPair();
      const writes = [];
      const onProgress = () => writes.push(addPair());
      await createBackup({ url, secret: SECRET, dataDir: scratch }, file, { onProgress, partBytes: 1 });
      expect((await Promise.all(writes)).length).toBeGreaterThan(2);
    });
    const parts = (await Array.fromAsync(readArchive(file))).filter(({ name }) =>
      name.startsWith('tables/projects/'),
    );
    expect(parts.length).toBeGreaterThan(1);
    for (const { data } of parts) expect(data.toString()).toMatch(/^[\da-f-]{36}\t.*\n$/s);
    expect(await checkBackup(file)).toMatchObject({ rows: 11 });
  });

  test('is private, and replaces an earlier one only once it is whole', async () => {
    const file = fileOf(readFileSync(full.file));
    const stop = new AbortController();
    const onProgress = () => stop.abort(new Error('Stopped.'));
    await expect(backUpInstall(full.config, file, { signal: stop.signal, onProgress })).rejects.toThrow(
      'Stopped.',
    );
    expect(readdirSync(dirname(file))).toEqual(['it']);
    expect(readFileSync(file)).toEqual(readFileSync(full.file));

    await backUpInstall(full.config, file);
    expect(readFileSync(file)).not.toEqual(readFileSync(full.file));
    expect(statSync(file).mode & 0o777).toBe(0o600);
  });

  test.for([
    ['over another file', () => [full.config, fileOf('Notes')], 'left alone'],
    ['where it cannot be', () => [full.config, newPath() + 'x'.repeat(250)], 'choose another folder'],
    ['over a folder', () => [full.config, scratch], 'is not a file'],
    ['into a missing folder', () => [full.config, join(newPath(), 'it')], 'There is no folder'],
    ['of a folder without a database', () => [configOf(''), newPath()], 'holds no database'],
    ['without a secret', () => [configOf(full.url, { LOCALENS_SECRET: '' }), newPath()], 'holds no secret'],
    [
      'with another secret',
      () => [configOf(full.url, { LOCALENS_SECRET: randomUUID() }), newPath()],
      'not the secret',
    ],
    ['of a missing database', () => [configOf(`${full.url}_gone`), newPath()], 'Check DATABASE_URL'],
  ])('is not written %s', async ([, given, message]) => {
    await expect(backUpInstall(...given())).rejects.toThrow(message);
  });
});
