import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { guessDialect } from '../guessDialect.ts';
import { readFiles } from '../readFiles.ts';
import { awkwardText, fileOf, NEW_PROJECT, read, setOf, textsIn } from '../testing/samples.ts';
import { writeFiles } from '../writeFiles.ts';

const PLURAL = 'msgid "%d file"\nmsgid_plural "%d files"\nmsgstr[0] "%d Datei"\nmsgstr[1] "%d Dateien"\n';

describe('guesses', () => {
  test.for([
    ['de.json', [''], 'de', ''],
    ['de (1).json', [''], 'de', ''],
    ['German.json', [''], 'de', ''],
    ['app_de.json', [''], 'de', ''],
    ['locales/de-DE/nav.json', ['nav', 'cart'], 'de', 'nav'],
    ['de/views/cart.json', ['views/cart', 'cart'], 'de', 'views/cart'],
    ['views.cart.de.json', ['views/cart', 'cart'], 'de', 'views/cart'],
    ['cart/de.json', ['nav', 'cart'], 'de', 'cart'],
    ['pt_BR.json', ['nav', 'cart'], 'pt_BR', undefined],
  ])('place %s among %j', async ([name, namespaces, locale, namespace]) => {
    expect(await read(name, '{"a": "b"}', { namespaces })).toMatchObject({ locale, namespace });
  });

  test.for([
    ['app.arb', '{"@@locale": "de", "a": "b", "@a": {"description": "c"}}'],
    ['shop.yml', '# Shop\nde:\n  a: b\n'],
    ['django.po', 'msgid ""\nmsgstr ""\n"Language: de\\n"\n\nmsgid "a"\nmsgstr "b"\n'],
  ])('take the language from inside %s', async ([name, content]) => {
    expect(await textsIn(name, content)).toEqual({ a: { de: 'b' } });
  });

  test('give way to a correction, and are asked for where there is none', async () => {
    expect((await read('texts.json', '{"a": "b"}')).problem.code).toBe('no_language');
    expect(await textsIn('de.json', '{"a": "b"}', {}, { locale: 'fr' })).toEqual({ a: { fr: 'b' } });
  });

  test('give a new project namespaces only if a language has several files', async () => {
    const namespacesOf = async (...names: string[]) =>
      (
        await readFiles(
          names.map((name) => fileOf(name, '{"a": "b"}')),
          NEW_PROJECT,
        )
      ).files.map((it) => it.records[0].namespace);
    expect(await namespacesOf('de/app.json', 'en/app.json')).toEqual(['', '']);
    expect(await namespacesOf('en/app.json', 'en/nav.json')).toEqual(['app', 'nav']);
  });

  test.for([
    [['{n, plural, other {#}}'], { id: 'icu' }],
    [['Hi {{name}}'], { id: 'i18next' }],
    [['Hi %(name)s'], { id: 'placeholders', style: '%(name)s' }],
  ])('read %j as %j', async ([texts, syntax]) => {
    expect((await guessDialect(texts)).syntax).toMatchObject(syntax);
  });
});

describe('a file has the keys and texts of a push', () => {
  test('for gettext', async () => {
    const po = `${PLURAL}\nmsgctxt "verb"\nmsgid "Open"\nmsgstr "Öffnen"\n\n#, fuzzy\nmsgid "Shut"\nmsgstr "Zu"\n`;
    expect(await textsIn('de.po', po, { library: 'custom' })).toEqual({
      '%d file': { de: 'msgstr[one] %d Datei\nmsgstr[other] %d Dateien' },
      'verb\u0004Open': { de: 'Öffnen' },
      Shut: { de: '[fuzzy]' },
    });
  });

  test('for Lingui', async () => {
    expect(
      await textsIn('de.po', `#. js-lingui:icu=files&pluralize_on=n\n${PLURAL}`, { library: 'lingui' }),
    ).toEqual({
      files: { de: '{n, plural, one {%d Datei} other {%d Dateien}}' },
    });
  });

  test('for records, where the library has them', async () => {
    const json = '{"a": {"message": "Hallo", "description": "A greeting"}}';
    expect((await read('de.json', json, { library: 'react-intl' })).records).toMatchObject([
      { name: 'a', description: 'A greeting' },
    ]);
    expect(Object.keys(await textsIn('de.json', json))).toEqual(['a.message', 'a.description']);
  });

  test('for a module, which is not run', async () => {
    expect(await textsIn('de.ts', 'export default { a: "b", list: [1], f: () => run() }')).toEqual({
      a: { de: 'b' },
      list: { de: '[1]' },
      f: { de: '[computed]' },
    });
  });

  test('or none', async () => {
    expect(await textsIn('de.json', '{}')).toEqual({});
  });

  test('or the line of its fault', async () => {
    expect((await read('de.json', '{\n"a": "b"\n"c": "d"}')).problem).toMatchObject({
      code: 'syntax',
      line: 3,
    });
  });
});

describe('an export', () => {
  test.for(['json', 'json-flat', 'jsonc', 'yaml', 'arb', 'po', 'js', 'ts'])(
    'as %s imports back unchanged',
    async (format) => {
      await fc.assert(
        fc.asyncProperty(
          fc.array(awkwardText, { minLength: 1, maxLength: 4 }),
          awkwardText,
          async (texts, description) => {
            const keys = texts.map((text, at) => ({
              path: ['__proto__', `k${at}`],
              source: 'A',
              text,
              description,
            }));
            const { files, leftOut } = await writeFiles(setOf(keys), format);
            expect(leftOut).toEqual([]);
            expect(await textsIn(files[0].name, files[0].content)).toEqual(
              Object.fromEntries(keys.map(({ path, text }) => [path.join('.'), { de: text }])),
            );
          },
        ),
        { seed: 1, numRuns: 40 },
      );
    },
  );

  test("as PO numbers plural forms in the language's order", async () => {
    const text = 'msgstr[one] plik\nmsgstr[few] pliki\nmsgstr[many] plików\nmsgstr[other] plików';
    const set = setOf([{ path: ['file'], source: 'msgstr[one] file\nmsgstr[other] files', text }], 'pl');
    const [{ content }] = (await writeFiles(set, 'po')).files;
    expect(content).toContain(
      'msgid_plural "files"\nmsgstr[0] "plik"\nmsgstr[1] "pliki"\nmsgstr[2] "plików"',
    );
    expect(await textsIn('pl.po', content)).toEqual({ file: { pl: text } });
  });

  test('names the keys that a format cannot hold', async () => {
    const keys = [
      { path: ['a', 'b'], source: 'A', text: 'B' },
      { path: ['a.b'], source: 'A', text: 'C' },
      { path: ['days'], source: '[]', text: '["Mo"]', isJson: true },
      { path: ['open'], source: 'A', text: null },
    ];
    const json = await writeFiles(setOf(keys), 'json');
    expect(JSON.parse(json.files[0].content)).toEqual({ a: { b: 'B' }, 'a.b': 'C', days: ['Mo'] });
    expect((await writeFiles(setOf(keys), 'arb')).leftOut).toEqual(['a.b', 'days']);
  });

  test('has safe and distinct file names, which lead back to their namespaces', async () => {
    const namespaces = ['../up', '/root', 'a\\b:"c"\n', 'con', 'Cart', 'cart', 'views/ä'];
    const { files } = await writeFiles(
      setOf(namespaces.map((namespace) => ({ namespace, path: ['a'], source: 'A', text: 'B' }))),
      'json',
    );
    expect(files.map(({ name }) => name)).toEqual([
      'de/%2E%2E/up.json',
      'de/%2Froot.json',
      'de/a%5Cb%3A%22c%22%0A.json',
      'de/%63on.json',
      'de/Cart.json',
      'de/cart~2.json',
      'de/views/ä.json',
    ]);
    for (const [at, { name, content }] of files.entries())
      expect((await read(name, content, { namespaces })).namespace).toBe(namespaces[at]);
  });
});
