import { eq, sql } from 'drizzle-orm';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { keys, tallies, translations } from '#db/schema/index.ts';
import { countTranslation, sumCounts } from '../store/counts.ts';
import { loadTallies } from '../store/updateTallies.ts';
import { SHOP, stringsClient } from '../testing/sampleStrings.ts';
import { expectRefusal, setUpTeam } from '../testing/setUpTeam.ts';
import { recheckProject } from './recheckProject.ts';

const team = setUpTeam();
const client = () => stringsClient(team.server, team);
const save = async (person, name, text) =>
  person.trpc.translations.save.mutate({ ...(await client().find(name)).at, text });

test('a language shows its mean, grade and share of clean strings, and an error fails the gate', async () => {
  const { push, send } = client();
  await push({ ...SHOP, broken: { en: 'Bye, {name}', de: 'Tschüss', fr: 'Au revoir, {name}' } });
  expect(await send('GET', '/quality')).toMatchObject({
    score: 97.5,
    passed: false,
    issues: [{ rule: 'placeholder-mismatch', count: 1, languages: [{ code: 'de', count: 1 }] }],
    languages: [
      { code: 'de', total: 4, translated: 3, score: 96.66, grade: 'A', cleanShare: 0.6666, errors: 1 },
      { code: 'fr', translated: 1, score: 100 },
    ],
  });
  expect((await send('GET', '/quality?language=fr&threshold=100')).passed).toBe(true);
  await save(team.owner, 'broken', 'Tschüss,  {name}');
  expect((await send('GET', '/quality')).passed).toBe(true);
  expect((await send('GET', '/quality?threshold=100')).passed).toBe(false);
});

test("an edit after delivery counts against who delivered, and revising one's own draft does not", async () => {
  await client().push(SHOP);
  await save(team.developer, 'cart.checkout', 'Zur Kase');
  await save(team.developer, 'cart.checkout', 'Zur Kasse');
  await save(team.admin, 'cart.title', 'Ihr Korb');
  const { editedShare, translators } = await client().send('GET', '/quality');
  expect(editedShare).toBe(0.3333);
  expect(
    Object.fromEntries(translators.map((it) => [it.name ?? it.id, [it.translated, it.editedShare]])),
  ).toEqual({
    push: [1, 0.5],
    developer: [1, 0],
    admin: [1, null],
  });
});

test('the trend carries the last known totals into the period and up to today', async () => {
  const { push, send } = client();
  await push({ broken: { en: 'Bye, {name}', de: 'Tschüss' } });
  await team.server.services.db.update(tallies).set({ day: sql`day - 40` });
  const scores = async (query) =>
    (await send('GET', `/quality/trend?${query}`)).items.map(({ score }) => score);
  expect(await scores('days=30')).toEqual([90, 90]);
  await save(team.owner, 'broken', 'Tschüss, {name}');
  expect(await scores('days=90')).toEqual([90, 100]);
  expect(await scores(`translator=${team.owner.id}`)).toEqual([100]);
});

test('new settings block at once, and reach the stored texts in the background', async () => {
  const { quality } = team.owner.trpc;
  const { services } = team.server;
  await client().push(SHOP);
  await quality.updateSettings.mutate({
    ...team.ref,
    settings: { lengths: [{ keys: 'cart.t*', max: 10 }], blocking: { whitespace: true } },
  });
  expect((await save(team.owner, 'cart.checkout', 'Zur  Kasse')).status).toBe('blocked');
  expect((await quality.settings.query(team.ref)).recheck).toEqual({ done: 0, total: 3 });

  const [{ projectId }] = await services.db
    .select()
    .from(keys)
    .where(eq(keys.id, (await client().find('cart.title')).at.keyId));
  await recheckProject(services, { projectId });
  expect(await client().names('language=de&finding=length-limit')).toEqual(['cart.title']);
  expect((await quality.settings.query(team.ref)).recheck).toBeNull();
});

test('the running totals equal a recount after any mix of changes', async () => {
  const { push, list } = client();
  const { trpc } = team.admin;
  const name = fc.constantFrom('a', 'b', 'c', 'd');
  const en = fc.constantFrom('Save the changes', 'Hello, {name}');
  const de = fc.constantFrom('Änderungen speichern', 'Eingaben  sichern', 'Hallo, {name}');
  const step = fc.record({ action: fc.nat(7), name, en, de });

  for (const [index, it] of fc.sample(step, { seed: 4, numRuns: 80 }).entries()) {
    const [row] = [...(await list(`language=de&key=${it.name}`).catch(() => [])), undefined];
    const at = { ...team.ref, language: 'de', keyId: row?.keyId, version: row?.version };
    const deleted = row ? [] : await list(`language=de&deleted=true&key=${it.name}`).catch(() => []);
    if (deleted[0]) await trpc.keys.restore.mutate({ ...team.ref, keyIds: [deleted[0].keyId] });
    else if (!row || it.action === 0) await push({ [it.name]: { en: it.en, de: it.de } }, { force: true });
    else if (it.action === 1) await trpc.translations.save.mutate({ ...at, text: it.de });
    else if (it.action === 2) await trpc.translations.save.mutate({ ...at, text: null });
    else if (it.action === 3) await push({ [it.name]: { en: it.en } }, { force: true });
    else if (it.action === 4)
      await trpc.translations.review.mutate({ ...at, action: 'approve', selection: { filter: {} } });
    else if (it.action === 5) await trpc.keys.delete.mutate({ ...team.ref, keyIds: [at.keyId] });
    else if (it.action === 6) await trpc.translations.dismiss.mutate({ ...at, rule: 'placeholder-mismatch' });
    else await trpc.languages.add.mutate({ ...team.ref, code: `fr-${100 + index}` });
  }

  const { db } = team.server.services;
  const rows = await db.select().from(translations).innerJoin(keys, eq(keys.id, translations.keyId));
  const recounted = new Map();
  for (const { translations: row, keys: key } of rows) {
    if (!recounted.has(row.languageId)) recounted.set(row.languageId, {});
    if (!key.deletedAt) countTranslation(recounted.get(row.languageId), row, 1);
  }
  const expected = new Map(Array.from(recounted, ([id, counts]) => [id, sumCounts([counts])]));
  expect(await loadTallies(db, [...recounted.keys()])).toEqual(expected);
});

test('two people who start from the same settings keep both changes, unless they change the same one', async () => {
  const { quality } = team.owner.trpc;
  const basedOn = { rules: { whitespace: 'off' }, casing: 'title' };
  const change = (changed, options = {}) =>
    quality.updateSettings.mutate({ ...team.ref, basedOn, settings: { ...basedOn, ...changed }, ...options });
  const stored = async () => (await quality.settings.query(team.ref)).settings;
  await quality.updateSettings.mutate({ ...team.ref, settings: basedOn });

  await change({ rules: { whitespace: 'off', register: 'error' }, acceptedWords: ['Acme'] });
  await change({ rules: { mojibake: 'info' }, casing: undefined, acceptedWords: [] });
  await change({ acceptedWords: ['Acme'] });
  const merged = { rules: { register: 'error', mojibake: 'info' }, acceptedWords: ['Acme'] };
  expect(await stored()).toEqual(merged);

  for (const clash of [
    { acceptedWords: ['Beta'] },
    { rules: { whitespace: 'error' } },
    { casing: 'sentence' },
  ])
    await expectRefusal(change({ ...clash, formality: { de: 'formal' } }), 'changed_meanwhile');
  expect(await stored()).toEqual(merged);

  await change({ acceptedWords: ['Beta'] }, { overwrite: true });
  expect(await stored()).toEqual({ ...merged, acceptedWords: ['Beta'] });
});
