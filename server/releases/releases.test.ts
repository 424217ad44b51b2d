import { eq } from 'drizzle-orm';
import { beforeAll, describe, expect, test } from 'vitest';
import { blobs, jobs } from '#db/schema/index.ts';
import { startWorkers } from '#workers/startWorkers.ts';
import { SHOP, stringsClient } from '../testing/sampleStrings.ts';
import { expectRefusal, setUpTeam } from '../testing/setUpTeam.ts';
import { startTestCdn } from '../testing/startTestCdn.ts';

const team = setUpTeam();
let cdn;
beforeAll(async () => {
  cdn = await startTestCdn(team.server);
  await startWorkers(team.server.services, team.server.cleanups);
});

const strings = () => stringsClient(team.server, team);
const api = () => team.owner.trpc.releases;
const configure = (settings) => api().updateSettings.mutate({ ...team.ref, settings });
const served = (locale, path = '/cdn') =>
  cdn.json(`${path}/${team.organization}/web/${locale}/translations.json`);
const save = async (name, text) =>
  team.owner.trpc.translations.save.mutate({ ...(await strings().find(name)).at, text });

async function publish() {
  const { number } = await strings().send('POST', '/releases');
  const get = () => strings().send('GET', `/releases/${number}`);
  await expect.poll(async () => (await get()).finishedAt, { timeout: 20_000 }).not.toBeNull();
  return { ...(await get()), held: (await strings().send('GET', `/releases/${number}/held-back`)).items };
}

async function review(action, name, person = team.owner) {
  const { at } = await strings().find(name);
  await person.trpc.translations.review.mutate({ ...at, action, selection: { items: [at] } });
}

test('a release goes live as its plan said, and later edits wait for the next', async () => {
  await strings().push(SHOP);
  const plan = await api().plan.query(team.ref);
  expect(plan).toMatchObject({
    liveNumber: null,
    languages: [
      { code: 'en', added: 3 },
      { code: 'de', added: 2, filled: 1 },
    ],
  });
  expect(await publish()).toMatchObject({
    number: 1,
    status: 'published',
    isLive: true,
    languages: plan.languages,
  });
  expect((await api().plan.query(team.ref)).hasChanges).toBe(false);

  await save('cart.title', 'Ihr Korb');
  expect(await served('de')).toEqual({
    cart: { title: 'Ihr Warenkorb', greeting: 'Hallo, {name}!', checkout: 'Go to checkout' },
  });
  expect((await api().plan.query(team.ref)).changes).toEqual([
    { key: 'cart.title', language: 'de', before: 'Ihr Warenkorb', after: 'Ihr Korb' },
  ]);
});

test('a deleted key and a removed language leave the next release', async () => {
  await strings().push(SHOP, { locales: ['fr'] });
  await publish();
  await team.owner.trpc.keys.delete.mutate({
    ...team.ref,
    keyIds: [(await strings().find('cart.title')).at.keyId],
  });
  await team.owner.trpc.languages.remove.mutate({ ...team.ref, code: 'fr' });
  expect(await api().plan.query(team.ref)).toMatchObject({
    removedLanguages: ['fr'],
    languages: [{ removed: 1 }, { removed: 1 }],
  });
  await publish();
  expect(Object.keys((await served('de')).cart)).toEqual(['greeting', 'checkout']);
  expect((await served('fr')).error.code).toBe('not_found');
});

test('rolling back serves the release before, or any other, and leaves the texts alone', async () => {
  await strings().push(SHOP);
  await publish();
  await expectRefusal(api().rollBack.mutate(team.ref), 'no_release');
  await save('cart.title', 'Ihr Korb');
  await publish();
  expect(await strings().send('POST', '/rollback')).toMatchObject({ number: 1, isLive: true });
  await expect.poll(async () => (await served('de')).cart.title).toBe('Ihr Warenkorb');
  expect((await strings().find('cart.title')).row.text).toBe('Ihr Korb');
  await api().rollBack.mutate({ ...team.ref, to: 2 });
  await expect.poll(async () => (await served('de')).cart.title).toBe('Ihr Korb');
});

test('lists, numbers, namespaces and odd names keep their shape', async () => {
  const keys = [
    { namespace: 'shop', path: ['tags'], isJson: true, texts: { en: '["new","sale"]' } },
    { namespace: 'shop', path: ['a.b'], texts: { en: 'Flat' } },
    { namespace: 'shop', path: ['__proto__', 'x'], texts: { en: 'Odd "one"' } },
    { namespace: 'shop', path: ['tags', 'more'], texts: { en: 'In the way' } },
  ];
  await strings().push({}, { keys });
  expect((await publish()).held).toMatchObject([{ key: 'shop:tags.more', replacement: 'nothing' }]);
  expect(JSON.stringify(await served('de'))).toBe(
    '{"shop":{"tags":["new","sale"],"a.b":"Flat","__proto__":{"x":"Odd \\"one\\""}}}',
  );
});

describe('a broken message', () => {
  const greeting = (de, en = 'Hello, {name}!') => strings().push({ hi: { en, de } }, { force: true });

  test('gives way to its last good text, whatever the QA settings say, and is listed', async () => {
    await team.owner.trpc.quality.updateSettings.mutate({
      ...team.ref,
      settings: { rules: { 'message-syntax': 'off' } },
    });
    await greeting('Hallo, {name}!');
    await greeting('Hallo, {name!');
    expect((await publish()).held).toMatchObject([
      {
        key: 'hi',
        language: 'de',
        rule: 'message-syntax',
        replacement: 'earlier',
        shipped: 'Hallo, {name}!',
      },
    ]);
    expect(await served('de')).toEqual({ hi: 'Hallo, {name}!' });
  });

  test('gives way to its fallback when the published text broke with the source', async () => {
    await greeting('Hallo, {name}!');
    await publish();
    await greeting('Hallo, {name}!', 'Hello, {user}!');
    expect((await publish()).held).toMatchObject([{ rule: 'placeholder-mismatch', replacement: 'fallback' }]);
    expect(await served('de')).toEqual({ hi: 'Hello, {user}!' });
  });

  test('in the source is not handed to other languages', async () => {
    await greeting(undefined);
    await greeting(undefined, 'Hello, {name!');
    await publish();
    expect([await served('en'), await served('de')]).toEqual([
      { hi: 'Hello, {name}!' },
      { hi: 'Hello, {name}!' },
    ]);
  });

  test('ships once a reviewer has dismissed its finding', async () => {
    await greeting('Hallo!');
    await team.owner.trpc.translations.dismiss.mutate({
      ...(await strings().find('hi')).at,
      rule: 'placeholder-mismatch',
    });
    expect((await publish()).held).toEqual([]);
    expect(await served('de')).toEqual({ hi: 'Hallo!' });
  });
});

describe('approval', () => {
  const title = async () => (await publish(), (await served('de')).cart.title);

  test('decides what ships where the project asks for it, and an edit keeps the approved text live', async () => {
    await strings().push(SHOP);
    await publish();
    await configure({ texts: 'approved' });
    expect(await title()).toBe('Your cart');
    await review('approve', 'cart.title');
    expect(await title()).toBe('Ihr Warenkorb');
    await save('cart.title', 'Ihr Korb');
    expect(await title()).toBe('Ihr Warenkorb');
  });

  test('by two people is always needed for a critical key, even for a text that was live', async () => {
    await strings().push(SHOP);
    await review('approve', 'cart.title');
    await publish();
    await team.owner.trpc.keys.setCritical.mutate({
      ...team.ref,
      keyIds: [(await strings().find('cart.title')).at.keyId],
      isCritical: true,
    });
    await save('cart.title', 'Ihr Korb');
    await review('approve', 'cart.title');
    expect(await title()).toBe('Your cart');
    await review('approve', 'cart.title', team.admin);
    expect(await title()).toBe('Ihr Korb');
  });
});

test("gaps are filled from broader locales, by the project's own chain, or not at all", async () => {
  await strings().push({
    a: { en: 'Bus', pt: 'Autocarro', pt_BR: 'Ônibus', zh: '公交车', 'zh-TW': '公車' },
    b: { en: 'Cart', pt: 'Carrinho', zh: '购物车' },
    c: { en: 'Sale' },
  });
  await publish();
  expect(await served('pt-BR')).toEqual({ a: 'Ônibus', b: 'Carrinho', c: 'Sale' });
  expect((await served('zh-TW')).b).toBe('Cart');
  await configure({ fallbacks: { 'zh-TW': ['zh'] } });
  expect((await api().plan.query(team.ref)).hasChanges).toBe(true);
  await publish();
  expect((await served('zh-TW')).b).toBe('购物车');
  await configure({ fillsGaps: false });
  await publish();
  expect(await served('pt-BR')).toEqual({ a: 'Ônibus' });
});

test('a language below the minimum score blocks the publish, and the live release stays', async () => {
  await strings().push(SHOP);
  await publish();
  await configure({ minScore: 99 });
  await strings().push({ bye: { en: 'Bye, {name}', de: 'Tschüss' } });
  expect(await publish()).toMatchObject({
    status: 'blocked',
    isLive: false,
    blockers: [{ language: 'de', score: 96.66 }],
  });
  await expectRefusal(api().rollBack.mutate({ ...team.ref, to: 2 }), 'no_release');
  expect(await served('de')).not.toHaveProperty('bye');
});

test('the preview follows each draft at its own address, until that is renewed or turned off', async () => {
  const { db } = team.server.services;
  const setPreview = async (action) => {
    await api().setPreview.mutate({ ...team.ref, action });
    return (await api().publishing.query(team.ref)).preview?.cdnPath;
  };
  const expectTitle = (path, title) =>
    expect.poll(async () => (await served('de', path)).cart?.title, { timeout: 20_000 }).toBe(title);

  await strings().push(SHOP);
  await configure({ texts: 'approved' });
  const path = await setPreview('on');
  await expectTitle(path, 'Ihr Warenkorb');
  for (const text of ['Ihr Korb', 'Ihre Tasche', 'Ihr Einkauf']) await save('cart.title', text);
  await expectTitle(path, 'Ihr Einkauf');
  await expectTitle('/cdn', undefined);
  await expectTitle(
    path.replace(/.$/, (digit) => (digit === '0' ? '1' : '0')),
    undefined,
  );

  const renewed = await setPreview('renew');
  await expectTitle(path, undefined);
  await expectTitle(renewed, 'Ihr Einkauf');
  await setPreview('off');
  await expectTitle(renewed, undefined);
  await expect.poll(() => db.$count(jobs, eq(jobs.status, 'pending'))).toBe(0);
  expect(await db.$count(blobs, eq(blobs.kind, 'preview'))).toBe(0);
});
