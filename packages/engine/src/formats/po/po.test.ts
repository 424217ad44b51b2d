import { assert, constantFrom, dictionary, property, string } from 'fast-check';
import { expect, it } from 'vitest';
import { doctor, findingsOf } from '../../testing/projects.ts';
import { parsePo } from './po.ts';

const parse = (text: string) => parsePo(text, { allowsBareQuotes: false });
const valuesOf = (text: string) => parse(text).entries.map(({ name, value }) => [name, value]);

it('reads contexts, plurals, continued strings and escapes, and leaves out the header and obsolete entries', () => {
  const text = String.raw`msgid ""
msgstr "Plural-Forms: nplurals=2;\n"

#, fuzzy
#~ msgid "old"
#~ msgstr "alt"

#. A note
#, c-format, no-wrap
#| msgid "before"
msgctxt "menu"
msgid ""
"Op" 
"en"
msgstr "\"\303\226ffnen\"\t\\n"
msgid "day"
msgid_plural "days"
msgstr[0] "Tag"
msgstr[1] "Tage"
msgid "__proto__"
msgstr "x"`;
  for (const variant of [text, text.replaceAll('\n', '\r\n')]) {
    expect(valuesOf(variant)).toEqual([
      ['menu\u0004Open', '"Öffnen"\t\\n'],
      ['day', ['Tag', 'Tage']],
      ['__proto__', 'x'],
    ]);
  }
  expect(parse(text).entries[0]?.gettext).toMatchObject({
    comments: ['A note'],
    flags: ['c-format', 'no-wrap'],
    declaredForms: 2,
  });
});

it.each([
  ['msgid "a"\nmsgstr "b', 2, 8, 'closing quote'],
  ['msgid "a"\nmsgstr "b"c"', 2, 10, 'backslash'],
  ['msgid "a"\nmsgstr b', 2, 8, 'double quotes'],
  ['msgid "a"\n\nmsgid "b"\nmsgstr ""', 3, 1, 'msgstr is expected'],
  ['msgid "a"\nmsgstr ""\n\nmsgid "b"', 4, 1, 'without its msgstr'],
  ['msgid "a"\nmsgid_plural "b"\nmsgstr[1] ""', 3, 1, 'msgstr[0] is expected'],
  ['msgid "a"\n<<<<<<< HEAD\nmsgstr ""', 2, 1, '<<<<<<< HEAD'],
])('points at the fault in %j', async (text, line, column, reason) => {
  const { report } = await doctor({ 'locales/en.po': 'msgid "a"\nmsgstr "A"', 'locales/de.po': text });
  expect(report.findings).toMatchObject([
    { rule: 'file-syntax', line, column, message: expect.stringContaining(reason) },
  ]);
});

it('reports a repeated msgid', async () => {
  expect(await findingsOf({ 'po/en.po': 'msgid "a"\nmsgstr "A"\nmsgid "a"\nmsgstr "B"' })).toEqual([
    'warning duplicate-keys en a',
  ]);
});

it('decodes the charset that the header declares, and only that', async () => {
  const file = (charset: string) =>
    Buffer.from(
      `msgid ""\nmsgstr ""\n"Content-Type: text/plain; charset=${charset}\\n"\nmsgid "Tea"\nmsgstr "Thé"`,
      'latin1',
    );
  expect(await findingsOf({ 'locales/fr.po': file('ISO-8859-1') })).toEqual([]);
  expect(await findingsOf({ 'locales/fr.po': file('UTF-8') })).toEqual(['error file-encoding fr']);
  expect(await findingsOf({ 'locales/fr.po': file('CHARSET') })).toEqual(['error file-encoding fr']);
});

it('reads back any text that was escaped', () => {
  const unit = constantFrom('a', 'ß', '"', '\\', '\n', '\t', '#', ' ', 'msgid', '7');
  assert(
    property(dictionary(string({ unit, minLength: 1 }), string({ unit })), (messages) => {
      const entries = Object.entries(messages);
      const text = entries.map(
        ([id, value]) => `msgid ${JSON.stringify(id)}\nmsgstr ${JSON.stringify(value)}\n`,
      );
      expect(valuesOf(text.join(''))).toEqual(entries);
    }),
    { seed: 1 },
  );
});

it('gives entries or an error inside the text for any input', () => {
  const unit = constantFrom(
    'msgid ',
    'msgstr ',
    'msgstr[0] ',
    'msgid_plural ',
    'msgctxt ',
    '"a"',
    '"',
    '\\',
    '\n',
    '#~',
  );
  assert(
    property(string({ unit }), (text) => {
      expect(parse(text).error?.offset ?? 0).toBeLessThanOrEqual(text.length);
    }),
    { seed: 1, numRuns: 500 },
  );
});

it('takes the folder src for no locale, however many catalogs lie below it', async () => {
  const locales = ['en', 'de', 'fr', 'es', 'it', 'nl', 'pl', 'pt', 'sv', 'da', 'fi', 'cs'];
  const files = Object.fromEntries(
    locales.map((locale) => [`src/locales/${locale}/app.po`, 'msgid "a"\nmsgstr "A"']),
  );
  const { report } = await doctor({ ...files, 'src/app.js': 'gettext("a")' });
  expect(report.summary).toMatchObject({ locales: 12, sourceLocale: 'en' });
});
