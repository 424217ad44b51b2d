import { beforeEach, describe, expect, test } from 'vitest';
import { SHOP, stringsClient } from '../testing/sampleStrings.ts';
import { addMember } from '../testing/scenes.ts';
import { expectRefusal, setUpTeam } from '../testing/setUpTeam.ts';

const team = setUpTeam();
let strings, api;
beforeEach(async () => {
  strings = stringsClient(team.server, team);
  api = team.owner.trpc.translations;
  await strings.push(SHOP);
});

const at = async (name, language) => (await strings.find(name, language)).at;
const rowOf = async (name, language) => (await strings.find(name, language)).row;
const save = async (name, text, language) => api.save.mutate({ ...(await at(name, language)), text });

async function review(person, action, name, seen) {
  const item = seen ?? (await at(name));
  return (await person.trpc.translations.review.mutate({ ...item, action, selection: { items: [item] } }))
    .outcomes;
}

describe('saving', () => {
  test('is blocked by an error, and not by a warning', async () => {
    expect(await save('cart.greeting', 'Hallo!')).toMatchObject({
      status: 'blocked',
      findings: [{ rule: 'placeholder-mismatch' }],
    });
    expect((await rowOf('cart.greeting')).text).toBe('Hallo, {name}!');
    expect(await save('cart.checkout', 'Zur  Kasse')).toMatchObject({
      status: 'saved',
      row: { findings: [{ rule: 'whitespace' }] },
    });
  });

  test('the stored text with decomposed accents changes nothing, and composing them does', async () => {
    await save('cart.title', 'Körbchen'.normalize('NFD'));
    await save('cart.title', 'Körbchen');
    await review(team.admin, 'review', 'cart.title');
    const before = await rowOf('cart.title');
    expect(before).toMatchObject({ text: 'Körbchen', state: 'reviewed' });
    expect(await save('cart.title', 'Körbchen'.normalize('NFD'))).toMatchObject({ status: 'saved' });
    expect(await rowOf('cart.title')).toEqual(before);
  });

  test('by two people at once keeps both texts', async () => {
    const seen = await at('cart.checkout');
    const outcomes = await Promise.all([
      api.save.mutate({ ...seen, text: 'Zur Kasse' }),
      team.admin.trpc.translations.save.mutate({ ...seen, text: 'Jetzt bezahlen' }),
    ]);
    expect(outcomes.map(({ status }) => status).toSorted()).toEqual(['conflict', 'saved']);
    const { row, conflicts } = await api.get.query(seen);
    expect([row.text, conflicts[0].text].toSorted()).toEqual(['Jetzt bezahlen', 'Zur Kasse']);

    const resolved = await api.resolveConflict.mutate({
      ...seen,
      version: row.version,
      conflictId: conflicts[0].id,
      keep: 'conflicting',
    });
    expect(resolved.row).toMatchObject({ text: conflicts[0].text, hasConflict: false });
    expect((await api.history.query(seen)).items.map(({ text }) => text)).toContain(row.text);
  });

  test('for a source that changed meanwhile gives an outdated translation', async () => {
    const seen = await at('cart.checkout');
    await save('cart.checkout', 'Pay now', 'en');
    const { row } = await api.save.mutate({ ...seen, text: 'Zur Kasse', source: 'Go to checkout' });
    expect(row).toMatchObject({ source: 'Pay now', outdatedFrom: 'Go to checkout' });
  });

  test('a source text is not for translators', async () => {
    await addMember(team.owner, team.organization, team.outsider, 'translator');
    await expectRefusal(
      team.outsider.trpc.translations.save.mutate({ ...(await at('cart.title', 'en')), text: 'Bag' }),
      'forbidden',
    );
  });

  test('through REST refuses a broken text and a stale version', async () => {
    const path = `/translations/${(await at('cart.greeting')).keyId}/de`;
    await expect(strings.send('PUT', path, { text: 'Hallo!' })).rejects.toThrow(/400 .*leaves out \{name\}/);
    await expect(strings.send('PUT', path, { text: 'Hi, {name}!', version: 0 })).rejects.toThrow(
      /409 .*Both texts are kept/,
    );
    expect(await strings.send('PUT', path, { text: 'Moin, {name}!', origin: 'machine' })).toMatchObject({
      origin: 'machine',
      version: 2,
    });
  });
});

test('history tells who changed what and how, and restores it', async () => {
  await save('cart.title', 'Ihr Korb');
  await review(team.admin, 'approve', 'cart.title');
  const { items } = await api.history.query(await at('cart.title'));
  expect(items).toMatchObject([
    { subject: 'text', action: 'approved', authorName: 'admin' },
    { subject: 'text', action: 'written', text: 'Ihr Korb', origin: 'person', authorName: 'owner' },
    { subject: 'text', action: 'written', text: 'Ihr Warenkorb', origin: 'push', authorName: 'CI' },
    { subject: 'source', text: 'Your cart' },
  ]);
  const { row } = await api.restore.mutate({ ...(await at('cart.title')), changeId: items[2].id });
  expect(row).toMatchObject({ text: 'Ihr Warenkorb', state: 'draft' });
  await expectRefusal(
    api.restore.mutate({ ...(await at('cart.greeting')), changeId: items[2].id }),
    'not_found',
  );
});

describe('review', () => {
  test('goes from draft to reviewed to approved, and an edit starts it again', async () => {
    const states = [];
    for (const step of [
      () => review(team.admin, 'review', 'cart.title'),
      () => review(team.admin, 'approve', 'cart.title'),
      () => save('cart.title', 'Ihr Korb'),
    ]) {
      await step();
      states.push((await rowOf('cart.title')).state);
    }
    expect(states).toEqual(['reviewed', 'approved', 'draft']);
  });

  test('of a critical key needs a second, different approver, even for an earlier approval', async () => {
    await review(team.admin, 'approve', 'cart.title');
    await team.owner.trpc.keys.setCritical.mutate({
      ...team.ref,
      keyIds: [(await at('cart.title')).keyId],
      isCritical: true,
    });
    expect(await review(team.admin, 'approve', 'cart.title')).toEqual({ awaitingApprover: 1 });
    expect((await rowOf('cart.title')).state).toBe('reviewed');
    await review(team.developer, 'approve', 'cart.title');
    expect((await rowOf('cart.title')).state).toBe('approved');
  });

  test('passes over a text that the reviewer has not seen', async () => {
    const seen = await at('cart.title');
    await save('cart.title', 'Ihr Korb');
    expect(await review(team.admin, 'approve', 'cart.title', seen)).toEqual({ stale: 1 });
  });

  test('in bulk leaves out what is broken or missing', async () => {
    await strings.push({ broken: { en: 'Hi, {name}', de: 'Hallo' } });
    const { outcomes } = await api.review.mutate({
      ...team.ref,
      language: 'de',
      action: 'approve',
      selection: { filter: {} },
    });
    expect(outcomes).toEqual({ changed: 2, untranslated: 1, blocked: 1 });
  });
});

describe('a changed source', () => {
  test('outdates a translation from the text that it was written for, until that text returns', async () => {
    await save('cart.title', 'Your bag', 'en');
    await save('cart.title', 'Your basket', 'en');
    expect((await rowOf('cart.title')).outdatedFrom).toBe('Your cart');
    await save('cart.title', 'Your cart', 'en');
    expect((await rowOf('cart.title')).outdatedFrom).toBeNull();
  });

  test('is judged against its translations, which can be confirmed only if they still work', async () => {
    await review(team.admin, 'approve', 'cart.title');
    await save('cart.title', 'Your basket', 'en');
    await save('cart.greeting', 'Hello, {user}!', 'en');
    expect(await review(team.admin, 'confirm', 'cart.greeting')).toEqual({ blocked: 1 });
    await review(team.admin, 'confirm', 'cart.title');
    expect(await rowOf('cart.title')).toMatchObject({ outdatedFrom: null, state: 'draft' });
  });
});

test('a dismissed finding stays away until the text changes', async () => {
  await save('cart.checkout', 'Zur  Kasse');
  const row = await api.dismiss.mutate({ ...(await at('cart.checkout')), rule: 'whitespace' });
  expect(row).toMatchObject({ findings: [], dismissed: [{ rule: 'whitespace' }] });
  await strings.push({ 'cart.checkout': { texts: SHOP['cart.checkout'], context: { notes: ['A button'] } } });
  expect((await rowOf('cart.checkout')).findings).toEqual([]);
  expect((await save('cart.checkout', 'An die  Kasse')).row.findings).toHaveLength(1);
});

test('the odd one out among translations of one source is marked, and cleared when the others follow', async () => {
  const en = 'Save your changes';
  await strings.push({ a: { en, de: 'Änderungen speichern' }, b: { en, de: 'Änderungen speichern' } });
  await strings.push({ c: { en, de: 'Eingaben sichern' } });
  const marked = () => strings.names('language=de&finding=inconsistent-translation');
  expect(await marked()).toEqual(['c']);
  await save('a', 'Eingaben sichern');
  expect(await marked()).toEqual(['b']);
  await team.owner.trpc.keys.delete.mutate({ ...team.ref, keyIds: [(await at('b')).keyId] });
  expect(await marked()).toEqual([]);
});

test('anyone deletes their own comment', async () => {
  const { comments } = team.developer.trpc;
  await comments.add.mutate({ ...(await at('cart.title')), body: '<b>Formal?</b>' });
  const [comment] = await comments.list.query(await at('cart.title', 'en'));
  expect(comment).toMatchObject({ body: '<b>Formal?</b>', language: 'de', authorName: 'developer' });
  await comments.delete.mutate({ ...team.ref, id: comment.id });
  expect((await api.get.query(await at('cart.title'))).row.comments).toBe(0);
});
