import { digestOf } from '@localens/engine/strings/protocol';
import { sql } from 'drizzle-orm';
import { describe, expect, test } from 'vitest';
import { samplePush, SHOP, stringsClient } from '../testing/sampleStrings.ts';
import { setUpTeam } from '../testing/setUpTeam.ts';

const team = setUpTeam();
const client = () => stringsClient(team.server, team);
const title = (de, more = {}) => ({ 'cart.title': { texts: { en: 'Your cart', de }, ...more } });

async function editTitle(text) {
  const { at } = await client().find('cart.title');
  await team.owner.trpc.translations.save.mutate({ ...at, text });
}
const storedTitle = async () => (await client().find('cart.title')).row;

test('a first push adds languages, keys and texts, and a second one changes nothing', async () => {
  const { push, names } = client();
  expect(await push(SHOP)).toMatchObject({
    languagesAdded: ['en', 'de'],
    keysAdded: 3,
    translationsAdded: 2,
  });
  expect(await names()).toEqual(Object.keys(SHOP));
  expect(await push(SHOP)).toMatchObject({
    keysAdded: 0,
    translationsAdded: 0,
    translationsChanged: 0,
    changes: [],
  });
});

test('a dry run reports the same and stores nothing', async () => {
  const { push, send } = client();
  const planned = await push(SHOP, { dryRun: true });
  expect((await send('GET', '/languages')).items).toEqual([]);
  expect(await push(SHOP)).toEqual(planned);
});

test('a dry run needs no lock, and foresees new languages, plural forms, conflicts and restored keys', async () => {
  const { push, send, find } = client();
  const form = (category, texts, more) => ({
    texts,
    plural: { type: 'cardinal', category, sourceArguments: ['count'] },
    ...more,
  });
  const one = form('one', { en: 'One item' });
  await push({
    ...SHOP,
    item_one: one,
    item_other: form('other', { en: '{count} items', de: '{count} Dinge' }),
  });
  await editTitle('Ihr Einkaufswagen');
  await send('POST', '/prune', { ids: [(await find('cart.checkout')).at.keyId] });
  const next = {
    ...SHOP,
    ...title('Ihr Korb'),
    item_one: one,
    item_other: form('other', { en: '{count} things', pl: '{count} rzeczy' }),
    item_few: form('few', { pl: '{liczba} rzeczy' }, { sourcePath: ['item_other'] }),
    item_many: form('many', { en: '{count} things', pl: '{count} rzeczy' }),
    fresh: { en: 'New', pl: 'Nowy' },
  };
  const planned = await team.server.services.db.transaction(async (writer) => {
    // This mode leaves only plain reading to others.
    await writer.execute(sql`lock projects, languages, keys, translations, changes in exclusive mode`);
    return push(next, { dryRun: true });
  });
  expect(planned).toMatchObject({
    languagesAdded: ['pl'],
    keysAdded: 1,
    keysRestored: 1,
    outdated: 1,
    broken: 1,
    conflicts: [{ local: 'Ihr Korb' }],
  });
  expect(await push(next)).toEqual(planned);
});

test('accents that a file decomposes are no change, and are stored as they come in a new text', async () => {
  const { push, find } = client();
  const [en, de, fr] = ['Café', 'Café-Menü', 'Le café'].map((text) => text.normalize('NFD'));
  await push({ a: { en: 'Café', de: 'Café-Menü' } });
  expect(await push({ a: { en, de, fr } })).toMatchObject({
    changes: [{ locale: 'fr', after: fr }],
    outdated: 0,
  });
  await team.owner.trpc.translations.save.mutate({ ...(await find('a')).at, text: 'Karte' });
  expect(await push({ a: { en, de } })).toMatchObject({ behind: 1, conflicts: [] });
});

test("composing a source text's accents outdates nothing", async () => {
  await client().push({ a: { en: 'Café'.normalize('NFD'), de: 'Kaffeehaus' } });
  expect(await client().push({ a: { en: 'Café' } })).toMatchObject({ sourcesChanged: 1, outdated: 0 });
});

test('a broken text is stored with its finding', async () => {
  const { push, find } = client();
  expect(await push({ hi: { en: 'Hello, {name}!', de: 'Hallo, {Name}!' } })).toMatchObject({ broken: 1 });
  expect((await find('hi')).row.findings).toMatchObject([
    { rule: 'placeholder-mismatch', severity: 'error' },
  ]);
});

test('a flat and a nested key of one name, and a key named __proto__, all survive', async () => {
  const paths = [['a.b'], ['a', 'b'], ['__proto__']];
  const keys = paths.map((path, index) => ({ namespace: '', path, texts: { en: `Text ${index}` } }));
  await client().push({}, { keys });
  const { items } = await client().send('GET', '/strings');
  expect(items.map(({ path, texts }) => [path, texts.en.text])).toEqual(
    keys.map(({ path, texts }) => [path, texts.en]),
  );
});

test('a language is found however the files spell it', async () => {
  const { push, send } = client();
  await push({ a: { en: 'Cart', pt_BR: 'Carrinho' } }, { locales: [] });
  expect(await push({ a: { en: 'Cart', 'pt-br': 'Cesta' } }, { locales: [] })).toMatchObject({
    translationsChanged: 1,
  });
  expect((await send('GET', '/strings?locales=PT-BR')).items[0].texts).toMatchObject({
    pt_BR: { text: 'Cesta' },
  });
});

test.for([
  [
    'another source language',
    samplePush({ a: { de: 'Korb' } }, { sourceLocale: 'de' }),
    /409 .*source language is en/,
  ],
  [
    'a new key without a source text',
    samplePush({ b: { en: 'Fine' }, a: { de: 'Korb' } }),
    /400 .*a has no text in en/,
  ],
  ['a NUL', samplePush({ b: { en: 'Fine' }, a: { en: 'a\0' } }), /400 .*NUL/],
])('%s is refused, and nothing is stored', async ([, body, message]) => {
  await client().push(SHOP);
  await expect(client().send('POST', '/push', body)).rejects.toThrow(message);
  expect(await client().names()).toEqual(Object.keys(SHOP));
});

describe('newer work', () => {
  test('on the server stays when the files are behind', async () => {
    await client().push(SHOP);
    await editTitle('Ihr Einkaufswagen');
    expect(await client().push(SHOP)).toMatchObject({ behind: 1, conflicts: [] });
    expect((await storedTitle()).text).toBe('Ihr Einkaufswagen');
  });

  test('on both sides is a conflict, and both texts are kept once', async () => {
    await client().push(SHOP);
    await editTitle('Ihr Einkaufswagen');
    await client().push(title('Ihr Korb'));
    const { conflicts } = await client().push(title('Ihr Korb'));
    expect(conflicts).toMatchObject([{ locale: 'de', local: 'Ihr Korb', server: 'Ihr Einkaufswagen' }]);
    const detail = await team.owner.trpc.translations.get.query((await client().find('cart.title')).at);
    expect(detail).toMatchObject({
      row: { text: 'Ihr Einkaufswagen' },
      conflicts: [{ text: 'Ihr Korb', origin: 'push' }],
    });
  });

  test('is replaced by force, which settles the conflict', async () => {
    await client().push(SHOP);
    await editTitle('Ihr Einkaufswagen');
    await client().push(title('Ihr Korb'));
    await client().push(title('Ihr Korb'), { force: true });
    expect(await storedTitle()).toMatchObject({ text: 'Ihr Korb', hasConflict: false });
  });

  test('that was turned down in the editor is merely behind from then on', async () => {
    await client().push(SHOP);
    await editTitle('Ihr Einkaufswagen');
    await client().push(title('Ihr Korb'));
    const { at } = await client().find('cart.title');
    const { conflicts } = await team.owner.trpc.translations.get.query(at);
    await team.owner.trpc.translations.resolveConflict.mutate({
      ...at,
      conflictId: conflicts[0].id,
      keep: 'stored',
    });
    expect(await client().push(title('Ihr Korb'))).toMatchObject({ behind: 1, conflicts: [] });
  });

  test.for([
    ['with its base', async () => ({ bases: { de: digestOf('Ihr Einkaufswagen') } })],
    [
      'in a fresh clone, once a push has shown it',
      async () => void (await client().push(title('Ihr Einkaufswagen'))),
    ],
  ])('that was pulled can be edited further %s', async ([, prepare]) => {
    await client().push(SHOP);
    await editTitle('Ihr Einkaufswagen');
    await client().push(title('Ihr Korb', await prepare()));
    expect((await storedTitle()).text).toBe('Ihr Korb');
  });

  test("of another developer's push is a conflict too", async () => {
    const bases = { de: digestOf('Ihr Warenkorb') };
    await client().push(SHOP);
    await client().push(title('Ihr Einkaufswagen', { bases }));
    expect((await client().push(title('Ihr Korb', { bases }))).conflicts).toHaveLength(1);
  });

  test("can be undone if it was pushed, but discarding a pull undoes no translator's edit", async () => {
    await client().push(SHOP);
    await client().push(title('Ihr Korb'));
    await client().push(title('Ihr Warenkorb', { bases: { de: digestOf('Ihr Korb') } }));
    expect((await storedTitle()).text).toBe('Ihr Warenkorb');
    await editTitle('Ihr Einkaufswagen');
    await client().push(title('Ihr Warenkorb', { bases: { de: digestOf('Ihr Einkaufswagen') } }));
    expect((await storedTitle()).text).toBe('Ihr Einkaufswagen');
  });
});

test('a changed source outdates the translations that did not change with it', async () => {
  const { push, find } = client();
  await push({ a: { en: 'Cart', de: 'Korb', fr: 'Panier' } });
  expect(await push({ a: { en: 'My cart', de: 'Korb', fr: 'Mon panier' } })).toMatchObject({
    sourcesChanged: 1,
    outdated: 1,
  });
  expect([(await find('a')).row.outdatedFrom, (await find('a', 'fr')).row.outdatedFrom]).toEqual([
    'Cart',
    null,
  ]);
});

test('a pruned key returns with a push, and one that a person deleted does not', async () => {
  const { push, send, find, names } = client();
  await push(SHOP);
  const [pruned, deleted] = [(await find('cart.title')).at.keyId, (await find('cart.greeting')).at.keyId];
  expect(await send('POST', '/prune', { ids: [pruned] })).toEqual({ deleted: 1 });
  await team.owner.trpc.keys.delete.mutate({ ...team.ref, keyIds: [deleted] });
  expect(await push(SHOP)).toMatchObject({ keysRestored: 1, deleted: [{ path: ['cart', 'greeting'] }] });
  expect(await names()).toEqual(['cart.title', 'cart.checkout']);
});

test('each language gets the plural forms that it needs, which follow their source', async () => {
  const { push, names, find } = client();
  const form = (category, en) => ({
    texts: { en },
    plural: { type: 'cardinal', category, sourceArguments: ['count'] },
  });
  await push(
    { item_one: form('one', 'One item'), item_other: form('other', '{count} items') },
    { locales: ['ja', 'fr'] },
  );
  await team.owner.trpc.languages.add.mutate({ ...team.ref, code: 'pl' });
  expect(await names('language=ja')).toEqual(['item_other']);
  expect(await names('language=fr')).toEqual(['item_one', 'item_other']);
  expect(await names('language=pl&key=item')).toEqual(['item_one', 'item_other', 'item_few', 'item_many']);

  await team.owner.trpc.translations.save.mutate({
    ...(await find('item_few', 'pl')).at,
    text: '{count} rzeczy',
  });
  await push({ item_other: form('other', '{count} things') });
  expect((await find('item_few', 'pl')).row).toMatchObject({
    source: '{count} things',
    outdatedFrom: '{count} items',
  });
});

test('strings are paged', async () => {
  const { push, send } = client();
  await push(SHOP);
  const first = await send('GET', '/strings?limit=2');
  const second = await send('GET', `/strings?limit=2&cursor=${first.nextCursor}`);
  expect([first.items.length, second.items.length, second.nextCursor]).toEqual([2, 1, null]);
});
