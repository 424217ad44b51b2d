import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { findApertium } from '@localens/engine/translate/apertium';
import { describe, expect, it, vi } from 'vitest';
import { dropConnection, json, listener, refusal } from '../testing/listener.ts';
import { workstation } from '../testing/workstation.ts';
import { MessageFiles } from '../translation/messages/MessageFiles.ts';

const SKIP_APERTIUM = !process.env.CI && !(await findApertium());
const TRANSLATE = 'POST /api/v1/projects/acme/web/translate';
const REVIEW = 'POST /api/translate/review';
const LONG = 'one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen';

function project(files, settings = {}) {
  const config = { sourceLanguage: 'en', targetLanguages: ['de'], localesPath: './locales', ...settings };
  const station = workstation({ 'buildtranslator.json': config, ...files });
  const text = (path) => readFileSync(join(station.cwd, path), 'utf8');
  const read = (locale) => JSON.parse(text(`locales/${locale}.json`));
  const write = (path, content) => writeFileSync(join(station.cwd, path), content);
  const edit = (locale, texts) =>
    write(`locales/${locale}.json`, JSON.stringify({ ...read(locale), ...texts }, null, 2));
  return { ...station, text, read, write, edit, has: (path) => existsSync(join(station.cwd, path)) };
}

/** The project, with a server that puts "DE" before each text. `before` are its first answers on a route. */
async function connected(files, { settings, before = {}, hasModel = true } = {}) {
  const local = project(files, settings);
  const reply = (answer) => (response, body) => json(200, answer(body))(response);
  const engines = json(200, {
    default: hasModel ? 'model' : null,
    engines: [{ id: 'model', isAvailable: hasModel, reason: null, targetLocales: ['de', 'de-AT', 'fr'] }],
  });
  const answers = {
    translate: reply(({ items }) => ({
      status: 'done',
      engine: 'model',
      credits: items.length,
      results: items.map(({ source }) => ({
        text: source && `DE ${source.replace('{lost}', '')}`,
        from: 'engine',
      })),
    })),
    review: reply(({ translatedText }) => ({
      qualityScore: 70,
      issues: [{ originalSegment: 'two', issueType: 'other', explanation: 'English.', suggestedFix: 'zwei' }],
      polishedText: translatedText.replace('two', 'zwei').replace('{lost}', ''),
      wordsConsumed: 48,
    })),
  };
  const listing = 'GET /api/v1/projects/acme/web/translate/engines?sourceLocale=en&targetLocales=';
  const turns = (name) => [...(before[name] ?? []).map((answer) => answer ?? answers[name]), answers[name]];
  const server = await listener({
    'GET /api/v1/projects': json(200, { items: [{ organization: 'acme', slug: 'web' }] }),
    [`${listing}de-AT`]: engines,
    [`${listing}de`]: engines,
    [`${listing}de%2Cfr`]: engines,
    [`${TRANSLATE}/estimate`]: json(200, { engine: 'model', words: 3, fromMemory: 1, kept: 0, credits: 2 }),
    [TRANSLATE]: turns('translate'),
    [REVIEW]: turns('review'),
  });
  async function call(...args) {
    server.requests.length = 0;
    const result = await local.run([...args, '-f', 'json'], {
      LOCALENS_API_URL: server.url,
      LOCALENS_API_KEY: 'key',
    });
    const bodies = (wanted) =>
      server.requests.filter(({ route }) => route === wanted).map(({ body }) => body);
    const sent = bodies(TRANSLATE).flatMap(({ items }) => items.map(({ name }) => name));
    return { ...result, report: JSON.parse(result.stdout), sent, bodies, requests: server.requests.length };
  }
  return { ...local, call };
}

describe('run', () => {
  it('adopts what is there, fills what is missing or empty, and then sends nothing', async () => {
    const { call, read, text } = await connected(
      {
        'locales/en.json': { save: 'Save', hello: 'Hello {name}', bye: 'Bye', keep: 'Save', blank: '' },
        'locales/de.json': { save: 'Speichern', bye: '', old: 'Alt' },
      },
      { settings: { context: 'A shop', tone: 'Warm', glossary: { doNotTranslate: ['Acme'] } } },
    );
    const first = await call('run', '--ci');
    expect(first).toMatchObject({
      exitCode: 0,
      sent: expect.arrayContaining(['hello', 'bye']),
      report: { strays: 1 },
    });
    expect(first.bodies(TRANSLATE)[0]).toMatchObject({
      context: 'A shop',
      tone: 'Warm',
      glossary: [{ term: 'Acme' }],
    });
    expect(read('de')).toEqual({
      save: 'Speichern',
      hello: 'DE Hello {name}',
      bye: 'DE Bye',
      keep: 'Speichern',
      blank: '',
      old: 'Alt',
    });
    const lock = text('localens.lock');
    expect(await call('run', '--ci')).toMatchObject({ exitCode: 0, requests: 0 });
    expect(text('localens.lock')).toBe(lock);
    expect((await call('run', '--prune')).report).toMatchObject({ strays: 0, pruned: 1 });
    expect(read('de')).not.toHaveProperty('old');
  });

  it("translates machine text again when its source changes, and a person's only when asked", async () => {
    const { call, read, edit } = await connected({
      'locales/en.json': { own: 'Cart', both: 'Bag', machine: 'Pay', corrected: 'Ship' },
      'locales/de.json': { own: 'Korb', both: 'Tasche' },
    });
    await call('run');
    edit('de', { corrected: 'Senden', both: 'Deine Tasche' });
    edit('en', { own: 'Your cart', both: 'Your bag', machine: 'Pay now', corrected: 'Ship now' });
    const outdated = [{ key: 'own', file: 'locales/de.json', line: 2 }, { key: 'corrected' }];
    expect(await call('run', '--ci')).toMatchObject({ exitCode: 1, sent: ['machine'], report: { outdated } });
    expect(await call('run')).toMatchObject({ exitCode: 0, sent: [], report: { outdated } });

    const { report } = await call('run', '--force');
    expect(read('de')).toEqual({
      own: 'DE Your cart',
      both: 'Deine Tasche',
      machine: 'DE Pay now',
      corrected: 'DE Ship now',
    });
    expect(readFileSync(report.backup, 'utf8')).toContain('Korb');

    edit('en', { both: 'Your bag!' });
    await call('run', '--accept-outdated');
    expect((await call('run', '--retranslate')).sent).toEqual(['own', 'machine', 'corrected']);
    expect((await call('run', '--ci')).exitCode).toBe(0);
  });

  it('replaces pseudo text under a real engine, and never real text by pseudo', async () => {
    const { call, read, edit } = await connected({ 'locales/en.json': { pay: 'Pay' } });
    expect((await call('run', '--engine', 'pseudo')).requests).toBe(0);
    expect(read('de').pay).toMatch(/^Ƥāý/);
    expect((await call('run')).sent).toEqual(['pay']);
    edit('en', { pay: 'Pay now' });
    expect((await call('run', '--engine', 'pseudo')).report.outdated).toHaveLength(1);
    expect(read('de').pay).toBe('DE Pay');
  });

  it("keeps the config's pseudo engine out of a real language", async () => {
    const { run, read } = project({
      'localens.config.json': { engine: 'pseudo', targetLanguages: ['de', 'en-XA'] },
      'locales/en.json': { pay: 'Pay', cart: 'Cart' },
      'locales/de.json': { pay: 'Zahlen' },
    });
    expect((await run(['run'])).stdout).toContain('No pseudo text was put beside');
    expect([read('de'), read('en-XA')].map(Object.keys)).toEqual([['pay'], ['pay', 'cart']]);
  });

  it('keeps it out of translated documents too, and counts their sentences apart', async () => {
    const { run, has, write } = project({
      'localens.config.json': { engine: 'pseudo', markdownPath: 'docs', targetLanguages: ['de', 'en-XA'] },
      'locales/en.json': { pay: 'Pay' },
      'docs/en/a.md': 'Pay now.\n',
      'docs/en/b.md': 'Open the cart.\n',
      'docs/de/a.md': 'Jetzt zahlen.\n',
    });
    expect((await run(['run'])).stdout).toMatch(
      /Translated 2 strings and 2 sentences.*No pseudo text was put/s,
    );
    expect([has('docs/de/b.md'), has('docs/en-XA/b.md')]).toEqual([false, true]);

    write('docs/en/c.md', 'Leave the shop.\n');
    expect((await run(['run', '--dry-run'])).stdout).toMatch(/Sentences.*Would translate 1 sentence /s);
    expect((await run(['run', '--to', 'de'])).stdout).toContain('Do not ship it');
    expect(has('docs/de/b.md')).toBe(true);
  });

  it('leaves a broken reply untranslated, and tries it again', async () => {
    const { call, read } = await connected({ 'locales/en.json': { ok: 'Fine', bad: 'Hello {lost}' } });
    expect(await call('run', '--ci')).toMatchObject({
      exitCode: 1,
      report: { failed: [{ key: 'bad', locale: 'de' }] },
    });
    expect(read('de')).toEqual({ ok: 'DE Fine' });
    expect((await call('run')).sent).toEqual(['bad']);
  });

  it('waits as told, asks again after a lost connection, and keeps what came before a 402', async () => {
    const en = Object.fromEntries(Array.from({ length: 60 }, (_, at) => [`k${at}`, `Text ${at}`]));
    const limited = refusal(429, 'rate_limited', 'Slow down.', { 'retry-after': '7' });
    const broke = refusal(402, 'out_of_credits', 'There are too few credits.');
    const { call, read } = await connected(
      { 'locales/en.json': en },
      {
        before: { translate: [limited, dropConnection, json(200, { status: 'working' }), undefined, broke] },
      },
    );
    const { exitCode, waits, stderr, report } = await call('run');
    expect([exitCode, report.error.code]).toEqual([2, 'out_of_credits']);
    expect(waits).toContain(7000);
    expect(stderr).toContain('too few credits');
    expect([10, 50]).toContain(report.languages[0].translated);
    expect(Object.keys(read('de'))).toHaveLength(report.languages[0].translated);
  });

  it('labels both texts rightly after a crash between the lock and the file', async () => {
    const { call, edit, text, write, read } = await connected({ 'locales/en.json': { pay: 'Pay' } });
    await call('run');
    edit('en', { pay: 'Pay now' });
    let lock;
    vi.spyOn(MessageFiles.prototype, 'writeFiles').mockImplementationOnce(async () => {
      lock = text('localens.lock');
      throw new Error('killed');
    });
    await call('run');
    vi.restoreAllMocks();
    write('localens.lock', lock);
    expect((await call('run')).sent).toEqual(['pay']);

    write('localens.lock', lock);
    expect((await call('run')).sent).toEqual([]);
    edit('en', { pay: 'Pay later' });
    await call('run');
    expect(read('de').pay).toBe('DE Pay later');
  });

  it('estimates with or without a server, and writes nothing', async () => {
    const { call, run, has } = await connected({
      'locales/en.json': { a: 'Hello {name}', b: 'Pay <b>now</b>' },
    });
    expect((await call('run', '--dry-run')).report.languages).toMatchObject([
      { strings: 2, words: 3, credits: 2 },
    ]);
    expect((await run(['run', '--dry-run'])).stdout).toContain('2 strings (3 words), for at most 3 credits');
    expect(['localens.lock', 'locales/de.json'].filter(has)).toEqual([]);
  });

  it.each([
    [[], {}, /No engine is chosen.*model.*deepl.*apertium.*pseudo/s],
    [['-e', 'deepl'], {}, /not signed in/],
    [['-e', 'pseudo', '--to', 'german'], {}, /"german" is no language code/],
    [['-e', 'pseudo'], { 'localens.lock': 'version 1\nrubbish' }, /localens.lock:2 is damaged/],
    [['-e', 'pseudo'], { 'locales/de.json': '{"a": ' }, /de.json:1.*cannot be loaded/],
  ])('refuses %j with %j', async (args, files, message) => {
    const { run } = project({ 'locales/en.json': { a: 'Pay' }, ...files });
    expect(await run(['run', ...args])).toMatchObject({
      exitCode: 2,
      stderr: expect.stringMatching(message),
    });
  });

  it('gives a new language its own plural forms, and leaves an overlay to its base', async () => {
    const { run, read } = project({
      'package.json': { dependencies: { i18next: '25' } },
      'locales/en.json': {
        color: 'Color',
        pay: 'Pay',
        item_one: '{{count}} item',
        item_other: '{{count}} items',
      },
      'locales/en-GB.json': { color: 'Colour' },
    });
    await run(['run', '-e', 'pseudo', '--to', 'pl,ja', '--locale', 'en-GB']);
    expect(Object.keys(read('pl')).toSorted()).toEqual([
      'color',
      'item_few',
      'item_many',
      'item_one',
      'item_other',
      'pay',
    ]);
    expect(Object.keys(read('ja'))).toEqual(['color', 'pay', 'item_other']);
    expect(read('pl').item_few).toContain('{{count}}');
    expect(read('en-GB')).toEqual({ color: 'Colour' });
  });

  it('leaves an overlay thin after replacing its outdated text', async () => {
    const { call, read, edit } = await connected(
      {
        'package.json': { dependencies: { i18next: '25' } },
        'locales/en.json': { month: 'January', a: 'Pay', b: 'Cart' },
        'locales/de.json': { month: 'Januar', a: 'Zahlen', b: 'Korb' },
        'locales/de-AT.json': { month: 'Jänner' },
      },
      { settings: { targetLanguages: ['de-AT'] } },
    );
    await call('run');
    edit('en', { month: 'In January' });
    await call('run', '--force');
    expect((await call('run')).sent).toEqual([]);
    expect(read('de-AT')).toEqual({ month: 'DE In January' });
  });

  it('translates each app of a workspace, with a lock in its folder', async () => {
    const app = (name) => ({
      [`apps/${name}/package.json`]: { name, dependencies: { 'next-intl': '4' } },
      [`apps/${name}/messages/en.json`]: { pay: 'Pay' },
    });
    const { run, cwd } = workstation({
      'package.json': { workspaces: ['apps/*'] },
      ...app('shop'),
      ...app('admin'),
    });
    expect((await run(['run', '-e', 'pseudo', '--to', 'de'])).stdout).toContain('Translated 2 strings');
    expect(existsSync(join(cwd, 'apps/admin/localens.lock'))).toBe(true);
    expect((await run(['run', '-e', 'pseudo', '-d', 'apps/shop'])).stdout).toContain('Nothing to translate.');
  });

  it('translates ARB, and Markdown where there are no locale files', async () => {
    const arb = project({
      'locales/app_en.arb': { '@@locale': 'en', hi: 'Hi {name}', '@hi': { placeholders: { name: {} } } },
    });
    await arb.run(['run', '-e', 'pseudo']);
    expect(JSON.parse(arb.text('locales/app_de.arb'))).toEqual({
      '@@locale': 'de',
      hi: expect.stringMatching(/^Ĥī+ \{name\}$/),
    });

    const docs = project(
      { 'docs/en/a.md': '# Hi\n\nRun `ls`.\n' },
      { markdownPath: './docs', aiReviewer: true },
    );
    expect((await docs.run(['run', '-e', 'pseudo', '--ci'])).exitCode).toBe(0);
    expect(docs.text('docs/de/a.md')).toMatch(/^# Ĥī+\n\nŔūñ+ `ls`\.\n$/);
    expect((await docs.run(['run', '-e', 'pseudo'])).stdout).toContain('Nothing to translate.');
  });

  it.skipIf(SKIP_APERTIUM)('translates into Spanish with Apertium', { timeout: 30_000 }, async () => {
    const en = { hi: 'The house of {name}', dogs: '{count, plural, one {# dog} other {# dogs}}' };
    const { run, read } = project({ 'locales/en.json': en }, { targetLanguages: ['es'] });
    expect((await run(['run', '-e', 'apertium', '--ci'])).exitCode).toBe(0);
    expect(read('es')).toEqual({
      hi: 'La casa de {name}',
      dogs: expect.stringMatching(/one \{# perro\}.*other \{# perros\}/),
    });
  });
});

describe('review', () => {
  const files = {
    'locales/en.json': { old: `${LONG} old`, short: LONG, fresh: `${LONG} new` },
    'locales/de.json': { old: `${LONG} alt`, short: LONG },
  };
  const keysOf = ({ bodies }) =>
    bodies(REVIEW)
      .map(({ targetLang, key }) => `${targetLang} ${key}`)
      .toSorted();

  it('covers the delta after a run and all long texts by itself, but no excluded language', async () => {
    const settings = { targetLanguages: ['de', 'fr'], aiReviewer: true, aiReviewerExclude: ['French'] };
    const { call, read, edit } = await connected(files, { settings });
    const delta = await call('run');
    expect(keysOf(delta)).toEqual(['de fresh']);
    expect(delta.report.review).toMatchObject({
      skipped: ['fr'],
      languages: [{ score: 70, polished: 1, credits: 48 }],
    });
    expect(read('de').fresh).toContain('one zwei three');

    expect(await call('review', '--dry-run')).toMatchObject({
      requests: 0,
      report: { languages: [{ texts: 2, credits: 99 }] },
    });
    expect(keysOf(await call('review'))).toEqual(['de fresh', 'de old']);
    expect(read('de')).toMatchObject({ old: expect.stringContaining('zwei'), short: LONG });
    expect(read('en')).toEqual(files['locales/en.json']);

    edit('en', { old: 'Old', fresh: 'New' });
    expect((await call('run', '--to', 'de')).sent).toEqual(['fresh']);
  });

  it('writes no polish that breaks a message', async () => {
    const texts = { a: `${LONG} more {lost}` };
    const { call, read } = await connected({ 'locales/en.json': texts, 'locales/de.json': texts });
    expect(await call('review', '--ci')).toMatchObject({ exitCode: 1, report: { failed: [{ key: 'a' }] } });
    expect(read('de')).toEqual(texts);
  });

  it('polishes a whole document, however short', async () => {
    const { call, text } = await connected(
      { 'docs/en/a.md': 'Buy two.\n' },
      { settings: { markdownPath: 'docs' } },
    );
    expect((await call('run', '--review')).bodies(REVIEW)).toMatchObject([
      { sourceType: 'markdown', originalText: 'Buy two.\n' },
    ]);
    await call('run');
    expect(text('docs/de/a.md')).toBe('DE Buy zwei.\n');
  });

  it('keeps what was polished before a 402', async () => {
    const review = [undefined, refusal(402, 'out_of_credits', 'There are too few credits.')];
    const { call, text } = await connected(
      { ...files, 'locales/de.json': files['locales/en.json'] },
      { before: { review } },
    );
    expect(await call('review')).toMatchObject({
      exitCode: 2,
      report: { error: { code: 'out_of_credits' } },
    });
    expect(text('locales/de.json').match(/zwei/g)).toHaveLength(1);
  });

  it('translates nothing if the server has no model to review with', async () => {
    const review = [refusal(409, 'no_model', 'Connect a model.')];
    const { call } = await connected(files, { hasModel: false, before: { review } });
    expect(await call('run', '--review', '-e', 'model')).toMatchObject({
      exitCode: 2,
      sent: [],
      stderr: expect.stringContaining('Connect a model.'),
    });
  });
});
