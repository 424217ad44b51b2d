import { expect, test } from 'vitest';
import { SHOP, stringsClient } from '../testing/sampleStrings.ts';
import { expectRefusal, setUpTeam } from '../testing/setUpTeam.ts';

const team = setUpTeam();
const client = () => stringsClient(team.server, team);

test('filters and searches narrow the list', async () => {
  const { push, names, find } = client();
  await push({
    ...SHOP,
    sale: {
      namespace: 'ads',
      texts: { en: '50% off for {name}', de: 'Überall 50% Rabatt', ja: '半額セール {name}' },
    },
  });
  await push({ 'cart.title': { en: 'Your bag' } });
  await team.owner.trpc.keys.setCritical.mutate({
    ...team.ref,
    keyIds: [(await find('cart.greeting')).at.keyId],
    isCritical: true,
  });
  const expected = {
    'state=untranslated': ['cart.checkout'],
    'outdated=true': ['cart.title'],
    'critical=true': ['cart.greeting'],
    'namespace=ads': ['sale'],
    'finding=error': ['sale'],
    'finding=mojibake': [],
    'key=ads:sale': ['sale'],
    'key=cart': [],
    'search=GREET': ['cart.greeting'],
    'search=to checkout': ['cart.checkout'],
    'search=überall': ['sale'],
    'search=ads:sal': ['sale'],
    'search=%25': ['sale'],
    'search=car_': [],
    'search=gr': ['cart.greeting'],
    'search=ee': [],
    'search=cart&state=draft': ['cart.title', 'cart.greeting'],
  };
  const found = {};
  for (const query of Object.keys(expected)) found[query] = await names(`language=de&${query}`);
  expect(found).toEqual(expected);
  expect(await names('language=ja&search=半額')).toEqual(['sale']);
});

test.for([
  ['frequent', 'Text', 1500],
  ['rare', 'seltener', 15],
  ['short', 'SE', 15],
  ['one-letter', 'l', 15],
  ['short Chinese', '稀有', 15],
  ['less frequent', '7', 366],
])('paging a search for a %s word finds each match once, in order', async ([, search, count]) => {
  const all = Array.from({ length: 1500 }, (_, n) => [
    `k${n}`,
    { en: `Text ${n}`, de: n % 100 === 99 ? `Ein seltener 稀有 ${n}` : `Satz ${n}` },
  ]);
  await client().push(Object.fromEntries(all));
  const ids = [];
  let cursor;
  do {
    const page = await team.owner.trpc.translations.list.query({
      ...team.ref,
      language: 'de',
      search,
      cursor,
      limit: Math.ceil(count / 4),
    });
    ids.push(...page.items.map(({ keyId }) => keyId));
    cursor = page.nextCursor;
  } while (cursor);
  expect(ids).toHaveLength(count);
  expect(ids).toEqual([...new Set(ids)].toSorted((a, b) => a - b));
});

test('a deleted key is listed apart, and comes back whole', async () => {
  const { push, names, find } = client();
  await push(SHOP);
  const { at, row } = await find('cart.title');
  const keys = { ...team.ref, keyIds: [at.keyId] };
  await team.owner.trpc.keys.delete.mutate(keys);
  expect(await names('language=de&deleted=true')).toEqual(['cart.title']);
  await expectRefusal(team.owner.trpc.translations.save.mutate({ ...at, text: 'Korb' }), 'key_deleted');
  await team.owner.trpc.keys.restore.mutate(keys);
  expect((await find('cart.title')).row).toEqual(row);
});

test('a new key is nested as the others are, and may not clash with them', async () => {
  const { push, send } = client();
  await push(SHOP);
  const create = (name) => team.owner.trpc.keys.create.mutate({ ...team.ref, name, source: 'Empty' });
  await create('cart.empty');
  expect((await send('GET', '/strings')).items.at(-1)).toMatchObject({
    path: ['cart', 'empty'],
    isInFiles: false,
  });
  for (const name of ['cart', 'cart.empty', 'cart.empty.hint'])
    await expectRefusal(create(name), 'key_exists');
});

test('a removed language is hidden, left out of pushes, and returns up to date', async () => {
  const { push } = client();
  const { languages } = team.owner.trpc;
  await push(SHOP);
  await languages.remove.mutate({ ...team.ref, code: 'de' });
  expect(await push({ more: { en: 'More', de: 'Mehr' } })).toMatchObject({
    removedLanguages: ['de'],
    translationsAdded: 0,
  });
  expect(await languages.list.query(team.ref)).toMatchObject([{ code: 'en' }]);
  await languages.add.mutate({ ...team.ref, code: 'DE' });
  expect((await languages.list.query(team.ref))[1]).toMatchObject({ code: 'de', total: 4, translated: 2 });
});
