import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { createNameFinder, createTermFinder, termIdentity, translationFor } from './index.ts';

const entriesOf = (terms, more) => [terms].flat().map((term) => ({ term, caseSensitive: false, ...more }));
const written = (find, text) => find(text).map(({ start, end }) => text.slice(start, end));
const found = (locale, terms, text, more) => written(createTermFinder(entriesOf(terms, more), locale), text);

// The form stands in brackets.
test.each([
  ['en', 'folder', 'Two [Folders] and a [folder]’s name'],
  ['en', 'category', '[Categories]'],
  ['en', 'search index', '[search indices], [search\u00A0indexes], [search-index]'],
  ['en', 'ID', 'Their [IDs]'],
  ['en', 'C++', '[C++], [C++]17 and ([c++])'],
  ['en', 'C#', 'In [C#].'],
  ['en', 'C', 'Ctrl+[C] copies [C]/C++ code'],
  ['en', '.NET', 'Needs [.NET] 8'],
  ['en', 'Node.js', 'Install [Node.js].'],
  ['en', 'Wi-Fi', '[Wi‑Fi], [WiFi] or [wi fi]'],
  ['en', 'Acme', '[Acme]™ and [Ａｃｍｅ]'],
  ['en', 'café', '😀 [Cafe\u0301s]'],
  ['de', 'Datei', '[Dateien], Konfigurations[datei], [Datei]name, PDF-[Datei]'],
  ['de', 'Sicherung', '[Sicherung]sdatei'],
  ['de', 'Konto', '[Konten] und Benutzer[konten]'],
  ['de', 'Passwort', '[Passwörter], [Pass\u00ADwort]'],
  ['de', 'Größe', '[GRÖSSE] der Schrift[größe]'],
  ['de', 'geteilter Ordner', 'in [geteilten Ordnern]'],
  ['nl', 'map', 'Alle [mappen]'],
  ['sv', 'mapp', 'Öppna [mapparna]'],
  ['ru', 'учётная запись', 'в [учетной записи], с [учётными записями]'],
  ['ru', 'панель управления', 'на [панели управления]'],
  ['ru', 'папка', 'пять [папок] в [папке]'],
  ['ru', 'список', 'из [списка]'],
  ['uk', 'обліковий запис', 'вашого [облікового запису]'],
  ['pl', 'użytkownik', 'dla [użytkowników]'],
  ['pl', 'karta', 'na [karcie]'],
  ['cs', 'složka', 've [složce]'],
  ['fi', 'tiedosto', '[tiedostoja] ja [tiedostossa]'],
  ['fi', 'asetus', '[Asetukset]'],
  ['hu', 'mappa', 'a [mappában]'],
  ['tr', 'hesap', '[Hesabınızı] ve [hesapları]'],
  ['tr', 'iş akışı', '[İş akışlarında], [İŞ AKIŞI]'],
  ['tr', 'GitHub', '[GitHub]’dan'],
  ['tr', 'API', '[API] ve [api]'],
  ['fr', 'application', 'l’[application] et les [applications]'],
  ['fr', "jeton d'accès", 'vos [jetons d’accès]'],
  ['fr', 'journal', 'les [journaux]'],
  ['es', 'notificación', 'Las [notificaciones]'],
  ['pt-BR', 'painel de controle', '[painéis de controle]'],
  ['it', 'etichetta', 'dell’[etichetta] e le [etichette]'],
  ['el', 'φάκελος', 'του [φακέλου], [ΦΑΚΕΛΟΣ]'],
  ['ar', 'ملف', 'وال[ملفات] بال[مَلَف]'],
  ['ar', 'لوحة التحكم', 'ل[لوحة التحكم]'],
  ['he', 'משתמש', 'ול[משתמשים]'],
  ['ko', '계정', '[계정을] [계정에서는]'],
  ['ko', '작업 공간', '[작업공간이]'],
  ['ko', 'GitHub', '[GitHub]에서'],
  ['zh', '文件夹', '打开[文件夹]失败'],
  ['zh', 'API密钥', '你的[API 密钥]'],
  ['ja', 'ユーザー', '[ユーザー]アカウントと[ユーザ]名と[ﾕｰｻﾞｰ]'],
  ['th', 'รหัสผ่าน', 'เปลี่ยน[รหัสผ่าน]ใหม่'],
])('finds in %s %j: %s', (locale, term, marked) => {
  const forms = Array.from(marked.matchAll(/\[(.+?)\]/g), ([, form]) => form);
  expect(found(locale, term, marked.replaceAll(/[[\]]/g, ''))).toEqual(forms);
});

test.each([
  ['en', 'art', 'Start the article, artist'],
  ['en', 'C', 'C++ or C#'],
  ['en', 'C+', 'C++'],
  ['en', '.NET', 'example.net, .network'],
  ['en', 'net', 'Use .NET'],
  ['en', 'Node', 'Node.js'],
  ['en', 'js', 'Node.js'],
  ['en', 'mail', 'Your e-mail'],
  ['en', 'new', 'The news'],
  ['en', 'can', 'You can’t'],
  ['en', 'it', 'its'],
  ['en', 'user', 'user_id, username'],
  ['en', 'book', 'Booking'],
  ['en', 'Settings', 'Setting up'],
  ['en', 'access token', 'No access. Token expired'],
  ['de', 'Art', 'Start, Karte, Artikel'],
  ['de', 'Port', 'Transport, Support, Portal'],
  ['de', 'Konto', 'Kontakt, Kontrolle'],
  ['de', 'Datei', 'Daten'],
  ['de', 'Leiter', 'Begleiter'],
  ['ru', 'тег', 'стратегия'],
  ['ru', 'порт', 'портал'],
  ['tr', 'sınır', 'sinir'],
  ['tr', 'kart', 'kartal'],
  ['es', 'red', 'redactar'],
  ['ja', 'ログ', 'ログインしてブログを見る'],
  ['ko', '로그', '로그인'],
  ['th', 'ตา', 'ตาราง'],
])('is silent in %s on %j in %j', (locale, term, text) => {
  expect(found(locale, term, text)).toEqual([]);
});

test('holds a case-sensitive term to its case, but lets it take endings', () => {
  const strict = { caseSensitive: true };
  expect(found('en', 'Space', 'A space, SPACE, Space and Spaces', strict)).toEqual(['Space', 'Spaces']);
  expect(found('en', 'IT', 'It is IT, ITS own', strict)).toEqual(['IT']);
  expect(found('en', 'Acme Cloud', 'Acme cloud, Acme Cloud', strict)).toEqual(['Acme Cloud']);
});

test('prefers the longer term, and then the one that is spelled so', () => {
  expect(found('en', ['key', 'API key', 'API'], 'An API key, a key')).toEqual(['API key', 'key']);
  expect(found('zh', ['文件', '文件夹'], '文件夹和文件')).toEqual(['文件夹', '文件']);
  const find = createTermFinder(entriesOf(['setting', 'settings']), 'en');
  expect(find('Settings, setting').map(({ term }) => term.term)).toEqual(['settings', 'setting']);
});

test('reads a term of many words once, whatever stems they have', () => {
  const term = 'Datei '.repeat(33).trim();
  expect(found('de', term, term)).toEqual([term]);
});

test('gives names as they are written, without their endings', () => {
  const terms = [...entriesOf(['Acme Cloud', 'Widget'], { doNotTranslate: true }), ...entriesOf('open')];
  expect(written(createNameFinder(terms, 'en'), 'Open ACME Cloud’s Widgets')).toEqual([
    'ACME Cloud',
    'Widget',
  ]);
});

test('gives ordered spans within any text, and finds any term in itself', () => {
  const text = fc.string({ unit: fc.constantFrom(...'abßİıя文ロー가لC+.-# \u0301😀'), maxLength: 12 });
  const locale = fc.constantFrom('en', 'de', 'tr', 'ru', 'ja', 'ko', 'ar', 'zun');
  const word = fc.stringMatching(/^[a-zäßя文ロ가]{1,8}( [a-zé文]{1,8})?$/);
  fc.assert(
    fc.property(fc.array(text), text, word, locale, (terms, searched, term, code) => {
      const edges = createTermFinder(
        entriesOf(terms),
        code,
      )(searched).flatMap(({ start, end }) => [start, end]);
      expect([0, ...edges, searched.length]).toEqual(
        [0, ...edges, searched.length].toSorted((a, b) => a - b),
      );
      expect(found(code, term, `(${term})`)).toEqual([term]);
    }),
    { seed: 6, numRuns: 500 },
  );
});

test('gives one identity to spellings of a term, and another to other terms', () => {
  expect(termIdentity(' Cafe\u0301\u00A0 ＢＡＲ ')).toBe('café bar');
  expect(termIdentity('İş')).toBe(termIdentity('iş'));
  expect(new Set(['C', 'C++', 'C#', 'resume', 'résumé'].map(termIdentity)).size).toBe(5);
});

test('falls back from a region to its language, but not to another script', () => {
  const entry = (approved) => ({ approved, prohibited: [] });
  const term = {
    translations: {
      pt: entry('ficheiro'),
      'pt-BR': entry('arquivo'),
      'pt-AO': entry(null),
      zh: entry('文件'),
    },
  };
  const approved = ['pt_br', 'pt-PT', 'pt-AO', 'zh-CN', 'zh-TW', 'constructor'].map(
    (it) => translationFor(term, it)?.approved,
  );
  expect(approved).toEqual(['arquivo', 'ficheiro', 'ficheiro', '文件', undefined, undefined]);
});
