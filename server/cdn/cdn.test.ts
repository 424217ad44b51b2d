import { hash as digest } from 'node:crypto';
import { brotliDecompressSync, gunzipSync } from 'node:zlib';
import { createI18nCore } from '@better-i18n/core';
import { sql } from 'drizzle-orm';
import { beforeAll, beforeEach, expect, onTestFinished, test } from 'vitest';
import { connectDatabase } from '#db/client.ts';
import { publishNow } from '../testing/publishNow.ts';
import { stringsClient } from '../testing/sampleStrings.ts';
import { setUpTeam } from '../testing/setUpTeam.ts';
import { startTestCdn } from '../testing/startTestCdn.ts';

const team = setUpTeam();
const PORTUGUESE = { cart: { title: 'Carrinho' }, menu: { home: 'Home' } };
let cdn, base;

async function publish(title = 'Carrinho', more = {}) {
  await stringsClient(team.server, team).push(
    { 'cart.title': { en: 'Cart', pt_BR: title }, 'menu.home': { en: 'Home' }, ...more },
    { locales: ['ar'] },
  );
  await publishNow(team.server, team.owner, team.ref);
}

beforeAll(async () => {
  cdn = await startTestCdn(team.server);
});
beforeEach(async () => {
  base = `/cdn/${team.organization}/web`;
  await publish();
});

test("Better i18n's own client loads the languages and the messages", async () => {
  const client = createI18nCore({
    project: `${team.organization}/web`,
    defaultLocale: 'en',
    cdnBaseUrl: `${cdn.origin}/cdn`,
  });
  expect(await client.getLanguages()).toMatchObject([
    { code: 'en', name: 'English', isDefault: true },
    { code: 'ar', nativeName: 'العربية' },
    { code: 'pt_BR', nativeName: 'Português (Brasil)' },
  ]);
  expect(await client.getMessages('pt_BR')).toEqual(PORTUGUESE);
});

test('every address that clients know gives its part of the release', async () => {
  const manifest = await cdn.json(`${base}/manifest.json`);
  expect(manifest).toMatchObject({ release: 1, namespaces: ['cart', 'menu'], batch: true });
  expect(manifest.languages[1].direction).toBe('rtl');
  const byContent = new URL(manifest.files.pt_BR.url).pathname.slice(base.length + 1);
  for (const path of [
    'pt_BR/translations.json',
    'PT-br/translations.json?v=1',
    'translations/pt-br.json',
    'pt-BR.json',
    byContent,
  ])
    expect(await cdn.json(`${base}/${path}`), path).toEqual(PORTUGUESE);
  expect(await cdn.json(`${base}/pt-br/cart.json`)).toEqual(PORTUGUESE.cart);
  expect(await cdn.json(`${base}/pt-br/batch.json?ns=cart,unknown`)).toEqual({ cart: PORTUGUESE.cart });
});

test.for([
  ['a message outside any namespace', { loose: { en: 'Loose' } }],
  ['a namespace named as the whole file is', { 'translations.title': { en: 'Translations' } }],
])('namespaces are not offered with %s, which loading them would lose', async ([, more]) => {
  await publish('Carrinho', more);
  await expect.poll(async () => (await cdn.json(`${base}/manifest.json`)).release).toBe(2);
  expect(await cdn.json(`${base}/manifest.json`)).not.toHaveProperty('namespaces');
});

test('what is not published is not found', async () => {
  const paths = [
    'fr/translations.json',
    'en/unknown.json',
    `_/${'0'.repeat(32)}.json`,
    '%zz.json',
    '__proto__.json',
    '',
  ];
  const statuses = [];
  for (const path of [...paths.map((it) => `${base}/${it}`), '/cdn/nobody/web/manifest.json', '/cdn/'])
    statuses.push((await cdn.request(path)).status);
  expect(new Set(statuses)).toEqual(new Set([404]));
});

test("a file's hash does not reach it through another project", async () => {
  const { hash } = (await cdn.json(`${base}/manifest.json`)).files.en;
  const other = { ...team.ref, project: 'other' };
  await team.owner.trpc.projects.create.mutate({ organization: team.organization, slug: 'other' });
  await team.owner.trpc.languages.add.mutate({ ...other, code: 'en' });
  await publishNow(team.server, team.owner, other);
  expect((await cdn.request(`/cdn/${team.organization}/other/_/${hash}.json`)).status).toBe(404);
});

test.for([
  ['gzip, deflate, br', 'br', brotliDecompressSync],
  ['br;q=0, gzip;q=0.5', 'gzip', gunzipSync],
  ['identity', undefined, (body) => body],
])('Accept-Encoding: %s gets %s', async ([accepted, encoding, decode]) => {
  const { headers, body } = await cdn.request(`${base}/pt-br/translations.json`, {
    'accept-encoding': accepted,
  });
  expect([headers['content-encoding'], headers.vary]).toEqual([encoding, 'Accept-Encoding']);
  expect(JSON.parse(decode(body))).toEqual(PORTUGUESE);
});

test('a large file arrives whole in every encoding', async () => {
  const digests = Array.from({ length: 600 }, (_, n) => [`n${n}`, digest('sha256', String(n))]);
  await publish('Carrinho', Object.fromEntries(digests.map(([key, en]) => [`digests.${key}`, { en }])));
  for (const [encoding, decode] of Object.entries({ br: brotliDecompressSync, gzip: gunzipSync })) {
    const { body } = await cdn.request(`${base}/en/translations.json`, { 'accept-encoding': encoding });
    expect(body.length).toBeGreaterThan(16_384);
    expect(JSON.parse(decode(body)).digests).toEqual(Object.fromEntries(digests));
  }
});

test('a browser on another site may ask, and is told when nothing has changed', async () => {
  const path = `${base}/pt-br/translations.json`;
  const preflight = await fetch(cdn.origin + path, {
    method: 'OPTIONS',
    headers: { 'access-control-request-headers': 'if-none-match' },
  });
  expect([preflight.status, preflight.headers.get('access-control-allow-headers')]).toEqual([
    204,
    'if-none-match',
  ]);
  const { headers } = await cdn.request(path);
  expect(headers).toMatchObject({ 'access-control-allow-origin': '*', 'cache-control': 'public, no-cache' });
  const ask = async () => (await cdn.request(path, { 'if-none-match': headers.etag })).status;
  expect(await ask()).toBe(304);
  await publish('Cesta');
  await expect.poll(ask).toBe(200);
});

test('an address by content is cached for ever, and outlives its release', async () => {
  const path = new URL((await cdn.json(`${base}/manifest.json`)).files.pt_BR.url).pathname;
  await publish('Cesta');
  const { headers, body } = await (await startTestCdn(team.server)).request(path);
  expect([headers['cache-control'], JSON.parse(body)]).toEqual([
    'public, max-age=31536000, immutable',
    PORTUGUESE,
  ]);
});

test('every web process learns of a publish, and a hit asks the database nothing', async () => {
  let uses = 0;
  const db = new Proxy(team.server.services.db, { get: (real, name) => (uses++, Reflect.get(real, name)) });
  const second = await startTestCdn(team.server, { db });
  const titles = () =>
    Promise.all([cdn, second].map(async (it) => (await it.json(`${base}/pt-br/cart.json`)).title));
  // Often enough to be answered by the shortest way.
  for (let round = 0; round < 3; round++) await titles();
  await publish('Cesta');
  await expect.poll(titles).toEqual(['Cesta', 'Cesta']);
  expect(uses).toBeGreaterThan(0);

  uses = 0;
  for (const path of ['manifest.json', 'en/translations.json', 'pt-br/cart.json'])
    await second.request(`${base}/${path}`);
  expect(uses).toBe(0);
});

test('a web process that lost its connection catches up on the publish that it missed, and hears of the next', async () => {
  const { db, config } = team.server.services;
  const own = connectDatabase(config.databaseUrl);
  onTestFinished(own.close);
  let isCut = false;
  const subscribe = (topic, onMessage, onConnect) =>
    own.subscribe(
      topic,
      (payload) => isCut || onMessage(payload),
      () => ((isCut = false), onConnect()),
    );
  const second = await startTestCdn(team.server, { subscribe });
  const title = async () => (await second.json(`${base}/pt-br/cart.json`)).title;
  expect(await title()).toBe('Carrinho');

  isCut = true;
  await publish('Cesta');
  expect(await title()).toBe('Carrinho');
  await db.execute(
    sql`select pg_terminate_backend(pid) from pg_stat_activity where datname = current_database() and query like 'listen %'`,
  );
  // Sooner than the look that it takes every ten seconds anyway.
  await expect.poll(title, { timeout: 5000 }).toBe('Cesta');
  await publish('Sacola');
  await expect.poll(title).toBe('Sacola');
});

test('a cache that is too small for a file still serves it', async () => {
  const tiny = await startTestCdn(team.server, {
    config: { ...team.server.services.config, cdnCacheBytes: 100 },
  });
  expect(await tiny.json(`${base}/pt-br/batch.json?ns=cart,menu`)).toEqual(PORTUGUESE);
});
