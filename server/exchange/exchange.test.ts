import { EXPORT_FORMATS, MAX_IMPORT_BYTES } from '@localens/engine/exchange';
import { sql } from 'drizzle-orm';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { SHOP, stringsClient } from '../testing/sampleStrings.ts';
import { addMember, createTestProject } from '../testing/scenes.ts';
import { expectRefusal, setUpTeam } from '../testing/setUpTeam.ts';

const team = setUpTeam();
let strings;
beforeEach(() => void (strings = stringsClient(team.server, team)));

const encode = (files) =>
  Object.entries(files).map(([name, text]) => ({ name, content: Buffer.from(text).toString('base64') }));
const request = (files, options) => ({ ...team.ref, files: encode(files), ...options });
const preview = (files, options = {}) =>
  team.owner.trpc.exchange.previewImport.mutate(request(files, options));
const apply = (files, options = {}, person = team.owner) =>
  person.trpc.exchange.applyImport.mutate(request(files, options));
async function applyAsPreviewed(files, options = {}) {
  const { asOf: _asOf, ...previewed } = await preview(files, options);
  const result = await apply(files, options);
  expect({ ...previewed, asOf: result.asOf }).toEqual(result);
  return result;
}
const exported = async (options) => {
  const { files } = await team.owner.trpc.exchange.export.mutate({ ...team.ref, ...options });
  return Object.fromEntries(files.map(({ name, content }) => [name, content]));
};
const textsOf = async (language = 'de') =>
  Object.fromEntries((await strings.list(`language=${language}`)).map(({ name, text }) => [name, text]));
const inLanguage = ({ languages }, code = 'de') => languages.find((it) => it.code === code);
const everything = async () => [
  await strings.send('GET', '/strings'),
  await strings.send('GET', '/languages'),
];
const xliff = (id, source, target, state = 'translated') =>
  `<xliff version="1.2"><file source-language="en" target-language="de"><body><trans-unit id="${id}"><source>${source}</source><target state="${state}">${target}</target></trans-unit></body></file></xliff>`;

describe('an import into a project', () => {
  beforeEach(() => strings.push(SHOP));
  const table = {
    'a.csv':
      'key,de,fr\ncart.title,Korb,Panier\ncart.greeting,"Hallo, {name}!",\ncart.checkout,Zur {kasse},\ngone,Weg,',
  };

  test('is previewed without a change', async () => {
    const before = await everything();
    const result = await preview(table, { existing: 'replace' });
    expect(inLanguage(result)).toMatchObject({
      added: { count: 1 },
      changed: {
        items: [{ key: 'cart.title', before: 'Ihr Warenkorb', after: 'Korb', file: 'a.csv', line: 2 }],
      },
      broken: { items: [{ key: 'cart.checkout', errors: [{ rule: 'placeholder-mismatch' }] }] },
      unchanged: 1,
      reasons: { unknown_key: 1 },
    });
    expect(inLanguage(result, 'fr').reasons).toEqual({ unknown_language: 1 });
    expect(await everything()).toEqual(before);
  });

  test('is previewed while a writer has the project, and sees nothing of its unfinished work', async () => {
    await team.server.services.db.transaction(async (writer) => {
      // This mode leaves only plain reading to others.
      await writer.execute(
        sql`lock projects, languages, keys, translations, changes, tallies in exclusive mode`,
      );
      const { keyId } = (await strings.find('cart.title')).row;
      await writer.execute(sql`update translations set text = 'Korb' where key_id = ${keyId}`);
      const result = await preview(table, { existing: 'replace', addKeys: true, addLanguages: true });
      expect(inLanguage(result).changed.items).toMatchObject([{ before: 'Ihr Warenkorb' }]);
      expect(inLanguage(result, 'fr').added.count).toBe(1);
    });
  });

  test('keeps existing translations, and stores a broken text with its findings and origin', async () => {
    await apply(table);
    expect(await textsOf()).toMatchObject({ 'cart.title': 'Ihr Warenkorb', 'cart.checkout': 'Zur {kasse}' });
    const { row, at } = await strings.find('cart.checkout');
    expect(row.findings).toContainEqual(expect.objectContaining({ rule: 'placeholder-mismatch' }));
    expect((await team.owner.trpc.translations.history.query(at)).items[0]).toMatchObject({
      origin: 'import',
      authorName: 'owner',
    });
  });

  test('erases nothing with an empty text', async () => {
    await apply(
      { 'a.csv': 'key,en,de\ncart.title,Your cart,\ncart.greeting,, ', 'de.json': '{"cart.title": ""}' },
      { existing: 'replace', updateSources: true },
    );
    expect(await textsOf()).toMatchObject({
      'cart.title': 'Ihr Warenkorb',
      'cart.greeting': 'Hallo, {name}!',
    });
  });

  test('keeps an edit made since the preview, and the imported text beside it', async () => {
    const { asOf } = await preview(table, { existing: 'replace' });
    const { at } = await strings.find('cart.title');
    await team.admin.trpc.translations.save.mutate({ ...at, text: 'Einkaufswagen' });
    const result = await apply(table, { existing: 'replace', asOf });
    expect(inLanguage(result).reasons.changed_meanwhile).toBe(1);
    expect(await textsOf()).toMatchObject({ 'cart.title': 'Einkaufswagen', 'cart.checkout': 'Zur {kasse}' });
    expect((await team.owner.trpc.translations.get.query(at)).conflicts).toMatchObject([{ text: 'Korb' }]);
  });

  test('marks a translation of an older source as outdated, and leaves the source', async () => {
    await apply({ 'a.xlf': xliff('cart.checkout', 'Pay', 'Zahlen', 'final') }, { takeStates: true });
    expect((await strings.find('cart.checkout')).row).toMatchObject({
      source: 'Go to checkout',
      outdatedFrom: 'Pay',
      state: 'draft',
    });
  });

  test('replaces source texts when asked, and then only what is outdated', async () => {
    expect(
      (await applyAsPreviewed({ 'en.json': '{"cart": {"title": "Your bag"}}' }, { updateSources: true }))
        .outdated,
    ).toBe(1);
    await apply(
      { 'de.json': '{"cart.title": "Tasche", "cart.greeting": "Hi {name}"}' },
      { existing: 'replace-outdated' },
    );
    expect(await textsOf()).toMatchObject({ 'cart.title': 'Tasche', 'cart.greeting': 'Hallo, {name}!' });
  });

  test('restores inline codes, or skips the text', async () => {
    const file = (source) => ({ 'a.xlf': xliff('cart.greeting', source, 'Hi, <x id="1"/>!') });
    expect(inLanguage(await preview(file('Hey <x id="1"/>'))).reasons).toEqual({ unknown_codes: 1 });
    await apply(file('Hello, <x id="1"/>!'), { existing: 'replace' });
    expect((await strings.find('cart.greeting')).row).toMatchObject({
      text: 'Hi, {name}!',
      outdatedFrom: null,
    });
  });

  test('takes neither of two texts for one key, nor one for a deleted key', async () => {
    await team.owner.trpc.keys.delete.mutate({
      ...team.ref,
      keyIds: [(await strings.find('cart.title')).row.keyId],
    });
    const result = await apply(
      { 'a.csv': 'key,en,de\ncart.checkout,,A\ncart.checkout,,B\ncart.title,Cart,Korb' },
      { addKeys: true },
    );
    expect(inLanguage(result).reasons).toEqual({ duplicate: 2, deleted_key: 1 });
  });

  test('adds keys and languages when asked, where they fit', async () => {
    const result = await applyAsPreviewed(
      { 'a.csv': 'key,en,fr\ncart.new,New,Neuf\ncart,Cart,Panier\nlone,,Seul' },
      { addKeys: true, addLanguages: true },
    );
    expect(inLanguage(result, 'fr')).toMatchObject({
      isNew: true,
      reasons: { key_in_the_way: 1, no_source: 1 },
    });
    expect(JSON.parse((await exported({ format: 'json' }))['fr.json'])).toEqual({ cart: { new: 'Neuf' } });
  });

  test("approves only on request, and never as a critical key's second approver", async () => {
    const file = { 'a.xlf': xliff('cart.checkout', 'Go to checkout', 'Zur Kasse', 'final') };
    const stateNow = async () => (await strings.find('cart.checkout')).row.state;
    await apply(file);
    expect(await stateNow()).toBe('draft');
    const keyIds = [(await strings.find('cart.checkout')).row.keyId];
    await team.owner.trpc.keys.setCritical.mutate({ ...team.ref, keyIds, isCritical: true });
    await apply(file, { takeStates: true });
    expect((await applyAsPreviewed(file, { takeStates: true })).states.awaitingApprover).toBe(1);
    await expect(strings.send('POST', '/import', request(file, { takeStates: true }))).rejects.toThrow('403');
    expect(await stateNow()).toBe('reviewed');
    await apply(file, { takeStates: true }, team.admin);
    expect(await stateNow()).toBe('approved');
  });

  test.for(['addKeys', 'addLanguages', 'updateSources'])('refuses %s to a reviewer', async (option) => {
    await addMember(team.owner, team.organization, team.outsider, 'reviewer');
    await expectRefusal(apply(table, { [option]: true }, team.outsider), 'forbidden');
  });

  test('changes nothing if one file is broken', async () => {
    const before = await everything();
    await expect(apply({ ...table, 'b.csv': 'key,de\na,"b' })).rejects.toThrow(
      'b.csv, line 2: A quotation mark',
    );
    expect(await everything()).toEqual(before);
  });

  test('changes nothing if its last write fails', async () => {
    const { db } = team.server.services;
    const before = await everything();
    await db.execute(sql`alter table changes add constraint refuses_test check (text <> 'Panier') not valid`);
    await expectRefusal(apply(table, { addLanguages: true }), 'internal');
    await db.execute(sql`alter table changes drop constraint refuses_test`);
    expect(await everything()).toEqual(before);
  });

  test('refuses a module that nests past what the parser can take, and reads the next', async () => {
    const { files } = await preview({
      'de.ts': `export default { a: ${'!'.repeat(200_000)}1 }`,
      'de.js': 'export default { a: "b" }',
    });
    expect(files).toMatchObject([{ problem: { code: 'too_deep' } }, { keys: 1 }]);
  });

  test('reads a large import in a thread, to the same result', async () => {
    const files = {
      'a.csv': Buffer.from('key,de\ncart.checkout,Für später', 'latin1'),
      'b.csv': 'key,de\na,"b',
    };
    const module = (padding) => ({
      'de.js': `export default { "cart.title": "Korb" }${' '.repeat(padding)}`,
    });
    const thread = vi.spyOn(team.server.services, 'readUploadInThread');
    expect(await preview({ ...files, ...module(300_000) })).toEqual(
      await preview({ ...files, ...module(0) }),
    );
    expect(thread).toHaveBeenCalledOnce();
    thread.mockRestore();
  });

  test('goes by a guessed code page only after a preview', async () => {
    const file = { 'a.csv': Buffer.from('key,de\ncart.checkout,Für später', 'latin1') };
    await expect(apply(file)).rejects.toThrow('may be windows-1252');
    await apply(file, { asOf: (await preview(file)).asOf });
    expect((await textsOf())['cart.checkout']).toBe('Für später');
  });

  test("reaches no other organization's keys", async () => {
    const other = stringsClient(team.server, await createTestProject(team.outsider));
    await other.push({ secret: { en: 'Secret', de: 'Geheim' } });
    expect(
      inLanguage(await apply({ 'de.json': '{"secret": "Offen"}' }, { existing: 'replace' })).reasons,
    ).toEqual({ unknown_key: 1 });
    expect((await exported({ format: 'csv' }))['web.csv']).not.toContain('Geheim');
  });

  test('may be large, for someone who is signed in, up to a limit', async () => {
    const body = request({
      'a.csv': `key,de\ncart.title,Korb${'\n'.repeat(1000)}`,
      'de.json': `{"a": "b"${' '.repeat(2 ** 20)}}`,
    });
    const send = async (name, cookie) =>
      (await team.server.send('POST', `/api/trpc/${name}`, { body, headers: { cookie } })).status;
    expect(await send('exchange.previewImport', team.owner.cookie)).toBe(200);
    expect(await send('exchange.previewImport', '')).toBe(413);
    expect(await send('exchange.previewImport,keys.create?batch=1', team.owner.cookie)).toBe(413);
    await expectRefusal(preview({ 'a.csv': Buffer.alloc(MAX_IMPORT_BYTES + 1, 'a') }), 'payload_too_large');
  });
});

describe('a first import', () => {
  test('sets the source language and the syntax, and completes plurals', async () => {
    const result = await applyAsPreviewed({
      'pl.json': '{"item_one": "{{count}} rzecz", "item_few": "{{count}} rzeczy"}',
      'en.json': '{"item_one": "{{count}} item", "item_other": "{{count}} items", "days": ["Mo"]}',
    });
    expect(result).toMatchObject({ sourceLanguage: 'en', syntax: 'i18next', keysAdded: 3 });
    expect(await textsOf('pl')).toMatchObject({
      item_one: '{{count}} rzecz',
      item_few: '{{count}} rzeczy',
      item_many: null,
    });
  });

  test("is followed by one whose preview knows a new language's plural forms, new keys and states", async () => {
    await apply({
      'en.json': '{"item_one": "{{count}} item", "item_other": "{{count}} items", "a": "Save it"}',
    });
    const result = await applyAsPreviewed(
      {
        'pl.json': '{"item_few": "{{count}} rzeczy", "item_many": "{{n}} rzeczy", "a": "Zapisz"}',
        'b.xlf': xliff('b', 'Save it', 'Speichern', 'final'),
      },
      { addLanguages: true, addKeys: true, takeStates: true },
    );
    expect(inLanguage(result, 'pl')).toMatchObject({ added: { count: 3 }, broken: { count: 1 } });
    expect(result).toMatchObject({ keysAdded: 1, states: { taken: 1 } });
  });

  test('takes the source language that is chosen, and source texts from msgid', async () => {
    await apply({ 'de.po': '#. A button\nmsgid "Oui"\nmsgstr "Ja"\n' }, { sourceLanguage: 'fr' });
    expect(await exported({ format: 'csv' })).toEqual({
      'web.csv': '\uFEFFkey,fr (source),de,description\r\nOui,Oui,Ja,A button\r\n',
    });
  });
});

describe('an export', () => {
  const AWKWARD = {
    nested: { namespace: 'shop', path: ['a', 'b'], texts: { en: '=SUM(A1)', de: "'=SUM(A1)" } },
    flat: { namespace: 'shop', path: ['a.b'], texts: { en: ' Two\r\nlines ', de: ' Zwei\r\nZeilen ' } },
    twin: { namespace: 'x,{y}', path: ['a', 'b'], texts: { en: '<b>&amp;</b>', de: '@ "alle"' } },
    odd: { namespace: '', path: ['a', 'b'], texts: { en: 'Plain', de: 'Schlicht' } },
    proto: { namespace: '', path: ['__proto__'], texts: { en: 'Open' } },
  };

  test.for(EXPORT_FORMATS)('as %s imports back without a change', async (format) => {
    const { flat: _flat, ...withoutTwin } = AWKWARD;
    await strings.push(['json-flat', 'arb', 'po'].includes(format) ? withoutTwin : AWKWARD);
    const before = await everything();
    const result = await apply(await exported({ format }), {
      existing: 'replace',
      addKeys: true,
      updateSources: true,
    });
    expect(inLanguage(result).skipped.items).toEqual([]);
    expect(inLanguage(result).unchanged).toBeGreaterThanOrEqual(3);
    expect(await everything()).toEqual(before);
  });

  test.for(['csv', 'xliff-1.2', 'xliff-2.0', 'json'])('as %s makes an equal project', async (format) => {
    await strings.push(AWKWARD);
    const files = await exported({ format });
    Object.assign(team, await createTestProject(team.owner));
    await apply(files);
    expect(await exported({ format })).toEqual(files);
  });

  test('is filtered by language, namespace and state', async () => {
    await strings.push(AWKWARD);
    const csv = async (filter) => (await exported({ format: 'csv', ...filter }))['web.csv'];
    expect(await csv({ states: ['untranslated'] })).toBe('\uFEFFkey,en (source),de\r\n__proto__,Open,\r\n');
    expect(await csv({ states: ['approved', 'outdated'] })).toBeUndefined();
    const filter = { format: 'json', languages: ['de'], namespaces: ['x,{y}'] };
    expect(Object.keys(await exported(filter))).toEqual(['de/x%2C%7By%7D.json']);
    expect(await team.owner.trpc.exchange.previewExport.mutate({ ...team.ref, ...filter })).toMatchObject({
      keys: 1,
      texts: 1,
    });
  });
});

describe('decomposed accents', () => {
  const MENU = { 'menü.größe': { en: 'Café size', de: 'Größe wählen' }, 'menü.tür': { en: 'Café door' } };
  const ALL = { existing: 'replace', updateSources: true, addKeys: true };
  const decomposed = (files) =>
    Object.fromEntries(Object.entries(files).map(([name, text]) => [name, text.normalize('NFD')]));

  test.for([
    { 'a.csv': 'key,en,de\nmenü.größe,Café size,Größe wählen\nmenü.tür,Café door,Tür\nmenü.süß,Purée,Püree' },
    { 'a.xlf': xliff('menü.tür', 'Café door', 'Tür') },
    { 'a.xlf': xliff('menü.größe', 'Café size', 'Größe wählen') },
    { 'de.json': '{"menü": {"größe": "Größe wählen"}}', 'en.json': '{"menü": {"tür": "Café door"}}' },
  ])('are imported as the composed ones are: %j', async (files) => {
    await strings.push(MENU);
    expect(await preview(decomposed(files), ALL)).toEqual(await preview(files, ALL));
  });

  test('in the project are found by a composed file, and stay', async () => {
    const stored = JSON.parse(JSON.stringify(MENU).normalize('NFD'));
    await strings.push(stored);
    const before = await everything();
    const result = await apply({ 'a.csv': 'key,en,de\nmenü.größe,Café size,Größe wählen' }, ALL);
    expect([result.keysAdded, inLanguage(result).unchanged]).toEqual([0, 1]);
    expect(await everything()).toEqual(before);
  });

  test('tell apart two keys of a project that has both spellings', async () => {
    const [composed, apart] = ['tür', 'tür'.normalize('NFD')];
    await apply({ 'en.json': JSON.stringify({ [composed]: 'Door', [apart]: 'Gate' }) });
    await apply({ 'a.csv': `key,de\n${composed},Eingang\n${apart},Tor` }, { addLanguages: true });
    expect(await textsOf()).toEqual({ [composed]: 'Eingang', [apart]: 'Tor' });
  });

  test("stay in an app's file, as do letters that composing would replace", async () => {
    // Unicode composes neither the Hindi letter nor the Japanese variant of a name's character.
    const [apart, special] = ['Tür'.normalize('NFD'), '\u095B \uFA19'];
    await apply({ 'de.json': JSON.stringify({ [apart]: apart }), 'a.csv': `key,de\nb,${special}` });
    expect(await textsOf()).toEqual({ [apart]: apart, b: special });
  });
});
