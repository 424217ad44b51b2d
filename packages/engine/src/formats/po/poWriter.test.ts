import { Buffer } from 'node:buffer';
import { runInNewContext } from 'node:vm';
import { expect, it } from 'vitest';
import { pluralCategories } from '../../locales/pluralCategories.ts';
import { edit, lines, tryEdit } from '../../testing/editing.ts';
import { editFile } from '../editFile.ts';
import { pluralRuleOf } from './pluralRuleOf.ts';

const header = (charset = 'UTF-8') =>
  lines('msgid ""', `msgstr "Content-Type: text/plain; charset=${charset}\\n"`);
const file = (...entries: string[]) => [header(), ...entries].join('\n');
const entry = (id: string, text: string, ...notes: string[]) =>
  lines(...notes, `msgid "${id}"`, `msgstr "${text}"`);

it('takes the fuzzy flag off a translation that it writes, and leaves the other notes', async () => {
  const before = file(
    entry('a', 'alt', '# Mine', '#, fuzzy, c-format', '#| msgid "old"'),
    entry('b', 'x', '#, fuzzy'),
  );
  expect(await edit('de.po', before, { a: 'neu' })).toBe(
    file(entry('a', 'neu', '# Mine', '#, c-format'), entry('b', 'x', '#, fuzzy')),
  );
  expect(
    await edit('de.po', file(entry('a', '')), [{ path: ['a'], value: 'x', gettext: { isFuzzy: true } }]),
  ).toBe(file(entry('a', 'x', '#, fuzzy')));
});

it("adds an entry where the model has it, with the extractor's notes", async () => {
  const notes = ['#. Verb', '#: app.ts:3', 'msgctxt "menu"'];
  const model = file(entry('z', ''), entry('Open', '', '# Theirs', ...notes), entry('a', ''));
  expect(await edit('de.po', file(entry('a', 'A')), { 'menu\u0004Open': 'Öffnen', z: 'Z' }, { model })).toBe(
    file(entry('z', 'Z'), entry('Open', 'Öffnen', ...notes), entry('a', 'A')),
  );
});

it('adds before the obsolete entries, and drops the one that it revives', async () => {
  const obsolete = (id: string) => lines('#, fuzzy', `#~ msgid "${id}"`, '#~ msgstr "alt"');
  expect(
    await edit('de.po', file(entry('a', 'A'), obsolete('b'), obsolete('c')), { b: 'B', a: undefined }),
  ).toBe(file(entry('b', 'B'), obsolete('c')));
});

it('wraps long texts only where the file does', async () => {
  const long = 'word '.repeat(20);
  const wrapped = lines('msgstr ""', `"${long.slice(0, 75)}"`, `"${long.slice(75)}"`);
  const wrapping = file(`msgid "a"\n${wrapped}`);
  expect(await edit('de.po', wrapping, { b: long })).toBe(`${wrapping}\nmsgid "b"\n${wrapped}`);
  expect(await edit('de.po', file(entry('a', long)), { b: long })).toBe(
    file(entry('a', long), entry('b', long)),
  );
});

it('writes plural forms under a header that counts them', async () => {
  const edits = [
    { path: ['%d file'], value: ['plik', 'pliki', 'plików'], gettext: { pluralId: '%d files' } },
  ];
  const text = await edit('pl.po', undefined, edits, { locale: 'pl' });
  expect(text).toContain('"Plural-Forms: nplurals=3; plural=(n==1 ? 0 : ');
  expect(text).toContain(
    lines('msgid_plural "%d files"', 'msgstr[0] "plik"', 'msgstr[1] "pliki"', 'msgstr[2] "plików"'),
  );
  expect(await edit('pl.po', text, { '%d file': '' })).toBe(text.replaceAll(/"plik.*"/g, '""'));
  expect((await tryEdit('pl.po', text, { '%d file': 'x' })).refused).toEqual([
    expect.stringContaining('each plural form'),
  ]);
});

it.each('ja de fr is ru uk hr pl cs lt lv ro he sl ar ga cy mt br gd fil'.split(' '))(
  'has a rule for %s that picks the form which CLDR does',
  (locale) => {
    const forms = [...pluralCategories(locale, 'cardinal')!].filter(([, counts]) => counts.length > 0);
    const choose = runInNewContext(`(n) => Number(${pluralRuleOf(locale).expression})`);
    const counts = Array.from({ length: 1200 }, (_, count) => count);
    const rules = new Intl.PluralRules(locale);
    expect(counts.map((count) => forms[choose(count)]?.[0])).toEqual(
      counts.map((count) => rules.select(count)),
    );
  },
);

it.each([
  ['ISO-8859-1', 'é', [0xe9], '€'],
  ['windows-1251', 'я', [0xff], 'é'],
  ['EUC-JP', '日', [0xc6, 0xfc], '😀'],
])('writes in the declared %s, and refuses what that lacks', async (charset, held, spelled, unheld) => {
  const before = `${header(charset)}\n${entry('a', '?')}`;
  const edits = [
    { path: ['a'], value: held },
    { path: ['b'], value: unheld },
  ];
  const { bytes, refused } = await editFile('x.po', Buffer.from(before), edits, { locale: 'de' });
  expect(Buffer.from(bytes).toString('latin1')).toBe(before.replace('?', String.fromCharCode(...spelled)));
  expect(refused).toEqual([
    { path: ['b'], reason: expect.stringContaining(`${charset}; convert the file to UTF-8`) },
  ]);
});
