import { eq, sql } from 'drizzle-orm';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { keys } from '#db/schema/index.ts';
import { loadLanguages, requireLanguage } from '../store/findLanguage.ts';
import { SHOP, stringsClient } from '../testing/sampleStrings.ts';
import { expectRefusal, setUpTeam } from '../testing/setUpTeam.ts';
import { findMatchingIds } from './findMatchingIds.ts';
import { selectRows } from './selectRows.ts';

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

test('a short search finds what reading every text finds', async () => {
  const signs = fc.constantFrom(...'aezZéÉßяЯ東京あ한مक्😀§%_\\{}.?!"\', \u00A0');
  const [texts, searches] = [8, 3].map((maxLength) =>
    fc.sample(fc.string({ unit: signs, minLength: 1, maxLength }), { seed: maxLength, numRuns: 120 }),
  );
  // So many come first that the search gives up reading in order, and asks the index.
  const plain = Array.from({ length: 400 }, (_, n) => [`k${n}`, { en: `Text ${n}` }]);
  const odd = Array.from({ length: 40 }, (_, n) => [
    `k${n}${texts[n]}`,
    { path: [`k${n}${texts[n]}`], texts: { en: `1${texts[40 + n]}`, de: texts[80 + n] } },
  ]);
  await client().push(Object.fromEntries([...plain, ...odd]));

  const { db } = team.server.services;
  const [{ projectId }] = await db
    .select()
    .from(keys)
    .where(eq(keys.id, (await client().find('k0')).at.keyId));
  const language = requireLanguage(await loadLanguages(db, projectId), 'de');
  const page = { after: 0, limit: 1000 };
  const rows = await selectRows(db, language, sql`true`);
  const pieces = texts.filter((_, at) => at % 3 === 0).map((text) => [...text].slice(-2).join(''));
  // Two letters are found at the start of a word only.
  const short = [...searches.slice(0, 40), ...pieces].filter((it) => !/^[a-zéßя]{2}$/iu.test(it));
  let matches = 0;
  for (const search of short) {
    const expected = rows.filter(({ name, source, text }) =>
      [name, source, text].some((it) => it?.toLowerCase().includes(search.toLowerCase())),
    );
    matches += Number(expected.length > 0);
    expect(await findMatchingIds(db, language, { search }, page), search).toEqual(
      expected.map(({ keyId }) => keyId),
    );
  }
  expect(matches).toBeGreaterThan(short.length / 2);
});

test('a deleted key is listed apart, and comes back whole', async () => {
  const { push, names, find } = client();
  await push(SHOP);
  const { at, row } = await find('cart.title');
  const chosen = { ...team.ref, keyIds: [at.keyId] };
  await team.owner.trpc.keys.delete.mutate(chosen);
  expect(await names('language=de&deleted=true')).toEqual(['cart.title']);
  await expectRefusal(team.owner.trpc.translations.save.mutate({ ...at, text: 'Korb' }), 'key_deleted');
  await team.owner.trpc.keys.restore.mutate(chosen);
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
