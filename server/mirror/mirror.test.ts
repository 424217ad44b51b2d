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
import { join, posix } from 'node:path';
import { brotliDecompressSync, gunzipSync } from 'node:zlib';
import * as fc from 'fast-check';
import S3rver from 's3rver';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { startWorkers } from '#workers/startWorkers.ts';
import { watchAlerts } from '../alerts/testing/watchAlerts.ts';
import { loadSite } from '../cdn/loadSite.ts';
import { readConfig } from '../process/config.ts';
import { eventually } from '../testing/eventually.ts';
import { publishNow } from '../testing/publishNow.ts';
import { SHOP, stringsClient } from '../testing/sampleStrings.ts';
import { createTestProject } from '../testing/scenes.ts';
import { startTestServer } from '../testing/testServer.ts';
import { startReceiver } from '../testing/webhookReceiver.ts';
import { copySite } from './copySite.ts';
import { folderStorage } from './folderStorage.ts';
import { layOutFiles } from './layOutFiles.ts';
import { abandonMirroring, mirrorProject } from './mirrorProject.ts';
import { getMirrorStatus } from './mirrorStatus.ts';

const URL_SETTING = { LOCALENS_MIRROR_URL: 'https://cdn.invalid/i18n/' };
const scratch = mkdtempSync(join(tmpdir(), 'localens-mirror-'));
let server, owner;

beforeAll(async () => {
  server = await startTestServer({ LOCALENS_ALLOW_HOSTS: '127.0.0.1' });
  owner = await server.signUp('owner@example.com');
});
afterAll(async () => {
  await server.stop();
  rmSync(scratch, { recursive: true });
});

/** A project with its first release, which no mirror has yet. */
async function setUp(strings = SHOP) {
  const project = await createTestProject(owner);
  const { ref } = project;
  const client = stringsClient(server, project);
  const publish = async (texts, locales = ['en', 'de', 'pt_BR']) => {
    await client.push(texts, { locales });
    await publishNow(server, owner, ref);
  };
  await publish(strings);
  const folder = mkdtempSync(join(scratch, 'www-'));
  const root = join(folder, ref.organization, 'web');
  const site = () => loadSite(server.services.db, ref, 'live');
  const servicesWith = (settings) => ({
    ...server.services,
    config: readConfig({ LOCALENS_MIRROR: folder, ...URL_SETTING, ...settings }),
  });
  const list = () =>
    readdirSync(root, { recursive: true }).filter((path) => statSync(join(root, path)).isFile());
  return {
    ref,
    folder,
    root,
    publish,
    list,
    read: (path) => JSON.parse(readFileSync(join(root, path), 'utf8')),
    contents: () => Object.fromEntries(list().map((path) => [path, readFileSync(join(root, path), 'hex')])),
    mirror: async (settings?) =>
      mirrorProject(servicesWith(settings), { projectId: (await site()).projectId }),
    status: (settings?) =>
      getMirrorStatus({ ...servicesWith(settings), actor: { kind: 'user', user: owner } }, ref),
    /** Copies to the real folder, and returns the steps. The disk fails from step `failAt` on. */
    async trace({ failAt = Infinity, force = false } = {}) {
      const steps = [];
      const real = folderStorage(root);
      const traced =
        (name) =>
        async (path, ...rest) => {
          const step = steps.push(`${name} ${path}`);
          await real[name](path, ...rest);
          if (step > failAt) throw new Error('The disk failed.');
        };
      const storage = { ...real, write: traced('write'), remove: traced('remove') };
      await copySite(server.services.db, await site(), storage, { base: '', force });
      return steps;
    },
  };
}

const withTitle = (de) => ({ ...SHOP, 'cart.title': { en: 'Your cart', de } });

describe('a folder', () => {
  test("holds each of the CDN's addresses, with gzip and Brotli beside it", async () => {
    const { ref, root, mirror, read, list, status } = await setUp();
    expect(await status()).toMatchObject({ state: 'copying', release: null });
    await mirror();
    expect(await status()).toMatchObject({ state: 'current', release: 1, url: 'https://cdn.invalid/i18n' });

    const { files, ...manifest } = read('manifest.json');
    expect(manifest).toMatchObject({ release: 1, batch: false, namespaces: ['cart'] });
    expect(files.de.url).toBe(`https://cdn.invalid/i18n/${ref.organization}/web/_/${files.de.hash}.json`);
    for (const path of [
      `_/${files.de.hash}.json`,
      'de.json',
      'de/translations.json',
      'translations/de.json',
    ]) {
      expect(read(path).cart.title).toBe('Ihr Warenkorb');
    }
    expect(read('de/cart.json').title).toBe('Ihr Warenkorb');
    expect(read('pt-br/cart.json')).toEqual(read('pt_BR/cart.json'));
    for (const path of list().filter((it) => /^[^.].*\.json$/.test(it))) {
      const bytes = (ending) => readFileSync(join(root, path + ending));
      expect([gunzipSync(bytes('.gz')), brotliDecompressSync(bytes('.br'))]).toEqual([bytes(''), bytes('')]);
    }
  });

  test('gets only what changed: by content first, the manifest last, and then the removals', async () => {
    const { ref, root, publish, trace, read } = await setUp();
    await trace();
    expect(await trace()).toEqual([]);
    const before = read('manifest.json');
    const secondOf = () => statSync(join(root, 'manifest.json')).mtimeMs / 1000;
    const second = secondOf();
    writeFileSync(join(root, 'theirs.json'), '{}');

    await owner.trpc.languages.remove.mutate({ ...ref, code: 'pt_BR' });
    await publish(withTitle('Korb'), ['en', 'de']);
    const steps = (await trace()).filter((step) => !step.includes('inventory'));
    expect(steps[0]).toBe(`write _/${read('manifest.json').files.de.hash}.json`);
    expect(steps.slice(1, 5).toSorted()).toEqual(
      ['de.json', 'de/cart.json', 'de/translations.json', 'translations/de.json'].map(
        (path) => `write ${path}`,
      ),
    );
    expect(steps[5]).toBe('write manifest.json');
    expect(steps.slice(6)).toEqual(Array(8).fill(expect.stringMatching(/^remove .*pt.br/i)));
    expect(readdirSync(root).filter((name) => /^(pt|theirs)/.test(name))).toEqual(['theirs.json']);
    expect(read(before.files.de.url).cart.title).toBe('Ihr Warenkorb');
    expect(secondOf() - second).toBeGreaterThanOrEqual(1);
  });

  test('names no missing file wherever a run breaks off, and a rollback then undoes its part', async () => {
    const { ref, publish, trace, read } = await setUp();
    await trace();
    await publish(withTitle('Korb'));
    for (const failAt of [0, 1, 3, 6, 7]) {
      await owner.trpc.releases.rollBack.mutate({ ...ref, to: 2 });
      await expect(trace({ failAt })).rejects.toThrow('The disk failed.');
      const { release, files } = read('manifest.json');
      expect(read(files.de.url).cart.title).toBe(release === 1 ? 'Ihr Warenkorb' : 'Korb');

      await owner.trpc.releases.rollBack.mutate({ ...ref, to: 1 });
      await trace();
      expect([read('de.json').cart.title, read('de/cart.json').title]).toEqual([
        'Ihr Warenkorb',
        'Ihr Warenkorb',
      ]);
      expect(read('manifest.json').release).toBe(1);
    }
  });

  test('is filled again after it was emptied or damaged', async () => {
    const { root, trace, contents } = await setUp();
    await trace();
    const whole = contents();
    rmSync(root, { recursive: true });
    await trace();
    expect(contents()).toEqual(whole);
    writeFileSync(join(root, '.inventory.json'), '{"files": [');
    rmSync(join(root, 'de.json'));
    await trace();
    expect(contents()).toEqual(whole);
    rmSync(join(root, 'de.json'));
    await trace({ force: true });
    expect(contents()).toEqual(whole);
  });

  test('is never left, whatever a namespace is called or the inventory says', async () => {
    const names = [
      '../../../out',
      '..',
      '/out',
      'a\\b',
      'a',
      'a.json/b',
      'x'.repeat(250),
      '__proto__',
      'ü b+%',
    ];
    const strings = names.map((name) => [name, { path: [name, 'title'], texts: { en: 'Title' } }]);
    const { ref, folder, root, mirror, read } = await setUp(Object.fromEntries(strings));
    mkdirSync(root, { recursive: true });
    writeFileSync(join(folder, 'theirs.json'), '{}');
    writeFileSync(join(root, '.inventory.json'), '{"files": [["../../theirs.json", ""]]}');
    await mirror();
    expect(readdirSync(folder)).toEqual([ref.organization, 'theirs.json']);
    expect(readdirSync(join(folder, ref.organization))).toEqual(['web']);
    expect(Object.keys(read('en.json')).toSorted()).toEqual(names.toSorted());
    expect(read('en/__proto__.json')).toEqual({ title: 'Title' });
    expect(read('manifest.json').namespaces).toBeUndefined();
  });

  test('that cannot be written says so, without its path', async () => {
    const { ref, folder, mirror, status } = await setUp();
    const alerts = await watchAlerts(server, owner, ref, { conditions: ['job_failed'] });
    const settings = { LOCALENS_MIRROR: join(folder, 'file') };
    writeFileSync(settings.LOCALENS_MIRROR, '');
    await expect(mirror(settings)).rejects.toThrow('ENOTDIR');
    expect(await status(settings)).toMatchObject({
      state: 'failed',
      error: expect.not.stringContaining(folder),
    });
    await abandonMirroring(server.services, await loadSite(server.services.db, ref, 'live'));
    rmSync(settings.LOCALENS_MIRROR);
    await mirror(settings);
    expect(await alerts.take()).toMatchObject([{ status: 'firing' }, { status: 'recovered' }]);
    expect(await status(settings)).toMatchObject({ state: 'current', error: null });
    expect(await status()).toMatchObject({ state: 'copying', release: null });
  });
});

test('no name makes a path that leaves its language, or a folder of a file', () => {
  const name = fc.string({
    unit: fc.constantFrom('.', '..', '/', '\\', 'a', '.json', '.gz', '\0'),
    maxLength: 5,
  });
  fc.assert(
    fc.property(fc.uniqueArray(name), (names) => {
      const de = { hash: 'whole', namespaces: names.map((it) => [it, 'part']) };
      const { mutable, namespaces } = layOutFiles({ languages: { de }, namespaces: names });
      const parts = [...mutable.keys()].filter((path) => mutable.get(path) === 'part');
      for (const path of parts) {
        expect(posix.normalize(path.replaceAll('\\', '/'))).toBe(path);
        expect(parts.filter((it) => ['/', '.gz/'].some((rest) => it.startsWith(path + rest)))).toEqual([]);
      }
      expect(namespaces).toEqual(parts.length === names.length ? names : []);
    }),
    { seed: 1, numRuns: 300 },
  );
});

describe('a bucket', () => {
  let s3, settings;
  beforeAll(async () => {
    const directory = join(scratch, 's3');
    s3 = new S3rver({
      address: '127.0.0.1',
      port: 0,
      silent: true,
      directory,
      configureBuckets: [{ name: 'texts' }],
    });
    settings = {
      LOCALENS_MIRROR: 's3://texts/i18n/v1/',
      LOCALENS_S3_ENDPOINT: `http://127.0.0.1:${(await s3.run()).port}`,
      LOCALENS_S3_ACCESS_KEY_ID: 'S3RVER',
      LOCALENS_S3_SECRET_ACCESS_KEY: 'S3RVER',
    };
  });
  afterAll(() => s3.close());

  test('serves each file with its type and lifetime, and loses those that are gone', async () => {
    const { ref, mirror, publish } = await setUp({ ...SHOP, 'pages/home.title': { en: 'Home' } });
    const get = (path) =>
      fetch(`${settings.LOCALENS_S3_ENDPOINT}/texts/i18n/v1/${ref.organization}/web/${path}`);
    await mirror(settings);
    const manifest = await get('manifest.json');
    expect(manifest.headers.get('cache-control')).toBe('no-cache');
    const file = await get(`_/${(await manifest.json()).files.de.hash}.json`);
    expect(file.headers.get('cache-control')).toContain('immutable');
    expect(file.headers.get('content-type')).toBe('application/json; charset=utf-8');
    expect((await file.json()).cart.title).toBe('Ihr Warenkorb');
    expect(await (await get('pt-br/pages/home.json')).json()).toEqual({ title: 'Home' });

    await owner.trpc.languages.remove.mutate({ ...ref, code: 'pt_BR' });
    await publish(withTitle('Korb'), ['en', 'de']);
    await mirror(settings);
    expect((await (await get('de/cart.json')).json()).title).toBe('Korb');
    expect((await get('pt-br.json')).status).toBe(404);
  });

  test('that refuses, or is away, is explained', async () => {
    const { mirror, status } = await setUp();
    const closed = await startReceiver();
    closed.stop();
    for (const [fault, message] of [
      [{ LOCALENS_MIRROR: 's3://other' }, /404 NoSuchBucket. Check the bucket/],
      [{ LOCALENS_S3_ACCESS_KEY_ID: 'other' }, /403 InvalidAccessKeyId. Check the keys/],
      [{ LOCALENS_S3_ENDPOINT: closed.url }, /could not be reached \(ECONNREFUSED\)/],
    ]) {
      await expect(mirror({ ...settings, ...fault })).rejects.toThrow(message);
      expect((await status({ ...settings, ...fault })).error).toMatch(message);
    }
  });

  test('is written by one run at a time, and the later run copies the later release', async () => {
    const { mirror, publish, status } = await setUp();
    const stalled = [];
    const bucket = await startReceiver((response) => stalled.push(response));
    onTestFinished(bucket.stop);
    const slow = { ...settings, LOCALENS_S3_ENDPOINT: bucket.url };
    const runs = [mirror(slow), mirror(slow)];
    await eventually(() => expect(stalled).toHaveLength(1));
    await publish(withTitle('Korb'));
    expect(stalled).toHaveLength(1);

    bucket.answer = (response) => response.end();
    stalled[0].end();
    await Promise.all(runs);
    const manifests = bucket.requests.filter(({ path }) => path.endsWith('/manifest.json'));
    expect(manifests.map(({ body }) => JSON.parse(body).release)).toEqual([1, 2]);
    expect(await status(slow)).toMatchObject({ state: 'current', release: 2 });
  });
});

test.for([
  [{ LOCALENS_MIRROR: '/srv/www' }, 'LOCALENS_MIRROR_URL: required'],
  [{ LOCALENS_MIRROR: 's3://texts', ...URL_SETTING }, 'LOCALENS_S3_ACCESS_KEY_ID: required'],
  [{ LOCALENS_MIRROR: 'gs://texts', ...URL_SETTING }, 'expected a folder, or s3://'],
  [{ LOCALENS_MIRROR: 's3://texts/../up', ...URL_SETTING }, 'expected a folder, or s3://'],
  [{ LOCALENS_MIRROR: '/srv/www', LOCALENS_MIRROR_URL: 'cdn.invalid' }, 'expected an address'],
])('the server does not start with %j', ([settings, message]) => {
  expect(() => readConfig(settings)).toThrow(message);
});

// Last, as the workers that it starts stay.
test('workers copy what was live before, then each publish and rollback, and webhooks hear of each', async () => {
  const { ref, folder, root, read } = await setUp();
  expect(await owner.trpc.mirror.status.query(ref)).toBeNull();
  const receiver = await startReceiver();
  onTestFinished(receiver.stop);
  await owner.trpc.webhooks.create.mutate({ ...ref, url: receiver.url });
  const events = () => receiver.requests.map(({ body }) => JSON.parse(body));
  const expectEvents = async (...expected) => {
    const names = () =>
      events().map(({ type, data }) => `${type.replace('translations.', '')} ${data.release}`);
    await eventually(() => expect(names().toSorted()).toEqual(expected));
    const { release } = read('manifest.json');
    expect(expected).toContain(`mirrored ${release}`);
    expect(await owner.trpc.mirror.status.query(ref)).toMatchObject({ state: 'current', release });
    expect(events()[0].data).toEqual({
      org: ref.organization,
      project: 'web',
      release,
      languages: expect.arrayContaining(['en', 'de', 'pt_BR']),
      keysCount: 3,
      publishedAt: read('manifest.json').updatedAt,
    });
    receiver.requests.length = 0;
  };

  server.services.config.mirror = readConfig({ LOCALENS_MIRROR: folder, ...URL_SETTING }).mirror;
  await startWorkers(server.services, server.cleanups);
  await expectEvents('mirrored 1');
  await owner.trpc.releases.publish.mutate(ref);
  await expectEvents('mirrored 2', 'published 2');
  await owner.trpc.releases.rollBack.mutate(ref);
  await expectEvents('mirrored 1', 'rolled_back 1');
  rmSync(join(root, 'de.json'));
  await owner.trpc.mirror.copyAgain.mutate(ref);
  await expectEvents('mirrored 1');
  expect(existsSync(join(root, 'de.json'))).toBe(true);
});
