import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseMarked, printMarked } from '@localens/engine/translate';
import { HtmlRenderer, Parser } from 'commonmark';
import { tests as examples } from 'commonmark-spec';
import { describe, expect, test } from 'vitest';
import { temporaryFolder } from '../testing/temporaryFolder.ts';
import { workstation } from '../testing/workstation.ts';
import { planMarkdown, readMarkdownPairs } from './index.ts';

const CACHE = '.localens-md-cache.json';
const shout = (text) =>
  printMarked(parseMarked(text).map((it) => (typeof it === 'string' ? it.toUpperCase() : it)));

function site(files) {
  const root = temporaryFolder(
    Object.fromEntries(Object.entries(files).map(([path, text]) => [`docs/${path}`, text])),
  );
  const options = { root, markdownPath: 'docs', sourceLocale: 'en', targetLocales: ['es'] };
  const at = (path) => join(root, 'docs', path);
  const read = (path) => readFileSync(at(path), 'utf8');
  function edit(path, from, to) {
    expect(read(path)).toContain(from);
    writeFileSync(at(path), read(path).replace(from, to));
  }
  async function run({ engine = 'model', translate = shout, ...flags } = {}) {
    const { locales, notices } = await planMarkdown({ ...options, ...flags, engine });
    const sent = locales[0].items.map(({ source }) => source);
    const saved = await locales[0].save(
      sent.map(translate).map((text) => (text ? { text } : { problems: ['No.'] })),
    );
    return { sent, written: saved.written, codes: [...notices, ...saved.notices].map(({ code }) => code) };
  }
  return { options, at, read, edit, run };
}

const NOTHING = { sent: [], written: [], codes: [] };

test('editing one sentence sends one, and wrapping or a new address none', async () => {
  const { read, edit, run } = site({ 'en/a/b.md': '> One cat. Two [dogs](/x) bark.\n\n```\nc\n```\n' });
  expect((await run()).written).toEqual(['docs/es/a/b.md']);
  expect(await run()).toEqual(NOTHING);
  edit('en/a/b.md', 'One cat', 'One\n> cat');
  edit('en/a/b.md', '/x', '/y');
  expect((await run()).sent).toEqual([]);
  edit('en/a/b.md', 'bark', 'sleep');
  expect((await run()).sent).toEqual(['Two <g1>dogs</g1> sleep.']);
  expect(read('es/a/b.md')).toBe('> ONE CAT. TWO [DOGS](/y) SLEEP.\n\n```\nc\n```\n');
});

describe('a correction survives a change of the source', () => {
  const source =
    '---\ntitle: Pets\ndate: 1\n---\n\n# Pets\n\nThe cat sleeps. The dog [barks](/x). Birds sing.\n\nFish swim.\n';
  test.each([
    [
      'in its paragraph',
      ['THE CAT SLEEPS.', 'El gato duerme.'],
      ['Birds sing', 'Birds fly'],
      'El gato duerme. THE DOG [BARKS](/x). BIRDS FLY.',
    ],
    [
      'of merged sentences',
      ['SLEEPS. THE', 'SLEEPS and THE'],
      ['Birds sing', 'Birds fly'],
      'THE CAT SLEEPS and THE DOG [BARKS](/x). BIRDS FLY.',
    ],
    [
      'of a split sentence',
      ['CAT SLEEPS.', 'CAT! It SLEEPS.'],
      ['Birds sing', 'Birds fly'],
      'THE CAT! It SLEEPS. THE DOG [BARKS](/x). BIRDS FLY.',
    ],
    [
      'of an added sentence',
      ['SING.', 'SING. Qué bien.'],
      ['Birds sing', 'Birds fly'],
      '(/x). Qué bien. BIRDS FLY.',
    ],
    [
      'of a removed sentence',
      ['THE CAT SLEEPS. ', ''],
      ['Birds sing', 'Birds fly'],
      '\n\nTHE DOG [BARKS](/x). BIRDS FLY.',
    ],
    [
      'of an added paragraph',
      ['\n\nFISH', '\n\nUna nota.\n\nFISH'],
      ['Birds sing', 'Birds fly'],
      'FLY.\n\nUna nota.\n\nFISH SWIM.\n',
    ],
    ['of a removed paragraph', ['\n\nFISH SWIM.', ''], ['Birds sing', 'Birds fly'], /FLY\.\n$/],
    [
      'of the front matter',
      ['title: Pets', 'title: Mascotas'],
      ['date: 1', 'date: 2'],
      '---\ntitle: Mascotas\ndate: 2\n---\n\n# PETS',
    ],
    ['whose address changes', ['THE DOG', 'El perro'], ['/x', '/y'], 'El perro [BARKS](/y).'],
    ['whose paragraph is split', ['BIRDS', 'Aves'], [' Birds', '\n\n- Birds'], '(/x).\n\n- Aves SING.\n'],
  ])('%s', async (_, correction, change, expected) => {
    const { read, edit, run } = site({ 'en/a.md': source });
    await run();
    edit('es/a.md', ...correction);
    edit('en/a.md', ...change);
    expect(await run()).toMatchObject({ sent: change[1] === 'Birds fly' ? ['Birds fly.'] : [], codes: [] });
    expect(read('es/a.md')).toMatch(expected);
    expect(await run()).toEqual(NOTHING);
  });

  test('and waits for --force if its own source changes', async () => {
    const { read, edit, run } = site({ 'en/a.md': source });
    await run();
    edit('es/a.md', 'FISH SWIM.', 'Los peces nadan.');
    expect(await run()).toEqual(NOTHING);
    edit('en/a.md', 'swim', 'dive');
    for (let times = 0; times < 2; times++) expect(await run()).toEqual({ ...NOTHING, codes: ['outdated'] });
    expect((await run({ force: true })).codes).toEqual(['displaced']);
    expect(read('es/a.md')).toContain('FISH DIVE.');
    expect(Object.values(JSON.parse(read(CACHE)).displaced)).toEqual(['Los peces nadan.']);
  });
});

test('adopts translated files, translates copies, and leaves alone what does not correspond', async () => {
  const source = '# Docker\n\nThe cat sleeps. It is late.\n';
  const { read, edit, run } = site({
    'en/a.md': source,
    'es/a.md': '# Docker\n\nEl gato duerme. Es tarde.\n',
    'en/b.md': 'Hello.\n',
    'es/b.md': 'Hello.\n',
    'en/c.md': source,
    'es/c.md': 'Otra cosa.\n',
    '.polycli-md-cache.json': 'theirs',
  });
  expect(await run()).toEqual({
    sent: ['Hello.'],
    written: ['docs/es/b.md'],
    codes: ['unaligned', 'adopted'],
  });
  edit('en/a.md', 'late', 'early');
  expect((await run({ force: true })).sent).toEqual(['It is early.']);
  expect(read('es/a.md')).toBe('# Docker\n\nEl gato duerme. IT IS EARLY.\n');
  expect([read('es/c.md'), read('.polycli-md-cache.json')]).toEqual(['Otra cosa.\n', 'theirs']);
});

test('an outdated translation can be accepted', async () => {
  const { edit, run } = site({ 'en/a.md': 'It is late.\n', 'es/a.md': 'Es tarde.\n' });
  await run();
  edit('en/a.md', 'It is', "It's");
  expect(await run({ acceptOutdated: true })).toEqual(NOTHING);
  expect(await run()).toEqual(NOTHING);
});

test('pseudo text and failed sentences are translated later, beside a correction', async () => {
  const { read, edit, run } = site({ 'en/a.md': 'One cat. Two dogs. Three birds.\n' });
  await run({ engine: 'pseudo', translate: (text) => (text.startsWith('Three') ? undefined : `X${text}`) });
  edit('es/a.md', 'XOne cat', 'Un gato');
  expect((await run()).sent).toEqual(['Two dogs.', 'Three birds.']);
  expect(read('es/a.md')).toBe('Un gato. TWO DOGS. THREE BIRDS.\n');
  expect(await run({ engine: 'pseudo' })).toEqual(NOTHING);
});

test('keeps anchors and images working, and reports a translation whose source is gone', async () => {
  const { at, read, run } = site({
    'en/a.md': '[Go](b.md#set-up) ![A cat](img/c%20d.png)\n',
    'en/b.md': '# Set up\n\n# Other\n',
    'en/img/c d.png': 'picture',
  });
  await run({ translate: (text) => `Y ${text}` });
  expect(read('es/b.md')).toBe('# Y Set up<a id="set-up"></a>\n\n# Y Other\n');
  expect(read('es/img/c d.png')).toBe('picture');
  rmSync(at('en/a.md'));
  expect((await run()).codes).toEqual(['orphaned']);
  expect(existsSync(at('es/a.md'))).toBe(true);
});

test('keeps the encoding and line ends, and skips what it cannot read', async () => {
  const { at, run } = site({ 'en/c.mdx': '{1 +}' });
  writeFileSync(at('en/a.md'), Buffer.from('\uFEFFCafé.\r\n\r\nTea.\r\n', 'utf16le'));
  writeFileSync(at('en/b.md'), Buffer.from('Café au lait.\n', 'latin1'));
  expect((await run()).codes).toEqual(['unreadable', 'unreadable']);
  expect(readFileSync(at('es/a.md'), 'utf16le')).toBe('\uFEFFCAFÉ.\r\n\r\nTEA.\r\n');
});

test('recovers a cache with a merge conflict, and refuses a damaged one', async () => {
  const { at, read, edit, run } = site({ 'en/a.md': 'One.\n\nTwo.\n' });
  await run();
  const cache = read(CACHE);
  const [first, second] = cache.match(/^ +"es .*\n/gm);
  edit(CACHE, first + second, `<<<<<<< ours\n${first}=======\n${second}>>>>>>> theirs\n`);
  expect(await run()).toEqual({ ...NOTHING, codes: ['cache_recovered'] });
  expect(read(CACHE)).toBe(cache);
  writeFileSync(at(CACHE), cache.slice(0, -20));
  await expect(run()).rejects.toMatchObject({ code: 'cache_damaged' });
});

test("a polish stays, but changes neither the structure nor people's text", async () => {
  const { options, read, edit, run } = site({ 'en/a.md': 'One.\n\nTwo.\n\n# Three {#c}\n' });
  await run();
  edit('es/a.md', 'TWO', 'Dos');
  const { pairs } = await readMarkdownPairs(options);
  expect((await pairs[0].savePolished('# Uno.\n\nDos.\n')).isWritten).toBe(false);
  expect((await pairs[0].savePolished('Uno.\n\nOtro.\n\n# Tres {#d}\n')).isWritten).toBe(true);
  expect(await run()).toEqual(NOTHING);
  expect(read('es/a.md')).toBe('Uno.\n\nDos.\n\n# THREE {#c}\n');
});

test(
  "`run --engine pseudo` keeps the rendered structure of CommonMark's examples",
  { timeout: 120_000 },
  async () => {
    const sources = examples.map(({ markdown }) => markdown.replaceAll('→', '\t'));
    const { cwd, run } = workstation({
      'localens.config.json': { sourceLanguage: 'en', targetLanguages: ['es'], markdownPath: 'docs' },
      ...Object.fromEntries(sources.map((text, index) => [`docs/en/${index}.md`, text])),
    });
    expect(await run(['run', '--engine', 'pseudo'])).toMatchObject({ exitCode: 0 });

    const render = (text) => new HtmlRenderer().render(new Parser().parse(text));
    const tagsOf = (html) => html.replaceAll(/ alt="[^"]*"/g, '').match(/<code[^]*?<\/code>|<[^>]*>/g);
    const before = sources.map(render);
    const after = sources.map((_, index) => render(readFileSync(join(cwd, `docs/es/${index}.md`), 'utf8')));
    expect(after.map(tagsOf)).toEqual(before.map(tagsOf));
    // Names such as `foo_bar` and what looks like a tag are protected, so only plain words must change.
    const hasWords = (html) =>
      /(?:^|\s)\p{L}+[.,!?]?(?:\s|$)/u.test(html.replaceAll(/<code[^]*?<\/code>|<[^>]*>/g, ''));
    const prose = before
      .map((html, index) => ({ html, index }))
      .filter(({ html, index }) => hasWords(html) && !sources[index].includes('<'));
    expect(prose.length).toBeGreaterThan(300);
    expect(prose.filter(({ html, index }) => after[index] === html)).toEqual([]);
  },
);
