import { eq } from 'drizzle-orm';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { organizations, projects } from '#db/schema/index.ts';
import { handleRest } from '../rest/handleRest.ts';
import { SHOP, stringsClient } from '../testing/sampleStrings.ts';
import { createTestProject } from '../testing/scenes.ts';
import { ORIGIN, startTestServer } from '../testing/testServer.ts';
import { openPageMatcher } from './openPageMatcher.ts';
import { readImage } from './readImage.ts';
import { serveImage } from './serveImage.ts';
import { storeScreenshot } from './storeScreenshot.ts';
import { sampleImage } from './testing/sampleImage.ts';

const PNG = await sampleImage().toBuffer();
const NEWER_PNG = await sampleImage(400, 300, 'grey').toBuffer();
const at = (y) => ({ x: 10, y, width: 100, height: 20 });

let server, owner;
beforeAll(async () => {
  server = await startTestServer();
  owner = await server.signUp('owner@example.com');
});
afterAll(() => server.stop());

async function createShop(messages = SHOP, options = {}) {
  const project = await createTestProject(owner);
  const { ref, key } = project;
  const strings = stringsClient(server, project);
  await strings.push(messages, options);
  const [{ id: projectId }] = await server.services.db
    .select({ id: projects.id })
    .from(projects)
    .innerJoin(organizations, eq(organizations.id, projects.organizationId))
    .where(eq(organizations.slug, ref.organization));
  const path = `/api/v1/projects/${ref.organization}/web/screenshots`;
  const list = (query = '') => strings.send('GET', `/screenshots?${query}`);
  return {
    ...project,
    projectId,
    strings,
    path,
    list,
    idOf: async (name) => (await strings.find(name)).row.keyId,
    upload: ({ image = PNG, ...fields } = {}) =>
      server.send('POST', path, { key, body: { name: 'Cart', image: image.toString('base64'), ...fields } }),
    /** The top of each key's box on the only screenshot. */
    async tops() {
      const { items } = await list();
      expect(items).toHaveLength(1);
      const { keys } = await strings.send('GET', `/screenshots/${items[0].id}`);
      return Object.fromEntries(keys.map((it) => [it.key, it.box?.y ?? null]));
    },
    crawl: (texts, page = {}, image = PNG) =>
      openPageMatcher(
        server.services,
        projectId,
      )({
        url: 'https://shop.example/cart',
        title: 'Cart\0',
        rendering: { image, texts: Object.entries(texts).map(([text, y]) => ({ text, box: at(y) })) },
        ...page,
      }),
  };
}

describe('a crawled page', () => {
  test('keeps a screenshot with the keys that are in its image', async () => {
    const shop = await createShop();
    expect(await shop.crawl({ 'YOUR CART': 0, 'Hello, Ada!': 40, Socks: 80, 'Go to checkout': 900 })).toBe(2);
    expect(await shop.tops()).toEqual({ 'cart.title': 0, 'cart.greeting': 40 });
    expect(
      await owner.trpc.screenshots.ofKey.query({ ...shop.ref, keyId: await shop.idOf('cart.title') }),
    ).toMatchObject([
      { url: 'https://shop.example/cart', origin: 'crawl', width: 400, height: 300, box: at(0) },
    ]);
  });

  test('is matched in its language, and in the source where it falls back', async () => {
    const shop = await createShop();
    await shop.crawl({ 'Ihr Warenkorb': 0, 'Go to checkout': 40 }, { language: 'de-AT' });
    expect(await shop.tops()).toEqual({ 'cart.title': 0, 'cart.checkout': 40 });
  });

  test('in the source language comes before a newer, translated one', async () => {
    const shop = await createShop();
    await shop.crawl({ 'Your cart': 0 }, { title: 'Cart' });
    await shop.crawl(
      { 'Ihr Warenkorb': 0 },
      { title: 'Warenkorb', url: 'https://shop.example/de', language: 'de' },
    );
    const shown = await owner.trpc.screenshots.ofKey.query({
      ...shop.ref,
      keyId: await shop.idOf('cart.title'),
    });
    expect(shown.map(({ name }) => name)).toEqual(['Cart', 'Warenkorb']);
  });

  test('replaces its screenshot, and keeps what people did', async () => {
    const shop = await createShop();
    await shop.crawl({ 'Your cart': 0, 'Hello, Ada!': 40 });
    const [{ id: screenshot, version }] = (await shop.list()).items;
    const ref = { ...shop.ref, screenshot };
    await owner.trpc.screenshots.placeKey.mutate({
      ...ref,
      keyId: await shop.idOf('cart.checkout'),
      box: at(70),
    });
    await owner.trpc.screenshots.removeKey.mutate({ ...ref, keyId: await shop.idOf('cart.greeting') });

    expect(await shop.crawl({ 'Your cart': 100, 'Hello, Ada!': 140 }, {}, NEWER_PNG)).toBe(2);
    expect(await shop.tops()).toEqual({ 'cart.title': 100, 'cart.checkout': 170 });
    expect((await shop.list()).items[0].version).not.toBe(version);
  });

  test('loses its screenshot when it shows no key, but not when it was not drawn', async () => {
    const shop = await createShop();
    await shop.crawl({ 'Your cart': 0 });
    expect(await shop.crawl({}, { rendering: undefined })).toBe(0);
    expect(await shop.crawl({ 'Your cart': 50 }, {}, Buffer.from('no image'))).toBe(0);
    expect(await shop.tops()).toEqual({ 'cart.title': 0 });
    expect(await shop.crawl({ Socks: 0 })).toBe(0);
    expect((await shop.list()).items).toEqual([]);
  });
});

describe('an upload through REST', () => {
  test('replaces the one of its name, and reports unknown keys', async () => {
    const shop = await createShop();
    const first = await shop.upload({ keys: ['cart.greeting', 'cart.gone'] });
    expect(first).toMatchObject({ status: 201, json: { keyCount: 1, unknownKeys: ['cart.gone'] } });
    const second = await shop.upload({
      image: NEWER_PNG,
      scale: 2,
      keys: [{ key: 'cart.checkout', box: at(100) }, 'cart.title'],
      texts: [{ text: 'Ihr Warenkorb', box: at(10) }],
      language: 'de',
    });
    expect(second).toMatchObject({ status: 200, json: { id: first.json.id, unknownKeys: [] } });
    expect(await shop.tops()).toEqual({ 'cart.title': 20, 'cart.checkout': 200 });

    await shop.strings.send('DELETE', `/screenshots/${first.json.id}`);
    expect((await shop.list()).items).toEqual([]);
  });

  test('may be a form, whose file is told by its bytes', async () => {
    const shop = await createShop();
    const body = new FormData();
    body.set('image', new File([await sampleImage().webp().toBuffer()], 'cart.png', { type: 'image/png' }));
    body.append('key', 'cart.title');
    body.set('keys', JSON.stringify([{ key: 'cart.greeting', box: at(5) }]));
    const request = new Request(ORIGIN + shop.path, {
      method: 'POST',
      headers: { 'x-api-key': shop.key },
      body,
    });
    expect(await (await handleRest(server.services, request)).json()).toMatchObject({
      name: 'cart.png',
      type: 'image/webp',
    });
    expect(await shop.tops()).toEqual({ 'cart.title': null, 'cart.greeting': 5 });
  });

  test('names a plural without its suffix, and each form gets the screenshot', async () => {
    const form = (category, en) => ({
      namespace: 'shop',
      texts: { en },
      plural: { type: 'cardinal', category, sourceArguments: ['count'] },
    });
    const shop = await createShop({ item_one: form('one', 'One item'), item_other: form('other', 'Items') });
    expect((await shop.upload({ keys: ['shop:item'] })).json.unknownKeys).toEqual([]);
    const keyId = await shop.idOf('item_one');
    expect(await owner.trpc.screenshots.ofKey.query({ ...shop.ref, keyId })).toHaveLength(1);
  });

  test('is refused with the cause, and stores nothing', async () => {
    const shop = await createShop();
    const jpeg = await sampleImage(800, 3000).jpeg().toBuffer();
    const vast = Buffer.from(jpeg);
    // The height and width in its frame header.
    vast.fill(0x20, jpeg.indexOf('ffc0', 0, 'hex') + 5, jpeg.indexOf('ffc0', 0, 'hex') + 9);
    for (const [fields, status, cause] of [
      [
        { image: Buffer.from('<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>') },
        400,
        'not a PNG',
      ],
      [{ image: jpeg.subarray(0, jpeg.length - 500) }, 400, 'cut short'],
      [{ image: vast }, 413, '8224 × 8224'],
      [{ image: Buffer.concat([PNG], 10 * 1024 * 1024 + 1) }, 413, '10 MiB'],
      [{ url: 'javascript:void 0' }, 400, 'url'],
      [{ keys: ['a\0'] }, 400, 'keys'],
    ]) {
      expect(await shop.upload(fields)).toMatchObject({
        status,
        json: { error: { message: expect.stringContaining(cause) } },
      });
    }
    expect((await shop.list()).items).toEqual([]);
  });
});

test('a photo has the size that a browser shows it in', async () => {
  const photo = await sampleImage(400, 300).jpeg().withMetadata({ orientation: 6 }).toBuffer();
  expect(await readImage(photo)).toMatchObject({ type: 'image/jpeg', width: 300, height: 400 });
});

test('a full project takes no new screenshot, and still replaces one', async () => {
  const { projectId } = await createShop();
  const store = async (name, bytes, quota) =>
    storeScreenshot(
      server.services.db,
      { projectId, origin: 'api', identity: name, name, url: null, image: await readImage(bytes), found: [] },
      { count: 9, bytes: 1e6, ...quota },
    );
  await store('first', PNG, { count: 1 });
  for (const quota of [{ count: 1 }, { bytes: PNG.length + 1 }]) {
    await expect(store('second', PNG, quota)).rejects.toMatchObject({ reason: 'too_many_screenshots' });
  }
  expect(await store('first', NEWER_PNG, { count: 1 })).toMatchObject({ isNew: false });
});

test('the same image pasted for two strings is stored once', async () => {
  const shop = await createShop();
  const image = Buffer.concat([PNG], 2 * 1024 * 1024).toString('base64');
  for (const name of ['cart.title', 'cart.checkout']) {
    await owner.trpc.screenshots.add.mutate({ ...shop.ref, name, image, keyId: await shop.idOf(name) });
  }
  expect(await shop.tops()).toEqual({ 'cart.title': null, 'cart.checkout': null });
});

test('the list is paged, and searched by name, address, key and text', async () => {
  const shop = await createShop();
  await shop.upload({ name: 'First 100%', keys: ['cart.title'] });
  await shop.upload({
    name: 'Second',
    url: 'https://shop.example/pay',
    keys: ['cart.checkout', 'cart.greeting'],
  });
  const names = async (query) =>
    (await shop.list(query)).items.map(({ name, keyCount }) => `${name}: ${keyCount}`);
  const { nextCursor } = await shop.list('limit=1');
  expect(await names('limit=1')).toEqual(['Second: 2']);
  expect(await names(`cursor=${nextCursor}`)).toEqual(['First 100%: 1']);
  for (const search of ['%25', 'cart.title', 'your CART'])
    expect(await names(`search=${search}`)).toEqual(['First 100%: 1']);
  expect(await names('search=/pay')).toEqual(['Second: 2']);
});

test('an image goes only to those who may read its project', async () => {
  const [shop, other] = [await createShop(), await createShop()];
  const { id: screenshot, version } = (await shop.upload()).json;
  await owner.trpc.instance.setSignUpOpen.mutate({ open: true });
  const outsider = await server.signUp('outsider@example.com');
  const get = (headers, ref = shop.ref, query = `version=${version}`) =>
    serveImage(server.services, new Request(`${ORIGIN}/?${query}`, { headers }), { ...ref, screenshot });

  expect((await get({})).status).toBe(401);
  expect((await get({ cookie: outsider.cookie })).status).toBe(404);
  expect((await get({ 'x-api-key': other.key })).status).toBe(404);
  expect((await get({ 'x-api-key': other.key }, other.ref)).status).toBe(404);
  const response = await get({ cookie: owner.cookie });
  expect(Buffer.from(await response.arrayBuffer())).toEqual(PNG);
  expect(Object.fromEntries(response.headers)).toMatchObject({
    'content-type': 'image/png',
    'x-content-type-options': 'nosniff',
    'cache-control': 'private, max-age=86400, immutable',
  });
  const thumbnail = await get({ 'x-api-key': shop.key }, shop.ref, 'thumbnail');
  expect(thumbnail.headers.get('cache-control')).toBe('private, no-cache');
  expect(await readImage(Buffer.from(await thumbnail.arrayBuffer()))).toMatchObject({
    type: 'image/webp',
    height: 250,
  });
});
