import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { findApertium } from '@localens/engine/translate/apertium';
import { describe, expect, it, vi } from 'vitest';
import { dropConnection, json, refusal } from '../testing/listener.ts';
import { connected, project, TRANSLATE } from '../testing/translatedProject.ts';
import { workstation } from '../testing/workstation.ts';
import { MessageFiles } from '../translation/messages/MessageFiles.ts';

const SKIP_APERTIUM = !process.env.CI && !(await findApertium());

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

  it('counts a reused text as left if its file cannot take it', async () => {
    const { call } = await connected({
      'locales/en/shop.json': { save: 'Save', cart: { save: 'Save' } },
      'locales/de/shop.json': { save: 'Speichern', cart: 'Korb' },
      'locales/en/help.json': { title: 'Help' },
      'locales/de/help.json': { title: 'Hilfe' },
    });
    expect((await call('run')).report).toMatchObject({
      languages: [{ strings: 1, translated: 0, reused: 0 }],
      failed: [{ key: 'shop:cart.save', problems: [expect.stringMatching(/^It cannot be written/)] }],
    });
  });

  it('gives no advice on reports when a batch is too large', async () => {
    const translate = [refusal(413, 'payload_too_large', 'Send fewer texts.')];
    const { call } = await connected({ 'locales/en.json': { pay: 'Pay' } }, { before: { translate } });
    const { stderr } = await call('run');
    expect(stderr).toContain('Send fewer texts.');
    expect(stderr).not.toContain('report');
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
