import { randomUUID } from 'node:crypto';
import { eq } from 'drizzle-orm';
import { expect, test } from 'vitest';
import { apiKeys, jobs, projects, terms } from '#db/schema/index.ts';
import { writeRows } from '#db/writeRows.ts';
import { recheckProject } from '../quality/recheckProject.ts';
import { SHOP, stringsClient } from '../testing/sampleStrings.ts';
import { addMember, createTestProject } from '../testing/scenes.ts';
import { expectRefusal, setUpTeam } from '../testing/setUpTeam.ts';
import { MAX_TERMS } from './limits.ts';
import { loadKnownTerms, proposeTerms } from './proposeTerms.ts';

const team = setUpTeam();
const client = () => stringsClient(team.server, team);
const glossary = () => team.owner.trpc.glossary;
const db = () => team.server.services.db;
const flagged = () => client().names('language=de&finding=glossary-term');
const list = async (query = '') => (await client().send('GET', `/glossary?${query}`)).items;
const names = async (query) => (await list(query)).map(({ term }) => term);
const add = (term) => client().send('POST', '/glossary', term);
const decide = (status, ...decided) => glossary().review.mutate({ ...team.ref, status, terms: decided });
const german = (approved, ...prohibited) => ({ de: { approved, prohibited } });
const projectId = async () =>
  (await db().select().from(apiKeys).where(eq(apiKeys.id, team.keyId)))[0].projectId;

const candidate = (term, fields = {}) => ({
  term,
  score: 0.5,
  kind: 'domain',
  frequency: 3,
  examples: [{ text: `Your ${term}`, source: 'https://shop.example/' }],
  sources: ['https://shop.example/'],
  sourceCount: 1,
  suggestions: {},
  doNotTranslate: false,
  caseSensitive: false,
  ...fields,
});
const propose = async (candidates, options = {}) =>
  proposeTerms(db(), { projectId: await projectId(), analysisId: randomUUID(), candidates, ...options });

test('each change of an approved term is enforced on stored translations at once', async () => {
  await client().push({ ...SHOP, bold: { en: 'All <b>carts</b>', de: 'Alle <b>Warenkörbe</b>' } });
  const term = await add({ term: 'cart', status: 'candidate', translations: german('Einkaufswagen') });
  expect(await flagged()).toEqual([]);
  await decide('approved', term);
  expect(await flagged()).toEqual(['cart.title', 'bold']);
  expect(await glossary().violations.query(team.ref)).toEqual([{ code: 'de', count: 2 }]);

  await client().send('PUT', `/glossary/terms/${term.id}`, { term: 'hello' });
  expect(await flagged()).toEqual(['cart.greeting']);
  await decide('rejected', term);
  expect(await flagged()).toEqual([]);
  await decide('approved', { id: term.id });
  await client().send('DELETE', `/glossary/terms/${term.id}`);
  expect(await flagged()).toEqual([]);
});

test('new texts are judged by the glossary, also after another process has changed it', async () => {
  await client().push(SHOP);
  const term = await add({ term: 'checkout', translations: german('Kasse') });
  const { at } = await client().find('cart.checkout');
  const rules = async () =>
    (await team.owner.trpc.translations.check.mutate({ ...at, text: 'Zur Bezahlung' })).map(
      ({ rule }) => rule,
    );
  expect(await rules()).toEqual(['glossary-term']);
  await db()
    .update(terms)
    .set({ translations: german('Bezahlung') })
    .where(eq(terms.id, term.id));
  await db()
    .update(projects)
    .set({ glossaryStamp: randomUUID() })
    .where(eq(projects.id, await projectId()));
  expect(await rules()).toEqual([]);
  expect(await glossary().enforced.query({ ...team.ref, language: 'de-AT' })).toMatchObject([
    { translations: { 'de-AT': { approved: 'Bezahlung' } } },
  ]);
});

test('terms that touch many keys share one job', async () => {
  const many = Array.from({ length: 501 }, (_, n) => [
    `k${n}`,
    { en: `Cart order ${n}`, de: `Korb Auftrag ${n}` },
  ]);
  await client().push(Object.fromEntries(many));
  const countJobs = () => db().$count(jobs, eq(jobs.queue, 'recheck'));
  const before = await countJobs();
  await add({ term: 'cart', translations: german('Korb') });
  await add({ term: 'order', translations: german('Bestellung') });
  expect(await countJobs()).toBe(before + 1);
  expect(await glossary().counts.query(team.ref)).toMatchObject({ approved: 2, isRechecking: true });

  await recheckProject(team.server.services, { projectId: await projectId(), only: 'terms' });
  expect(await glossary().violations.query(team.ref)).toEqual([{ code: 'de', count: 501 }]);
  expect((await glossary().counts.query(team.ref)).isRechecking).toBe(false);
});

test('a rejected term is not proposed again in any form, until it is brought back', async () => {
  await propose([candidate('Invoice'), candidate('live views')]);
  await decide('rejected', ...(await list('status=candidate')));
  const isKnown = await loadKnownTerms(db(), await projectId());
  expect(['INVOICE', 'invoices', 'Live View', 'invoice number', 'view'].filter(isKnown)).toEqual([
    'INVOICE',
    'invoices',
    'Live View',
  ]);

  const analysisId = randomUUID();
  expect(
    await propose(
      ['invoices', 'Live View', 'invoice number'].map((term) => candidate(term)),
      { analysisId },
    ),
  ).toEqual({ added: 1, known: 2 });
  await decide('candidate', ...(await list('status=rejected&search=invoice')));
  expect(await names('status=candidate')).toEqual(['Invoice', 'invoice number']);
  expect(await names(`status=candidate&analysis=${analysisId}`)).toEqual(['invoice number']);
});

test("evidence is merged across sources and refreshed, and neither changes people's edits nor is enforced", async () => {
  await client().push(SHOP);
  await propose([
    candidate('cart', { definition: 'A draft.\0', suggestions: { de: [{ text: 'Wagen', count: 2 }] } }),
  ]);
  const [{ id, isDrafted }] = await list('status=candidate');
  expect(isDrafted).toBe(true);
  await glossary().update.mutate({ ...team.ref, termId: id, definition: 'Ours.' });
  const inFiles = candidate('Cart', {
    sources: ['en.json'],
    definition: 'Another.',
    doNotTranslate: true,
    suggestions: { de: [{ text: 'Tasche', count: 5 }] },
  });
  await propose([inFiles]);
  await propose([{ ...inFiles, frequency: 10 }]);

  await decide('approved', { id });
  expect(await list('varied=true&language=de')).toMatchObject([
    {
      term: 'cart',
      definition: 'Ours.',
      isDrafted: false,
      doNotTranslate: false,
      evidence: {
        frequency: 13,
        sources: ['en.json', 'https://shop.example/'],
        suggestions: { de: [{ text: 'Tasche' }, { text: 'Wagen' }] },
      },
    },
  ]);
  expect(await flagged()).toEqual([]);
});

test('an edit or approval of a version that is no longer the stored one is refused', async () => {
  const { id, version } = await add({ term: 'cart', status: 'candidate', translations: german('Korb') });
  const at = { ...team.ref, termId: id, version };
  await team.admin.trpc.glossary.update.mutate({ ...at, translations: { fr: { approved: 'panier' } } });
  await expectRefusal(glossary().update.mutate({ ...at, definition: 'Mine.' }), 'changed_meanwhile');
  await expectRefusal(decide('approved', { id, version }), 'changed_meanwhile');
  expect(await glossary().get.query(at)).toMatchObject({
    status: 'candidate',
    definition: '',
    translations: { ...german('Korb'), fr: { approved: 'panier' } },
  });
});

test('a translator proposes and edits candidates, and decides nothing', async () => {
  await addMember(team.owner, team.organization, team.outsider, 'translator');
  const { create, update } = team.outsider.trpc.glossary;
  const term = await create.mutate({ ...team.ref, term: 'cart' });
  expect(await update.mutate({ ...team.ref, termId: term.id, definition: 'A basket.' })).toMatchObject({
    status: 'candidate',
    addedBy: 'outsider',
  });
  await expectRefusal(create.mutate({ ...team.ref, term: 'order', status: 'approved' }), 'forbidden');
});

test("duplicates, contradictions, another project's terms and a full glossary are refused", async () => {
  const own = await add({ term: 'Live View' });
  await expect(add({ term: ' live  view' })).rejects.toThrow('409 The glossary has "Live View" already');
  await expect(add({ term: 'cart', translations: german('Korb', 'Korb') })).rejects.toThrow(
    'both approved and prohibited',
  );
  await expect(add({ term: 'a\0b' })).rejects.toThrow('400');
  const other = await glossary().create.mutate({
    ...(await createTestProject(team.owner)).ref,
    term: 'cart',
  });
  await expectRefusal(decide('rejected', own, other), 'not_found');
  await expectRefusal(glossary().delete.mutate({ ...team.ref, termIds: [own.id, other.id] }), 'not_found');
  expect(await names('')).toEqual(['Live View']);

  const shared = { projectId: await projectId(), status: 'rejected' };
  await writeRows(
    db(),
    terms,
    Array.from({ length: MAX_TERMS - 1 }, (_, n) => ({ ...shared, term: `t${n}`, identity: `t${n}` })),
  );
  await expectRefusal(glossary().create.mutate({ ...team.ref, term: 'order' }), 'too_many_terms');
  expect(await propose([candidate('order')])).toEqual({ added: 0, known: 0 });
});

test('candidates are paged the best first, and terms are found by their translations', async () => {
  await propose([candidate('beta'), candidate('alpha'), candidate('omega', { score: 0.9 })]);
  const first = await client().send('GET', '/glossary?status=candidate&limit=2');
  expect(first.items.map(({ term }) => term)).toEqual(['omega', 'alpha']);
  expect(await names(`status=candidate&cursor=${first.nextCursor}`)).toEqual(['beta']);
  await expect(list('cursor=nonsense')).rejects.toThrow('400');

  await add({ term: 'cart', translations: german('Warenkorb', 'Einkaufswagen') });
  await add({ term: '100%', doNotTranslate: true });
  await add({ term: 'order' });
  expect(await names('search=WARENK')).toEqual(['cart']);
  expect(await names('search=wagen')).toEqual(['cart']);
  expect(await names('search=%25')).toEqual(['100%']);
  expect(await names('untranslated=true')).toEqual(['order']);
  expect(await names('untranslated=true&language=de-AT')).toEqual(['order']);
  expect(await names('untranslated=true&language=fr')).toEqual(['cart', 'order']);
});

test('an import does what its preview said, and keeps decisions but not guesses', async () => {
  await client().push(SHOP);
  await add({ term: 'checkout', translations: german('Kasse') });
  await propose([candidate('cart', { doNotTranslate: true }), candidate('hello')]);
  await decide('rejected', ...(await list('status=candidate&search=hello')));
  const file = {
    name: 'terms.csv',
    content: btoa('en;de\r\ncart;Wagen\r\ncheckout;Bezahlung\r\nhello;Moin\r\norder;Auftrag\r\n'),
  };

  const preview = await client().send('POST', '/glossary/import/preview', file);
  expect(preview).toMatchObject({
    added: { terms: ['order'] },
    changed: { terms: ['cart'] },
    kept: { terms: ['checkout'] },
    rejected: { terms: ['hello'] },
  });
  expect(await names('')).toEqual(['checkout']);
  expect(await client().send('POST', '/glossary/import', file)).toEqual(preview);
  expect(await list('search=cart')).toMatchObject([{ doNotTranslate: false, translations: german('Wagen') }]);
  expect(await flagged()).toEqual(['cart.title']);

  await client().send('POST', '/glossary/import', { ...file, existing: 'replace', status: 'candidate' });
  expect(await names('search=Bezahlung')).toEqual([]);
  await client().send('POST', '/glossary/import', { ...file, existing: 'replace' });
  expect(await names('search=Bezahlung')).toEqual(['checkout']);
  await expect(client().send('POST', '/glossary/import', { ...file, content: '' })).rejects.toThrow('400');
});

test.each(['csv', 'tbx'])('an export as %s is imported as it was', async (format) => {
  await client().push(SHOP);
  await add({
    term: 'cart',
    definition: 'Holds "items", for now.',
    translations: german('Körbchen', 'Wagen'),
  });
  await add({ term: 'C++', doNotTranslate: true, caseSensitive: true });
  const { name, content } = await client().send('GET', `/glossary/export?format=${format}`);
  const file = { name, content: Buffer.from(content).toString('base64') };
  expect((await client().send('POST', '/glossary/import/preview', file)).unchanged.count).toBe(2);

  await glossary().delete.mutate({ ...team.ref, termIds: (await list()).map(({ id }) => id) });
  await client().send('POST', '/glossary/import', file);
  expect(await list()).toMatchObject([
    { term: 'C++', doNotTranslate: true, caseSensitive: true },
    { term: 'cart', definition: 'Holds "items", for now.', translations: german('Körbchen', 'Wagen') },
  ]);
});
